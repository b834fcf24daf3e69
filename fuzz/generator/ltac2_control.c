// Ltac2's sequences, exceptions, backtracking and tacticals.
#include "fuzz/generator/ltac2.h"

static Made make_unit(Generator *g, const Place *place, Aim aim, int end) {
  return l2_make(g, l2_place(place, TYPE_OF(UNIT), aim, end));
}

static Aim preparing_aim(Generator *g, const Place *place) {
  if (place->aim == AIM_SOLVE && budget(g, place) < 8)
    return AIM_CHANGE;
  if (odds(g, place->aim == 0 ? 45 : 15))
    return AIM_CHOICE;
  return place->type->kind == VALUE_UNIT && odds(g, 25 + g->mix.spreading) ? AIM_CHANGE : AIM_PASS;
}

static Made then(const Node *node, const Place *place, Made first, Made second) {
  return succeeds(first) && succeeds(second)
             ? as_made(node, second)
             : failing(node, place, (succeeds(first) ? second : first).forecast.level);
}

Made l2_make_sequence(Generator *g, const Place *place) {
  const Aim aim = place->aim == AIM_SOLVE && odds(g, 10) ? AIM_SOLVE : preparing_aim(g, place);
  const int end = aim == AIM_CHANGE && odds(g, 70) ? g->nodes + 1 : share(g, place, 2);
  const Made first = make_unit(g, place, aim, end);
  Place rest =
      l2_place(place, place->type, aim == AIM_SOLVE ? any_aim(g) : place->aim, place->end - 1);
  rest.goals = first.forecast.goals;
  const Made second = l2_make(g, rest);
  return then(L2(g, SEQUENCE, first.node, second.node), place, first, second);
}

// ---- Exceptions

Made l2_make_raise(Generator *g, const Place *place) {
  enum { FAIL, ZERO, THROW, LEVEL, WAYS };
  const size_t way =
      decide(g, WAYS,
             (size_t)(place->aim > 0 ? ROLL_AMONG(g, THROW, LEVEL, LEVEL)
                                     : ROLL_AMONG(g, FAIL, FAIL, ZERO, ZERO, ZERO, LEVEL)));
  if (place->type->kind == VALUE_UNIT && way == FAIL)
    return failing(l2_name(g, "fail"), place, place->goals.count > 0 ? 0 : SUCCEEDS);
  if (place->type->kind == VALUE_UNIT && way == LEVEL) {
    const Node *level = integer(g->arena, 1 + (int64_t)choose(g->choices, 2));
    g->nodes++;
    return failing(L2(g, LTAC1, NODE_OF(g->arena, NODE_FAIL, level)), place, 0);
  }
  const Variable *caught = NULL;
  if (scope_may_have(place->scope, KIND(EXCEPTION)) && chance(g, 60)) {
    Candidates found;
    scope_candidates(place->scope, KIND(EXCEPTION), &found);
    caught = found.count > 0 ? found.items[0] : NULL;
  }
  const Node *exception = caught ? l2_reference(g, caught) : l2_make_exception(g, place);
  return failing(L2_CALL(g, way == THROW ? "Control.throw" : "Control.zero", exception), place,
                 way == THROW ? THROWS : 0);
}

Made l2_make_plus(Generator *g, const Place *place) {
  const Aim aim = place->aim == AIM_CHOICE ? AIM_PASS : place->aim;
  const Aim left_aim = odds(g, place->aim == AIM_CHOICE ? 5 : 55) ? 0 : aim;
  const Node *function = l2_name(g, "Control.plus");
  const Made left = l2_make_part(g, place, left_aim, share(g, place, 2));
  const Node *attempt = l2_thunk(g, left.node);
  Place handler = l2_place(place, place->type, aim, place->end - 2);
  const Node *binder =
      chance(g, 60) ? l2_bind(g, &handler, TYPE_OF(EXCEPTION), &(unsigned){0}) : l2_binder(g, NULL);
  const Made right = l2_make(g, handler);
  return as_made(L2(g, APPLY, function, attempt, L2(g, FUN, binder, right.node)),
                 left.forecast.level == 0 ? right : left);
}

