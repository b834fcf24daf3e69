#include "fuzz/generator/enumerator.h"

#include "fuzz/generator/repertoire.h"
#include "fuzz/generator/vocabulary.h"

// The counts of larger programs and goals would not fit in 64 bits.
enum { MAX_TACTIC_SIZE = 10, MAX_CONNECTIVES = 12, MAX_ARITY = 3 };

typedef enum Variant {
  VARIANT_PLAIN,
  VARIANT_SAYING,     // idtac "m1"
  VARIANT_PRINTING,   // idtac x
  VARIANT_CALLING,    // let g := fun x => e in g ltac:(e)
  VARIANT_LAZY,       // lazymatch goal with _ => e end
  VARIANT_HYPOTHESIS, // match goal with x : _ |- _ => e end
} Variant;

// A letter of the alphabet. There is one variable, x, which may hold anything.
typedef struct Letter {
  Form form; // what the profile must have
  NodeKind kind;
  size_t arity;
  int64_t number;
  Variant variant;
  unsigned binds; // one bit for each operand in which x is bound anew
  const char *name;
} Letter;

static const Letter alphabet[] = {
    {FORM_PLAIN, NODE_IDTAC, .variant = VARIANT_SAYING},
    {FORM_FAIL, NODE_FAIL, .number = 0},
    {FORM_FAIL, NODE_FAIL, .number = 1},
    {FORM_FAIL, NODE_FAIL, .number = 2},
    {FORM_STEP, NODE_ATOMIC, .number = ATOMIC_SPLIT},
    {FORM_STEP, NODE_ATOMIC, .number = ATOMIC_ASSUMPTION},
    {FORM_STEP, NODE_ATOMIC, .number = ATOMIC_LEFT},
    {FORM_PLUS, NODE_CONSTRUCTOR, .arity = 0},
    {FORM_USE, NODE_VARIABLE, .arity = 0},
    {FORM_USE, NODE_IDTAC, .variant = VARIANT_PRINTING},

    {FORM_TRY, NODE_TRY, .arity = 1},
    {FORM_FIRST, NODE_FIRST, .arity = 1},
    {FORM_REPEAT, NODE_REPEAT, .arity = 1},
    {FORM_PROGRESS, NODE_PROGRESS, .arity = 1},
    {FORM_SOLVE, NODE_SOLVE, .arity = 1},
    {FORM_DO, NODE_DO, .arity = 1, .number = 2},
    {FORM_ABSTRACT, NODE_ABSTRACT, .arity = 1},
    {FORM_MATCH_GOAL, NODE_MATCH_GOAL, .arity = 1, .variant = VARIANT_HYPOTHESIS, .binds = 1},
    {FORM_MATCH_TERM, NODE_MATCH_GOAL, .arity = 1, .variant = VARIANT_LAZY},
    {FORM_ONCE, NODE_ONCE, .arity = 1},
    {FORM_EXACTLY_ONCE, NODE_EXACTLY_ONCE, .arity = 1},
    {FORM_ASSERT_FAILS, NODE_ASSERT_FAILS, .arity = 1},
    {FORM_ASSERT_SUCCEEDS, NODE_ASSERT_SUCCEEDS, .arity = 1},

    {FORM_THEN, NODE_THEN, .arity = 2},
    {FORM_FIRST, NODE_FIRST, .arity = 2},
    {FORM_ORELSE, NODE_ORELSE, .arity = 2},
    {FORM_PLUS, NODE_PLUS, .arity = 2},
    {FORM_MATCH_GOAL, NODE_MATCH_GOAL, .arity = 2},
    {FORM_LET, NODE_LET, .arity = 2, .binds = 2},
    {FORM_LET, NODE_LET, .arity = 2, .variant = VARIANT_CALLING, .binds = 1},
    {FORM_ORELSE, NODE_THEN_EACH, .arity = 2, .number = NO_REPEATED_BRANCH},
    {FORM_DISPATCH, NODE_DISPATCH, .arity = 2, .number = NO_REPEATED_BRANCH},

    {FORM_ORELSE, NODE_THEN_EACH, .arity = 3, .number = NO_REPEATED_BRANCH},
    {FORM_TRYIF, NODE_TRYIF, .arity = 3},
};

