// tacdiff-afl-mutator.so: mutation.h behind the hooks of an AFL++ custom mutator.
#include "fuzz/afl/mutation.h"
#include "fuzz/afl/setting.h"

#include <stdio.h>
#include <stdlib.h>

enum { MUTANTS_FOR_EACH_TURN = 64, LARGEST_OVER_MEAN = 3, LARGEST_EXTRA = 10 };

typedef struct Plugin {
  Arena lasting;
  Arena mutant; // until the next one
  Arena trimmed;
  Mutator mutator;
  Trimming trimming;
} Plugin;

// Distributions ship no header for these.
Plugin *afl_custom_init(void *afl, unsigned seed);
void afl_custom_deinit(Plugin *plugin);
uint32_t afl_custom_fuzz_count(Plugin *plugin, const uint8_t *bytes, size_t length);
size_t afl_custom_fuzz(Plugin *plugin, const uint8_t *bytes, size_t length, const uint8_t **out,
                       const uint8_t *donor, size_t donor_length, size_t longest);
const char *afl_custom_describe(Plugin *plugin, size_t longest);
int32_t afl_custom_init_trim(Plugin *plugin, const uint8_t *bytes, size_t length);
size_t afl_custom_trim(Plugin *plugin, const uint8_t **out);
int32_t afl_custom_post_trim(Plugin *plugin, uint8_t is_same);

Plugin *afl_custom_init(void *afl, unsigned seed) {
  (void)afl;
  Plugin *plugin = calloc(1, sizeof *plugin);
  if (!plugin)
    abort();
  AflSetting setting;
  Diagnostic error = {0};
  if (!afl_setting_read(&plugin->lasting, &setting, &error)) {
    fprintf(stderr, "tacdiff-afl-mutator: %s\n", diagnostic_string(&plugin->lasting, &error));
    abort(); // afl-fuzz has no way to hear of a failure
  }
  plugin->mutator =
      (Mutator){&plugin->mutant, setting.supply, LARGEST_OVER_MEAN * setting.size + LARGEST_EXTRA,
                .dice = choices_from_seed(seed, 0)};
  return plugin;
}

void afl_custom_deinit(Plugin *plugin) {
  arena_free(&plugin->lasting);
  arena_free(&plugin->mutant);
  arena_free(&plugin->trimmed);
  free(plugin);
}

uint32_t afl_custom_fuzz_count(Plugin *plugin, const uint8_t *bytes, size_t length) {
  (void)plugin, (void)bytes, (void)length;
  return MUTANTS_FOR_EACH_TURN;
}

size_t afl_custom_fuzz(Plugin *plugin, const uint8_t *bytes, size_t length, const uint8_t **out,
                       const uint8_t *donor, size_t donor_length, size_t longest) {
  arena_reset(&plugin->mutant);
  const Tape mutant =
      mutate(&plugin->mutator, (Tape){bytes, length}, (Tape){donor, donor ? donor_length : 0});
  // No bytes skip the turn, but even then NULL is fatal.
  *out = mutant.bytes ? mutant.bytes : bytes;
  return mutant.length <= longest ? mutant.length : 0;
}

const char *afl_custom_describe(Plugin *plugin, size_t longest) {
  (void)longest;
  return mutation_names[plugin->mutator.last];
}

// afl-fuzz goes on while the step is below the count of steps, which is given as one.
int32_t afl_custom_init_trim(Plugin *plugin, const uint8_t *bytes, size_t length) {
  arena_reset(&plugin->trimmed);
  plugin->trimming = (Trimming){.best = {arena_copy(&plugin->trimmed, bytes, length), length}};
  return trimming_advance(&plugin->trimming);
}

size_t afl_custom_trim(Plugin *plugin, const uint8_t **out) {
  arena_reset(&plugin->mutant);
  const Tape offer = trimming_offer(&plugin->mutant, &plugin->trimming);
  *out = offer.bytes;
  return offer.length;
}

int32_t afl_custom_post_trim(Plugin *plugin, uint8_t is_same) {
  if (is_same)
    trimming_accept(&plugin->trimmed, &plugin->trimming);
  return !trimming_advance(&plugin->trimming);
}
