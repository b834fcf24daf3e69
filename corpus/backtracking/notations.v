(* dialects: coq8.13 coq8.16 *)
(* `Tactic Notation` and its kinds of argument. The expected results are those of coqtop 8.16.1; for
   the older versions they rest on docs/backtracking-ltac.md. *)
Parameters A B C : Prop.
Tactic Notation "twice" tactic3(t) := t; t.
Tactic Notation "claim" constr(p) "as" ident(h) := assert (h : p).
Tactic Notation "forget" ne_hyp_list(hs) := clear hs.
Tactic Notation "mention" hyp(h) := idtac h.
Tactic Notation "say" string(s) integer(n) constr_list_sep(ts, ",") := idtac s n ts.
Tactic Notation "give" uconstr(t) := exact t.
Tactic Notation "rounds" int_or_var(n) := do n idtac "round".
Tactic Notation "plain" ident(x) := let y := fresh "K" in split; idtac x y.
Tactic Notation "plain_alone" ident(x) := split; idtac x.
Tactic Notation "pattern_named" simple_intropattern(x) := let y := fresh "K" in idtac x y.
Tactic Notation "pattern_alone" simple_intropattern(x) := split; idtac x.
Tactic Notation "twins" constr(x) constr(x) := idtac x.

Lemma tactic_argument : A -> B -> C.
twice intro; idtac "after".
Abort.
(* expect:
     prints after
     goal H : A, H0 : B |- C *)

Lemma match_as_an_argument_runs_once : A -> B -> C.
twice match goal with _ => intro end.
Abort.
(* expect: goal H : A |- B -> C *)

Lemma term_and_name : B.
claim (A /\ A) as K.
Abort.
(* expect:
     goal |- A /\ A
     goal K : A /\ A |- B *)

Lemma list_of_hypotheses : A -> B -> C -> A.
intros H K L; forget H L.
Abort.
(* expect: goal K : B |- A *)

Lemma missing_hypothesis : A.
mention H.
Abort.
(* expect: fails at level 0 *)

Lemma matched_hypothesis_that_is_gone : A -> B.
intro H; match goal with h : _ |- _ => clear h; mention h end.
Abort.
(* expect:
     prints H
     goal |- B *)

Lemma string_integer_and_list : A.
say "text" 4 A, (B -> C).
Abort.
(* expect:
     prints "text" 4 A (B -> C)
     goal |- A *)

Lemma untyped_argument : A -> A.
give (fun x => x).
Abort.
(* expect: solved *)

Lemma count_from_a_variable : A.
let n := 2 in rounds n.
Abort.
(* expect:
     prints round
     prints round
     goal |- A *)

(* `fresh` does not avoid an `ident` argument, and it prints without a goal. Not so for a pattern.
   *)
Lemma ident_is_not_avoided : A /\ B.
plain K.
Abort.
(* expect:
     prints K K
     prints K K
     goal |- A
     goal |- B *)

Lemma ident_needs_no_goal : True.
plain_alone K.
Abort.
(* expect:
     prints K
     solved *)

Lemma pattern_is_avoided : A.
pattern_named K.
Abort.
(* expect:
     prints K K0
     goal |- A *)

Lemma pattern_needs_a_goal : True.
pattern_alone K.
Abort.
(* expect: solved *)

Lemma earlier_parameter_wins : A.
twins A B.
Abort.
(* expect:
     prints A
     goal |- A *)

(* A list needs a goal to be printed only if one of its items does. *)
Tactic Notation "terms" constr_list(ts) := split; idtac "terms" ts.
Tactic Notation "names" ident_list(xs) := split; idtac "names" xs.

Lemma empty_list_needs_no_goal : True.
terms.
Abort.
(* expect:
     prints terms 
     solved *)

Lemma list_of_terms_needs_a_goal : True.
terms A B.
Abort.
(* expect: solved *)

Lemma list_of_names_needs_no_goal : True.
names K L.
Abort.
(* expect:
     prints names K L
     solved *)

Tactic Notation "refer" reference(r) := split; idtac r.
Tactic Notation "open" reference(r) := unfold r.
Tactic Notation "hold" reference(r) := pose r.
Tactic Notation "counts" int_or_var_list(ns) := idtac ns.
Tactic Notation "forget_with" hyp(h) hyp_list(hs) := forget h hs.
Tactic Notation "bring" ident_list(xs) := intros xs.

Lemma reference_needs_no_goal : True.
refer O.
Abort.
(* expect:
     prints O
     solved *)

Lemma reference_can_be_unfolded : ~ A.
open not.
Abort.
(* expect: goal |- A -> False *)

Lemma reference_is_no_term : A.
hold B.
Abort.
(* expect: fails at level 0 *)

Lemma reference_from_a_variable : A /\ B.
let x := constr:(C) in refer x.
Abort.
(* expect:
     prints C
     goal |- A
     goal |- B *)

Lemma list_of_numbers_is_one_value : A /\ B.
split; counts 1 2.
Abort.
(* expect:
     prints 1 2
     goal |- A
     goal |- B *)

Lemma bad_number_in_a_list_is_fatal : A.
let x := constr:(A) in try counts 1 x.
Abort.
(* expect: fails at level 0 *)

Lemma list_inside_a_list : A -> B -> C -> A.
intros H K L; forget_with H K L.
Abort.
(* expect: goal |- A *)

Lemma empty_list_introduces_nothing : A -> B.
bring.
Abort.
(* expect: goal |- A -> B *)
