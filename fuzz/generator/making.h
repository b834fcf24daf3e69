// What the parts of the generator share while they make one program.
//
// Whatever shapes the tree must come from `choose` and its kin, which the bytes reproduce. Aims,
// budgets and the mix do not, so they may decide only proposals and odds.
#pragma once

#include "fuzz/generator/generator.h"
#include "fuzz/generator/repertoire.h"
#include "fuzz/generator/vocabulary.h"

#define NO_SUGGESTION FORM_COUNT

typedef struct Generator {
  Arena *arena;
  const Profile *profile;
  Choices *choices;
  Mix mix;

  uint64_t number;
  Globals *globals;       // NULL until the first definition
  NodeList redefinitions; // they come last, to change what earlier definitions mean
  size_t definitions;
  const char *latest_definition;
  bool may_define;

  bool first_order;  // quantifiers, nat and bool
  bool newer_syntax; // of Ltac2, which Coq 8.16 lacks
  bool growing;      // atomic tactics that could keep a loop going

  unsigned atomics[2]; // a bit for each that may stand outside a loop, and for each that may inside

  Form suggestion; // for a seed, about the next expression
  int nodes;       // made so far
  size_t depth;
  size_t messages;
  unsigned removed; // the premises that some tactic may have taken away
  bool shadows;     // whether a variable is named like a hypothesis or a constant
} Generator;

typedef enum Trait {
  TRAIT_RUN = 1 << 0,      // the value will be run at once
  TRAIT_DEFINED = 1 << 1,  // in a definition, where hypotheses cannot be named
  TRAIT_HANDLED = 1 << 2,  // an error here is caught, so Coq never reports it
  TRAIT_REPEATED = 1 << 3, // in a loop
  TRAIT_COUNTED = 1 << 4,  // under a `do`
} Trait;

// Where an expression goes.
typedef struct Place {
  const Variable *scope;
  const ValueType *type;
  Sketches goals;
  Aim aim;
  int end; // what Generator.nodes should be once it is made
  unsigned traits;
} Place;

typedef struct Made {
  const Node *node;
  Forecast forecast; // of a function, that of its body
  const Node *term;  // the term that it evaluates to, if that is known
} Made;

// ---- Choices

static inline size_t roll(Generator *g, size_t bound) {
  return choices_roll(g->choices, bound);
}

static inline bool odds(Generator *g, unsigned percent) {
  return choices_odds(g->choices, percent);
}

// The processor cannot predict a branch on noise, and a miss takes as long as making a node. So the
// paths that most nodes take choose between numbers with these two, which do not branch.
static inline bool odds_if(Generator *g, bool condition, unsigned percent) {
  return odds(g, condition * percent);
}

static inline int pick(bool condition, int yes, int no) {
  return no ^ ((yes ^ no) & -(int)condition);
}

static inline bool chance(Generator *g, unsigned percent) {
  return choose_chance(g->choices, percent);
}

// Bytes can make it true whatever the condition, which is only a seed's.
static inline bool chance_if(Generator *g, bool condition, unsigned percent) {
  return chance(g, condition * percent);
}

static inline size_t decide(Generator *g, size_t count, size_t proposal) {
  return choose_proposed(g->choices, count, proposal);
}

// One of the numbers, which repeat to set their odds: as noise, and as a choice below `count`.
#define ROLL_AMONG(g, ...) \
  (((const int16_t[]){__VA_ARGS__})[roll((g), sizeof((int8_t[]){__VA_ARGS__}))])
#define CHOOSE_AMONG(g, count, ...) decide((g), (count), (size_t)ROLL_AMONG((g), __VA_ARGS__))

// ---- Places

static inline bool has_trait(const Place *place, Trait trait) {
  return (place->traits & (unsigned)trait) != 0;
}

static inline int budget(const Generator *g, const Place *place) {
  return place->end - g->nodes;
}

