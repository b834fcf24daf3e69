(* dialects: coq8.16 *)
(* Generated scripts on atomic tactics. The expected results are recorded runs of Coq 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma atoms_1_176 : (1 = 1) -> B -> (P 1).
intros H H0.
all: try (intros u v; idtac "m1").
all: try (exact (H0 H); idtac "m2").
Abort.
(* expect: goal H : 1 = 1, H0 : B |- P 1 *)

Lemma atoms_1_332 : ((R 0 0) /\ False) -> (True -> B) -> (True -> B).
intros H H0.
all: try (cut ((R 0 0) /\ False); idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : R 0 0 /\ False, H0 : True -> B |- R 0 0 /\ False -> True -> B
     goal H : R 0 0 /\ False, H0 : True -> B |- R 0 0 /\ False *)

Lemma atoms_1_1420 : (~ B) -> (b = (f 0)) -> False.
intros H H0.
all: try (apply pq; idtac "m1").
all: try (cut (~ B); idtac "m2").
Abort.
(* expect:
     prints m2
     goal H : ~ B, H0 : b = f 0 |- ~ B -> False
     goal H : ~ B, H0 : b = f 0 |- ~ B *)

Lemma atoms_1_1402 : (exists x : nat, (Q 1)) -> (exists x : nat, (Q 1)) -> ((f b) = a).
intros H H0.
all: try (apply H0; idtac "m1").
Abort.
(* expect: goal H : exists _ : nat, Q 1, H0 : exists _ : nat, Q 1 |- f b = a *)

Lemma atoms_1_760 : (True \/ False) -> (1 = (f 0)) -> A.
intros H H0.
all: try (pose proof H; idtac "m1").
all: try (reflexivity; idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : True \/ False, H0 : 1 = f 0, H1 : True \/ False |- A *)

Lemma atoms_1_1770 : ((1 = (f b)) /\ False) -> (forall x : nat, True).
intros H.
all: try (right; idtac "m1").
all: try (exfalso; idtac "m2").
Abort.
(* expect:
     prints m2
     goal H : 1 = f b /\ False |- False *)

Lemma atoms_1_1844 : False -> ((R 1 a) /\ False) -> False.
intros H H0.
all: try (exact (H0 H); idtac "m1").
all: try (intros u v; idtac "m2").
Abort.
(* expect: goal H : False, H0 : R 1 a /\ False |- False *)

Lemma atoms_1_1545 : (True <-> True) -> (exists x : nat, (R x x)) -> (B -> ((f 1) = 0)).
intros H H0.
all: try (destruct H0 as [U V]; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : True <-> True, U : nat, V : R U U |- B -> f 1 = 0 *)

Lemma atoms_1_801 : True -> True.
intros H.
all: try (exact H; idtac "m1").
all: try (pose proof H; idtac "m2").
all: try (assumption; idtac "m3").
Abort.
(* expect:
     prints m1
     solved *)

Lemma atoms_1_285 : (Q b) -> (Q b) -> (exists x : nat, (0 = (S b)) -> B).
intros H H0.
all: try (left; idtac "m1").
all: try (apply pq; idtac "m2").
Abort.
(* expect: goal H : Q b, H0 : Q b |- exists _ : nat, 0 = S b -> B *)

Lemma atoms_1_1085 : (exists x : nat, True \/ False) -> (B /\ (0 = (f a))) -> (forall x : nat, True).
intros H H0.
all: try (destruct H; idtac "m1").
Abort.
(* expect:
     prints m1
     goal x : nat, H : True \/ False, H0 : B /\ 0 = f a |- nat -> True *)

Lemma atoms_1_851 : (Q a) -> ((Q a) -> (forall x : nat, (Q b))) -> (Q (f a)) -> ((Q a) \/ (R 1 0)).
intros H H0 H1.
all: try (constructor; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : Q a, H0 : Q a -> nat -> Q b, H1 : Q (f a) |- Q a *)

Lemma atoms_1_1478 : (b = (S 1)) -> (b = (S 1)).
intros H.
all: try (exfalso; idtac "m1").
all: try (red; idtac "m2").
all: try (revert H; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m3
     goal |- b = 2 -> False *)

Lemma atoms_1_1823 : A -> (P a).
intros H.
all: try (cut ((R 0 (f 1)) \/ (Q 0)); idtac "m1").
all: try (intros; idtac "m2").
all: try (right; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     prints m3
     goal H : A, H0 : R 0 (f 1) \/ Q 0 |- P a
     goal H : A |- Q 0 *)

Lemma atoms_1_1744 : (Q 1) -> (forall x : nat, (P (f x))) -> (P a) -> (exists x : nat, (b = x) \/ (b = (f x))).
intros H H0 H1.
all: try (exfalso; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : Q 1, H0 : forall x : nat, P (f x), H1 : P a |- False *)

Lemma atoms_1_493 : True -> A -> (B -> (R (S 1) 1)).
intros H H0.
all: try (exfalso; idtac "m1").
all: try (apply ab; idtac "m2").
all: try (split; idtac "m3").
Abort.
(* expect:
     prints m1
     goal H : True, H0 : A |- False *)

Lemma atoms_1_1975 : (P 0) -> (exists x : nat, False).
intros H.
all: try (clear H; idtac "m1").
all: try (intros u v; idtac "m2").
all: try (right; idtac "m3").
Abort.
(* expect:
     prints m1
     goal |- exists _ : nat, False *)

Lemma atoms_1_1244 : (P 0) -> (~ (((S 1) = b) -> (P 0))) -> A -> (exists x : nat, B).
intros H H0 H1.
all: try (intro K; idtac "m1").
all: try (red; idtac "m2").
Abort.
(* expect: goal H : P 0, H0 : ~ (2 = b -> P 0), H1 : A |- exists _ : nat, B *)

Lemma atoms_1_1248 : (a = 1) -> (True -> (P 1)).
intros H.
all: try (assert False; idtac "m1").
all: try (revert H; idtac "m2").
all: try (apply ab; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     goal |- a = 1 -> False
     goal H0 : False |- a = 1 -> True -> P 1 *)

Lemma atoms_1_1546 : B -> B -> True -> (~ (a = a)).
intros H H0 H1.
all: try (exfalso; idtac "m1").
all: try (elim H1; idtac "m2").
all: try (intro K; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     goal H : B, H0 : B, H1 : True |- False *)

Lemma atoms_1_1769 : A -> ((P 0) /\ True) -> A.
intros H H0.
all: try (revert H0; idtac "m1").
all: try (exact (H0 H0); idtac "m2").
all: try (intro K; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m3
     goal H : A, K : P 0 /\ True |- A *)

Lemma atoms_1_298 : (1 = (S b)) -> (exists x : nat, False).
intros H.
all: try (constructor; idtac "m1").
all: try (red; idtac "m2").
all: try (exact H; idtac "m3").
Abort.
(* expect:
     prints m1
     goal H : 1 = S b |- nat
     goal H : 1 = S b |- False *)

Lemma atoms_1_1726 : (True -> False) -> (A -> (Q (f 1))) -> ((True -> False) \/ (P (f 1))) -> (forall x : nat, False).
intros H H0 H1.
all: try (reflexivity; idtac "m1").
Abort.
(* expect: goal H : True -> False, H0 : A -> Q (f 1), H1 : (True -> False) \/ P (f 1) |- nat -> False *)

Lemma atoms_1_1287 : (((1 = (f 0)) -> (P a)) -> B) -> (((1 = (f 0)) -> (P a)) -> B) -> B.
intros H H0.
all: try (assert (K : False); idtac "m1").
all: try (intros; idtac "m2").
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     goal H : (1 = f 0 -> P a) -> B, H0 : (1 = f 0 -> P a) -> B |- False
     goal H : (1 = f 0 -> P a) -> B, H0 : (1 = f 0 -> P a) -> B, K : False |- B *)

