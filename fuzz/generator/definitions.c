// `let rec` and `Ltac`. A definition is made where it is first used, and moved before the proof.
#include "fuzz/generator/making.h"

enum { MAX_MEMBERS = 3 };

typedef enum Recursion {
  RECURSION_NONE,    // a member may use only the later ones
  RECURSION_COUNTED, // all use all, on a number that shrinks
  RECURSION_FREE,    // all use all, and may never end
} Recursion;

// The members of one `let rec .. with` or `Ltac .. with`.
typedef struct Group {
  bool is_global;
  Recursion recursion;
  size_t count;
  Name names[MAX_MEMBERS];
  const char *texts[MAX_MEMBERS];
  const ValueType *types[MAX_MEMBERS]; // not counting the counter
  Made bodies[MAX_MEMBERS];
} Group;

const char *next_definition_name(Generator *g) {
  return numbered_name(g->arena, 'c', g->number, ++g->definitions);
}

void add_command(Generator *g, const Node *command) {
  if (!g->globals)
    g->globals = globals_new(g->arena, g->profile->globals);
  globals_add(g->globals, command);
}

static void name_member(Generator *g, Group *group, size_t index, unsigned *taken) {
  if (group->is_global) {
    group->texts[index] = next_definition_name(g);
    return;
  }
  group->names[index] = choose_name(g, *taken);
  group->texts[index] = variable_names[group->names[index]];
  *taken |= 1U << group->names[index];
}

static Variable *bind_member(Generator *g, const Group *group, size_t index, const Variable *scope,
                             const ValueType *type) {
  return group->is_global ? scope_define(g->arena, scope, group->texts[index], type)
                          : scope_bind(g->arena, scope, group->names[index], type);
}

// The members from `first` on can be used. The others only shadow what has their names.
static const Variable *inner_scope(Generator *g, const Group *group, const Variable *scope,
                                   size_t first, const Node *counter) {
  for (size_t i = 0; i < group->count; i++) {
    if (i < first && group->is_global)
      continue;
    Variable *member =
        bind_member(g, group, i, scope, i < first ? &plain_types[VALUE_OPAQUE] : group->types[i]);
    member->marks |= LOCAL;
    member->counter = i < first ? NULL : counter;
    scope = member;
  }
  return scope;
}

// The place of a member's body, before the members are bound.
static Place member_place(Generator *g, const Place *place, const Group *group, size_t index) {
  Place own = *place;
  own.type = group->types[index];
  // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): `index` is below the count of members
  own.aim = own.type->kind == VALUE_INTEGER ? AIM_PASS : own.type->aim;
  own.end = share(g, place, index + 2);
  own.traits &= ~(unsigned)TRAIT_RUN;
  if (own.type->kind == VALUE_TACTIC)
    own.traits |= TRAIT_RUN;
  if (group->is_global) {
    own.traits = (own.traits | TRAIT_DEFINED) & ~(unsigned)TRAIT_HANDLED;
    own.scope = scope_hide(g->arena, own.scope, LOCAL);
  }
  return own;
}

