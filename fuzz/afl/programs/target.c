// tacdiff-afl-target: reads bytes as a stream of choices, and holds the subjects of setting.h
// against each other on that case.
//   tacdiff-afl-target                             under afl-fuzz; a divergence is a crash
//   tacdiff-afl-target FILE...                     prints each case; exits 1 if one diverges
//   tacdiff-afl-target --minimise QUEUE FINDINGS   see minimise.h
#include "fuzz/afl/programs/loop.h"
#include "fuzz/afl/programs/minimise.h"
#include "semantics/base/system.h"
#include "semantics/syntax/printer.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Invocation {
  Arena arena;
  Strings words;
  Target target;
  int status;
} Invocation;

static bool try_stream(void *context, Tape input) {
  Invocation *invocation = context;
  Target *target = &invocation->target;
  if (target->score && !score_admits_case(target->score))
    return true;
  const Case c = target_case(target, input);
  if (invocation->words.count > 0) {
    if (!variation_is_empty(&target->variation))
      printf("(* options: %s *)\n", variation_string(&target->arena, &target->variation));
    fputs(case_string(&target->arena, &c), stdout);
    fflush(stdout);
  }
  return target_agrees(target, &c);
}

static bool run(Invocation *invocation, Diagnostic *error) {
  Arena *arena = &invocation->arena;
  Target *target = &invocation->target;
  const Strings words = invocation->words;
  const char *score = getenv(SCORE_VARIABLE);
  if (!afl_setting_read(arena, &target->setting, error))
    return false;
  target->score = score ? score_open(arena, score, error) : NULL;
  if (score && !target->score)
    return false;
  target_prepare(target);
  if (words.count == 3 && string_equal(words.items[0], "--minimise"))
    return minimise(arena, target, words.items[1], words.items[2]) ||
           diagnose(error, arena, NULL, (Position){0}, "cannot minimise %s: %s", words.items[1],
                    strerror(errno));
  invocation->status = try_inputs(try_stream, invocation, words);
  return true;
}

static void invoke(void *context) {
  Invocation *invocation = context;
  Diagnostic error = {0};
  if (run(invocation, &error))
    return;
  fprintf(stderr, "tacdiff-afl-target: %s\n", diagnostic_string(&invocation->arena, &error));
  invocation->status = 2;
}

int main(int argc, char **argv) {
  Invocation invocation = {.words = {(const char **)argv + 1, (size_t)argc - 1, 0}};
  stack_call_with_room(invoke, &invocation);
  return invocation.status;
}
