#include "fuzz/shrinker.h"

#include "fuzz/edits.h"
#include "semantics/base/hash.h"
#include "semantics/base/system.h"
#include "semantics/base/table.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>

bool case_of_script(Arena *arena, const char *script, Case *c) {
  const Script parsed = parse_script(arena, source_of_string(arena, "script", script));
  if (parsed.cases.count == 0 || parsed.errors.count > 0)
    return false;
  *c = parsed.cases.items[parsed.cases.count - 1];
  return !c->rejection;
}

// Compared field by field, so that shrinking ends.
typedef struct Weight {
  size_t tactics;
  size_t nodes;
  uint64_t detail; // numbers, flags and the lengths of names
} Weight;

static void add_weight(Weight *weight, const Node *node) {
  const bool is_amount = node->kind == NODE_INTEGER || node->kind == NODE_NUMERAL ||
                         node->kind == NODE_L2_INTEGER || node->kind == NODE_PROOF;
  weight->nodes++;
  weight->detail += (is_amount && node->number > 0 ? (uint64_t)node->number : 0) +
                    (uint64_t)__builtin_popcount(node->flags & ~(unsigned)FLAG_IMPLICIT) +
                    (node->name ? 4 + strlen(node->name) : 0) +
                    (node_sort(node) == SORT_TACTIC && node->kind != NODE_IDTAC);
  for (size_t i = 0; i < node->count; i++)
    add_weight(weight, node->children[i]);
}

static Weight weight_of(const Node *script) {
  Weight weight = {.tactics = node_size(script)};
  add_weight(&weight, script);
  return weight;
}

static bool is_lighter(Weight a, Weight b) {
  if (a.tactics != b.tactics)
    return a.tactics < b.tactics;
  return a.nodes != b.nodes ? a.nodes < b.nodes : a.detail < b.detail;
}

typedef struct Shrinker {
  const ShrinkTest *test;
  size_t attempts;
  double deadline;
  Arena lasting; // what has been tried
  Table tried;
  Arena best_arena;
  const Node *best;
  Weight weight;
  Arena pass; // the sites and edits in hand, which may point into an earlier best
  Arena attempt;
} Shrinker;

static bool may_go_on(const Shrinker *shrinker) {
  return shrinker->attempts < shrinker->test->attempts &&
         (shrinker->test->seconds == 0 || clock_seconds() < shrinker->deadline);
}

static bool is_new(Shrinker *shrinker, const char *text) {
  const char *key = string_format(&shrinker->attempt, "%" PRIx64, hash_string(text));
  if (table_get(&shrinker->tried, key))
    return false;
  table_set(&shrinker->tried, &shrinker->lasting, string_copy(&shrinker->lasting, key), shrinker);
  return true;
}

// Adopts the script if it is lighter than the best and passes the test.
static bool try_script(Shrinker *shrinker, const Node *candidate) {
  Arena *arena = &shrinker->attempt;
  const char *text = node_string(arena, candidate);
  Case c;
  if (!may_go_on(shrinker) || !is_new(shrinker, text) || !case_of_script(arena, text, &c))
    return false;
  const Node *script = case_script(arena, &c); // without the definitions that are no longer used
  const Weight weight = weight_of(script);
  if (shrinker->best && !is_lighter(weight, shrinker->weight))
    return false;
  shrinker->attempts++;
  if (!shrinker->test->holds(shrinker->test->context, arena, &c))
    return false;
  arena_reset(&shrinker->best_arena);
  shrinker->best = node_clone(&shrinker->best_arena, script);
  shrinker->weight = weight;
  return true;
}

static bool try_site(Shrinker *shrinker, Sites sites, size_t site) {
  const NodeList edits = edits_at(&shrinker->pass, sites, site);
  for (size_t i = 0; i < edits.count && may_go_on(shrinker); i++) {
    arena_reset(&shrinker->attempt);
    if (try_script(shrinker, sites_replace(&shrinker->attempt, sites, site, edits.items[i])))
      return true;
  }
  return false;
}

static Sites sites_of_best(Shrinker *shrinker) {
  arena_reset(&shrinker->pass);
  return sites_of(&shrinker->pass, node_clone(&shrinker->pass, shrinker->best));
}

// One edit at a time, from the root down. After a success the same site is tried again.
static bool shrink_sites(Shrinker *shrinker) {
  bool shrunk = false;
  Sites sites = sites_of_best(shrinker);
  for (size_t site = 0; site < sites.count && may_go_on(shrinker);) {
    if (try_site(shrinker, sites, site)) {
      shrunk = true;
      sites = sites_of_best(shrinker);
    } else {
      site++;
    }
  }
  return shrunk;
}

// A tactic that only prepares the goal can go if the goal changes with it, and neither alone.
static bool shrink_with_goal(Shrinker *shrinker) {
  const NodeList scripts = edits_of_goal(&shrinker->pass, sites_of_best(shrinker).items[0].node);
  for (size_t i = 0; i < scripts.count; i++) {
    const Sites sites = sites_of(&shrinker->pass, scripts.items[i]);
    for (size_t site = 0; site < sites.count && may_go_on(shrinker); site++) {
      const NodeSort sort = node_sort(sites.items[site].node);
      if ((sort == SORT_TACTIC || sort == SORT_LTAC2 || sort == SORT_COMMAND) &&
          try_site(shrinker, sites, site))
        return true;
    }
  }
  return false;
}

const char *shrink_case(Arena *arena, const Case *c, const ShrinkTest *test) {
  Shrinker shrinker = {.test = test, .deadline = clock_seconds() + test->seconds};
  const char *script = NULL;
  if (try_script(&shrinker, case_script(&shrinker.attempt, c))) {
    while (shrink_sites(&shrinker) || shrink_with_goal(&shrinker))
      continue;
    script = node_string(arena, shrinker.best);
  }
  Arena *const arenas[] = {&shrinker.lasting, &shrinker.best_arena, &shrinker.pass,
                           &shrinker.attempt};
  for (size_t i = 0; i < COUNT_OF(arenas); i++)
    arena_free(arenas[i]);
  return script;
}
