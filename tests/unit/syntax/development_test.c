// Files that use more of Coq than is modelled.
#include "tests/unit/syntax/helpers.h"

TestSuite(development, .fini = free_test_arena);

Test(development, a_foreign_tactic_ends_where_coq_ends_it) {
  const Example examples[] = {
      {"rewrite H in * |- ; a", "(; <rewrite H in * |-> a)"},
      {"rewrite H by a || b; c", "(; <rewrite H by a || b> c)"},
      {"a; now b; c", "(; a <now b; c>)"},
      {"first [ induction n as [|m] | auto with arith ]",
       "(first <induction n as [|m]> <auto with arith>)"},
      {"let x := rewrite H in K in a", "(let (x <rewrite H in K>) a)"},
      {"let x := subst with y := auto with z in a", "(let (x subst) (y <auto with z>) a)"},
      {"eapply H + a", "(+ (<eapply H> string:existential variables ('eapply')) a)"},
      {"destruct x eqn:E; a", "(; (<destruct x eqn:E> string:this form of 'destruct') a)"},
      {"destruct (H)", "(<destruct (H)> string:this form of 'destruct')"},
      {"split with 0", "(<split with 0> string:this form of 'split' 0)"},
      {"external \"c\" \"r\" x",
       "(<external \"c\" \"r\" x> string:an external program ('external'))"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(shape(tactic_of(examples[i].text)), examples[i].expected);
}

Test(development, an_opaque_pattern_still_binds) {
  const Script script = script_of(
      "Require Import L. Ltac t := match goal with H : << ?x, _ >>, K : _ |- _ => x end.");
  cr_assert_eq(script.errors.count, 0);
  cr_assert_str_eq(shape(node_last(script.root)->children[0]->children[0]->children[0]),
                   "(clause (goal pattern (hypothesis pattern:H (opaque term:<< ?x, _ >> ?x:x)) "
                   "(hypothesis pattern:K _) _) variable:x)");
}

Test(development, definitions_are_found_among_skipped_commands) {
  const Script script = script_of("From Coq Require Import List.\n"
                                  "Inductive t := a | b (x : t).\n"
                                  "#[local] Instance i : C. Proof. - { move=> x. } Qed.\n"
                                  "Section S. Variable v : t.\n"
                                  "  #[local] Ltac one := lia. End S.\n"
                                  "Next Obligation. Ltac two := exact a. two. Defined.\n");
  cr_assert(script.errors.count == 0 && script.cases.count == 0);
  const size_t all = globals_count(script.globals);
  const Node *one = globals_find(script.globals, all, NAMESPACE_TACTIC, "one");
  cr_assert(one->at.line == 5 && one->at.column == 17);
  cr_assert_eq(one->children[0]->kind, NODE_UNKNOWN);
  cr_assert(globals_find(script.globals, all, NAMESPACE_TACTIC, "two"));
  cr_assert_eq(globals_find(script.globals, all, NAMESPACE_TERM, "b")->kind, NODE_SKIPPED);
}

Test(development, a_module_keeps_its_tactics_apart) {
  const char *prelude = "Ltac t := left. Module M. Ltac t := right. End M. ";
  cr_assert_str_eq(
      shape(last_tactic(string_format(&test_arena, "%sGoal True. t; M.t. Abort.", prelude))),
      "(; defined tactic:t defined tactic:t_2)");
  cr_assert_str_eq(
      last_tactic(string_format(&test_arena, "%sImport M. Goal True. t. Abort.", prelude))->name,
      "t_2");
}

static bool holds_unmodelled(const Node *node) {
  bool holds = node->kind == NODE_UNSUPPORTED || node->kind == NODE_OPAQUE;
  for (size_t i = 0; i < node->count; i++)
    holds |= holds_unmodelled(node->children[i]);
  return holds;
}

static bool is_in_doubt(const char *commands, const char *sentence) {
  const char *text = string_format(
      &test_arena, "Ltac t := trivial. %s Goal True -> True. %s. Abort.", commands, sentence);
  cr_assert_str_empty(errors_of(text), "%s: %s", text, errors_of(text));
  const CaseList cases = script_of(text).cases;
  return holds_unmodelled(cases.items[cases.count - 1].proof);
}

Test(development, a_skipped_command_puts_in_doubt_only_what_it_can_change) {
  const struct {
    const char *commands;
    const char *doubted;
    const char *safe;
  } examples[] = {
      {"Hint Resolve I : core.", "t", "split"},
      {"Require Import Arith.", "exact le_refl", "intros h; exact h"},
      {"Require Import L.", "let x := imported in idtac", "let x := split in x"},
      {"Open Scope Z_scope.", "exists 0", "exact I"},
      {"Instance r : R. Admitted.", "reflexivity", "t"},
      {"Notation \"a /\\ b\" := (or a b).", "exact I", NULL},
      {"Set Mangle Names.", "intro", NULL},
      {"Arguments conj {A B}.", "split", NULL},
      {"Section S. Variable x : nat.", "idtac", NULL},
      {"Section S. Ltac t ::= idtac. End S.", "t", "trivial"},
      {"Section S. Variable x : nat. End S.", NULL, "t"},
      {"Notation \"a ** b\" := (and a b) (at level 40).", "exact (I ** I)", "exact I"},
      {"Hint Resolve I : mine. Check 0. Print nat. Set Printing Width 80.", "Undo", "Show. t"},
      {"Require Import Utf8.", NULL, "t"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    const char *commands = examples[i].commands;
    cr_expect(!examples[i].doubted || is_in_doubt(commands, examples[i].doubted), "%s", commands);
    cr_expect(!examples[i].safe || !is_in_doubt(commands, examples[i].safe), "%s", commands);
  }
}

Test(development, a_constant_whose_use_may_differ_is_withdrawn) {
  const char *const texts[] = {
      "Axiom c : forall n : nat, n = n. Arguments c {n}.",
      "Set Implicit Arguments. Axiom c : forall n : nat, n = n -> True.",
      "Lemma c {n : nat} : n = n. Admitted.",
      "Section S. Variable v : nat. Lemma c : True. Admitted. End S.",
      "Module M. Axiom c : True. End M.",
  };
  for (size_t i = 0; i < COUNT_OF(texts); i++) {
    const Globals *globals = script_of(texts[i]).globals;
    cr_expect_eq(globals_find(globals, globals_count(globals), NAMESPACE_TERM, "c")->kind,
                 NODE_SKIPPED, "%s", texts[i]);
  }
}

Test(development, a_command_may_end_right_after_its_keyword) {
  const char *const keywords[] = {"Hint",    "Remove", "Notation", "Infix",     "Reserved",
                                  "Open",    "Set",    "Require",  "Import",    "Arguments",
                                  "Context", "Record", "Instance", "Definition"};
  for (size_t i = 0; i < COUNT_OF(keywords); i++) {
    const Script script = script_of(string_format(&test_arena, "%s.", keywords[i]));
    cr_expect(script.root->count == 1 && script.root->children[0]->kind == NODE_SKIPPED, "%s",
              keywords[i]);
  }
}
