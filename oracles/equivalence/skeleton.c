#include "oracles/equivalence/skeleton.h"

#include "semantics/syntax/printer.h"

static const Node *some_term(Arena *arena) {
  return NODE_OF(arena, NODE_CONSTR, node_named(arena, NODE_NAME, "True"));
}

static void add_pattern_variables(Arena *arena, const Node *pattern, NodeList *bindings) {
  bool binds = pattern->name &&
               (pattern->kind == NODE_METAVARIABLE || pattern->kind == NODE_SECOND_ORDER ||
                pattern->kind == NODE_HYPOTHESIS_PATTERN || pattern->kind == NODE_CONTEXT_PATTERN);
  for (size_t i = 0; i < bindings->count && binds; i++)
    binds = !string_equal(bindings->items[i]->name, pattern->name);
  if (binds) {
    Node *binding = NODE_OF(arena, NODE_BINDING, some_term(arena));
    binding->name = pattern->name;
    LIST_PUSH(arena, bindings, binding);
  }
  for (size_t i = 0; i < pattern->count; i++)
    add_pattern_variables(arena, pattern->children[i], bindings);
}

static const Node *skeleton_of_match(Arena *arena, const Node *match, size_t first_clause) {
  const size_t start = match->kind == NODE_MATCH_TERM;
  NodeList parts = {0};
  if (match->kind == NODE_MATCH_TERM)
    LIST_PUSH(arena, &parts, some_term(arena));
  for (size_t i = start + first_clause % (match->count - start); i < match->count; i++) {
    NodeList let = {0};
    add_pattern_variables(arena, match->children[i]->children[0], &let);
    LIST_PUSH(arena, &let, skeleton_of(arena, node_last(match->children[i]), first_clause));
    LIST_PUSH(
        arena, &parts,
        NODE_OF(arena, NODE_CLAUSE, node_new(arena, NODE_ANY, 0),
                let.count == 1 ? let.items[0] : node_with(arena, NODE_LET, let.items, let.count)));
  }
  Node *skeleton = node_with(arena, match->kind, parts.items, parts.count);
  skeleton->flags = match->flags;
  return skeleton;
}

const Node *skeleton_of(Arena *arena, const Node *node, size_t first_clause) {
  switch (node->kind) {
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return skeleton_of_match(arena, node, first_clause);
  case NODE_ATOMIC:
    return node_named(arena, NODE_UNKNOWN, node_string(arena, node));
  case NODE_BY: // the tactic after `by` must solve a goal of its own, which is near enough to this
    return NODE_OF(arena, NODE_THEN, skeleton_of(arena, node->children[0], first_clause),
                   skeleton_of(arena, node->children[1], first_clause));
  case NODE_CONSTR:
  case NODE_UCONSTR:
  case NODE_TYPE_TERM:
  case NODE_TYPE_OF:
  case NODE_EVAL:
  case NODE_FILL:
  case NODE_REFERENCE:
    return some_term(arena);
  case NODE_FRESH:
    return node_new(arena, NODE_FRESH, 0);
  default:
    break;
  }
  Node *copy = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = skeleton_of(arena, node->children[i], first_clause);
  return copy;
}

size_t most_clauses(const Node *node) {
  size_t most = node->kind == NODE_MATCH_GOAL   ? node->count
                : node->kind == NODE_MATCH_TERM ? node->count - 1
                                                : 1;
  for (size_t i = 0; i < node->count; i++) {
    const size_t below = most_clauses(node->children[i]);
    most = below > most ? below : most;
  }
  return most;
}