// What follows `Val (x, k)`. Coq and the model agree on a continuation only under the focus of its
// `case`, so for a live Coq it is applied here or not at all.
static Made make_resumption(Generator *g, const Place *place, const ValueType *type) {
  enum { VALUE, RESUME, REFLECT, TWICE, WAYS };
  const char *value = variable_names[NAME_X];
  const char *next = variable_names[NAME_K];
  const ValueType *continuation = l2_type(g, VALUE_FUNCTION, TYPE_OF(EXCEPTION), type);
  Place own = *place;
  own.scope = scope_bind(g->arena, scope_bind(g->arena, place->scope, NAME_X, type), NAME_K,
                         g->profile->for_live_coq ? TYPE_OF(OPAQUE) : continuation);
  const size_t way = choose(g->choices, WAYS);
  if (way == VALUE)
    return l2_make(g, own);
  const Node *again = l2_name(g, next);
  if (way != REFLECT)
    again = L2(g, APPLY, again, l2_make_exception(g, &own));
  if (way == REFLECT) {
    again = L2_CALL(g, "Control.plus", l2_thunk(g, l2_name(g, value)), again);
  } else if (way == TWICE) {
    const Node *second = L2_CALL(g, next, l2_make_exception(g, &own));
    again = L2_CALL(g, "Control.plus", l2_thunk(g, again), L2(g, FUN, l2_binder(g, NULL), second));
  }
  return l2_consume(g, &own, again, type);
}

Made l2_make_case(Generator *g, const Place *place) {
  Arena *arena = g->arena;
  const ValueType *type = chance(g, 50) ? l2_choose_type(g, 0) : TYPE_OF(UNIT);
  const Made attempt =
      l2_make(g, l2_place(place, type, odds(g, 25) ? 0 : AIM_CHOICE, share(g, place, 3) + 3));
  const Node *subject = L2_CALL(g, "Control.case", l2_thunk(g, attempt.node));

  Place success =
      l2_place(place, place->type, place->aim, succeeds(attempt) ? place->end - 4 : g->nodes);
  success.goals = attempt.forecast.goals;
  const Made resumed = make_resumption(g, &success, type);
  const Node *pair = NODE_OF(arena, NODE_L2_PATTERN_TUPLE, l2_binder(g, variable_names[NAME_X]),
                             l2_binder(g, variable_names[NAME_K]));
  const Node *val =
      l2_branch(g, named(NODE_OF(arena, NODE_L2_PATTERN_CONSTRUCT, l2_binder(g, "p")), "Val"),
                l2_let(g, pair, l2_name(g, "p"), resumed.node));

  Place failure = *place;
  const Node *binder = l2_bind(g, &failure, TYPE_OF(EXCEPTION), &(unsigned){0});
  const Made handled = l2_make(g, failure);
  const Node *err =
      l2_branch(g, named(NODE_OF(arena, NODE_L2_PATTERN_CONSTRUCT, binder), "Err"), handled.node);
  return as_made(L2(g, MATCH, subject, val, err), succeeds(attempt) ? resumed : handled);
}

// ---- Control over any type

static Made make_focus(Generator *g, const Place *place) {
  enum { NUMBERS = MAX_SKETCHES + 2 };
  const size_t goals = place->goals.count;
  const bool strays = odds(g, place->aim == 0 ? 30 : 3);
  const size_t first = decide(g, NUMBERS, strays ? roll(g, goals + 2) : 1 + roll(g, goals));
  const size_t last = decide(g, NUMBERS,
                             strays || first == 0 || first > goals ? roll(g, goals + 2)
                             : odds(g, 15)                         ? first - 1
                                           : first + roll(g, goals - first + 1));
  const bool is_valid = first >= 1 && first <= last + 1 && last <= goals;
  const size_t start = is_valid ? first - 1 : 0;
  const size_t count = is_valid ? last + 1 - first : 0;
  Place inside = l2_place(place, place->type, place->aim, place->end - 5);
  inside.goals = sketches_slice(place->goals, start, count);
  const Made body = l2_make(g, inside);
  const Node *node = L2_CALL(g, "Control.focus", l2_integer(g, (int64_t)first),
                             l2_integer(g, (int64_t)last), l2_thunk(g, body.node));
  if (!is_valid || !succeeds(body))
    return failing(node, place, is_valid ? body.forecast.level : 0);
  return leaving(node, replace_goals(g, place->goals, start, count, body.forecast.goals));
}

