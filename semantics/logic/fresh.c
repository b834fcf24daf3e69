#include "semantics/logic/fresh.h"

#include "semantics/logic/names.h"
#include "semantics/syntax/lexer.h"

typedef struct FreshSite {
  const Node *leaf;
  const Scope *scope;
} FreshSite;

static bool is_reserved(const void *data, const char *name) {
  const FreshSite *site = data;
  return site->scope->reserves(site->scope->bindings, site->leaf, name);
}

static bool is_keyword(const char *text) {
  static const char *const keywords[] = {
      "Axiom",  "CoFixpoint", "Definition", "Fixpoint", "Hypothesis", "Parameter", "Prop",
      "SProp",  "Set",        "Theorem",    "Type",     "Variable",   "as",        "at",
      "by",     "cofix",      "else",       "end",      "exists",     "exists2",   "fix",
      "for",    "forall",     "fun",        "if",       "in",         "let",       "match",
      "return", "then",       "using",      "where",    "with",
  };
  if (text[1] == '\0') // as nearly all are
    return text[0] == '_';
  for (size_t i = 0; i < COUNT_OF(keywords); i++)
    if (string_equal(text, keywords[i]))
      return true;
  return false;
}

// Backtracking Ltac also takes a name from a constant.
static const char *fresh_operand(const Logic *logic, const Node *operand, const Scope *scope) {
  const Datum *held = operand->kind == NODE_NAME ? scope_find(scope, operand->name) : NULL;
  if (!held)
    return operand->name;
  if (held->kind == DATUM_TERM && logic->options->language != LANGUAGE_CLASSIC) {
    const Term *term = held->term;
    if (term->kind == TERM_NUMERAL && term->number == 0)
      return "O";
    if (term->kind == TERM_CONSTANT)
      return name_unqualified(term->name);
  }
  return name_to_introduce(scope, operand->name);
}

const char *fresh_identifier(Logic *logic, const Node *leaf, const Scope *scope,
                             const Hypothesis *context) {
  const char *base = "H";
  for (size_t i = 0; i < leaf->count; i++) {
    const char *part = fresh_operand(logic, leaf->children[i], scope);
    if (!part)
      return NULL;
    base = i == 0 ? part : string_format(&logic->arena, "%s%s", base, part);
  }
  if (strlen(base) > LIMIT_NAME_BYTES)
    logic_unsupported(logic, "a fresh name is past the limit of %zu bytes", LIMIT_NAME_BYTES);
  if (!is_identifier_spelling(base))
    return NULL;
  if (is_keyword(base))
    base = name_successor(logic, base);
  return name_fresh(logic, context, base, &(Avoided){&(FreshSite){leaf, scope}, is_reserved});
}
