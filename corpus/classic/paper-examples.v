(* dialects: paper coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Our own versions of the tactics in section 2.2 of the CoreLtac paper. The expected results are
   those that the paper describes, worked out by docs/classic-ltac.md. *)
Parameters A B C : Prop.
Parameter P : nat -> Prop.

(* 2.2.1. A failing branch is tried again with the next hypothesis, newest first. *)
Ltac by_hypothesis := match goal with h : _ |- _ => idtac "trying" h; exact h end.

Lemma hypothesis_found : A -> B -> C -> B.
intros HA HB HC.
by_hypothesis.
Qed.
(* expect:
     prints trying HC
     prints trying HB
     solved *)

Lemma hypothesis_missing : A -> B -> C.
intros HA HB.
by_hypothesis.
Abort.
(* expect:
     prints trying HB
     prints trying HA
     fails at level 0 *)

(* 2.2.2. Case analysis on every boolean decides an equation between boolean terms. *)
Ltac each_case := match goal with x : bool |- _ => destruct x end.
Ltac truth_table := repeat each_case; simpl in *; congruence.

Lemma de_morgan : forall p q : bool, negb (andb p q) = orb (negb p) (negb q).
intros p q.
truth_table.
Qed.
(* expect: solved *)

Lemma conjunct_is_true : forall p q : bool, andb p q = true -> q = true.
intros p q H.
truth_table.
Qed.
(* expect: solved *)

Lemma and_is_not_or : forall p q : bool, andb p q = orb p q.
intros p q.
truth_table.
Abort.
(* expect: fails at level 0 *)

(* 2.2.3. A non-linear pattern finds the arguments of a lemma. *)
Axiom no_cycle : forall x y : nat, x < y -> y < x -> False.
Ltac find_cycle :=
  match goal with
  | up : ?x < ?y, down : ?y < ?x |- _ => elim (no_cycle x y up down)
  end.

Lemma cycle_found : forall i j k : nat, i < j -> j < k -> j < i -> A.
intros i j k H1 H2 H3.
find_cycle.
Qed.
(* expect: solved *)

Lemma no_cycle_here : forall i j k : nat, i < j -> j < k -> A.
intros i j k H1 H2.
find_cycle.
Abort.
(* expect: fails at level 0 *)

(* 2.2.4. Every occurrence of a term is replaced by its normal form. *)
Ltac normalise t := let v := eval cbv in t in change t with v.

Lemma normalised : P (2 * 3) -> P (2 * 3) /\ P (1 + 1).
normalise (2 * 3).
Abort.
(* expect: goal |- P 6 -> P 6 /\ P (1 + 1) *)
