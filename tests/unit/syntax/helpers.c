#include "tests/unit/syntax/helpers.h"

static const Source *source_of(const char *text) {
  return source_of_string(&test_arena, "test.v", text);
}

Script script_of(const char *text) {
  return parse_script(&test_arena, source_of(text));
}

const Node *tactic_of(const char *text) {
  Diagnostic error = {0};
  const Node *tactic = parse_tactic(&test_arena, source_of(text), NULL, &error);
  cr_assert(tactic, "%s: %s", text, error.cause);
  return tactic;
}

const Node *term_of(const char *text) {
  Diagnostic error = {0};
  const Node *term = parse_term(&test_arena, source_of(text), &error);
  cr_assert(term, "%s: %s", text, error.cause);
  return term;
}

static const char *label(const Node *node) {
  static const char *const operators[] = {"->", "<->", "\\/", "/\\", "=", "<>",
                                          "<",  "<=",  ">",   ">=",  "+", "*"};
  switch (node->kind) {
  case NODE_INFIX:
    return operators[node->number];
  case NODE_INTEGER:
  case NODE_NUMERAL:
    return string_format(&test_arena, "%d", (int)node->number);
  case NODE_NAME:
  case NODE_BINDER:
  case NODE_BINDING:
  case NODE_INTRO_NAME:
    return node->name ? node->name : "_";
  case NODE_UNKNOWN:
  case NODE_UNSUPPORTED:
    return string_format(&test_arena, strchr(node->name, ' ') ? "<%s>" : "%s", node->name);
  default:
    return node->name ? string_format(&test_arena, "%s:%s", node_title(node), node->name)
                      : node_title(node);
  }
}

const char *shape(const Node *node) {
  if (node->count == 0)
    return label(node);
  Text text = {.arena = &test_arena};
  text_format(&text, "(%s", label(node));
  for (size_t i = 0; i < node->count; i++)
    text_format(&text, " %s", shape(node->children[i]));
  text_add(&text, ")");
  return text_string(&text);
}

static void add_error(Strings *errors, const Diagnostic *error) {
  LIST_PUSH(
      &test_arena, errors,
      string_format(&test_arena, "%u:%u: %s", error->at.line, error->at.column, error->cause));
}

const char *errors_of(const char *text) {
  const Script script = script_of(text);
  Strings errors = {0};
  for (size_t i = 0; i < script.errors.count; i++)
    add_error(&errors, &script.errors.items[i]);
  for (size_t i = 0; i < script.cases.count; i++)
    if (script.cases.items[i].rejection)
      add_error(&errors, script.cases.items[i].rejection);
  return string_join(&test_arena, errors, "\n");
}

const Node *last_tactic(const char *text) {
  cr_assert_str_empty(errors_of(text), "%s: %s", text, errors_of(text));
  const CaseList cases = script_of(text).cases;
  return node_last(cases.items[cases.count - 1].proof)->children[0];
}
