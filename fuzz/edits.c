#include "fuzz/edits.h"

#include "fuzz/ltac2_edits.h"

// ---- Sites

static void add_sites(Arena *arena, Sites *sites, Site site) {
  const size_t own = sites->count;
  LIST_PUSH(arena, sites, site);
  for (size_t i = 0; i < site.node->count; i++)
    add_sites(arena, sites, (Site){site.node->children[i], own, i});
}

Sites sites_of(Arena *arena, const Node *root) {
  Sites sites = {0};
  add_sites(arena, &sites, (Site){.node = root});
  return sites;
}

static Node *with_child(Arena *arena, const Node *node, size_t index, const Node *child) {
  Node *copy = node_copy(arena, node);
  copy->children[index] = child;
  return copy;
}

const Node *sites_replace(Arena *arena, Sites sites, size_t site, const Node *replacement) {
  for (; site > 0; site = sites.items[site].parent)
    replacement = with_child(arena, sites.items[sites.items[site].parent].node,
                             sites.items[site].index, replacement);
  return replacement;
}

// ---- What may stand where

typedef enum Slot {
  SLOT_EXPRESSION,
  SLOT_OPERATOR,
  SLOT_ARGUMENT,
  SLOT_NUMBER,
  SLOT_TERM,
  SLOT_PATTERN, // of a clause
  SLOT_FIXED,
} Slot;

static Slot slot_of(const Node *parent, size_t index) {
  const Node *child = parent->children[index];
  switch (parent->kind) {
  case NODE_CALL:
    return index == 0 ? SLOT_OPERATOR : SLOT_ARGUMENT;
  case NODE_CLAUSE:
    return index == 0 ? SLOT_PATTERN : SLOT_EXPRESSION;
  case NODE_DO:
  case NODE_TIMEOUT:
    return index == 0 ? SLOT_NUMBER : SLOT_EXPRESSION;
  case NODE_FAIL:
    return index == 0 ? SLOT_NUMBER : SLOT_FIXED;
  case NODE_GUARD:
  case NODE_CYCLE:
  case NODE_SWAP:
    return SLOT_NUMBER;
  case NODE_BY:
    return index == 0 ? SLOT_FIXED : SLOT_EXPRESSION;
  case NODE_ATOMIC:
    if (parent->number == ATOMIC_CLEAR || parent->number == ATOMIC_REVERT)
      return SLOT_FIXED;
    return node_sort(child) == SORT_TERM ? SLOT_TERM : SLOT_FIXED;
  case NODE_IDTAC:
  case NODE_FRESH:
  case NODE_IN:
  case NODE_STRATEGY:
  case NODE_SECOND_ORDER:
  case NODE_NOTATION_CALL:
  case NODE_LIST:
  case NODE_RANGE:
  case NODE_PRODUCTION:
  case NODE_SLOT:
  case NODE_PARAMETER:
  case NODE_UNSUPPORTED:
  case NODE_L2_ATOMIC:
  case NODE_L2_NOTATION:
  case NODE_L2_CLASS:
  case NODE_L2_EXTERNAL:
  case NODE_L2_UNSUPPORTED:
  case NODE_LTAC2:
  case NODE_LTAC2_VALUE:
    return SLOT_FIXED;
  case NODE_SENTENCE:
    // One in Ltac2's proof mode must stay in Ltac2.
    if (index == 0 && (child->kind != NODE_LTAC2 || !node_has(child, FLAG_IMPLICIT)))
      return SLOT_EXPRESSION;
    return SLOT_FIXED;
  default:
    if (node_sort(child) == SORT_TERM || child->kind == NODE_CONTEXT_PATTERN)
      return SLOT_TERM;
    return node_sort(child) == SORT_TACTIC || node_sort(child) == SORT_DATA ? SLOT_EXPRESSION
                                                                            : SLOT_FIXED;
  }
}

