#include "oracles/equivalence/scenario.h"

#include <inttypes.h>

// ---- Contexts

typedef struct Builder {
  Stage *stage;
  Contexts contexts;
  bool repeats_goal;
} Builder;

// What turns the statement of `scenario_proof` into this many goals.
static const char *opening(Arena *arena, size_t goals) {
  if (goals < 3)
    return goals == 1 ? "" : "split; ";
  const char *rest = "split";
  for (size_t i = 2; i < goals; i++)
    rest = string_format(arena, "split; [ | %s ]", rest);
  return string_format(arena, "%s; ", rest);
}

// `text` has `hole` where the tactic goes.
static void add(Builder *builder, size_t goals, unsigned cost, bool takes_value, const char *text) {
  const Stage *stage = builder->stage;
  Arena *arena = stage->arena;
  const Node *shape =
      stage_tactic(stage, string_format(arena, "%s%s", opening(arena, goals), text));
  for (size_t i = 0; i < stage->unknowns.count; i++) {
    const char *name = stage->unknowns.items[i].name;
    shape = node_filled(arena, shape, name, node_named(arena, NODE_GLOBAL, name));
  }
  Context context = {.goals = goals,
                     .repeats_goal = builder->repeats_goal,
                     .cost = cost,
                     .takes_value = takes_value};
  if (shape->kind != NODE_UNKNOWN)
    context.shown = node_filled(arena, shape, "hole", node_named(arena, NODE_UNKNOWN, "_"));
  for (size_t side = 0; side < 2; side++)
    context.filled[side] = node_filled(arena, shape, "hole", stage->tactics[side]);
  LIST_PUSH(arena, &builder->contexts, context);
}

// A later failure shows how many levels the tactic's choice points absorb. At level 0 it visits
// every success, and messages tell what each was.
static void add_reentering(Builder *builder, size_t goals, unsigned cost) {
  const Stage *stage = builder->stage;
  const char *hypotheses =
      stage->inspects_goals ? "; try match reverse goal with h : ?T |- _ => idtac \"" CONTEXT_MARK
                              " with\" h T; fail end"
                            : "";
  add(builder, goals, cost, false,
      string_format(stage->arena,
                    "hole; idtac \"" CONTEXT_MARK
                    " a success\"; match goal with |- ?G => idtac \"" CONTEXT_MARK
                    " goal\" G end%s; gfail",
                    hypotheses));
  // One failure that is high enough counts the levels; a low one can be caught on the way.
  const int64_t levels[] = {1, stage->highest_level + 2};
  for (size_t i = 0; i < COUNT_OF(levels); i++)
    add(builder, goals, cost, false,
        string_format(stage->arena, "hole; gfail %" PRId64, levels[i]));
}

static void add_running(Builder *builder, size_t goals, unsigned cost) {
  add(builder, goals, cost, false, "hole");
  if (builder->stage->backtracks)
    add_reentering(builder, goals, cost + 1);
}

// The most parameters that a side can be seen to take, through definitions and branches.
static size_t arity(const Stage *stage, const Node *node, size_t depth) {
  enum { DEEPEST = 8 };
  const Node *binding = node->kind == NODE_GLOBAL
                            ? globals_find(stage->globals, SIZE_MAX, NAMESPACE_TACTIC, node->name)
                            : NULL;
  if (depth == DEEPEST || (node->kind == NODE_GLOBAL && !binding))
    return 0;
  size_t most = 0;
  switch (node->kind) {
  case NODE_GLOBAL:
    return arity(stage, binding->children[0], depth + 1);
  case NODE_FUN:
    return node->count - 1 + arity(stage, node_last(node), depth + 1);
  case NODE_CALL:
    most = arity(stage, node->children[0], depth + 1);
    return most > node->count - 1 ? most - (node->count - 1) : 0;
  case NODE_VARIABLE:
    return 1;
  case NODE_LET:
  case NODE_LTAC:
  case NODE_CLAUSE:
    return arity(stage, node_last(node), depth);
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    for (size_t i = node->kind == NODE_MATCH_TERM; i < node->count; i++) {
      const size_t branch = arity(stage, node->children[i], depth);
      most = branch > most ? branch : most;
    }
    return most;
  default:
    return 0;
  }
}

