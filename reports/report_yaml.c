// A report as YAML, out and in.
#include "reports/outcome_format.h"
#include "reports/survey.h"

// ---- Writing

Doc *report_heading(Arena *arena, const char *kind) {
  Doc *root = doc_mapping(arena);
  doc_set(arena, root, "format", doc_count(arena, REPORT_FORMAT));
  doc_set(arena, root, "kind", doc_word(arena, kind));
  return root;
}

Doc *tallies_doc(Arena *arena, Tallies tallies) {
  Doc *doc = doc_mapping(arena);
  for (size_t i = 0; i < tallies.count; i++)
    doc_set(arena, doc, tallies.items[i].name, doc_count(arena, tallies.items[i].count));
  return doc;
}

static Doc *summary_doc(Arena *arena, const Summary *summary, bool is_part) {
  Doc *outcomes = doc_mapping(arena);
  for (size_t i = 0; i < ENDING_COUNT; i++)
    doc_set(arena, outcomes, ending_names[i], doc_count(arena, summary->endings[i]));
  Doc *rules = doc_mapping(arena);
  doc_set(arena, rules, "fired",
          doc_count(arena, summary->rule_count - summary->missed_rules.count));
  doc_set(arena, rules, "total", doc_count(arena, summary->rule_count));
  doc_set(arena, rules, "missed", is_part ? doc_texts(arena, summary->missed_rules) : NULL);

  const double mean_size = summary->cases ? (double)summary->nodes / (double)summary->cases : 0;
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "subjects", is_part ? doc_texts(arena, summary->subjects) : NULL);
  doc_set(arena, doc, "cases", doc_count(arena, summary->cases));
  doc_set(arena, doc, "compared",
          doc_count(arena, summary->cases - tallies_total(summary->not_compared)));
  doc_set(arena, doc, "not_compared", tallies_doc(arena, summary->not_compared));
  doc_set(arena, doc, "nodes", doc_count(arena, summary->nodes));
  doc_set(arena, doc, "mean_size", doc_real(arena, mean_size, 2));
  doc_set(arena, doc, "outcomes", is_part ? doc_one_line(outcomes) : outcomes);
  doc_set(arena, doc, "rules", rules);
  return doc;
}

static Doc *excerpt_doc(Arena *arena, const Excerpt *excerpt) {
  if (excerpt->steps.count == 0)
    return NULL;
  Doc *steps = doc_sequence(arena);
  for (size_t i = 0; i < excerpt->steps.count; i++) {
    const ExcerptStep *step = &excerpt->steps.items[i];
    Doc *doc = doc_one_line(doc_mapping(arena));
    doc_set(arena, doc, "rule", doc_text(arena, step->rule));
    doc_set(arena, doc, "depth", doc_count(arena, step->depth));
    doc_set(arena, doc, "text", doc_text(arena, printable(arena, step->text)));
    doc_add(arena, steps, doc);
  }
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "engine", doc_text(arena, excerpt->engine));
  doc_set(arena, doc, "first", doc_count(arena, excerpt->first));
  doc_set(arena, doc, "parting", doc_count(arena, excerpt->parting));
  doc_set(arena, doc, "continues", doc_bool(arena, excerpt->continues));
  doc_set(arena, doc, "steps", steps);
  return doc;
}

Doc *sides_doc(Arena *arena, const Divergence *divergence) {
  Doc *sides = doc_sequence(arena);
  for (size_t i = 0; i < divergence->sides.count; i++) {
    const Side *side = &divergence->sides.items[i];
    Doc *doc = doc_mapping(arena);
    doc_set(arena, doc, "subject", doc_text(arena, side->subject));
    outcome_write(arena, doc, &side->outcome);
    doc_set(arena, doc, "event", doc_text(arena, side->event));
    doc_set(arena, doc, "excerpt", excerpt_doc(arena, &side->excerpt));
    doc_add(arena, sides, doc);
  }
  return sides;
}

static Doc *divergence_doc(Arena *arena, const Report *report, const Divergence *divergence) {
  const char *reason = notes_find(report->known, divergence->id);
  const bool from_files = divergence->places.count > 0;
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "id", doc_text(arena, divergence->id));
  doc_set(arena, doc, "kind", doc_word(arena, divergence_kind_names[divergence->kind]));
  doc_set(arena, doc, "status", doc_word(arena, reason ? "known" : "new"));
  doc_set(arena, doc, "reason", doc_text(arena, reason));
  doc_set(arena, doc, "subjects", doc_texts(arena, divergence->subjects));
  doc_set(arena, doc, "odd", doc_text(arena, divergence->odd));
  doc_set(arena, doc, "option", doc_text(arena, divergence->option));
  doc_set(arena, doc, "rule", doc_text(arena, divergence->rule));
  doc_set(arena, doc, "count", doc_count(arena, divergence->count));
  doc_set(arena, doc, "size", doc_count(arena, divergence->size));
  doc_set(arena, doc, "script", doc_text(arena, divergence->script));
  doc_set(arena, doc, "outcomes", sides_doc(arena, divergence));
  doc_set(arena, doc, "fuel", doc_count(arena, divergence->fuel));
  doc_set(arena, doc, "successes", doc_count(arena, divergence->successes));
  doc_set(arena, doc, "case", doc_text(arena, divergence->case_name));
  doc_set(arena, doc, "case_size", doc_count(arena, divergence->case_size));
  doc_set(arena, doc, "seed", from_files ? NULL : doc_count(arena, divergence->seed));
  doc_set(arena, doc, "strategy", doc_text(arena, divergence->strategy));
  doc_set(arena, doc, "command", doc_text(arena, divergence->command));
  doc_set(arena, doc, "places", from_files ? doc_texts(arena, divergence->places) : NULL);
  return doc;
}