Made l2_make_control(Generator *g, const Place *place) {
  enum { ONCE, PROGRESS, FOCUS, WAYS };
  const bool may_progress = place->type->kind == VALUE_UNIT || place->aim >= 0;
  const size_t way = decide(g, WAYS,
                            may_progress && odds(g, 30) ? PROGRESS
                            : odds(g, 50)               ? FOCUS
                                                        : ONCE);
  if (way == FOCUS)
    return make_focus(g, place);
  const Aim aim = place->aim != AIM_PASS ? place->aim : way == ONCE ? AIM_CHOICE : AIM_CHANGE;
  const Made body = l2_make_part(g, place, aim, place->end - 3);
  const Node *node =
      L2_CALL(g, way == ONCE ? "Control.once" : "Control.progress", l2_thunk(g, body.node));
  const bool is_idle = succeeds(body) && body.forecast.goals.items == place->goals.items;
  return way == PROGRESS && is_idle ? failing(node, place, 0) : as_made(node, body);
}

// ---- Tacticals

// The place of an operand that runs on each goal alone.
static Place on_each_goal(const Place *place, Aim aim, int end) {
  Place own = l2_place(place, place->type, aim, end);
  own.goals.count = own.goals.count > 0;
  return own;
}

static Made for_all_goals(const Node *node, const Place *place, Made one) {
  if (place->goals.count > 1 && succeeds(one) && one.forecast.goals.count > 0)
    return leaving(node, place->goals);
  return succeeds(one) ? as_made(node, one) : failing(node, place, one.forecast.level);
}

Made l2_make_tactical(Generator *g, const Place *place) {
  enum { TRY, REPEAT, DO, ENTER, ONCE, PROGRESS, WAYS };
  static const char *const names[] = {"try", "repeat", "do", "Control.enter", "once", "progress"};
  const size_t way = place->aim == 0 && odds(g, 80)
                         ? decide(g, WAYS, DO + roll(g, WAYS - DO))
                         : CHOOSE_AMONG(g, WAYS, TRY, TRY, TRY, REPEAT, REPEAT, DO, ENTER, ENTER,
                                        ENTER, ONCE, PROGRESS);
  const bool catches = way <= REPEAT;
  Aim aim = catches && place->aim == AIM_PASS && odds(g, 50) ? 0 : place->aim;
  if (aim == AIM_PASS && (way == REPEAT || way == PROGRESS))
    aim = AIM_CHANGE;
  Place body = way == DO || way == ONCE ? l2_place(place, place->type, aim, place->end - 2)
                                        : on_each_goal(place, aim, place->end - 2);
  if (way == REPEAT) {
    body.traits |= TRAIT_REPEATED;
    if (g->growing)
      body.scope = scope_hide(g->arena, body.scope, EVERY_KIND & ~KIND(INTEGER));
  }
  const Made made = l2_make(g, body);
  const Node *node =
      way == DO ? L2_CALL(g, "do", l2_integer(g, (int64_t)choose(g->choices, 3)), made.node)
                : L2_CALL(g, names[way], way == ENTER ? l2_thunk(g, made.node) : made.node);
  if (catches && made.forecast.level == 0)
    return leaving(node, place->goals);
  return way == DO || way == ONCE ? as_made(node, made) : for_all_goals(node, place, made);
}

