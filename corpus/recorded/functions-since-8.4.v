(* dialects: coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on functions and local definitions. The expected results are recorded runs of
   Coq 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma functions_1_1024 : (C /\ B) -> A -> B -> B -> (C /\ B).
intros H H0 H1 H2.
(let x1 := (let x3 := constr:(A) in 1) in (split; (idtac "m1"; clear H1))).
Abort.
(* expect:
     prints m1
     goal H : C /\ B, H0 : A, H2 : B |- C
     goal H : C /\ B, H0 : A, H2 : B |- B *)
(* expect coq8.4:
     prints m1
     prints m1
     goal H : C /\ B, H0 : A, H2 : B |- C
     goal H : C /\ B, H0 : A, H2 : B |- B *)

Lemma functions_1_3583 : B /\ A.
(repeat split; (let g1 := fun x2 => (try idtac "m1") in g1 ltac:(match goal with | |- _ => idtac "m2"; fail | |- _ => 3 end))).
Abort.
(* expect:
     prints m2
     prints m2
     prints m1
     prints m1
     goal |- B
     goal |- A *)
(* expect coq8.4:
     prints m2
     prints m1
     prints m2
     prints m1
     goal |- B
     goal |- A *)

Lemma functions_1_1002 : (A -> A) -> A -> (A -> A).
intros H H0.
(let g1 := fun x2 x3 x3'' => (let x5 := (idtac "m1" x3'' x3; fail x3) in x5) in g1 ltac:(1) ltac:(2) ltac:(1)).
Abort.
(* expect:
     prints m1 1 2
     fails at level 2 *)

Ltac functions_1_1478_t x1 x1' x3 := (let g1 := match goal with | |- _ => idtac "m1" x3; fail | |- _ => fun x5 x6 x7 => x5 end in g1 x1' ltac:(x1) ltac:(1)).
Lemma functions_1_1478 : (C \/ C) /\ (B /\ B).
idtac "m2".
Abort.
(* expect:
     prints m2
     goal |- (C \/ C) /\ B /\ B *)

Lemma functions_1_2406 : B.
(let rec r1 t := first [ idtac "m1"; progress left; r1 t | (let g2 := fun x3 x4 => (let x5 := fun x6 x7 x8 => t in fail x4) in g2 ltac:(2) ltac:(2)) ] in r1 ltac:((right; (idtac "m2"; fail 2)))).
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Ltac functions_1_2952_t x1 := (let x2 := (try fail x1) in (idtac "m1"; (idtac "m2" x1; split))).
Lemma functions_1_2952 : (C -> B) -> (C -> B) -> (C -> B) -> (A \/ (C -> B)) -> ((C \/ (C -> B)) \/ (C -> B)).
intros H H0 H1 H2.
(functions_1_2952_t ltac:(0)).
Abort.
(* expect:
     prints m1
     prints m2 0
     fails at level 0 *)

Lemma functions_1_2155 : B -> (B /\ B) -> (B /\ B) -> C -> (C -> True).
intros H H0 H1 H2.
(let x1 := (match goal with | [ h2 : _ |- _ ] => idtac "m1" h2 | h3 : B |- _ => (idtac "m2"; exact H2) end) in (let g4 := fun x5 => fun x6 => split in g4 ltac:(1) x1)).
Abort.
(* expect:
     prints m1 H2
     solved *)
(* expect coq8.4:
     prints m1 H2
     fails at level 0 *)

Lemma functions_1_1296 : A -> (B -> A).
intros H.
(let g1 := fun x2 => (let x3 := (match reverse goal with | h4 : ?Y, h5' : ?Y |- A => idtac "m1"; exact h5' | [ h6 : context  [ A ] |- _ ] => idtac "m3" x2 h6; (idtac "m2" h6 x2; clear H) end) in (x3; (idtac "m4" x2; right))) in g1 ltac:(2)).
Abort.
(* expect:
     prints m3 2 H
     prints m2 H 2
     prints m4 2
     fails at level 0 *)
