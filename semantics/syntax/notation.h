// What the parser, the printer and a generator must agree on about `Tactic Notation`.
#pragma once

#include "semantics/syntax/node.h"

typedef enum SlotKind {
  SLOT_TACTIC,        // gives a DELAYED
  SLOT_TERM,          // a CONSTR with FLAG_IMPLICIT
  SLOT_WHOLE_TERM,    // the same, written without parentheses
  SLOT_UNTYPED,       // a UCONSTR with FLAG_IMPLICIT
  SLOT_IDENTIFIER,    // an IDENTIFIER
  SLOT_HYPOTHESIS,    // an IDENTIFIER with FLAG_HYPOTHESIS
  SLOT_INTRO_PATTERN, // an IDENTIFIER with FLAG_INTRO_PATTERN
  SLOT_REFERENCE,     // an IDENTIFIER with FLAG_REFERENCE
  SLOT_INTEGER,       // an INTEGER
  SLOT_COUNT,         // an INTEGER or a VARIABLE
  SLOT_STRING,        // a STRING
  SLOT_UNMODELLED,
} SlotKind;

typedef struct Slot {
  SlotKind kind;
  int level; // of a tactic
  bool is_list;
  bool may_be_empty;
} Slot;

// The meaning of the name of a SLOT, such as "tactic3" or "ne_hyp_list".
Slot slot_named(const char *name);

// The name of a NOTATION. It spells out the level and the PRODUCTION, so that a NOTATION_CALL can
// be printed without its definition: `0 "twice" tactic3`. Where that name is taken, add a prime
// and a number.
const char *notation_name(Arena *arena, const Node *production, int64_t level);

// The PRODUCTION in such a name, and its level.
const Node *notation_production(Arena *arena, const char *name);
int notation_level(const char *name);
