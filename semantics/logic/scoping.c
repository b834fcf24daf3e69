// Coq resolves the names in a sentence's patterns and expressions when it reads the sentence,
// before anything runs.
#include "semantics/logic/names.h"
#include "semantics/syntax/prelude_constants.h"

typedef struct Resolver {
  Logic *logic;
  Strings bound; // Ltac variables and the binders of patterns
} Resolver;

static void bind_name(Resolver *self, const char *name) {
  if (name)
    LIST_PUSH(&self->logic->arena, &self->bound, name);
}

static bool is_known(const Resolver *self, const Node *node) {
  const char *name = node->name;
  return strings_contain(self->bound, name) || name_is_introduced(self->logic, node) ||
         hypothesis_find(goal_context(self->logic->sentence_goal), name) ||
         global_exists(self->logic, name) || strchr(name, '.') || prelude_has_constant(name);
}

static bool is_binder(const Node *node) {
  return node->kind == NODE_FORALL || node->kind == NODE_EXISTS || node->kind == NODE_LAMBDA ||
         node->kind == NODE_LET_IN;
}

static bool pattern_resolves(Resolver *self, const Node *pattern) {
  if (pattern->kind == NODE_NAME)
    return is_known(self, pattern);
  const size_t outside = self->bound.count;
  bool resolves = true;
  for (size_t i = 0; resolves && i < pattern->count; i++) {
    if (is_binder(pattern) && i + 1 == pattern->count)
      bind_name(self, pattern->name);
    resolves = pattern_resolves(self, pattern->children[i]);
  }
  self->bound.count = outside;
  return resolves;
}

static void bind_pattern(Resolver *self, const Node *pattern) {
  if (pattern->kind != NODE_NAME)
    bind_name(self, pattern->name);
  for (size_t i = 0; i < pattern->count; i++)
    bind_pattern(self, pattern->children[i]);
}

static void bind_parts(Resolver *self, const Node *node) {
  for (size_t i = 0; i + 1 < node->count; i++)
    bind_name(self, node->children[i]->name);
}

// Only as an argument, or in classic Ltac, can an unknown name be an identifier.
static bool operand_resolves(const Resolver *self, const Node *parent, const Node *operand) {
  return operand->kind != NODE_REFERENCE || parent->kind == NODE_CALL ||
         self->logic->options->language == LANGUAGE_CLASSIC || is_known(self, operand);
}

static bool tactic_resolves(Resolver *self, const Node *node) {
  const size_t outside = self->bound.count;
  const bool is_clause = node->kind == NODE_CLAUSE;
  const bool is_recursive = node->kind == NODE_LET && node_has(node, FLAG_RECURSIVE);
  bool resolves = !is_clause || pattern_resolves(self, node->children[0]);
  if (is_clause)
    bind_pattern(self, node->children[0]);
  for (size_t i = is_clause; resolves && i < node->count; i++) {
    const bool binds = node->kind == NODE_FUN || node->kind == NODE_LET;
    if (binds && i == (is_recursive ? 0 : node->count - 1))
      bind_parts(self, node);
    resolves =
        operand_resolves(self, node, node->children[i]) && tactic_resolves(self, node->children[i]);
  }
  self->bound.count = outside;
  return resolves;
}

bool logic_resolves_patterns(Logic *logic, const Node *tactic) {
  return tactic_resolves(&(Resolver){.logic = logic}, tactic);
}
