// Messages, failures, and uses of variables.
#include "fuzz/generator/making.h"
#include "semantics/syntax/prelude.h"

const char *next_message(Generator *g) {
  static const char texts[][4] = {"m1",  "m2",  "m3",  "m4",  "m5",  "m6",  "m7",  "m8",
                                  "m9",  "m10", "m11", "m12", "m13", "m14", "m15", "m16",
                                  "m17", "m18", "m19", "m20", "m21", "m22", "m23", "m24"};
  const size_t index = g->messages++;
  return index < COUNT_OF(texts) ? texts[index] : numbered_name(g->arena, 'm', index + 1, 0);
}

enum { MAX_TOKENS = 4 };

// A name that is no variable makes the tactic ill-formed.
static const Node *odd_token(Generator *g, const Place *place) {
  const bool may_be_unbound = has_trait(place, TRAIT_HANDLED) && !has_trait(place, TRAIT_DEFINED);
  if (may_be_unbound && chance(g, 10 + 3 * g->mix.ill_kinded))
    return node_named(g->arena, NODE_NAME, hypothesis_names[0]);
  return integer(g->arena, (int64_t)choose(g->choices, 3));
}

static size_t make_tokens(Generator *g, const Place *place, const Variable *variable,
                          const Node **tokens) {
  size_t count = 0;
  tokens[count++] = node_named(g->arena, NODE_STRING, next_message(g));
  if (variable && variable->bit)
    tokens[count++] = node_named(g->arena, NODE_NAME, variable->name);
  if (chance_if(g, place->scope, 45)) {
    variable = choose_variable(g, place, (unsigned)pick(chance(g, 8), EVERY_KIND, DATA_KINDS));
    if (variable && variable->bit)
      tokens[count++] = node_named(g->arena, NODE_NAME, variable->name);
  }
  if (chance(g, 2 + g->mix.ill_kinded))
    tokens[count++] = odd_token(g, place);
  return count;
}

Made make_message(Generator *g, const Place *place, const Variable *variable) {
  const Node *tokens[MAX_TOKENS];
  const size_t count = make_tokens(g, place, variable, tokens);
  return leaving(node_with(g->arena, NODE_IDTAC, tokens, count), place->goals);
}

static bool may_stand_as_tactic(const Profile *profile, const Node *value) {
  if (value->kind == NODE_FUN)
    return true;
  if (value->kind == NODE_INTEGER || value->kind == NODE_UNIT)
    return profile->syntax[FEATURE_LITERAL_AS_TACTIC];
  if (value->kind == NODE_CONSTR || value->kind == NODE_UCONSTR)
    return profile->syntax[FEATURE_TERM_AS_TACTIC];
  return value->kind != NODE_NUMGOALS && profile->syntax[FEATURE_DATA_AS_TACTIC];
}

// What is no tactic, in the place of one.
static Made make_misfit(Generator *g, const Place *place) {
  Place other = *place;
  other.type = choose_type(g, 1);
  if (other.type->kind == VALUE_TACTIC)
    return make_message(g, place, NULL);
  const Node *value = make_plain(g, &other).node;
  return may_stand_as_tactic(g->profile, value) ? failing(value, place, 0)
                                                : make_message(g, place, NULL);
}

Made make_plain(Generator *g, const Place *place) {
  if (place->type->kind == VALUE_FUNCTION)
    return make_function(g, place);
  if (place->type->kind != VALUE_TACTIC)
    return make_datum(g, place);
  if (!chance(g, 85))
    return leaving(node_new(g->arena, NODE_IDTAC, 0), place->goals);
  return chance(g, g->mix.ill_kinded) ? make_misfit(g, place) : make_message(g, place, NULL);
}

Made make_fail(Generator *g, const Place *place) {
  const Node *children[1 + MAX_TOKENS];
  int level = 0;
  Node *count =
      make_count(g, place, MAX_LEVEL, (size_t)pick(place->aim < 0, 0, place->aim), &level);
  const bool is_written = chance(g, 20);
  const bool is_zero = (count->kind == NODE_INTEGER) & (level == 0);
  children[0] = flagged(count, (unsigned)pick(is_zero & !is_written, FLAG_IMPLICIT, 0));
  const size_t tokens = chance(g, 10) ? make_tokens(g, place, NULL, children + 1) : 0;
  Node *node = node_with(g->arena, NODE_FAIL, children, 1 + tokens);
  if (g->profile->backtracking && chance(g, place->goals.count == 0 ? 60 : 15))
    return failing(flagged(node, FLAG_GLOBAL), place, level);
  return failing(node, place, place->goals.count == 0 ? SUCCEEDS : level);
}

// It ends the case where it is run, and that too must be the same place in every engine.
static const Node *make_unsupported(Arena *arena) {
  static const char tactic[] = "shelve";
  const char *reason = string_format(arena, "%s ('%s')", prelude_tactic_needs(tactic), tactic);
  return named(NODE_OF(arena, NODE_UNSUPPORTED, node_named(arena, NODE_STRING, reason)), tactic);
}

