// An unknown tactic is modelled as real Ltac can be: something that depends only on the number of
// goals, and then something on each goal. No tactic can branch on one goal while it acts on
// another.
#include "oracles/equivalence/behaviour.h"

#include "semantics/base/hash.h"
#include "semantics/logic/atomic.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>

// The key of the one habit that says whether an unknown reverses its goals.
#define ANY_LENGTH UINT64_MAX

// ---- The definitions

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
  if (!stage->backtracks)
    return on_goal;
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

// ---- Decisions

static size_t decide(Behaviour *behaviour, size_t count) {
  if (behaviour->taken == behaviour->decisions.count) {
    size_t choice = 0;
    if (behaviour->random) {
      behaviour->random = hash_mix(behaviour->random, count) | 1;
      choice = (size_t)(behaviour->random >> 8) % count;
    }
    LIST_PUSH(behaviour->arena, &behaviour->decisions, (Decision){choice, count});
  }
  // An engine that strays from the others may ask something else here.
  return behaviour->decisions.items[behaviour->taken++].choice % count;
}

void behaviour_restart(Behaviour *behaviour, bool from_start) {
  behaviour->taken = behaviour->habits.count = behaviour->fresh_used = 0;
  behaviour->may_cycle = false;
  arena_reset(&behaviour->scratch);
  if (from_start)
    behaviour->decisions.count = 0;
}

size_t behaviour_deviations(const Behaviour *behaviour) {
  size_t deviations = 0;
  for (size_t i = 0; i < behaviour->decisions.count; i++)
    deviations += behaviour->decisions.items[i].choice != 0;
  return deviations;
}

bool behaviour_advance(Behaviour *behaviour, size_t most, bool *cut) {
  size_t deviations = behaviour_deviations(behaviour);
  for (; behaviour->decisions.count > 0; behaviour->decisions.count--) {
    Decision *last = &behaviour->decisions.items[behaviour->decisions.count - 1];
    deviations -= last->choice != 0;
    if (last->choice + 1 == last->count)
      continue;
    if (deviations < most) {
      last->choice++;
      behaviour_restart(behaviour, false);
      return true;
    }
    *cut = true;
  }
  return false;
}

// ---- Acts

enum { MOST_ACTS = 48 };

typedef struct Menu {
  Act acts[MOST_ACTS];
  size_t count;
} Menu;

static void offer(Menu *menu, Act act) {
  if (menu->count < MOST_ACTS)
    menu->acts[menu->count++] = act;
}

static void offer_failures(Menu *menu, const Stage *stage, const Unknown *unknown) {
  for (int64_t level = 0; level <= (unknown->assumed[ASSUME_LEVEL_0] ? 0 : stage->highest_level);
       level++)
    offer(menu, (Act){ACT_FAIL, level, {0}, 0});
}

static const Datum *no_variable(const void *bindings, const char *name) {
  (void)bindings;
  (void)name;
  return NULL;
}

// The goal with another conclusion: the second that `cut` leaves. NULL if that is ill-typed here.
static const Goal *concluding(Behaviour *behaviour, Logic *logic, const Goal *goal,
                              const Node *conclusion) {
  Node *cut = NODE_OF(&behaviour->scratch, NODE_ATOMIC, conclusion);
  cut->number = ATOMIC_CUT;
  Goals goals = {0};
  return atomic_run(logic, cut, &(Scope){.find = no_variable}, goal, &goals) ? goals.items[1]
                                                                             : NULL;
}

static Act choose_on_goal(Behaviour *behaviour, Logic *logic, const Unknown *unknown,
                          const Goal *goal) {
  const Stage *stage = behaviour->stage;
  const Node *const *fresh = stage->fresh_goals + behaviour->fresh_used;
  const size_t fresh_left = FRESH_GOALS - behaviour->fresh_used;
  Menu menu;
  menu.count = 0;
  if (!unknown->assumed[ASSUME_PROGRESSES])
    offer(&menu, (Act){.kind = ACT_LEAVE});
  if (fresh_left >= 1)
    offer(&menu, (Act){ACT_REPLACE, 0, {fresh[0]}, 1});
  offer_failures(&menu, stage, unknown);
  offer(&menu, (Act){.kind = ACT_REPLACE});
  if (fresh_left >= 2)
    offer(&menu, (Act){ACT_REPLACE, 0, {fresh[0], fresh[1]}, 2});
  const size_t first_shape = menu.count;
  for (size_t i = 0; i < behaviour->shapes.count; i++) {
    const Node *shape = behaviour->shapes.items[i];
    const Goal *changed = concluding(behaviour, logic, goal, shape);
    if (changed && changed != goal)
      offer(&menu, (Act){ACT_REPLACE, 0, {shape}, 1});
  }
  const size_t choice = decide(behaviour, menu.count);
  behaviour->may_cycle |= choice >= first_shape;
  behaviour->fresh_used += choice < first_shape ? menu.acts[choice].goal_count : 0;
  return menu.acts[choice];
}

static Act choose_on_list(Behaviour *behaviour, const Unknown *unknown, uint64_t length) {
  Menu menu;
  menu.count = 0;
  offer(&menu, (Act){.kind = ACT_LEAVE});
  if (length == ANY_LENGTH)
    offer(&menu, (Act){.kind = ACT_REVERSE});
  else if (length == 0) // where Ltac can tell that there is no goal only by failing at level 0
    offer(&menu, (Act){.kind = ACT_FAIL});
  else
    offer_failures(&menu, behaviour->stage, unknown);
  return menu.acts[decide(behaviour, menu.count)];
}

// ---- Answers