// Every Ltac2 letter has the type `unit`, and counts as one node however it is spelt.
static const Letter ltac2_alphabet[] = {
    {FORM_PLAIN, NODE_L2_STRING, .name = "say"},
    {FORM_PLAIN, NODE_L2_NAME, .name = "fail"},
    {FORM_PLAIN, NODE_L2_CONSTRUCT, .name = "Control.zero"},
    {FORM_PLAIN, NODE_L2_CONSTRUCT, .name = "Control.throw"},
    {FORM_PLAIN, NODE_L2_LTAC1, .number = 1},
    {FORM_PLAIN, NODE_L2_ATOMIC, .number = ATOMIC_SPLIT},
    {FORM_PLAIN, NODE_L2_ATOMIC, .number = ATOMIC_ASSUMPTION},
    {FORM_PLAIN, NODE_CONSTRUCTOR, .arity = 0},

    {FORM_PLAIN, NODE_L2_APPLY, .arity = 1, .name = "try"},
    {FORM_PLAIN, NODE_L2_APPLY, .arity = 1, .name = "repeat"},
    {FORM_PLAIN, NODE_L2_APPLY, .arity = 1, .name = "progress"},
    {FORM_PLAIN, NODE_L2_APPLY, .arity = 1, .name = "once"},
    {FORM_PLAIN, NODE_L2_FUN, .arity = 1, .name = "Control.enter"},
    {FORM_PLAIN, NODE_L2_FUN, .arity = 1, .name = "Control.focus", .number = 2},
    {FORM_PLAIN, NODE_L2_SOLVE, .arity = 1},
    {FORM_PLAIN, NODE_TRY, .arity = 1},

    {FORM_PLAIN, NODE_L2_SEQUENCE, .arity = 2},
    {FORM_PLAIN, NODE_L2_FUN, .arity = 2, .name = "Control.plus"},
    {FORM_PLAIN, NODE_L2_FIRST, .arity = 2},
    {FORM_PLAIN, NODE_L2_DISPATCH, .arity = 2, .number = 0},
    {FORM_PLAIN, NODE_L2_DISPATCH, .arity = 3, .number = NO_REPEATED_BRANCH},
};

struct Enumerator {
  const Profile *profile;
  LIST(Letter) letters;
  uint64_t counts[2][MAX_TACTIC_SIZE + 1]; // by whether x is in scope, and by size
};

// ---- Counting

static size_t own_size(const Letter *letter) {
  return letter->variant == VARIANT_CALLING ? 4 : 1;
}

static bool sees_variable(const Letter *letter, size_t operand, bool in_scope) {
  return in_scope || (letter->binds >> operand & 1) != 0;
}

// The ways to fill the operands from `first` on, with `size` nodes in all.
static uint64_t count_operands(const Enumerator *enumerator, const Letter *letter, bool in_scope,
                               size_t first, size_t size) {
  if (first == letter->arity)
    return size == 0;
  uint64_t count = 0;
  for (size_t own = 1; own <= size; own++)
    count += enumerator->counts[sees_variable(letter, first, in_scope)][own] *
             count_operands(enumerator, letter, in_scope, first + 1, size - own);
  return count;
}

static uint64_t count_with(const Enumerator *enumerator, const Letter *letter, bool in_scope,
                           size_t size) {
  if (size < own_size(letter) || (letter->form == FORM_USE && !in_scope))
    return 0;
  return count_operands(enumerator, letter, in_scope, 0, size - own_size(letter));
}

const Enumerator *enumerator_new(Arena *arena, const Profile *profile) {
  Enumerator *enumerator = NEW(arena, Enumerator, .profile = profile);
  const bool may_repeat = !(profile->for_live_coq && profile->repeat_can_idle);
  for (size_t i = 0; i < profile->unknowns.count && !profile->ltac2; i++)
    LIST_PUSH(arena, &enumerator->letters,
              (Letter){FORM_UNKNOWN, NODE_UNKNOWN, .name = profile->unknowns.items[i]});
  for (size_t i = 0; i < COUNT_OF(ltac2_alphabet) && profile->ltac2; i++)
    LIST_PUSH(arena, &enumerator->letters, ltac2_alphabet[i]);
  for (size_t i = 0; i < COUNT_OF(alphabet) && !profile->ltac2; i++)
    if (profile->forms[alphabet[i].form] && (may_repeat || alphabet[i].kind != NODE_REPEAT))
      LIST_PUSH(arena, &enumerator->letters, alphabet[i]);

  for (size_t size = 1; size <= MAX_TACTIC_SIZE; size++)
    for (size_t in_scope = 0; in_scope < 2; in_scope++)
      for (size_t i = 0; i < enumerator->letters.count; i++)
        enumerator->counts[in_scope][size] +=
            count_with(enumerator, &enumerator->letters.items[i], in_scope, size);
  return enumerator;
}

