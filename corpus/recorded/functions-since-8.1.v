(* dialects: coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on functions and local definitions. The expected results are recorded runs of
   Coq 8.1pl6, 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma functions_1_3260 : (B \/ B) -> (True /\ (B \/ B)).
intros H.
(try (split; idtac "m1")).
Abort.
(* expect:
     prints m1
     goal H : B \/ B |- True
     goal H : B \/ B |- B \/ B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : B \/ B |- True
     goal H : B \/ B |- B \/ B *)

Lemma functions_1_2856 : (B /\ A) /\ (A /\ False).
let x1 := split in x1; repeat split; idtac "m1".
Abort.
(* expect:
     prints m1
     goal |- B
     goal |- A
     goal |- A
     goal |- False *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m1
     prints m1
     goal |- B
     goal |- A
     goal |- A
     goal |- False *)

Lemma functions_1_761 : A -> A.
intros H.
(let rec r1 t := first [ idtac "m1"; progress split; r1 t | (try idtac) ] in r1 ltac:(idtac "m2")).
Abort.
(* expect:
     prints m1
     goal H : A |- A *)

Lemma functions_1_2547 : (False -> True) -> (C /\ C) -> (C /\ C).
intros H H0.
(repeat split; (let x1 := constr:(B /\ A) in (idtac "m1" x1; split))).
Abort.
(* expect:
     prints m1 (B /\ A)
     fails at level 0 *)

Lemma functions_1_1896 : A -> A -> B -> A -> (A /\ True).
intros H H0 H1 H2.
(let x1 := (match goal with | h2 : _ |- _ => idtac "m1" h2 end) in x1; x1).
Abort.
(* expect:
     prints m1 H2
     goal H : A, H0 : A, H1 : B, H2 : A |- A /\ True *)
(* expect coq8.1 coq8.4:
     prints m1 H2
     fails at level 0 *)

Lemma functions_1_881 : A -> (A /\ A) -> A -> (A /\ (A /\ A)).
intros H H0 H1.
(repeat split; (let x1 := (idtac "m1"; exact H0) with x2 := idtac "m2" in x2)).
Abort.
(* expect:
     prints m2
     goal H : A, H0 : A /\ A, H1 : A |- A
     goal H : A, H0 : A /\ A, H1 : A |- A
     goal H : A, H0 : A /\ A, H1 : A |- A *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m2
     prints m2
     goal H : A, H0 : A /\ A, H1 : A |- A
     goal H : A, H0 : A /\ A, H1 : A |- A
     goal H : A, H0 : A /\ A, H1 : A |- A *)

Ltac functions_1_3828_t := (idtac "m1"; fail).
Lemma functions_1_3828 : (True /\ C) -> B -> B -> (A -> True) -> (((True /\ C) /\ A) /\ B).
intros H H0 H1 H2.
idtac "m2".
Abort.
(* expect:
     prints m2
     goal H : True /\ C, H0 : B, H1 : B, H2 : A -> True |- ((True /\ C) /\ A) /\ B *)

Ltac functions_1_4052_t := (split; idtac "m1"); (assumption; split).
Lemma functions_1_4052 : A -> (A /\ B).
intros H.
functions_1_4052_t; (functions_1_4052_t; idtac "m2").
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Lemma functions_1_748 : (B /\ B) -> (C \/ (B /\ B)) -> True.
intros H H0.
(((match goal with | h1 : _ /\ B |- _ => idtac end); (split; idtac)); (fail; ((idtac "m1"; fail 2); fail 1))).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma functions_1_575 : A -> (A /\ B) -> (A /\ B) -> (A /\ (A /\ B)).
intros H H0 H1.
((let x1 := (let g2 := fun x3 => x3 in g2 ltac:(idtac)) in (split; idtac "m1")); (first [ split ])).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Ltac functions_1_2116_t x1 x2 := (first [ x2 ]).
Lemma functions_1_2116 : A -> A -> A -> A -> (((A /\ A) -> (True -> A)) -> (A /\ (A -> A))).
intros H H0 H1 H2.
(functions_1_2116_t (A)).
Abort.
(* expect: fails at level 0 *)

Lemma functions_1_566 : B -> B.
intros H.
(let rec r1 t := first [ idtac "m1"; progress right; r1 t | (t; (try (t; t))) ] in r1 ltac:((match goal with | |- _ => idtac "m3"; (try idtac "m2") end))).
Abort.
(* expect:
     prints m3
     prints m2
     prints m1
     goal H : B |- B *)
(* expect coq8.1 coq8.4:
     prints m3
     prints m2
     fails at level 0 *)

Ltac functions_1_1031_t x1 x2 := ((split; (idtac "m1"; fail 1)); (try (idtac "m2"; fail))).
Lemma functions_1_1031 : (B /\ False) -> (True -> True) -> (B /\ False).
intros H H0.
(split; idtac "m3").
Abort.
(* expect:
     prints m3
     goal H : B /\ False, H0 : True -> True |- B
     goal H : B /\ False, H0 : True -> True |- False *)
(* expect coq8.1 coq8.4:
     prints m3
     prints m3
     goal H : B /\ False, H0 : True -> True |- B
     goal H : B /\ False, H0 : True -> True |- False *)

Lemma functions_1_2339 : B -> (B /\ B) -> (C \/ A) -> A -> A.
intros H H0 H1 H2.
(first [ (let x1 := ((idtac "m1"; fail 1); (idtac "m2"; fail 3)) in (let x2 := assumption in (idtac "m3"; fail 1))) ]).
Abort.
(* expect:
     prints m3
     fails at level 0 *)

Ltac functions_1_3954_t x1 := (x1; (try (idtac "m1"; split))).
Lemma functions_1_3954 : A -> (((C /\ A) /\ (A /\ A)) /\ A).
intros H.
(split; (functions_1_3954_t ltac:(((idtac "m2"; clear H); idtac "m3")))).
Abort.
(* expect:
     prints m2
     prints m3
     prints m1
     prints m1
     goal |- C /\ A
     goal |- A /\ A
     goal |- A *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m3
     prints m1
     prints m2
     prints m3
     prints m1
     goal |- C /\ A
     goal |- A /\ A
     goal |- A *)

Lemma functions_1_2861 : B -> ((True /\ B) /\ B).
intros H.
(match goal with | h1 : _ |- _ => (let rec r2 t := first [ idtac "m1"; progress split; r2 t | (split; (let x3 := t in idtac "m2")) ] in r2 ltac:(idtac "m3" h1)) end).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m2
     prints m1
     prints m2
     goal H : B |- True /\ B
     goal H : B |- B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m2
     prints m2
     prints m1
     prints m2
     prints m2
     goal H : B |- True /\ B
     goal H : B |- B *)

