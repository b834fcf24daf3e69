(* dialects: coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on the tacticals of classic Ltac. The expected results are recorded runs of Coq
   8.1pl6, 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma tacticals_1_1895 : True /\ C.
(try (split; (idtac "m1"; split))).
Abort.
(* expect:
     prints m1
     goal |- True /\ C *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal |- True /\ C *)

Lemma tacticals_1_310 : B -> True -> True.
intros H H0.
(split; (idtac "m1"; fail 1)).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_3064 : B -> B.
intros H.
(progress (exact H; (idtac "m1"; clear H))).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_3644 : ((B /\ A) /\ (C /\ C)) /\ A.
((split; idtac "m1"); (idtac || fail 1)).
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 1 *)

Lemma tacticals_1_3097 : C /\ B.
(solve [ (split; idtac "m1") | (repeat (idtac "m2"; split)) ]).
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     prints m2
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m2
     prints m2
     prints m2
     fails at level 0 *)

Lemma tacticals_1_2943 : True -> True.
intros H.
(do 2 (repeat (repeat split; (split; idtac "m1")))).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_1756 : (C /\ B) -> (C /\ B) -> (C /\ B).
intros H H0.
(repeat (split; idtac "m1")).
Abort.
(* expect:
     prints m1
     goal H : C /\ B, H0 : C /\ B |- C
     goal H : C /\ B, H0 : C /\ B |- B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : C /\ B, H0 : C /\ B |- C
     goal H : C /\ B, H0 : C /\ B |- B *)

Lemma tacticals_1_2903 : B -> B.
intros H.
((exact H; (idtac "m1"; fail 0 "no")) || (repeat idtac "m2")).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_2872 : A -> True.
intros H.
((try constructor); ((idtac "m1"; split); (idtac "m2"; fail 1))).
Abort.
(* expect:
     prints m1
     prints m2
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_2034 : (A /\ C) /\ B.
(((first [ idtac ]); (split; idtac "m1")); (split; (idtac "m2"; idtac))).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m2
     prints m2
     fails at level 0 *)

Lemma tacticals_1_1692 : (C /\ True) -> (C /\ True).
intros H.
(progress (split; (do 2 (idtac "m1"; idtac "m2")))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m1
     prints m2
     goal H : C /\ True |- C
     goal H : C /\ True |- True *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m1
     prints m2
     prints m1
     prints m2
     prints m1
     prints m2
     goal H : C /\ True |- C
     goal H : C /\ True |- True *)

Lemma tacticals_1_494 : (C /\ B) -> (C /\ B) -> (False /\ B).
intros H H0.
((repeat split; idtac "m1") || (idtac "m2"; fail 1)).
Abort.
(* expect:
     prints m1
     goal H : C /\ B, H0 : C /\ B |- False
     goal H : C /\ B, H0 : C /\ B |- B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : C /\ B, H0 : C /\ B |- False
     goal H : C /\ B, H0 : C /\ B |- B *)

Lemma tacticals_1_96 : True -> True -> True.
intros H H0.
(((split; idtac "m1"); (try idtac "m2")) || (solve [ fail | split ])).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_1519 : False -> B -> (B /\ (False \/ A)).
intros H H0.
((split; idtac "m1"); ((idtac "m2"; fail); constructor)).
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m2
     fails at level 0 *)

Lemma tacticals_1_2565 : (False /\ A) -> A -> A.
intros H H0.
try (idtac "m1"; constructor); (idtac "m2"; assumption); idtac "m3".
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     solved *)

Lemma tacticals_1_457 : (True -> True) -> ((True -> True) /\ (B -> A)).
intros H.
(first [ ((split; idtac "m1") || (repeat left)) ]).
Abort.
(* expect:
     prints m1
     goal H : True -> True |- True -> True
     goal H : True -> True |- B -> A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : True -> True |- True -> True
     goal H : True -> True |- B -> A *)

Lemma tacticals_1_682 : (True /\ B) /\ (B /\ B).
((split; (idtac "m1"; intros)) || (first [ (fail 1; (idtac "m2"; fail 2)) | split ])).
Abort.
(* expect:
     prints m1
     goal |- True /\ B
     goal |- B /\ B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal |- True /\ B
     goal |- B /\ B *)

Lemma tacticals_1_3664 : B \/ True.
(repeat ((do 1 constructor); ((try fail 1) || (solve [ (idtac "m1"; split) | left | idtac "m2" ])))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m1
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     goal |- B \/ True *)