Lemma atoms_1_33 : (forall x : nat, True) -> ((P b) <-> (R 1 0)).
intros H.
all: try (exact (H H); idtac "m1").
all: try (apply pq; idtac "m2").
all: try (assumption; idtac "m3").
Abort.
(* expect: goal H : nat -> True |- P b <-> R 1 0 *)

Lemma atoms_1_195 : (forall x : nat, (Q (f 1))) -> True.
intros H.
all: try (specialize (H a); idtac "m1").
all: try (exact (H H); idtac "m2").
all: try (exact (H H); idtac "m3").
Abort.
(* expect:
     prints m1
     goal H : Q (f 1) |- True *)

Lemma atoms_1_1291 : A -> (((R 1 (S b)) \/ False) -> A) -> (~ (Q 0)).
intros H H0.
all: try (clear H; idtac "m1").
all: try (exists a; idtac "m2").
all: try (intros u v; idtac "m3").
Abort.
(* expect:
     prints m1
     goal H0 : R 1 (S b) \/ False -> A |- ~ Q 0 *)

Lemma atoms_1_1555 : (((f b) = 1) \/ A) -> (Q 0) -> ((exists x : nat, False) -> (A /\ True)).
intros H H0.
all: try (destruct H as [U V]; idtac "m1").
all: try (revert H0; idtac "m2").
Abort.
(* expect:
     prints m2
     goal H : f b = 1 \/ A |- Q 0 -> (exists _ : nat, False) -> A /\ True *)

