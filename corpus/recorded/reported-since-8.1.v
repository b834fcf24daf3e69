(* dialects: coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Corner cases, model-written from public bug reports. The expected results are recorded runs of
   Coq 8.1pl6, 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Ltac insist t := first [ t | idtac "escape"; fail 2 ].
Ltac choose test yes no := match goal with |- _ => test; insist yes | |- _ => no end.
Ltac show := match goal with |- ?G => idtac "goal" G end.
Ltac new_name := fresh "K".
Ltac name_after x := fresh x.
Ltac on_or := match goal with |- _ \/ _ => idtac "m1"; right end.
Ltac on_or_lazily := lazymatch goal with |- _ \/ _ => idtac "m2"; right end.
Ltac after_intro t := idtac "m3"; intro; t.

Lemma conditional_built_from_failure_levels_2 : A \/ B.
choose ltac:(intro) ltac:(idtac "m1") ltac:(idtac "m2"; right).
Abort.
(* expect:
     prints m2
     goal |- B *)

Lemma conditional_built_from_failure_levels_3 : A /\ B.
choose ltac:(split) ltac:(idtac "m1"; fail) ltac:(idtac "m2").
Abort.
(* expect:
     prints m1
     prints escape
     fails at level 0 *)

Lemma conditional_built_from_failure_levels_4 : A /\ B.
choose ltac:(split) ltac:(idtac "m1"; fail 1) ltac:(idtac "m2").
Abort.
(* expect:
     prints m1
     prints m2
     goal |- A /\ B *)

Lemma conditional_built_from_failure_levels_5 : A /\ B.
choose ltac:(split) ltac:(idtac "m1"; fail 3) ltac:(idtac "m2").
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Lemma constructor_as_a_chain_of_choices_1 : A \/ B.
constructor; show; fail.
Abort.
(* expect:
     prints goal A
     prints goal B
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints goal A
     fails at level 0 *)

Lemma constructor_as_a_chain_of_choices_2 : A \/ B.
constructor; show; fail 3.
Abort.
(* expect:
     prints goal A
     fails at level 2 *)
(* expect coq8.1 coq8.4:
     prints goal A
     fails at level 3 *)

Lemma constructor_as_a_chain_of_choices_3 : A -> A /\ B.
intro; constructor; show; fail 3.
Abort.
(* expect:
     prints goal A
     prints goal B
     fails at level 3 *)
(* expect coq8.5:
     prints goal A
     prints goal B
     fails at level 2 *)

Lemma constructor_as_a_chain_of_choices_4 : B -> A \/ B.
intro; constructor; show; assumption.
Abort.
(* expect:
     prints goal A
     prints goal B
     solved *)
(* expect coq8.1 coq8.4:
     prints goal A
     fails at level 0 *)

Lemma constructor_as_a_chain_of_choices_5 : A \/ B.
constructor; match goal with |- A => idtac "m1"; fail 1 | |- B => idtac "m2"; fail 4 end.
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 3 *)
(* expect coq8.5:
     prints m1
     prints m2
     fails at level 2 *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 0 *)

Lemma constructor_as_a_chain_of_choices_6 : (A \/ B) \/ C.
constructor; constructor; show; fail 1.
Abort.
(* expect:
     prints goal A
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints goal A
     fails at level 1 *)

Lemma constructor_as_a_chain_of_choices_7 : A /\ B.
first [ constructor; fail 1 | idtac "m1" ].
Abort.
(* expect: fails at level 0 *)
(* expect coq8.5:
     prints m1
     goal |- A /\ B *)

Lemma constructor_as_a_chain_of_choices_8 : False.
first [ constructor; fail 2 | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- False *)

Lemma fail_and_gfail_when_no_goal_is_left_1 : A -> A.
intro K; exact K; fail 2.
Abort.
(* expect: solved *)

Lemma fail_and_gfail_when_no_goal_is_left_3 : A -> A /\ B.
intro K; split; try assumption; fail 2 "stop".
Abort.
(* expect: fails at level 2 *)

Lemma fresh_called_through_a_function_1 : A.
let p := fresh "K" in let q := fresh "K" in idtac "m1" p q.
Abort.
(* expect:
     prints m1 K K0
     goal |- A *)

Lemma fresh_called_through_a_function_2 : A.
let p := new_name in let q := new_name in idtac "m1" p q.
Abort.
(* expect:
     prints m1 K K0
     goal |- A *)
(* expect coq8.1:
     prints m1 K K
     goal |- A *)

Lemma fresh_called_through_a_function_3 : A.
let p := fresh "K" with q := fresh "K" in idtac "m1" p q.
Abort.
(* expect:
     prints m1 K K
     goal |- A *)

