#include "reports/outcome_format.h"

#include <inttypes.h>

// ---- YAML

Doc *goals_doc(Arena *arena, PrintedGoals goals) {
  Doc *list = doc_sequence(arena);
  for (size_t i = 0; i < goals.count; i++) {
    Doc *goal = doc_one_line(doc_mapping(arena));
    doc_set(arena, goal, "hyps", doc_texts(arena, goals.items[i].hypotheses));
    doc_set(arena, goal, "concl", doc_text(arena, goals.items[i].conclusion));
    doc_add(arena, list, goal);
  }
  return list;
}

static void write_one(Arena *arena, Doc *mapping, const Outcome *outcome) {
  doc_set(arena, mapping, "outcome", doc_word(arena, outcome_kind_names[outcome->kind]));
  if (outcome->kind == OUTCOME_GOALS)
    doc_set(arena, mapping, "goals", goals_doc(arena, outcome->goals));
  if (outcome->kind == OUTCOME_FAILURE)
    doc_set(arena, mapping, "level", doc_count(arena, (uint64_t)outcome->level));
  doc_set(arena, mapping, "exception", doc_text(arena, outcome->exception));
  doc_set(arena, mapping, "reason", doc_text(arena, outcome->reason));
  doc_set(arena, mapping, "messages", doc_texts(arena, outcome->messages));
}

void outcome_write(Arena *arena, Doc *mapping, const Outcome *outcome) {
  write_one(arena, mapping, outcome);
  if (!outcome->next)
    return;
  Doc *later = doc_sequence(arena);
  for (const Outcome *next = outcome->next; next; next = next->next) {
    Doc *item = doc_mapping(arena);
    write_one(arena, item, next);
    doc_add(arena, later, item);
  }
  doc_set(arena, mapping, "later", later);
}

static PrintedGoals read_goals(DocReader *reader, const Doc *doc) {
  const Doc *list = doc_as_sequence(reader, doc);
  PrintedGoals goals = {0};
  for (size_t i = 0; i < list->items.count; i++) {
    const Doc *goal = doc_as_mapping(reader, list->items.items[i], DOC_KEYS("hyps", "concl"));
    LIST_PUSH(reader->arena, &goals,
              (PrintedGoal){doc_as_strings(reader, doc_get(goal, "hyps")),
                            doc_as_string(reader, doc_require(reader, goal, "concl"), "")});
  }
  return goals;
}

static Outcome read_one(DocReader *reader, const Doc *doc) {
  const Doc *mapping = doc_as_mapping(reader, doc, NULL);
  Outcome outcome = {
      .kind = (OutcomeKind)doc_as_choice(reader, doc_require(reader, mapping, "outcome"),
                                         outcome_kind_names, OUTCOME_KIND_COUNT, OUTCOME_CRASH),
      .exception = doc_as_string(reader, doc_get(mapping, "exception"), NULL),
      .reason = doc_as_string(reader, doc_get(mapping, "reason"), NULL),
      .messages = doc_as_strings(reader, doc_get(mapping, "messages")),
  };
  if (outcome.kind == OUTCOME_GOALS)
    outcome.goals = read_goals(reader, doc_require(reader, mapping, "goals"));
  if (outcome.kind == OUTCOME_FAILURE)
    outcome.level =
        (int64_t)(doc_as_count(reader, doc_require(reader, mapping, "level"), 0) & INT64_MAX);
  return outcome;
}

Outcome outcome_read(DocReader *reader, const Doc *mapping) {
  Outcome first = read_one(reader, mapping);
  const Doc *later = doc_as_sequence(reader, doc_get(mapping, "later"));
  for (size_t i = later->items.count; i-- > 0;) {
    Outcome next = read_one(reader, later->items.items[i]);
    next.next = first.next;
    first.next = arena_copy(reader->arena, &next, sizeof next);
  }
  return first;
}

// ---- Lines

const char *printable(Arena *arena, const char *text) {
  char *copy = arena_copy(arena, text, strlen(text) + 1);
  for (char *c = copy; *c; c++)
    if ((unsigned char)*c < ' ' || *c == '\x7F')
      *c = ' ';
  return copy;
}

static void add_line(Text *text, const char *indent, const char *words, const char *rest) {
  text_add(text, indent);
  text_add(text, words);
  text_add(text, printable(text->arena, rest));
  text_add_char(text, '\n');
}

static void print_end(Text *text, const char *indent, const Outcome *outcome) {
  Arena *arena = text->arena;
  switch (outcome->kind) {
  case OUTCOME_GOALS:
    for (size_t i = 0; i < outcome->goals.count; i++)
      add_line(text, indent, "goal ", printed_goal_string(arena, &outcome->goals.items[i]));
    if (outcome->goals.count == 0)
      add_line(text, indent, "solved", "");
    break;
  case OUTCOME_FAILURE:
    if (outcome->exception)
      add_line(text, indent, "raises ", outcome->exception);
    else
      text_format(text, "%sfails at level %" PRId64 "\n", indent, outcome->level);
    break;
  default:
    add_line(text, indent, outcome_kind_names[outcome->kind],
             outcome->reason ? string_format(arena, ": %s", outcome->reason) : "");
  }
}

void outcome_print(Text *text, const char *indent, const Outcome *outcome) {
  for (; outcome; outcome = outcome->next) {
    for (size_t i = 0; i < outcome->messages.count; i++)
      add_line(text, indent, "prints ", outcome->messages.items[i]);
    print_end(text, indent, outcome);
    if (outcome->next)
      add_line(text, indent, "then", "");
  }
}
