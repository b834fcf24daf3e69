#include "semantics/run/ltac2_value.h"

#include "semantics/run/ltac2_primitive.h"

const Ltac2Value ltac2_unit = {LTAC2_DATA, .data = {&known_constructors[KNOWN_TUPLE], NULL, 0}};
const Ltac2Value ltac2_not_focussed = {LTAC2_DATA,
                                       .data = {&known_constructors[KNOWN_NOT_FOCUSSED], NULL, 0}};

const Ltac2Value *ltac2_text(Run *run, Ltac2Kind kind, const char *bytes, size_t length) {
  ltac2_check_size(run, length);
  char *copy = memcpy(arena_take(run->arena, length + 1), bytes, length);
  copy[length] = '\0';
  return NEW(run->arena, Ltac2Value, kind, .string = {copy, length});
}

const Ltac2Value *ltac2_literal(Run *run, const Core *literal) {
  if (literal->kind == CORE_INTEGER)
    return NEW(run->arena, Ltac2Value, LTAC2_INTEGER, .integer = literal->number);
  if (literal->kind == CORE_IDENTIFIER)
    return ltac2_identifier(run, literal->name);
  return ltac2_text(run, LTAC2_STRING, literal->name, strlen(literal->name));
}

const Ltac2Value *ltac2_build(Run *run, const Constructor *constructor,
                              const Ltac2Value *const *items, size_t count) {
  return NEW(run->arena, Ltac2Value, LTAC2_DATA,
             .data = {constructor, arena_copy(run->arena, items, count * sizeof *items), count});
}

const Ltac2Value *ltac2_list(Run *run, const Ltac2Value *const *items, size_t count) {
  const Ltac2Value *list = ltac2_constant(run, KNOWN_NIL);
  for (size_t i = count; i-- > 0;)
    list = LTAC2_OF(run, KNOWN_CONS, items[i], list);
  return list;
}

Ltac2Values ltac2_elements(Run *run, const Ltac2Value *list) {
  Ltac2Values elements = {0};
  for (; ltac2_is(list, KNOWN_CONS); list = list->data.items[1])
    LIST_PUSH(run->arena, &elements, list->data.items[0]);
  return elements;
}

bool ltac2_string_is(const Ltac2Value *string, const char *text) {
  return string->string.length == strlen(text) &&
         memcmp(string->string.bytes, text, string->string.length) == 0;
}

// ---- Exceptions

const Ltac2Value *ltac2_internal(Run *run, int64_t level, Ltac2Mark mark) {
  return LTAC2_OF(run, KNOWN_INTERNAL,
                  NEW(run->arena, Ltac2Value, LTAC2_ERROR, .error = {level, mark}));
}

const Ltac2Error *ltac2_error_of(const Ltac2Value *exception) {
  return ltac2_is(exception, KNOWN_INTERNAL) ? &exception->data.items[0]->error : NULL;
}
