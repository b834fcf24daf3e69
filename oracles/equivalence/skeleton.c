#include "oracles/equivalence/skeleton.h"

#include "semantics/syntax/printer.h"

static const Node *some_term(Arena *arena) {
  return NODE_OF(arena, NODE_CONSTR, node_named(arena, NODE_NAME, "True"));
}

static bool mentions(const Node *node, const char *name) {
  bool found = node->kind != NODE_UNKNOWN && string_equal(node->name, name);
  for (size_t i = 0; i < node->count && !found; i++)
    found = mentions(node->children[i], name);
  return found;
}

// Binds the variables of the pattern that `body` still uses.
static void add_pattern_variables(Arena *arena, const Node *pattern, const Node *body,
                                  NodeList *bindings) {
  bool binds = pattern->name &&
               (pattern->kind == NODE_METAVARIABLE || pattern->kind == NODE_SECOND_ORDER ||
                pattern->kind == NODE_HYPOTHESIS_PATTERN || pattern->kind == NODE_CONTEXT_PATTERN);
  for (size_t i = 0; i < bindings->count && binds; i++)
    binds = !string_equal(bindings->items[i]->name, pattern->name);
  if (binds && mentions(body, pattern->name)) {
    Node *binding = NODE_OF(arena, NODE_BINDING, some_term(arena));
    binding->name = pattern->name;
    LIST_PUSH(arena, bindings, binding);
  }
  for (size_t i = 0; i < pattern->count; i++)
    add_pattern_variables(arena, pattern->children[i], body, bindings);
}

static bool holds(const Node *node, const Node *part) {
  bool found = node == part;
  for (size_t i = 0; i < node->count && !found; i++)
    found = holds(node->children[i], part);
  return found;
}

static size_t opening_clause(const Node *match, const Turn *turn) {
  const size_t first = match->kind == NODE_MATCH_TERM;
  for (size_t i = first; i < match->count; i++)
    if (holds(match->children[i], turn->clause))
      return i;
  for (size_t i = first; i < match->count; i++)
    if (change_exposure(turn->change, match->children[i]) == EXPOSURE_DIRECT)
      return i;
  return first;
}

static const Node *skeleton_of_match(Arena *arena, const Node *match, const Turn *turn) {
  const size_t start = opening_clause(match, turn);
  NodeList parts = {0};
  if (match->kind == NODE_MATCH_TERM)
    LIST_PUSH(arena, &parts, some_term(arena));
  for (size_t i = start; i < match->count && i < start + turn->width; i++) {
    const Node *body = skeleton_of(arena, node_last(match->children[i]), turn);
    NodeList let = {0};
    add_pattern_variables(arena, match->children[i]->children[0], body, &let);
    LIST_PUSH(arena, &let, body);
    LIST_PUSH(arena, &parts,
              NODE_OF(arena, NODE_CLAUSE, node_new(arena, NODE_ANY, 0),
                      let.count == 1 ? body : node_with(arena, NODE_LET, let.items, let.count)));
  }
  Node *skeleton = node_with(arena, match->kind, parts.items, parts.count);
  skeleton->flags = match->flags;
  return skeleton;
}

const Node *skeleton_of(Arena *arena, const Node *node, const Turn *turn) {
  switch (node->kind) {
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return skeleton_of_match(arena, node, turn);
  case NODE_ATOMIC:
    return node_named(arena, NODE_UNKNOWN, node_string(arena, node));
  case NODE_BY: // the tactic after `by` must solve a goal of its own, which is near enough to this
    return NODE_OF(arena, NODE_THEN, skeleton_of(arena, node->children[0], turn),
                   skeleton_of(arena, node->children[1], turn));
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
    copy->children[i] = skeleton_of(arena, node->children[i], turn);
  return copy;
}

static void add_clauses(Arena *arena, const Node *node, const Change *change, bool changed,
                        NodeList *clauses) {
  if (node->kind == NODE_CLAUSE && (change_exposure(change, node) == EXPOSURE_DIRECT) == changed)
    LIST_PUSH(arena, clauses, node);
  for (size_t i = 0; i < node->count; i++)
    add_clauses(arena, node->children[i], change, changed, clauses);
}

NodeList clauses_of(Arena *arena, const Node *node, const Change *change) {
  NodeList clauses = {0};
  add_clauses(arena, node, change, true, &clauses);
  add_clauses(arena, node, change, false, &clauses);
  return clauses;
}
