// The primitives on integers, strings, arrays and messages.
#include "semantics/base/limits.h"
#include "semantics/base/utf8.h"
#include "semantics/run/ltac2_primitive.h"
#include "semantics/syntax/lexer.h"

#include <limits.h>

void ltac2_check_size(Run *run, size_t size) {
  if (size > LIMIT_LTAC2_ITEMS)
    ltac2_unsupported(run, "a string, a message or an array is past the limit on length");
}

bool ltac2_is_printable(const Ltac2Value *string) {
  const size_t length = string->string.length;
  for (size_t i = 0, step = 0; i < length; i += step) {
    uint32_t character = (unsigned char)string->string.bytes[i];
    step = character < 0x80 ? 1 : utf8_decode(string->string.bytes + i, length - i, &character);
    if (step == 0 || character == 0)
      return false;
  }
  return true;
}

static Ltac2Answer throws(Run *run, KnownConstructor exception) {
  return (Ltac2Answer){.verdict = LTAC2_THROWS, .value = ltac2_constant(run, exception)};
}

// ---- Integers, which have 63 bits and wrap around, as in OCaml

enum { INTEGER_BITS = 63 };

static const uint64_t sign_bit = UINT64_C(1) << (INTEGER_BITS - 1);

static Ltac2Answer integer(Run *run, uint64_t bits) {
  const int64_t value = (int64_t)(bits & (sign_bit - 1)) - (int64_t)(bits & sign_bit);
  return ltac2_returns(NEW(run->arena, Ltac2Value, LTAC2_INTEGER, .integer = value));
}

static Ltac2Answer shifted(const Ltac2Call *call, int64_t a, int64_t count) {
  if (count < 0 || count > INTEGER_BITS)
    ltac2_unsupported(call->run, "a shift by fewer than 0 or more than 63 bits");
  const uint64_t bits = (uint64_t)a;
  if (call->id == PRIMITIVE_INT_SHIFT_LEFT)
    return integer(call->run, bits << count);
  if (call->id == PRIMITIVE_INT_SHIFT_RIGHT)
    return integer(call->run, (bits & (2 * sign_bit - 1)) >> count);
  return integer(call->run, a < 0 ? ~(~bits >> count) : bits >> count);
}

static Ltac2Answer arithmetic(const Ltac2Call *call) {
  Run *run = call->run;
  const int64_t a = call->operands[0]->integer;
  const int64_t b = call->operands[1]->integer;
  switch (call->id) {
  case PRIMITIVE_INT_COMPARE:
    return integer(run, (uint64_t)((a > b) - (a < b)));
  case PRIMITIVE_INT_EQUAL:
    return ltac2_returns(ltac2_bool(run, a == b));
  case PRIMITIVE_INT_LESS:
    return ltac2_returns(ltac2_bool(run, a < b));
  case PRIMITIVE_INT_AT_MOST:
    return ltac2_returns(ltac2_bool(run, a <= b));
  case PRIMITIVE_INT_ADD:
    return integer(run, (uint64_t)a + (uint64_t)b);
  case PRIMITIVE_INT_SUBTRACT:
    return integer(run, (uint64_t)a - (uint64_t)b);
  case PRIMITIVE_INT_MULTIPLY:
    return integer(run, (uint64_t)a * (uint64_t)b);
  case PRIMITIVE_INT_DIVIDE:
    return b == 0 ? throws(run, KNOWN_DIVISION_BY_ZERO) : integer(run, (uint64_t)(a / b));
  case PRIMITIVE_INT_REMAINDER:
    return b == 0 ? throws(run, KNOWN_DIVISION_BY_ZERO) : integer(run, (uint64_t)(a % b));
  case PRIMITIVE_INT_AND:
    return integer(run, (uint64_t)a & (uint64_t)b);
  case PRIMITIVE_INT_OR:
    return integer(run, (uint64_t)a | (uint64_t)b);
  case PRIMITIVE_INT_XOR:
    return integer(run, (uint64_t)a ^ (uint64_t)b);
  default:
    return shifted(call, a, b);
  }
}

// ---- Strings and arrays

static Ltac2Answer character(Run *run, int64_t code) {
  if (code < 0 || code > UCHAR_MAX)
    ltac2_unsupported(run, "a character whose code is not between 0 and 255");
  return ltac2_returns(NEW(run->arena, Ltac2Value, LTAC2_CHARACTER, .integer = code));
}

static bool is_index(const Ltac2Value *index, size_t length) {
  return index->integer >= 0 && (uint64_t)index->integer < length;
}

static Ltac2Answer filled(const Ltac2Call *call) {
  Run *run = call->run;
  if (call->operands[0]->integer < 0)
    return throws(run, KNOWN_OUT_OF_BOUNDS);
  const size_t count = (size_t)call->operands[0]->integer;
  ltac2_check_size(run, count);
  if (call->id == PRIMITIVE_STRING_MAKE) {
    char *bytes = memset(arena_take(run->arena, count + 1), (int)call->operands[1]->integer, count);
    bytes[count] = '\0';
    return ltac2_returns(NEW(run->arena, Ltac2Value, LTAC2_STRING, .string = {bytes, count}));
  }
  const Ltac2Value **items = NEW_ARRAY(run->arena, const Ltac2Value *, count);
  for (size_t i = 0; i < count; i++)
    items[i] = call->operands[1];
  return ltac2_returns(NEW(run->arena, Ltac2Value, LTAC2_DATA,
                           .data = {&known_constructors[KNOWN_ARRAY], items, count}));
}