Made l2_make_first(Generator *g, const Place *place) {
  const bool must_solve = chance(g, place->aim == AIM_SOLVE ? 70 : place->aim == 0 ? 35 : 3);
  const size_t count = CHOOSE_AMONG(g, 4, 1, 2, 2, 2, 2, 2, 3, 3, place->aim == 0 ? 0 : 2);
  Node *node = l2_counted(g, node_new(g->arena, must_solve ? NODE_L2_SOLVE : NODE_L2_FIRST, count));
  Made outcome = failing(node, place, 0);
  bool decided = false;
  for (size_t i = 0; i < count; i++) {
    const Aim aim = i + 1 < count && odds(g, 70) ? (must_solve && odds(g, 50) ? AIM_PASS : 0)
                    : must_solve && place->aim == 0 && odds(g, 70) ? AIM_PASS
                                                                   : place->aim;
    const Made made =
        l2_make(g, on_each_goal(place, aim, decided ? g->nodes + 1 : share(g, place, count - i)));
    node->children[i] = made.node;
    const bool ends =
        succeeds(made) ? !must_solve || made.forecast.goals.count == 0 : made.forecast.level > 0;
    outcome = ends && !decided ? for_all_goals(node, place, made) : outcome;
    decided |= ends;
  }
  return outcome;
}

// ---- One branch for each goal

typedef struct Branches {
  const Node *items[MAX_SKETCHES + 2];
  size_t count;
  size_t repeated; // `count` if none is
  Forecast forecast;
} Branches;

static void make_dispatched(Generator *g, const Place *place, Branches *branches) {
  const size_t goals = place->goals.count;
  const bool strays = odds(g, place->aim == 0 ? 40 : 4);
  const size_t count =
      1 + decide(g, MAX_SKETCHES + 2, strays || goals == 0 ? roll(g, goals + 2) : goals - 1);
  const bool repeats = chance(g, count == goals ? 30 : place->aim < 0 ? 85 : 45);
  const bool fits = repeats ? goals + 1 >= count : goals == count;
  branches->count = count;
  branches->repeated = repeats ? choose(g->choices, count) : count;
  branches->forecast = (Forecast){.level = fits ? SUCCEEDS : 0};
  const size_t decisive = roll(g, count);
  for (size_t i = 0, next = 0; i < count; i++) {
    const size_t taken = i == branches->repeated && fits ? goals + 1 - count : next < goals;
    const Aim aim = place->aim == AIM_SOLVE || i == decisive ? place->aim : preparing_aim(g, place);
    Place own = l2_place(place, place->type, aim, share(g, place, count - i));
    own.goals = sketches_slice(place->goals, next, taken > 0);
    next += taken;
    const Made made = l2_make(g, own);
    branches->items[i] = made.node;
    if (branches->forecast.level == SUCCEEDS && taken > 0)
      branches->forecast =
          (Forecast){made.forecast.level,
                     sketches_join(g->arena, branches->forecast.goals, made.forecast.goals)};
  }
}

static const Node *thunks(Generator *g, const Branches *branches, size_t from, size_t to) {
  Node *list = l2_counted(g, node_new(g->arena, NODE_L2_LIST, to - from));
  for (size_t i = from; i < to; i++)
    list->children[i - from] = l2_thunk(g, branches->items[i]);
  return list;
}

static const Node *as_control(Generator *g, const Branches *branches) {
  const size_t repeated = branches->repeated;
  if (repeated == branches->count)
    return L2_CALL(g, "Control.dispatch", thunks(g, branches, 0, repeated));
  return L2_CALL(g, "Control.extend", thunks(g, branches, 0, repeated),
                 l2_thunk(g, branches->items[repeated]),
                 thunks(g, branches, repeated + 1, branches->count));
}

// `x > [ .. ]`, or the primitives that it stands for.
Made l2_make_dispatch(Generator *g, const Place *place) {
  const bool is_notation = chance(g, place->goals.count == 1 ? 75 : 10);
  const Made first = is_notation ? l2_make(g, on_each_goal(place, AIM_CHANGE, g->nodes + 1))
                                 : leaving(NULL, place->goals);
  Place rest = *place;
  rest.goals = first.forecast.goals;
  Branches branches = {0};
  make_dispatched(g, &rest, &branches);
  const Made second = {.forecast = branches.forecast};
  if (!is_notation)
    return then(as_control(g, &branches), place, first, second);
  Node *node = l2_counted(g, node_new(g->arena, NODE_L2_DISPATCH, 1 + branches.count));
  node->number =
      branches.repeated < branches.count ? (int64_t)branches.repeated : NO_REPEATED_BRANCH;
  node->children[0] = first.node;
  memcpy(node->children + 1, branches.items, branches.count * sizeof *branches.items);
  return then(node, place, first, second);
}
