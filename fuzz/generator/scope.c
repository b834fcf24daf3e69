#include "fuzz/generator/scope.h"

#include "fuzz/generator/vocabulary.h"

const ValueType plain_types[VALUE_KIND_COUNT] = {
#define PLAIN(name) [VALUE_##name] = {.kind = VALUE_##name, .aim = AIM_PASS}
    PLAIN(TACTIC),  PLAIN(PROPOSITION), PLAIN(PROOF),     PLAIN(IDENTIFIER), PLAIN(INTEGER),
    PLAIN(NUMBER),  PLAIN(UNIT),        PLAIN(UNTYPED),   PLAIN(CONTEXT),    PLAIN(OPAQUE),
    PLAIN(BOOLEAN), PLAIN(STRING),      PLAIN(EXCEPTION), PLAIN(TREE),       PLAIN(CELL),
#undef PLAIN
};

const char *const variable_names[NAME_COUNT] = {"x", "y", "g", "h", "z", "k", "H",
                                                "C", "X", "Y", "Z", "c", "i", "j"};

static bool same_type(const ValueType *a, const ValueType *b) {
  return a->kind == b->kind && (!a->parameter || same_type(a->parameter, b->parameter)) &&
         (!a->result || same_type(a->result, b->result));
}

int arguments_to_reach(const ValueType *type, const ValueType *wanted) {
  int count = 0;
  for (; !same_type(type, wanted); type = type->result, count++)
    if (type->kind != VALUE_FUNCTION)
      return -1;
  return count;
}

Variable *scope_define(Arena *arena, const Variable *scope, const char *name,
                       const ValueType *type) {
  const unsigned kind = 1U << type->kind;
  return NEW(arena, Variable, .outer = scope, .name = name, .type = type, .marks = kind,
             .kinds = kind | scope_kinds(scope));
}

Variable *scope_bind(Arena *arena, const Variable *scope, Name name, const ValueType *type) {
  Variable *variable = scope_define(arena, scope, variable_names[name], type);
  variable->bit = 1U << name;
  variable->marks |= LOCAL;
  return variable;
}

const Variable *scope_hide(Arena *arena, const Variable *scope, unsigned marks) {
  return scope
             ? NEW(arena, Variable, .outer = scope, .hides = marks, .kinds = scope->kinds & ~marks)
             : NULL;
}

void scope_candidates(const Variable *scope, unsigned kinds, Candidates *found) {
  unsigned shadowed = 0;
  unsigned hidden = 0;
  size_t count = 0;
  for (; scope_may_have(scope, kinds) && count < MAX_CANDIDATES; scope = scope->outer) {
    const unsigned needs = scope->counter && scope->counter->name ? 1U << NAME_PREDECESSOR : 0;
    const unsigned obstacles = (scope->marks & hidden) | (shadowed & (scope->bit | needs));
    found->items[count] = scope;
    count += ((scope->marks & kinds) != 0) & (obstacles == 0);
    shadowed |= scope->bit;
    hidden |= scope->hides;
  }
  found->count = count;
}