Lemma tacticals_1_3174 : C -> A -> A -> ((A -> (C -> C)) \/ (A \/ A)).
intros H H0 H1.
(idtac "m1" || ((idtac "m2"; constructor); left)).
Abort.
(* expect:
     prints m1
     prints m2
     goal H : C, H0 : A, H1 : A |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     fails at level 0 *)

Lemma tacticals_1_2503 : (A /\ B) -> (A \/ B) -> (A /\ C) -> (A /\ C).
intros H H0 H1.
(split; (idtac "m1"; fail 2)) || (try idtac "m2").
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Lemma tacticals_1_1527 : (B /\ A) -> B -> (B /\ A).
intros H H0.
((split; [ (idtac "m1"; intros) ]) || (do 2 (split; (idtac "m2"; fail 3)))).
Abort.
(* expect:
     prints m2
     fails at level 3 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     fails at level 3 *)

Lemma tacticals_1_3354 : A -> C -> (B \/ B) -> (B \/ B) -> (((B \/ B) /\ A) /\ (A /\ A)).
intros H H0 H1 H2.
((constructor; idtac "m1"); (try fail)).
Abort.
(* expect:
     prints m1
     goal H : A, H0 : C, H1 : B \/ B, H2 : B \/ B |- (B \/ B) /\ A
     goal H : A, H0 : C, H1 : B \/ B, H2 : B \/ B |- A /\ A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : A, H0 : C, H1 : B \/ B, H2 : B \/ B |- (B \/ B) /\ A
     goal H : A, H0 : C, H1 : B \/ B, H2 : B \/ B |- A /\ A *)

Lemma tacticals_1_2094 : C -> (C \/ A) -> A -> ((B /\ A) /\ ((C \/ A) \/ C)).
intros H H0 H1.
((idtac "m1" || idtac "m2"); (do 1 (idtac "m3"; assumption))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     fails at level 0 *)

Lemma tacticals_1_2593 : A -> (True /\ A) -> ((A \/ (B /\ B)) /\ A).
intros H H0.
((do 2 (try (repeat split; idtac "m1"))); (try (idtac "m2"; constructor))).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m2
     prints m2
     goal H : A, H0 : True /\ A |- A
     goal H : A, H0 : True /\ A |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m2
     prints m2
     goal H : A, H0 : True /\ A |- A
     goal H : A, H0 : True /\ A |- A *)

Lemma tacticals_1_2052 : B -> B -> B.
intros H H0.
(((repeat fail 0 "no"); (idtac "m1" || (idtac "m2"; exact H0))); (do 3 (idtac "m3"; (idtac "m4"; fail 3)))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     prints m3
     prints m4
     prints m3
     prints m4
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     solved *)

Lemma tacticals_1_2747 : True -> True -> (B \/ True).
intros H H0.
(first [ (do 3 (idtac "m1"; clear H0)) | constructor | (idtac "m2"; (idtac "m3"; split)) ]).
Abort.
(* expect:
     prints m1
     prints m1
     goal H : True, H0 : True |- B *)

Lemma tacticals_1_721 : (True \/ C) -> B -> (B -> ((B -> (True \/ C)) /\ (True \/ C))).
intros H H0.
(try ((idtac "m1"; idtac "m2"); (idtac "m3"; idtac "m4"))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     goal H : True \/ C, H0 : B |- B -> (B -> True \/ C) /\ (True \/ C) *)

Lemma tacticals_1_2752 : (A /\ C) -> ((True /\ B) -> (B /\ A)).
intros H.
((progress (try (idtac "m1"; fail 1))) || ((split; [ split | idtac "m2" ]) || intro)).
Abort.
(* expect:
     prints m1
     goal H : A /\ C, H0 : True /\ B |- B /\ A *)

Lemma tacticals_1_43 : ((B \/ A) \/ (B \/ B)) \/ ((B \/ A) \/ (C \/ B)).
((first [ (idtac "m1"; fail 2) | (idtac "m2"; assumption) ]); (split; (idtac "m3"; split))).
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Lemma tacticals_1_629 : B -> True -> B -> B -> B.
intros H H0 H1 H2.
(first [ (repeat (((idtac "m1"; clear H0); idtac "m2") || ((idtac "m3"; fail 1); idtac "m4"))) ]).
Abort.
(* expect:
     prints m1
     prints m2
     prints m1
     prints m3
     fails at level 0 *)
(* expect coq8.1:
     prints m1
     prints m2
     prints m1
     prints m3
     goal H : B, H0 : True, H1 : B, H2 : B |- B *)

