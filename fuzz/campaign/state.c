#include "fuzz/campaign/state.h"

#include "semantics/base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <unistd.h>

enum { STATE_FORMAT = 1 };

static const char *state_path(Arena *arena, const State *state) {
  return string_format(arena, "%s/state.yaml", state->folder);
}

static bool refuse(Arena *arena, const State *state, Diagnostic *error, const char *cause) {
  return diagnose(error, arena, source_of_string(arena, state->folder, ""), (Position){0}, "%s",
                  cause);
}

// A record lock works across machines, ends with its process, and does not pass to the workers.
static bool lock_folder(Arena *arena, State *state, Diagnostic *error) {
  struct flock whole = {.l_type = F_WRLCK};
  state->lock =
      open(string_format(arena, "%s/lock", state->folder), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (state->lock >= 0 && fcntl(state->lock, F_SETLK, &whole) == 0)
    return true;
  const bool is_taken = state->lock >= 0 && (errno == EAGAIN || errno == EACCES);
  return refuse(arena, state, error,
                is_taken ? "another campaign is running in this folder"
                         : string_format(arena, "cannot lock the folder: %s", strerror(errno)));
}

// What a kill in the middle of a checkpoint has left.
static void remove_leftovers(Arena *arena, const State *state) {
  const Strings names = folder_names(arena, state->folder);
  for (size_t i = 0; i < names.count; i++)
    if (string_starts_with(names.items[i], "state.yaml.") &&
        string_ends_with(names.items[i], ".tmp"))
      unlink(string_format(arena, "%s/%s", state->folder, names.items[i]));
}

static void read_lanes(DocReader *reader, const Doc *doc, State *state) {
  const Doc *subjects = doc_as_sequence(reader, doc);
  for (size_t i = 0; i < state->lane_count && lane_contest(i) < subjects->items.count; i++) {
    const Doc *methods = doc_as_mapping(reader, subjects->items.items[lane_contest(i)], NULL);
    const Doc *lane = doc_as_mapping(reader, doc_get(methods, method_names[lane_method(i)]), NULL);
    state->lanes[i] = (Lane){doc_as_count(reader, doc_get(lane, "first"), 0),
                             doc_as_count(reader, doc_get(lane, "next"), 0),
                             doc_as_real(reader, doc_get(lane, "seconds"), 0)};
  }
}

static bool read_state(Arena *arena, bool adopt, State *state, Diagnostic *error) {
  DocReader *reader =
      &(DocReader){arena, source_read(arena, state_path(arena, state), error), error};
  if (!reader->source)
    return false;
  const Doc *root = doc_parse_stored(reader, "the state of a campaign", STATE_FORMAT);
  const char *owner = doc_as_string(reader, doc_require(reader, root, "campaign"), "");
  state->night = doc_as_count(reader, doc_require(reader, root, "night"), 0);
  if (doc_failed(reader))
    return false;
  if (!string_equal(owner, state->identity))
    return adopt ||
           refuse(arena, state, error,
                  string_format(arena,
                                "this folder belongs to the campaign %s, whose name, subjects, "
                                "seed or size differ; "
                                "choose another with --folder, or take it over with --adopt",
                                owner));
  state->is_finished = doc_as_bool(reader, doc_get(root, "finished"), false);
  state->has_replayed = doc_as_bool(reader, doc_get(root, "replayed"), false);
  read_lanes(reader, doc_get(root, "lanes"), state);
  state->report =
      report_read(reader, doc_as_mapping(reader, doc_require(reader, root, "report"), NULL));
  return !doc_failed(reader);
}

bool state_open(Arena *arena, const Plan *plan, bool adopt, State *state, Diagnostic *error) {
  const size_t lane_count = plan->contests.count * METHOD_COUNT;
  // Before the first night it is as after a night that ran nothing.
  *state = (State){plan->folder,
                   -1,
                   plan_identity(arena, plan),
                   .is_finished = true,
                   .lanes = NEW_ZEROED(arena, Lane, lane_count),
                   .lane_count = lane_count};
  if (plan->shard_count > 1)
    state->folder = string_format(arena, "%s/shard-%" PRIu64 "-of-%" PRIu64, plan->folder,
                                  plan->shard, plan->shard_count);
  if (!folder_make(arena, string_format(arena, "%s/corpus", state->folder), error) ||
      !lock_folder(arena, state, error))
    return false;
  remove_leftovers(arena, state);
  return access(state_path(arena, state), F_OK) != 0 || read_state(arena, adopt, state, error);
}

void state_close(State *state) {
  if (state->lock >= 0)
    close(state->lock);
  state->lock = -1;
}

bool state_save(Arena *arena, const State *state, Diagnostic *error) {
  Doc *subjects = doc_sequence(arena);
  for (size_t first = 0; first < state->lane_count; first += METHOD_COUNT) {
    Doc *methods = doc_mapping(arena);
    for (size_t method = 0; method < METHOD_COUNT; method++) {
      const Lane *lane = &state->lanes[first + method];
      Doc *doc = doc_one_line(doc_mapping(arena));
      doc_set(arena, doc, "first", doc_count(arena, lane->first));
      doc_set(arena, doc, "next", doc_count(arena, lane->next));
      doc_set(arena, doc, "seconds", doc_real(arena, lane->seconds, 3));
      doc_set(arena, methods, method_names[method], doc);
    }
    doc_add(arena, subjects, methods);
  }
  Doc *root = doc_mapping(arena);
  doc_set(arena, root, "format", doc_count(arena, STATE_FORMAT));
  doc_set(arena, root, "campaign", doc_text(arena, state->identity));
  doc_set(arena, root, "night", doc_count(arena, state->night));
  doc_set(arena, root, "finished", doc_bool(arena, state->is_finished));
  doc_set(arena, root, "replayed", doc_bool(arena, state->has_replayed));
  doc_set(arena, root, "lanes", subjects);
  doc_set(arena, root, "report", report_doc(arena, &state->report));
  const char *text = doc_string(arena, root);
  return file_replace(arena, state_path(arena, state), text, strlen(text), error);
}