Lemma fresh_called_through_a_function_4 : A.
let p := fresh "K" in let q := name_after p in let r := name_after q in idtac "m1" p q r.
Abort.
(* expect:
     prints m1 K K K
     goal |- A *)

Lemma fresh_called_through_a_function_5 : A.
let p := fresh "K" in let q := fresh p in let r := fresh q in idtac "m1" p q r.
Abort.
(* expect:
     prints m1 K K K0
     goal |- A *)

Lemma fresh_called_through_a_function_6 : A.
let p := fresh "K" in let g := fun u => fresh "K" in let q := g 0 in let r := g 0 in idtac "m1" p q r.
Abort.
(* expect:
     prints m1 K K0 K0
     goal |- A *)

Lemma fresh_called_through_a_function_7 : A -> B -> C.
let p := new_name in let q := new_name in (intro p; idtac "m1"; intro q).
Abort.
(* expect:
     prints m1
     goal K : A, K0 : B |- C *)
(* expect coq8.1:
     prints m1
     fails at level 0 *)

Lemma fresh_called_through_a_function_8 : A -> B -> C.
let p := new_name in (intro p; let q := new_name in intro q).
Abort.
(* expect: goal K : A, K0 : B |- C *)

Lemma grouping_of_plus_changes_levels_8 : A /\ B.
(idtac "m1"; fail 1) || idtac "m2" || split.
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma match_passed_as_an_argument_runs_early_1 : A -> B \/ C.
after_intro on_or.
Abort.
(* expect: fails at level 0 *)

Lemma match_passed_as_an_argument_runs_early_2 : A -> B \/ C.
after_intro ltac:(idtac; on_or).
Abort.
(* expect:
     prints m3
     prints m1
     goal H : A |- C *)

Lemma match_passed_as_an_argument_runs_early_3 : A -> B \/ C.
after_intro on_or_lazily.
Abort.
(* expect: fails at level 0 *)

Lemma match_passed_as_an_argument_runs_early_4 : (A -> B) \/ (B -> C).
after_intro on_or.
Abort.
(* expect:
     prints m1
     prints m3
     goal H : B |- C *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 0 *)

Lemma match_passed_as_an_argument_runs_early_5 : A -> B \/ C.
after_intro ltac:(match goal with |- ?G => idtac "m4" G end).
Abort.
(* expect:
     prints m4 (A -> B \/ C)
     prints m3
     goal H : A |- B \/ C *)
(* expect coq8.1 coq8.4:
     prints m4 (A -> B \/ C)
     fails at level 0 *)

Lemma match_passed_as_an_argument_runs_early_6 : A -> B \/ C.
after_intro ltac:(lazymatch goal with |- ?G => idtac "m4" G end).
Abort.
(* expect:
     prints m4 (A -> B \/ C)
     prints m3
     goal H : A |- B \/ C *)
(* expect coq8.1 coq8.4:
     prints m3
     prints m4 (A -> B \/ C)
     goal H : A |- B \/ C *)

Lemma match_passed_as_an_argument_runs_early_7 : A \/ B.
let t := on_or in idtac "m5".
Abort.
(* expect:
     prints m1
     prints m5
     goal |- B *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 0 *)

Lemma match_passed_as_an_argument_runs_early_8 : A \/ B.
let t := on_or_lazily in idtac "m5".
Abort.
(* expect:
     prints m2
     prints m5
     goal |- B *)
(* expect coq8.1 coq8.4:
     prints m5
     goal |- A \/ B *)

Lemma plus_absorbs_a_failure_level_3 : A /\ B.
first [ idtac "m1"; fail 1 | split ].
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma wrong_number_of_branches_can_be_caught_1 : A /\ B.
try (split; [ idtac "m1" ]); idtac "m2".
Abort.
(* expect:
     prints m2
     goal |- A /\ B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     goal |- A /\ B *)

Lemma wrong_number_of_branches_can_be_caught_2 : A /\ B.
first [ split; [ idtac "m1" | idtac "m2" | idtac "m3" ] | idtac "m4" ].
Abort.
(* expect:
     prints m1
     prints m2
     prints m4
     goal |- A /\ B *)
(* expect coq8.1 coq8.4:
     prints m4
     goal |- A /\ B *)

Lemma wrong_number_of_branches_can_be_caught_3 : A /\ B.
match goal with |- _ => split; [ idtac "m1" ] | _ => idtac "m2" end.
Abort.
(* expect:
     prints m2
     goal |- A /\ B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     goal |- A /\ B *)

Lemma wrong_number_of_branches_can_be_caught_4 : True.
try (split; [ idtac "m1" | idtac "m2" ]).
Abort.
(* expect: goal |- True *)
