#include "tests/unit/atomics/proof.h"

#include "semantics/logic/atomic.h"
#include "semantics/syntax/parser.h"
#include "tests/support/fixture.h"

static const char declarations[] =
    "Parameters (A B C D : Prop) (P Q : nat -> Prop) (R : nat -> nat -> Prop) (T : bool -> Prop).\n"
    "Parameters (a b : nat) (c : bool).\n"
    "Parameters (f : nat -> nat) (g : nat -> nat -> nat) (t : nat -> bool).\n"
    "Axiom ab : A -> B.\n"
    "Axiom cd : C <-> D.\n"
    "Axiom pq : forall n : nat, P n -> Q n.\n"
    "Axiom tr : forall x y z : nat, R x y -> R y z -> R x z.\n";

typedef LIST(const Goal *) GoalStack; // the first goal is on top

static const Datum *find_variable(const void *value, const char *name) {
  return string_equal(name, "v") ? value : NULL;
}

static const char *goals_string(Logic *logic, GoalStack goals) {
  Strings strings = {0};
  for (size_t i = goals.count; i-- > 0;) {
    const Strings hypotheses = goal_hypothesis_strings(logic, &test_arena, goals.items[i]);
    LIST_PUSH(&test_arena, &strings,
              string_format(&test_arena, "%s%s|- %s", string_join(&test_arena, hypotheses, ", "),
                            hypotheses.count > 0 ? " " : "",
                            goal_conclusion_string(logic, &test_arena, goals.items[i])));
  }
  return goals.count == 0 ? "solved" : string_join(&test_arena, strings, " || ");
}

static const char *run_sentences(Logic *logic, const Node *proof, const Scope *scope) {
  const char *cause = "";
  GoalStack goals = {0};
  LIST_PUSH(&test_arena, &goals, logic_statement(logic, &cause));
  cr_assert_not_null(goals.items[0], "%s", cause);
  for (size_t i = 1; i < proof->count; i++) {
    const Node *tactic = proof->children[i]->children[0];
    cr_assert(goals.count > 0 && (tactic->kind == NODE_ATOMIC || tactic->kind == NODE_CONSTRUCTOR));
    Goals subgoals;
    if (!atomic_run(logic, tactic, scope, goals.items[--goals.count], &subgoals))
      return "failure";
    for (size_t j = subgoals.count; j-- > 0;)
      LIST_PUSH(&test_arena, &goals, subgoals.items[j]);
  }
  return goals_string(logic, goals);
}

static const char *run_case(Logic *logic, const Case *c, const Scope *scope) {
  Halt *halt = NEW_ZEROED(&test_arena, Halt, 1);
  logic_begin_case(logic, c);
  logic_begin_run(logic, NEW_ZEROED(&test_arena, Options, 1), halt);
  if (setjmp(halt->target))
    return string_format(&test_arena, "unsupported: %s", halt->reason);
  return run_sentences(logic, c->proof, scope);
}

const char *goals_after(const char *statement, const char *tactics, const Datum *value) {
  const char *text =
      string_format(&test_arena, "%sGoal %s.\n%s\nAbort.\n", declarations, statement, tactics);
  const Script script = parse_script(&test_arena, source_of_string(&test_arena, "test.v", text));
  cr_assert(script.errors.count == 0 && script.cases.count == 1, "%s", text);
  cr_assert_null(script.cases.items[0].rejection, "%s", text);
  Logic *logic = logic_new();
  const char *goals =
      run_case(logic, &script.cases.items[0], &(Scope){value, .find = find_variable});
  logic_free(logic);
  return goals;
}

void expect_goals(const char *statement, const char *tactics, const char *expected) {
  const char *goals = goals_after(statement, tactics, NULL);
  cr_expect_str_eq(goals, expected, "Goal %s. %s\n  gives %s\n  not   %s", statement, tactics,
                   goals, expected);
}
