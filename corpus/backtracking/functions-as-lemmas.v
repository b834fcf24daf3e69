(* dialects: coq8.16 *)
(* A `fun` given to `apply`, `elim` or `destruct` is contracted first. The results are those of Coq 8.16.1. *)
Parameters A B C : Prop.
Parameter P : nat -> Prop.

Lemma an_unused_premise_is_no_goal : True.
apply (fun x : A => I).
Abort.
(* expect: solved *)

Lemma premises_come_in_the_order_of_use : A /\ B.
apply (fun (y : B) (z : C) (x : A) => conj x y).
Abort.
(* expect:
     goal |- A
     goal |- B *)

Lemma a_cast_is_dropped_first : B /\ A.
apply ((fun (x : A) (y : B) => conj y x) : A -> B -> B /\ A).
Abort.
(* expect:
     goal |- B
     goal |- A *)

Lemma a_let_is_not_contracted : B /\ A.
apply (let k := 0 in fun (x : A) (y : B) => conj y x).
Abort.
(* expect:
     goal |- A
     goal |- B *)

Lemma a_premise_used_twice_fails : A /\ A.
apply (fun x : A => conj x x).
Abort.
(* expect: fails at level 0 *)

Lemma a_premise_under_a_binder_fails : C -> A.
apply (fun (x : A) (y : C) => x).
Abort.
(* expect: fails at level 0 *)

Lemma an_unused_variable_still_needs_a_value : True.
apply (fun (n : nat) (x : P n) => I).
Abort.
(* expect: fails at level 0 *)

Lemma a_conjunct_keeps_every_premise : A.
apply (fun (y : C) (x : A /\ B) => x).
Abort.
(* expect:
     goal |- C
     goal |- A /\ B *)

Lemma an_unused_premise_takes_no_hypothesis : A -> B.
intro H. apply (fun x : A => I) in H.
Abort.
(* expect: fails at level 0 *)

Lemma a_hypothesis_may_be_used_twice : A -> B.
intro H. apply (fun x => conj x x) in H.
Abort.
(* expect: goal H : A /\ A |- B *)

Lemma side_premises_come_in_the_order_of_use : A -> B.
intro H. apply (fun (x : A) (y : B) (z : C) => conj z (conj y x)) in H.
Abort.
(* expect:
     goal H : C /\ B /\ A |- B
     goal H : A |- C
     goal H : A |- B *)

Lemma elim_contracts : B.
elim (fun (y : B) (x : A) => conj x y).
Abort.
(* expect:
     goal |- A -> B -> B
     goal |- A
     goal |- B *)

Lemma destruct_contracts : B.
destruct (fun (y : B) (x : A) => conj x y).
Abort.
(* expect:
     goal |- A
     goal |- B
     goal H : A, H0 : B |- B *)

Lemma destruct_of_a_bare_premise : B.
destruct (fun (x : A) (y : False) => y).
Abort.
(* expect: goal |- False *)
