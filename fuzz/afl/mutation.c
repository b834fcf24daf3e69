#include "fuzz/afl/mutation.h"

enum {
  ATTEMPTS = 16,
  ANOTHER_MUTATION_PERCENT = 30,
  SHORTEST_TRIM = 16, // bytes; each offer costs a run
};

const char *const mutation_names[MUTATION_COUNT] = {
#define X(kind, name, weight) name,
    MUTATIONS(X)
#undef X
};

static const size_t weights[MUTATION_COUNT] = {
#define X(kind, name, weight) weight,
    MUTATIONS(X)
#undef X
};

// A stream as the generator has read it.
typedef struct Program {
  ChoiceLog log;
  Case made;
} Program;

static Program generate(const Mutator *mutator, Choices choices) {
  Program program = {.log = {.arena = mutator->arena}};
  choices_record(&choices, &program.log);
  program.made = supply_read(mutator->arena, &mutator->supply, &choices, 0, &(Variation){0});
  return program;
}

static Program program_of(const Mutator *mutator, Tape stream) {
  return generate(mutator, choices_from_bytes(stream.bytes, stream.length));
}

static Tape whole(const Program *program) {
  return (Tape){program->log.bytes.items, program->log.bytes.count};
}

static Tape part(const Program *program, const Span *span) {
  return (Tape){program->log.bytes.items + span->start, span->end - span->start};
}

static Tape replaced(Arena *arena, Tape stream, size_t start, size_t end, Tape inner) {
  const size_t length = stream.length - (end - start) + inner.length;
  uint8_t *bytes = arena_take(arena, length);
  memcpy(bytes, stream.bytes, start);
  if (inner.length > 0)
    memcpy(bytes + start, inner.bytes, inner.length);
  memcpy(bytes + start + inner.length, stream.bytes + end, stream.length - end);
  return (Tape){bytes, length};
}

// ---- Mutating

static size_t roll(Mutator *mutator, size_t bound) {
  return choices_roll(&mutator->dice, bound);
}

// Any span of the kind of `like`, or with `inside` one that it encloses. NULL if there is none.
static const Span *pick_like(Mutator *mutator, const Program *program, const Span *like,
                             bool inside) {
  const Span *picked = NULL;
  size_t seen = 0;
  for (size_t i = 0; i < program->log.spans.count; i++) {
    const Span *span = &program->log.spans.items[i];
    const bool fits = span->kind == like->kind &&
                      (!inside || (span->start > like->start && span->end < like->end));
    if (fits && roll(mutator, ++seen) == 0)
      picked = span;
  }
  return picked;
}

static Program replace(const Mutator *mutator, const Program *program, const Span *span,
                       Tape inner) {
  return program_of(mutator,
                    replaced(mutator->arena, whole(program), span->start, span->end, inner));
}

static Program redraw(Mutator *mutator, const Program *program, size_t index) {
  const Tape stream = whole(program);
  return generate(mutator, choices_redrawing(stream.bytes, stream.length, index,
                                             choices_noise(&mutator->dice)));
}

static Program graft(Mutator *mutator, const Program *program, const Span *span,
                     const Program *donor, bool inside) {
  const Span *scion = pick_like(mutator, donor, span, inside);
  return scion ? replace(mutator, program, span, part(donor, scion)) : *program;
}

static Program wrap(Mutator *mutator, const Program *program, size_t index) {
  const Program outer = redraw(mutator, program, index);
  const Span *hole = index < outer.log.spans.count
                         ? pick_like(mutator, &outer, &outer.log.spans.items[index], true)
                         : NULL;
  return hole ? replace(mutator, &outer, hole, part(program, &program->log.spans.items[index]))
              : outer;
}

static Program tweak(Mutator *mutator, const Program *program, const Span *span) {
  const Tape stream = whole(program);
  const size_t at = span->start + roll(mutator, span->end - span->start);
  if (stream.bytes[at] >= CHOICE_LIMIT)
    return *program;
  const uint8_t choice = (uint8_t)roll(mutator, CHOICE_LIMIT);
  return program_of(mutator, replaced(mutator->arena, stream, at, at + 1, (Tape){&choice, 1}));
}

static Program apply(Mutator *mutator, Mutation mutation, const Program *program, Tape donor) {
  if (mutation == MUTATION_FRESH || program->log.spans.count == 0)
    return generate(
        mutator, choices_from_seed(choices_noise(&mutator->dice), choices_noise(&mutator->dice)));
  const size_t index = roll(mutator, program->log.spans.count);
  const Span *span = &program->log.spans.items[index];
  switch (mutation) {
  case MUTATION_SPLICE: {
    const Program other = program_of(mutator, donor);
    return graft(mutator, program, span, &other, false);
  }
  case MUTATION_COPY:
    return graft(mutator, program, span, program, false);
  case MUTATION_HOIST:
    return graft(mutator, program, span, program, true);
  case MUTATION_WRAP:
    return wrap(mutator, program, index);
  case MUTATION_EMPTY:
    return replace(mutator, program, span, (Tape){0});
  case MUTATION_TWEAK:
    return tweak(mutator, program, span);
  default:
    return redraw(mutator, program, index);
  }
}

Tape mutate_by(Mutator *mutator, Mutation mutation, Tape stream, Tape donor) {
  const Program before = program_of(mutator, stream);
  const Program after = apply(mutator, mutation, &before, donor);
  return whole(&after);
}

static Mutation pick_mutation(Mutator *mutator) {
  size_t total = 0;
  Mutation picked = MUTATION_REDRAW;
  for (Mutation mutation = 0; mutation < MUTATION_COUNT; mutation++) {
    total += weights[mutation];
    if (roll(mutator, total) < weights[mutation])
      picked = mutation;
  }
  return picked;
}

static bool streams_equal(Tape a, Tape b) {
  return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

Tape mutate(Mutator *mutator, Tape stream, Tape donor) {
  const Program before = program_of(mutator, stream);
  for (size_t attempt = 0; attempt < ATTEMPTS; attempt++) {
    Program after = before;
    do {
      mutator->last = pick_mutation(mutator);
      after = apply(mutator, mutator->last, &after, donor);
    } while (roll(mutator, 100) < ANOTHER_MUTATION_PERCENT);
    if (!streams_equal(whole(&after), whole(&before)) &&
        case_size(mutator->arena, &after.made) <= mutator->largest)
      return whole(&after);
  }
  return (Tape){0};
}

// ---- Trimming. Brackets alone say where subprograms are, so it needs no generator.

static size_t closing_bracket(Tape stream, size_t start) {
  size_t at = start;
  for (size_t open = 1; at < stream.length; at++) {
    open += stream.bytes[at] == CHOICE_OPEN;
    open -= stream.bytes[at] == CHOICE_CLOSE;
    if (open == 0)
      break;
  }
  return at;
}

bool trimming_advance(Trimming *trimming) {
  while (trimming->start < trimming->best.length) {
    if (trimming->best.bytes[trimming->start++] != CHOICE_OPEN)
      continue;
    trimming->end = closing_bracket(trimming->best, trimming->start);
    if (trimming->end - trimming->start >= SHORTEST_TRIM)
      return true;
  }
  return false;
}

Tape trimming_offer(Arena *arena, const Trimming *trimming) {
  return replaced(arena, trimming->best, trimming->start, trimming->end, (Tape){0});
}

void trimming_accept(Arena *arena, Trimming *trimming) {
  trimming->best = trimming_offer(arena, trimming);
}