// fun i => match i with S ?j => .. | _ => .. end
static Made make_countdown(Generator *g, const Group *group, Place place) {
  Arena *arena = g->arena;
  const Variable *outside =
      scope_bind(arena, place.scope, NAME_COUNTER, &plain_types[VALUE_NUMBER]);
  const bool is_lazy = chance(g, 50);
  g->nodes += 3;
  if (!is_lazy)
    place.aim = lifted(place.aim);
  Place base = place;
  base.scope = inner_scope(g, group, outside, group->count, NULL);
  base.end = share(g, &place, 4);
  const Made last = make_expression(g, base);

  const Node *predecessor = node_named(arena, NODE_VARIABLE, variable_names[NAME_PREDECESSOR]);
  place.scope = inner_scope(
      g, group, scope_bind(arena, outside, NAME_PREDECESSOR, &plain_types[VALUE_NUMBER]), 0,
      predecessor);
  const bool recurs_at_once = arguments_to_reach(place.scope->type, place.type) >= 0 &&
                              chance(g, budget(g, &place) < 4 ? 80 : 20);
  const Made step = make_body(g, &place, place.scope, recurs_at_once ? place.scope : NULL);

  const Node *successor = NODE_OF(arena, NODE_APPLY, constant(arena, CONSTANT_SUCCESSOR),
                                  node_named(arena, NODE_METAVARIABLE, predecessor->name));
  Node *match = NODE_OF(arena, NODE_MATCH_TERM, node_named(arena, NODE_VARIABLE, outside->name),
                        NODE_OF(arena, NODE_CLAUSE, successor, step.node),
                        NODE_OF(arena, NODE_CLAUSE, node_new(arena, NODE_ANY, 0), last.node));
  const Node *function = NODE_OF(arena, NODE_FUN, node_named(arena, NODE_BINDER, outside->name),
                                 flagged(match, is_lazy ? FLAG_LAZY : 0));
  return is_lazy ? as_made(function, step) : lowering(function, step);
}

static bool needs_function(const Generator *g, const Group *group) {
  return !group->is_global && !g->profile->syntax[FEATURE_RECURSIVE_VALUES] &&
         group->recursion != RECURSION_COUNTED;
}

static Made make_member(Generator *g, const Place *place, const Group *group, size_t index) {
  Place own = member_place(g, place, group, index);
  if (group->recursion == RECURSION_COUNTED)
    return make_countdown(g, group, own);
  own.scope =
      inner_scope(g, group, own.scope, group->recursion == RECURSION_FREE ? 0 : index + 1, NULL);
  if (!needs_function(g, group))
    return make_expression(g, own);
  g->nodes++;
  return make_function(g, &own);
}

// The first member has the type of the place, or leads to it. Returns the scope with all of them.
static const Variable *make_group(Generator *g, const Place *place, Group *group) {
  const bool counts = budget(g, place) > 6 && odds(g, group->is_global ? 25 : 50);
  group->recursion = (Recursion)decide(
      g, g->profile->for_live_coq ? 2 : 3,
      !g->profile->for_live_coq && odds(g, g->mix.looping) ? RECURSION_FREE : counts);
  group->count =
      1 + decide(g, MAX_MEMBERS,
                 budget(g, place) > (counts ? 14 : 5) ? (size_t)ROLL_AMONG(g, 0, 0, 1, 1, 2) : 0);
  unsigned taken = 0;
  for (size_t i = 0; i < group->count; i++) {
    name_member(g, group, i, &taken);
    const ValueType *result =
        chance(g, i == 0 ? 35 : 50) ? choose_type(g, 1) : aimed_type(g, place);
    const size_t parameters = CHOOSE_AMONG(g, 3, 0, 0, 0, 1, 1, 2);
    group->types[i] =
        choose_function_to(g, result, parameters == 0 && needs_function(g, group) ? 1 : parameters);
  }
  for (size_t i = group->count; i-- > 0;)
    group->bodies[i] = make_member(g, place, group, i);

  const Variable *scope = place->scope;
  for (size_t i = group->count; i-- > 0;) {
    Variable *member = bind_member(g, group, i, scope, group->types[i]);
    remember_value(g, member, place, group->bodies[i]);
    if (group->recursion == RECURSION_COUNTED) {
      const int64_t rounds = (int64_t)CHOOSE_AMONG(g, 4, 0, 1, 1, 2, 2, 2, 3);
      member->counter =
          flagged(NODE_OF(g->arena, NODE_CONSTR, node_numbered(g->arena, NODE_NUMERAL, rounds)),
                  FLAG_IMPLICIT);
    }
    scope = member;
  }
  return scope;
}

static Node *bindings_of(Generator *g, const Group *group, NodeKind kind, size_t extra) {
  Node *node = node_new(g->arena, kind, group->count + extra);
  for (size_t i = 0; i < group->count; i++)
    node->children[i] =
        named(NODE_OF(g->arena, NODE_BINDING, group->bodies[i].node), group->texts[i]);
  return node;
}

