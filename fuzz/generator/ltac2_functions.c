// Ltac2's `fun`, `let`, recursion and definitions.
#include "fuzz/generator/ltac2.h"

enum { MAX_PARAMETERS = 3 };

// A variable, or a pattern that always fits.
static const Node *bind_pattern(Generator *g, Place *place, const ValueType *type,
                                unsigned *taken) {
  if (type->kind == VALUE_UNIT && !chance(g, 20))
    return node_new(g->arena, NODE_L2_PATTERN_TUPLE, 0);
  if (type->kind == VALUE_PAIR && chance(g, 50)) {
    const Node *first = l2_bind(g, place, type->parameter, taken);
    return NODE_OF(g->arena, NODE_L2_PATTERN_TUPLE, first, l2_bind(g, place, type->result, taken));
  }
  if (chance(g, 5))
    return l2_binder(g, NULL);
  const Node *variable = l2_bind(g, place, type, taken);
  return chance(g, 8) ? NODE_OF(g->arena, NODE_L2_PATTERN_TYPED, variable, l2_type_syntax(g, type))
                      : variable;
}

Made l2_make_function(Generator *g, const Place *place) {
  const Node *children[MAX_PARAMETERS + 1];
  size_t count = 0;
  unsigned taken = 0;
  Place body = *place;
  body.end--;
  do {
    children[count++] = bind_pattern(g, &body, body.type->parameter, &taken);
    body.type = body.type->result;
  } while (body.type->kind == VALUE_FUNCTION && count < MAX_PARAMETERS && !chance(g, 30));
  const Made made = l2_make(g, body);
  children[count] = made.node;
  return as_made(l2_counted(g, node_with(g->arena, NODE_L2_FUN, children, count + 1)), made);
}

// ---- Calls

static const ValueType *choose_callee(Generator *g, const ValueType *result, size_t parameters) {
  for (size_t i = 0; i < parameters; i++)
    result = l2_type(g, VALUE_FUNCTION, l2_choose_type(g, 1), result);
  return result;
}

static const Node *apply(Generator *g, const Place *place, const Node *function,
                         const ValueType *type, size_t count) {
  if (count == 0)
    return function;
  Node *call = l2_counted(g, node_new(g->arena, NODE_L2_APPLY, 1 + count));
  call->children[0] = function;
  for (size_t i = 0; i < count; i++, type = type->result)
    call->children[1 + i] = l2_make_operand(g, place, type->parameter, count - i);
  return call;
}

// The operator may have an effect of its own, and so may a call that returns a function.
Made l2_make_call(Generator *g, const Place *place) {
  const size_t count = 1 + CHOOSE_AMONG(g, MAX_PARAMETERS, 0, 0, 1, 1, 1, 2);
  const ValueType *type = choose_callee(g, place->type, count);
  const Made callee = l2_make(g, l2_place(place, type, place->aim, place->end - 3 * (int)count));
  const Node *function =
      chance(g, 25) ? L2_CALL(g, "loud", l2_make_message(g), callee.node) : callee.node;
  return as_made(apply(g, place, function, type, count), callee);
}

// ---- let

// The function is used at two types, so it must have been generalised.
static Made make_polymorphic_let(Generator *g, const Place *place) {
  const ValueType *other = l2_choose_type(g, 0);
  Place body = *place;
  body.scope = scope_bind(g->arena, place->scope, NAME_G, TYPE_OF(OPAQUE));
  const char *name = variable_names[NAME_G];
  const Node *identity = L2(g, FUN, l2_binder(g, "x"), l2_name(g, "x"));
  const Node *first = L2_CALL(g, name, l2_make_operand(g, &body, other, 3));
  const Made made = l2_consume(g, &body, first, other);
  return as_made(l2_let(g, l2_binder(g, name), identity, L2_CALL(g, name, made.node)), made);
}

Made l2_make_let(Generator *g, const Place *place) {
  if (chance(g, 6))
    return make_polymorphic_let(g, place);
  const size_t count =
      1 + decide(g, 3, budget(g, place) < 6 ? 0 : (size_t)ROLL_AMONG(g, 0, 0, 0, 1, 1, 2));
  Node *let = l2_counted(g, node_new(g->arena, NODE_L2_LET, count + 1));
  Place body = *place;
  unsigned taken = 0;
  for (size_t i = 0; i < count; i++) {
    const ValueType *type = l2_choose_type(g, 2);
    const Node *value = l2_make_operand(g, place, type, count - i + 1);
    // Coq 8.16 takes a pattern apart only after all the values are known, and in its own order.
    const Node *pattern = count == 1 && type->kind != VALUE_UNIT
                              ? bind_pattern(g, &body, type, &taken)
                              : l2_bind(g, &body, type, &taken);
    let->children[i] = NODE_OF(g->arena, NODE_L2_BINDING, pattern, value);
  }
  const Made made = l2_make(g, body);
  let->children[count] = made.node;
  return as_made(let, made);
}

