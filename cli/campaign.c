// tacdiff campaign: a long search that can be stopped, resumed and cut into shards.
#include "fuzz/campaign/campaign.h"
#include "cli/delivery.h"
#include "cli/progress.h"
#include "reports/export.h"
#include "semantics/base/system.h"

#include <stdio.h>

static bool read_shard(Arena *arena, const char *text, Plan *plan) {
  const char *slash = strchr(text, '/');
  return slash &&
         string_to_count(string_slice(arena, text, (size_t)(slash - text)), &plan->shard) &&
         string_to_count(slash + 1, &plan->shard_count) && plan->shard >= 1 &&
         plan->shard <= plan->shard_count && plan->shard_count <= MAX_SHARDS;
}

// Beside the report, unless that goes to something like a device.
static Status write_page(const Arguments *arguments, const State *state, const char *report_path) {
  Arena *arena = arguments->arena;
  const bool is_yaml =
      string_ends_with(report_path, ".yaml") || string_ends_with(report_path, ".yml");
  const char *path =
      is_yaml ? string_format(arena, "%.*s.html", (int)(strrchr(report_path, '.') - report_path),
                              report_path)
              : string_format(arena, "%s/report.html", state->folder);
  Notes files = {0};
  Text page = {.arena = arena};
  Diagnostic error = {0};
  report_note_file(arena, &files, &state->report, report_path);
  report_print_html(&page, &state->report, files);
  if (!file_replace(arena, path, page.bytes, page.length, &error))
    return complain_of(arena, &error);
  if (!wants_yaml(arguments))
    printf("Its page is %s.\n", path);
  return STATUS_SAME;
}

static Status run_night(const Arguments *arguments, const Plan *plan, State *state) {
  Arena *arena = arguments->arena;
  Diagnostic error = {0};
  const char *path = NULL;
  if (!report_destination(arguments, string_format(arena, "%s/report.yaml", state->folder),
                          &path) ||
      !path)
    return STATUS_TROUBLE;
  ProgressLine line = progress_begin(plan->name);
  interrupts_hold();
  const bool saved = campaign_run(arena, plan, state, progress_of_hunt(&line), &error);
  progress_end();
  if (!saved)
    return complain_of(arena, &error);
  Status status = report_deliver(arguments, &state->report, path);
  status = worse(status, write_page(arguments, state, path));
  // A night that was cut short, or whose report could not be written, stays open.
  if (status != STATUS_TROUBLE && !state->report.stopped && !campaign_finish(arena, state, &error))
    return complain_of(arena, &error);
  return status;
}

static Status campaign(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  Diagnostic error = {0};
  Plan plan;
  const Source *source = source_read(arena, arguments->operands.items[0], &error);
  if (!source || !plan_read(arena, source, &plan, &error))
    return complain_of(arena, &error);
  plan.folder = flag_text(arguments, OPT_FOLDER, plan.folder);
  plan.seconds = flag_seconds(arguments, OPT_TIME, plan.seconds);
  plan.cases = flag_count(arguments, OPT_CASES, plan.cases);
  plan.workers = flag_count(arguments, OPT_JOBS, plan.workers);
  plan.stop_at_first = flag_given(arguments, OPT_FIRST);
  if (!*plan.folder)
    return complain("the folder of a campaign needs a name");
  if (!read_shard(arena, flag_text(arguments, OPT_SHARD, "1/1"), &plan))
    return complain("--shard takes I/N with I from 1 to N, and N up to %d, not '%s'", MAX_SHARDS,
                    flag_text(arguments, OPT_SHARD, ""));
  if (!plan_prepare(arena, &plan, &error))
    return complain_of(arena, &error);
  State state;
  const Status status = state_open(arena, &plan, flag_given(arguments, OPT_ADOPT), &state, &error)
                            ? run_night(arguments, &plan, &state)
                            : complain_of(arena, &error);
  state_close(&state);
  return status;
}

const Command campaign_command = {
    .name = "campaign",
    .operands = "FILE.yaml",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "run a night's search from a campaign file, or resume it",
    .details = "Keeps its state in a folder. If the last run there was cut short it goes on; if\n"
               "not it begins a new night, with the scripts found earlier and then new cases.\n"
               "The report goes to report.yaml and report.html in the folder. Exits 1 only for a\n"
               "divergence that the file does not list as known. Flags override the file.",
    .flags = {OPT_FOLDER, OPT_TIME, OPT_CASES, OPT_JOBS, OPT_SHARD, OPT_ADOPT, OPT_FIRST, OPT_OUT,
              OPT_FORMAT},
    .run = campaign,
};
