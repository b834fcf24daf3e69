// A stored report, read back from YAML.
#include "reports/outcome_format.h"
#include "reports/survey.h"

static uint64_t count_at(DocReader *reader, const Doc *mapping, const char *key) {
  return doc_as_count(reader, doc_get(mapping, key), 0);
}

static const char *string_at(DocReader *reader, const Doc *mapping, const char *key) {
  return doc_as_string(reader, doc_get(mapping, key), NULL);
}

static const char *required_string(DocReader *reader, const Doc *mapping, const char *key) {
  return doc_as_string(reader, doc_require(reader, mapping, key), "");
}

static Tallies read_tallies(DocReader *reader, const Doc *doc) {
  const Doc *mapping = doc_as_mapping(reader, doc, NULL);
  Tallies tallies = {0};
  for (size_t i = 0; i < mapping->items.count; i++) {
    const Doc *count = mapping->items.items[i];
    LIST_PUSH(reader->arena, &tallies, (Tally){count->key, doc_as_count(reader, count, 0)});
  }
  return tallies;
}

static Summary read_summary(DocReader *reader, const Doc *item) {
  const Doc *doc = doc_as_mapping(reader, item, NULL);
  const Doc *outcomes = doc_as_mapping(reader, doc_get(doc, "outcomes"), NULL);
  const Doc *rules = doc_as_mapping(reader, doc_get(doc, "rules"), NULL);
  Summary summary = {
      .subjects = doc_as_strings(reader, doc_require(reader, doc, "subjects")),
      .cases = count_at(reader, doc, "cases"),
      .nodes = count_at(reader, doc, "nodes"),
      .not_compared = read_tallies(reader, doc_get(doc, "not_compared")),
      .rule_count = count_at(reader, rules, "total"),
      .missed_rules = doc_as_strings(reader, doc_get(rules, "missed")),
  };
  for (size_t i = 0; i < ENDING_COUNT; i++)
    summary.endings[i] = count_at(reader, outcomes, ending_names[i]);
  if (summary.missed_rules.count > summary.rule_count ||
      tallies_total(summary.not_compared) > summary.cases)
    doc_fail(reader, doc->at, "the counts of this part do not add up");
  return summary;
}

static Excerpt read_excerpt(DocReader *reader, const Doc *value) {
  const Doc *doc = doc_as_mapping(reader, value, NULL);
  const Doc *steps = doc_as_sequence(reader, doc_get(doc, "steps"));
  Excerpt excerpt = {.engine = string_at(reader, doc, "engine"),
                     .first = count_at(reader, doc, "first"),
                     .parting = count_at(reader, doc, "parting"),
                     .continues = doc_as_bool(reader, doc_get(doc, "continues"), false)};
  for (size_t i = 0; i < steps->items.count; i++) {
    const Doc *step = doc_as_mapping(reader, steps->items.items[i], NULL);
    LIST_PUSH(reader->arena, &excerpt.steps,
              (ExcerptStep){string_at(reader, step, "rule"), count_at(reader, step, "depth"),
                            required_string(reader, step, "text")});
  }
  return excerpt;
}

static Divergence read_divergence(DocReader *reader, const Doc *item) {
  const Doc *doc = doc_as_mapping(reader, item, NULL);
  Divergence divergence = {
      .id = required_string(reader, doc, "id"),
      .kind = (DivergenceKind)doc_as_choice(reader, doc_require(reader, doc, "kind"),
                                            divergence_kind_names, DIVERGENCE_KIND_COUNT, 0),
      .subjects = doc_as_strings(reader, doc_require(reader, doc, "subjects")),
      .odd = string_at(reader, doc, "odd"),
      .option = string_at(reader, doc, "option"),
      .rule = string_at(reader, doc, "rule"),
      .count = count_at(reader, doc, "count"),
      .script = required_string(reader, doc, "script"),
      .size = count_at(reader, doc, "size"),
      .fuel = doc_as_count(reader, doc_require(reader, doc, "fuel"), 0),
      .successes = doc_as_count(reader, doc_get(doc, "successes"), 1),
      .case_name = doc_as_string(reader, doc_get(doc, "case"), ""),
      .case_size = count_at(reader, doc, "case_size"),
      .seed = count_at(reader, doc, "seed"),
      .strategy = string_at(reader, doc, "strategy"),
      .command = string_at(reader, doc, "command"),
      .places = doc_as_strings(reader, doc_get(doc, "places")),
  };
  if (divergence.subjects.count < 1 || divergence.subjects.count > 2)
    doc_fail(reader, doc->at, "a divergence must have one subject or two");
  const Doc *sides = doc_as_sequence(reader, doc_get(doc, "outcomes"));
  for (size_t i = 0; i < sides->items.count; i++) {
    const Doc *side = doc_as_mapping(reader, sides->items.items[i], NULL);
    LIST_PUSH(reader->arena, &divergence.sides,
              (Side){required_string(reader, side, "subject"), outcome_read(reader, side),
                     string_at(reader, side, "event"),
                     read_excerpt(reader, doc_get(side, "excerpt"))});
  }
  return divergence;
}

static Notes read_notes(DocReader *reader, const Doc *doc) {
  const Doc *mapping = doc_as_mapping(reader, doc, NULL);
  Notes notes = {0};
  for (size_t i = 0; i < mapping->items.count; i++) {
    const Doc *text = mapping->items.items[i];
    LIST_PUSH(reader->arena, &notes, (Note){text->key, doc_as_string(reader, text, "")});
  }
  return notes;
}

