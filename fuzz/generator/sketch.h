// The generator's own rough idea of goals. It only aims programs, so it may be wrong; it shares
// nothing with the logic, so that a fault there cannot hide itself.
#pragma once

#include "semantics/syntax/node.h"

// A hypothesis.
typedef struct Fact Fact;
struct Fact {
  const char *name;
  const Node *type;
  const Fact *older;
  unsigned premise; // one bit for a premise of the statement, which surely exists; otherwise 0
  bool has_body;
};

typedef struct Sketch {
  const Fact *facts; // newest first
  const Node *conclusion;
} Sketch;

// Goals past this many are forgotten.
enum { MAX_SKETCHES = 6 };

typedef struct Sketches {
  const Sketch *items;
  size_t count;
} Sketches;

// An atomic tactic, as far as a sketch cares.
typedef struct Move {
  AtomicKind kind;     // NO_MOVE if there is none
  const Fact *fact;    // the hypothesis that it acts on, if that is known
  const Node *formula; // what it cuts, asserts or adds
  const char *name;    // the name that it introduces, if that is known
} Move;

#define NO_MOVE ATOMIC_KIND_COUNT

static inline bool is_infix(const Node *term, Operator symbol) {
  return (term->kind == NODE_INFIX) & (term->number == symbol);
}

static inline Sketches sketches_slice(Sketches goals, size_t start, size_t count) {
  return (Sketches){count > 0 ? goals.items + start : NULL, count};
}

Sketches sketches_join(Arena *arena, Sketches first, Sketches second);

// What a move makes of each goal; false if it fails on one.
bool sketches_after(Arena *arena, Sketches goals, const Move *move, Sketches *after);

// A move that solves the goal, and one that brings it nearer to that without solving it.
Move sketch_closing_move(const Sketch *goal);
Move sketch_advancing_move(const Sketch *goal);

// Whether those two moves lead to a proof.
bool sketch_is_provable(const Sketch *goal);

size_t sketch_fact_count(const Sketch *goal);
const Fact *sketch_fact(const Sketch *goal, size_t index);