Lemma atoms_1_385 : (P b) -> (((Q a) /\ (P b)) /\ (B -> B)) -> ((R 1 a) -> (P b)) -> ((b = a) -> True).
intros H H0 H1.
all: try (exists a; idtac "m1").
all: try (apply pq; idtac "m2").
Abort.
(* expect: goal H : P b, H0 : (Q a /\ P b) /\ (B -> B), H1 : R 1 a -> P b |- b = a -> True *)

Lemma atoms_1_422 : ((0 = a) /\ (P a)) -> (forall x : nat, False) -> ((A \/ (0 = (S 1))) -> (((0 = a) /\ (P a)) <-> (forall x : nat, False))).
intros H H0.
all: try (exact I; idtac "m1").
Abort.
(* expect: goal H : 0 = a /\ P a, H0 : nat -> False |- A \/ 0 = 2 -> 0 = a /\ P a <-> (nat -> False) *)

Lemma atoms_1_3 : ((R (S 0) a) -> (B /\ A)) -> ((R (S 0) a) -> (B /\ A)) -> (Q 0) -> ((R (S 0) a) -> (B /\ A)).
intros H H0 H1.
all: try (clear H0; idtac "m1").
all: try (red; idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : R 1 a -> B /\ A, H1 : Q 0 |- R 1 a -> B /\ A *)

Lemma atoms_1_1968 : True -> True -> True -> (True /\ (True <-> True)).
intros H H0 H1.
all: try (split; idtac "m1").
all: try (assert (P a); idtac "m2").
all: try (reflexivity; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     prints m3
     goal H : True, H0 : True, H1 : True |- P a
     goal H : True, H0 : True, H1 : True |- P a
     goal H : True, H0 : True, H1 : True, H2 : P a |- True <-> True *)

Lemma atoms_1_977 : ((Q 0) -> A) -> ((((Q 0) -> A) \/ ((S a) = (S b))) \/ (exists x : nat, (R 0 (S 0)))).
intros H.
all: try (assert ((Q 0) -> A); idtac "m1").
all: try (clear H; idtac "m2").
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     goal |- Q 0 -> A
     goal H0 : Q 0 -> A |- ((Q 0 -> A) \/ S a = S b) \/ (exists _ : nat, R 0 1) *)

Lemma atoms_1_820 : ((~ (R 0 (S b))) <-> ((P b) \/ (b = a))) -> (False <-> True).
intros H.
all: try (clear H; idtac "m1").
all: try (apply pq; idtac "m2").
all: try (destruct H; idtac "m3").
Abort.
(* expect:
     prints m1
     goal |- False <-> True *)

Lemma atoms_1_1128 : (forall x : nat, False) -> (forall x : nat, False) -> (P b).
intros H H0.
all: try (exact (H H); idtac "m1").
all: try (intros u v; idtac "m2").
all: try (red in H0; idtac "m3").
Abort.
(* expect: goal H : nat -> False, H0 : nat -> False |- P b *)

Lemma atoms_1_585 : (exists x : nat, False) -> ((forall x : nat, (P (S x))) -> ((b = b) /\ (R 1 1))) -> (Q (S 1)) -> True.
intros H H0 H1.
all: try (exfalso; idtac "m1").
all: try (intro; idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : exists _ : nat, False, H0 : (forall x : nat, P (S x)) -> b = b /\ R 1 1, H1 : Q 2 |- False *)

Lemma atoms_1_1665 : ((P a) \/ True) -> (exists x : nat, (R 1 x)) -> ((P a) \/ True).
intros H H0.
all: try (exact H0; idtac "m1").
all: try (exact (H H0); idtac "m2").
all: try (elim H0; idtac "m3").
Abort.
(* expect:
     prints m3
     goal H : P a \/ True, H0 : exists x : nat, R 1 x |- forall x : nat, R 1 x -> P a \/ True *)