Lemma tacticals_1_3850 : ((True -> A) \/ (True /\ B)) /\ ((True \/ B) -> (A /\ A)).
first [ ((idtac "m1"; (idtac "m2"; split)); (idtac "m3"; right)) | try fail 0 "no" ].
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     goal |- ((True -> A) \/ True /\ B) /\ (True \/ B -> A /\ A) *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m3
     prints m3
     goal |- ((True -> A) \/ True /\ B) /\ (True \/ B -> A /\ A) *)

Lemma tacticals_1_1428 : A -> A -> B -> (B -> C) -> B.
intros H H0 H1 H2.
((try (solve [ (idtac "m1"; fail) | (idtac "m2"; assumption) ])); (do 1 (idtac "m3"; idtac "m4"))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     solved *)

Lemma tacticals_1_3012 : (A -> A) -> A -> C -> (A -> A).
intros H H0 H1.
(((progress (idtac "m1"; fail 1)); ((idtac "m2"; exact H1) || idtac)); (progress (solve [ split ]))).
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Lemma tacticals_1_1027 : (B /\ True) -> (B /\ True) -> C -> (((False \/ C) /\ (B /\ True)) /\ (True /\ (C \/ A))).
intros H H0 H1.
(try assumption); (constructor; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : B /\ True, H0 : B /\ True, H1 : C |- (False \/ C) /\ B /\ True
     goal H : B /\ True, H0 : B /\ True, H1 : C |- True /\ (C \/ A) *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : B /\ True, H0 : B /\ True, H1 : C |- (False \/ C) /\ B /\ True
     goal H : B /\ True, H0 : B /\ True, H1 : C |- True /\ (C \/ A) *)

Lemma tacticals_1_1229 : True -> (B \/ B) -> (A -> B).
intros H H0.
((idtac "m1" || (idtac "m2"; idtac "m3")) || (progress ((idtac "m4"; assumption) || (idtac "m5"; split)))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     prints m5
     fails at level 0 *)

Lemma tacticals_1_1028 : B -> (((True \/ B) \/ (B /\ B)) -> B).
intros H.
(((repeat fail 3); (first [ (idtac "m1"; intros) | idtac "m2" ])) || (solve [ (idtac "m3"; idtac) ])).
Abort.
(* expect: fails at level 1 *)

Lemma tacticals_1_1142 : C -> C -> (A \/ C) -> (A \/ C) -> (C /\ (A \/ C)).
intros H H0 H1 H2.
do 0 first [ (idtac "m1"; intros) ]; (split; (try (idtac "m2"; fail); idtac "m3")).
Abort.
(* expect:
     prints m2
     prints m2
     prints m3
     goal H : C, H0 : C, H1 : A \/ C, H2 : A \/ C |- C
     goal H : C, H0 : C, H1 : A \/ C, H2 : A \/ C |- A \/ C *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m3
     prints m2
     prints m3
     goal H : C, H0 : C, H1 : A \/ C, H2 : A \/ C |- C
     goal H : C, H0 : C, H1 : A \/ C, H2 : A \/ C |- A \/ C *)

Lemma tacticals_1_3822 : A -> (A /\ False) -> A -> (True \/ A) -> ((A \/ (A /\ A)) /\ ((B \/ A) /\ (A /\ True))).
intros H H0 H1 H2.
((repeat constructor); (idtac "m1"; constructor)).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 0 *)

Lemma tacticals_1_1697 : (True \/ True) -> (True \/ True) -> (A -> (True \/ True)) -> ((True \/ True) -> ((B /\ B) /\ (True /\ B))).
intros H H0 H1.
(split; [ (idtac "m1"; fail 2) ]).
Abort.
(* expect: fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 2 *)

Lemma tacticals_1_3790 : (True /\ A) -> (((True -> C) /\ (True /\ A)) -> ((True /\ A) /\ ((True /\ A) -> True))).
intros H.
((split; [  | idtac ]) || (progress (idtac "m2"; exact H))).
Abort.
(* expect:
     goal H : True /\ A, H0 : (True -> C) /\ True /\ A |- True /\ A
     goal H : True /\ A, H0 : (True -> C) /\ True /\ A |- True /\ A -> True *)

Lemma tacticals_1_2783 : B -> B -> B -> (((B /\ C) -> (A \/ B)) /\ (B /\ B)).
intros H H0 H1.
((try (idtac "m1" || assumption)); (repeat (split; [ (idtac "m2"; exact H1) | idtac "m3" |  ]))).
Abort.
(* expect:
     prints m1
     prints m2
     goal H : B, H0 : B, H1 : B |- (B /\ C -> A \/ B) /\ B /\ B *)
