(* dialects: paper coq8.1 coq8.4 *)
(* Where Coq 8.1 and 8.4 depart from the manual. The expected results come from
   docs/classic-ltac.md, which lists these scripts and says which of them recordings confirm. *)
Parameters A B : Prop.

Lemma operands_are_evaluated_for_each_goal : A /\ B.
split; match goal with |- ?g => idtac g end.
Abort.
(* expect:
     prints A
     prints B
     goal |- A
     goal |- B *)

Lemma orelse_groups_to_the_right : A /\ B.
fail 1 || idtac || split.
Abort.
(* expect: fails at level 0 *)

Lemma orelse_wants_progress : A /\ B.
idtac || split.
Abort.
(* expect:
     goal |- A
     goal |- B *)

Lemma orelse_takes_a_whole_dispatch : A /\ B.
split; [ fail | idtac ] || idtac.
Abort.
(* expect: goal |- A /\ B *)

Lemma first_lowers_a_level : A /\ B.
first [ fail 2 ].
Abort.
(* expect: fails at level 1 *)

Lemma repeat_can_fail : A /\ B.
repeat fail 1.
Abort.
(* expect: fails at level 0 *)

Lemma levels_under_repeat : A /\ B.
repeat (split || fail 1).
Abort.
(* expect: fails at level 0 *)
(* expect coq8.1: goal |- A /\ B *)

Lemma repeat_without_progress : A /\ B.
repeat idtac.
Abort.
(* expect: goal |- A /\ B *)
(* expect coq8.1: out-of-fuel *)

Lemma branches_run_before_they_are_counted : A /\ B.
split; [ fail 2 ].
Abort.
(* expect: fails at level 2 *)

Lemma bound_match_runs : A /\ B.
let t := match A with _ => idtac "m" end in idtac.
Abort.
(* expect:
     prints m
     fails at level 0 *)

Lemma clauses_after_a_wildcard : A /\ B.
match A with _ => fail | _ => idtac end.
Abort.
(* expect: goal |- A /\ B *)
(* expect coq8.1: fails at level 0 *)

Lemma surplus_arguments : A /\ B.
let g := fun x => fun y => idtac in g A B.
Abort.
(* expect: goal |- A /\ B *)

Lemma fresh_avoids_bound_identifiers : A /\ B.
let p := fresh in let q := fresh in idtac p q.
Abort.
(* expect:
     prints H H0
     goal |- A /\ B *)

Lemma message_names_a_constant : A /\ B.
idtac A.
Abort.
(* expect: fails at level 0 *)
