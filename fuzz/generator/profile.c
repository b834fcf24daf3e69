#include "fuzz/generator/repertoire.h"
#include "fuzz/generator/vocabulary.h"

enum { CORE = 1, ANY_VALUE = 2 };

const FormInfo form_table[FORM_COUNT] = {
#define FORM(name, maker, node, weight, operands, range) \
  {NODE_##node, weight, operands, ((range)&CORE) != 0, ((range)&ANY_VALUE) != 0},
#include "fuzz/generator/forms.def"
#undef FORM
};

static bool all_accept(Arena *arena, const ProfileSettings *settings, NodeKind kind) {
  const Node *sample = node_new(arena, kind, 0);
  for (size_t i = 0; i < settings->dialect_count; i++)
    if (!options_accept(&settings->dialects[i]->rules, sample))
      return false;
  return true;
}

static void find_forms(Profile *profile, Arena *arena, const ProfileSettings *settings) {
  for (size_t form = 0; form < FORM_COUNT; form++)
    profile->forms[form] = (form_table[form].is_core || !settings->core_only) &&
                           all_accept(arena, settings, form_table[form].node);
  // Without `info` it is a plain sequence, so that leaving it out changes nothing else.
  profile->forms[FORM_INFO] = !settings->core_only;
  profile->forms[FORM_UNKNOWN] = settings->unknowns.count > 0;
  if (settings->for_live_coq)
    profile->forms[FORM_TIME] = profile->forms[FORM_TIMEOUT] = false;
  profile->backtracking = profile->forms[FORM_PLUS];
  profile->forms[FORM_LTAC2] = profile->ltac2;
}

static void find_syntax(Profile *profile, const ProfileSettings *settings) {
  for (size_t feature = 0; feature < FEATURE_COUNT; feature++)
    profile->syntax[feature] =
        !settings->core_only || feature == FEATURE_INTEGERS || feature == FEATURE_LITERAL_AS_TACTIC;
  for (size_t i = 0; i < settings->dialect_count; i++) {
    const Options *rules = &settings->dialects[i]->rules;
    for (size_t feature = 0; feature < FEATURE_COUNT; feature++)
      profile->syntax[feature] &= rules->syntax[feature];
    profile->repeat_can_idle |= !rules->repeat_needs_progress;
    profile->untyped_notations |= !rules->ltac2_notations_are_typed;
  }
  const Feature foreign[] = {FEATURE_INFO, FEATURE_DATA_AS_TACTIC, FEATURE_LTAC2_ROCQ9};
  for (size_t i = 0; i < COUNT_OF(foreign) && settings->for_printing; i++)
    profile->syntax[foreign[i]] = false;
}

static unsigned writable_kinds(const Profile *profile) {
  unsigned kinds = CODE_KINDS | KIND(PROOF);
  if (profile->syntax[FEATURE_INTEGERS])
    kinds |= KIND(INTEGER);
  if (!profile->core_only)
    kinds |= KIND(PROPOSITION) | KIND(IDENTIFIER) | KIND(NUMBER) | KIND(UNIT);
  if (profile->backtracking)
    kinds |= KIND(UNTYPED);
  return kinds;
}

static void fill_urn(uint8_t *urn, const Profile *profile, bool any_value) {
  size_t reach[FORM_COUNT];
  size_t total = 0;
  for (size_t form = 0; form < FORM_COUNT; form++) {
    if (profile->forms[form] && (form_table[form].gives_any_value || !any_value))
      total += form_table[form].weight;
    reach[form] = total;
  }
  uint8_t form = 0;
  for (size_t i = 0; i < URN_SIZE; i++) {
    while (form + 1 < FORM_COUNT && reach[form] * URN_SIZE <= i * total)
      form++;
    urn[i] = form;
  }
}

const Profile *profile_new(Arena *arena, const ProfileSettings *settings) {
  const size_t size = settings->size == 0 ? DEFAULT_SIZE : settings->size;
  Profile *profile =
      NEW(arena, Profile, .size = size < MAX_SIZE ? size : MAX_SIZE, .ltac2 = !settings->core_only,
          .core_only = settings->core_only, .for_live_coq = settings->for_live_coq,
          .for_printing = settings->for_printing);
  for (size_t i = 0; i < settings->dialect_count; i++)
    profile->ltac2 &= settings->dialects[i]->rules.language == LANGUAGE_LTAC2;
  profile->prelude = profile->ltac2 ? ltac2_prelude_script(arena) : prelude_script(arena);
  for (size_t i = 0; i < settings->unknowns.count; i++)
    LIST_PUSH(arena, &profile->unknowns, settings->unknowns.items[i]);
  Globals *globals = globals_new(arena, NULL);
  for (size_t i = 0; i < profile->prelude->count; i++)
    globals_add(globals, profile->prelude->children[i]);
  profile->globals = globals;

  find_forms(profile, arena, settings);
  find_syntax(profile, settings);
  profile->kinds = writable_kinds(profile);
  fill_urn(profile->tactic_urn, profile, false);
  fill_urn(profile->value_urn, profile, true);
  return profile;
}

const Globals *profile_globals(const Profile *profile) {
  return profile->globals;
}

const Node *profile_prelude(const Profile *profile) {
  return profile->prelude;
}

#define DRAW(choices, ...) \
  (((const uint8_t[]){__VA_ARGS__})[choices_roll((choices), sizeof((uint8_t[]){__VA_ARGS__}))])

void mix_draw(Mix *mix, const Profile *profile, Choices *choices) {
  mix->favourite = DRAW(choices, VALUE_PROPOSITION, VALUE_PROOF, VALUE_IDENTIFIER, VALUE_IDENTIFIER,
                        VALUE_INTEGER, VALUE_INTEGER, VALUE_TACTIC, VALUE_FUNCTION);
  mix->names = DRAW(choices, 2, 3, 4, PLAIN_NAME_COUNT, PLAIN_NAME_COUNT);
  mix->fresh_operands = DRAW(choices, 10, 10, 50, 95);
  mix->wayward = DRAW(choices, 0, 0, 2, 2, 5, 20);
  mix->ill_kinded = DRAW(choices, 0, 0, 0, 0, 0, 4, 20);
  mix->effects = DRAW(choices, 0, 10, 10, 30, 60);
  mix->looping = choices_roll(choices, 100) == 0 && !profile->for_printing ? 50 : 0;

  const size_t distinct = DRAW(choices, 2, 4, 4, 8, 8, MIX_SIZE); // a power of two
  uint8_t lots[MIX_SIZE];
  for (size_t i = 0; i < MIX_SIZE; i++)
    lots[i] = (uint8_t)choices_roll(choices, URN_SIZE);
  for (size_t i = 0; i < MIX_SIZE; i++)
    mix->lots[i] = lots[i & (distinct - 1)];
}
