#include "oracles/equivalence/exposure.h"

#include "semantics/dialect/option_table.h"

#include <ctype.h>

// The constructs that read the options of one group. A group that is not here may touch any.
static const struct {
  const char *group;
  NodeKind kinds[4];
  size_t count;
} readers[] = {
    {"first.", {NODE_FIRST}, 1},
    {"solve.", {NODE_SOLVE}, 1},
    {"try.", {NODE_TRY}, 1},
    {"orelse.", {NODE_ORELSE}, 1},
    {"repeat.", {NODE_REPEAT}, 1},
    {"do.", {NODE_DO}, 1},
    {"then.", {NODE_THEN, NODE_THEN_EACH}, 2},
    {"progress.", {NODE_PROGRESS, NODE_REPEAT, NODE_ORELSE}, 3},
    {"abstract.", {NODE_ABSTRACT}, 1},
    {"plus.", {NODE_PLUS}, 1},
    {"tryif.", {NODE_TRYIF}, 1},
    {"once.", {NODE_ONCE}, 1},
    {"exactly-once.", {NODE_EXACTLY_ONCE}, 1},
    {"only.", {NODE_ONLY}, 1},
    {"selector.", {NODE_ONLY}, 1},
    {"timeout.", {NODE_TIMEOUT}, 1},
    {"constructor.", {NODE_CONSTRUCTOR}, 1},
    {"dispatch.", {NODE_DISPATCH, NODE_THEN_EACH}, 2},
    {"assert", {NODE_ASSERT_FAILS, NODE_ASSERT_SUCCEEDS}, 2},
    {"match.", {NODE_MATCH_GOAL, NODE_MATCH_TERM}, 2},
    {"lazymatch.", {NODE_MATCH_GOAL, NODE_MATCH_TERM}, 2},
    {"multimatch.", {NODE_MATCH_GOAL, NODE_MATCH_TERM}, 2},
    {"pattern.", {NODE_MATCH_GOAL, NODE_MATCH_TERM}, 2},
    {"context.", {NODE_CONTEXT_PATTERN}, 1},
    {"fresh.", {NODE_FRESH}, 1},
    {"let.", {NODE_LET}, 1},
    {"app.", {NODE_CALL}, 1},
    {"notation.", {NODE_NOTATION_CALL}, 1},
    {"ltac2.", {NODE_LTAC2, NODE_LTAC2_VALUE}, 2},
};

static void touch_readers(Change *change, const OptionInfo *option) {
  for (size_t i = 0; i < COUNT_OF(readers); i++) {
    if (string_starts_with(option->key, readers[i].group)) {
      for (size_t j = 0; j < readers[i].count; j++)
        change->touches[readers[i].kinds[j]] = true;
      return;
    }
  }
  change->touches_any = true;
}

Change change_between(const Dialect *from, const Dialect *to) {
  Change change = {0};
  for (const OptionInfo *option = option_table; option < option_table + option_count; option++)
    for (size_t engine = 0; engine < ENGINE_COUNT; engine++)
      if (option_get(&from->engines[engine], option) != option_get(&to->engines[engine], option))
        touch_readers(&change, option);
  const Dialect *const both[] = {from, to};
  for (const OptionInfo *option = option_table; option < option_table + option_count; option++)
    for (size_t side = 0; side < 2; side++)
      for (size_t engine = 1; engine < ENGINE_COUNT; engine++)
        change.splits_engines |= option_get(&both[side]->engines[engine], option) !=
                                 option_get(&both[side]->engines[0], option);
  for (size_t side = 0; side < 2; side++)
    for (size_t i = 0; i < both[side]->redefinitions.count; i++)
      change.touches[both[side]->redefinitions.items[i].head->kind] = true;
  return change;
}

static bool is_word_character(char c) {
  return isalnum((unsigned char)c) || c == '_' || c == '\'';
}

// A sign such as `+` is also an operator of terms, so it counts only after a word that brings in a
// tactic.
static bool may_hold(const char *text, const char *title) {
  const bool is_sign = !is_word_character(*title);
  static const char *const takers[] = {"by ",         "do ",         "now ",     "intuition ",
                                       "firstorder ", "dintuition ", "unshelve "};
  const char *from = !is_sign || strstr(text, "ltac:") ? text : strstr(text, " by ");
  for (size_t i = 0; i < COUNT_OF(takers); i++)
    from = string_starts_with(text, takers[i]) ? text : from;
  for (const char *found = from ? strstr(from, title) : NULL; found;
       found = strstr(found + 1, title))
    if (is_sign || ((found == text || !is_word_character(found[-1])) &&
                    !is_word_character(found[strlen(title)])))
      return true;
  return false;
}

Exposure change_exposure(const Change *change, const Node *node) {
  if (change->touches_any || change->touches[node->kind])
    return EXPOSURE_DIRECT;
  Exposure exposure = EXPOSURE_NONE;
  const bool is_text = node->kind == NODE_UNKNOWN || node->kind == NODE_UNSUPPORTED;
  for (NodeKind kind = 0; kind < NODE_KIND_COUNT && is_text; kind++)
    if (change->touches[kind] && kind != NODE_ATOMIC &&
        may_hold(node->name, node_title(&(Node){.kind = kind})))
      exposure = EXPOSURE_HIDDEN;
  for (size_t i = 0; i < node->count && exposure != EXPOSURE_DIRECT; i++) {
    const Exposure below = change_exposure(change, node->children[i]);
    exposure = below > exposure ? below : exposure;
  }
  return exposure;
}

bool change_names_part_of(const Change *change, const Node *node) {
  bool found = change->touches[node->kind];
  for (size_t i = 0; i < node->count && !found; i++)
    found = change_names_part_of(change, node->children[i]);
  return found;
}
