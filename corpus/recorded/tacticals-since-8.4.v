(* dialects: coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on the tacticals of classic Ltac. The expected results are recorded runs of Coq
   8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma tacticals_1_2840 : (B /\ B) -> A -> A -> A.
intros H H0 H1.
(first [ intro | (idtac "m1"; [ (idtac "m2"; split) | fail 2 .. ]) ]).
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)

Lemma tacticals_1_3133 : True -> True -> B -> True.
intros H H0 H1.
((first [ (try split) | (split; [ idtac "m1" | idtac "m2" .. ]) ]); idtac "m3").
Abort.
(* expect:
     prints m3
     solved *)
(* expect coq8.4: solved *)

Lemma tacticals_1_1096 : (B /\ C) -> C -> C.
intros H H0.
(first [ (idtac "m1"; (idtac "m2"; left)) | (idtac "m3"; fail 2) | (first [ (split; [ idtac "m4" .. | idtac "m5" ]) ]) ]).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     fails at level 1 *)

Lemma tacticals_1_1663 : (C -> A) -> (C -> A) -> ((C -> A) /\ (C -> A)).
intros H H0.
(split; [ ((assumption; idtac "m1") || (idtac; (idtac "m2"; split))) .. | (repeat idtac "m3") ]).
Abort.
(* expect:
     prints m1
     prints m3
     goal H : C -> A, H0 : C -> A |- C -> A *)
(* expect coq8.4:
     prints m3
     goal H : C -> A, H0 : C -> A |- C -> A *)

Lemma tacticals_1_3959 : B /\ C.
((try ((split; idtac "m1") || ((idtac "m2"; intros) || (idtac "m3"; intros)))); (first [ (right; fail) | (split; [ (idtac "m4"; assumption) .. ]) ])).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Lemma tacticals_1_1047 : A -> B -> B -> A.
intros H H0 H1.
((((idtac "m1"; assumption); clear H1); (idtac "m2"; (idtac "m3"; assumption))); [  | ((idtac "m5"; [  | exact H .. ]); (progress (idtac "m7"; split))) ]).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     fails at level 0 *)

Lemma tacticals_1_2815 : C -> A -> A -> ((A /\ B) /\ A).
intros H H0 H1.
((try ((try idtac "m1"); (repeat idtac))) || (progress (solve [ (first [ split | idtac "m2" ]) | (first [ (idtac "m3"; split) ]) | (idtac "m4"; fail 1) ]))).
Abort.
(* expect:
     prints m1
     prints m3
     prints m4
     fails at level 0 *)

Lemma tacticals_1_1397 : (True /\ A) -> B -> (False \/ B) -> (True /\ A) -> ((((True /\ A) /\ B) -> ((True /\ A) /\ B)) /\ ((False \/ B) /\ (True /\ B))).
intros H H0 H1 H2.
(split; [ (do 1 (split; idtac "m1")) | (first [ (solve [ idtac "m2" ]) ]) .. ]).
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m1
     prints m2
     fails at level 0 *)

Lemma tacticals_1_3611 : (C \/ A) -> B -> (A -> A) -> (((B \/ A) -> (B \/ (A -> A))) /\ ((B \/ B) \/ (True /\ A))).
intros H H0 H1.
(repeat (first [ (split; [ idtac | idtac "m1" |  ]) | (repeat split; (try split)) | (first [ fail 1 | fail 2 | idtac ]) ])).
Abort.
(* expect:
     prints m1
     goal H : C \/ A, H0 : B, H1 : A -> A |- B \/ A -> B \/ (A -> A)
     goal H : C \/ A, H0 : B, H1 : A -> A |- (B \/ B) \/ True /\ A *)
(* expect coq8.4:
     goal H : C \/ A, H0 : B, H1 : A -> A |- B \/ A -> B \/ (A -> A)
     goal H : C \/ A, H0 : B, H1 : A -> A |- (B \/ B) \/ True /\ A *)

Lemma tacticals_1_1598 : (B \/ C) -> (B \/ C).
intros H.
(solve [ (try (idtac "m1"; fail 3)) | (progress (first [ (first [ intros | (idtac "m2"; split) | right ]) | fail 1 | idtac ])) | ((repeat split; (first [ idtac "m3" ])); [ (progress (try (idtac "m4"; constructor))) .. | (split; [ idtac | idtac "m5" ]) ]) ]).
Abort.
(* expect:
     prints m1
     fails at level 1 *)