(* expect coq8.1 coq8.4:
     prints m1
     goal H : B, H0 : B, H1 : B |- (B /\ C -> A \/ B) /\ B /\ B *)

Lemma tacticals_1_3515 : A -> (True /\ A) -> (True /\ A).
intros H H0.
(first [ ((idtac "m1"; split); (idtac "m2"; split)) | assumption | (first [ ((idtac "m3"; fail 3); fail) | idtac "m4" ]) ]).
Abort.
(* expect:
     prints m1
     prints m2
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m2
     solved *)

Lemma tacticals_1_3718 : (True /\ A) -> A -> (True /\ A) -> (B /\ B) -> (True /\ A).
intros H H0 H1 H2.
((idtac "m1"; split); ((first [ idtac "m2" | (idtac "m3" || (idtac "m4"; fail 1)) ]); idtac "m5")).
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     prints m5
     goal H : True /\ A, H0 : A, H1 : True /\ A, H2 : B /\ B |- True
     goal H : True /\ A, H0 : A, H1 : True /\ A, H2 : B /\ B |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m5
     prints m2
     prints m5
     goal H : True /\ A, H0 : A, H1 : True /\ A, H2 : B /\ B |- True
     goal H : True /\ A, H0 : A, H1 : True /\ A, H2 : B /\ B |- A *)

Lemma tacticals_1_3361 : (B -> B) -> ((B -> B) /\ A).
intros H.
(first [ (split; (do 1 (idtac "m1"; constructor))) | (progress (split; idtac "m2")) | ((fail 1; (idtac "m3"; split)); (repeat idtac "m4")) ]).
Abort.
(* expect:
     prints m1
     prints m2
     goal H : B -> B |- B -> B
     goal H : B -> B |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m2
     goal H : B -> B |- B -> B
     goal H : B -> B |- A *)

Lemma tacticals_1_3514 : True -> ((C -> True) -> True).
intros H.
(((repeat (repeat split; (idtac "m1"; assumption))) || (split; (idtac "m2" || (idtac "m3"; fail 0 "no")))) || (try (first [ idtac "m4" | fail 0 "no" ]))).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma tacticals_1_110 : A -> C -> A -> C -> ((B /\ (C \/ C)) /\ ((B /\ A) \/ (B /\ B))).
intros H H0 H1 H2.
(split; [ fail 2 | ((try idtac "m1"); (first [ (idtac "m2"; constructor) ])) | (progress (idtac "m3"; intro)) ]).
Abort.
(* expect: fails at level 2 *)
(* expect coq8.1 coq8.4: fails at level 0 *)

Lemma tacticals_1_3307 : C -> C -> (A \/ True) -> C.
intros H H0 H1.
(((first [ (idtac "m1"; intro) ]) || ((repeat fail); idtac "m2")); (split; (first [ (try (idtac "m3"; split)) | (split; left) | (progress (idtac "m4"; right)) ]))).
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)

Lemma tacticals_1_944 : (A \/ B) -> B -> B -> B -> (B /\ B).
intros H H0 H1 H2.
((try ((try idtac "m1"); (split; idtac "m2"))); (split; [ (first [ idtac "m3" | assumption | idtac "m4" ]) | (repeat split; ((idtac "m5"; clear H0) || fail 2)) ])).
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m2
     fails at level 0 *)

Lemma tacticals_1_644 : (A -> C) -> B -> (A -> C) -> ((((A -> C) \/ (A -> C)) /\ (A -> C)) /\ A).
intros H H0 H1.
((try (repeat split; (first [ split ]))); (repeat (solve [ (repeat split; idtac "m1") | (first [ split | fail 1 | idtac "m2" ]) ]))).
Abort.
(* expect:
     prints m1
     goal H : A -> C, H0 : B, H1 : A -> C |- (((A -> C) \/ (A -> C)) /\ (A -> C)) /\ A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m1
     goal H : A -> C, H0 : B, H1 : A -> C |- (((A -> C) \/ (A -> C)) /\ (A -> C)) /\ A *)

Lemma tacticals_1_232 : (A /\ True) -> B -> (A /\ True).
intros H H0.
(((solve [ (split; idtac "m1") ]); ((try fail 3); (try split))); (first [ (repeat (progress intro)) | fail 1 | ((idtac "m2"; (idtac "m3"; fail 1)) || (first [ idtac "m4" | idtac "m5" ])) ])).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 0 *)
