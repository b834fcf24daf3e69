#include "fuzz/generator/generator.h"
#include "semantics/run/runner.h"
#include "semantics/syntax/ltac2/program.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"
#include "tests/support/fixture.h"
#include "tests/unit/generator/profiles.h"

#include <criterion/criterion.h>

static Arena scratch;

static void free_arenas(void) {
  arena_free(&scratch);
  free_test_arena();
}

TestSuite(generator, .fini = free_arenas);

// It lasts until the next one.
static Case seeded(const Profile *profile, uint64_t index) {
  arena_reset(&scratch);
  return generate_seeded_case(&scratch, profile, 1, index);
}

static Case logged(const Profile *profile, Choices choices, ChoiceLog *log) {
  *log = (ChoiceLog){.arena = &scratch};
  choices_record(&choices, log);
  return generate_case(&scratch, profile, &choices, 0);
}

static Case from_bytes(const Profile *profile, const uint8_t *bytes, size_t length) {
  Choices choices = choices_from_bytes(bytes, length);
  return generate_case(&scratch, profile, &choices, 0);
}

static bool same_case(Case a, Case b) {
  return node_equal(case_script(&scratch, &a), case_script(&scratch, &b));
}

static void assert_accepted(const Dialect *dialect, const Case *c) {
  const Foreign foreign = options_find_foreign(&dialect->rules, &scratch, c);
  if (foreign.node)
    cr_assert_fail("%s has no %s:\n%s", dialect->name, foreign.what, case_string(&scratch, c));
}

static size_t count_kind(const Node *node, NodeKind kind) {
  size_t count = node->kind == kind;
  for (size_t i = 0; i < node->count; i++)
    count += count_kind(node->children[i], kind);
  return count;
}

Test(generator, cases_are_accepted_and_read_back) {
  for (size_t d = 0; d < DIALECT_COUNT; d++) {
    const Dialect *dialect = builtin_dialect(dialect_names[d]);
    const Profile *profile = profile_with(dialect_names[d], (ProfileSettings){0});
    for (uint64_t i = 0; i < 200; i++) {
      const Case c = seeded(profile, 1000 * d + i);
      assert_accepted(dialect, &c);
      assert_reads_back(&scratch, &c);
    }
  }
}

Test(generator, ltac2_is_well_typed_from_any_bytes) {
  const Profile *profile = profile_with("ltac2", (ProfileSettings){0});
  for (uint64_t i = 0; i < 600; i++) {
    ChoiceLog log;
    arena_reset(&scratch);
    Choices noise = choices_from_seed(2, i);
    logged(profile, noise, &log);
    for (size_t at = i % 11; at < log.bytes.count && i % 2 == 1; at += 11)
      log.bytes.items[at] = (uint8_t)choices_roll(&noise, CHOICE_LIMIT);
    const Case c = from_bytes(profile, log.bytes.items, log.bytes.count);
    const Finding finding = ltac2_program(&scratch, &c)->finding;
    if (finding.verdict != VERDICT_WELL_TYPED)
      cr_assert_fail("%s:\n%s", finding.cause, case_string(&scratch, &c));
  }
}

Test(generator, two_dialects_get_only_what_both_accept) {
  const Dialect *dialects[] = {builtin_dialect("coq8.1"), builtin_dialect("coq8.16")};
  const Profile *profile =
      profile_new(&test_arena, &(ProfileSettings){.dialects = dialects, .dialect_count = 2});
  for (uint64_t i = 0; i < 500; i++) {
    const Case c = seeded(profile, i);
    assert_accepted(dialects[0], &c);
    assert_accepted(dialects[1], &c);
  }
}