// The `end` of the next of `parts` operands that are still to be made.
static inline int share(Generator *g, const Place *place, size_t parts) {
  const int spare = budget(g, place) - (int)parts;
  const unsigned most = 2 * (unsigned)pick(spare > 0, spare, 0) / ((unsigned)parts + (parts == 0));
  const int own = pick(spare < -4, spare, 1 + (int)roll(g, most + 1));
  return pick(parts <= 1, place->end, g->nodes + own);
}

// The `end` of an operand that is not expected to run.
static inline int pittance(Generator *g, const Place *place) {
  return g->nodes + pick(odds_if(g, budget(g, place) > 8, 20), 3, 1);
}

// Which of `count` alternatives is meant to decide.
static inline size_t choose_decisive(Generator *g, size_t count, unsigned odds_of_last) {
  const int any = (int)roll(g, count);
  return (size_t)pick(odds(g, odds_of_last), (int)count - 1, any);
}

// The `end` of alternative `index` of `count`, of which one is meant to decide.
static inline int alternative_end(Generator *g, const Place *place, size_t index, size_t count,
                                  size_t decisive, bool is_decided) {
  const int after = pick(is_decided & (index > decisive), pittance(g, place),
                         place->end - (int)(count - index - 1));
  return pick(index < decisive, share(g, place, decisive - index + 1), after);
}

// The place of an operand that a tactical runs.
static inline Place operand_place(const Place *place, Aim aim, int end, unsigned traits) {
  return (Place){place->scope, &plain_types[VALUE_TACTIC],        place->goals, aim,
                 end,          place->traits | traits | TRAIT_RUN};
}

// The aim of an operand whose failure loses one level on its way out.
static inline Aim lifted(Aim aim) {
  return aim + ((unsigned)aim < MAX_LEVEL);
}

extern const Sketch no_goal;

static inline const Sketch *first_goal(const Place *place) {
  return place->goals.count > 0 ? place->goals.items : &no_goal;
}

// ---- Forecasts

static inline Made leaving(const Node *node, Sketches goals) {
  return (Made){.node = node, .forecast = {SUCCEEDS, goals}};
}

static inline Made failing(const Node *node, const Place *place, int level) {
  return (Made){.node = node, .forecast = {level, place->goals}};
}

// One or the other, as `level` says.
static inline Made ending(const Node *node, const Place *place, int level, const Sketches *left) {
  const Sketches *const goals[] = {&place->goals, left};
  return (Made){.node = node, .forecast = {level, *goals[level == SUCCEEDS]}};
}

static inline Made as_made(const Node *node, Made like) {
  like.node = node;
  return like;
}

// `node` does what its operand did, but lowers the level of a failure that it does not catch.
static inline Made lowering(const Node *node, Made operand) {
  operand.forecast.level -= operand.forecast.level > 0;
  return as_made(node, operand);
}

static inline bool succeeds(Made made) {
  return made.forecast.level == SUCCEEDS;
}

// For a `node` that catches a failure at level 0, and then leaves the goals as they were.
static inline Made catching(const Node *node, const Place *place, Made operand) {
  Made made = ending(node, place, operand.forecast.level, &operand.forecast.goals);
  made.forecast.level -= !succeeds(operand);
  return made;
}

// ---- expression.c, and the maker of each form

// A copy in each maker would not fit in the cache.
__attribute__((noinline)) Made make_expression(Generator *g, Place place);
Aim any_aim(Generator *g);

static inline Made make_operand(Generator *g, const Place *place, Aim aim, int end,
                                unsigned traits) {
  return make_expression(g, operand_place(place, aim, end, traits));
}

#define FORM(name, maker, ...) Made maker(Generator *g, const Place *place);
#include "fuzz/generator/forms.def"
#undef FORM

// ---- terms.c. A NULL place stands for a statement.

