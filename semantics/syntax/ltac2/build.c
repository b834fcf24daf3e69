// Building the core.
#include "semantics/syntax/ltac2/checker.h"

// A longer list is built as an array first, so that its length is not the depth of its core.
enum { LONGEST_NESTED_LIST = 32 };

Core *core_with(Checker *c, CoreKind kind, const Core *const *children, size_t count) {
  Core *core = arena_take(c->arena, sizeof *core + count * sizeof(const Core *));
  *core = (Core){.kind = kind, .count = count};
  for (size_t i = 0; i < count; i++)
    core->children[i] = children[i];
  return core;
}

const Core *core_leaf(Checker *c, CoreKind kind, const char *name) {
  return NEW(c->arena, Core, .kind = kind, .name = name);
}

const Core *core_global(Checker *c, const Meaning *meaning) {
  return NEW(c->arena, Core, .kind = CORE_GLOBAL, .name = meaning->name, .global = meaning->global);
}

const Core *core_prelude(Checker *c, const char *module, const char *name) {
  return core_global(c, prelude_meaning(c, SPACE_VALUE, module, name));
}

const Core *core_fun(Checker *c, const char *name, const Core *body) {
  Core *fun = CORE_OF(c, CORE_FUN, body);
  fun->name = name;
  return fun;
}

const Core *core_let(Checker *c, const char *name, const Core *value, const Core *body) {
  Core *let = CORE_OF(c, CORE_LET, value, body);
  let->names = arena_copy(c->arena, &name, sizeof name);
  return let;
}

const Core *core_build(Checker *c, const Constructor *constructor, Cores items) {
  Core *data = core_with(c, CORE_BUILD, items.items, items.count);
  data->constructor = constructor;
  return data;
}

// An item that is NULL is absent.
const Core *core_known(Checker *c, KnownConstructor known, const Core *first, const Core *second) {
  const Core *items[] = {first, second};
  return core_build(c, &known_constructors[known], (Cores){items, second ? 2 : first ? 1 : 0, 0});
}

const Core *core_list(Checker *c, Cores items) {
  if (items.count > LONGEST_NESTED_LIST) {
    const Core *array = core_build(c, &known_constructors[KNOWN_ARRAY], items);
    Core *list = core_primitive(c, PRIMITIVE_ARRAY_TO_LIST, (Cores){&array, 1, 0});
    list->name = "Array.to_list";
    return list;
  }
  const Core *list = core_known(c, KNOWN_NIL, NULL, NULL);
  for (size_t i = items.count; i-- > 0;)
    list = core_known(c, KNOWN_CONS, items.items[i], list);
  return list;
}

CorePattern *pattern_new(Checker *c, CorePatternKind kind, size_t count) {
  CorePattern *pattern = arena_take(c->arena, sizeof *pattern + count * sizeof pattern);
  *pattern = (CorePattern){.kind = kind, .count = count};
  return pattern;
}

const Core *core_if(Checker *c, const Core *test, const Core *yes, const Core *no) {
  static const CorePattern is_true = {CORE_PATTERN_DATA,
                                      .constructor = &known_constructors[KNOWN_TRUE]};
  static const CorePattern is_false = {CORE_PATTERN_DATA,
                                       .constructor = &known_constructors[KNOWN_FALSE]};
  static const CorePattern *const patterns[] = {&is_true, &is_false};
  Core *match = CORE_OF(c, CORE_MATCH, test, yes, no);
  match->patterns = patterns;
  return match;
}

const Core *core_match_one(Checker *c, const Core *subject, const CorePattern *pattern,
                           const Core *body) {
  Core *match = CORE_OF(c, CORE_MATCH, subject, body);
  match->patterns = arena_copy(c->arena, &pattern, sizeof pattern);
  return match;
}

Core *core_primitive(Checker *c, PrimitiveId id, Cores operands) {
  Core *call = core_with(c, CORE_PRIMITIVE, operands.items, operands.count);
  call->primitive = &primitives[id];
  return call;
}

const Core *core_call(Checker *c, const Meaning *external, const Core *const *operands) {
  Core *call = core_with(c, external->primitive->kind, operands, external->operands);
  call->name = external->name;
  call->control = external->primitive->control;
  call->primitive = external->primitive->primitive;
  return call;
}
