// Changes to a stream of choices that are changes to whole subprograms.
#pragma once

#include "fuzz/generator/generator.h"
#include "fuzz/supply.h"

// X(KIND, "name", weight)
#define MUTATIONS(X)                                                          \
  X(REDRAW, "redraw", 6) /* a new subprogram that fits its scope and goal */  \
  X(SPLICE, "splice", 4) /* one of the same kind from another program */      \
  X(COPY, "copy", 1)     /* one of the same kind from the same program */     \
  X(WRAP, "wrap", 3)     /* a new one, which has the old one inside */        \
  X(HOIST, "hoist", 1)   /* one of its own parts */                           \
  X(EMPTY, "empty", 1)   /* the simplest one */                               \
  X(TWEAK, "tweak", 3)   /* the same but for one decision, such as a level */ \
  X(FRESH, "fresh", 3)   /* a whole new program */

typedef enum Mutation {
#define X(kind, name, weight) MUTATION_##kind,
  MUTATIONS(X)
#undef X
      MUTATION_COUNT
} Mutation;

extern const char *const mutation_names[MUTATION_COUNT];

typedef struct Mutator {
  Arena *arena;   // for the streams that it returns
  Supply supply;  // which reads them
  size_t largest; // case_size, which splicing would otherwise raise without end
  Choices dice;
  Mutation last; // of the last call of `mutate`
} Mutator;

// Any bytes will do, and `donor` may be empty. Both return the generator's own record of a program.
Tape mutate_by(Mutator *mutator, Mutation mutation, Tape stream, Tape donor);

// One mutation or a few, to a different program that is not too large. Empty if it finds none.
Tape mutate(Mutator *mutator, Tape stream, Tape donor);

// Offers the stream with one subprogram after another emptied, the outer ones first.
typedef struct Trimming {
  Tape best;
  size_t start; // the subprogram on offer
  size_t end;
} Trimming;

// Start from `(Trimming){stream}`. Returns false when there is nothing more to offer.
bool trimming_advance(Trimming *trimming);
Tape trimming_offer(Arena *arena, const Trimming *trimming);
void trimming_accept(Arena *arena, Trimming *trimming);