// ---- Recursion

// One or two functions from a number to the place's type.
typedef struct Recursion {
  size_t count;
  const char *names[2];
  bool is_global;
} Recursion;

static const Variable *bind_recursion(Generator *g, const Variable *scope,
                                      const Recursion *recursion, const ValueType *type,
                                      const Node *counter) {
  for (size_t i = 0; i < recursion->count; i++) {
    Variable *function = recursion->is_global
                             ? scope_define(g->arena, scope, recursion->names[i], type)
                             : scope_bind(g->arena, scope, i == 0 ? NAME_G : NAME_K, type);
    function->marks |= LOCAL;
    function->counter = counter;
    scope = function;
  }
  return scope;
}

// fun i => if Int.le i 0 then .. else let j := Int.sub i 1 in ..
static Made make_countdown(Generator *g, const Place *place, const Recursion *recursion) {
  const char *counter = variable_names[NAME_COUNTER];
  const char *less = variable_names[NAME_PREDECESSOR];
  const Node *test = L2_CALL(g, "Int.le", l2_name(g, counter), l2_integer(g, 0));
  const Node *step = L2_CALL(g, "Int.sub", l2_name(g, counter), l2_integer(g, 1));
  const Variable *outside = scope_bind(g->arena, place->scope, NAME_COUNTER, TYPE_OF(INTEGER));
  Place base = l2_place(place, place->type, place->aim, share(g, place, 4));
  base.scope = bind_recursion(g, outside, recursion, TYPE_OF(OPAQUE), NULL);
  const Made last = l2_make(g, base);

  Place rest = *place;
  rest.scope = bind_recursion(g, scope_bind(g->arena, outside, NAME_PREDECESSOR, TYPE_OF(INTEGER)),
                              recursion, place->type, node_named(g->arena, NODE_L2_NAME, less));
  const Made again = chance(g, 60) ? l2_consume(g, &rest, l2_reference(g, rest.scope), place->type)
                                   : l2_make(g, rest);
  const Node *body = L2(g, IF, test, last.node, l2_let(g, l2_binder(g, less), step, again.node));
  return as_made(L2(g, FUN, l2_binder(g, counter), body), last);
}

// Fills the bindings of `group`, and returns the first call.
static Made make_recursion(Generator *g, const Place *place, const Recursion *recursion,
                           Node *group) {
  Made made = {0};
  for (size_t i = 0; i < recursion->count; i++) {
    const Place own =
        l2_place(place, place->type, place->aim, share(g, place, recursion->count - i) - 6);
    made = make_countdown(g, &own, recursion);
    group->children[i] =
        NODE_OF(g->arena, NODE_L2_BINDING, l2_binder(g, recursion->names[i]), made.node);
  }
  group->flags = FLAG_RECURSIVE;
  const Node *rounds = l2_integer(g, (int64_t)CHOOSE_AMONG(g, 4, 0, 1, 1, 2, 2, 2, 3));
  return as_made(L2_CALL(g, recursion->names[0], rounds), made);
}

static size_t choose_function_count(Generator *g, const Place *place) {
  return chance(g, budget(g, place) > 24 ? 50 : 0) ? 2 : 1;
}

// let rec g x := EFFECT; g x
static Made make_loop(Generator *g, const Place *place) {
  const char *name = variable_names[NAME_G];
  Place round = l2_place(place, TYPE_OF(UNIT), AIM_PASS, place->end - 8);
  round.scope = scope_bind(g->arena, place->scope, NAME_G, TYPE_OF(OPAQUE));
  const Node *effect = l2_make(g, round).node;
  const Node *loop = l2_thunk(g, L2(g, SEQUENCE, effect, L2_CALL(g, name, l2_unit(g))));
  const Node *call = L2_CALL(g, name, l2_unit(g));
  return failing(flagged(l2_let(g, l2_binder(g, name), loop, call), FLAG_RECURSIVE), place, THROWS);
}