static Habit *habit_for(Behaviour *behaviour, size_t unknown, bool on_list, uint64_t key) {
  for (size_t i = 0; i < behaviour->habits.count; i++) {
    Habit *habit = &behaviour->habits.items[i];
    if (habit->key == key && habit->unknown == unknown && habit->on_list == on_list)
      return habit;
  }
  LIST_PUSH(behaviour->arena, &behaviour->habits, (Habit){unknown, on_list, .key = key});
  return &behaviour->habits.items[behaviour->habits.count - 1];
}

static Act act_on_list(Behaviour *behaviour, size_t unknown, uint64_t length) {
  Habit *habit = habit_for(behaviour, unknown, true, length);
  if (habit->act_count == 0)
    habit->acts[habit->act_count++] =
        choose_on_list(behaviour, &behaviour->stage->unknowns.items[unknown], length);
  return habit->acts[0];
}

static UnknownAnswer answer_on_list(Behaviour *behaviour, size_t unknown, Goals goals) {
  const Act act =
      goals.count == 1 ? (Act){.kind = ACT_LEAVE} : act_on_list(behaviour, unknown, goals.count);
  if (act.kind == ACT_FAIL)
    return (UnknownAnswer){.level = act.level};
  if (goals.count < 2 || act_on_list(behaviour, unknown, ANY_LENGTH).kind == ACT_LEAVE)
    return (UnknownAnswer){.succeeds = true, .goals = goals};
  const Goal **reversed = NEW_ARRAY(&behaviour->scratch, const Goal *, goals.count);
  for (size_t i = 0; i < goals.count; i++)
    reversed[i] = goals.items[goals.count - 1 - i];
  return (UnknownAnswer){.succeeds = true, .goals = {reversed, goals.count}};
}

static void describe_goal(Behaviour *behaviour, Logic *logic, const Goal *goal, Habit *habit) {
  Arena *arena = behaviour->arena;
  const PrintedGoal printed = goal_printed(logic, arena, goal);
  Text pattern = {.arena = arena};
  for (size_t i = 0; i < printed.hypotheses.count; i++)
    text_format(&pattern, "%s_%s", i > 0 ? ", " : "", strchr(printed.hypotheses.items[i], ' '));
  text_format(&pattern, "%s|- %s", pattern.length > 0 ? " " : "", printed.conclusion);
  habit->pattern = text_string(&pattern);
  habit->hypotheses = printed.hypotheses.count;
}

// Whether success number `index` is the left side of a `+`.
static bool has_choice_point(Behaviour *behaviour, Habit *habit, size_t index) {
  const Unknown *unknown = &behaviour->stage->unknowns.items[habit->unknown];
  if (habit->decided == index) {
    habit->decided++;
    habit->choice_points += index + 1 < MOST_SUCCESSES && !unknown->assumed[ASSUME_ONE_SUCCESS] &&
                            decide(behaviour, 2) == 1;
  }
  return index < habit->choice_points;
}

static UnknownAnswer answer_on_goal(Behaviour *behaviour, Logic *logic, size_t unknown, Goals goals,
                                    size_t index, int64_t level) {
  const Goal *goal = goals.items[0];
  Habit *habit = habit_for(behaviour, unknown, false, goal_hash(goal));
  if (behaviour->describing && !habit->pattern)
    describe_goal(behaviour, logic, goal, habit);
  if (index > 0 && !has_choice_point(behaviour, habit, index - 1))
    return (UnknownAnswer){.passes_on = true};
  if (index > 0 && level > 0)
    return (UnknownAnswer){.level = level - 1};
  if (habit->act_count == index)
    habit->acts[habit->act_count++] =
        choose_on_goal(behaviour, logic, &behaviour->stage->unknowns.items[unknown], goal);

  const Act *act = &habit->acts[index];
  if (act->kind != ACT_REPLACE)
    return (UnknownAnswer){.succeeds = act->kind == ACT_LEAVE, .goals = goals, .level = act->level};
  const Goal **made = NEW_ARRAY(&behaviour->scratch, const Goal *, act->goal_count);
  for (size_t i = 0; i < act->goal_count; i++)
    made[i] = concluding(behaviour, logic, goal, act->goals[i]);
  return (UnknownAnswer){.succeeds = true, .goals = {made, act->goal_count}};
}

static UnknownAnswer answer(void *context, Logic *logic, const Node *leaf, Goals goals,
                            size_t index, int64_t level) {
  const size_t unknown = (size_t)leaf->number / 2;
  if (leaf->number % 2 == 0)
    return answer_on_goal(context, logic, unknown, goals, index, level);
  return index == 0 ? answer_on_list(context, unknown, goals) : (UnknownAnswer){.passes_on = true};
}

Unknowns behaviour_oracle(Behaviour *behaviour) {
  return (Unknowns){behaviour, answer};
}

// ---- As Ltac

static void print_act(Text *text, const Stage *stage, const Act *act) {
  Arena *arena = text->arena;
  if (act->kind == ACT_LEAVE)
    text_add(text, "idtac");
  else if (act->kind == ACT_FAIL)
    text_format(text, act->level > 0 ? "fail %" PRId64 : "fail", act->level);
  else if (act->goal_count == 0)
    text_format(text, "elim %s", stage->absurdity);
  else if (act->goal_count == 1)
    text_format(text, "(cut (%s); [ elim %s | ])", node_string(arena, act->goals[0]),
                stage->absurdity);
  else
    text_format(text, "(cut (%s /\\ %s); [ elim %s | split ])", act->goals[0]->name,
                act->goals[1]->name, stage->absurdity);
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
        print_act(&text, stage,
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
    if (habit->unknown != unknown || !habit->on_list || is_idle(habit))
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
  return composed(stage, &stage->unknowns.items[unknown], list_part(behaviour, unknown),
                  goal_part(behaviour, unknown));
}
