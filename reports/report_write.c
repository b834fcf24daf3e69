// A report as YAML.
#include "reports/fields.h"
#include "reports/outcome_format.h"
#include "reports/survey.h"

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
  doc_set(arena, rules, "fired", doc_count(arena, summary_fired(summary)));
  doc_set(arena, rules, "total", doc_count(arena, summary->rule_count));
  doc_set(arena, rules, "missed", is_part ? doc_texts(arena, summary->missed_rules) : NULL);

  const Field fields[] = {
      {"subjects", is_part ? doc_texts(arena, summary->subjects) : NULL},
      {"cases", doc_count(arena, summary->cases)},
      {"compared", doc_count(arena, summary_compared(summary))},
      {"not_compared", tallies_doc(arena, summary->not_compared)},
      {"nodes", doc_count(arena, summary->nodes)},
      {"mean_size", doc_real(arena, summary_mean_size(summary), 2)},
      {"outcomes", is_part ? doc_one_line(outcomes) : outcomes},
      {"rules", rules},
  };
  return MAPPING_OF(arena, fields);
}

static Doc *excerpt_doc(Arena *arena, const Excerpt *excerpt) {
  if (excerpt->steps.count == 0)
    return NULL;
  Doc *steps = doc_sequence(arena);
  for (size_t i = 0; i < excerpt->steps.count; i++) {
    const ExcerptStep *step = &excerpt->steps.items[i];
    const Field row[] = {
        {"rule", doc_text(arena, step->rule)},
        {"depth", doc_count(arena, step->depth)},
        {"text", doc_text(arena, printable(arena, step->text))},
    };
    doc_add(arena, steps, doc_one_line(MAPPING_OF(arena, row)));
  }
  const Field fields[] = {
      {"engine", doc_text(arena, excerpt->engine)},
      {"first", doc_count(arena, excerpt->first)},
      {"parting", doc_count(arena, excerpt->parting)},
      {"continues", doc_bool(arena, excerpt->continues)},
      {"steps", steps},
  };
  return MAPPING_OF(arena, fields);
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
  const Field fields[] = {
      {"id", doc_text(arena, divergence->id)},
      {"kind", doc_word(arena, divergence_kind_names[divergence->kind])},
      {"status", doc_word(arena, reason ? "known" : "new")},
      {"reason", doc_text(arena, reason)},
      {"subjects", doc_texts(arena, divergence->subjects)},
      {"odd", doc_text(arena, divergence->odd)},
      {"option", doc_text(arena, divergence->option)},
      {"rule", doc_text(arena, divergence->rule)},
      {"count", doc_count(arena, divergence->count)},
      {"size", doc_count(arena, divergence->size)},
      {"script", doc_text(arena, divergence->script)},
      {"outcomes", sides_doc(arena, divergence)},
      {"fuel", doc_count(arena, divergence->fuel)},
      {"successes", doc_count(arena, divergence->successes)},
      {"case", doc_text(arena, divergence->case_name)},
      {"case_size", doc_count(arena, divergence->case_size)},
      {"seed", from_files ? NULL : doc_count(arena, divergence->seed)},
      {"strategy", doc_text(arena, divergence->strategy)},
      {"command", doc_text(arena, divergence->command)},
      {"places", from_files ? doc_texts(arena, divergence->places) : NULL},
  };
  return MAPPING_OF(arena, fields);
}

Doc *notes_doc(Arena *arena, Notes notes) {
  Doc *doc = doc_mapping(arena);
  for (size_t i = 0; i < notes.count; i++)
    doc_set(arena, doc, notes.items[i].name, doc_text(arena, notes.items[i].text));
  return doc;
}

static Doc *notes_doc_if_any(Arena *arena, Notes notes) {
  return notes.count > 0 ? notes_doc(arena, notes) : NULL;
}

static Doc *campaign_doc(Arena *arena, const Report *report) {
  Doc *pieces = doc_sequence(arena);
  for (size_t i = 0; i < report->pieces.count; i++) {
    const Piece *piece = &report->pieces.items[i];
    const Field row[] = {
        {"run", doc_text(arena, piece->run)},
        {"shard", doc_count(arena, piece->shard)},
        {"of", doc_count(arena, piece->shard_count)},
    };
    doc_add(arena, pieces, doc_one_line(MAPPING_OF(arena, row)));
  }
  Doc *timeline = doc_sequence(arena);
  for (size_t i = 0; i < report->timeline.count; i++) {
    const Milestone *milestone = &report->timeline.items[i];
    const Field row[] = {
        {"shard", doc_count(arena, milestone->shard)},
        {"seconds", doc_real(arena, milestone->seconds, 3)},
        {"cases", doc_count(arena, milestone->cases)},
        {"rules_fired", doc_count(arena, milestone->rules_fired)},
    };
    doc_add(arena, timeline, doc_one_line(MAPPING_OF(arena, row)));
  }
  const Field fields[] = {
      {"shards", pieces},
      {"missing_shards", doc_texts(arena, report_missing_shards(arena, report))},
      {"strategies", tallies_doc(arena, report->strategies)},
      {"known", notes_doc_if_any(arena, report->known)},
      {"seen_earlier", doc_texts(arena, report->earlier)},
      {"timeline", timeline},
  };
  return MAPPING_OF(arena, fields);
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
  doc_set(arena, root, "proposals", notes_doc_if_any(arena, report->proposals));
  doc_set(arena, root, "coq_versions", notes_doc_if_any(arena, report->versions));
  return root;
}
