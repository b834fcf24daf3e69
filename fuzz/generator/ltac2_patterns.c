// Ltac2's `match`. Coq 8.16 has only flat patterns; newer syntax nests them.
#include "fuzz/generator/ltac2.h"

enum { MAX_BRANCHES = 5, MAX_ITEMS = 3 };

// One constructor of a type.
typedef struct Variant {
  NodeKind kind;
  const char *name;
  size_t count;
  const ValueType *items[MAX_ITEMS];
} Variant;

static size_t variants_of(const ValueType *type, Variant *variants) {
  const NodeKind named_kind = NODE_L2_PATTERN_CONSTRUCT;
  switch (type->kind) {
  case VALUE_BOOLEAN:
    variants[0] = (Variant){named_kind, .name = "true"};
    variants[1] = (Variant){named_kind, .name = "false"};
    return 2;
  case VALUE_OPTION:
    variants[0] = (Variant){named_kind, "Some", 1, {type->parameter}};
    variants[1] = (Variant){named_kind, .name = "None"};
    return 2;
  case VALUE_LIST:
    variants[0] = (Variant){NODE_L2_PATTERN_CONS, NULL, 2, {type->parameter, type}};
    variants[1] = (Variant){.kind = NODE_L2_PATTERN_LIST};
    return 2;
  case VALUE_TREE:
    variants[0] = (Variant){named_kind, "Node", 3, {type, TYPE_OF(INTEGER), type}};
    variants[1] = (Variant){named_kind, .name = "Leaf"};
    return 2;
  case VALUE_PAIR:
    variants[0] = (Variant){NODE_L2_PATTERN_TUPLE, NULL, 2, {type->parameter, type->result}};
    return 1;
  case VALUE_EXCEPTION:
    variants[0] = (Variant){named_kind, "Oops", 1, {TYPE_OF(INTEGER)}};
    variants[1] = (Variant){named_kind, "Internal", 1, {NULL}};
    variants[2] = (Variant){named_kind, "Tactic_failure", 1, {NULL}};
    variants[3] = (Variant){named_kind, .name = "Not_found"};
    return 4;
  default:
    return 0;
  }
}

// A pattern while it is made. With no `place` it binds nothing.
typedef struct Binding {
  Generator *g;
  Place *place;
  unsigned taken;
} Binding;

static const Node *variable_pattern(Binding *binding, const ValueType *type) {
  if (!type || !binding->place || chance(binding->g, 15))
    return l2_binder(binding->g, NULL);
  return l2_bind(binding->g, binding->place, type, &binding->taken);
}

static const Node *nested_pattern(Binding *binding, const ValueType *type, size_t depth);

static const Node *variant_pattern(Binding *binding, const Variant *variant, size_t depth) {
  Node *pattern = named(node_new(binding->g->arena, variant->kind, variant->count), variant->name);
  for (size_t i = 0; i < variant->count; i++)
    pattern->children[i] = depth > 0 && variant->items[i] && chance(binding->g, 50)
                               ? nested_pattern(binding, variant->items[i], depth - 1)
                               : variable_pattern(binding, variant->items[i]);
  return pattern;
}

static const Node *shaped_pattern(Binding *binding, const ValueType *type, size_t depth) {
  Generator *g = binding->g;
  Arena *arena = g->arena;
  if (type->kind == VALUE_INTEGER)
    return node_numbered(arena, NODE_L2_PATTERN_LITERAL, (int64_t)choose(g->choices, 4));
  if (type->kind == VALUE_STRING)
    return node_named(arena, NODE_L2_PATTERN_LITERAL, chance(g, 50) ? "m2" : "m1");
  if (type->kind == VALUE_CELL)
    return NODE_OF(
        arena, NODE_L2_PATTERN_RECORD,
        named(NODE_OF(arena, NODE_L2_FIELD, nested_pattern(binding, TYPE_OF(INTEGER), 0)), "held"));
  if (type->kind == VALUE_LIST && chance(g, 30))
    return NODE_OF(arena, NODE_L2_PATTERN_LIST, variable_pattern(binding, type->parameter));
  Variant variants[MAX_BRANCHES];
  const size_t count = variants_of(type, variants);
  return count == 0 ? variable_pattern(binding, type)
                    : variant_pattern(binding, &variants[choose(g->choices, count)], depth);
}

static const Node *nested_pattern(Binding *binding, const ValueType *type, size_t depth) {
  Generator *g = binding->g;
  const Node *pattern = NULL;
  if (chance(g, 35)) {
    Binding none = {.g = g};
    const Node *first = shaped_pattern(&none, type, depth);
    pattern = NODE_OF(g->arena, NODE_L2_PATTERN_OR, first, shaped_pattern(&none, type, depth));
  } else {
    pattern = shaped_pattern(binding, type, depth);
  }
  const char *alias = chance(g, 25) ? variable_pattern(binding, type)->name : NULL;
  return alias ? named(NODE_OF(g->arena, NODE_L2_PATTERN_AS, pattern), alias) : pattern;
}

Made l2_make_match(Generator *g, const Place *place, const Node *subject, const ValueType *type) {
  Variant variants[MAX_BRANCHES];
  const size_t total = variants_of(type, variants);
  const bool nests = total == 0 || (g->newer_syntax && chance(g, 70));
  const bool is_open = type->kind == VALUE_EXCEPTION;
  const size_t named_count = nests     ? 1
                             : is_open ? 1 + choose(g->choices, 2)
                                       : total - (total > 1 && chance(g, 25));
  const size_t count = named_count + (nests || named_count < total);
  const size_t start = is_open && !chance(g, 50) ? 0 : total > 0 ? choose(g->choices, total) : 0;

  Node *match = l2_counted(g, node_new(g->arena, NODE_L2_MATCH, 1 + count));
  match->children[0] = subject;
  Made first = {0};
  for (size_t i = 0; i < count; i++) {
    Place branch = l2_place(place, place->type, place->aim, share(g, place, count - i));
    Binding binding = {.g = g, .place = &branch};
    const Node *pattern = i == named_count ? l2_binder(g, NULL)
                          : nests          ? nested_pattern(&binding, type, 1)
                                  : variant_pattern(&binding, &variants[(start + i) % total], 0);
    const Made body = l2_make(g, branch);
    match->children[1 + i] = l2_branch(g, pattern, body.node);
    first = i == 0 ? body : first;
  }
  return as_made(match, first);
}
