#include "fuzz/hunt.h"
#include "fuzz/shrinker.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(report, .fini = free_test_arena);

static Hunt hunt_for(const char *proposal, uint64_t seed) {
  Diagnostic error;
  const Dialect *dialect =
      dialect_read(&test_arena, source_of_string(&test_arena, "fault.yaml", proposal), &error);
  cr_assert_not_null(dialect);
  Hunt hunt = {.contest = {{subject_of_dialect(dialect)}, 1, dialect, .fuel = 200, .successes = 3},
               .end = 300};
  hunt.supply = supply_generated(&test_arena, &hunt.contest, DEFAULT_SIZE, seed, hunt.end);
  return hunt;
}

static const char *const faults[] = {
    "{format: 1, extends: paper, engines: {machine: {first.level: keep}}}",
    "{format: 1, extends: coq8.16, engines: {reduction: {plus.level: catch}}}",
};

static const char *yaml_of(Report report) {
  report.seconds = 0;
  return doc_string(&test_arena, report_doc(&test_arena, &report));
}

Test(report, a_shrunk_case_still_diverges_for_the_same_cause) {
  for (uint64_t seed = 0; seed < 4; seed++) {
    const Hunt hunt = hunt_for(faults[seed % COUNT_OF(faults)], seed);
    Report report = {.kind = "fuzz"};
    cr_assert_eq(hunt_run(&test_arena, &hunt, &report), hunt.end);
    cr_assert_eq(report.divergences.count, 1);
    const Divergence *found = &report.divergences.items[0];
    cr_assert_leq(found->size, found->case_size);

    Case c;
    cr_assert(case_of_script(&test_arena, found->script, &c));
    Judge *judge = judge_new(&hunt.contest);
    const Verdict verdict = judge_case(judge, &test_arena, &c, NULL);
    cr_assert(verdict.finding == FINDING_DIVERGENCE && verdict.kind == found->kind);
    cr_assert_str_eq(judge_blame(judge, &test_arena, &verdict), found->option);
    judge_free(judge);
  }
}

Test(report, reads_back_as_it_was_written) {
  Report report = {.kind = "fuzz"};
  for (size_t i = 0; i < COUNT_OF(faults); i++) {
    const Hunt hunt = hunt_for(faults[i], 7);
    hunt_run(&test_arena, &hunt, &report);
  }
  const char *written = yaml_of(report);
  Diagnostic error = {0};
  DocReader reader = {&test_arena, source_of_string(&test_arena, "report", written), &error};
  const Report read = report_read(&reader, doc_parse_stored(&reader, "a report", REPORT_FORMAT));
  cr_assert_null(error.cause, "%s", error.cause);
  cr_assert_eq(read.divergences.count, 2);
  cr_assert_str_eq(yaml_of(read), written);
}

Test(report, shards_add_up_to_the_whole) {
  Hunt hunt = hunt_for(faults[0], 1);
  Report whole = {.kind = "fuzz"};
  Report shards = {.kind = "fuzz"};
  hunt_run(&test_arena, &hunt, &whole);
  for (hunt.shard_count = 3; hunt.shard < hunt.shard_count; hunt.shard++)
    hunt_run(&test_arena, &hunt, &shards);
  cr_assert_str_eq(yaml_of(shards), yaml_of(whole));
}