(* expect coq8.4:
     prints m3 2 H
     prints m2 H 2
     fails at level 0 *)

Lemma functions_1_2911 : False -> ((False /\ False) -> A).
intros H.
(let x1 := (let g2 := fun x3 x4 => (split; ((idtac "m1" x4; exact H); fail x4)) in g2 ltac:((let rec r5 := left in idtac "m2")) ltac:(0)) in (split; (first [ (let rec r6 t := first [ idtac "m3"; progress right; r6 t | t ] in r6 ltac:(x1)) ]))).
Abort.
(* expect: fails at level 0 *)

Lemma functions_1_2312 : A -> (A \/ B).
intros H.
(let g1 := (let x2 := (try (let rec r3 := clear H in idtac "m1")) in lazymatch goal with | [ h4 : _ /\ (A \/ B) |- _ ] => fun x5 x6 => (idtac "m2"; x2) | |- _ => match goal with | h7 : _, h8' : _ \/ B |- _ => fun x9 x10 => x2 end | _ => fun x11 x12 => (x2; x2) end) in g1 ltac:(2) (C)).
Abort.
(* expect: fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m1
     goal H : A |- A \/ B *)

Ltac functions_1_1359_t x1 x2 := (let x1 := fun x4 => x4 in right); let g5 := fun x6 => x1 in g5 ltac:(3).
Lemma functions_1_1359 : B -> B -> B -> B -> B.
intros H H0 H1 H2.
(functions_1_1359_t ltac:(functions_1_1359_t ltac:(assumption) ltac:(idtac "m1")) ltac:((lazymatch goal with | [ |- _ ] => assumption | |- _ => idtac "m3"; idtac "m2" end))).
Abort.
(* expect: solved *)
(* expect coq8.4: fails at level 0 *)

Ltac functions_1_154_t x1 x2 x3 := first [ x2 ].
Lemma functions_1_154 : ((A \/ B) /\ (B /\ False)) /\ ((True /\ C) \/ (A /\ A)).
functions_1_154_t ((A /\ True) \/ (((A \/ B) /\ (B /\ False)) /\ ((True /\ C) \/ (A /\ A)))) ltac:((split; idtac "m1")) ltac:(match goal with | h4 : _ /\ ((_ /\ ?X) \/ (A /\ A)) |- ?X => 3 | [ |- _ ] => 3 | _ => 0 end).
Abort.
(* expect:
     prints m1
     goal |- (A \/ B) /\ B /\ False
     goal |- True /\ C \/ A /\ A *)
(* expect coq8.4:
     prints m1
     prints m1
     goal |- (A \/ B) /\ B /\ False
     goal |- True /\ C \/ A /\ A *)

Ltac functions_1_1433_t x1 x2 := ((first [ idtac "m1" x1 ]); (let g3 := fun x4 x5 => x5 in g3 ltac:(x2) ltac:(x2))).
Lemma functions_1_1433 : (C /\ B) -> (C /\ B) -> True -> (A \/ B) -> (True /\ (B \/ A)).
intros H H0 H1 H2.
(functions_1_1433_t ltac:(2) ltac:((match goal with | [ h6 : _ /\ _ |- ?X ] => idtac "m3" h6; (idtac "m2" X; exact H1) end))).
Abort.
(* expect:
     prints m3 H0
     prints m2 (True /\ (B \/ A))
     prints m3 H
     prints m2 (True /\ (B \/ A))
     fails at level 0 *)

Lemma functions_1_1783 : (C \/ True) -> (C \/ True) -> B -> B -> ((C /\ A) -> B).
intros H H0 H1 H2.
(let g1 := fun x2 x3 x1 => (let rec r5 := (first [ x2 | x3 | idtac "m1" ]) in ((idtac "m2"; fail); (idtac "m3"; intro))) in g1 ltac:((match goal with | [ |- _ ] => idtac "m5"; (idtac "m4"; intro) end)) ltac:((try idtac "m6")) ltac:((try (idtac "m7"; constructor)))).
Abort.
(* expect:
     prints m5
     prints m4
     prints m2
     fails at level 0 *)
(* expect coq8.4:
     prints m5
     prints m4
     fails at level 0 *)

Lemma functions_1_2199 : (False /\ C) -> True -> B -> (True /\ C) -> ((B \/ B) /\ (A /\ C)).
intros H H0 H1 H2.
(let x1 := 3 in (let g2 := fun x3 x4 => (let g5 := match goal with | |- _ => fun x6 => (idtac "m1" x6; fail 1) end in g5 ltac:(1)) in g2 ltac:((lazymatch reverse goal with | h7 : _ |- _ => idtac "m2" end)) ltac:(match goal with | [ h8 : _ |- _ ] => 2 | _ => (idtac "m3"; fail 2) end))).
Abort.
(* expect:
     prints m2
     prints m1 1
     fails at level 1 *)
(* expect coq8.4:
     prints m1 1
     fails at level 1 *)

Lemma functions_1_4031 : B -> ((True \/ B) -> (C /\ True)).
intros H.
(let g1 := fun x2 x3 => (x3; (let x2 := lazymatch goal with | |- _ => (idtac "m1"; fail 1) | _ => 2 end in (first [ fail ]))) in g1 ltac:((g1 ltac:((idtac "m2"; intro)) ltac:(idtac "m3"))) ltac:((let x5 := match goal with | h7 : _ |- _ => 2 end with x6 := 0 in (g1 ltac:((idtac "m4" x6 x5; intro)) ltac:((idtac "m5"; clear H)))))).
Abort.
(* expect:
     prints m5
     prints m1
     fails at level 1 *)
(* expect coq8.4:
     prints m5
     fails at level 0 *)

Lemma functions_1_296 : (B /\ A) -> True -> True.
intros H H0.
match goal with | |- _ => idtac "m4"; (lazymatch reverse goal with | h1 : ?X |- _ => idtac "m2" X h1; idtac "m1" X | |- _ => let x2 := constr:(B /\ A) in idtac "m3" end) | [ h3 : _ |- _ ] => idtac "m7"; (let g4 := fun x5 x6 => match reverse goal with | |- _ => fun x7 => x5 end in g4 ltac:((idtac "m5" h3; fail 3)) ltac:((idtac "m6"; fail)) ltac:(0)) end.
Abort.
(* expect:
     prints m4
     prints m2 (B /\ A) H
     prints m1 (B /\ A)
     goal H : B /\ A, H0 : True |- True *)

Lemma functions_1_573 : True -> (C /\ A) -> True.
intros H H0.
(let x1 := lazymatch reverse goal with | [ |- ?X ] => (idtac "m1"; fail 2) | _ => lazymatch reverse goal with | [ h6 : B |- context  [ B ] ] => (idtac "m2"; fail 1) | h8 : True, h9' : _ |- True => fun x10 => x10 | h7 : _ |- True => (idtac "m4" h7; fail 3) end end with x2 := match reverse goal with | [ |- _ ] => (let x13 := 3 in constr:(A)) end in (first [ fail 3 ])).
Abort.
(* expect:
     prints m1
     fails at level 2 *)
(* expect coq8.4: fails at level 2 *)

Ltac functions_1_3566_t x1 x2 x3 := (let g4 := fun x5 => split in g4 ltac:(fail 1)).
Lemma functions_1_3566 : A -> B -> B.
intros H H0.
(let g4 := lazymatch goal with | h7 : A |- _ => match goal with | [ h8 : _ |- ?Y ] => (idtac "m3" h8 Y; fail 2) | [ h10 : B |- _ ] => fun x11 => (let x12 := match goal with | |- _ => idtac "m4" h10; fail 1 | |- _ => functions_1_3566_t (B) x11 end in (idtac "m5" h7 x11; fail x11)) end end in g4 ltac:(1)).
Abort.
(* expect:
     prints m3 H0 B
     fails at level 1 *)
(* expect coq8.4:
     prints m3 H0 B
     fails at level 0 *)

Ltac functions_1_3495_t := (split; (let x1 := fun x2 x3 x4 => x4 in fail 2)).
Lemma functions_1_3495 : B -> B -> (True /\ A) -> (True /\ A) -> (A /\ B).
intros H H0 H1 H2.
(split; (let g5 := fun x6 x7 x8 => (let g9 := fun x10 => (let g11 := fun x12 x13 => split in g11 x7 (C -> A) ltac:(1)) in g9 functions_1_3495_t) in g5 ltac:((match goal with | |- _ => left | h14 : _ |- _ => idtac "m1" h14 | [ h15 : _ |- _ ] => idtac "m2" h15 end)) (B) ltac:(3))).
Abort.
(* expect:
     prints m1 H2
     prints m1 H2
     fails at level 0 *)
(* expect coq8.4:
     prints m1 H2
     fails at level 0 *)

Lemma functions_1_28 : C -> (((B \/ B) -> (A \/ B)) -> C).
intros H.
(let x1 := constr:(C \/ (B /\ True)) in (let x2 := (let x4 := fun x6 x7 => (let rec r8 := idtac "m1" x6 x7 in r8) with x5 := 2 in (let x8 := 2 in (idtac "m2"; intro))) with x3 := (lazymatch goal with | h10 : context K11c [ A ] |- C => idtac "m4" h10 x1; (try (idtac "m3" x1; fail 1)) | [ h12 : _ |- _ ] => idtac "m5"; (let x13 := intros in x13) end) in (let x14 := (x2; x2) in idtac "m6" x1))).
Abort.
(* expect:
     prints m5
     prints m6 (C \/ B /\ True)
     goal H : C, H0 : B \/ B -> A \/ B |- C *)
(* expect coq8.4:
     prints m6 (C \/ B /\ True)
     goal H : C |- (B \/ B -> A \/ B) -> C *)

Lemma functions_1_1959 : (B /\ C) -> ((B /\ C) \/ (B /\ C)) -> (C \/ ((A /\ B) /\ (A /\ B))).
intros H H0.
(let x1 := 3 with x2 := lazymatch goal with | h3 : _ |- _ => match goal with | h2 : _, h5' : _ |- _ => (idtac "m1"; fail 1) end | h7 : _ |- ?Y /\ (_ \/ _) => (idtac "m2" Y; fail 1) | h9 : ?Z, h10' : A |- context  [ _ \/ ?Y ] => (idtac "m4"; fail) end in (match goal with | h3 : _, h8' : ?Z \/ ?X |- C \/ ((A /\ B) /\ _) => idtac "m5" h3 x1; (split; fail x1) end)).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Ltac functions_1_2579_t x1 := (let rec r2 := try x1 in idtac "m1").
Lemma functions_1_2579 : B -> B -> B -> ((True /\ True) \/ B).
intros H H0 H1.
first [ let x3 := (let x5 := match goal with | |- _ => idtac "m2"; fail | |- _ => match goal with | |- _ => idtac "m3"; fail | |- _ => fun x6 => idtac "m4" end end in idtac "m5") with x4 := match goal with | |- _ => idtac "m6"; fail | |- _ => match goal with | |- _ => idtac "m7"; fail 1 | |- _ => 2 end end in (idtac "m8" x4; fail) ].
Abort.
(* expect:
     prints m2
     prints m3
     prints m6
     prints m7
     fails at level 0 *)
(* expect coq8.4:
     prints m6
     prints m7
     fails at level 0 *)

Ltac functions_1_850_t x1 x1' x3 := (let x2 := (let g5 := fun x6 x7 x8 => (idtac "m1"; constructor) in g5 ltac:(x1') x3 ltac:((idtac "m2" x1; assumption))) in (x2; (idtac "m3" x1; fail 2))).
Lemma functions_1_850 : C -> C -> (C -> C) -> (((C -> C) -> True) -> (C /\ C)).
intros H H0 H1.
(let x9 := ((first [ idtac "m4" ]); (match goal with | h10 : B -> _, h11' : _ |- context K12cc [ ?X /\ ?Y ] => (idtac "m5"; split) end)) in (first [ (functions_1_850_t ltac:(1) ltac:(idtac "m6") x9) | right ])).
Abort.
(* expect:
     prints m1
     prints m3 1
     fails at level 1 *)
(* expect coq8.5:
     prints m1
     prints m3 1
     fails at level 0 *)

Lemma functions_1_2555 : (A /\ A) -> (A /\ A) -> B -> B -> B.
intros H H0 H1 H2.
(let g1 := fun x2 => match reverse goal with | [ h3 : _ |- _ ] => lazymatch goal with | [ |- context K4 [ A ] ] => fun x5 x6 => x6 | h7 : _, h8' : _ |- _ => fun x9 x10 => x10 | |- _ => fun x11 x12 => fail x11 end | _ => (idtac "m3"; fail 1) end in g1 (True /\ B) ltac:(lazymatch goal with | |- _ => (idtac "m4"; fail) | h15 : context K16c [ ?X /\ _ ] |- _ => 2 end) ltac:((first [ fail | idtac | (idtac "m5"; fail) ]))).
Abort.
(* expect:
     prints m4
     fails at level 0 *)
(* expect coq8.4: goal H : A /\ A, H0 : A /\ A, H1 : B, H2 : B |- B *)

Lemma functions_1_1448 : (A -> B) -> (C /\ (A -> B)) -> B -> (A \/ (A -> B)) -> (C /\ (A -> B)).
intros H H0 H1 H2.
(let g1 := fun x1 => (let g3 := (let x4 := (match goal with | h6 : _, h7' : ?Z |- _ => (idtac "m1"; exact h7') end) with x2 := fun x8 x9 => fun x10 => (let g11 := fun x12 => x9 in g11 ltac:(x9)) in lazymatch reverse goal with | [ |- _ ] => (idtac "m2"; fail x1) | h13 : _ |- ?Z /\ (?X -> _) => x2 ltac:(0) x4 end) in g3 ltac:((g3 ltac:((idtac "m3"; fail 1))))) in g1 ltac:(3) ltac:(1)).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     solved *)
(* expect coq8.4:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     fails at level 0 *)

Lemma functions_1_3328 : (B -> B) -> (C /\ B).
intros H.
(let g1 := match goal with | h2 : _ |- _ => fun x3 => fun x4 => (let rec r4 := (let x6 := 1 with x7 := idtac "m1" in clear h2) in (let g8 := fun x9 x10 => (idtac "m2" h2 x9; split) in g8 ltac:(3) ltac:(idtac "m3" h2 x4))) end in g1 ltac:((match goal with | h11 : (?Z /\ B) /\ ?Z, h12' : ?X |- _ => idtac "m5" X Z; idtac "m4" | _ => (let rec r13 t := first [ idtac "m6"; progress right; r13 t | idtac "m7" ] in r13 ltac:(clear H)) end)) ltac:(3)).
Abort.
(* expect:
     prints m6
     prints m7
     prints m2 H 3
     goal H : B -> B |- C
     goal H : B -> B |- B *)
(* expect coq8.4:
     prints m6
     prints m7
     fails at level 0 *)

Lemma functions_1_2790 : B -> B.
intros H.
(let rec r1 t := first [ idtac "m1"; progress left; r1 t | (let x2 := (let x3 := fun x4 => (let rec r5 t := first [ idtac "m2"; progress left; r5 t | idtac ] in r5 ltac:(x4)) in 3) in (let g2 := fun x7 x3 x9 => (let x10 := 3 in idtac "m3") in g2 ltac:(fail) ltac:(t) t)) ] in r1 ltac:((let x11 := lazymatch goal with | [ |- _ ] => (idtac "m4"; fail 0 "no") | _ => (idtac "m5"; fail 1) end with x12 := fun x12 => (first [ assumption | fail 1 ]) in (idtac "m6"; (idtac "m7"; fail))))).
Abort.
(* expect:
     prints m4
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m3
     goal H : B |- B *)

Ltac functions_1_2313_t := (match goal with | |- True /\ _ => idtac "m2"; (let x1 := (idtac "m1"; split) in x1) | [ h2 : _, h3' : ?Z /\ ?Y |- _ ] => (let x4 := fun x6 x1 => (idtac "m3" h2 h3'; fail x1) with x1 := idtac "m4" Y in x1) | h8 : _ |- _ => (let x9 := 3 in (idtac "m5" h8; fail 2)) end).
Lemma functions_1_2313 : (True /\ A) -> (True /\ A).
intros H.
(let g10 := fun x1 => fun x12 => (first [ fail | idtac "m6" | (let x13 := functions_1_2313_t in idtac "m7") ]) in g10 functions_1_2313_t ltac:(((idtac "m8"; exact H); functions_1_2313_t))).
Abort.
(* expect:
     prints m2
     prints m1
     prints m6
     prints m6
     goal H : True /\ A |- True
     goal H : True /\ A |- A *)
(* expect coq8.4:
     prints m2
     prints m1
     fails at level 0 *)

Ltac functions_1_1469_t x1 x2 x3 := (match goal with | [ h4 : _, h5' : _ |- _ ] => idtac "m3" h4; (match goal with | h6 : True |- _ => idtac "m2" h5' h6; (idtac "m1"; left) end) | _ => (x1; x3) end).
Lemma functions_1_1469 : (B -> C) -> True -> (A /\ A) -> (True \/ C) -> (True \/ A).
intros H H0 H1 H2.
(let x1 := (let x8 := 0 in (split; (split; idtac "m4" x8))) in (first [ (let x9 := fun x7 x11 x12 => (x7; idtac "m5") in (let x13 := constr:(B) in x1)) | ((functions_1_1469_t ltac:(x1) ltac:(x1) ltac:(split)); (x1; clear H1)) | (x1; (x1; x1)) ])).
Abort.
(* expect:
     prints m3 H1
     prints m2 H2 H0
     prints m1
     prints m4 0
     solved *)
(* expect coq8.4:
     prints m3 H1
     prints m2 H2 H0
     prints m1
     solved *)

Lemma functions_1_1619 : B -> (A /\ B) -> B -> (True /\ C) -> B.
intros H H0 H1 H2.
(let g1 := fun x2 x3 x4 => (let g5 := fun x6 x7 => (try (let x8 := x7 in idtac "m1" x3 x6)) in g5 ltac:(1) x4) in g1 ltac:((lazymatch goal with | h9 : _ |- _ => (let x10 := 1 with x11 := fun x12 x7 => exact h9 in fail 2) | h14 : context  [ _ \/ ?Y ] |- B => (match goal with | h15 : _ |- ?Z => idtac "m3" h14; idtac "m2" h15 Z | h16 : _ |- B => idtac "m5" h16; (idtac "m4" Y; fail 2) end) end)) (B -> (B /\ (A /\ B))) ltac:((let x17 := (let x18 := fun x19 => x19 in (idtac "m6"; left)) in (right; x17)))).
Abort.
(* expect: fails at level 2 *)
(* expect coq8.4:
     prints m1 (B -> B /\ A /\ B) 1
     goal H : B, H0 : A /\ B, H1 : B, H2 : True /\ C |- B *)
