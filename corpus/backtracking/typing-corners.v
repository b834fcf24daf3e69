(* dialects: coq8.16 *)
(* Tactics and printing where types and sorts decide. The results are those of Coq 8.16.1. *)
Parameters A B : Prop.
Parameters P Q : nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Parameters (Ωm α _Foo _1 Été 数 : Set) (o1 : Ωm) (o2 : α) (o3 : _Foo) (o4 : _1) (o5 : Été) (o6 : 数).

Lemma an_index_that_the_parameters_mention : forall n (H : f n = n), H = H /\ P n.
intros n H. destruct H.
Abort.
(* expect: goal n : nat |- eq_refl = eq_refl /\ P (f n) *)

Lemma the_same_for_le : forall n (H : n <= n), H = H /\ P n.
intros. destruct H.
Abort.
(* expect:
     goal n : nat |- le_n n = le_n n /\ P n
     goal n : nat, m : nat, H : n <= m |- le_S n m H = le_S n m H /\ P (S m) *)

Lemma typing_keeps_an_occurrence_of_the_index : forall n (H : f n = n) (G : forall n, P n -> Prop) (k : P n), G n k /\ H = H /\ Q n.
intros. destruct H.
Abort.
(* expect: goal n : nat, G : forall n : nat, P n -> Prop, k : P n |- G n k /\ eq_refl = eq_refl /\ Q (f n) *)

Lemma a_pattern_keeps_one_too : forall (H : a = b) (G : forall n, P n -> Prop) (k : P b), G b k /\ H = H /\ Q b.
intros. revert H. intros [].
Abort.
(* expect: goal G : forall n : nat, P n -> Prop, k : P b |- G b k /\ eq_refl = eq_refl /\ Q a *)

Lemma an_index_that_cannot_be_generalised : forall (G : forall n, P n -> Prop) (k : P b) (H : a = b), G b k /\ Q b.
intros G k [].
Abort.
(* expect: fails at level 0 *)

Lemma change_may_lower_the_sort_of_the_conclusion : nat -> Type.
change (nat -> Prop).
Abort.
(* expect: goal |- nat -> Prop *)

Lemma change_keeps_the_sort_of_a_hypothesis : forall X : Type, A.
intro X. change Set in X.
Abort.
(* expect: fails at level 0 *)

Lemma congruence_injects_conj : forall x y : A, conj (conj x x) x = conj (conj y x) x -> x = y.
congruence.
Abort.
(* expect: solved *)

Lemma congruence_injects_a_disjunct : forall x y : A, or_introl x = @or_introl A B y -> x = y.
congruence.
Abort.
(* expect: solved *)

Lemma congruence_does_not_inject_a_witness : forall x y : P 0, ex_intro P 0 x = ex_intro P 0 y -> x = y.
congruence.
Abort.
(* expect: fails at level 0 *)

Lemma let_shows_a_bound_proposition : forall (X : Prop) (x : X), let y := x in A.
idtac.
Abort.
(* expect: goal |- forall (X : Prop) (x : X), let y : X := x in A *)

Lemma let_reduces_to_find_a_proposition : forall (x : (fun X : Prop => X) A), let y := x in A.
idtac.
Abort.
(* expect: goal |- forall x : (fun X : Prop => X) A, let y : (fun X : Prop => X) A := x in A *)

Lemma let_hides_a_set : forall (x : (fun X : Set => X) nat), let y := x in A.
idtac.
Abort.
(* expect: goal |- forall x : (fun X : Set => X) nat, let y := x in A *)

Lemma an_untyped_let_shows_what_is_written : A.
let y := uconstr:(let x : nat := 0 in x) in idtac y.
Abort.
(* expect:
     prints (let x : nat := 0 in x)
     goal |- A *)

Lemma a_typed_let_inside_an_untyped_term : A.
let z := constr:(let x := 0 in let y := I in x) in let y := uconstr:(S z) in idtac y.
Abort.
(* expect:
     prints (S (let x := 0 in let y : True := I in x))
     goal |- A *)

Lemma an_untyped_binder_hides_no_term : A.
let x := constr:(0) in let y := uconstr:(fun x : nat => x) in idtac y.
Abort.
(* expect:
     prints (fun x : nat => 0)
     goal |- A *)

Lemma initials_beyond_ascii : A.
pose o1; pose o2; pose o3; pose o4; pose o5; pose o6.
Abort.
(* expect: goal ω := o1 : Ωm, α0 := o2 : α, _f := o3 : _Foo, x := o4 : _1, é := o5 : Été, 数0 := o6 : 数 |- A *)

Lemma initials_of_qualified_names : let _ := a + b in let _ := a * b in let _ := 1 in let _ := 0 in A.
intros.
Abort.
(* expect: goal a0 := a + b : nat, m := a * b : nat, s := 1 : nat, o := 0 : nat |- A *)