static Witness read_witness(DocReader *reader, const Doc *value) {
  const Doc *doc = doc_as_mapping(reader, value, NULL);
  return (Witness){
      .goal = string_at(reader, doc, "goal"),
      .context = string_at(reader, doc, "context"),
      .unknowns = read_notes(reader, doc_get(doc, "unknowns")),
      .rests_on_unmodelled = doc_as_bool(reader, doc_get(doc, "rests_on_unmodelled"), false),
      .script = required_string(reader, doc, "script"),
      .outcomes = {outcome_read(reader, doc_require(reader, doc, "left")),
                   outcome_read(reader, doc_require(reader, doc, "right"))},
  };
}

static const Survey *read_survey(DocReader *reader, const Doc *value) {
  if (!value)
    return NULL;
  const Doc *doc = doc_as_mapping(reader, value, NULL);
  const Strings dialects = doc_as_strings(reader, doc_get(doc, "dialects"));
  const Doc *changed = doc_as_sequence(reader, doc_get(doc, "may_change"));
  Survey survey = {
      .dialects = {dialects.count == 2 ? dialects.items[0] : "left",
                   dialects.count == 2 ? dialects.items[1] : "right"},
      .untouched = count_at(reader, doc, "untouched"),
      .unchanged = count_at(reader, doc, "unchanged_within_bounds"),
      .not_analysed = read_tallies(reader, doc_get(doc, "not_analysed")),
      .skipped_commands = count_at(reader, doc, "skipped_commands"),
  };
  for (size_t i = 0; i < changed->items.count; i++) {
    const Doc *item = doc_as_mapping(reader, changed->items.items[i], NULL);
    LIST_PUSH(reader->arena, &survey.changed,
              (ChangedDefinition){required_string(reader, item, "name"),
                                  required_string(reader, item, "file"),
                                  count_at(reader, item, "line"),
                                  doc_as_bool(reader, doc_get(item, "skeleton"), false),
                                  read_witness(reader, doc_require(reader, item, "witness")),
                                  string_at(reader, item, "through")});
  }
  return arena_copy(reader->arena, &survey, sizeof survey);
}

static void read_campaign(DocReader *reader, const Doc *value, Report *report) {
  const Doc *doc = doc_as_mapping(reader, value, NULL);
  const Doc *pieces = doc_as_sequence(reader, doc_get(doc, "shards"));
  for (size_t i = 0; i < pieces->items.count; i++) {
    const Doc *item = doc_as_mapping(reader, pieces->items.items[i], NULL);
    const Piece piece = {required_string(reader, item, "run"), count_at(reader, item, "shard"),
                         count_at(reader, item, "of")};
    if (piece.shard < 1 || piece.shard > piece.shard_count || piece.shard_count > MAX_SHARDS)
      doc_fail(reader, item->at, "a shard is numbered from 1 to 'of', which is at most %d",
               MAX_SHARDS);
    LIST_PUSH(reader->arena, &report->pieces, piece);
  }
  const Doc *timeline = doc_as_sequence(reader, doc_get(doc, "timeline"));
  for (size_t i = 0; i < timeline->items.count; i++) {
    const Doc *item = doc_as_mapping(reader, timeline->items.items[i], NULL);
    LIST_PUSH(reader->arena, &report->timeline,
              (Milestone){count_at(reader, item, "shard"),
                          doc_as_real(reader, doc_get(item, "seconds"), 0),
                          count_at(reader, item, "cases"), count_at(reader, item, "rules_fired")});
  }
  report->strategies = read_tallies(reader, doc_get(doc, "strategies"));
  report->known = read_notes(reader, doc_get(doc, "known"));
  report->earlier = doc_as_strings(reader, doc_get(doc, "seen_earlier"));
}

Report report_read(DocReader *reader, const Doc *root) {
  static const char *const kinds[] = {"fuzz", "compare", "shrink", "replay", "campaign"};
  Arena *arena = reader->arena;
  const Doc *summary = doc_as_mapping(reader, doc_get(root, "summary"), NULL);
  Report report = {
      .kind = kinds[doc_as_choice(reader, doc_require(reader, root, "kind"), kinds, COUNT_OF(kinds),
                                  0)],
      .stopped = string_at(reader, root, "stopped"),
      .seconds = doc_as_real(reader, doc_get(summary, "seconds"), 0),
  };
  const Doc *divergences = doc_as_sequence(reader, doc_require(reader, root, "divergences"));
  for (size_t i = 0; i < divergences->items.count; i++)
    LIST_PUSH(arena, &report.divergences, read_divergence(reader, divergences->items.items[i]));
  const Doc *parts = doc_as_sequence(reader, doc_require(reader, root, "parts"));
  for (size_t i = 0; i < parts->items.count; i++)
    LIST_PUSH(arena, &report.parts, read_summary(reader, parts->items.items[i]));
  const Doc *laws = doc_as_mapping(reader, doc_get(root, "laws"), NULL);
  report.law_cases = count_at(reader, summary, "law_cases");
  report.has_law_changes = laws->items.count > 0;
  report.laws_broken = doc_as_strings(reader, doc_get(laws, "broken"));
  report.laws_gained = doc_as_strings(reader, doc_get(laws, "gained"));
  report.survey = read_survey(reader, doc_get(root, "definitions"));
  read_campaign(reader, doc_get(root, "campaign"), &report);
  report.proposals = read_notes(reader, doc_get(root, "proposals"));
  report.versions = read_notes(reader, doc_get(root, "coq_versions"));
  return report;
}

bool report_load(Arena *arena, const char *path, Report *report, Diagnostic *error) {
  *error = (Diagnostic){0};
  DocReader reader = {arena, source_read(arena, path, error), error};
  if (reader.source)
    *report = report_read(&reader, doc_parse_stored(&reader, "a report", REPORT_FORMAT));
  return !error->cause;
}