// Each argument is an unknown tactic, a proposition, a number or a name: every mix for up to two
// arguments, and past that all of one kind but for one.
static void add_applying(Builder *builder, size_t count) {
  enum { KINDS = 4 };
  Stage *stage = builder->stage;
  const bool has_integers = stage->conjecture->sides[0].dialect->rules.syntax[FEATURE_INTEGERS] &&
                            stage->conjecture->sides[1].dialect->rules.syntax[FEATURE_INTEGERS];
  const char *const data[KINDS] = {NULL, "True", has_integers ? "ltac:(1)" : "0", "H"};
  for (size_t usual = 0; usual < KINDS; usual++) {
    for (size_t variant = 0; variant < (count == 1   ? 1
                                        : count == 2 ? KINDS
                                                     : KINDS * count);
         variant++) {
      if (count > 2 && variant >= KINDS && variant % KINDS == usual)
        continue;
      Text call = {.arena = stage->arena};
      text_add(&call, "let f' := hole in f'");
      for (size_t i = 0; i < count; i++) {
        const size_t kind = count > 1 && i == variant / KINDS ? variant % KINDS : usual;
        if (kind == 0)
          text_format(&call, " ltac:(%s)",
                      stage_add_unknown(stage, string_format(stage->arena, "w%zu", i + 1)));
        else
          text_format(&call, " %s", data[kind]);
      }
      add(builder, 1, variant > 0 || usual > 0, true, text_string(&call));
    }
  }
}

static void add_binding(Builder *builder) {
  enum { MOST_ARGUMENTS = 6 };
  Stage *stage = builder->stage;
  add(builder, 1, 0, true, "let x' := hole in idtac");
  add(builder, 1, 1, true, "let x' := hole in idtac \"" CONTEXT_MARK " the value is\" x'");
  add(builder, 1, 1, true, "let x' := hole in (x'; x')");
  if (stage->backtracks && !stage->conjecture->statement)
    add(builder, 2, 1, true,
        "let x' := hole in let n' := numgoals in idtac \"" CONTEXT_MARK " goals:\" n'");
  const size_t counts[] = {arity(stage, stage->tactics[0], 0), arity(stage, stage->tactics[1], 0)};
  for (size_t side = 0; side < 2; side++)
    if (counts[side] > 0 && counts[side] <= MOST_ARGUMENTS && (side == 0 || counts[1] != counts[0]))
      add_applying(builder, counts[side]);
}

Contexts stage_contexts(Stage *stage) {
  Builder builder = {.stage = stage};
  add_running(&builder, 1, 0);
  if (stage->backtracks && (stage->has_variables || stage->marks_failures))
    add(&builder, 1, 1, false, "try hole");
  if (stage->backtracks && !stage->conjecture->statement) {
    add_running(&builder, 0, 0);
    for (size_t goals = 2; goals <= stage->most_goals; goals++)
      add_running(&builder, goals, goals == 2 ? 1 : 2);
    builder.repeats_goal = true;
    for (size_t goals = 2; goals <= stage->most_goals && stage->inspects_goals; goals++)
      add_running(&builder, goals, 2);
    builder.repeats_goal = false;
  }
  if (stage->may_be_values && !stage->has_ltac2) // the values of the two languages are not alike
    add_binding(&builder);
  return builder.contexts;
}

// ---- Goals

Start stage_plain_start(const Stage *stage) {
  if (stage->conjecture->statement)
    return (Start){stage->conjecture->statement, stage->conjecture->setup};
  for (size_t i = 0;; i++) {
    const Node *command = stage->commands.items[i];
    if (command->kind == NODE_PARAMETER && string_equal(command->children[0]->name, "Prop"))
      return (Start){node_named(stage->arena, NODE_NAME, command->name), NULL};
  }
}

static const Node *infix(Arena *arena, Operator operator, const Node * left, const Node *right) {
  Node *node = NODE_OF(arena, NODE_INFIX, left, right);
  node->number = operator;
  return node;
}

static bool is_product(const Node *statement) {
  return statement->kind == NODE_FORALL || statement->kind == NODE_LET_IN ||
         (statement->kind == NODE_INFIX && statement->number == OPERATOR_IMPLIES);
}

// The statement decides which premise gets which name, so that each way comes up in some goal.
static const Node *introduction(Arena *arena, const Stage *stage, const Node *statement) {
  const Strings names = stage->hypotheses;
  size_t count = 0;
  for (const Node *rest = statement; names.count > 0 && is_product(rest); rest = node_last(rest))
    count++;
  Node *intros = node_new(arena, NODE_ATOMIC, count);
  intros->number = ATOMIC_INTROS;
  const size_t places = count > names.count ? count : names.count;
  const uint64_t turn = count > 0 ? node_hash(statement) >> 1 : 0;
  for (size_t i = 0; i < count; i++) {
    const size_t place = (size_t)((turn / 2 + (turn % 2 ? places - 1 - i : i)) % places);
    intros->children[i] =
        node_named(arena, NODE_INTRO_NAME, place < names.count ? names.items[place] : NULL);
  }
  return intros;
}