Test(generator, bytes_reproduce_a_seeded_case) {
  for (size_t d = 0; d < DIALECT_COUNT; d++) {
    const Profile *profile = profile_with(dialect_names[d], (ProfileSettings){0});
    for (uint64_t i = 0; i < 100; i++) {
      ChoiceLog log;
      arena_reset(&scratch);
      Choices plain = choices_from_seed(d, i);
      const Case c = logged(profile, plain, &log);
      cr_assert(same_case(c, generate_case(&scratch, profile, &plain, 0)), "logging changes it");
      cr_assert(same_case(c, from_bytes(profile, log.bytes.items, log.bytes.count)));
    }
  }
}

Test(generator, a_counted_size_is_the_real_one) {
  const Profile *profile = profile_with("paper", (ProfileSettings){.core_only = true});
  for (uint64_t i = 0; i < 3000; i++) {
    const Case c = seeded(profile, i);
    cr_assert_eq(c.made_size, case_size(&scratch, &c), "%s", case_string(&scratch, &c));
  }
}

Test(generator, zeros_give_the_simplest_case) {
  const Profile *profile = profile_with("coq8.16", (ProfileSettings){0});
  const uint8_t zeros[64] = {0};
  const Case c = from_bytes(profile, NULL, 0);
  cr_assert(same_case(c, from_bytes(profile, zeros, sizeof zeros)));
  cr_assert_eq(case_size(&scratch, &c), 1);
  cr_assert_str_eq(node_string(&scratch, c.proof->children[0]), "A");
  cr_assert_str_eq(node_string(&scratch, c.proof->children[1]), "idtac.\n");
}

Test(generator, any_bytes_give_a_valid_case) {
  for (size_t d = 0; d < DIALECT_COUNT; d++) {
    const Dialect *dialect = builtin_dialect(dialect_names[d]);
    const Profile *profile = profile_with(dialect_names[d], (ProfileSettings){0});
    for (uint64_t i = 0; i < 100; i++) {
      ChoiceLog log;
      arena_reset(&scratch);
      Choices noise = choices_from_seed(d, i);
      logged(profile, noise, &log);
      const size_t spacing = 1 + i % 16;
      for (size_t at = choices_roll(&noise, spacing); at < log.bytes.count; at += spacing)
        log.bytes.items[at] = (uint8_t)choices_roll(&noise, 256);
      const Case c = from_bytes(profile, log.bytes.items, log.bytes.count);
      assert_accepted(dialect, &c);
      assert_reads_back(&scratch, &c);
    }
  }
}

Test(generator, one_byte_repeated_cannot_nest_without_end) {
  const Profile *profile = profile_with("coq8.16", (ProfileSettings){0});
  uint8_t bytes[2000];
  for (size_t byte = 0; byte < 256; byte += byte < 40 || byte > 250 ? 1 : 30) {
    arena_reset(&scratch);
    memset(bytes, (int)byte, sizeof bytes);
    const Case c = from_bytes(profile, bytes, sizeof bytes);
    assert_reads_back(&scratch, &c);
  }
}

Test(generator, redrawing_a_subprogram_keeps_the_bytes_before_it) {
  const Profile *profile = profile_with("paper", (ProfileSettings){0});
  size_t changed = 0;
  for (uint64_t i = 0; i < 100; i++) {
    ChoiceLog before;
    ChoiceLog after;
    arena_reset(&scratch);
    const Case c = logged(profile, choices_from_seed(1, i), &before);
    const size_t span = before.spans.count / 2;
    const Case redrawn =
        logged(profile, choices_redrawing(before.bytes.items, before.bytes.count, span, i), &after);
    cr_assert_eq(after.spans.items[span].start, before.spans.items[span].start);
    cr_assert_arr_eq(after.bytes.items, before.bytes.items, before.spans.items[span].start);
    cr_assert(same_case(redrawn, from_bytes(profile, after.bytes.items, after.bytes.count)));
    changed += !same_case(c, redrawn);
  }
  cr_assert_geq(changed, 80);
}

