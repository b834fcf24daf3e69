(* dialects: coq8.16 *)
(* When a name gets its meaning. The results are those of Coq 8.16.1. *)
Parameters A B : Prop.
Parameter P : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameter a : nat.
Axiom ab : A -> B.
Ltac say x := idtac x.
Ltac another _ := let y := fresh "K" in idtac y.
Ltac pose_a := pose a.
Ltac say_a := say a.
Ltac untyped_a := let x := uconstr:(P a) in pose x.
Ltac look_for_a := match goal with |- P a => idtac "found" | _ => idtac "absent" end.
Ltac destruct_a := destruct a.
Ltac use_ab := apply ab.
Ltac unfold_not := unfold not.
Ltac after_intro := intro a; pose a.
Ltac after_intros := intros a; pose a.
Ltac after_clear := intros a; clear a; pose a.
Ltac give_with lemma x := apply lemma with (x := 0).

Lemma definition_keeps_its_constant : forall n, P n.
intro a.
pose_a.
say_a.
untyped_a.
look_for_a.
Abort.
(* expect:
     prints Top.a
     prints absent
     goal a : nat, n := Top.a : nat, P0 := P Top.a : Prop |- P a *)

Lemma destruct_keeps_its_constant : forall a, P a.
destruct_a.
Abort.
(* expect:
     goal |- forall a0 : nat, P a0
     goal n : nat |- forall a0 : nat, P a0 *)

Lemma apply_keeps_its_constant : A -> B.
intro ab.
use_ab.
Abort.
(* expect: goal ab : A |- A *)

Lemma unfold_keeps_its_constant : A -> ~ B.
intro not.
unfold_not.
Abort.
(* expect: goal not : A |- B -> False *)

Lemma intro_binds_nothing : forall n, P n.
after_intro.
Abort.
(* expect: goal a : nat, n := Top.a : nat |- P a *)

Lemma intros_binds : forall n, P n.
after_intros.
Abort.
(* expect: goal a : nat, n := a : nat |- P a *)

Lemma bound_name_is_no_constant : nat -> A.
after_clear.
Abort.
(* expect: fails at level 0 *)

Lemma sentence_reads_its_terms_again : nat -> A.
intros a; clear a; pose a.
Abort.
(* expect: goal n := a : nat |- A *)

Lemma introduced_name_as_a_value : forall n, P n.
intros K; let x := K in idtac x.
Abort.
(* expect:
     prints K
     goal K : nat |- P K *)

Lemma intro_gives_no_value : forall n, P n.
idtac "never"; intro K; let x := K in idtac x.
Abort.
(* expect: fails at level 0 *)

Lemma introduced_name_in_a_pattern : forall n, P n.
intros a; match goal with |- P a => idtac "found" end.
Abort.
(* expect:
     prints found
     goal a : nat |- P a *)

Lemma asserted_name_in_a_branch : A.
assert (K : True); [ | match K with ?x => idtac x end ].
Abort.
(* expect:
     prints K
     goal |- True
     goal K : True |- A *)

Lemma introduced_name_is_one_value : A -> A /\ B.
intros K; split; say K.
Abort.
(* expect:
     prints K
     goal K : A |- A
     goal K : A |- B *)

Lemma introduced_name_needs_no_goal : A -> A.
intros K; exact K; say K.
Abort.
(* expect:
     prints K
     solved *)

Lemma introduced_name_is_not_avoided : A -> B.
intros K; clear K; another K.
Abort.
(* expect:
     prints K
     goal |- B *)

Lemma old_hypothesis_is_a_term : A -> A /\ B.
intros K.
revert K; intros K; split; say K.
Abort.
(* expect:
     prints K
     prints K
     goal K : A |- A
     goal K : A |- B *)

Lemma variable_outlasts_a_binder : forall n m, R n m.
match goal with |- forall x, _ => intro x; match goal with |- forall x, _ => idtac x end end.
Abort.
(* expect:
     prints n
     goal n : nat |- forall m : nat, R n m *)

Lemma variable_names_a_binding : (forall y, P y -> A) -> A.
intro H.
give_with H y.
Abort.
(* expect: goal H : forall y : nat, P y -> A |- P 0 *)

Lemma term_names_no_binding : (forall x, P x -> A) -> A.
intro H.
give_with H a.
Abort.
(* expect: fails at level 0 *)

Lemma destruct_takes_no_untyped_term : A /\ B -> A.
intro H.
let x := uconstr:(H) in destruct x.
Abort.
(* expect: fails at level 0 *)

Lemma context_is_no_untyped_term : P a.
match goal with |- context c [ a ] => let x := uconstr:(P c) in idtac end.
Abort.
(* expect: fails at level 0 *)

Lemma leading_zeros_stay : A.
let x := fresh "x01" in let y := fresh "x01" in idtac x y.
Abort.
(* expect:
     prints x01 x00
     goal |- A *)

Lemma unit_as_an_argument : forall u : unit, u = tt.
say tt; intros [].
Abort.
(* expect:
     prints tt
     goal |- tt = tt *)

Lemma introduced_name_is_one_value_for_cut : Prop -> A /\ B.
intros X; split; let t := cut X in idtac "once".
Abort.
(* expect:
     prints once
     goal X : Prop |- A
     goal X : Prop |- B *)
