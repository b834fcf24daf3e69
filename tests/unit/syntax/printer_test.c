#include "semantics/base/hash.h"
#include "tests/unit/syntax/helpers.h"

TestSuite(printer, .fini = free_test_arena);

Test(printer, writes_what_a_user_would) {
  const char *const texts[] = {
      "a; try b; [ c | | d .. ]",
      "(a + b) + c + d",
      "a; (b; c)",
      "(let x := a in x); let f y := b in f",
      "let x := (apply H) with y := (intro) in x",
      "(pose proof H) + ((rewrite H by a) || b)",
      "(now a); b",
      "[> (pose proof H) .. | pose proof H ]",
      "destruct 1; destruct (1)",
      "match goal with H : ?X /\\ _, K := ?v : nat |- context C [ ?X ] => fail 1 \"a\"\"\" X end",
      "lazymatch type of H with (_) => a | _ => b end",
      "fun f => f (P 0) ltac:(a; b) constr:(f) ()",
      "assert (H : forall x y : nat, ~ (A -> B) -> (A <-> B)) by (a; b)",
      "destruct H as [| x (y, _) | [? z]]",
      "simpl in H, K |- *",
      "fun goal goals => match (goal) with _ => match goals with _ => a end end",
      "fun reverse goal => match (reverse goal) with _ => match (goal; a) with _ => b end end",
      "fun f fresh => f (fresh) (eval) (numgoals) evaluate",
  };
  for (size_t i = 0; i < COUNT_OF(texts); i++)
    cr_expect_str_eq(node_string(&test_arena, tactic_of(texts[i])), texts[i]);
}

Test(printer, declares_constants_of_one_type_together) {
  const Script script = script_of("Parameter A : Prop. Parameter B : Prop. Parameter n : nat. "
                                  "Axioms a b : A.");
  cr_assert_str_eq(node_string(&test_arena, script.root),
                   "Parameters A B : Prop.\nParameter n : nat.\nAxiom a : A.\nAxiom b : A.\n");
}

Test(printer, a_constant_as_an_argument_is_not_taken_for_data) {
  const char *text = "Parameter eval : nat.\nLtac t f := f (eval) S.\n";
  cr_assert_str_eq(node_string(&test_arena, script_of(text).root), text);
}

Test(printer, a_lemma_keeps_its_binders) {
  const char *text = "Lemma l x (y : nat) : forall z : nat, x = y.\nsplit.\nAbort.\n";
  cr_assert_str_eq(node_string(&test_arena, script_of(text).root), text);
}

Test(printer, a_sentence_never_starts_with_a_number) {
  const char *text = "Goal True.\n(0).\n(0; split).\nAbort.\n";
  cr_assert_str_eq(node_string(&test_arena, script_of(text).root), text);
}

static bool print_variable(Text *text, const Node *node, void *context) {
  if (string_equal(node->name, "x"))
    text_add(text, context);
  return string_equal(node->name, "x");
}

Test(printer, offers_expressions_and_names_to_a_hook) {
  Text text = {.arena = &test_arena};
  char value[] = "<v>";
  print_node_with(&text, tactic_of("fun x f => x; f x; exact (S x); do x idtac x"),
                  (PrintHook){print_variable, value});
  cr_assert_str_eq(text_string(&text), "fun x f => <v>; f <v>; exact (S <v>); do <v> idtac <v>");
}

// ---- Print, then parse