void starts_add(Arena *arena, const Stage *stage, Starts *starts, const Node *statement) {
  if (is_product(statement))
    LIST_PUSH(arena, starts, (Start){statement, introduction(arena, stage, statement)});
  LIST_PUSH(arena, starts, (Start){statement, NULL});
}

static bool is_open(const Node *pattern) {
  return pattern->kind == NODE_HOLE || pattern->kind == NODE_METAVARIABLE;
}

static bool is_boolean(const Node *term) {
  static const char *const heads[] = {"true", "false", "negb", "andb", "orb"};
  const Node *head = term->kind == NODE_APPLY ? term->children[0] : term;
  return head->kind == NODE_NAME &&
         strings_contain((Strings){(const char **)heads, COUNT_OF(heads), 0}, head->name);
}

// A term that the pattern matches, if a guess at the type of each hole is right. One metavariable
// always gets the same term.
static const Node *instance(Arena *arena, const Node *pattern, bool is_number) {
  static const char *const atoms[][3] = {{"A", "B", "C"}, {"a", "b", "O"}};
  if (pattern->kind == NODE_CONTEXT_PATTERN)
    return instance(arena, pattern->children[0], is_number);
  if (pattern->kind == NODE_HOLE || pattern->kind == NODE_METAVARIABLE ||
      pattern->kind == NODE_SECOND_ORDER) {
    const size_t index =
        pattern->name ? (unsigned char)pattern->name[strlen(pattern->name) - 1] % 3U : 0;
    return node_named(arena, NODE_NAME, atoms[is_number][index]);
  }
  const bool binds =
      pattern->kind == NODE_FORALL || pattern->kind == NODE_EXISTS || pattern->kind == NODE_LAMBDA;
  const bool of_numbers = pattern->kind == NODE_APPLY ||
                          (pattern->kind == NODE_INFIX && pattern->number >= OPERATOR_EQUAL);
  const bool of_booleans =
      pattern->count > 0 && (is_boolean(pattern->children[0]) ||
                             (pattern->kind == NODE_INFIX && is_boolean(node_last(pattern))));
  Node *term = node_copy(arena, pattern);
  for (size_t i = 0; i < pattern->count; i++) {
    const Node *child = pattern->children[i];
    if (is_open(child) && of_booleans)
      term->children[i] = node_named(arena, NODE_NAME, "true");
    else if (i == 0 && is_open(child) && (binds || pattern->kind == NODE_APPLY))
      term->children[0] = node_named(arena, NODE_NAME,
                                     binds                 ? "nat"
                                     : pattern->count == 2 ? "P"
                                                           : "R");
    else
      term->children[i] = instance(arena, child, of_numbers);
  }
  return term;
}

static const Node *with_premise(Arena *arena, const Node *hypothesis, const Node *conclusion) {
  if (hypothesis->count == 1)
    return infix(arena, OPERATOR_IMPLIES, instance(arena, hypothesis->children[0], false),
                 conclusion);
  Node *type = node_new(arena, NODE_HOLE, 0);
  type->flags = FLAG_IMPLICIT;
  const bool is_proposition = string_equal(hypothesis->children[0]->name, "Prop");
  Node *let = NODE_OF(arena, NODE_LET_IN, type,
                      instance(arena, hypothesis->children[1], !is_proposition), conclusion);
  let->name = "d";
  return let;
}

static const Node *with_premises(Arena *arena, const Node *pattern, const Node *conclusion) {
  for (size_t i = pattern->count - 1; i-- > 0;)
    conclusion = with_premise(arena, pattern->children[i], conclusion);
  return conclusion;
}

#define USES(kind) (1ULL << ATOMIC_##kind)

