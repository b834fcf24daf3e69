(* dialects: coq8.16 *)
(* The rows of docs/manual-vs-coq.md, in their order; the last two are in names.v and notations.v.
   The expected results are those of coqtop 8.16.1. *)
Parameters A B C : Prop.

Lemma plus_groups_to_the_right : A /\ B.
fail 1 + idtac + idtac.
Abort.
(* expect: fails at level 0 *)

Lemma plus_grouped_to_the_left : A /\ B.
(fail 1 + idtac) + idtac.
Abort.
(* expect: goal |- A /\ B *)

Lemma orelse_groups_to_the_right : A /\ B.
fail 1 || idtac || idtac.
Abort.
(* expect: fails at level 0 *)

Lemma orelse_grouped_to_the_left : A /\ B.
(fail 1 || idtac) || idtac.
Abort.
(* expect: goal |- A /\ B *)

Lemma orelse_takes_a_whole_dispatch : A /\ B.
split; [ fail | ] || idtac "a".
Abort.
(* expect:
     prints a
     goal |- A /\ B *)

(* Without its parentheses, Coq rejects this one. *)
Lemma tactical_after_plus : A /\ B.
idtac + (once idtac).
Abort.
(* expect: goal |- A /\ B *)

Lemma right_side_need_not_progress : A /\ B.
fail || idtac.
Abort.
(* expect: goal |- A /\ B *)

Lemma plus_on_two_goals : A /\ B.
split; (idtac + idtac); fail 2.
Abort.
(* expect: fails at level 0 *)

Lemma plus_distributed : A /\ B.
split; ((idtac; fail 2) + (idtac; fail 2)).
Abort.
(* expect: fails at level 1 *)

Lemma repeat_can_fail : A /\ B.
repeat fail 1.
Abort.
(* expect: fails at level 0 *)

Lemma first_is_reentered : A /\ B.
first [ idtac "a" + idtac "b" ]; fail.
Abort.
(* expect:
     prints a
     prints b
     fails at level 0 *)

Lemma else_sees_the_original_goal : A /\ B.
tryif (split; fail) then idtac else let n := numgoals in idtac n.
Abort.
(* expect:
     prints 1
     goal |- A /\ B *)

Lemma abstract_keeps_the_level : A /\ B.
abstract (fail 1).
Abort.
(* expect: fails at level 1 *)

Lemma solve_lowers_the_level : A /\ B.
solve [ fail 1 ].
Abort.
(* expect: fails at level 0 *)

Lemma timeout_drops_later_successes : A /\ B.
timeout 9 (idtac "a" + idtac "b"); fail.
Abort.
(* expect:
     prints a
     fails at level 0 *)

Lemma guard_on_no_goal : True.
split; guard 1 = 2.
Abort.
(* expect: solved *)

Lemma numgoals_after_a_term : A /\ B.
split; let x := constr:(A) in let n := numgoals in idtac n.
Abort.
(* expect:
     prints 1
     prints 1
     goal |- A
     goal |- B *)

Lemma surplus_arguments : A /\ B.
let f := fun x => fun y => idtac "a" in f A B.
Abort.
(* expect:
     prints a
     goal |- A /\ B *)

Lemma bound_match_runs : A /\ B.
let t := match A with _ => split end in idtac.
Abort.
(* expect:
     goal |- A
     goal |- B *)

Lemma bound_match_goal_runs : A /\ B.
let t := match goal with _ => split end in idtac.
Abort.
(* expect:
     goal |- A
     goal |- B *)

Lemma clauses_after_a_wildcard : A /\ B.
match A with _ => fail | A => idtac "b" end.
Abort.
(* expect:
     prints b
     goal |- A /\ B *)

Lemma last_pattern_chooses_first : A -> B -> C.
intros H K; match goal with h : _, k : _ |- _ => idtac h k end.
Abort.
(* expect:
     prints H K
     goal H : A, K : B |- C *)

Ltac C := idtac.

Lemma term_before_tactic : A /\ B.
let f := fun x => idtac x in f C.
Abort.
(* expect:
     prints C
     goal |- A /\ B *)

Lemma parentheses_make_no_term : A /\ B.
let t := idtac in let f := fun x => x in f (t).
Abort.
(* expect: goal |- A /\ B *)

Lemma fresh_repeats_in_one_let : A /\ B.
let p := fresh "K" with q := fresh "K" in idtac p q.
Abort.
(* expect:
     prints K K
     goal |- A /\ B *)