const Node *make_statement(Generator *g, Sketch *after_intros);
const Node *make_proposition(Generator *g, const Place *place, size_t depth);
const Node *make_number(Generator *g, const Place *place, size_t depth);
const Node *make_strategy(Generator *g, const Place *place);

// A hypothesis, by its name or by a variable. `wanted` may be NULL; so may the result.
typedef struct Mention {
  const Node *node;
  const Fact *fact;
} Mention;

Mention mention_hypothesis(Generator *g, const Place *place, const Fact *wanted);

// The same, or else a proof from the prelude.
Mention mention_proof(Generator *g, const Place *place, const Fact *wanted);

// ---- patterns.c

typedef struct Pattern {
  const Node *node;
  const Variable *scope; // with what the pattern binds
  bool fits;
} Pattern;

// `subject` is NULL where it is not known.
Pattern make_goal_pattern(Generator *g, const Place *place, bool should_fit);
Pattern make_term_pattern(Generator *g, const Place *place, const Node *subject, bool should_fit);

// ---- values.c

// NULL if there is none. Now and then it is of another kind, on purpose.
const Variable *choose_variable(Generator *g, const Place *place, unsigned kinds);

Name choose_name(Generator *g, unsigned taken);
const ValueType *choose_type(Generator *g, size_t depth);

// The type that a place asks for, with its aim.
const ValueType *aimed_type(Generator *g, const Place *place);

// A type with up to three more parameters.
const ValueType *choose_function_to(Generator *g, const ValueType *result, size_t parameters);

Made make_datum(Generator *g, const Place *place);

// An INTEGER, or a VARIABLE that should hold one.
Node *make_count(Generator *g, const Place *place, size_t limit, size_t proposal, int *value);

// ---- leaves.c

// Each message is another, so that the order of evaluation shows.
const char *next_message(Generator *g);

// An IDTAC that prints a message of its own, and the variable if there is one.
Made make_message(Generator *g, const Place *place, const Variable *variable);

// ---- atomics.c

void allow_atomics(Generator *g);

// An atomic tactic on the data that a variable is taken to hold. Its node is NULL if none fits.
Made make_atomic_on(Generator *g, const Place *place, const Variable *variable, ValueKind kind);

// ---- tacticals.c

// `before; [ .. ]`, or `[> .. ]` without `before`. The place has the goals that the branches meet.
Made make_branches(Generator *g, const Place *place, NodeKind kind, const Node *before);

// ---- functions.c

// A value to bind or to pass. If evaluating it is expected to fail, and `*failure` is still
// SUCCEEDS, sets that to the level.
Made make_value(Generator *g, const Place *place, const ValueType *type, size_t parts,
                int *failure);

// `ltac:` or the like around a value, as an argument needs.
const Node *as_argument(Generator *g, const Place *place, const Node *value);

// A term without `constr:` where it can do without.
const Node *as_bare(Generator *g, const Node *value);

Made make_function(Generator *g, const Place *place);

// The variable, applied to `count` arguments.
Made make_call(Generator *g, const Place *place, const Variable *variable, size_t count);

// An expression in the scope of new variables: if `direct` is set, a call of that one.
Made make_body(Generator *g, const Place *place, const Variable *scope, const Variable *direct);

void remember_value(Generator *g, Variable *variable, const Place *place, Made value);

// ---- definitions.c

const char *next_definition_name(Generator *g);
void add_command(Generator *g, const Node *command);

// ---- matching.c

// A `match` that runs a tactic while it is evaluated.
Made make_eager_match(Generator *g, const Place *place);

// ---- ltac2_expression.c

// An LTAC2 node.
Made make_ltac2(Generator *g, const Place *place);

// ---- backtracking.c

// A SELECTOR of ranges. `start` and `count` get the goals of its first range.
const Node *make_ranges(Generator *g, const Place *place, size_t *start, size_t *count);
Sketches replace_goals(Generator *g, Sketches goals, size_t start, size_t count, Sketches with);
