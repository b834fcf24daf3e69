// Lemma 1 for streams, as a test. The grammar of contexts and of potential redexes is given here
// again, as two predicates that say nothing of an order, and every split that they derive is
// counted.
#include "semantics/reduction/stream.h"

#define KIND(name) (1U << STREAM_##name)

enum {
  RESULTS = KIND(FAILURE) | KIND(SUCCESS),
  LEAVES = KIND(TASK) | KIND(RESUME),
  PLAIN_FRAMES =
      KIND(BIND) | KIND(IF) | KIND(ONCE) | KIND(EXACTLY) | KIND(PROBE) | KIND(UNMARK) | KIND(CASE),
  FRAMES = PLAIN_FRAMES | KIND(ELSE) | KIND(DEADLINE),
};

static bool is_in(unsigned kinds, const Stream *m) {
  return m && (kinds & (1U << m->kind)) != 0;
}

// E ::= [] | F[E] | E ⊕ K, unless E is itself a ⊕ | deadline n E, until the clock passes n
static bool is_context_frame(const Stream *m, size_t clock) {
  return is_in(PLAIN_FRAMES, m) || (is_in(KIND(ELSE), m) && !is_in(KIND(ELSE), m->inner)) ||
         (is_in(KIND(DEADLINE), m) && clock <= m->deadline);
}

// p ::= y ▷ k | K ↩ ⊥f | F[r] | (m ⊕ K) ⊕ K | deadline n m, once the clock has passed n
static bool is_potential_redex(const Stream *m, size_t clock) {
  return is_in(LEAVES, m) || (is_in(FRAMES, m) && is_in(RESULTS, m->inner)) ||
         (is_in(KIND(ELSE), m) && is_in(KIND(ELSE), m->inner)) ||
         (is_in(KIND(DEADLINE), m) && clock > m->deadline);
}

bool stream_splits_only_at(const Stream *term, size_t clock, const Stream *redex) {
  size_t splits = 0;
  bool is_among_them = false;
  for (const Stream *m = term; m; m = is_context_frame(m, clock) ? m->inner : NULL) {
    if (is_potential_redex(m, clock)) {
      splits++;
      is_among_them |= m == redex;
    }
  }
  return splits == 1 && is_among_them;
}
