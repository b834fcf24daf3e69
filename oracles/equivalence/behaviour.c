#include "oracles/equivalence/behaviour.h"

#include "semantics/base/hash.h"
#include "semantics/logic/goal.h"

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
    offer(menu, (Act){.kind = ACT_FAIL, .level = level});
}

static Act replacement(const Node *const *goals, size_t count) {
  return (Act){ACT_REPLACE, .goals = {goals[0], count > 1 ? goals[1] : NULL}, .goal_count = count};
}

// Goals into which the one in hand may turn. Making the act for one is dear, so it waits until that
// one is chosen.
typedef struct Destinations {
  struct {
    const Goal *model;
    Twist twist;
  } items[MOST_ACTS];
  size_t count;
} Destinations;

// Returns whether it is new.
static bool add_destination(Destinations *known, const Goal *model, Twist twist) {
  bool is_new = known->count < MOST_ACTS;
  for (size_t i = 0; i < known->count && is_new; i++)
    is_new = known->items[i].model != model || known->items[i].twist != twist;
  if (is_new) {
    known->items[known->count].model = model;
    known->items[known->count++].twist = twist;
  }
  return is_new;
}

static void offer_shapes(Menu *menu, Behaviour *behaviour, Logic *logic, const Goal *goal,
                         Destinations *known) {
  for (size_t i = 0; i < behaviour->shapes.count; i++) {
    const Act act = replacement(&behaviour->shapes.items[i], 1);
    Goals made;
    if (act_replace(&behaviour->scratch, logic, &act, goal, &made) &&
        add_destination(known, made.items[0], TWIST_NONE))
      offer(menu, act);
  }
}

// Only `progress` and its like can tell that a goal has come back. Each goal that they remember is
// one that a tactic has since been run on.
static void add_earlier_goals(Destinations *known, const Result *past) {
  const size_t most = known->count + MOST_EARLIER_GOALS;
  for (size_t i = past->events.count; i-- > 0 && known->count < most;) {
    const Event *event = &past->events.items[i];
    if (event->goal && (event->kind == EVENT_ATOMIC || event->kind == EVENT_UNKNOWN))
      add_destination(known, event->goal, TWIST_NONE);
  }
}

static void add_other_hypotheses(Destinations *known, Logic *logic, const Goal *goal) {
  add_destination(known, goal, TWIST_ASSUMED);
  add_destination(known, goal_cleared(logic, goal), TWIST_NONE);
  if (goal_context(goal))
    add_destination(known, goal, TWIST_RENAMED);
}

static Act choose_on_goal(Behaviour *behaviour, const Unknown *unknown,
                          const UnknownQuestion *question) {
  const Stage *stage = behaviour->stage;
  const Goal *goal = question->goals.items[0];
  const Node *const *fresh = stage->fresh_goals + behaviour->fresh_used;
  const size_t fresh_left = FRESH_GOALS - behaviour->fresh_used;
  Menu menu;
  menu.count = 0;
  if (!unknown->assumed[ASSUME_PROGRESSES])
    offer(&menu, (Act){.kind = ACT_LEAVE});
  if (fresh_left >= 1)
    offer(&menu, replacement(fresh, 1));
  offer_failures(&menu, stage, unknown);
  offer(&menu, (Act){.kind = ACT_REPLACE});
  if (fresh_left >= 2)
    offer(&menu, replacement(fresh, 2));

  const size_t first_shape = menu.count;
  Destinations known;
  known.count = 0;
  add_destination(&known, goal, TWIST_NONE);
  offer_shapes(&menu, behaviour, question->logic, goal, &known);
  const size_t offered = known.count;
  if (stage->compares_goals)
    add_earlier_goals(&known, question->past);
  if (stage->inspects_hypotheses)
    add_other_hypotheses(&known, question->logic, goal);

  const size_t choice = decide(behaviour, menu.count + known.count - offered);
  behaviour->may_cycle |= choice >= first_shape;
  behaviour->fresh_used += choice < first_shape ? menu.acts[choice].goal_count : 0;
  if (choice < menu.count)
    return menu.acts[choice];
  const size_t index = offered + choice - menu.count;
  return act_restating(&behaviour->scratch, question->logic, goal, known.items[index].model,
                       known.items[index].twist);
}

