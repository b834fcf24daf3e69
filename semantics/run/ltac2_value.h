// The values of Ltac2. The engines share the first-order ones, and put their own forms among them.
#pragma once

#include "semantics/logic/datum.h"
#include "semantics/syntax/ltac2/core.h"

typedef struct Run Run;

typedef enum Ltac2Kind {
  LTAC2_INTEGER, // `integer`
  LTAC2_STRING,  // `string`, whose bytes can be changed
  LTAC2_DATA,    // `data`, whose items can be changed
  LTAC2_DATUM,   // `datum`: an Ltac1.t that is first-order
  // Only the shared primitives look into these.
  LTAC2_CHARACTER,
  LTAC2_IDENTIFIER,
  LTAC2_MESSAGE,
  LTAC2_TERM,
  LTAC2_CONTEXT,
  LTAC2_PATTERN,
  LTAC2_MATCHER,
  LTAC2_ERROR,
  // Only the engine looks into these, through `own`.
  LTAC2_FUNCTION, // a closure, or a continuation from `case`
  LTAC2_TACTIC,   // an Ltac1.t that is a tactic or a function of Ltac1
} Ltac2Kind;

// The marks of backtracking Ltac.
typedef enum Ltac2Mark { LTAC2_UNMARKED, LTAC2_MARK_COUNT, LTAC2_MARK_MANY } Ltac2Mark;

// A failure of Ltac1, as `Internal` carries it through Ltac2.
typedef struct Ltac2Error {
  int64_t level;
  Ltac2Mark mark;
} Ltac2Error;

typedef struct Ltac2Search Ltac2Search;

typedef struct Ltac2Value Ltac2Value;
struct Ltac2Value {
  Ltac2Kind kind;
  union {
    int64_t integer;
    struct {
      char *bytes;
      size_t length;
    } string; // STRING, MESSAGE
    struct {
      const Constructor *constructor;
      const Ltac2Value **items;
      size_t count;
    } data;
    const Datum *datum;
    const char *identifier;
    const Term *term; // TERM, CONTEXT
    const Core *pattern;
    const Ltac2Search *search;
    Ltac2Error error;
    const void *own;
  };
};

typedef LIST(const Ltac2Value *) Ltac2Values;

extern const Ltac2Value ltac2_unit;
extern const Ltac2Value ltac2_not_focussed;

// The value of a CORE_INTEGER, a CORE_STRING or a CORE_IDENTIFIER. Each string is a new one.
const Ltac2Value *ltac2_literal(Run *run, const Core *literal);

// It copies `items`, for a later assignment must not reach a list that backtracking uses again.
const Ltac2Value *ltac2_build(Run *run, const Constructor *constructor,
                              const Ltac2Value *const *items, size_t count);

// LTAC2_OF(run, KNOWN_VAL, LTAC2_OF(run, KNOWN_TUPLE, result, continuation))
#define LTAC2_OF(run, known, ...)                                                     \
  ltac2_build((run), &known_constructors[known], (const Ltac2Value *[]){__VA_ARGS__}, \
              sizeof((const Ltac2Value *[]){__VA_ARGS__}) / sizeof(const Ltac2Value *))

// The elements of a list.
Ltac2Values ltac2_elements(Run *run, const Ltac2Value *list);

// Whether a string holds exactly this text.
bool ltac2_string_is(const Ltac2Value *string, const char *text);

// The exception `Internal` that carries this failure.
const Ltac2Value *ltac2_internal(Run *run, int64_t level, Ltac2Mark mark);

// The failure that an exception carries, or NULL if it is not `Internal`.
const Ltac2Error *ltac2_error_of(const Ltac2Value *exception);

// What run_failure is told of an exception: "Oops 2", or NULL for `Internal _` and
// `Tactic_failure None`.
const char *ltac2_exception_string(Run *run, const Ltac2Value *exception);

// As Coq prints it, with what lies more than `depth` levels down elided.
void ltac2_print_value(Run *run, Text *text, const Ltac2Value *value, size_t depth);