Ltac functions_1_695_t x1 x2 := ((x2; (idtac "m1" x1; constructor)); (match goal with | h3 : _ |- True => idtac "m2"; x2 end)).
Lemma functions_1_695 : True -> (B /\ True) -> (True \/ True) -> B -> True.
intros H H0 H1 H2.
(first [ (split; (idtac "m3"; split)) ]).
Abort.
(* expect:
     prints m3
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma functions_1_3197 : ((True \/ A) \/ (A /\ False)) /\ ((A \/ A) /\ (True /\ A)).
((split; (let g1 := fun x2 x3 x4 => (idtac "m1"; right) in g1 ltac:(assumption) ltac:(idtac "m2") ltac:(split))); (try (let x5 := fun x3 x7 => (idtac "m3"; assumption) in idtac "m4"))).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Lemma functions_1_3391 : A -> (A /\ ((False /\ A) \/ (C -> B))).
intros H.
((match goal with | |- ?Y /\ ((False /\ ?X) \/ (C -> ?Z)) => idtac "m2" Y Z; idtac "m1" Z Y | |- _ => (idtac "m3"; left) end); (let x1 := (idtac "m4"; split) with x2 := constr:(C) in idtac "m5")).
Abort.
(* expect:
     prints m2 A B
     prints m1 B A
     prints m5
     goal H : A |- A /\ (False /\ A \/ (C -> B)) *)

Lemma functions_1_498 : A -> (A /\ True) -> (A /\ True).
intros H H0.
(let x1 := (let x3 := constr:(A) with x4 := constr:(True) in (idtac "m1"; assumption)) with x2 := (let x5 := (idtac "m2"; fail 1) in fun x6 x7 => fun x8 => (idtac "m3" x6; fail 2)) in (x1; (idtac "m4"; constructor))).
Abort.
(* expect:
     prints m1
     prints m4
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     solved *)

Lemma functions_1_3802 : B -> (A -> B) -> (False /\ A) -> B -> ((False /\ A) \/ C).
intros H H0 H1 H2.
(let x1 := fun x2 => (let g3 := match goal with | |- _ => idtac "m1"; fail | |- _ => match goal with | |- _ => idtac "m2"; fail | |- _ => fun x4 => x4 end end in g3 x2) in (try (x1 ltac:(exact H1)))).
Abort.
(* expect:
     prints m1
     prints m2
     goal H : B, H0 : A -> B, H1 : False /\ A, H2 : B |- False /\ A \/ C *)

Lemma functions_1_3939 : A -> A -> A -> A.
intros H H0 H1.
(let x1 := constr:(B) with x2 := (match reverse goal with | [ h3 : _ |- _ ] => (first [ (idtac "m1" h3; split) | (try assumption) ]) | h4 : ?Y |- _ => (let x5 := (first [ assumption ]) in (let x6 := fail with x7 := x5 in idtac "m2" Y)) end) in (x2; (split; (first [ intro | fail ])))).
Abort.
(* expect:
     prints m1 H
     solved *)
(* expect coq8.1 coq8.4:
     prints m1 H
     fails at level 0 *)

Lemma functions_1_160 : A -> (B /\ A) -> B -> (True /\ A) -> (((B /\ A) \/ A) /\ ((True \/ A) /\ C)).
intros H H0 H1 H2.
first [ let x1 := idtac "m1" in split; (constructor; idtac "m2") | (let x2 := fun x3 x4 => (let g5 := fun x6 => fun x7 x5 => fail x4 in g5 ltac:(idtac "m3") (B /\ A) (B /\ A)) in (let x9 := (idtac "m4"; fail) in (idtac "m5"; fail 1))) ].
Abort.
(* expect:
     prints m2
     goal H : A, H0 : B /\ A, H1 : B, H2 : True /\ A |- B /\ A
     goal H : A, H0 : B /\ A, H1 : B, H2 : True /\ A |- True \/ A
     goal H : A, H0 : B /\ A, H1 : B, H2 : True /\ A |- C *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m2
     prints m2
     goal H : A, H0 : B /\ A, H1 : B, H2 : True /\ A |- B /\ A
     goal H : A, H0 : B /\ A, H1 : B, H2 : True /\ A |- True \/ A
     goal H : A, H0 : B /\ A, H1 : B, H2 : True /\ A |- C *)

Lemma functions_1_3096 : B -> (B -> B) -> (A -> B) -> B -> (((B -> B) /\ C) /\ ((B /\ B) /\ (A \/ B))).
intros H H0 H1 H2.
(let g1 := fun x2 x3 x4 => (x4; (x2; x2)) in g1 ltac:((match goal with | h5 : context K6c [ B ] |- _ => idtac "m2"; idtac "m1" | h7 : _ |- _ => idtac "m3" | _ => (idtac "m4"; fail) end)) ltac:((let x8 := constructor in x8)) ltac:(idtac "m5")).
Abort.
(* expect:
     prints m2
     prints m1
     prints m5
     goal H : B, H0 : B -> B, H1 : A -> B, H2 : B |- ((B -> B) /\ C) /\ (B /\ B) /\ (A \/ B) *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m1
     fails at level 0 *)

Lemma functions_1_364 : True -> B -> (B -> B) -> (B -> B) -> True.
intros H H0 H1 H2.
let g1 := fun x2 => match goal with | |- _ => idtac "m1"; fail | |- _ => fun x3 => (lazymatch goal with | [ h4 : _ |- _ ] => (lazymatch goal with | [ h5 : _, h6' : ?Z -> ?X |- _ ] => idtac "m2" end) end) end in g1 ltac:(g1 ltac:(idtac) ltac:(idtac "m3")) ltac:((let x4 := fun x8 x9 => g1 ltac:((idtac "m4"; constructor)) in first [ fail 2 ])).
Abort.
(* expect:
     prints m1
     prints m2
     prints m1
     prints m2
     goal H : True, H0 : B, H1 : B -> B, H2 : B -> B |- True *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m2
     goal H : True, H0 : B, H1 : B -> B, H2 : B -> B |- True *)

Lemma functions_1_340 : (B \/ True) -> (B /\ (B \/ True)) -> A -> C -> ((B /\ (B \/ True)) /\ (B /\ (B \/ True))).
intros H H0 H1 H2.
(let g1 := fun x2 => (x2; (match goal with | |- _ => idtac "m2"; (idtac "m1"; left) | |- ?Z => (idtac "m3"; idtac "m4" Z) | h3 : _ |- _ => idtac "m6" h3; (let x4 := x2 in (idtac "m5" h3; fail 2)) end)) in g1 ltac:(((g1 ltac:((idtac "m7"; split))); (let x3 := idtac "m8" in (idtac "m9"; fail 2))))).
Abort.
(* expect:
     prints m7
     prints m2
     prints m1
     prints m3
     prints m4 (B /\ (B \/ True))
     prints m2
     prints m1
     prints m3
     prints m4 (B /\ (B \/ True))
     prints m9
     fails at level 2 *)

Ltac functions_1_3258_t x1 := (first [ assumption ]).
Lemma functions_1_3258 : True -> (True /\ C) -> True -> (True /\ C).
intros H H0 H1.
(let x2 := constr:(True /\ C) with x3 := lazymatch goal with | |- _ => (idtac "m2"; fail) | h13 : context  [ B ] |- _ => match goal with | [ h14 : True |- _ ] => (idtac "m4" h14 h13; fail) | h17 : True /\ C |- _ => match goal with | |- ?X /\ ?Z => Z | h7 : _ |- ?Y /\ ?Z => Z end end end in constructor).
Abort.
(* expect:
     prints m2
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     goal H : True, H0 : True /\ C, H1 : True |- True
     goal H : True, H0 : True /\ C, H1 : True |- C *)

Lemma functions_1_745 : A -> B -> (A \/ C) -> ((B \/ A) /\ B).
intros H H0 H1.
((first [ (first [ (split; (idtac "m1"; fail)) | (idtac "m2"; split) ]) | (first [ (idtac "m3"; assumption) | idtac "m4" ]) ]); (let g1 := match goal with | |- _ => idtac "m5"; fail | |- _ => fun x2 => (let rec r3 t := first [ idtac "m6"; progress right; r3 t | (idtac "m7"; fail) ] in r3 ltac:((idtac "m8"; left))) end in g1 ltac:((split; (idtac "m9"; clear H1))))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m5
     prints m5
     prints m6
     prints m6
     prints m7
     prints m7
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m5
     prints m6
     prints m6
     prints m7
     prints m7
     fails at level 0 *)

Ltac functions_1_3826_t x1 := (try idtac "m1"); (match goal with | h2 : A /\ (_ /\ ((?Y \/ ?Y) /\ (False /\ ?X))) |- ((?Y /\ _) /\ (_ -> A)) /\ ((?Y \/ _) /\ ?Y) => idtac "m2" X Y; x1 | h3 : _, h4' : _ |- _ => constructor end).
Lemma functions_1_3826 : ((A /\ B) /\ (A -> A)) /\ ((True \/ True) /\ (False /\ A)).
(split; let x4 := match goal with | |- _ => idtac "m3"; fail | |- _ => match goal with | |- _ => idtac "m4"; fail | |- _ => match goal with | |- _ => idtac "m5"; fail | |- _ => fun x6 x7 x8 => x8 end end end in fail 2).
Abort.
(* expect:
     prints m3
     prints m4
     prints m5
     prints m3
     prints m4
     prints m5
     fails at level 2 *)
(* expect coq8.1 coq8.4:
     prints m3
     prints m4
     prints m5
     fails at level 2 *)