Lemma atoms_1_80 : B -> (forall x : nat, (Q 0)) -> ((exists x : nat, True) /\ True).
intros H H0.
all: try (assert (K : B); idtac "m1").
all: try (apply H; idtac "m2").
all: try (clear H0; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     goal H : B, K : B |- (exists _ : nat, True) /\ True *)

Lemma atoms_1_1327 : True -> True.
intros H.
all: try (exists a; idtac "m1").
all: try (assert (K : (forall x : nat, (a = (S a)))); idtac "m2").
all: try (assert (K : ((Q (f a)) /\ True)); idtac "m3").
Abort.
(* expect:
     prints m2
     prints m3
     goal H : True |- Q (f a) /\ True
     goal H : True, K : Q (f a) /\ True |- nat -> a = S a
     goal H : True, K : nat -> a = S a |- True *)

Lemma atoms_1_44 : ((R a 0) /\ (0 = 0)) -> (((Q b) \/ ((R a 0) /\ (0 = 0))) -> ((0 = 1) /\ ((R a 0) /\ (0 = 0)))).
intros H.
all: try (destruct H; idtac "m1").
all: try (destruct H as [U V]; idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : R a 0, H0 : 0 = 0 |- Q b \/ R a 0 /\ 0 = 0 -> 0 = 1 /\ R a 0 /\ 0 = 0 *)

Lemma atoms_1_984 : ((0 = b) /\ (Q 1)) -> (R b a) -> (exists x : nat, (a = x) \/ (Q a)) -> (B \/ ((f 1) = a)).
intros H H0 H1.
all: try (destruct H1; idtac "m1").
all: try (specialize (H0 a); idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : 0 = b /\ Q 1, H0 : R b a, x : nat, H1 : a = x \/ Q a |- B \/ f 1 = a *)

Lemma atoms_1_327 : (0 = b) -> (A -> (R 1 a)) -> (exists x : nat, (forall y : nat, True)).
intros H H0.
all: try (exfalso; idtac "m1").
all: try (constructor; idtac "m2").
all: try (reflexivity; idtac "m3").
Abort.
(* expect:
     prints m1
     goal H : 0 = b, H0 : A -> R 1 a |- False *)

Lemma atoms_1_6 : (Q (S 1)) -> (((Q (S 1)) -> False) -> ((P 0) -> (1 = b))) -> ((A \/ A) \/ (P (f 0))) -> (~ (Q (S 1))).
intros H H0 H1.
all: try (exists a; idtac "m1").
all: try (contradiction; idtac "m2").
Abort.
(* expect: goal H : Q 2, H0 : (Q 2 -> False) -> P 0 -> 1 = b, H1 : (A \/ A) \/ P (f 0) |- ~ Q 2 *)

Lemma atoms_1_1134 : ((Q (f 0)) -> (1 = (S b))) -> ((P b) -> ((Q (f 0)) -> (1 = (S b)))) -> (P 1).
intros H H0.
all: try (exact I; idtac "m1").
all: try (pose proof H; idtac "m2").
all: try (specialize (H0 a); idtac "m3").
Abort.
(* expect:
     prints m2
     goal H : Q (f 0) -> 1 = S b, H0 : P b -> Q (f 0) -> 1 = S b, H1 : Q (f 0) -> 1 = S b |- P 1 *)

Lemma atoms_1_1842 : ((P a) /\ False) -> (exists x : nat, A) -> ((((P a) /\ False) \/ (exists x : nat, A)) /\ (((P a) /\ False) -> True)).
intros H H0.
all: try (assert (R a b); idtac "m1").
all: try (apply ab; idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : P a /\ False, H0 : exists _ : nat, A |- R a b
     goal H : P a /\ False, H0 : exists _ : nat, A, H1 : R a b |- (P a /\ False \/ (exists _ : nat, A)) /\ (P a /\ False -> True) *)

Lemma atoms_1_685 : True -> (exists x : nat, (forall y : nat, B)) -> ((True <-> True) -> (exists x : nat, (P x))).
intros H H0.
all: try (apply H; idtac "m1").
all: try (reflexivity; idtac "m2").
all: try (intros; idtac "m3").
Abort.
(* expect:
     prints m3
     goal H : True, H0 : exists _ : nat, nat -> B, H1 : True <-> True |- exists x : nat, P x *)

Lemma atoms_1_171 : (R b (S a)) -> (forall x : nat, (R 0 a)) -> (Q 1) -> ((forall x : nat, False) /\ (~ A)).
intros H H0 H1.
all: try (red in H1; idtac "m1").
all: try (destruct H1; idtac "m2").
all: try (exfalso; idtac "m3").
Abort.
(* expect:
     prints m3
     goal H : R b (S a), H0 : nat -> R 0 a, H1 : Q 1 |- False *)

