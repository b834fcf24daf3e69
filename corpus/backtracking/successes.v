(* dialects: coq8.13 coq8.16 *)
(* The order of successes, shown by a failure that asks for all of them. The expected results are
   those of coqtop 8.16.1; for the older versions they rest on docs/backtracking-ltac.md. *)
Parameters A B C D : Prop.
Ltac show := match goal with |- ?g => idtac g end.

Lemma last_goal_is_reentered_first : (A \/ B) /\ (C \/ D).
split; constructor; show; fail.
Abort.
(* expect:
     prints A
     prints C
     prints A
     prints D
     prints B
     prints C
     prints B
     prints D
     fails at level 0 *)

Lemma rounds_of_do : (A \/ B) \/ (C \/ D).
do 2 constructor; show; fail.
Abort.
(* expect:
     prints A
     prints B
     prints C
     prints D
     fails at level 0 *)

Lemma once_keeps_one : A \/ B.
once constructor; show; fail.
Abort.
(* expect:
     prints A
     fails at level 0 *)

Lemma exactly_once_looks_ahead : A.
exactly_once (idtac "first" + (idtac "second"; fail)); idtac "after".
Abort.
(* expect:
     prints first
     prints second
     prints after
     goal |- A *)

Lemma exactly_once_finds_two : A \/ B.
exactly_once constructor.
Abort.
(* expect: fails at level 0 *)

Lemma try_is_not_undone : A \/ B.
try (left + right); show; fail.
Abort.
(* expect:
     prints A
     prints B
     fails at level 0 *)

Lemma condition_is_reentered : A \/ B.
(tryif constructor then show else idtac "else"); fail.
Abort.
(* expect:
     prints A
     prints B
     fails at level 0 *)

Lemma lazymatch_keeps_its_branch : A \/ B.
lazymatch goal with _ => constructor | _ => idtac "next" end; show; fail.
Abort.
(* expect:
     prints A
     prints B
     fails at level 0 *)

Lemma multimatch_gives_values : A -> B -> C.
intros H K; let h := multimatch goal with x : _ |- _ => x end in idtac h; fail.
Abort.
(* expect:
     prints K
     prints H
     fails at level 0 *)

Lemma solve_searches : (A \/ B) \/ (C \/ True).
solve [ repeat constructor ].
Abort.
(* expect: solved *)
