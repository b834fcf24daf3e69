// An unknown tactic in Ltac, first with holes that ask a behaviour, and then written out whole. It
// is something that depends only on the number of goals, and then something on each goal, as no
// real tactic can branch on one goal while it acts on another.
#include "oracles/equivalence/behaviour.h"

#include <inttypes.h>

// `on_list` and `on_goal` as one tactic. When messages count, it tells each time that it runs.
static const char *composed(const Stage *stage, const Unknown *unknown, const char *on_list,
                            const char *on_goal) {
  Arena *arena = stage->arena;
  const bool sees_lists = stage->backtracks && !unknown->assumed[ASSUME_PER_GOAL];
  if (stage->conjecture->observes_messages) {
    on_goal = string_format(arena, "match goal with |- ?G => idtac \"%s on\" G end; (%s)",
                            unknown->name, on_goal);
    on_list = string_format(arena, "idtac \"%s\"%s%s", unknown->name, on_list ? "; " : "",
                            on_list ? on_list : "");
  }
  const Rival *sides = stage->conjecture->sides;
  if (sides[0].dialect->rules.language == LANGUAGE_CLASSIC &&
      sides[1].dialect->rules.language == LANGUAGE_CLASSIC)
    return on_goal;
  if (!stage->backtracks) // one side has several goals, and this enters each in both languages
    return string_format(arena, "idtac; [ %s ]", on_goal);
  return string_format(arena, "%s%s[> %s .. ]", sees_lists && on_list ? on_list : "",
                       sees_lists && on_list ? "; " : "", on_goal);
}

const Globals *behaviour_definitions(const Stage *stage) {
  Arena *arena = stage->arena;
  Globals *globals = globals_new(arena, stage->globals);
  for (size_t i = 0; i < stage->unknowns.count; i++) {
    const Unknown *unknown = &stage->unknowns.items[i];
    const Node *body = stage_tactic(stage, composed(stage, unknown, "on_list'", "on_goal'"));
    for (size_t on_list = 0; on_list < 2; on_list++) {
      Node *leaf = node_named(arena, NODE_UNKNOWN, unknown->name);
      leaf->number = (int64_t)(2 * i + on_list);
      body = node_filled(arena, body, on_list ? "on_list'" : "on_goal'", leaf);
    }
    Node *binding = NODE_OF(arena, NODE_BINDING, body);
    binding->name = unknown->name;
    globals_add(globals, NODE_OF(arena, NODE_DEFINITION, binding));
  }
  return globals;
}

static bool is_idle(const Habit *habit) {
  return habit->act_count == 0 || (habit->acts[0].kind == ACT_LEAVE && habit->choice_points == 0);
}

// A pattern also matches goals with more hypotheses, so those come first.
static const char *goal_part(const Behaviour *behaviour, size_t unknown) {
  const Stage *stage = behaviour->stage;
  size_t most = 0;
  bool acts = false;
  for (size_t i = 0; i < behaviour->habits.count; i++) {
    const Habit *habit = &behaviour->habits.items[i];
    most = habit->hypotheses > most ? habit->hypotheses : most;
    acts |= habit->unknown == unknown && !habit->on_list && !is_idle(habit);
  }
  const char *otherwise =
      stage->unknowns.items[unknown].assumed[ASSUME_PROGRESSES] ? "fail" : "idtac";
  if (!acts)
    return otherwise;
  Text text = {.arena = behaviour->arena};
  text_add(&text, "idtac; lazymatch goal with");
  for (size_t hypotheses = most + 1; hypotheses-- > 0;) {
    for (size_t i = 0; i < behaviour->habits.count; i++) {
      const Habit *habit = &behaviour->habits.items[i];
      if (habit->unknown != unknown || habit->on_list || habit->hypotheses != hypotheses ||
          (most == 0 && is_idle(habit)))
        continue;
      text_format(&text, " | %s => ", habit->pattern);
      for (size_t act = 0; act <= habit->choice_points; act++) {
        text_add(&text, act > 0 ? " + " : "");
        act_print(&text, stage,
                  act < habit->act_count ? &habit->acts[act] : &(Act){.kind = ACT_FAIL});
      }
    }
  }
  text_format(&text, " | _ => %s end", otherwise);
  return text_string(&text);
}

static const char *list_part(const Behaviour *behaviour, size_t unknown) {
  Arena *arena = behaviour->arena;
  Strings steps = {0};
  for (size_t i = 0; i < behaviour->habits.count; i++) {
    const Habit *habit = &behaviour->habits.items[i];
    if (habit->unknown != unknown || !habit->on_list || is_idle(habit) ||
        (habit->key == 0 && habit->acts[0].level > 0))
      continue;
    LIST_PUSH(arena, &steps,
              habit->key == ANY_LENGTH ? "revgoals"
              : habit->key == 0        ? "[> idtac | idtac .. ]"
                                       : string_format(arena,
                                                       "(let n := numgoals in tryif guard n = %" PRIu64
                                                       " then fail %" PRId64 " else idtac)",
                                                       habit->key, habit->acts[0].level));
  }
  return steps.count > 0 ? string_join(arena, steps, "; ") : NULL;
}

const char *behaviour_as_ltac(const Behaviour *behaviour, size_t unknown) {
  const Stage *stage = behaviour->stage;
  const char *body = composed(stage, &stage->unknowns.items[unknown], list_part(behaviour, unknown),
                              goal_part(behaviour, unknown));
  const int64_t level = behaviour_final_level(behaviour, unknown);
  return level > 0 ? string_format(behaviour->arena, "%s; gfail %" PRId64, body, level) : body;
}