static bool has_succeeded(const Behaviour *behaviour, size_t unknown) {
  for (size_t i = 0; i < behaviour->habits.count; i++) {
    const Habit *habit = &behaviour->habits.items[i];
    if (habit->unknown == unknown && !habit->on_list && habit->acts[0].kind != ACT_FAIL)
      return true;
  }
  return false;
}

static Act choose_on_list(Behaviour *behaviour, size_t unknown, uint64_t length) {
  Menu menu;
  menu.count = 0;
  offer(&menu, (Act){.kind = ACT_LEAVE});
  if (length == ANY_LENGTH)
    offer(&menu, (Act){.kind = ACT_REVERSE});
  else if (length == 0 && has_succeeded(behaviour, unknown)) // see behaviour_final_level
    offer(&menu, (Act){.kind = ACT_FAIL});
  else
    offer_failures(&menu, behaviour->stage, &behaviour->stage->unknowns.items[unknown]);
  return menu.acts[decide(behaviour, menu.count)];
}

// ---- Answers

int64_t behaviour_final_level(const Behaviour *behaviour, size_t unknown) {
  for (size_t i = 0; i < behaviour->habits.count; i++) {
    const Habit *habit = &behaviour->habits.items[i];
    if (habit->unknown == unknown && habit->on_list && habit->key == 0)
      return habit->acts[0].level;
  }
  return 0;
}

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
    habit->acts[habit->act_count++] = choose_on_list(behaviour, unknown, length);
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

static void describe_goal(Arena *arena, Logic *logic, const Goal *goal, Habit *habit) {
  const PrintedGoal printed = goal_printed(logic, arena, goal);
  habit->pattern = goal_as_pattern(arena, &printed);
  habit->hypotheses = printed.hypotheses.count;
}

// Whether success number `index` is the left side of a `+`.
static bool has_choice_point(Behaviour *behaviour, Habit *habit, size_t index) {
  const Unknown *unknown = &behaviour->stage->unknowns.items[habit->unknown];
  if (habit->decided == index) {
    habit->decided++;
    habit->choice_points += behaviour->stage->backtracks && index + 1 < MOST_SUCCESSES &&
                            !unknown->assumed[ASSUME_ONE_SUCCESS] && decide(behaviour, 2) == 1;
  }
  return index < habit->choice_points;
}

static UnknownAnswer answer_on_goal(Behaviour *behaviour, size_t unknown,
                                    const UnknownQuestion *question) {
  const Goal *goal = question->goals.items[0];
  const size_t index = question->index;
  Habit *habit = habit_for(behaviour, unknown, false, goal_hash(goal));
  if (behaviour->describing && !habit->pattern)
    describe_goal(behaviour->arena, question->logic, goal, habit);
  if (index > 0 && !has_choice_point(behaviour, habit, index - 1))
    return (UnknownAnswer){.passes_on = true};
  if (index > 0 && question->level > 0)
    return (UnknownAnswer){.level = question->level - 1};
  const int64_t final_level = behaviour_final_level(behaviour, unknown);
  if (habit->act_count == index)
    habit->acts[habit->act_count++] =
        final_level > 0
            ? (Act){.kind = ACT_FAIL, .level = final_level}
            : choose_on_goal(behaviour, &behaviour->stage->unknowns.items[unknown], question);

  const Act *act = &habit->acts[index];
  UnknownAnswer answer = {act->kind == ACT_LEAVE, .goals = question->goals, .level = act->level};
  if (act->kind == ACT_REPLACE)
    answer.succeeds = act_replace(&behaviour->scratch, question->logic, act, goal, &answer.goals);
  return answer;
}

static UnknownAnswer answer(void *context, const UnknownQuestion *question) {
  const size_t unknown = (size_t)question->unknown->number / 2;
  if (question->unknown->number % 2 == 0)
    return answer_on_goal(context, unknown, question);
  return question->index == 0 ? answer_on_list(context, unknown, question->goals)
                              : (UnknownAnswer){.passes_on = true};
}

Unknowns behaviour_oracle(Behaviour *behaviour) {
  return (Unknowns){behaviour, answer};
}