static Removable removable_children(const Node *node) {
  const size_t count = node->count;
  switch (node->kind) {
  case NODE_IDTAC:
  case NODE_FIRST:
  case NODE_SOLVE:
  case NODE_FRESH:
  case NODE_INTRO_SEQUENCE:
    return (Removable){0, count, 0};
  case NODE_MATCH_GOAL:
  case NODE_DISPATCH:
  case NODE_DEFINITION:
  case NODE_SELECTOR:
  case NODE_LIST:
    return (Removable){0, count, 1};
  case NODE_FAIL:
  case NODE_PROOF:
  case NODE_SENTENCE:
  case NODE_HYPOTHESIS_PATTERN:
  case NODE_RANGE:
    return (Removable){1, count, 0};
  case NODE_CALL:
  case NODE_MATCH_TERM:
  case NODE_THEN_EACH:
    return (Removable){1, count, 1};
  case NODE_SCRIPT:
  case NODE_GOAL_PATTERN:
    return (Removable){0, count - 1, 0};
  case NODE_FUN:
  case NODE_LET:
    return (Removable){0, count - 1, 1};
  case NODE_ATOMIC:
    if (node->number == ATOMIC_INTRO || node->number == ATOMIC_INTROS)
      return (Removable){0, count, 0};
    if (node->number == ATOMIC_CLEAR || node->number == ATOMIC_REVERT)
      return (Removable){0, count, 1};
    const bool has_clause = count > 1 && node_sort(node_last(node)) == SORT_PART;
    return (Removable){has_clause ? count - 1 : count, count, 0};
  default:
    return ltac2_removable_children(node);
  }
}

// ---- Changes to a whole subtree

static Node *without(Arena *arena, const Node *node, size_t from, size_t length) {
  Node *copy = node_copy(arena, node);
  copy->count -= length;
  for (size_t i = from; i < copy->count; i++)
    copy->children[i] = node->children[i + length];
  if (node->kind == NODE_THEN_EACH || node->kind == NODE_DISPATCH ||
      node->kind == NODE_L2_DISPATCH) {
    const int64_t first = (int64_t)from - (node->kind != NODE_DISPATCH);
    if (node->number >= first)
      copy->number = node->number < first + (int64_t)length ? NO_REPEATED_BRANCH
                                                            : node->number - (int64_t)length;
  }
  return copy;
}

static const Node *with_lower_levels(Arena *arena, const Node *node) {
  Node *copy = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = with_lower_levels(arena, node->children[i]);
  if (node->kind == NODE_FAIL && node->children[0]->number > 0)
    copy->children[0] = node_numbered(arena, NODE_INTEGER, node->children[0]->number - 1);
  return copy;
}

static bool refers_to(const Node *node, const char *name) {
  return (node->kind == NODE_VARIABLE || node->kind == NODE_GLOBAL) &&
         string_equal(node->name, name);
}

static const Node *as_expression(const Node *argument) {
  return argument->kind == NODE_LTAC ? argument->children[0] : argument;
}

// `value` in a form that the slot can hold, or NULL.
static const Node *fitted(Arena *arena, Slot slot, const Node *value) {
  const bool is_name = value->kind == NODE_VARIABLE || value->kind == NODE_GLOBAL;
  switch (slot) {
  case SLOT_EXPRESSION:
    return value;
  case SLOT_OPERATOR:
    return is_name ? value : NULL;
  case SLOT_ARGUMENT:
    return is_name ? value : NODE_OF(arena, NODE_LTAC, value);
  case SLOT_NUMBER:
    return value->kind == NODE_INTEGER || value->kind == NODE_VARIABLE ? value : NULL;
  case SLOT_TERM:
    return value->kind == NODE_CONSTR ? value->children[0] : NULL;
  default:
    return NULL;
  }
}

// Heedless of scope and of the order of evaluation: a wrong guess only wastes one attempt.
static const Node *inlined(Arena *arena, const Node *node, const char *name, const Node *value) {
  if (node->kind == NODE_CALL && refers_to(node->children[0], name) && value->kind == NODE_FUN &&
      value->count == node->count) {
    const Node *body = node_last(value);
    for (size_t i = 1; i < node->count; i++)
      body = inlined(arena, body, value->children[i - 1]->name, as_expression(node->children[i]));
    return body;
  }
  if (refers_to(node, name))
    return value;
  Node *copy = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++) {
    const Node *child = node->children[i];
    const bool is_use =
        refers_to(child, name) || (child->kind == NODE_NAME && string_equal(child->name, name));
    const Node *replacement =
        is_use ? fitted(arena, slot_of(node, i), value) : inlined(arena, child, name, value);
    copy->children[i] = replacement ? replacement : child;
  }
  return copy;
}