// What atomic tactics do on these, they do on no small propositional goal.
static const struct {
  uint64_t atomics;
  const char *statement;
} special_goals[] = {
    {USES(CONSTRUCTOR) | USES(LEFT) | USES(RIGHT), "1 <= 1"}, // one way solves it, and one does not
    {USES(CONSTRUCTOR) | USES(LEFT) | USES(RIGHT), "nat"},    // or leaves it as it is
    {USES(ASSUMPTION) | USES(TRIVIAL) | USES(EXACT), "A -> A"},
    {USES(INTRO) | USES(INTROS) | USES(REDUCE), "~ A"},
    // Deep enough for a tactic that is run several times.
    {USES(INTRO) | USES(INTROS), "A -> B -> C -> D -> A -> B -> C -> D -> A"},
    {USES(CONSTRUCTOR) | USES(SPLIT), "(A /\\ B) /\\ (A /\\ B)"},
    {USES(EXISTS), "exists n : nat, P n"},
    {USES(REDUCE) | USES(CHANGE), "~ P (0 + a) -> P (0 + a)"},
    {USES(REFLEXIVITY) | USES(TRIVIAL) | USES(CONGRUENCE), "0 + a = a"},
    {USES(CONGRUENCE) | USES(DESTRUCT) | USES(ELIM), "a = b -> b = a"},
    {USES(DESTRUCT) | USES(ELIM) | USES(REVERT), "forall n : nat, P n"},
    {USES(APPLY) | USES(SPECIALIZE), "(forall n : nat, P n) -> P a"},
};

Starts stage_telling_starts(const Stage *stage) {
  enum { MOST_PATTERNS = 24 };
  Arena *arena = stage->arena;
  Starts starts = {0};
  for (size_t i = 0; i < stage->patterns.count && i < MOST_PATTERNS; i++) {
    const Node *pattern = stage->patterns.items[i];
    const Node *statement =
        with_premises(arena, pattern, instance(arena, node_last(pattern), false));
    starts_add(arena, stage, &starts, statement);
    // Twice over, and with the next clause's hypotheses, so that there is something to go back to.
    const Node *next = stage->patterns.items[(i + 1) % stage->patterns.count];
    if (pattern->count + next->count > 2)
      starts_add(arena, stage, &starts,
                 with_premises(arena, next, with_premises(arena, pattern, statement)));
  }
  for (size_t i = 0; i < COUNT_OF(special_goals); i++)
    if (stage->atomics & special_goals[i].atomics)
      starts_add(arena, stage, &starts, stage_term(stage, special_goals[i].statement));
  if (stage->inspects_hypotheses)
    starts_add(arena, stage, &starts, stage_term(stage, "let d := 0 + a in P d"));
  return starts;
}

// ---- Proofs

// Goal number `index`, from 0, of those that stand beside the start's. No two are the same.
static const Node *bystander(Arena *arena, const Stage *stage, size_t index) {
  static const char *const atoms[] = {"B", "C", "D"};
  const char *name = atoms[index % COUNT_OF(atoms)];
  const bool is_declared = globals_find(stage->globals, SIZE_MAX, NAMESPACE_TERM, name);
  const Node *atom = node_named(arena, NODE_NAME, is_declared ? name : "False");
  return index < COUNT_OF(atoms)
             ? atom
             : infix(arena, OPERATOR_OR, atom, bystander(arena, stage, index - COUNT_OF(atoms)));
}

// The start's statement, with its conclusion in a conjunction of `goals` parts.
static const Node *for_goals(Arena *arena, const Stage *stage, const Node *statement,
                             bool is_introduced, const Context *context) {
  const size_t goals = context->goals;
  if (goals == 1)
    return statement;
  if (is_introduced && is_product(statement)) {
    Node *product = node_copy(arena, statement);
    product->children[product->count - 1] =
        for_goals(arena, stage, node_last(statement), true, context);
    return product;
  }
  const Node *rest = NULL;
  for (size_t i = goals; i-- > 1;) {
    const Node *part = context->repeats_goal ? statement : bystander(arena, stage, i - 1);
    rest = rest ? infix(arena, OPERATOR_AND, part, rest) : part;
  }
  return rest ? infix(arena, OPERATOR_AND, statement, rest) : node_named(arena, NODE_NAME, "True");
}

const Node *scenario_proof(Arena *arena, const Stage *stage, Start start, const Context *context,
                           size_t side) {
  Node *proof = node_new(arena, NODE_PROOF, start.setup ? 3 : 2);
  proof->name = side == 0 ? "left_side" : "right_side";
  proof->children[0] = for_goals(arena, stage, start.statement, start.setup, context);
  if (start.setup)
    proof->children[1] = NODE_OF(arena, NODE_SENTENCE, start.setup);
  proof->children[proof->count - 1] = NODE_OF(arena, NODE_SENTENCE, context->filled[side]);
  return proof;
}
