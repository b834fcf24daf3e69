// Coq 8.16 accepts and rejects these too, except where a test is about later versions.
#include "tests/unit/ltac2/helpers.h"

#include "semantics/base/limits.h"

TestSuite(typing, .fini = free_test_arena);

static const char *only_8_16 = "syntax: { ltac2-rocq9: false }";

static const char *evaluated(const char *expression, const char *proposal) {
  return result_of(string_format(&test_arena, "Ltac2 Eval %s.", expression), proposal);
}

Test(typing, infers_principal_types) {
  static const Example examples[] = {
      {"fun f g x => f (g x)", "('c -> 'a) -> ('b -> 'c) -> 'b -> 'a"},
      {"fun (x, y) => (y, [x])", "'b * 'a -> 'a * 'b list"},
      {"fun r => r.(contents) := None", "'a option ref -> unit"},
      {"fun () => let id x := x in (id 1, id true)", "unit -> int * bool"},
      {"fun (x : 'a) (y : 'a) => ()", "'a -> 'a -> unit"},
      {"fun t => try (t ())", "(unit -> unit) -> unit"},
      {"fun t => once (t ())", "(unit -> 'a) -> 'a"},
      {"fun c h => clear $h; exact $c", "constr -> ident -> unit"},
      {"fun () => match! goal with [ h : context k [ ?x ] |- _ ] => (h, k, x) end",
       "unit -> ident * Pattern.context * constr"},
      {"ltac1:(x y |- idtac)", "Ltac1.t -> Ltac1.t -> unit"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(evaluated(examples[i].text, only_8_16),
                     string_format(&test_arena, "- : %s = <fun>; goals 0", examples[i].expected));
}

Test(typing, an_error_has_its_place_and_both_types) {
  static const Example examples[] = {
      {"Ltac2 f () := say 1.", "19: type error: this has type `int`, where `string` is needed"},
      {"Ltac2 f x := x x.", "16: type error: this has type `'b -> 'a`, where `'b` is needed"},
      {"Ltac2 f () := if true then 1 else [].",
       "35: type error: this has type `'a list`, where `int` is needed"},
      {"Ltac2 f () := noisy 1 2.",
       "15: type error: this has type `int -> int`, where a function of 2 arguments is needed"},
      {"Ltac2 f x := match x with 1 => () | None => () end.",
       "37: type error: this has type `'a option`, where `int` is needed"},
      {"Goal A. let x := 0 in exact $x. Abort.",
       "29: type error: this has type `int`, where `constr` is needed"},
      {"Ltac f := ltac2:(x |- say x).",
       "27: type error: this has type `Ltac1.t`, where `string` is needed"},
      {"Ltac2 mutable f x := x. Ltac2 Set f := noisy.",
       "40: type error: this has type `int -> int`, where `'a -> 'a` is needed"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(error_of(examples[i].text), examples[i].expected);
}

Test(typing, rejects_what_coq_rejects) {
  static const Example examples[] = {
      // The value restriction, and what else is not polymorphic.
      {"Ltac2 f () := let r := { contents := [] } in r.(contents) := [1]; r.(contents) := [true].",
       "type error"},
      {"Ltac2 f () := let id := (fun x => x) (fun x => x) in (id 1, id true).", "type error"},
      {"Ltac2 f () := let rec id x := x in (id 1, id true).", "type error"},
      {"Ltac2 f () := let id (x : 'a) := x in (id 1, id true).", "type error"},
      {"Ltac2 f x := let g () := x in (noisy (g ()), say (g ())).", "type error"},
      {"Ltac2 s := \"text\".", "syntactic value"},
      {"Ltac2 r := { contents := 1 }.", "syntactic value"},
      {"Ltac2 rec l := 1 :: l.", "only functions"},
      {"Ltac2 f () := let rec x := 1 in x.", "only functions"},
      // Matches.
      {"Ltac2 f x := match x with Some _ => () end.", "a case for `None`"},
      {"Ltac2 f x := match x with Oops _ => () end.", "a case for `_`"},
      {"Ltac2 f (Some x) := x.", "a case for `None`"},
      {"Ltac2 f x := match x with (true, _) | (_, true) => () end.", "a case for `false`"},
      {"Ltac2 f x := match x with [] => () | [_] => () end.", "a case for `::`"},
      {"Ltac2 f x := match x with Some y | None => () end.", "in each alternative"},
      {"Ltac2 f x := match x with _ => () | None => 1 end.", "type error"},
      {"Ltac2 f x := match x with end.", "without constructors"},
      {"Ltac2 f () := match! goal with [ h : _, h : _ |- _ ] => () end.", "two hypotheses"},
      {"Ltac2 f t := match! t with ?X => () end.", "lower-case"},
      // Data and names.
      {"Ltac2 f () := Some 1 2.", "takes 1 argument, not 2"},
      {"Ltac2 Type p := { x : int; y : int }. Ltac2 f () := { x := 1 }.", "`y` is missing"},
      {"Ltac2 Type p := { x : int }. Ltac2 f r := r.(x) := 1.", "not mutable"},
      {"Ltac2 Type t := [ K (t) ].", "the type `t` is not defined"},
      {"Ltac2 Type t := [ K ('a) ].", "not a parameter"},
      {"Ltac2 Type rec t := t list.", "can be recursive"},
      {"Ltac2 Type bool ::= [ Maybe ].", "not open"},
      {"Ltac2 say := 1.", "already defined"},
      {"Ltac2 Set say := say.", "not mutable"},
      {"Ltac2 f () := let x := 1 with x := 2 in x.", "bound twice"},
      {"Ltac2 f () := Int.ad 1 2.", "not defined"},
      {"Ltac2 f () := Model.error ().", "not defined"},
      {"Ltac2 f () := exact H.", "not found"},
      {"Ltac2 f () := intros H Std.clear.", "expected an intro pattern"},
      {"Ltac2 f x := ltac1:(ltac2:(say x)).", "not defined"},
      {"Ltac2 Notation \"n\" := nothing.", "not defined"},
      {"Ltac2 Notation \"n\" x(nothing) := ().", "syntactic class"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect(strstr(error_of(examples[i].text), examples[i].expected), "%s: %s", examples[i].text,
              error_of(examples[i].text));
}

Test(typing, a_rejected_definition_defines_nothing_and_spares_the_other_proofs) {
  const Script script = script_of("Ltac2 f () := say 1. Goal A. f (). Abort. Goal A. (). Abort.");
  cr_expect_eq(script.errors.count, 1);
  cr_expect_str_eq(case_result(&script.cases.items[0], ""),
                   "rejected: the value `f` is not defined");
  cr_expect_str_eq(case_result(&script.cases.items[1], ""), "goals 1");
}

Test(typing, a_tree_that_no_parser_has_seen_is_checked_too) {
  const Script script = script_of("Goal A. say \"a\". Abort.");
  Case edited = script.cases.items[0];
  const Node *call =
      NODE_OF(&test_arena, NODE_L2_APPLY, node_named(&test_arena, NODE_L2_NAME, "say"),
              node_numbered(&test_arena, NODE_L2_INTEGER, 1));
  edited.proof =
      NODE_OF(&test_arena, NODE_PROOF, edited.proof->children[0],
              NODE_OF(&test_arena, NODE_SENTENCE, NODE_OF(&test_arena, NODE_LTAC2, call)));
  cr_expect_str_eq(case_result(&edited, ""),
                   "rejected: type error: this has type `int`, where `string` is needed");
}

Test(typing, newer_syntax_runs_unless_the_dialect_refuses_it) {
  static const Example examples[] = {
      {"match [Some 1] with [Some n] => n | _ => 0 end", "int = 1"},
      {"match (2, \"b\") with (1, _) => 1 | (_, \"a\") => 2 | (2, \"b\") | (3, _) => 3 | _ => 4 "
       "end",
       "int = 3"},
      {"match Some 1 with None => None | Some _ as whole => whole end", "int option = Some (1)"},
      {"match Some 1 with None => None | other => other end", "int option = Some (1)"},
      {"let contents := 1 in let { contents := n } := { contents } in n", "int = 1"},
      {"{ { contents := 1 } with contents := true }", "bool ref = { contents := true }"},
      {"[| 1; 2 |], [||]", "int array * 'a array = ([|1; 2|], [||])"},
      {"ltac1:(let v := ltac2val:(Ltac1.of_constr 'A) in let w := constr:(v) in idtac)",
       "unit = ()"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    cr_expect_str_eq(evaluated(examples[i].text, ""),
                     string_format(&test_arena, "- : %s; goals 0", examples[i].expected));
    cr_expect(string_starts_with(evaluated(examples[i].text, only_8_16),
                                 "rejected: the Ltac2 of Coq 8.16 lacks"),
              "%s", examples[i].text);
  }
}

Test(typing, a_notation_is_typed_where_it_is_used) {
  const char *script = "Ltac2 Notation \"both\" f(tactic) := (f 1, f true).\n"
                       "Goal A. both (fun x => x). Abort.";
  cr_expect_str_eq(result_of(script, ""), "goals 1");
  cr_expect_str_eq(result_of(script, "rules: { ltac2.notation.typing: declaration }"),
                   "rejected: type error: this has type `bool`, where `int` is needed");
}

Test(typing, what_only_coq_has_is_unsupported) {
  static const Example examples[] = {
      {"Ltac2 f t := Constr.in_context t. Goal A. f 'A. Abort.",
       "unsupported: `Constr.in_context` of Ltac2's library"},
      {"Ltac2 f t := Constr.in_context t. Goal A. (). Abort.", "goals 1"},
      {"Goal A. Top.say \"a\". Abort.",
       "unsupported: `Top.say`, which may start with the name of this file"},
      {"Import Control. Goal A. shelve (). Abort.", "unsupported: `shelve` of Ltac2's library"},
      {"Goal A. say \"a\"; rewrite H in K; (). Abort.",
       "a; unsupported: the tactic 'rewrite' in Ltac2"},
      {"Goal A. first [ () | auto ]. Abort.", "goals 1"},
      {"Goal A. let t := '_ in (). Abort.",
       "unsupported: existential variables, for the holes of an open term"},
      {"Require Import Other. Goal A. its_tactic (). Abort.",
       "unsupported: the value `its_tactic` is not defined in this file"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect_str_eq(result_of(examples[i].text, ""), examples[i].expected);
}

// ---- Limits

static const char *doubling(size_t times) {
  return string_format(&test_arena, "let f x := (x, x) in %s 0",
                       repeated("let f x := f (f x) in ", times));
}

Test(typing, a_type_of_exponential_size_is_refused) {
  cr_expect_str_eq(evaluated(doubling(3), ""), "- : int = 0; goals 0");
  cr_expect_str_eq(evaluated(doubling(8), ""),
                   "unsupported: a command is past the limit on type checking");
}

Test(typing, nesting_is_limited_but_length_is_not) {
  const char *list = string_format(&test_arena, "Array.length (Array.of_list [%s0])",
                                   repeated("0; ", 10 * LIMIT_NESTING));
  cr_expect_str_eq(evaluated(list, ""), "- : int = 20001; goals 0");
  const char *deep =
      string_format(&test_arena, "Ltac2 l := %s[].", repeated("0 :: ", LIMIT_NESTING));
  cr_expect(strstr(error_of(deep), "nesting is limited"));
  const char *wide = string_format(&test_arena, "fun %s=> 0", repeated("_ ", 3 * LIMIT_NESTING));
  cr_expect(strstr(evaluated(wide, ""), "past the limit on nesting"));
}

Test(typing, names_end_with_their_module) {
  static const Example examples[] = {
      {"Module M. Ltac2 g := 1. End M. Ltac2 h := g.", "the value `g` is not defined"},
      {"Module M. Local Ltac2 g := 1. End M. Ltac2 h := M.g.", "the value `M.g` is not defined"},
      {"Section S. Ltac2 Type t := [ K ]. End S. Ltac2 h := K.", "`K` is not defined"},
      {"Section S. Import Message. End S. Ltac2 h := print.", "`print` is not defined"},
      {"Module M. Ltac2 Notation \"go\" := (). End M. Ltac2 h := go.", "`go` is not defined"},
      {"Module M. #[abstract] Ltac2 Type t := int. End M. Ltac2 h : M.t := 1.",
       "this has type `int`, where `M.t` is needed"},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++)
    cr_expect(strstr(error_of(examples[i].text), examples[i].expected), "%s", examples[i].text);
}

Test(typing, a_term_that_is_not_modelled_is_still_checked) {
  static const Example examples[] = {
      {"'(1 - )", "expected a term"},
      {"'(A, let)", "expected a name"},
      {"'(1 - n)", "the name 'n' was not found"},
      {"'(S \"a\")", "no notation makes a term of this string"},
      {"'($x, 1)", "`$x` needs a variable"},
      {"let x := 1 in '($x, 1)", "this has type `int`, where `constr` is needed"},
      {"ltac1:(split nothing)", "the name 'nothing' was not found"},
      {"split with nothing", "the name 'nothing' was not found"},
      {"ltac1:(exists 1 nothing)", "the name 'nothing' was not found"},
      {"left with (n := $x)", "`$x` needs a variable"},
      {"exists 1 2, (n := 3) (1 := _); ltac1:(split with 1; exists 1 2)", NULL},
      {"destruct > [ () ]", "expected a term"},
      {"ltac1:(pose proof 1, 2)", "expected the end of the tactic"},
      {"unfold nothing", "the constant 'nothing' was not found"},
      {"'(fun '(m, n) => if true then m - n else let (k, _) := (n, {l | l = m}) in k)", NULL},
      {"'(fix go n {struct n} := match n with O => 0%nat | S m => @id _ (go m) end)", NULL},
  };
  for (size_t i = 0; i < COUNT_OF(examples); i++) {
    const char *error = error_of(string_format(&test_arena, "Ltac2 f () := %s.", examples[i].text));
    cr_expect(examples[i].expected ? strstr(error, examples[i].expected) != NULL : *error == '\0',
              "%s: %s", examples[i].text, error);
  }
}