Made l2_make_let_rec(Generator *g, const Place *place) {
  if (!g->profile->for_live_coq && chance(g, g->mix.looping))
    return make_loop(g, place);
  const Recursion recursion = {.count = choose_function_count(g, place),
                               .names = {variable_names[NAME_G], variable_names[NAME_K]}};
  Node *let = l2_counted(g, node_new(g->arena, NODE_L2_LET, recursion.count + 1));
  const Made call = make_recursion(g, place, &recursion, let);
  let->children[recursion.count] = call.node;
  return as_made(let, call);
}

// ---- Definitions

Place l2_definition_place(Generator *g, const Place *place, const ValueType *type, int end) {
  Place own = l2_place(place, type, place->aim, end);
  own.scope = scope_hide(g->arena, place->scope, LOCAL);
  return own;
}

static Made make_recursive_definition(Generator *g, const Place *place) {
  Recursion recursion = {.count = choose_function_count(g, place), .is_global = true};
  for (size_t i = 0; i < recursion.count; i++)
    recursion.names[i] = next_definition_name(g);
  Node *definition = node_new(g->arena, NODE_L2_DEFINITION, recursion.count);
  const Place own = l2_definition_place(g, place, place->type, place->end);
  const Made call = make_recursion(g, &own, &recursion, definition);
  add_command(g, definition);
  return call;
}

const char *l2_define(Generator *g, const Node *value, unsigned flags) {
  const char *name = next_definition_name(g);
  add_command(g, flagged(NODE_OF(g->arena, NODE_L2_DEFINITION,
                                 NODE_OF(g->arena, NODE_L2_BINDING, l2_binder(g, name), value)),
                         flags));
  return name;
}

// The new body may call the old one. Its type is written, so that neither is the more general.
static Made define_and_set(Generator *g, const Place *own, const char **name) {
  Place old = l2_place(own, own->type, AIM_PASS, share(g, own, 3));
  const Node *first = l2_make_function(g, &old).node;
  *name = l2_define(g, L2(g, TYPED, first, l2_type_syntax(g, own->type)), FLAG_MUTABLE);
  Place renewed = *own;
  const Node *parts[2];
  size_t count = 0;
  if (chance(g, 60)) {
    renewed.scope = scope_bind(g->arena, own->scope, NAME_K, own->type);
    parts[count++] = node_named(g->arena, NODE_BINDER, variable_names[NAME_K]);
  }
  const Made made = l2_make_function(g, &renewed);
  parts[count++] = made.node;
  LIST_PUSH(g->arena, &g->redefinitions,
            named(node_with(g->arena, NODE_L2_REDEFINITION, parts, count), *name));
  return made;
}

// A definition must be a syntactic value.
static Made make_constant(Generator *g, const Place *place) {
  const Node *number = l2_integer(g, (int64_t)choose(g->choices, 4));
  const ValueType *type = TYPE_OF(INTEGER);
  const Node *value = number;
  if (chance(g, 50)) {
    type = l2_type(g, VALUE_OPTION, type, NULL);
    value = L2_BUILD(g, "Some", number);
  }
  return l2_consume(g, place, l2_name(g, l2_define(g, value, 0)), type);
}

Made l2_make_definition(Generator *g, const Place *place) {
  enum { FUNCTION, RECURSIVE, MUTABLE, CONSTANT, WAYS };
  if (!g->may_define)
    return l2_make_let(g, place);
  const size_t way =
      decide(g, WAYS,
             budget(g, place) > 14 && odds(g, 25)
                 ? RECURSIVE
                 : (size_t)ROLL_AMONG(g, FUNCTION, FUNCTION, FUNCTION, MUTABLE, MUTABLE, CONSTANT));
  if (way == RECURSIVE || way == CONSTANT)
    return way == RECURSIVE ? make_recursive_definition(g, place) : make_constant(g, place);
  const size_t count = 1 + CHOOSE_AMONG(g, 2, 0, 0, 1);
  const ValueType *type = choose_callee(g, place->type, count);
  const Place own = l2_definition_place(g, place, type, place->end - 2 - 2 * (int)count);
  const char *name = NULL;
  const Made made = way == MUTABLE ? define_and_set(g, &own, &name) : l2_make_function(g, &own);
  name = name ? name : l2_define(g, made.node, 0);
  Place call = *place;
  call.scope = scope_define(g->arena, place->scope, name, type);
  return as_made(apply(g, &call, l2_name(g, name), type, count), made);
}
