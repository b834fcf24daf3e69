#include "semantics/logic/goal.h"

#include "semantics/base/hash.h"
#include "semantics/logic/print.h"

const Hypothesis *hypothesis_add(Logic *logic, const Hypothesis *older, const char *name,
                                 const Term *type, const Term *body) {
  logic_spend(logic, 1);
  const uint64_t own = hash_mix(name_hash(name) + (body ? body->hash : 0), type->hash);
  const uint64_t hash = hash_mix(older ? older->hash : 0, own);
  uint64_t cursor = hash;
  for (const Hypothesis *known; (known = interner_next(&logic->hypotheses, hash, &cursor));)
    if (known->older == older && known->type == type && known->body == body &&
        string_equal(known->name, name))
      return known;

  const size_t count = older ? older->count + 1 : 1;
  if (count > LIMIT_HYPOTHESES)
    logic_unsupported(logic, "a goal is past the limit of %zu hypotheses", LIMIT_HYPOTHESES);
  const Hypothesis *made =
      NEW(&logic->arena, Hypothesis, .name = name, .type = type, .body = body, .older = older,
          .variable = term_variable(logic, name), .count = count, .hash = hash,
          .has_definitions = body || (older && older->has_definitions));
  interner_add(&logic->hypotheses, &logic->arena, hash, made);
  return made;
}

const Hypothesis *hypothesis_find(const Hypothesis *context, const char *name) {
  while (context && !string_equal(context->name, name))
    context = context->older;
  return context;
}

static HypothesisList oldest_first(Arena *arena, const Hypothesis *context) {
  const size_t count = context ? context->count : 0;
  const HypothesisList list = {NEW_ARRAY(arena, const Hypothesis *, count), count, count};
  for (; context; context = context->older)
    list.items[context->count - 1] = context;
  return list;
}

HypothesisList hypothesis_list(Logic *logic, const Hypothesis *context) {
  return oldest_first(&logic->arena, context);
}

const Goal *goal_new(Logic *logic, const Hypothesis *context, const Term *conclusion) {
  const uint64_t hash = hash_mix(context ? context->hash : 0, conclusion->hash);
  uint64_t cursor = hash;
  for (const Goal *known; (known = interner_next(&logic->goals, hash, &cursor));)
    if (known->newest == context && known->conclusion == conclusion)
      return known;
  const Goal *made = NEW(&logic->arena, Goal, context, conclusion, hash);
  interner_add(&logic->goals, &logic->arena, hash, made);
  return made;
}

static bool declared_alike(const Hypothesis *a, const Hypothesis *b) {
  return term_alike(a->type, b->type) &&
         (a->body && b->body ? term_alike(a->body, b->body) : a->body == b->body);
}

bool goal_unchanged(const Goal *before, const Goal *after) {
  if (!term_alike(before->conclusion, after->conclusion))
    return false;
  for (const Hypothesis *a = before->newest, *b = after->newest; a != b; a = a->older, b = b->older)
    if (!a || !b || a->variable != b->variable || !declared_alike(a, b))
      return false;
  return true;
}

uint64_t goal_hash(const Goal *goal) {
  return goal->hash;
}

// Coq prints neighbours of one type as `H, H0 : A`, in the words of the newest. This finds that
// one.
static size_t end_of_group(HypothesisList hypotheses, size_t index) {
  while (index + 1 < hypotheses.count &&
         declared_alike(hypotheses.items[index], hypotheses.items[index + 1]))
    index++;
  return index;
}

static void print_hypothesis(Logic *logic, Text *text, const char *name,
                             const Hypothesis *hypothesis, const Hypothesis *context) {
  text_add(text, name);
  if (hypothesis->body) {
    const bool is_cast = hypothesis->body->kind == TERM_CAST;
    text_add(text, " := ");
    term_print(logic, text, hypothesis->body, context, is_cast ? PLACE_ARGUMENT : PLACE_HYPOTHESIS);
  }
  text_add(text, " : ");
  term_print(logic, text, hypothesis->type, context, PLACE_HYPOTHESIS);
}

Strings goal_hypothesis_strings(Logic *logic, Arena *arena, const Goal *goal) {
  const HypothesisList hypotheses = oldest_first(arena, goal->newest);
  Strings strings = {0};
  size_t bytes = 0;
  for (size_t i = 0, last = 0; i < hypotheses.count && bytes <= LIMIT_OUTPUT_BYTES; i++) {
    Text text = {.arena = arena};
    last = i < last ? last : end_of_group(hypotheses, i);
    print_hypothesis(logic, &text, hypotheses.items[i]->name, hypotheses.items[last], goal->newest);
    LIST_PUSH(arena, &strings, text_string(&text));
    bytes += text.length;
  }
  return strings;
}

const char *goal_conclusion_string(Logic *logic, Arena *arena, const Goal *goal) {
  Text text = {.arena = arena};
  term_print(logic, &text, goal->conclusion, goal->newest, PLACE_CONCLUSION);
  return text_string(&text);
}