Test(generator, trimming_a_subprogram_keeps_the_rest) {
  const Profile *profile = profile_with("paper", (ProfileSettings){0});
  size_t tried = 0;
  size_t kept = 0;
  for (uint64_t i = 0; i < 300; i++) {
    ChoiceLog log;
    arena_reset(&scratch);
    const Case c = logged(profile, choices_from_seed(1, i), &log);
    const size_t index = log.spans.count / 3;
    const Span span = log.spans.items[index];
    if (span.kind != SPAN_TACTIC)
      continue;
    size_t inside = 0;
    for (size_t j = index + 1; j < log.spans.count; j++)
      inside += log.spans.items[j].start < span.end;
    memmove(log.bytes.items + span.start, log.bytes.items + span.end, log.bytes.count - span.end);
    ChoiceLog after;
    const size_t length = log.bytes.count - (span.end - span.start);
    const Case trimmed = logged(profile, choices_from_bytes(log.bytes.items, length), &after);
    tried++;
    kept += node_equal(c.proof->children[0], trimmed.proof->children[0]) &&
            after.spans.count == log.spans.count - inside;
  }
  // What follows is aimed at another goal now, which can change a few of its own choices.
  cr_assert_geq(tried, 100);
  cr_assert_geq(kept * 100, tried * 85, "%zu of %zu", kept, tried);
}

Test(generator, the_mean_size_is_the_one_asked_for) {
  const size_t sizes[] = {10, 30, 100};
  for (size_t d = 0; d < DIALECT_COUNT; d += 3)
    for (size_t s = 0; s < COUNT_OF(sizes); s++) {
      const Profile *profile = profile_with(dialect_names[d], (ProfileSettings){.size = sizes[s]});
      size_t total = 0;
      for (uint64_t i = 0; i < 1000; i++) {
        const Case c = seeded(profile, i);
        total += case_size(&scratch, &c);
      }
      cr_assert(total >= 920 * sizes[s] && total <= 1080 * sizes[s], "%s: %zu for %zu000",
                dialect_names[d], total, sizes[s]);
    }
}

static void note_kinds(const Node *node, bool *kinds, bool *atomics) {
  kinds[node->kind] = true;
  if (node->kind == NODE_ATOMIC)
    atomics[node->number] = true;
  for (size_t i = 0; i < node->count; i++)
    note_kinds(node->children[i], kinds, atomics);
}

Test(generator, every_construct_is_made_and_nothing_unsupported) {
  bool kinds[NODE_KIND_COUNT] = {0};
  bool atomics[ATOMIC_KIND_COUNT] = {0};
  const char *const dialects[] = {"coq8.5", "coq8.16"};
  for (size_t d = 0; d < COUNT_OF(dialects); d++) {
    const Profile *profile = profile_with(dialects[d], (ProfileSettings){0});
    for (uint64_t i = 0; i < 8000; i++) {
      const Case c = seeded(profile, i);
      note_kinds(case_script(&scratch, &c), kinds, atomics);
    }
  }
  for (NodeKind kind = 0; kind <= NODE_SKIPPED; kind++) {
    const bool is_outside = kind == NODE_UNKNOWN || kind == NODE_UNSUPPORTED ||
                            kind == NODE_OPAQUE || kind == NODE_SKIPPED;
    cr_expect_neq(kinds[kind], is_outside, "node kind %d", kind);
  }
  for (size_t kind = 0; kind < ATOMIC_KIND_COUNT; kind++)
    cr_expect(atomics[kind], "atomic tactic %zu", kind);
}

typedef enum Ending { SOLVED, GOALS_LEFT, LEVEL_ZERO, HIGHER_LEVEL, LOOPS, OTHER, ENDINGS } Ending;

