#include "oracles/expectation.h"

#include "reports/outcome_format.h"
#include "semantics/dialect/dialect.h"

static const char blanks[] = " \t\n";

static Strings split(Arena *arena, const char *text, size_t length, const char *separators) {
  Strings parts = {0};
  const char *rest = string_slice(arena, text, length);
  for (rest += strspn(rest, blanks); *rest; rest += strspn(rest, blanks)) {
    const size_t part = strcspn(rest, separators);
    size_t kept = part;
    while (strchr(blanks, rest[kept - 1]))
      kept--;
    LIST_PUSH(arena, &parts, string_slice(arena, rest, kept));
    rest += part;
  }
  return parts;
}

Strings script_dialects(Arena *arena, const Script *script) {
  static const char mark[] = "dialects:";
  for (size_t i = 0; i < script->comments.count; i++) {
    const char *text = script->comments.items[i].text;
    text += strspn(text, blanks);
    if (string_starts_with(text, mark))
      return split(arena, text + strlen(mark), strlen(text) - strlen(mark), blanks);
  }
  return (Strings){0};
}

// ---- Reading expectations

// NULL if the line is well formed.
static const char *complaint_about(Arena *arena, const char *line) {
  static const char *const words[] = {"prints", "goal",        "solved", "fails",       "raises",
                                      "then",   "out-of-fuel", "stuck",  "unsupported", "rejected"};
  const char *first = string_slice(arena, line, strcspn(line, " \t:"));
  const Strings known = {(const char **)words, COUNT_OF(words), 0};
  if (strings_contain(known, first))
    return NULL;
  const char *hint = string_suggestion(arena, first, words, COUNT_OF(words));
  return string_format(arena, "an expected result cannot begin with '%s'%s", first,
                       *hint ? hint
                             : string_format(arena, "; use %s", string_join(arena, known, ", ")));
}

// Prose that happens to begin with "expect" has other words than dialects before its colon.
static const char *read_heading(Arena *arena, const char *text, Strings *dialects) {
  const char *start = text + strspn(text, blanks);
  if (!string_starts_with(start, "expect"))
    return NULL;
  const char *colon = start + strcspn(start, ":\n");
  const Strings words = split(arena, start, (size_t)(colon - start), blanks);
  if (*colon != ':' || !string_equal(words.items[0], "expect"))
    return NULL;
  *dialects = (Strings){words.items + 1, words.count - 1, 0};
  for (size_t i = 0; i < dialects->count; i++)
    if (!string_equal(dialects->items[i], "paper") && !strpbrk(dialects->items[i], "0123456789"))
      return NULL;
  return colon + 1;
}

// Returns what is wrong with the comment, or NULL.
static const char *read_comment(Arena *arena, const Comment *comment, const char *dialect,
                                Expectation *expectations) {
  Strings dialects = {0};
  const char *body = read_heading(arena, comment->text, &dialects);
  if (!body)
    return NULL;
  const Strings builtin = dialect_builtin_names(arena);
  for (size_t i = 0; i < dialects.count; i++)
    if (!strings_contain(builtin, dialects.items[i]))
      return string_format(
          arena, "'%s' is not a built-in dialect%s", dialects.items[i],
          string_suggestion(arena, dialects.items[i], builtin.items, builtin.count));
  const Strings lines = split(arena, body, strlen(body), "\n");
  if (lines.count == 0 || comment->cases_begun == 0)
    return "an expectation must stand in or after a proof, and state a result";

  Expectation read = {string_join(arena, lines, "\n"), 1, dialects.count > 0};
  for (size_t i = 0; i < lines.count; i++) {
    const char *complaint = complaint_about(arena, lines.items[i]);
    if (complaint)
      return complaint;
    read.successes += string_equal(lines.items[i], "then");
  }
  Expectation *held = &expectations[comment->cases_begun - 1];
  if (read.for_this_dialect && !strings_contain(dialects, dialect))
    return NULL;
  if (held->lines && held->for_this_dialect == read.for_this_dialect)
    return "this proof already has an expectation for the dialect";
  if (!held->for_this_dialect)
    *held = read;
  return NULL;
}

const Expectation *script_expectations(Arena *arena, const Script *script, const Source *source,
                                       const char *dialect, DiagnosticList *errors) {
  Expectation *expectations = NEW_ZEROED(arena, Expectation, script->cases.count);
  for (size_t i = 0; i < script->comments.count; i++) {
    const Comment *comment = &script->comments.items[i];
    const char *complaint = read_comment(arena, comment, dialect, expectations);
    if (complaint)
      LIST_PUSH(arena, errors, (Diagnostic){source, comment->at, complaint});
  }
  return expectations;
}

// ---- Checking them

static const char *without_spacing(Arena *arena, const char *lines) {
  Text text = {.arena = arena};
  const Strings parts = split(arena, lines, strlen(lines), "\n");
  for (size_t i = 0; i < parts.count; i++) {
    const char *line = parts.items[i];
    const bool has_reason = line[strcspn(line, " :")] == ':';
    for (const char *c = line; *c && !(has_reason && *c == ':'); c++)
      if (!strchr(blanks, *c))
        text_add_char(&text, *c);
    text_add_char(&text, '\n');
  }
  return text_string(&text);
}

bool expectation_is_met(Arena *arena, const Expectation *expectation, const Outcome *outcome) {
  Text actual = {.arena = arena};
  for (size_t i = 0; outcome && i < expectation->successes; i++, outcome = outcome->next) {
    Outcome alone = *outcome;
    alone.next = NULL;
    text_add(&actual, i > 0 ? "then\n" : "");
    outcome_print(&actual, "", &alone);
  }
  return string_equal(without_spacing(arena, text_string(&actual)),
                      without_spacing(arena, expectation->lines));
}
