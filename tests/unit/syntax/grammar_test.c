// The groupings are those that `Print Ltac` and `Check` show in Coq 8.16.
#include "tests/unit/syntax/helpers.h"

TestSuite(grammar, .fini = free_test_arena);

Test(grammar, tacticals_group_as_in_coq) {
  const Example examples[] = {
      {"a; b; c", "(; (; a b) c)"},
      {"a + b + c", "(+ a (+ b c))"},
      {"a || b + c || d", "(|| a (+ b (|| c d)))"},
      {"try a || b; c", "(; (try (|| a b)) c)"},
      {"a; repeat do 2 b", "(; a (repeat (do 2 b)))"},
      {"a; [ b ] || c; d", "(; (|| (; [ ] a b) c) d)"},
      {"a; [> b ] + c", "(; a (+ ([> ] b) c))"},
      {"a; let x := b in c; d", "(; a (let (x b) (; c d)))"},
      {"a || fun x => b; c", "(|| a (fun x (; b c)))"},
      {"tryif a; b then c else d + e; f", "(; (tryif (; a b) c (+ d e)) f)"},
      {"abstract a || b using x", "(abstract:x (|| a b))"},
      {"assert_fails a + b; c", "(; (assert_fails (+ a b)) c)"},
      {"assert A by a || b; c", "(; (by (assert A) (|| a b)) c)"},
      {"only 1,3-4: a; b", "(; (only (goal selector (range 1) (range 3 4)) a) b)"},
      {"first [ ]", "first"},
      {"a; [ ]", "(; [ ] a idtac)"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(shape(tactic_of(examples[i].text)), examples[i].expected);
}

Test(grammar, the_repeated_branch_is_found) {
  cr_assert_eq(tactic_of("a; [ b | c .. | d ]")->number, 1);
  cr_assert_eq(tactic_of("[> .. | d ]")->number, 0);
  cr_assert_eq(tactic_of("a; [ b | ]")->number, NO_REPEATED_BRANCH);
}

Test(grammar, terms_group_as_in_coq) {
  const Example examples[] = {
      {"A -> B -> C", "(-> A (-> B C))"},
      {"A -> B <-> C", "(-> A (<-> B C))"},
      {"~ A /\\ B \\/ C /\\ D", "(\\/ (/\\ (~ A) B) (/\\ C D))"},
      {"~ a = b + c * d + e", "(~ (= a (+ (+ b (* c d)) e)))"},
      {"A = ~ B /\\ C", "(= A (/\\ (~ B) C))"},
      {"A /\\ forall x y : T, B -> C", "(/\\ A (forall:x T (forall:y T (-> B C))))"},
      {"fun (x : T) _ => f x 1", "(fun:x T (fun _ (application f x 1)))"},
      {"∀ α₁ : T, ¬ A ∧ B → ∃ x, x ≠ α₁",
       "(forall:α₁ T (-> (/\\ (~ A) B) (exists:x _ (<> x α₁))))"},
      {"f (* a (* nested *) \"*)\" comment *) x", "(application f x)"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(shape(term_of(examples[i].text)), examples[i].expected);
}

Test(grammar, atomic_tactics_have_their_parts_in_order) {
  const Example examples[] = {
      {"assert (H : A)", "(assert A (as H))"},
      {"assert (H := a)", "(pose proof a (as H))"},
      {"pose proof f a as H", "(pose proof (application f a) (as H))"},
      {"apply H with (x := a) in K as L", "(apply H (with (:=:x a)) (as L) (in K))"},
      {"apply H in K, L", "(apply H (in K L))"},
      {"intros (a & b & c)", "(intros ([ | ] (patterns a ([ | ] (patterns b c)))))"},
      {"unfold f, g in H, K", "(unfold (unfold f g) (in H K))"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(shape(tactic_of(examples[i].text)), examples[i].expected);
}

Test(grammar, a_doubled_quote_is_one_quote) {
  cr_assert_str_eq(tactic_of("idtac \"a \"\"b\"\". (* c\"")->children[0]->name, "a \"b\". (* c");
}

Test(grammar, names_mean_what_they_mean_in_coq) {
  const char *prelude = "Parameters A t : Prop. Ltac t := idtac. Ltac u x := idtac. Goal A. ";
  const Example examples[] = {
      {"u t", "(application defined tactic:u (constr: t))"},
      {"u ltac:(t)", "(application defined tactic:u (ltac: defined tactic:t))"},
      {"u u", "(application defined tactic:u defined tactic:u)"},
      {"u (H)", "(application defined tactic:u reference:H)"},
      {"u 0", "(application defined tactic:u (constr: 0))"},
      {"u split", "(application defined tactic:u (ltac: split))"},
      {"u left", "(application defined tactic:u (constr: left))"},
      {"let t := t in t", "(let (t defined tactic:t) variable:t)"},
      {"let rec t := t in t", "(let rec (t variable:t) variable:t)"},
      {"let split := A in split", "(let (split (constr: A)) variable:split)"},
      {"intros A; u A", "(; (intros A) (application defined tactic:u reference:A))"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(
        shape(last_tactic(string_format(&test_arena, "%s%s. Abort.", prelude, examples[i].text))),
        examples[i].expected);
}

Test(grammar, proofs_have_structure) {
  const Script script = script_of("Lemma l (x : nat) : True. Proof with split. - idtac... "
                                  "2: { Fail all: fail. } Defined.");
  cr_assert_str_eq(node_string(&test_arena, script.root),
                   "Lemma l (x : nat) : True.\n-\nidtac; split.\n2: {\n"
                   "Fail all: fail.\n}\nQed.\n");
}

Test(grammar, notations_share_their_beginnings) {
  const char *prelude =
      "Tactic Notation \"go\" := idtac. "
      "Tactic Notation \"go\" ne_constr_list_sep(l, \",\") := idtac. "
      "Tactic Notation \"go\" ne_constr_list_sep(l, \",\") \"by\" tactic3(t) := t. "
      "Tactic Notation (at level 2) tactic2(a) \"&&&\" tactic2(b) := a; b. "
      "Tactic Notation \"apply\" \"twice\" hyp(h) := idtac. Goal True. ";
  const Example examples[] = {
      {"go; split", "(; tactic notation:0 \"go\" split)"},
      {"go I, 0",
       "(tactic notation:0 \"go\" ne_constr_list_sep\",\" (list (constr: I) (constr: 0)))"},
      {"go I by left + right; split",
       "(; (tactic notation:0 \"go\" ne_constr_list_sep\",\" \"by\" tactic3 (list (constr: I)) "
       "(tactic argument (+ left right))) split)"},
      {"try left &&& right",
       "(try (tactic notation:2 tactic2 \"&&&\" tactic2 (tactic argument left) "
       "(tactic argument right)))"},
      {"apply twice H", "(tactic notation:0 \"apply\" \"twice\" hyp identifier:H)"},
      {"apply I", "(apply I)"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    const char *text = string_format(&test_arena, "%s%s. Abort.", prelude, examples[i].text);
    cr_expect_str_eq(shape(last_tactic(text)), examples[i].expected);
    const Node *root = script_of(text).root;
    cr_expect(node_equal(script_of(node_string(&test_arena, root)).root, root), "%s", text);
  }
}

Test(grammar, an_intro_pattern_is_told_from_an_identifier) {
  const Node *call = last_tactic(
      "Tactic Notation \"go\" ident(x) simple_intropattern(y) := idtac. Goal True. go a b. Abort.");
  cr_assert_not(node_has(call->children[0], FLAG_INTRO_PATTERN));
  cr_assert(node_has(call->children[1], FLAG_INTRO_PATTERN));
}

Test(grammar, a_fragment_may_use_the_definitions_of_a_script) {
  const Script script = script_of("Ltac t := idtac. Tactic Notation \"go\" := t.");
  Diagnostic error = {0};
  const Node *tactic = parse_tactic(&test_arena, source_of_string(&test_arena, "", "t; go; u."),
                                    script.globals, &error);
  cr_assert_str_eq(shape(tactic), "(; (; defined tactic:t tactic notation:0 \"go\") u)");
}

Test(grammar, comments_know_their_case) {
  const Script script = script_of("(*a*) Goal True. (*b*) Abort.\n (*c (*d*)*)");
  cr_assert_eq(script.comments.count, 3);
  cr_assert_eq(script.comments.items[0].cases_begun, 0);
  cr_assert_eq(script.comments.items[1].cases_begun, 1);
  cr_assert_str_eq(script.comments.items[2].text, "c (*d*)");
  cr_assert(script.comments.items[2].at.line == 2 && script.comments.items[2].at.column == 2);
}
