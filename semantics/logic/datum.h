// First-order Ltac values, which the logic makes and reads, and how it asks an engine for them.
#pragma once

#include "semantics/logic/logic.h"

typedef enum DatumKind {
  DATUM_UNIT,
  DATUM_INTEGER,
  DATUM_STRING,
  DATUM_IDENTIFIER,
  DATUM_NAME,      // a plain name: an identifier that `fresh` does not avoid
  DATUM_REFERENCE, // a notation's `reference`, which can be printed and unfolded but is no term
  DATUM_TERM,
  DATUM_OPEN_TERM, // matched under binders, whose variables it may mention
  DATUM_UNTYPED,   // uconstr:
  DATUM_CONTEXT,
  DATUM_LIST,
  // Stand-ins for an engine's own values, of which the logic needs to know only this much.
  DATUM_TACTIC,
  DATUM_FUNCTION,
} DatumKind;

typedef struct UntypedTerm UntypedTerm;

typedef struct Datum Datum;
struct Datum {
  DatumKind kind;
  union {
    int64_t integer;
    const char *text; // STRING, IDENTIFIER, NAME
    const Term *term; // REFERENCE, TERM, OPEN_TERM, CONTEXT
    const UntypedTerm *untyped;
    struct {
      const Datum *const *items;
      size_t count;
    } list;
  };
};

static inline bool datum_is_name(const Datum *datum) {
  return datum->kind == DATUM_IDENTIFIER || datum->kind == DATUM_NAME;
}

// Whether Coq needs a goal to print it in a message.
static inline bool datum_needs_goal(const Datum *datum) {
  if (datum->kind == DATUM_LIST) // whose items are all of one sort
    return datum->list.count > 0 && datum_needs_goal(datum->list.items[0]);
  return datum->kind == DATUM_IDENTIFIER || (datum->kind >= DATUM_TERM && datum->kind < DATUM_LIST);
}

extern const Datum datum_tactic;
extern const Datum datum_function;

// An engine's view of the Ltac variables at one leaf. The logic keeps no Scope after a call
// returns.
typedef struct Scope {
  const void *bindings;
  // The value of the innermost variable of this name, or NULL.
  const Datum *(*find)(const void *bindings, const char *name);
  // Whether the engine's rules make this FRESH node avoid this identifier.
  bool (*reserves)(const void *bindings, const Node *fresh, const char *identifier);
} Scope;

static inline const Datum *scope_find(const Scope *scope, const char *name) {
  return scope->find(scope->bindings, name);
}

// Whether a REFERENCE is the name of a hypothesis that its own sentence or definition introduces.
bool datum_is_plain_name(const Logic *logic, const Node *reference);

// Whether the leaf has one value, whatever the goals are.
static inline bool datum_is_literal(const Logic *logic, const Node *leaf) {
  return leaf->kind == NODE_INTEGER || leaf->kind == NODE_UNIT || leaf->kind == NODE_STRING ||
         node_has(leaf, FLAG_LITERAL) ||
         (leaf->kind == NODE_REFERENCE && datum_is_plain_name(logic, leaf));
}

// The value of a data leaf, or NULL where Coq raises an error. `goal` is NULL outside any goal.
const Datum *datum_evaluate(Logic *logic, const Node *leaf, const Scope *scope, const Goal *goal);

// The term that a datum stands for, as the subject of a `match`, or NULL if it stands for none.
const Term *datum_as_term(const Datum *datum, const Goal *goal);

uint64_t datum_hash(const Datum *datum);

// As `idtac` prints it in `goal` (or NULL).
void datum_print(Logic *logic, Text *text, const Datum *datum, const Goal *goal);

// The value of one token of a message, or NULL where Coq raises an error.
const Datum *datum_of_token(Logic *logic, const Node *token, const Scope *scope);