Lemma fresh_repeats_its_operand : A /\ B.
let p := fresh "K" in let q := fresh p in idtac p q.
Abort.
(* expect:
     prints K K
     goal |- A /\ B *)

Lemma assert_fails_on_a_higher_level : A /\ B.
assert_fails (fail 1).
Abort.
(* expect: fails at level 0 *)

Lemma assert_succeeds_keeps_the_level : A /\ B.
assert_succeeds (fail 3).
Abort.
(* expect: fails at level 3 *)

Lemma misused_level_escapes : A /\ B.
let x := constr:(A) in try (fail x).
Abort.
(* expect: fails at level 0 *)

Lemma misused_operator_escapes : A /\ B.
let x := constr:(A) in try (x A).
Abort.
(* expect: fails at level 0 *)

Lemma misused_count_escapes : A /\ B.
let x := constr:(A) in try (do x idtac).
Abort.
(* expect: fails at level 0 *)

Lemma misused_constructor_number_escapes : A /\ B.
let x := constr:(1) in try (constructor x).
Abort.
(* expect: fails at level 0 *)

Lemma empty_first_on_no_goal : True.
split; first [ ].
Abort.
(* expect: fails at level 0 *)

Lemma first_on_no_goal : True.
split; first [ gfail ].
Abort.
(* expect: solved *)

Lemma branches_run_before_they_are_counted : A /\ B.
split; [ idtac "a" | idtac "b" | idtac "c" ].
Abort.
(* expect:
     prints a
     prints b
     fails at level 0 *)

Lemma constructor_absorbs_a_level : A \/ B.
constructor; fail 1.
Abort.
(* expect: fails at level 0 *)

Lemma left_keeps_the_level : A \/ B.
left; fail 1.
Abort.
(* expect: fails at level 1 *)

Lemma lazymatch_keeps_the_level : A /\ B.
lazymatch goal with _ => fail 1 end.
Abort.
(* expect: fails at level 1 *)

Lemma match_lowers_the_level : A /\ B.
match goal with _ => fail 1 end.
Abort.
(* expect: fails at level 0 *)

Lemma rounds_are_reentered : A \/ B.
repeat (left + right); match goal with |- ?G => idtac G end; fail.
Abort.
(* expect:
     prints A
     prints B
     fails at level 0 *)

Lemma number_as_an_argument_is_a_term : A /\ B.
let f := fun n => do n idtac in f 2.
Abort.
(* expect: fails at level 0 *)

Lemma integer_as_an_argument : A /\ B.
let f := fun n => do n idtac in f ltac:(2).
Abort.
(* expect: goal |- A /\ B *)

Lemma term_run_on_no_goal : True.
split; let t := constr:(A) in t.
Abort.
(* expect: solved *)

Lemma function_run_on_no_goal : True.
split; let t := fun x => x in t.
Abort.
(* expect: fails at level 0 *)

Lemma a_term_splits_the_focus : A /\ B.
split; let x := constr:(A) in (idtac "a"; idtac "b").
Abort.
(* expect:
     prints a
     prints b
     prints a
     prints b
     goal |- A
     goal |- B *)

Lemma focus_stays_whole : A /\ B.
split; (idtac "a"; idtac "b").
Abort.
(* expect:
     prints a
     prints b
     goal |- A
     goal |- B *)

Lemma timeout_0_is_no_limit : A /\ B.
timeout 0 (do 500 idtac).
Abort.
(* expect: goal |- A /\ B *)

Lemma earlier_parameter_wins : A /\ B.
let f := fun x x => idtac x in f A B.
Abort.
(* expect:
     prints A
     goal |- A /\ B *)

Lemma later_call_wins : A /\ B.
let f := fun x x => idtac x in let g := f A in g B.
Abort.
(* expect:
     prints B
     goal |- A /\ B *)

Lemma matched_hypothesis_is_cleared_twice : A -> B.
intro H; match goal with h : _ |- _ => clear h; clear h end.
Abort.
(* expect: goal |- B *)

Lemma named_hypothesis_is_cleared_twice : A -> B.
intro H; clear H; clear H.
Abort.
(* expect: fails at level 0 *)

Lemma cut_splits_the_focus : A /\ B.
split; let t := cut A in idtac "a".
Abort.
(* expect:
     prints a
     prints a
     goal |- A
     goal |- B *)

Lemma assert_does_not : A /\ B.
split; let t := assert A in idtac "a".
Abort.
(* expect:
     prints a
     goal |- A
     goal |- B *)