Lemma atoms_1_37 : ((Q 0) <-> True) -> (~ ((Q 0) <-> True)) -> (False /\ ((Q 0) <-> True)) -> (exists x : nat, False).
intros H H0 H1.
all: try (apply pq; idtac "m1").
all: try (left; idtac "m2").
all: try (assumption; idtac "m3").
Abort.
(* expect: goal H : Q 0 <-> True, H0 : ~ (Q 0 <-> True), H1 : False /\ (Q 0 <-> True) |- exists _ : nat, False *)

Lemma atoms_1_1316 : B -> ((False /\ (P a)) \/ (forall x : nat, True)) -> (((False /\ (P a)) \/ (forall x : nat, True)) -> True) -> B.
intros H H0 H1.
all: try (contradiction; idtac "m1").
all: try (assert ((f a) = a); idtac "m2").
Abort.
(* expect:
     prints m2
     goal H : B, H0 : False /\ P a \/ (nat -> True), H1 : False /\ P a \/ (nat -> True) -> True |- f a = a
     goal H : B, H0 : False /\ P a \/ (nat -> True), H1 : False /\ P a \/ (nat -> True) -> True, H2 : f a = a |- B *)

Lemma atoms_1_1360 : (B -> B) -> ((A -> (a = b)) /\ (forall x : nat, (P x))) -> ((exists x : nat, A) -> (~ ((A -> (a = b)) /\ (forall x : nat, (P x))))).
intros H H0.
all: try (right; idtac "m1").
all: try (contradiction; idtac "m2").
Abort.
(* expect: goal H : B -> B, H0 : (A -> a = b) /\ (forall x : nat, P x) |- (exists _ : nat, A) -> ~ ((A -> a = b) /\ (forall x : nat, P x)) *)

Lemma atoms_1_228 : (((P b) \/ (P 0)) \/ B) -> (((P b) \/ (P 0)) \/ B) -> (B \/ (((P b) \/ (P 0)) \/ B)) -> (0 = (S b)).
intros H H0 H1.
all: try (intros; idtac "m1").
all: try (destruct H1; idtac "m2").
all: try (exact I; idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     goal H : (P b \/ P 0) \/ B, H0 : (P b \/ P 0) \/ B, H1 : B |- 0 = S b
     goal H : (P b \/ P 0) \/ B, H0 : (P b \/ P 0) \/ B, H1 : (P b \/ P 0) \/ B |- 0 = S b *)

Lemma atoms_1_1315 : ((A /\ True) \/ (B /\ (P b))) -> (((A /\ True) \/ (B /\ (P b))) \/ False) -> (((A /\ True) \/ (B /\ (P b))) \/ False) -> (((A /\ True) \/ (B /\ (P b))) \/ False).
intros H H0 H1.
all: try (exact (H1 H1); idtac "m1").
Abort.
(* expect: goal H : A /\ True \/ B /\ P b, H0 : (A /\ True \/ B /\ P b) \/ False, H1 : (A /\ True \/ B /\ P b) \/ False |- (A /\ True \/ B /\ P b) \/ False *)

Lemma atoms_1_1057 : ((False /\ (Q 1)) \/ (forall x : nat, B)) -> (((0 = a) -> (Q 0)) /\ (P b)) -> ((False /\ (Q 1)) \/ (forall x : nat, B)) -> (A \/ (P b)).
intros H H0 H1.
all: try (clear H0; idtac "m1").
all: try (destruct H as [U | V]; idtac "m2").
Abort.
(* expect:
     prints m1
     prints m2
     goal U : False /\ Q 1, H1 : False /\ Q 1 \/ (nat -> B) |- A \/ P b
     goal V : nat -> B, H1 : False /\ Q 1 \/ (nat -> B) |- A \/ P b *)

Lemma atoms_1_56 : (exists x : nat, (P (S 1)) /\ True) -> (a = 1) -> (exists x : nat, (P (S 1)) /\ True) -> (forall x : nat, True).
intros H H0 H1.
all: try (exact (H0 H1); idtac "m1").
all: try (exfalso; idtac "m2").
all: try (pose proof H0; idtac "m3").
Abort.
(* expect:
     prints m2
     prints m3
     goal H : exists _ : nat, P 2 /\ True, H0 : a = 1, H1 : exists _ : nat, P 2 /\ True, H2 : a = 1 |- False *)