Made make_unknown(Generator *g, const Place *place) {
  if (chance(g, 2))
    return leaving(make_unsupported(g->arena), place->goals);
  const Strings names = g->profile->unknowns;
  const size_t count = names.count < CHOICE_LIMIT ? names.count : CHOICE_LIMIT;
  return leaving(node_named(g->arena, NODE_UNKNOWN, names.items[choose(g->choices, count)]),
                 place->goals);
}

// ---- Variables

static bool suits(const Place *place, const Variable *variable) {
  const ValueType *type = variable->type;
  const bool is_code = arguments_to_reach(type, place->type) >= 0;
  if (place->type->kind != VALUE_TACTIC)
    return is_code;
  const bool fails = is_code & (type->aim >= 0);
  return fails == (place->aim >= 0);
}

// A function that does not end in a tactic is of use only through what it returns.
static Made use_result(Generator *g, const Place *place, const Variable *function) {
  Place value = *place;
  value.traits &= ~(unsigned)TRAIT_RUN;
  size_t count = 0;
  for (value.type = function->type; value.type->kind == VALUE_FUNCTION; count++)
    value.type = value.type->result;
  const Made call = make_call(g, &value, function, count);
  const Variable *result = scope_bind(g->arena, place->scope, choose_name(g, 0), value.type);
  Place body = *place;
  body.scope = result;
  g->nodes += 2;
  return leaving(NODE_OF(g->arena, NODE_LET,
                         named(NODE_OF(g->arena, NODE_BINDING, call.node), result->name),
                         make_message(g, &body, result).node),
                 place->goals);
}

static Made use_data(Generator *g, const Place *place, const Variable *variable, ValueKind kind) {
  if (variable->bit && chance(g, 35)) {
    const Made atomic = make_atomic_on(g, place, variable, kind);
    if (atomic.node)
      return atomic;
  }
  if (variable->bit || variable->type->kind == VALUE_OPAQUE)
    return make_message(g, place, variable);
  return use_result(g, place, variable);
}

// Treats the variable as if it held something else.
static Made misuse(Generator *g, const Place *place, const Variable *variable) {
  const size_t way = CHOOSE_AMONG(g, 4, 0, 1, 1, 2, 3);
  if (variable->type->kind == VALUE_OPAQUE)
    return make_plain(g, place);
  if (way < 3 || place->type->kind != VALUE_TACTIC)
    return failing(make_call(g, place, variable, way).node, place, 0);
  return use_data(g, place, variable, (ValueKind)choose(g->choices, VALUE_FUNCTION));
}

Made make_use(Generator *g, const Place *place) {
  Candidates found;
  scope_candidates(place->scope, EVERY_KIND, &found);
  size_t proposal = found.count;
  size_t start = roll(g, found.count);
  start *= odds(g, 50);
  for (size_t i = 0; i < found.count; i++) {
    const size_t index = start + i - found.count * (start + i >= found.count);
    if (suits(place, found.items[index])) {
      proposal = index;
      break;
    }
  }
  const bool is_misused = chance(g, 2 * g->mix.ill_kinded);
  const size_t index = decide(g, found.count + 1, is_misused ? roll(g, found.count) : proposal);
  if (index == found.count)
    return place->type->kind == VALUE_TACTIC && chance(g, place->aim >= 0 ? 100 : 0)
               ? make_fail(g, place)
               : make_plain(g, place);

  const Variable *variable = found.items[index];
  if (is_misused)
    return misuse(g, place, variable);
  const int count = arguments_to_reach(variable->type, place->type);
  if (count >= 0)
    return make_call(g, place, variable, (size_t)count);
  if (place->type->kind != VALUE_TACTIC)
    return make_plain(g, place);
  return variable->type->kind == VALUE_FUNCTION || variable->counter
             ? use_result(g, place, variable)
             : use_data(g, place, variable, variable->type->kind);
}

// A variable that holds no number, as a level, a count or an operator.
Made make_misuse(Generator *g, const Place *place) {
  enum { LEVEL, COUNT, OPERATOR, WAYS };
  Arena *arena = g->arena;
  Place inside = *place;
  const Variable *variable = choose_variable(g, place, EVERY_KIND & ~KIND(INTEGER) & ~KIND(OPAQUE));
  const Node *binding = NULL;
  if (!variable || !variable->bit || variable->type->kind == VALUE_OPAQUE) {
    Place value = *place;
    value.type = choose_type(g, 0);
    const Node *node = make_plain(g, &value).node;
    inside.scope = variable = scope_bind(arena, place->scope, choose_name(g, 0), value.type);
    binding = named(NODE_OF(arena, NODE_BINDING, node), variable->name);
    g->nodes += 2;
  }
  const Node *name = node_named(arena, NODE_VARIABLE, variable->name);
  const size_t way = CHOOSE_AMONG(g, WAYS, LEVEL, LEVEL, COUNT, OPERATOR, OPERATOR);
  const Node *node = NODE_OF(arena, NODE_FAIL, name);
  if (way == OPERATOR)
    node = make_call(g, &inside, variable, 1 + choose(g->choices, 2)).node;
  else if (way == COUNT && g->profile->forms[FORM_DO])
    node = NODE_OF(arena, NODE_DO, name, make_message(g, &inside, NULL).node);
  return failing(binding ? NODE_OF(arena, NODE_LET, binding, node) : node, place, 0);
}