static void count_endings(const char *name, ProfileSettings settings, size_t *endings) {
  const Dialect *dialect = builtin_dialect(name);
  const Profile *profile = profile_with(name, settings);
  Runner *runner = runner_new();
  for (uint64_t i = 0; i < 1000; i++) {
    const Case c = seeded(profile, i);
    runner_begin_case(runner, &c);
    const Result result = runner_run(runner, dialect, ENGINE_MACHINE, &(RunSettings){.fuel = 3000});
    const Answer *answer = result.answers.items;
    if (answer->kind == OUTCOME_GOALS)
      endings[answer->goals.count == 0 ? SOLVED : GOALS_LEFT]++;
    else if (answer->kind == OUTCOME_FAILURE)
      endings[answer->level == 0 ? LEVEL_ZERO : HIGHER_LEVEL]++;
    else
      endings[answer->kind == OUTCOME_OUT_OF_FUEL ? LOOPS : OTHER]++;
  }
  runner_free(runner);
}

Test(generator, outcomes_are_balanced) {
  for (size_t d = 0; d < DIALECT_COUNT; d += 3) {
    size_t endings[ENDINGS] = {0};
    count_endings(dialect_names[d], (ProfileSettings){0}, endings);
    for (Ending ending = SOLVED; ending <= HIGHER_LEVEL; ending++)
      cr_expect(endings[ending] >= (d + 1 == DIALECT_COUNT && ending == HIGHER_LEVEL ? 20 : 90) &&
                    endings[ending] <= 550,
                "%s: %zu of ending %d", dialect_names[d], endings[ending], ending);
    cr_expect_leq(endings[LOOPS] + endings[OTHER], 25, "%s", dialect_names[d]);
  }
}

Test(generator, a_live_coq_gets_no_loop_and_no_clock) {
  size_t endings[ENDINGS] = {0};
  count_endings("coq8.1", (ProfileSettings){.for_live_coq = true}, endings);
  count_endings("coq8.16", (ProfileSettings){.for_live_coq = true}, endings);
  // About one case in 5,000 ends, but backtracks for longer than the fuel lasts.
  cr_assert_leq(endings[LOOPS], 2);
  const Profile *profile = profile_with("coq8.16", (ProfileSettings){.for_live_coq = true});
  for (uint64_t i = 0; i < 500; i++) {
    const Case c = seeded(profile, i);
    const Node *script = case_script(&scratch, &c);
    cr_assert_eq(count_kind(script, NODE_TIME) + count_kind(script, NODE_TIMEOUT), 0);
  }
}

Test(generator, the_core_has_only_the_constructs_of_the_figures) {
  const NodeKind others[] = {NODE_TRY,        NODE_ORELSE, NODE_SOLVE, NODE_DO,   NODE_THEN_EACH,
                             NODE_MATCH_TERM, NODE_GLOBAL, NODE_FRESH, NODE_UNIT, NODE_BULLET};
  const Profile *profile = profile_with("paper", (ProfileSettings){.core_only = true});
  for (uint64_t i = 0; i < 500; i++) {
    const Case c = seeded(profile, i);
    size_t count = 0;
    for (size_t k = 0; k < COUNT_OF(others); k++)
      count += count_kind(c.proof, others[k]);
    if (count > 0)
      cr_assert_fail("%s", case_string(&scratch, &c));
  }
}

Test(generator, a_lone_tactic_uses_the_unknowns_and_no_definition) {
  const char *names[] = {"t", "u"};
  const Profile *profile =
      profile_with("coq8.16", (ProfileSettings){.size = 8, .unknowns = {names, 2, 2}});
  size_t unknowns = 0;
  for (uint64_t i = 0; i < 300; i++) {
    arena_reset(&scratch);
    Choices choices = choices_from_seed(1, i);
    const Node *goal = i % 2 ? generate_goal(&scratch, profile, &choices) : NULL;
    const Node *tactic = generate_tactic(&scratch, profile, &choices, goal);
    const char *text = node_string(&scratch, tactic);
    Diagnostic error = {0};
    const Node *read = parse_tactic(&scratch, source_of_string(&scratch, "tactic", text),
                                    profile_globals(profile), &error);
    cr_assert(read && node_equal(read, tactic), "%s", text);
    unknowns += count_kind(tactic, NODE_UNKNOWN);
  }
  cr_assert_geq(unknowns, 300);
}
