(* dialects: coq8.13 coq8.16 *)
(* Our own versions of three larger programs in the Ltac chapter of the Coq 8.13 manual. Lists and
   products are declared constants here, and axioms take the place of rewriting. The expected
   results are those of coqtop 8.16.1; for the older versions they rest on
   docs/backtracking-ltac.md. *)

(* Two values cannot cover `nat`. One non-linear pattern deals with all eight cases. *)
Lemma nat_has_three_elements : ~ exists u v : nat, forall n : nat, u = n \/ v = n.
intros [u [v cover]].
destruct (cover 3); destruct (cover 4); destruct (cover 5).
all: match goal with
     | p : ?x = ?m, q : ?x = ?n |- _ => pose proof (eq_trans (eq_sym p) q) as clash; clear - clash
     end.
Abort.
(* expect:
     goal clash : 4 = 5 |- False
     goal clash : 3 = 4 |- False
     goal clash : 3 = 5 |- False
     goal clash : 4 = 5 |- False
     goal clash : 4 = 5 |- False
     goal clash : 3 = 5 |- False
     goal clash : 3 = 4 |- False
     goal clash : 4 = 5 |- False *)

Lemma nat_has_three_elements_by_congruence : ~ exists u v : nat, forall n : nat, u = n \/ v = n.
intros [u [v cover]].
destruct (cover 3); destruct (cover 4); destruct (cover 5); congruence.
Qed.
(* expect: solved *)

(* A list is a permutation of another if its head can be taken out of that one, and so on. *)
Parameter row : Set.
Parameter stop : row.
Parameter item : nat -> row -> row.
Parameter shuffled : row -> row -> Prop.
Parameter inserted : nat -> row -> row -> Prop.
Axiom in_front : forall x r, inserted x r (item x r).
Axiom further_on : forall x y r s, inserted x r s -> inserted x (item y r) (item y s).
Axiom both_empty : shuffled stop stop.
Axiom move_head : forall x r s t, inserted x s t -> shuffled r s -> shuffled (item x r) t.

Ltac without x r :=
  lazymatch r with
  | item x ?rest => rest
  | item ?y ?rest => let shorter := without x rest in constr:(item y shorter)
  end.
Ltac unshuffle :=
  lazymatch goal with
  | |- shuffled stop stop => exact both_empty
  | |- shuffled (item ?x ?r) ?t =>
    let s := without x t in
    apply (move_head x r s t); [ repeat (apply in_front || apply further_on) | unshuffle ]
  end.

Lemma reversed : shuffled (item 1 (item 2 (item 3 stop))) (item 3 (item 2 (item 1 stop))).
unshuffle.
Qed.
(* expect: solved *)

Lemma not_a_permutation : shuffled (item 1 (item 2 stop)) (item 1 (item 3 stop)).
unshuffle.
Abort.
(* expect: fails at level 0 *)

(* Products are isomorphic if they have the same factors. Units go first, then factors are rotated,
   at most once for each. *)
Parameters X Y Z one : Set.
Parameter times : Set -> Set -> Set.
Parameter iso : Set -> Set -> Prop.
Axiom same : forall a, iso a a.
Axiom under : forall a b c, iso b c -> iso (times a b) (times a c).
Axiom commute : forall a b c, iso (times b a) c -> iso (times a b) c.
Axiom regroup : forall a b c d, iso (times a (times b c)) d -> iso (times (times a b) c) d.
Axiom drop_unit : forall a b, iso a b -> iso (times one a) b.

Ltac factors t :=
  lazymatch t with
  | times ?a ?b => let m := factors a with n := factors b in eval compute in (m + n)
  | _ => constr:(1)
  end.
Ltac rotate turns :=
  lazymatch goal with
  | |- iso ?a ?a => apply same
  | |- iso (times one _) _ => apply drop_unit; compare_factors
  | |- iso (times (times _ _) _) _ => apply regroup; rotate turns
  | |- iso (times ?a _) (times ?a _) => apply under; compare_factors
  | _ => lazymatch turns with S ?fewer => apply commute; rotate fewer end
  end
with compare_factors := lazymatch goal with |- iso ?a _ => let n := factors a in rotate n end.

Lemma isomorphic : iso (times (times X one) (times Y Z)) (times Z (times Y X)).
compare_factors.
Qed.
(* expect: solved *)

Lemma not_isomorphic : iso (times X Y) (times X Z).
compare_factors.
Abort.
(* expect: fails at level 0 *)