uint64_t enumerator_tactic_count(const Enumerator *enumerator, size_t size) {
  uint64_t count = 0;
  for (size_t i = 1; i <= size && i <= MAX_TACTIC_SIZE; i++)
    count += enumerator->counts[false][i];
  return count;
}

// ---- Building

typedef struct Builder {
  Arena *arena;
  const Enumerator *enumerator;
  uint64_t messages;
} Builder;

static const Node *variable(Arena *arena, NodeKind kind, Name name) {
  return node_named(arena, kind, variable_names[name]);
}

static const Node *build_match(Arena *arena, const Letter *letter, const Node *const *branches) {
  const Node *pattern = node_new(arena, NODE_ANY, 0);
  if (letter->variant == VARIANT_HYPOTHESIS) {
    const Node *hole = node_new(arena, NODE_HOLE, 0);
    pattern =
        NODE_OF(arena, NODE_GOAL_PATTERN,
                named(NODE_OF(arena, NODE_HYPOTHESIS_PATTERN, hole), variable_names[NAME_X]), hole);
  }
  Node *match = node_new(arena, NODE_MATCH_GOAL, letter->arity);
  for (size_t i = 0; i < letter->arity; i++)
    match->children[i] = NODE_OF(arena, NODE_CLAUSE, pattern, branches[i]);
  return flagged(match, letter->variant == VARIANT_LAZY ? FLAG_LAZY : 0);
}

static const Node *build_let(Arena *arena, const Letter *letter, const Node *const *operands) {
  if (letter->variant == VARIANT_PLAIN)
    return NODE_OF(arena, NODE_LET,
                   named(NODE_OF(arena, NODE_BINDING, operands[0]), variable_names[NAME_X]),
                   operands[1]);
  const Node *function =
      NODE_OF(arena, NODE_FUN, variable(arena, NODE_BINDER, NAME_X), operands[0]);
  return NODE_OF(arena, NODE_LET,
                 named(NODE_OF(arena, NODE_BINDING, function), variable_names[NAME_G]),
                 NODE_OF(arena, NODE_CALL, variable(arena, NODE_VARIABLE, NAME_G),
                         NODE_OF(arena, NODE_LTAC, operands[1])));
}

static const char *next_message(Builder *builder) {
  return numbered_name(builder->arena, 'm', ++builder->messages, 0);
}

static const Node *build(Builder *builder, const Letter *letter, const Node *const *operands) {
  Arena *arena = builder->arena;
  switch (letter->kind) {
  case NODE_IDTAC:
    return NODE_OF(arena, NODE_IDTAC,
                   letter->variant == VARIANT_PRINTING
                       ? variable(arena, NODE_NAME, NAME_X)
                       : node_named(arena, NODE_STRING, next_message(builder)));
  case NODE_FAIL:
    return NODE_OF(arena, NODE_FAIL,
                   flagged(integer(arena, letter->number), letter->number ? 0 : FLAG_IMPLICIT));
  case NODE_VARIABLE:
    return variable(arena, NODE_VARIABLE, NAME_X);
  case NODE_DO:
    return NODE_OF(arena, NODE_DO, integer(arena, letter->number), operands[0]);
  case NODE_MATCH_GOAL:
    return build_match(arena, letter, operands);
  case NODE_LET:
    return build_let(arena, letter, operands);
  default:
    return named(numbered(node_with(arena, letter->kind, operands, letter->arity), letter->number),
                 letter->name);
  }
}