static Made make_use_of(Generator *g, const Place *place, const Variable *first) {
  const bool is_direct = arguments_to_reach(first->type, place->type) >= 0 && chance(g, 80);
  return make_body(g, place, first, is_direct ? first : NULL);
}

Made make_let_rec(Generator *g, const Place *place) {
  Group group = {.is_global = false};
  const Variable *scope = make_group(g, place, &group);
  const Made body = make_use_of(g, place, scope);
  Node *node = flagged(bindings_of(g, &group, NODE_LET, 1), FLAG_RECURSIVE);
  node->children[group.count] = body.node;
  return as_made(node, body);
}

// The new body sees none of the group, so that it adds no cycle.
static void redefine(Generator *g, const Place *place, const Group *group) {
  const size_t index = choose(g->choices, group->count);
  const Place own = member_place(g, place, group, index);
  const Node *binding = flagged(
      named(NODE_OF(g->arena, NODE_BINDING, make_expression(g, own).node), group->texts[index]),
      FLAG_REDEFINE);
  LIST_PUSH(g->arena, &g->redefinitions, NODE_OF(g->arena, NODE_DEFINITION, binding));
}

Made make_definition(Generator *g, const Place *place) {
  if (!g->may_define)
    return make_let(g, place);
  g->nodes--;
  Group group = {.is_global = true};
  const Variable *scope = make_group(g, place, &group);
  add_command(g, bindings_of(g, &group, NODE_DEFINITION, 0));
  g->latest_definition = group.texts[0];
  if (g->profile->syntax[FEATURE_REDEFINITION] && group.recursion == RECURSION_NONE &&
      chance(g, 12))
    redefine(g, place, &group);
  return make_use_of(g, place, scope);
}

// Recursion on the goal: r := first [ STEP; r | .. ], where each STEP makes the goal smaller.
Made make_descent(Generator *g, const Place *place) {
  static const AtomicKind steps[] = {ATOMIC_SPLIT, ATOMIC_INTRO, ATOMIC_LEFT, ATOMIC_RIGHT};
  Arena *arena = g->arena;
  Group group = {.is_global = g->may_define && chance(g, 50), .count = 1};
  if (needs_function(g, &group))
    return make_let_rec(g, place);
  unsigned taken = 0;
  name_member(g, &group, 0, &taken);
  group.types[0] = aimed_type(g, place);
  g->nodes += 5;

  const AtomicKind fitting = sketch_advancing_move(first_goal(place)).kind;
  size_t proposal = 0;
  while (proposal + 1 < COUNT_OF(steps) && steps[proposal] != fitting)
    proposal++;
  const Move move = {.kind = steps[decide(g, COUNT_OF(steps), proposal)]};
  Place own = member_place(g, place, &group, 0);
  own.scope = inner_scope(g, &group, own.scope, 1, NULL);
  sketches_after(arena, own.goals, &move, &own.goals);
  const Aim aim =
      place->aim < 0 ? place->aim : lifted(place->aim) + (place->aim < 4 ? (Aim)roll(g, 3) : 0);
  const Made last = make_operand(g, &own, aim, place->end, TRAIT_HANDLED);

  const Node *self =
      node_named(arena, group.is_global ? NODE_GLOBAL : NODE_VARIABLE, group.texts[0]);
  const Node *again = NODE_OF(arena, NODE_THEN, node_numbered(arena, NODE_ATOMIC, move.kind), self);
  const bool backtracks = g->profile->backtracking && chance(g, 40);
  group.bodies[0].node = NODE_OF(arena, backtracks ? NODE_PLUS : NODE_FIRST, again, last.node);
  if (group.is_global) {
    add_command(g, bindings_of(g, &group, NODE_DEFINITION, 0));
    return lowering(self, last);
  }
  Node *node = flagged(bindings_of(g, &group, NODE_LET, 1), FLAG_RECURSIVE);
  node->children[1] = self;
  return lowering(node, last);
}
