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