static Ltac2Answer string_access(const Ltac2Call *call) {
  const Ltac2Value *string = call->operands[0];
  if (!is_index(call->operands[1], string->string.length))
    return throws(call->run, KNOWN_OUT_OF_BOUNDS);
  unsigned char *byte = (unsigned char *)string->string.bytes + call->operands[1]->integer;
  if (call->id == PRIMITIVE_STRING_GET)
    return character(call->run, *byte);
  *byte = (unsigned char)call->operands[2]->integer;
  return ltac2_returns(&ltac2_unit);
}

// Reads the item, or, with a `value`, replaces it.
static Ltac2Answer item_access(const Ltac2Value *data, int64_t index, const Ltac2Value *value) {
  if (!value)
    return ltac2_returns(data->data.items[index]);
  data->data.items[index] = value;
  return ltac2_returns(&ltac2_unit);
}

static Ltac2Answer array_access(const Ltac2Call *call) {
  if (!is_index(call->operands[1], call->operands[0]->data.count))
    return throws(call->run, KNOWN_OUT_OF_BOUNDS);
  return item_access(call->operands[0], call->operands[1]->integer,
                     call->id == PRIMITIVE_ARRAY_SET ? call->operands[2] : NULL);
}

// ---- Identifiers and messages

static const Ltac2Value *identifier_of(Run *run, const Ltac2Value *string) {
  if (!ltac2_is_printable(string) || !is_identifier_spelling(string->string.bytes))
    return NULL;
  return ltac2_identifier(run, string_copy(run->arena, string->string.bytes));
}

static const Ltac2Value *concatenation(Run *run, const Ltac2Value *a, const Ltac2Value *b) {
  const size_t length = a->string.length + b->string.length;
  ltac2_check_size(run, length);
  char *bytes = arena_take(run->arena, length + 1);
  memcpy(bytes, a->string.bytes, a->string.length);
  memcpy(bytes + a->string.length, b->string.bytes, b->string.length + 1);
  return NEW(run->arena, Ltac2Value, LTAC2_MESSAGE, .string = {bytes, length});
}

static const Ltac2Value *message_of(Run *run, const Ltac2Value *value) {
  Text text = {.arena = run->arena};
  if (!ltac2_show(run, &text, value))
    ltac2_unsupported(run, "the text of one of Coq's own errors, or of a very large value");
  return ltac2_text(run, LTAC2_MESSAGE, text_string(&text), text.length);
}

Ltac2Answer ltac2_compute(const Ltac2Call *call) {
  Run *run = call->run;
  const Ltac2Value *first = call->operands[0];
  switch (call->id) {
  case PRIMITIVE_CHAR_OF_INT:
    return character(run, first->integer);
  case PRIMITIVE_CHAR_TO_INT:
    return integer(run, (uint64_t)first->integer);
  case PRIMITIVE_STRING_MAKE:
  case PRIMITIVE_ARRAY_MAKE:
    return filled(call);
  case PRIMITIVE_STRING_LENGTH:
    return integer(run, first->string.length);
  case PRIMITIVE_STRING_GET:
  case PRIMITIVE_STRING_SET:
    return string_access(call);
  case PRIMITIVE_IDENT_EQUAL:
    return ltac2_returns(
        ltac2_bool(run, string_equal(first->identifier, call->operands[1]->identifier)));
  case PRIMITIVE_IDENT_OF_STRING:
    return ltac2_returns(ltac2_option(run, identifier_of(run, first)));
  case PRIMITIVE_IDENT_TO_STRING:
    return ltac2_returns(
        ltac2_text(run, LTAC2_STRING, first->identifier, strlen(first->identifier)));
  case PRIMITIVE_ARRAY_LENGTH:
    return integer(run, first->data.count);
  case PRIMITIVE_ARRAY_GET:
  case PRIMITIVE_ARRAY_SET:
    return array_access(call);
  case PRIMITIVE_ARRAY_OF_LIST: {
    const Ltac2Values all = ltac2_elements(run, first);
    return ltac2_returns(ltac2_build(run, &known_constructors[KNOWN_ARRAY], all.items, all.count));
  }
  case PRIMITIVE_ARRAY_TO_LIST:
    return ltac2_returns(ltac2_list(run, first->data.items, first->data.count));
  case PRIMITIVE_FIELD_GET:
    return item_access(first, call->core->number, NULL);
  case PRIMITIVE_FIELD_SET:
    return item_access(first, call->core->number, call->operands[1]);
  case PRIMITIVE_MESSAGE_CONCAT:
    return ltac2_returns(concatenation(run, first, call->operands[1]));
  case PRIMITIVE_MESSAGE_OF_STRING:
    return ltac2_returns(ltac2_text(run, LTAC2_MESSAGE, first->string.bytes, first->string.length));
  case PRIMITIVE_MESSAGE_OF_VALUE:
    return ltac2_returns(message_of(run, first));
  default:
    return arithmetic(call);
  }
}