// The function of the letter, applied to its number twice if it has one, and to each operand as a
// function.
static const Node *build_control(Arena *arena, const Letter *letter, const Node *const *operands) {
  NodeList parts = {0};
  LIST_PUSH(arena, &parts, node_named(arena, NODE_L2_NAME, letter->name));
  for (size_t i = 0; i < 2 && letter->number > 0; i++)
    LIST_PUSH(arena, &parts, node_numbered(arena, NODE_L2_INTEGER, letter->number));
  for (size_t i = 0; i < letter->arity; i++) {
    const NodeKind binder = i == 0 ? NODE_L2_PATTERN_TUPLE : NODE_L2_PATTERN_VARIABLE;
    LIST_PUSH(arena, &parts, NODE_OF(arena, NODE_L2_FUN, node_new(arena, binder, 0), operands[i]));
  }
  return node_with(arena, NODE_L2_APPLY, parts.items, parts.count);
}

static const Node *build_ltac2(Builder *builder, const Letter *letter,
                               const Node *const *operands) {
  Arena *arena = builder->arena;
  const Node *name = node_named(arena, NODE_L2_NAME, letter->name);
  switch (letter->kind) {
  case NODE_L2_STRING:
    return NODE_OF(arena, NODE_L2_APPLY, name,
                   node_named(arena, NODE_L2_STRING, next_message(builder)));
  case NODE_L2_CONSTRUCT:
    return NODE_OF(arena, NODE_L2_APPLY, name, node_named(arena, NODE_L2_CONSTRUCT, "Not_found"));
  case NODE_L2_LTAC1:
    return NODE_OF(arena, NODE_L2_LTAC1, NODE_OF(arena, NODE_FAIL, integer(arena, letter->number)));
  case NODE_L2_ATOMIC:
    return NODE_OF(arena, NODE_L2_ATOMIC, node_numbered(arena, NODE_ATOMIC, letter->number));
  case NODE_CONSTRUCTOR:
    return NODE_OF(arena, NODE_L2_ATOMIC, node_new(arena, NODE_CONSTRUCTOR, 0));
  case NODE_TRY:
    return NODE_OF(arena, NODE_L2_LTAC1,
                   NODE_OF(arena, NODE_TRY, NODE_OF(arena, NODE_LTAC2, operands[0])));
  case NODE_L2_APPLY:
    return NODE_OF(arena, NODE_L2_APPLY, name, operands[0]);
  case NODE_L2_FUN:
    return build_control(arena, letter, operands);
  default:
    return build(builder, letter, operands);
  }
}

// Number `index` of the tactics with exactly `size` nodes.
static const Node *nth_tactic(Builder *builder, bool in_scope, size_t size, uint64_t index) {
  const Enumerator *enumerator = builder->enumerator;
  const Letter *letter = enumerator->letters.items;
  for (uint64_t count; index >= (count = count_with(enumerator, letter, in_scope, size)); letter++)
    index -= count;

  const Node *operands[MAX_ARITY] = {0};
  size -= own_size(letter);
  for (size_t i = 0; i < letter->arity; i++) {
    const bool sees = sees_variable(letter, i, in_scope);
    for (size_t own = 1;; own++) {
      const uint64_t rest = count_operands(enumerator, letter, in_scope, i + 1, size - own);
      if (rest > 0 && index < enumerator->counts[sees][own] * rest) {
        operands[i] = nth_tactic(builder, sees, own, index / rest);
        index %= rest;
        size -= own;
        break;
      }
      index -= enumerator->counts[sees][own] * rest;
    }
  }
  return (enumerator->profile->ltac2 ? build_ltac2 : build)(builder, letter, operands);
}

static const Node *as_sentence(Arena *arena, const Node *expression) {
  return flagged(NODE_OF(arena, NODE_LTAC2, expression), FLAG_IMPLICIT);
}

// Past the last, it starts again.
const Node *enumerate_tactic(Arena *arena, const Enumerator *enumerator, uint64_t index) {
  size_t size = 1;
  index %= enumerator_tactic_count(enumerator, MAX_TACTIC_SIZE);
  for (; index >= enumerator->counts[false][size]; size++)
    index -= enumerator->counts[false][size];
  const Node *tactic =
      nth_tactic(&(Builder){.arena = arena, .enumerator = enumerator}, false, size, index);
  return enumerator->profile->ltac2 ? as_sentence(arena, tactic) : tactic;
}

// ---- Cases

enum { CASE_GOALS = 3 };

