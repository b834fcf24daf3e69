#include "oracles/coq_output.h"

#include <stdlib.h>

static const char *last_occurrence(const char *text, const char *part) {
  const char *last = NULL;
  for (const char *found = strstr(text, part); found; found = strstr(found + 1, part))
    last = found;
  return last;
}

// Coq breaks and indents long lines as it pleases.
static const char *on_one_line(Arena *arena, const char *start, const char *end) {
  Text line = {.arena = arena};
  for (const char *c = start + strspn(start, " \n"); c < end; c++) {
    const size_t blanks = strspn(c, " \n");
    if (blanks > 0 && c + blanks >= end)
      break;
    text_add_bytes(&line, blanks > 0 ? " " : c, 1);
    c += blanks > 0 ? blanks - 1 : 0;
  }
  return text_string(&line);
}

CoqReply coq_reply(Arena *arena, const char *text, bool failed) {
  if (!failed)
    return (CoqReply){text, NULL};
  const char *place = last_occurrence(text, "Toplevel input, characters ");
  const char *from = place ? place : text;
  const char *error = string_starts_with(from, "Error:") ? from : strstr(from, "\nError:");
  const char *end = text + strlen(text);
  const char *output_end = place ? place : error ? error : end;
  return (CoqReply){string_slice(arena, text, (size_t)(output_end - text)),
                    error ? on_one_line(arena, strchr(error, ':') + 1, end) : ""};
}

void coq_add_messages(Arena *arena, const char *output, Strings *messages) {
  static const char open[] = "<infomsg>";
  static const char close[] = "</infomsg>";
  // After `Fail`, the rest is the error that it caught.
  while (*output && !string_starts_with(output, "The command has indeed failed")) {
    const char *end = string_starts_with(output, open) ? strstr(output, close) : NULL;
    const char *start = end ? output + strlen(open) : output;
    const size_t length = end ? (size_t)(end - start) : strcspn(start, "\n");
    const char *message = string_slice(arena, start, length);
    output = start + length + (end ? strlen(close) : 0);
    output += *output == '\n';
    const bool is_timing =
        string_starts_with(message, "Tactic call ") && strstr(message, " secs (");
    if (!is_timing && (end || length > 0 || *output))
      LIST_PUSH(arena, messages, message);
  }
}

void coq_read_failure(Arena *arena, const char *error, Outcome *outcome) {
  static const char uncaught[] = "Uncaught Ltac2 exception: ";
  static const char level[] = "(level ";
  const char *mark = last_occurrence(error, level);
  outcome->kind = OUTCOME_FAILURE;
  if (string_starts_with(error, "Tactic failure") && mark)
    outcome->level = strtoll(mark + strlen(level), NULL, 10);
  if (string_starts_with(error, uncaught) && !string_ends_with(error, ": Tactic_failure (None)"))
    outcome->exception = string_copy(arena, error + strlen(uncaught));
}

CoqGoalIds coq_goal_ids(Arena *arena, const char *output) {
  CoqGoalIds ids = {0};
  for (const char *found = strstr(output, "(ID "); found; found = strstr(found + 1, "(ID ")) {
    char *end = NULL;
    const uint64_t id = strtoull(found + strlen("(ID "), &end, 10);
    const char *line = found;
    while (line > output && line[-1] != '\n')
      line--;
    if (*line != ' ' && *end == ')') // terms are indented, and headings are not
      LIST_PUSH(arena, &ids, id);
  }
  return ids;
}

// "H, H0 : A" is two hypotheses.
static void add_hypotheses(Arena *arena, const char *line, Strings *hypotheses) {
  const char *rest = strstr(line, " :");
  for (const char *name = line; rest && name < rest;) {
    const size_t length = strcspn(name, ", ");
    LIST_PUSH(arena, hypotheses, string_format(arena, "%.*s%s", (int)length, name, rest));
    name += length + strspn(name + length, ", ");
  }
}

// An entry is a line and those under it that are indented further.
static const char *end_of_entry(const char *entry) {
  const char *end = strchrnul(entry, '\n');
  while (string_starts_with(end, "\n   "))
    end = strchrnul(end + 1, '\n');
  return end;
}

bool coq_read_goal(Arena *arena, const char *output, PrintedGoal *goal) {
  static const char rule[] = "\n  ============================\n";
  const char *divider = strstr(output, rule);
  const char *entry = strstr(output, "\n  \n");
  if (!divider || !entry)
    return false;
  *goal = (PrintedGoal){0};
  for (entry += strlen("\n  \n"); entry < divider; entry = end_of_entry(entry) + 1)
    add_hypotheses(arena, on_one_line(arena, entry, end_of_entry(entry)), &goal->hypotheses);
  const char *conclusion = divider + strlen(rule);
  const char *end = strstr(conclusion, "\n\n");
  goal->conclusion = on_one_line(arena, conclusion, end ? end : conclusion + strlen(conclusion));
  return true;
}

bool coq_text_is_ambiguous(const char *text, bool is_printed_bare) {
  static const char *const coq_words[] = {"prompt>", "infomsg>",     "Toplevel input",
                                          "(level ", "Tactic call ", "The command has"};
  for (size_t i = 0; i < COUNT_OF(coq_words); i++)
    if (strstr(text, coq_words[i]))
      return true;
  return is_printed_bare && strchr(text, '\n');
}