// The function of this name loses one parameter, and its calls that argument.
static const Node *without_parameter(Arena *arena, const Node *node, const char *name,
                                     size_t index) {
  Node *copy = node_copy(arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = without_parameter(arena, node->children[i], name, index);
  if (node->kind == NODE_CALL && refers_to(node->children[0], name) && index + 1 < node->count)
    return node->count == 2 ? copy->children[0] : without(arena, copy, index + 1, 1);
  const Node *function = node->kind == NODE_BINDING ? copy->children[0] : NULL;
  if (function && function->kind == NODE_FUN && string_equal(node->name, name) &&
      index + 1 < function->count)
    copy->children[0] =
        function->count == 2 ? node_last(function) : without(arena, function, index, 1);
  return copy;
}

// ---- The edits of one site

typedef struct Edits {
  Arena *arena;
  const Node *script;
  NodeList list;
} Edits;

static void offer(Edits *edits, const Node *replacement) {
  LIST_PUSH(edits->arena, &edits->list, replacement);
}

static const Node *failing(Arena *arena, int64_t level) {
  Node *number = node_numbered(arena, NODE_INTEGER, level);
  number->flags = level == 0 ? FLAG_IMPLICIT : 0;
  return NODE_OF(arena, NODE_FAIL, number);
}

// The parts of `node` that can take its place, down to `depth` such parts below it.
static void offer_parts(Edits *edits, const Node *node, Slot slot, size_t depth) {
  for (size_t i = 0; i < node->count && depth > 0; i++) {
    const Node *child = node->children[i];
    const Slot own = slot_of(node, i);
    const bool fits = own == slot ||
                      (slot == SLOT_EXPRESSION && own == SLOT_ARGUMENT && child->kind != NODE_LTAC);
    if (fits)
      offer(edits, child);
    offer_parts(edits, child, slot, fits ? depth - 1 : depth);
  }
}

static void offer_expressions(Edits *edits, const Node *node) {
  Arena *arena = edits->arena;
  offer(edits, node_new(arena, NODE_IDTAC, 0));
  offer(edits, failing(arena, 0));
  offer(edits, failing(arena, 1));
  const size_t first_part = edits->list.count;
  offer_parts(edits, node, SLOT_EXPRESSION, 3);
  // Without the handler around it, a part needs a lower level to have the same effect.
  for (size_t i = first_part, end = edits->list.count; i < end; i++)
    offer(edits, with_lower_levels(arena, edits->list.items[i]));
  offer(edits, NODE_OF(arena, NODE_IDTAC, node_named(arena, NODE_STRING, "m")));
  offer(edits, node_numbered(arena, NODE_ATOMIC, ATOMIC_SPLIT));
  offer(edits, node_numbered(arena, NODE_ATOMIC, ATOMIC_INTRO));
  offer(edits, node_numbered(arena, NODE_INTEGER, 0));
}

// The first proposition that the script declares, or True.
static const Node *simplest_atom(Arena *arena, const Node *script) {
  for (size_t i = 0; i < script->count; i++) {
    const Node *command = script->children[i];
    if (command->kind == NODE_PARAMETER && string_equal(command->children[0]->name, "Prop"))
      return node_named(arena, NODE_NAME, command->name);
  }
  return node_named(arena, NODE_NAME, "True");
}

static void offer_terms(Edits *edits, const Node *node) {
  offer(edits, node_new(edits->arena, NODE_HOLE, 0));
  offer(edits, node_named(edits->arena, NODE_NAME, "True"));
  offer(edits, simplest_atom(edits->arena, edits->script));
  offer(edits, node_new(edits->arena, NODE_NUMERAL, 0));
  offer_parts(edits, node, SLOT_TERM, 2);
}

static void offer_numbers(Edits *edits, const Node *node) {
  const bool is_literal = node->kind == NODE_INTEGER || node->kind == NODE_NUMERAL;
  const NodeKind kind = is_literal ? node->kind : NODE_INTEGER;
  const int64_t smaller[] = {0, 1, 2, node->number / 2, node->number - 1};
  for (size_t i = 0; i < COUNT_OF(smaller); i++)
    if (smaller[i] >= 0 && (!is_literal || smaller[i] < node->number))
      offer(edits, node_numbered(edits->arena, kind, smaller[i]));
}

// Halves first, then quarters, and so on down to single children.
static void offer_removals(Edits *edits, const Node *node) {
  const Removable list = removable_children(node);
  const size_t count = list.to - list.from;
  for (size_t length = count > list.fewest ? count - list.fewest : 0; length > 0; length /= 2)
    for (size_t from = list.from; from + length <= list.to; from += length)
      offer(edits, without(edits->arena, node, from, length));
}

static void offer_plainer_forms(Edits *edits, const Node *node) {
  static const NodeFlag optional[] = {FLAG_RECURSIVE, FLAG_LAZY,   FLAG_MULTI,
                                      FLAG_REVERSE,   FLAG_GLOBAL, FLAG_MUST_FAIL};
  for (size_t i = 0; i < COUNT_OF(optional); i++) {
    if (node_has(node, optional[i])) {
      Node *plain = node_copy(edits->arena, node);
      plain->flags &= ~(unsigned)optional[i];
      offer(edits, plain);
    }
  }
  if (node->kind == NODE_THEN_EACH)
    for (size_t i = 1; i < node->count; i++)
      offer(edits, NODE_OF(edits->arena, NODE_THEN, node->children[0], node->children[i]));
  if (node->kind == NODE_PROOF && node->number != PROOF_ABORT) {
    Node *aborted = node_copy(edits->arena, node);
    aborted->number = PROOF_ABORT;
    offer(edits, aborted);
  }
}

// `scope` is a LET or the SCRIPT, and `binding` one of its bindings.
static void offer_unfoldings(Edits *edits, const Node *scope, const Node *binding) {
  Arena *arena = edits->arena;
  const Node *value = binding->children[0];
  if (!binding->name)
    return;
  const Node *unfolded = inlined(arena, scope, binding->name, value);
  offer(edits, scope->kind == NODE_LET && scope->count == 2 ? node_last(unfolded) : unfolded);
  for (size_t i = 0; value->kind == NODE_FUN && i + 1 < value->count; i++)
    offer(edits, without_parameter(arena, scope, binding->name, i));
}

static void offer_scope_edits(Edits *edits, const Node *scope) {
  for (size_t i = 0; i + 1 < scope->count; i++) {
    const Node *child = scope->children[i];
    if (child->kind == NODE_BINDING)
      offer_unfoldings(edits, scope, child);
    for (size_t j = 0; child->kind == NODE_DEFINITION && j < child->count; j++)
      offer_unfoldings(edits, scope, child->children[j]);
  }
}

NodeList edits_at(Arena *arena, Sites sites, size_t site) {
  const Site *at = &sites.items[site];
  const Node *node = at->node;
  const Slot slot = site == 0 ? SLOT_FIXED : slot_of(sites.items[at->parent].node, at->index);
  Edits edits = {.arena = arena, .script = sites.items[0].node, .list = ltac2_edits(arena, node)};
  if (slot == SLOT_EXPRESSION)
    offer_expressions(&edits, node);
  if (slot == SLOT_ARGUMENT)
    offer(&edits, NODE_OF(arena, NODE_LTAC, node_new(arena, NODE_IDTAC, 0)));
  if (slot == SLOT_PATTERN)
    offer(&edits, node_new(arena, NODE_ANY, 0));
  if (slot == SLOT_TERM || (slot == SLOT_PATTERN && node->kind != NODE_GOAL_PATTERN))
    offer_terms(&edits, node);
  if (slot == SLOT_NUMBER || node->kind == NODE_INTEGER || node->kind == NODE_NUMERAL)
    offer_numbers(&edits, node);
  offer_removals(&edits, node);
  offer_plainer_forms(&edits, node);
  if (node->kind == NODE_LET || node->kind == NODE_SCRIPT)
    offer_scope_edits(&edits, node);
  return edits.list;
}

NodeList edits_of_goal(Arena *arena, const Node *script) {
  static const Operator shapes[] = {OPERATOR_IMPLIES, OPERATOR_AND, OPERATOR_OR};
  const Node *proof = node_last(script);
  const Node *atom = simplest_atom(arena, script);
  Edits edits = {.arena = arena, .script = script};
  offer(&edits, node_named(arena, NODE_NAME, "True"));
  offer(&edits, atom);
  offer_parts(&edits, proof->children[0], SLOT_TERM, 2);
  for (size_t i = 0; i < COUNT_OF(shapes); i++) {
    Node *shape = NODE_OF(arena, NODE_INFIX, atom, atom);
    shape->number = shapes[i];
    offer(&edits, shape);
  }
  for (size_t i = 0; i < edits.list.count; i++)
    edits.list.items[i] = with_child(arena, script, script->count - 1,
                                     with_child(arena, proof, 0, edits.list.items[i]));
  return edits.list;
}
