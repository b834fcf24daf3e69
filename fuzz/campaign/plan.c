#include "fuzz/campaign/plan.h"

#include "fuzz/afl/setting.h"
#include "fuzz/hunt.h"
#include "semantics/base/hash.h"
#include "semantics/base/system.h"

#include <inttypes.h>

enum { CAMPAIGN_FORMAT = 1 };

const char *const method_names[METHOD_COUNT] = {
#define X(kind, name, share, shortest, longest) name,
    METHODS(X)
#undef X
};

static uint64_t count_within(DocReader *reader, const Doc *doc, uint64_t fallback, uint64_t most) {
  const uint64_t count = doc_as_count(reader, doc, fallback);
  if (doc && (count < 1 || count > most))
    doc_fail(reader, doc->at, "'%s' must be from 1 to %" PRIu64, doc->key, most);
  return count;
}

static double read_duration(DocReader *reader, const Doc *doc, double fallback) {
  const char *text = doc_as_string(reader, doc, NULL);
  if (text && (!string_to_seconds(text, &fallback) || fallback <= 0))
    doc_fail(reader, doc->at, "'%s' must be a time such as 90s, 10m or 8h, not '%s'", doc->key,
             text);
  return fallback;
}

static const char *subject_name(DocReader *reader, const Doc *doc) {
  const char *name = doc_as_string(reader, doc, "");
  const bool is_file = !string_starts_with(name, "exec:") && !string_starts_with(name, "coq:") &&
                       (strstr(name, ".yaml") || strstr(name, ".yml"));
  return is_file ? path_beside(reader->arena, reader->source->name, name) : name;
}

// A subject by itself, or a pair to compare.
static void read_contest(DocReader *reader, const Doc *item, double patience, Plan *plan) {
  Arena *arena = reader->arena;
  Strings names = {0};
  for (size_t i = 0; i < (item->kind == DOC_SEQUENCE ? item->items.count : 1); i++)
    LIST_PUSH(arena, &names,
              subject_name(reader, item->kind == DOC_SEQUENCE ? item->items.items[i] : item));
  if (names.count < 1 || names.count > 2)
    doc_fail(reader, item->at, "an item of 'subjects' is one subject, or a list of two to compare");
  for (size_t i = 0; i < plan->contests.count; i++)
    if (strings_equal(names, contest_names(arena, &plan->contests.items[i])))
      doc_fail(reader, item->at, "this item of 'subjects' appears twice");
  if (doc_failed(reader))
    return;
  Contest contest;
  Diagnostic error = {0};
  if (!contest_parse(arena, names, (Notes){0}, DEFAULT_DIALECT, &contest, &error)) {
    *reader->error = error.source ? error : (Diagnostic){reader->source, item->at, error.cause};
    return;
  }
  if (!afl_can_search(&contest) && !plan->uses[METHOD_ENUMERATION] && !plan->uses[METHOD_RANDOM])
    doc_fail(reader, item->at,
             "AFL++ searches only dialects and proposals; add 'random' to 'strategies'");
  contest.fuel = fuel_for_size(contest.dialect, plan->size);
  if (plan->varies)
    contest_vary(&contest);
  contest.patience = patience > 0 ? patience : contest.patience;
  LIST_PUSH(arena, &plan->contests, contest);
}

static void read_methods(DocReader *reader, const Doc *doc, Plan *plan) {
  const Doc *list = doc_as_sequence(reader, doc);
  plan->uses[METHOD_ENUMERATION] = plan->uses[METHOD_RANDOM] = !doc;
  if (doc && list->items.count == 0)
    doc_fail(reader, doc->at, "'strategies' must name at least one");
  for (size_t i = 0; i < list->items.count; i++)
    plan->uses[doc_as_choice(reader, list->items.items[i], method_names, METHOD_COUNT, 0)] = true;
}

static void read_known(DocReader *reader, const Doc *doc, Plan *plan) {
  const Doc *list = doc_as_sequence(reader, doc);
  for (size_t i = 0; i < list->items.count; i++) {
    const Doc *item = doc_as_mapping(reader, list->items.items[i], DOC_KEYS("id", "reason"));
    notes_add(reader->arena, &plan->known,
              doc_as_string(reader, doc_require(reader, item, "id"), ""),
              doc_as_string(reader, doc_require(reader, item, "reason"), ""));
  }
}

static const char *file_stem(Arena *arena, const char *path) {
  const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
  return strrchr(name, '.') ? string_slice(arena, name, (size_t)(strrchr(name, '.') - name)) : name;
}

bool plan_read(Arena *arena, const Source *source, Plan *plan, Diagnostic *error) {
  DocReader *reader = &(DocReader){arena, source, error};
  const Doc *root =
      doc_as_mapping(reader, doc_parse_stored(reader, "a campaign", CAMPAIGN_FORMAT),
                     DOC_KEYS("format", "name", "folder", "subjects", "time", "cases", "workers",
                              "seed", "size", "timeout", "strategies", "vary", "known"));
  *plan = (Plan){
      .name = doc_as_string(reader, doc_get(root, "name"), file_stem(arena, source->name)),
      .seconds = read_duration(reader, doc_get(root, "time"), 0),
      .cases = count_within(reader, doc_get(root, "cases"), 0, INT32_MAX * UINT64_C(1000)),
      .workers = count_within(reader, doc_get(root, "workers"), 1, MAX_WORKERS),
      .seed = doc_as_count(reader, doc_get(root, "seed"), 1),
      .size = count_within(reader, doc_get(root, "size"), DEFAULT_SIZE, MAX_SIZE),
      .varies = doc_as_bool(reader, doc_get(root, "vary"), false),
      .shard = 1,
      .shard_count = 1,
  };
  plan->folder = doc_as_string(reader, doc_get(root, "folder"),
                               string_format(arena, "tacdiff-%s", plan->name));
  if (plan->seconds == 0 && plan->cases == 0)
    doc_fail(reader, root->at, "a campaign needs 'time' or 'cases', to know when to stop");
  read_methods(reader, doc_get(root, "strategies"), plan);
  read_known(reader, doc_get(root, "known"), plan);
  const double patience = read_duration(reader, doc_get(root, "timeout"), 0);
  const Doc *subjects = doc_as_sequence(reader, doc_require(reader, root, "subjects"));
  if (subjects->items.count == 0)
    doc_fail(reader, subjects->at, "'subjects' must name at least one");
  for (size_t i = 0; i < subjects->items.count && !doc_failed(reader); i++)
    read_contest(reader, subjects->items.items[i], patience, plan);
  return !doc_failed(reader);
}

bool plan_prepare(Arena *arena, Plan *plan, Diagnostic *error) {
  for (size_t i = 0; i < plan->contests.count; i++)
    if (!contest_probe(arena, &plan->contests.items[i], error))
      return false;
  return !plan->uses[METHOD_AFL] || afl_tools_find(arena, &plan->afl_tools, error);
}

const char *plan_identity(Arena *arena, const Plan *plan) {
  uint64_t hash = hash_mix(plan->seed, plan->size);
  for (size_t i = 0; i < plan->contests.count; i++)
    for (size_t j = 0; j < plan->contests.items[i].subject_count; j++)
      hash = hash_mix(hash + j, hash_string(plan->contests.items[i].subjects[j].name));
  return string_format(arena, "%s-%08" PRIx64, plan->name, hash >> 32);
}
