(* dialects: coq8.13 coq8.16 *)
(* Bullets, braces, selectors, `Fail` and `Qed`. The expected results are those of coqtop 8.16.1;
   for the older versions they rest on docs/backtracking-ltac.md. *)
Parameters A B C : Prop.

Lemma nested_bullets : A -> B -> (A /\ B) /\ A.
intros HA HB; split.
- split.
  + exact HA.
  + exact HB.
- assumption.
Qed.
(* expect: solved *)

Lemma bullet_hides_the_other_goals : A /\ B /\ C.
repeat split.
- all: let n := numgoals in idtac n.
Abort.
(* expect:
     prints 1
     goal |- A
     goal |- B
     goal |- C *)

Lemma bullet_before_the_goal_is_solved : A /\ B.
split.
- idtac.
- idtac "not reached".
Abort.
(* expect: fails at level 0 *)

Lemma wrong_bullet : True /\ True.
split.
- split.
+ idtac "not reached".
Abort.
(* expect: fails at level 0 *)

Lemma tactic_where_a_bullet_is_due : True /\ True.
split.
- split.
  idtac "not reached".
Abort.
(* expect: fails at level 0 *)

Lemma bullet_too_many : True /\ True.
split.
- split.
- split.
- idtac "not reached".
Abort.
(* expect: fails at level 0 *)

Lemma braces_start_bullets_anew : (True /\ True) /\ A.
split.
- { split.
    - split.
    - split. }
- idtac "second".
Abort.
(* expect:
     prints second
     goal |- A *)

Lemma brace_on_a_numbered_goal : A /\ True /\ B.
split; [ | split ].
2: { split. }
Abort.
(* expect:
     goal |- A
     goal |- B *)

Lemma brace_closed_too_soon : A /\ B.
split.
{ idtac. }
Abort.
(* expect: fails at level 0 *)

Lemma brace_on_a_missing_goal : A.
2: { idtac "not reached". }
Abort.
(* expect: fails at level 0 *)

Lemma qed_with_a_goal_left : True /\ A.
split.
split.
Qed.
(* expect: fails at level 0 *)

Lemma qed_inside_a_brace : True.
{ split.
Qed.
(* expect: fails at level 0 *)

Lemma proved : A -> A.
intro H; exact H.
Qed.
(* expect: solved *)

Lemma lemma_is_used_later : A -> A.
exact proved.
Qed.
(* expect: solved *)

Lemma fail_keeps_messages_and_goals : A /\ B.
Fail split; idtac "kept"; fail 5.
Abort.
(* expect:
     prints kept
     goal |- A /\ B *)

Lemma fail_on_a_success : A /\ B.
Fail split.
Abort.
(* expect: fails at level 0 *)

Lemma fail_on_a_missing_goal : A.
Fail 2: idtac.
Abort.
(* expect: goal |- A *)

Lemma sentence_commits_to_its_first_success : A \/ True.
left + right.
split.
Abort.
(* expect: fails at level 0 *)

Lemma sole_goal : A /\ B.
!: split.
!: idtac "not reached".
Abort.
(* expect: fails at level 0 *)

Lemma range_past_the_end : A /\ B.
split.
1-3: idtac.
Abort.
(* expect: fails at level 0 *)

Lemma parallel_solves_or_leaves : True /\ A.
split; [ idtac | idtac ].
par: try exact I.
Abort.
(* expect: goal |- A *)

Lemma proof_with : A -> A /\ A /\ B.
Proof with try assumption.
intro; repeat split...
Abort.
(* expect: goal H : A |- B *)
