// The small language to which the type checker elaborates Ltac2, and which the engines run.
// docs/ltac2.md has its rules. A Core is well typed, and never changes once it is built.
#pragma once

#include "semantics/syntax/node.h"

// ---- Constructors

typedef enum Shape { SHAPE_VARIANT, SHAPE_TUPLE, SHAPE_RECORD, SHAPE_ARRAY } Shape;

// What a constructed value is built with. Two are the same only if they are one pointer.
typedef struct Constructor {
  Shape shape;
  const char *name;
  const char *const *fields; // of a record
} Constructor;

// Those that C code builds or takes apart. All tuples, `()` too, share the first.
#define KNOWN_CONSTRUCTORS(X)                  \
  X(TUPLE, TUPLE, "")                          \
  X(ARRAY, ARRAY, "")                          \
  X(NIL, VARIANT, "[]")                        \
  X(CONS, VARIANT, "::")                       \
  X(TRUE, VARIANT, "true")                     \
  X(FALSE, VARIANT, "false")                   \
  X(NONE, VARIANT, "None")                     \
  X(SOME, VARIANT, "Some")                     \
  X(VAL, VARIANT, "Val")                       \
  X(ERR, VARIANT, "Err")                       \
  X(INTERNAL, VARIANT, "Internal")             \
  X(TACTIC_FAILURE, VARIANT, "Tactic_failure") \
  X(NOT_FOCUSSED, VARIANT, "Not_focussed")     \
  X(OUT_OF_BOUNDS, VARIANT, "Out_of_bounds")   \
  X(DIVISION_BY_ZERO, VARIANT, "Division_by_zero")

typedef enum KnownConstructor {
#define X(kind, shape, name) KNOWN_##kind,
  KNOWN_CONSTRUCTORS(X)
#undef X
      KNOWN_COUNT
} KnownConstructor;

extern const Constructor known_constructors[KNOWN_COUNT];

// ---- Patterns

typedef enum CorePatternKind {
  CORE_PATTERN_ANY,
  CORE_PATTERN_INTEGER, // number
  CORE_PATTERN_STRING,  // text
  CORE_PATTERN_DATA,    // constructor, with a part for each item of the value
  CORE_PATTERN_OR,      // parts, which all bind the same names
} CorePatternKind;

typedef struct TypeDefinition TypeDefinition;

typedef struct CorePattern CorePattern;
struct CorePattern {
  CorePatternKind kind;
  const char *name; // if not NULL, it is bound to the whole value; no name is bound twice
  int64_t number;
  const char *text;
  const Constructor *constructor;
  const TypeDefinition *variants; // for the type checker: the type of a constructor that has rivals
  size_t count;
  const CorePattern *parts[];
};

// ---- Primitives

// Each engine has its own rules for these: X(KIND, "name", operands).
#define CONTROLS(X)          \
  X(ZERO, "zero", 1)         \
  X(THROW, "throw", 1)       \
  X(PLUS, "plus", 2)         \
  X(CASE, "case", 1)         \
  X(ONCE, "once", 1)         \
  X(ENTER, "enter", 1)       \
  X(FOCUS, "focus", 3)       \
  X(DISPATCH, "dispatch", 1) \
  X(EXTEND, "extend", 3)     \
  X(PROGRESS, "progress", 1)

typedef enum Control {
#define X(kind, name, operands) CONTROL_##kind,
  CONTROLS(X)
#undef X
      CONTROL_COUNT
} Control;

// What a shared primitive asks of the focus.
typedef enum Needs {
  NEEDS_NOTHING,
  NEEDS_AT_MOST_ONE_GOAL,
  NEEDS_ONE_GOAL,
} Needs;

// A row of primitives.def. Engines need not tell one from another.
typedef struct Primitive {
  const char *name;
  Needs needs;
  int id;
} Primitive;

// ---- Expressions

// Under each kind, the fields that it uses, and its children in [ ]. A name that is NULL binds
// nothing. Names are compared with string_equal, and an inner one shadows an outer one.
typedef enum CoreKind {
  CORE_VARIABLE,    // name
  CORE_GLOBAL,      // name, global
  CORE_INTEGER,     // number
  CORE_STRING,      // name
  CORE_IDENTIFIER,  // name
  CORE_FUN,         // name? [body]
  CORE_APPLY,       // [function, argument...]
  CORE_LET,         // names, no two alike [value..., body]
  CORE_LET_REC,     // names, no two alike [FUN..., body]
  CORE_BUILD,       // constructor [item...]
  CORE_MATCH,       // patterns [subject, branch...]; some pattern fits every value
  CORE_PRIMITIVE,   // primitive, and what that reads of the other fields [operand...]
  CORE_CONTROL,     // control [operand...]
  CORE_LTAC1,       // syntax, names [an Ltac1 value for each name]
  CORE_LTAC1_VALUE, // the same; `syntax` is a FUN or a tactic, so rule VAL applies to it
} CoreKind;

typedef struct Core Core;

typedef struct Global {
  const Core *body; // closed; it evaluates to a value without any effect
} Global;

struct Core {
  CoreKind kind;
  Control control;
  const char *name;
  const char *const *names;
  int64_t number;
  const Node *syntax;
  const Node *written; // the expression that it comes from, if that has a place in the script
  union {
    const Global *global;
    const Constructor *constructor;
    const CorePattern *const *patterns;
    const Primitive *primitive;
  };
  size_t count;
  const Core *children[];
};

static inline const Core *core_last(const Core *core) {
  return core->children[core->count - 1];
}

// A copy that shares the children, for its maker to alter.
static inline Core *core_copy(Arena *arena, const Core *core) {
  return arena_copy(arena, core, sizeof *core + core->count * sizeof(const Core *));
}

// ---- For traces

// Lets an engine print its own run-time forms. `print`, if not NULL, is offered each expression
// first, and returns whether it has printed it.
typedef struct CoreHook {
  bool (*print)(Text *text, const Core *core, void *context);
  void *context;
} CoreHook;

// On one line, in the style of Ltac2. What lies more than `depth` levels down is elided.
void core_print(Text *text, const Core *core, size_t depth, CoreHook hook);
const char *control_name(Control control);
