(* dialects: coq8.5 coq8.13 coq8.16 *)
(* Corner cases, model-written from public bug reports. The expected results are recorded runs of
   Coq 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Ltac tally := let n := numgoals in idtac "goals" n.
Ltac tally_with x := let n := numgoals in idtac "goals" n.
Ltac insist t := first [ t | idtac "escape"; fail 2 ].
Ltac choose test yes no := match goal with |- _ => test; insist yes | |- _ => no end.

Lemma a_term_argument_splits_the_focus_1 : A /\ B /\ C.
repeat split; tally.
Abort.
(* expect:
     prints goals 3
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_2 : A /\ B /\ C.
repeat split; tally_with C.
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_3 : A /\ B /\ C.
repeat split; tally_with 4.
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_4 : A /\ B /\ C.
repeat split; tally_with ltac:(4).
Abort.
(* expect:
     prints goals 3
     goal |- A
     goal |- B
     goal |- C *)
(* expect coq8.5:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_5 : A /\ B /\ C.
repeat split; tally_with ltac:(idtac).
Abort.
(* expect:
     prints goals 3
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_6 : A /\ B /\ C.
repeat split; let h := fresh "K" in tally.
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_7 : A /\ B /\ C.
let t := constr:(C) in (repeat split; tally_with t).
Abort.
(* expect:
     prints goals 3
     goal |- A
     goal |- B
     goal |- C *)

Lemma a_term_argument_splits_the_focus_8 : A /\ B /\ C.
repeat split; let n := numgoals in let t := constr:(C) in (idtac "m1" n; tally).
Abort.
(* expect:
     prints m1 3
     prints goals 1
     prints m1 3
     prints goals 1
     prints m1 3
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma assert_on_a_tactic_that_closes_the_goal_5 : 2 = 2.
tryif reflexivity then fail 1 else idtac "m1".
Abort.
(* expect: solved *)

Lemma assert_on_a_tactic_that_closes_the_goal_6 : 2 = 2.
tryif reflexivity then gfail 1 else idtac "m1".
Abort.
(* expect: fails at level 1 *)

Lemma conditional_built_from_failure_levels_6 : A \/ B.
choose ltac:(left + right) ltac:(idtac "m1"; assumption) ltac:(idtac "m2").
Abort.
(* expect:
     prints m1
     prints escape
     prints m2
     goal |- A \/ B *)

Lemma conditional_built_from_failure_levels_7 : A \/ B.
tryif (left + right) then (idtac "m1"; assumption) else idtac "m2".
Abort.
(* expect:
     prints m1
     prints m1
     fails at level 0 *)

Lemma conditional_built_from_failure_levels_8 : A /\ B.
tryif split then (idtac "m1"; fail 1) else idtac "m2".
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Lemma fail_and_gfail_when_no_goal_is_left_2 : A -> A.
intro K; exact K; gfail 2.
Abort.
(* expect: fails at level 2 *)

Lemma fail_and_gfail_when_no_goal_is_left_4 : A -> A.
intro K; exact K; let t := constr:(B) in gfail 1 t.
Abort.
(* expect: solved *)

Lemma fail_and_gfail_when_no_goal_is_left_5 : A -> A.
intro K; let t := constr:(B) in (exact K; gfail 1 t).
Abort.
(* expect: solved *)

Lemma fail_and_gfail_when_no_goal_is_left_6 : A -> A.
intro K; exact K; let n := 7 in gfail 1 n.
Abort.
(* expect: fails at level 1 *)
(* expect coq8.5: solved *)

Lemma fail_and_gfail_when_no_goal_is_left_7 : A -> A.
intro K; first [ exact K; gfail | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal K : A |- A *)

Lemma fail_and_gfail_when_no_goal_is_left_8 : A -> A.
intro K; exact K.
all: fail 1.
all: gfail 2.
Abort.
(* expect: fails at level 2 *)

Lemma grouping_of_plus_changes_levels_1 : A.
((idtac "m1"; fail 1) + idtac "m2") + idtac "m3".
Abort.
(* expect:
     prints m1
     prints m3
     goal |- A *)

Lemma grouping_of_plus_changes_levels_2 : A.
(idtac "m1"; fail 1) + (idtac "m2" + idtac "m3").
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma grouping_of_plus_changes_levels_3 : A.
(idtac "m1"; fail 1) + idtac "m2" + idtac "m3".
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma grouping_of_plus_changes_levels_4 : A.
((idtac "m1" + idtac "m2") + idtac "m3"); fail 4.
Abort.
(* expect:
     prints m1
     fails at level 2 *)

Lemma grouping_of_plus_changes_levels_5 : A.
(idtac "m1" + (idtac "m2" + idtac "m3")); fail 4.
Abort.
(* expect:
     prints m1
     fails at level 3 *)

Lemma grouping_of_plus_changes_levels_6 : A.
((idtac "m1"; fail) + (idtac "m2"; fail 2)) + idtac "m3".
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 1 *)

Lemma grouping_of_plus_changes_levels_7 : A.
(idtac "m1"; fail) + ((idtac "m2"; fail) + (idtac "m3"; fail 2)).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     fails at level 2 *)

Lemma guard_when_no_goal_is_left_1 : True.
split; let n := numgoals in guard n = 1.
Abort.
(* expect: solved *)

Lemma guard_when_no_goal_is_left_2 : True.
split; let n := numgoals in guard n = 0.
Abort.
(* expect: solved *)

Lemma guard_when_no_goal_is_left_3 : True.
split; guard 3 < 2.
Abort.
(* expect: solved *)

Lemma guard_when_no_goal_is_left_4 : A /\ B.
split; let n := numgoals in (idtac "m1" n; guard n < 2).
Abort.
(* expect:
     prints m1 2
     fails at level 0 *)

Lemma guard_when_no_goal_is_left_5 : A -> A /\ A.
intro K; first [ split; try assumption; (let n := numgoals in guard n > 0) | idtac "m1" ].
Abort.
(* expect: solved *)

Lemma guard_when_no_goal_is_left_6 : A -> A /\ B.
intro K; first [ split; try assumption; (let n := numgoals in guard n > 1) | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal K : A |- A /\ B *)

Lemma guard_when_no_goal_is_left_7 : True.
let n := numgoals in (split; idtac "m1" n; guard n = 0).
Abort.
(* expect:
     prints m1 1
     solved *)

Lemma plus_absorbs_a_failure_level_1 : A.
(idtac "m1" + idtac "m2"); fail 3.
Abort.
(* expect:
     prints m1
     fails at level 2 *)

Lemma plus_absorbs_a_failure_level_2 : A.
(idtac "m1" + idtac "m2"); idtac "m3"; fail 1.
Abort.
(* expect:
     prints m1
     prints m3
     fails at level 0 *)

Lemma plus_absorbs_a_failure_level_4 : A /\ B.
first [ (idtac "m1" + idtac "m2"); fail 1 | split ].
Abort.
(* expect:
     prints m1
     goal |- A
     goal |- B *)

Lemma plus_absorbs_a_failure_level_5 : A /\ B.
first [ once (idtac "m1" + idtac "m2"); fail 1 | split ].
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma plus_absorbs_a_failure_level_6 : A /\ B.
split; (idtac "m1" + idtac "m2"); fail 4.
Abort.
(* expect:
     prints m1
     prints m1
     fails at level 2 *)

Lemma plus_absorbs_a_failure_level_7 : A \/ B.
try ((left + right); (idtac "m1" + idtac "m2"); fail 2).
Abort.
(* expect:
     prints m1
     goal |- A \/ B *)

Lemma plus_absorbs_a_failure_level_8 : A \/ B.
(left + right); (idtac "m1" + idtac "m2"); idtac "m3"; fail 1.
Abort.
(* expect:
     prints m1
     prints m3
     prints m1
     prints m3
     fails at level 0 *)

Lemma plus_does_not_distribute_over_several_goals_1 : A /\ B /\ C.
repeat split.
all: (assumption + idtac "m1"); [> idtac "m2" | idtac "m3" | idtac "m4" ].
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m2
     prints m3
     prints m4
     goal |- A
     goal |- B
     goal |- C *)

Lemma plus_does_not_distribute_over_several_goals_2 : A /\ B /\ C.
repeat split.
all: (assumption; [> idtac "m2" | idtac "m3" | idtac "m4" ]) + (idtac "m1"; [> idtac "m2" | idtac "m3" | idtac "m4" ]).
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma plus_does_not_distribute_over_several_goals_3 : A /\ B.
split; (idtac "m1" + idtac "m2"); idtac "m3"; fail.
Abort.
(* expect:
     prints m1
     prints m1
     prints m3
     prints m2
     prints m3
     prints m2
     prints m1
     prints m3
     prints m2
     prints m3
     fails at level 0 *)

Lemma plus_does_not_distribute_over_several_goals_4 : A /\ B.
split; ((idtac "m1"; idtac "m3"; fail) + (idtac "m2"; idtac "m3"; fail)).
Abort.
(* expect:
     prints m1
     prints m3
     prints m2
     prints m3
     fails at level 0 *)

Lemma plus_does_not_distribute_over_several_goals_5 : A -> C -> (A \/ B) /\ (B \/ C).
intros K L; split; (left + right); idtac "m1"; [> exact K | exact L ].
Abort.
(* expect:
     prints m1
     prints m1
     solved *)

Lemma plus_does_not_distribute_over_several_goals_6 : True.
split; (gfail 1 + gfail 2); idtac "m1".
Abort.
(* expect:
     prints m1
     solved *)

Lemma tacticals_that_split_the_focus_1 : A /\ B /\ C.
repeat split.
all: try tally.
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma tacticals_that_split_the_focus_2 : A /\ B /\ C.
repeat split.
all: repeat tally.
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma tacticals_that_split_the_focus_3 : A /\ B /\ C.
repeat split.
all: (tally + fail).
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma tacticals_that_split_the_focus_4 : A /\ B /\ C.
repeat split.
all: once tally.
Abort.
(* expect:
     prints goals 3
     goal |- A
     goal |- B
     goal |- C *)

Lemma tacticals_that_split_the_focus_5 : A /\ B /\ C.
repeat split.
all: do 2 tally.
Abort.
(* expect:
     prints goals 3
     prints goals 3
     goal |- A
     goal |- B
     goal |- C *)

Lemma tacticals_that_split_the_focus_6 : (A -> B) /\ C.
split.
all: progress (tally; intros).
Abort.
(* expect:
     prints goals 1
     prints goals 1
     fails at level 0 *)

Lemma tacticals_that_split_the_focus_7 : (A -> B) /\ (B -> C).
split.
all: progress (tally; intros).
Abort.
(* expect:
     prints goals 1
     prints goals 1
     goal H : A |- B
     goal H : B |- C *)

Lemma tacticals_that_split_the_focus_8 : A /\ B.
split.
all: tryif tally then (split || tally) else idtac "m1".
Abort.
(* expect:
     prints goals 1
     prints goals 1
     prints goals 1
     prints goals 1
     goal |- A
     goal |- B *)

Lemma wrong_number_of_branches_can_be_caught_5 : A /\ B.
try (split; [> idtac "m1" ]); idtac "m2".
Abort.
(* expect:
     prints m2
     goal |- A /\ B *)
(* expect coq8.5: fails at level 0 *)

Lemma wrong_number_of_branches_can_be_caught_6 : A /\ B.
(split; [> idtac "m1" | idtac "m2" | idtac "m3" ]) + idtac "m4".
Abort.
(* expect:
     prints m1
     prints m2
     prints m4
     goal |- A /\ B *)
(* expect coq8.5:
     prints m1
     prints m2
     fails at level 0 *)

Lemma wrong_number_of_branches_can_be_caught_7 : (A /\ B) \/ C.
(left + right); try split; [> idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- C *)
(* expect coq8.5: fails at level 0 *)