Lemma atoms_1_1949 : ((True <-> False) -> (A -> (R 0 a))) -> (((R (S 0) a) \/ A) \/ (((True <-> False) -> (A -> (R 0 a))) -> ((True <-> False) -> (A -> (R 0 a))))).
intros H.
all: try (red; idtac "m1").
all: try (exfalso; idtac "m2").
all: try (right; idtac "m3").
Abort.
(* expect:
     prints m2
     goal H : True <-> False -> A -> R 0 a |- False *)

Lemma atoms_1_1785 : ((P (S a)) -> A) -> ((~ ((P (S a)) -> A)) <-> (True -> True)) -> (((~ ((P (S a)) -> A)) <-> (True -> True)) -> (R 0 b)).
intros H H0.
all: try (red in H0; idtac "m1").
all: try (revert H0; idtac "m2").
all: try (assert (K : (Q 1)); idtac "m3").
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     goal H : P (S a) -> A |- Q 1
     goal H : P (S a) -> A, K : Q 1 |- (~ (P (S a) -> A) -> True -> True) /\ ((True -> True) -> ~ (P (S a) -> A)) -> ~ (P (S a) -> A) <-> (True -> True) -> R 0 b *)

Lemma atoms_1_1978 : ((forall x : nat, (P b)) /\ (R a (f b))) -> (~ (b = (S b))) -> (~ (b = (S b))) -> (((forall x : nat, (P b)) /\ (R a (f b))) -> ((1 = b) /\ (~ (b = (S b))))).
intros H H0 H1.
all: try (apply H; idtac "m1").
all: try (destruct H1 as [U | V]; idtac "m2").
Abort.
(* expect: goal H : (nat -> P b) /\ R a (f b), H0 : b <> S b, H1 : b <> S b |- (nat -> P b) /\ R a (f b) -> 1 = b /\ b <> S b *)

Lemma atoms_1_166 : ((R 0 (f a)) /\ (exists x : nat, B)) -> (exists x : nat, (P x)) -> (((R 0 (f a)) /\ (exists x : nat, B)) /\ (((R 0 (f a)) /\ (exists x : nat, B)) <-> ((R 0 (f a)) /\ (exists x : nat, B)))) -> ((0 = 0) <-> False).
intros H H0 H1.
all: try (assumption; idtac "m1").
Abort.
(* expect: goal H : R 0 (f a) /\ (exists _ : nat, B), H0 : exists x : nat, P x, H1 : (R 0 (f a) /\ (exists _ : nat, B)) /\ (R 0 (f a) /\ (exists _ : nat, B) <-> R 0 (f a) /\ (exists _ : nat, B)) |- 0 = 0 <-> False *)

Lemma atoms_1_960 : (forall x : nat, (R x x)) -> ((False /\ (forall x : nat, (R x x))) /\ (B \/ (R b 0))) -> ((False /\ (forall x : nat, (R x x))) /\ (B \/ (R b 0))) -> ((False /\ (forall x : nat, (R x x))) /\ (B \/ (R b 0))).
intros H H0 H1.
all: try (pose proof H0; idtac "m1").
all: try (intros; idtac "m2").
Abort.
(* expect:
     prints m1
     prints m2
     goal H : forall x : nat, R x x, H0 : (False /\ (forall x : nat, R x x)) /\ (B \/ R b 0), H1 : (False /\ (forall x : nat, R x x)) /\ (B \/ R b 0), H2 : (False /\ (forall x : nat, R x x)) /\ (B \/ R b 0) |- (False /\ (forall x : nat, R x x)) /\ (B \/ R b 0) *)

Lemma atoms_1_835 : (exists x : nat, ((f b) = (S 1))) -> (((exists x : nat, ((f b) = (S 1))) \/ (P (f 1))) /\ (~ (Q 1))) -> ((((exists x : nat, ((f b) = (S 1))) \/ (P (f 1))) /\ (~ (Q 1))) \/ (((exists x : nat, ((f b) = (S 1))) \/ (P (f 1))) /\ (~ (Q 1)))) -> False.
intros H H0 H1.
all: try (elim H1; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : exists _ : nat, f b = 2, H0 : ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1, H1 : ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1 \/ ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1 |- ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1 -> False
     goal H : exists _ : nat, f b = 2, H0 : ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1, H1 : ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1 \/ ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1 |- ((exists _ : nat, f b = 2) \/ P (f 1)) /\ ~ Q 1 -> False *)
