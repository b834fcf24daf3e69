(* dialects: coq8.13 coq8.16 *)
(* Corner cases, model-written from public bug reports. The expected results are recorded runs of
   Coq 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Ltac wants_and := match goal with |- _ /\ _ => idtac "m1" end.
Ltac show := match goal with |- ?G => idtac "goal" G end.
Ltac second t := only 2: t.

Lemma assert_evaluates_its_argument_early_1 : A \/ B.
assert_fails wants_and; idtac "m2".
Abort.
(* expect: fails at level 0 *)

Lemma assert_evaluates_its_argument_early_2 : A \/ B.
assert_fails (idtac; wants_and); idtac "m2".
Abort.
(* expect:
     prints m2
     goal |- A \/ B *)

Lemma assert_evaluates_its_argument_early_3 : A /\ B.
assert_succeeds (match goal with |- _ /\ _ => split end).
Abort.
(* expect: goal |- A /\ B *)
(* expect coq8.13:
     goal |- A
     goal |- B *)

Lemma assert_evaluates_its_argument_early_4 : A /\ B.
assert_succeeds (idtac; match goal with |- _ /\ _ => split end).
Abort.
(* expect: goal |- A /\ B *)

Lemma assert_evaluates_its_argument_early_5 : A /\ B.
assert_succeeds (lazymatch goal with |- _ /\ _ => split end).
Abort.
(* expect: goal |- A /\ B *)
(* expect coq8.13:
     goal |- A
     goal |- B *)

Lemma assert_evaluates_its_argument_early_6 : A /\ B.
assert_fails (lazymatch goal with |- _ /\ _ => idtac "m1"; fail end); idtac "m2".
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma assert_evaluates_its_argument_early_7 : A /\ B.
assert_fails wants_and; idtac "m2".
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma assert_on_a_tactic_that_closes_the_goal_1 : A -> A.
intro K.
assert_succeeds assumption.
idtac "m1".
Abort.
(* expect:
     prints m1
     goal K : A |- A *)

Lemma assert_on_a_tactic_that_closes_the_goal_2 : A -> A.
intro K.
assert_fails (idtac "m1"; exact K).
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma assert_on_a_tactic_that_closes_the_goal_3 : A -> A /\ B.
intro K; split.
all: first [ assert_succeeds assumption; idtac "m1" | idtac "m2" ].
Abort.
(* expect:
     prints m1
     prints m2
     goal K : A |- A
     goal K : A |- B *)

Lemma assert_on_a_tactic_that_closes_the_goal_4 : A -> A /\ B.
intro K; split.
all: first [ assert_fails assumption; idtac "m1" | idtac "m2" ].
Abort.
(* expect:
     prints m2
     prints m1
     goal K : A |- A
     goal K : A |- B *)

Lemma only_inside_the_default_selector_1 : B -> A /\ B.
intro K; split.
only 2: assumption.
Abort.
(* expect: fails at level 0 *)

Lemma only_inside_the_default_selector_2 : B -> A /\ B.
intro K; split.
all: only 2: assumption.
Abort.
(* expect: goal K : B |- A *)

Lemma only_inside_the_default_selector_3 : B -> A /\ B.
intro K; split.
2: only 1: assumption.
Abort.
(* expect: goal K : B |- A *)

Lemma only_inside_the_default_selector_4 : B -> A /\ B.
intro K; split; second ltac:(assumption).
Abort.
(* expect: goal K : B |- A *)

Lemma only_inside_the_default_selector_5 : B -> A /\ B.
intro K; split.
first [ second ltac:(assumption) | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal K : B |- A
     goal K : B |- B *)

Lemma only_inside_the_default_selector_6 : B -> A /\ B.
intro K; split.
all: try (only 2: assumption).
Abort.
(* expect:
     goal K : B |- A
     goal K : B |- B *)

Lemma only_inside_the_default_selector_7 : C -> A /\ B /\ C.
intro K; repeat split.
2-3: only 2: assumption.
Abort.
(* expect:
     goal K : C |- A
     goal K : C |- B *)

Lemma selector_range_past_the_last_goal_1 : A /\ B.
split; only 1-4: show.
Abort.
(* expect: fails at level 0 *)

Lemma selector_range_past_the_last_goal_2 : A /\ B.
split; only 2-3: show.
Abort.
(* expect: fails at level 0 *)

Lemma selector_range_past_the_last_goal_3 : A /\ B.
split; only 3-4: show.
Abort.
(* expect: fails at level 0 *)

Lemma selector_range_past_the_last_goal_4 : A /\ B.
split; only 3: show.
Abort.
(* expect: fails at level 0 *)

Lemma selector_range_past_the_last_goal_5 : A /\ B.
split.
1,5: show.
Abort.
(* expect: fails at level 0 *)

Lemma selector_range_past_the_last_goal_6 : A /\ B /\ C.
repeat split.
3-2: show.
Abort.
(* expect: fails at level 0 *)

Lemma selector_range_past_the_last_goal_7 : A /\ B /\ C.
repeat split.
1-2,2-3: show.
Abort.
(* expect:
     prints goal A
     prints goal B
     prints goal C
     goal |- A
     goal |- B
     goal |- C *)

Lemma selector_range_past_the_last_goal_8 : A /\ B.
first [ split; only 2-6: show | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- A /\ B *)

Lemma selectors_gather_their_goals_1 : A /\ B /\ C /\ D.
repeat split.
1,4: show.
Abort.
(* expect:
     prints goal A
     prints goal D
     goal |- A
     goal |- D
     goal |- B
     goal |- C *)

Lemma selectors_gather_their_goals_2 : A /\ B /\ C /\ D.
repeat split.
2,4: show.
Abort.
(* expect:
     prints goal B
     prints goal D
     goal |- A
     goal |- B
     goal |- D
     goal |- C *)

Lemma selectors_gather_their_goals_3 : A /\ B /\ C /\ D.
repeat split.
4,1: show.
Abort.
(* expect:
     prints goal A
     prints goal D
     goal |- A
     goal |- D
     goal |- B
     goal |- C *)

Lemma selectors_gather_their_goals_4 : A /\ B /\ C /\ D.
repeat split; only 1,3-4: show.
Abort.
(* expect:
     prints goal A
     prints goal C
     prints goal D
     goal |- A
     goal |- C
     goal |- D
     goal |- B *)

Lemma selectors_gather_their_goals_5 : (A /\ B) /\ C /\ (D /\ A).
split; [ | split ].
1,3: split.
Abort.
(* expect:
     goal |- A
     goal |- B
     goal |- D
     goal |- A
     goal |- C *)

Lemma selectors_gather_their_goals_6 : A -> A /\ B /\ C /\ D.
intro K; repeat split.
1,4: try assumption.
Abort.
(* expect:
     goal K : A |- D
     goal K : A |- B
     goal K : A |- C *)

Lemma selectors_gather_their_goals_7 : A /\ B /\ C /\ D.
repeat split.
1,3: idtac.
1,4: [> idtac "m1"; show | idtac "m2"; show ].
Abort.
(* expect:
     prints m1
     prints goal A
     prints m2
     prints goal D
     goal |- A
     goal |- D
     goal |- C
     goal |- B *)
