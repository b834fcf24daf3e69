// Tacticals that a proposal redefines in Ltac. Each becomes a tactic notation, so its operands are
// not evaluated early, its body captures no variable, and within that body the tactical still has
// its earlier meaning.
#include "semantics/dialect/dialect.h"
#include "semantics/syntax/notation.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/precedence.h"
#include "semantics/syntax/spelling.h"

#include <ctype.h>

// ---- Uses

static bool has_shape_of(const Node *node, const Node *head) {
  return node->kind == head->kind && node->count == head->count && node->number == head->number;
}

// A notation evaluates its arguments at the call. `info e` is a value that runs `e`, and no more.
static const Node *as_argument(Arena *arena, const Node *operand) {
  return NODE_OF(arena, NODE_DELAYED, NODE_OF(arena, NODE_INFO, operand));
}

static const Node *as_call(Arena *arena, const Redefinition *redefinition, const Node *use) {
  Node *call = node_copy(arena, use);
  call->kind = NODE_NOTATION_CALL;
  call->name = redefinition->notation->name;
  call->number = 0;
  const bool is_counted = use->kind == NODE_DO || use->kind == NODE_TIMEOUT;
  for (size_t i = is_counted ? 1 : 0; i < use->count; i++)
    call->children[i] = as_argument(arena, use->children[i]);
  return call;
}

static const Node *rewrite(const Dialect *dialect, Arena *arena, const Node *node) {
  if (node->count == 0 || node_sort(node) == SORT_TERM)
    return node;
  Node *rewritten = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++)
    rewritten->children[i] = rewrite(dialect, arena, node->children[i]);
  for (size_t i = dialect->redefinitions.count; i-- > 0;)
    if (has_shape_of(node, dialect->redefinitions.items[i].head))
      return as_call(arena, &dialect->redefinitions.items[i], rewritten);
  return rewritten;
}

Case dialect_redefine(const Dialect *dialect, Arena *arena, const Case *c) {
  const Node *script = rewrite(dialect, arena, case_script(arena, c));
  Globals *globals = globals_new(arena, NULL);
  for (size_t i = 0; i < dialect->redefinitions.count; i++)
    globals_add(globals, dialect->redefinitions.items[i].notation);
  for (size_t i = 0; i + 1 < script->count; i++)
    globals_add(globals, script->children[i]);
  Case redefined = *c;
  redefined.globals = globals;
  redefined.visible = globals_count(globals);
  redefined.proof = node_last(script);
  return redefined;
}

// ---- Definitions

static const char tactical_words[] = "first solve try do repeat progress abstract info once "
                                     "exactly_once tryif then else time timeout assert_fails "
                                     "assert_succeeds";

static bool is_name_character(char c) {
  return isalnum((unsigned char)c) || c == '_' || c == '\'' || (unsigned char)c >= 0x80;
}

// The head as a notation would spell it. Each word that is not part of a tactical is a SLOT, whose
// name goes into `parameters`.
static const Node *production_of(Arena *arena, const char *head, Strings *parameters) {
  static const char separators[] = " \t\r\n\"";
  NodeList items = {0};
  for (size_t length = 0; *(head += strspn(head, separators)) != '\0'; head += length) {
    const bool is_word = is_name_character(*head);
    length = 1;
    while (!strchr(separators, head[length]) && is_name_character(head[length]) == is_word)
      length++;
    const char *token = string_slice(arena, head, length);
    const bool is_parameter = is_word && !word_among(token, tactical_words);
    if (is_parameter)
      LIST_PUSH(arena, parameters, token);
    LIST_PUSH(arena, &items,
              is_parameter ? node_named(arena, NODE_SLOT, "tactic0")
                           : node_named(arena, NODE_STRING, token));
  }
  return node_with(arena, NODE_PRODUCTION, items.items, items.count);
}

// `text` with the parameters in scope: a FUN node.
static const Node *parse_under(Arena *arena, Strings parameters, const char *text,
                               Diagnostic *error) {
  const char *function =
      string_format(arena, "fun %s => %s", string_join(arena, parameters, " "), text);
  return parse_tactic(arena, source_of_string(arena, "define", function), NULL, error);
}

static bool is_tactical_on(const Node *head, Strings parameters) {
  if (head->count != parameters.count || head->kind == NODE_CALL || node_sort(head) != SORT_TACTIC)
    return false;
  for (size_t i = 0; i < head->count; i++) {
    if (head->children[i]->kind != NODE_VARIABLE)
      return false;
    for (size_t j = 0; j < i; j++)
      if (string_equal(parameters.items[i], parameters.items[j]))
        return false;
  }
  return true;
}

// The first node that is free or that the dialect lacks, or NULL.
static const Node *find_unusable(const Options *options, const Node *node) {
  if (node->kind == NODE_UNKNOWN || !options_accept(options, node))
    return node;
  const Node *found = NULL;
  for (size_t i = 0; i < node->count && !found; i++)
    found = find_unusable(options, node->children[i]);
  return found;
}

static const Node *notation_of(const Dialect *dialect, Arena *arena, const Node *production,
                               const Node *function) {
  Node *notation = node_new(arena, NODE_NOTATION, function->count + 1);
  // No name of a script's own notation has a letter after its prime.
  notation->name =
      string_format(arena, "%s'define%zu", notation_name(arena, production, LEVEL_SEQUENCE),
                    dialect->redefinitions.count);
  notation->children[0] = production;
  for (size_t i = 1; i < function->count; i++)
    notation->children[i] = function->children[i - 1];
  notation->children[function->count] = rewrite(dialect, arena, node_last(function));
  node_forget_places(notation);
  return notation;
}

bool dialect_add_redefinition(Dialect *dialect, Arena *arena, const char *text,
                              const Source *source, Position at, Diagnostic *error) {
  const char *sign = strstr(text, ":=");
  const char *left = string_slice(arena, text, sign ? (size_t)(sign - text) : 0);
  Strings parameters = {0};
  const Node *production = production_of(arena, left, &parameters);
  Diagnostic inner = {0};
  const Node *head = parameters.count > 0 ? parse_under(arena, parameters, left, &inner) : NULL;
  if (!sign || !head || !is_tactical_on(node_last(head), parameters))
    return diagnose(error, arena, source, at,
                    "a definition must be one tactical on distinct names, then ':=' and its "
                    "meaning, as in \"try t := first [ t | idtac ]\"");
  const Node *function = parse_under(arena, parameters, sign + 2, &inner);
  if (!function)
    return diagnose(error, arena, source, at, "after ':=': %s", inner.cause);
  const Node *unusable = find_unusable(&dialect->rules, NODE_OF(arena, NODE_THEN, head, function));
  if (unusable)
    return diagnose(error, arena, source, at, "%s has no tactic `%s`", dialect->base,
                    unusable->kind == NODE_UNKNOWN ? unusable->name : node_title(unusable));
  const Redefinition redefinition = {text, node_last(head),
                                     notation_of(dialect, arena, production, function)};
  LIST_PUSH(arena, &dialect->redefinitions, redefinition);
  return true;
}