static Doc *notes_doc(Arena *arena, Notes notes) {
  Doc *doc = doc_mapping(arena);
  for (size_t i = 0; i < notes.count; i++)
    doc_set(arena, doc, notes.items[i].name, doc_text(arena, notes.items[i].text));
  return notes.count > 0 ? doc : NULL;
}

static Doc *campaign_doc(Arena *arena, const Report *report) {
  Doc *pieces = doc_sequence(arena);
  for (size_t i = 0; i < report->pieces.count; i++) {
    const Piece *piece = &report->pieces.items[i];
    Doc *doc = doc_one_line(doc_mapping(arena));
    doc_set(arena, doc, "run", doc_text(arena, piece->run));
    doc_set(arena, doc, "shard", doc_count(arena, piece->shard));
    doc_set(arena, doc, "of", doc_count(arena, piece->shard_count));
    doc_add(arena, pieces, doc);
  }
  Doc *timeline = doc_sequence(arena);
  for (size_t i = 0; i < report->timeline.count; i++) {
    const Milestone *milestone = &report->timeline.items[i];
    Doc *doc = doc_one_line(doc_mapping(arena));
    doc_set(arena, doc, "shard", doc_count(arena, milestone->shard));
    doc_set(arena, doc, "seconds", doc_real(arena, milestone->seconds, 3));
    doc_set(arena, doc, "cases", doc_count(arena, milestone->cases));
    doc_set(arena, doc, "rules_fired", doc_count(arena, milestone->rules_fired));
    doc_add(arena, timeline, doc);
  }
  Doc *doc = doc_mapping(arena);
  doc_set(arena, doc, "shards", pieces);
  doc_set(arena, doc, "missing_shards", doc_texts(arena, report_missing_shards(arena, report)));
  doc_set(arena, doc, "strategies", tallies_doc(arena, report->strategies));
  doc_set(arena, doc, "known", notes_doc(arena, report->known));
  doc_set(arena, doc, "seen_earlier", doc_texts(arena, report->earlier));
  doc_set(arena, doc, "timeline", timeline);
  return doc;
}

Doc *report_doc(Arena *arena, const Report *report) {
  const Summary total = report_total(arena, report);
  Doc *summary = summary_doc(arena, &total, false);
  doc_set(arena, summary, "law_cases", doc_count(arena, report->law_cases));
  doc_set(arena, summary, "seconds", doc_real(arena, report->seconds, 3));
  Doc *divergences = doc_sequence(arena);
  for (size_t i = 0; i < report->divergences.count; i++)
    doc_add(arena, divergences, divergence_doc(arena, report, &report->divergences.items[i]));
  Doc *parts = doc_sequence(arena);
  for (size_t i = 0; i < report->parts.count; i++)
    doc_add(arena, parts, summary_doc(arena, &report->parts.items[i], true));

  Doc *root = report_heading(arena, report->kind);
  doc_set(arena, root, "version", doc_text(arena, TACDIFF_VERSION));
  doc_set(arena, root, "stopped", doc_text(arena, report->stopped));
  doc_set(arena, root, "summary", summary);
  doc_set(arena, root, "divergences", divergences);
  doc_set(arena, root, "definitions", report->survey ? survey_doc(arena, report->survey) : NULL);
  if (report->has_law_changes) {
    Doc *laws = doc_mapping(arena);
    doc_set(arena, laws, "broken", doc_texts(arena, report->laws_broken));
    doc_set(arena, laws, "gained", doc_texts(arena, report->laws_gained));
    doc_set(arena, root, "laws", laws);
  }
  if (report->pieces.count > 0) {
    doc_set(arena, root, "no_longer_seen", doc_texts(arena, report_no_longer_seen(arena, report)));
    doc_set(arena, root, "campaign", campaign_doc(arena, report));
  }
  doc_set(arena, root, "parts", parts);
  doc_set(arena, root, "proposals", notes_doc(arena, report->proposals));
  doc_set(arena, root, "coq_versions", notes_doc(arena, report->versions));
  return root;
}

// ---- Reading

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
                                  doc_as_string(reader, doc_get(item, "through"), NULL)});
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