// In a template, E is a tactic, T a term and Q a pattern, each written in parentheses.
// clang-format off
static const char *const tactics[] = {
    "split", "x", "g", "idtac x 1 \"m\"", "fail", "gfail x", "constructor", "intro", "auto",
    "intros a [b|] (c, _)", "clear - x", "revgoals", "cycle -1", "guard x <= 2", "subst",
    "rewrite x in x", "eapply x", "simpl in * |-", "E; E", "E; [ E | E .. | ]", "[> E | ]", "E || E",
    "E + E", "try E", "do 2 E", "repeat E", "progress E", "once E", "time \"t\" E", "timeout x E",
    "abstract E", "abstract E using n", "only 1-2,4: E", "tryif E then E else E", "assert_fails E",
    "first [ E | E ]", "solve [ E ]", "let y := E with z u := E in E", "let rec y := E in E",
    "let y := fun u _ => E in E", "let y := eval simpl in T in E", "let y := fresh \"a\" x in E",
    "let y := context x [ T ] in E", "match E with Q => E | _ => E end",
    "multimatch reverse goal with h : Q, _ := Q : Q |- context c [ Q ] => E end",
    "g ltac:(E) T x uconstr:(T) type of T", "x integer:(1) ident:(i) string:(\"s\") fresh",
    "exact T", "apply T with T T in x as [|]", "assert T by E", "assert (h : T)", "pose T",
    "pose proof T", "exists T, T", "destruct T as (a, b)", "change T with T in x", "cut T",
    "both E then E", "E >> E", "now E", "rewrite x by E",
};

static const char *const terms[] = {
    "A", "x", "0", "_", "@eq", "T -> T", "T <-> T", "T /\\ T", "T \\/ T", "~ T", "T = T", "T < T",
    "T + T", "T * T", "T T", "T : T", "forall v : T, T", "exists v, T", "fun v : T => T",
    "let v : T := T in T",
};
// clang-format on

// How many come first and have no parts.
enum { LEAF_TACTICS = 18, LEAF_TERMS = 5 };

static void expand(Text *text, const char *template, uint64_t *seed, unsigned depth) {
  for (const char *at = template; *at; at++) {
    if (!strchr("ETQ", *at)) {
      text_add_char(text, *at);
      continue;
    }
    *seed = hash_mix(*seed, 1);
    const char *choice = *at == 'E' ? tactics[*seed % (depth ? COUNT_OF(tactics) : LEAF_TACTICS)]
                                    : terms[*seed % (depth > 1 ? COUNT_OF(terms) : LEAF_TERMS)];
    text_add(text, *at == 'Q' && *seed % 3 == 0 ? "(?p /\\ (" : "((");
    expand(text, choice, seed, depth ? depth - 1 : 0);
    text_add(text, "))");
  }
}

static const char *random_script(uint64_t seed) {
  Text text = {.arena = &test_arena};
  text_add(&text, "Parameter A : Prop. Ltac g := idtac.\n"
                  "Tactic Notation \"both\" tactic(a) \"then\" tactic(b) := a; b.\n"
                  "Tactic Notation (at level 2) tactic2(a) \">>\" tactic2(b) := a; b.\n"
                  "Ltac t x := ");
  expand(&text, "E with u x := E.", &seed, 4);
  return text_string(&text);
}

Test(printer, a_random_tree_reads_back_equal) {
  for (uint64_t seed = 0; seed < 500; seed++) {
    const char *text = random_script(seed);
    const Script script = script_of(text);
    cr_assert_eq(script.errors.count, 0, "%s\n%s", text, errors_of(text));
    const char *printed = node_string(&test_arena, script.root);
    cr_assert(node_equal(script_of(printed).root, script.root), "%s\n%s%s", text, printed,
              errors_of(printed));
    arena_reset(&test_arena);
  }
}

Test(printer, what_is_left_of_a_damaged_script_reads_back) {
  for (uint64_t seed = 0; seed < 500; seed++) {
    const char *whole = random_script(seed);
    const size_t length = strlen(whole);
    const size_t start = hash_mix(seed, 2) % length;
    const size_t end = start + hash_mix(seed, 3) % 12;
    const char *text = string_format(&test_arena, "%.*s%s", (int)start, whole,
                                     whole + (end < length ? end : length));
    const char *printed = node_string(&test_arena, script_of(text).root);
    cr_assert_str_empty(errors_of(printed), "%s\n%s%s", text, printed, errors_of(printed));
    arena_reset(&test_arena);
  }
}
