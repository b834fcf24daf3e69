(* dialects: coq8.16 *)
(* Where casts and the names of binders count. The results are those of Coq 8.16.1. *)
Parameter A : Prop.
Parameter P : nat -> Prop.

Lemma typed_term_inside_an_untyped_one : A.
let x := constr:(fun n : A => 0) in let y := uconstr:((fun m : nat => x)) in idtac y.
Abort.
(* expect:
     prints (fun (m : nat) (_ : A) => 0)
     goal |- A *)

Lemma neighbours_are_printed_as_the_newest : P (0 : nat) -> P 0 -> (forall n, P n) -> (forall m, P m) -> A.
intros.
Abort.
(* expect: goal H : P 0, H0 : P 0, H1 : forall m : nat, P m, H2 : forall m : nat, P m |- A *)

Lemma change_sees_through_a_cast_in_its_pattern : P 0.
change (P (0 : nat)) with False.
Abort.
(* expect: fails at level 0 *)

Lemma change_sees_through_a_cast_in_the_goal : P (0 : nat).
change (P 0) with False.
Abort.
(* expect: fails at level 0 *)
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.

Lemma dropping_a_cast_is_no_progress : P (0 : nat).
progress simpl.
Abort.
(* expect: fails at level 0 *)

Lemma repeated_variable_sees_through_casts : 1 = S (0 : nat).
match goal with |- ?x = ?x => idtac x end.
Abort.
(* expect:
     prints 1
     goal |- 1 = S (0 : nat) *)

Lemma head_keeps_its_cast : (R a : nat -> Prop) (b : nat).
match goal with |- ?g ?x => idtac g x end.
Abort.
(* expect:
     prints (R a : nat -> Prop) b
     goal |- (R a : nat -> Prop) (b : nat) *)

Lemma pattern_takes_the_cast : R (a : nat) a.
pattern (a : nat).
Abort.
(* expect: goal |- (fun n : nat => R n n) (a : nat) *)

Lemma fold_takes_the_cast : ((A -> False) : Prop) /\ A.
fold (~ A).
Abort.
(* expect: goal |- ~ A /\ A *)

Lemma specialize_sees_through_a_cast : (forall n, P n) -> A.
intro H.
specialize (H 0 : P 0).
Abort.
(* expect: goal H : P 0 |- A *)

Lemma value_of_a_let_is_an_occurrence : let x := a in P x.
change a with (0 + a).
pattern (a : nat).
Abort.
(* expect: goal |- (fun n : nat => let x := 0 + n in P x) (a : nat) *)

Lemma unnamed_let : let _ := 0 in let _ := 2 in A.
intros.
Abort.
(* expect: goal o := 0 : nat, s := 2 : nat |- A *)

Lemma applied_function_is_the_motive : a <= b -> (fun y => R y b) b.
intro H.
destruct H.
Abort.
(* expect:
     goal |- R a b
     goal m : nat, H : a <= m |- R (S m) b *)

Lemma applied_function_is_the_motive_of_induction : (fun y => R y a) a.
elim a.
Abort.
(* expect:
     goal |- R 0 a
     goal |- forall n : nat, R n a -> R (S n) a *)

Lemma subject_is_reduced : P a.
elim ((fun y : nat => y) a).
Abort.
(* expect:
     goal |- P 0
     goal |- forall n : nat, P n -> P (S n) *)

Lemma trivial_sees_through_a_cast : (0 = 0 : Prop).
trivial.
Abort.
(* expect: solved *)

Lemma inferred_argument_has_no_cast : (A : Prop) -> A.
intro H.
let t := type of (conj H H) in idtac t.
Abort.
(* expect:
     prints (A /\ A)
     goal H : A : Prop |- A *)

Lemma destruct_finds_what_reduces_to_its_term : P (let n := 0 in S a) -> P ((fun x => S x) a).
intro H.
destruct (S a).
Abort.
(* expect:
     goal H : P 0 |- P 0
     goal n : nat, H : P (S n) |- P (S n) *)

Lemma variable_in_a_let_is_not_inferred : (forall x : nat, P (let y := x in a)) -> P a.
intro H.
apply H.
Abort.
(* expect: fails at level 0 *)

Lemma typed_term_is_renamed_inside_an_untyped_one : A.
let x := constr:(forall n, P n -> forall n, P n) in let u := uconstr:(fun n => x) in idtac u.
Abort.
(* expect:
     prints (fun n => forall n : nat, P n -> forall n0 : nat, P n0)
     goal |- A *)
