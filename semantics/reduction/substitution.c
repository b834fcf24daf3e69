#include "semantics/reduction/substitution.h"

const Substitution *substitute(Arena *arena, const Substitution *rest, const char *name,
                               Value value) {
  if (!name)
    return rest;
  Substitution *binding = arena_take(arena, sizeof *binding);
  binding->name = name;
  binding->value = value;
  binding->rest = rest;
  return binding;
}

const Substitution *substitute_match(Arena *arena, const Substitution *rest, const Match *match) {
  Substitution *bindings = NEW_ARRAY(arena, Substitution, match->count);
  for (size_t i = 0; i < match->count; i++) {
    const MatchBinding *found = &match->bindings[i];
    if (!found->name)
      continue;
    bindings[i] = (Substitution){found->name, {.kind = VALUE_DATUM, .datum = found->value}, rest};
    rest = &bindings[i];
  }
  return rest;
}

Expr substitute_parameters(Arena *arena, const Value *function, Values values, Order order) {
  Expr fun = function->expr;
  for (size_t taken = 0; taken < values.count; taken++) {
    const size_t i = operand_at(order, values.count, taken);
    const Node *parameter = fun.node->children[function->index + i];
    fun.pending = substitute(arena, fun.pending, parameter->name, values.items[i]);
  }
  return fun;
}

static Expr substitute_recursive(Arena *arena, Expr let, const Node *inside) {
  const Substitution *pending = let.pending;
  for (uint32_t i = 0; i + 1 < let.node->count; i++) {
    const Value itself = {.kind = VALUE_RECURSIVE, .index = i, .datum = &datum_tactic, .expr = let};
    pending = substitute(arena, pending, let.node->children[i]->name, itself);
  }
  return (Expr){inside, pending};
}

Expr recursive_body(Arena *arena, Expr let) {
  return substitute_recursive(arena, let, node_last(let.node));
}

Expr recursive_unfolding(Arena *arena, const Value *recursive) {
  const Node *binding = recursive->expr.node->children[recursive->index];
  return substitute_recursive(arena, recursive->expr, binding->children[0]);
}

Expr notation_body(Arena *arena, const Node *notation, Expr call, const Value *arguments) {
  const Substitution *pending =
      NEW(arena, Substitution, .value = datum_value(&datum_tactic), .rest = call.pending);
  for (size_t i = call.node->count; i > 0; i--)
    pending = substitute(arena, pending, notation->children[i]->name, arguments[i - 1]);
  return (Expr){node_last(notation), pending};
}

const Value *substitution_find(const Substitution *substitution, const char *name) {
  for (const Substitution *s = substitution; s && s->name; s = s->rest)
    if (string_equal(s->name, name))
      return &s->value;
  return NULL;
}

// ---- What the logic sees

static const Datum *find_datum(const void *bindings, const char *name) {
  const Sight *sight = bindings;
  const Value *value = substitution_find(sight->pending, name);
  return value ? value->datum : NULL;
}

static bool is_shadowed(const Substitution *whole, const Substitution *part) {
  for (const Substitution *s = whole; s != part; s = s->rest)
    if (string_equal(s->name, part->name))
      return true;
  return false;
}

static bool is_operand(const Node *fresh, const char *variable) {
  for (size_t i = 0; i < fresh->count; i++)
    if (fresh->children[i]->kind == NODE_NAME && string_equal(fresh->children[i]->name, variable))
      return true;
  return false;
}

static bool puts_identifier(const Sight *sight, const Substitution *whole, const Substitution *part,
                            const char *identifier) {
  const Datum *datum = part->value.datum;
  return datum->kind == DATUM_IDENTIFIER && string_equal(datum->text, identifier) &&
         !(sight->hides_shadowed && is_shadowed(whole, part));
}

static bool reserves(const void *bindings, const Node *fresh, const char *identifier) {
  const Sight *sight = bindings;
  for (const Substitution *s = sight->pending; s; s = s->rest)
    if (puts_identifier(sight, sight->pending, s, identifier) && !is_operand(fresh, s->name))
      return true;
  for (const Substitution *s = sight->caller; s; s = s->rest)
    if (puts_identifier(sight, sight->caller, s, identifier))
      return true;
  return false;
}

Scope scope_of(const Sight *sight) {
  return (Scope){.bindings = sight, .find = find_datum, .reserves = reserves};
}

Expr do_with_count(Arena *arena, Expr loop, int64_t count) {
  const Node *number = node_numbered(arena, NODE_INTEGER, count);
  return (Expr){NODE_OF(arena, NODE_DO, number, node_last(loop.node)), loop.pending};
}