// Under A and B: a goal that splits in two different ones, one with a choice, and a closed one.
static const Node *case_statement(Arena *arena, size_t which) {
  const Node *a = constant(arena, CONSTANT_A);
  const Node *b = constant(arena, CONSTANT_B);
  const Node *either = infix(arena, OPERATOR_OR, constant(arena, CONSTANT_C), b);
  const Node *conclusions[CASE_GOALS] = {infix(arena, OPERATOR_AND, a, either),
                                         infix(arena, OPERATOR_OR, a, b), a};
  return infix(arena, OPERATOR_IMPLIES, a, infix(arena, OPERATOR_IMPLIES, b, conclusions[which]));
}

uint64_t enumerator_case_count(const Enumerator *enumerator) {
  return enumerator_tactic_count(enumerator, MAX_TACTIC_SIZE) * CASE_GOALS;
}

// One case in 64 lowers the mean size by under 2%. Past four nodes, random cases find faults
// sooner.
uint64_t enumerator_share(const Enumerator *enumerator, uint64_t budget) {
  const uint64_t most = enumerator_tactic_count(enumerator, budget == 0 ? 2 : 4) * CASE_GOALS;
  return budget == 0 || budget / 64 > most ? most : budget / 64;
}

Case enumerate_case(Arena *arena, const Enumerator *enumerator, uint64_t index) {
  const Node *intros =
      numbered(NODE_OF(arena, NODE_ATOMIC, node_named(arena, NODE_INTRO_NAME, hypothesis_names[0]),
                       node_named(arena, NODE_INTRO_NAME, hypothesis_names[1])),
               ATOMIC_INTROS);
  if (enumerator->profile->ltac2)
    intros = as_sentence(arena, NODE_OF(arena, NODE_L2_ATOMIC, intros));
  Node *proof = NODE_OF(
      arena, NODE_PROOF, case_statement(arena, index % CASE_GOALS),
      NODE_OF(arena, NODE_SENTENCE, intros),
      NODE_OF(arena, NODE_SENTENCE, enumerate_tactic(arena, enumerator, index / CASE_GOALS)));
  proof->name = numbered_name(arena, 'e', index, 0);
  proof->number = PROOF_ABORT;
  const Globals *globals = enumerator->profile->globals;
  return (Case){.name = proof->name,
                .globals = globals,
                .visible = globals_count(globals),
                .proof = proof,
                .prelude = globals_count(globals)};
}

// ---- Goals

static const Constant atoms[] = {CONSTANT_A, CONSTANT_TRUE, CONSTANT_B, CONSTANT_FALSE};
static const Operator connectives[] = {OPERATOR_IMPLIES, OPERATOR_AND, OPERATOR_OR};

// A Catalan number of shapes, each with a choice at every leaf and every connective.
static uint64_t goals_with_exactly(size_t count) {
  uint64_t shapes = 1;
  uint64_t labellings = COUNT_OF(atoms);
  for (size_t i = 0; i < count; i++) {
    shapes = shapes * 2 * (2 * i + 1) / (i + 2);
    labellings *= COUNT_OF(atoms) * COUNT_OF(connectives);
  }
  return shapes * labellings;
}

uint64_t enumerator_goal_count(size_t size) {
  uint64_t count = 0;
  for (size_t i = 0; i <= size && i <= MAX_CONNECTIVES; i++)
    count += goals_with_exactly(i);
  return count;
}

static const Node *nth_goal(Arena *arena, size_t size, uint64_t index) {
  if (size == 0)
    return constant(arena, atoms[index]);
  const Operator connective = connectives[index % COUNT_OF(connectives)];
  index /= COUNT_OF(connectives);
  for (size_t left = 0;; left++) {
    const uint64_t rights = goals_with_exactly(size - 1 - left);
    if (index < goals_with_exactly(left) * rights)
      return infix(arena, connective, nth_goal(arena, left, index / rights),
                   nth_goal(arena, size - 1 - left, index % rights));
    index -= goals_with_exactly(left) * rights;
  }
}

const Node *enumerate_goal(Arena *arena, uint64_t index) {
  size_t size = 0;
  index %= enumerator_goal_count(MAX_CONNECTIVES);
  for (; index >= goals_with_exactly(size); size++)
    index -= goals_with_exactly(size);
  return nth_goal(arena, size, index);
}
