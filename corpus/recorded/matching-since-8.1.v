(* dialects: coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on matching. The expected results are recorded runs of Coq 8.1pl6, 8.4pl2,
   8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma matching_1_3475 : True -> True.
intros H.
(try (split; (idtac "m1"; clear H))).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma matching_1_738 : (C \/ B) -> (C \/ B).
intros H.
idtac "m1"; ((idtac "m2"; exact H); (idtac "m3"; fail)).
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

Lemma matching_1_2235 : C -> C -> (A /\ A) -> (B /\ C).
intros H H0 H1.
(repeat split; (idtac "m1"; (idtac "m2"; clear H1))).
Abort.
(* expect:
     prints m1
     prints m2
     goal H : C, H0 : C |- B
     goal H : C, H0 : C |- C *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2
     prints m1
     prints m2
     goal H : C, H0 : C |- B
     goal H : C, H0 : C |- C *)

Lemma matching_1_1078 : C /\ True.
(let i23 := fresh in (try (split; ((idtac "m15" i23; intro i23); (idtac "m16"; intro i23))))).
Abort.
(* expect:
     prints m15 H
     prints m15 H
     goal |- C /\ True *)
(* expect coq8.1 coq8.4:
     prints m15 H
     goal |- C /\ True *)

Lemma matching_1_3101 : B -> B -> B -> (((B \/ A) /\ B) \/ B).
intros H H0 H1.
(repeat (lazymatch goal with | |- ?X => fail | _ => left end)).
Abort.
(* expect: goal H : B, H0 : B, H1 : B |- (B \/ A) /\ B \/ B *)

Lemma matching_1_2553 : B -> B -> A -> A -> True.
intros H H0 H1 H2.
(match constr:(B -> (B \/ A)) with | _ => idtac "m2"; (split; idtac "m1") end).
Abort.
(* expect:
     prints m2
     prints m1
     solved *)
(* expect coq8.1 coq8.4:
     prints m2
     solved *)

Lemma matching_1_1763 : A -> A -> A -> (A \/ A) -> A.
intros H H0 H1 H2.
(match constr:(A /\ (C /\ A)) with | A /\ ?X => idtac "m1"; (try right) end).
Abort.
(* expect:
     prints m1
     goal H : A, H0 : A, H1 : A, H2 : A \/ A |- A *)

Lemma matching_1_1583 : B -> A -> (B /\ B).
intros H H0.
(match goal with | h1 : A, h2' : _ |- context K3cc [ B ] => (split; (idtac "m1" h2' h1; split)) end).
Abort.
(* expect:
     prints m1 H H0
     prints m1 H H0
     prints m1 H H0
     prints m1 H H0
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 H H0
     prints m1 H H0
     fails at level 0 *)

Lemma matching_1_3476 : (B /\ True) -> (B /\ True) -> (B /\ True) -> (B /\ True).
intros H H0 H1.
(first [ (assumption; (idtac "m1"; assumption)) | (try (idtac "m2"; right)) ]).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma matching_1_2534 : (B -> B) -> (B -> B) -> A -> A -> A.
intros H H0 H1 H2.
(match constr:(B -> B) with | context  [ B ] => idtac "m3"; (idtac "m1"; (idtac "m2"; right)) end).
Abort.
(* expect:
     prints m3
     prints m1
     prints m2
     prints m3
     prints m1
     prints m2
     fails at level 0 *)

Lemma matching_1_376 : B -> True.
(lazymatch goal with | [ |- _ ] => idtac "m2"; (repeat split; (lazymatch goal with | h1 : ?X |- _ => (idtac "m1" X; fail 1) | _ => fail end)) end).
Abort.
(* expect:
     prints m2
     solved *)

Lemma matching_1_447 : (A /\ B) -> B -> (B -> C) -> (True /\ A) -> ((B -> C) \/ True).
intros H H0 H1 H2.
(repeat split; (first [ (first [ idtac "m1" | idtac "m2" | (idtac "m3"; fail 1) ]) ])).
Abort.
(* expect:
     prints m1
     goal H : A /\ B, H0 : B, H1 : B -> C, H2 : True /\ A |- (B -> C) \/ True *)

Lemma matching_1_1361 : (C \/ B) -> C -> A -> ((A /\ A) \/ (C \/ B)).
intros H H0 H1.
(let x1 := (match goal with | h2 : _ |- _ => idtac "m2" h2; (idtac "m1"; right) end) in (idtac "m3"; idtac)).
Abort.
(* expect:
     prints m2 H1
     prints m1
     prints m3
     goal H : C \/ B, H0 : C, H1 : A |- C \/ B *)
(* expect coq8.1 coq8.4:
     prints m2 H1
     prints m1
     fails at level 0 *)

Lemma matching_1_595 : (True \/ B) -> A -> C -> C.
intros H H0 H1.
((match goal with | [ h1 : C |- True /\ B ] => (idtac "m1" h1; fail 1) | |- ?Z => idtac "m2" Z; idtac end); (assumption; idtac "m3")).
Abort.
(* expect:
     prints m2 C
     prints m3
     solved *)
(* expect coq8.1 coq8.4:
     prints m2 C
     solved *)

Lemma matching_1_3170 : (B /\ A) -> ((B /\ A) /\ C) -> A -> (True /\ B).
intros H H0 H1.
first [ ((idtac "m1"; split); (idtac "m2"; fail 1)) ]; match goal with | |- _ => idtac "m3"; (repeat clear H0) end.
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)

Lemma matching_1_467 : (B /\ B) -> (B /\ B) -> (A \/ A) -> (B /\ B).
intros H H0 H1.
(lazymatch goal with | |- _ => (match constr:(((B /\ B) /\ B) /\ (A /\ (B /\ B))) with | context  [ B ] => fail 3 end) end).
Abort.
(* expect: fails at level 2 *)
(* expect coq8.1 coq8.4: fails at level 1 *)

Lemma matching_1_1103 : B -> (((True -> C) /\ B) \/ ((A /\ True) \/ (True /\ True))).
intros H.
(match constr:(((((True -> C) /\ B) \/ ((A /\ True) \/ (True /\ True))) /\ C) \/ (B /\ A)) with | ?Y => (try clear H) end).
Abort.
(* expect: goal |- (True -> C) /\ B \/ A /\ True \/ True /\ True *)

Lemma matching_1_2398 : (C /\ A) -> (C /\ A) -> (C /\ A) -> (B /\ (C /\ A)) -> ((C /\ A) /\ C).
intros H H0 H1 H2.
(try (match reverse goal with | [ |- _ ] => idtac "m4"; (((idtac "m1"; split); idtac "m2"); (idtac "m3"; split)) end)).
Abort.
(* expect:
     prints m4
     prints m1
     prints m2
     prints m3
     goal H : C /\ A, H0 : C /\ A, H1 : C /\ A, H2 : B /\ C /\ A |- (C /\ A) /\ C *)
(* expect coq8.1 coq8.4:
     prints m4
     prints m1
     prints m2
     prints m2
     prints m3
     prints m3
     goal H : C /\ A, H0 : C /\ A, H1 : C /\ A, H2 : B /\ C /\ A |- (C /\ A) /\ C *)

Lemma matching_1_391 : A -> A -> A.
intros H H0.
(let x1 := (match goal with | |- A => idtac "m2"; idtac "m1" | h3 : _ |- _ => idtac "m3" h3; fail 2 | [ h2 : _ |- _ ] => idtac "m4" end) with x2 := (repeat idtac "m5") in (let i7 := fresh "H" in idtac "m7" i7)).
Abort.
(* expect:
     prints m2
     prints m1
     prints m7 H1
     goal H : A, H0 : A |- A *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m1
     fails at level 0 *)

Lemma matching_1_1975 : (False /\ A) -> (False /\ A).
intros H.
((repeat split; (idtac "m1"; clear H)); (match constr:((B /\ (False /\ A)) /\ (False /\ A)) with | (B /\ (False /\ ?X)) /\ (False /\ A) => exact H | (_ /\ ?Y) /\ (False /\ A) => idtac "m2" Y end)).
Abort.
(* expect:
     prints m1
     prints m2 (False /\ A)
     prints m2 (False /\ A)
     goal |- False
     goal |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m2 (False /\ A)
     prints m2 (False /\ A)
     goal |- False
     goal |- A *)

Lemma matching_1_1933 : C -> (B /\ C) -> C -> A -> (C /\ A).
intros H H0 H1 H2.
(lazymatch reverse goal with | h1 : C |- _ => (match goal with | [ |- _ ] => (lazymatch constr:(A) with | A => (match goal with | h1 : _ |- _ => (idtac "m1" h1; exact H2) end) end) end) end).
Abort.
(* expect:
     prints m1 H2
     prints m1 H1
     prints m1 H0
     prints m1 H
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 H2
     prints m1 H1
     prints m1 H0
     prints m1 H
     prints m1 H2
     prints m1 H1
     prints m1 H0
     prints m1 H
     fails at level 0 *)

Lemma matching_1_3272 : True -> A -> (B \/ B) -> (B -> A) -> B.
intros H H0 H1 H2.
(first [ idtac | (match goal with | h1 : ?X -> ?Y |- ?Z => idtac | h2 : ?Y -> ?Y |- ?Z => idtac "m2" Y h2; idtac "m1" h2 Z | [ h3 : context  [ ?X /\ _ ] |- B ] => exact h3 end) | (try left) ]).
Abort.
(* expect: goal H : True, H0 : A, H1 : B \/ B, H2 : B -> A |- B *)

Lemma matching_1_2708 : True -> True -> B -> (B /\ (True \/ B)).
intros H H0 H1.
((split; ((match constr:(True) with | ?Y => idtac "m1" Y end); (idtac "m2"; idtac "m3"))); (let i3 := fresh "H" in (let x3 := (match goal with | h5 : ?Y |- ?X /\ (_ \/ ?Z) => exact H end) in (try idtac "m11" i3)))).
Abort.
(* expect:
     prints m1 True
     prints m1 True
     prints m2
     prints m3
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 True
     prints m2
     prints m3
     prints m1 True
     prints m2
     prints m3
     fails at level 0 *)

Lemma matching_1_2462 : (B /\ B) -> (B /\ B) -> (B /\ B) -> ((B /\ B) \/ A) -> ((B -> A) /\ (True \/ True)).
intros H H0 H1 H2.
((let x1 := lazymatch goal with | |- _ => (idtac "m1"; fail 2) | _ => (idtac "m3"; fail) end in match goal with | h4 : _ |- (?Y /\ B) \/ A => fun x5 => (idtac "m4" Y; fail) end)).
Abort.
(* expect:
     prints m1
     fails at level 2 *)
(* expect coq8.1 coq8.4: fails at level 0 *)

Lemma matching_1_3361 : C -> True -> (B /\ B) -> ((B /\ B) \/ C) -> B.
intros H H0 H1 H2.
(lazymatch goal with | [ |- _ ] => (match goal with | h1 : ?Y |- _ => (idtac "m1" Y h1; split) | h1 : context  [ A ] |- ?Z => idtac "m3"; (try (idtac "m2" Z; exact h1)) end) | [ h3 : (?Y /\ B) \/ C |- _ ] => (idtac "m4" Y; fail) end).
Abort.
(* expect:
     prints m1 (B /\ B \/ C) H2
     prints m1 (B /\ B) H1
     prints m1 True H0
     prints m1 C H
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 (B /\ B \/ C) H2
     prints m1 (B /\ B) H1
     prints m1 True H0
     prints m1 C H
     prints m4 B
     fails at level 0 *)

Lemma matching_1_4006 : False -> A -> (B -> B) -> True -> (A -> B).
intros H H0 H1 H2.
(match constr:(B) with | ?Y => idtac "m7" Y; (let i7 := fresh in (match constr:(False -> B) with | ?Z -> ?Y => idtac "m4" Y; fail | False -> B => idtac "m6" i7 Y; (idtac "m5" Y i7; fail 1) end)) | B => idtac "m9"; (idtac "m8"; fail) end).
Abort.
(* expect:
     prints m7 B
     prints m4 B
     prints m6 H3 B
     prints m5 B H3
     prints m9
     prints m8
     fails at level 0 *)

Lemma matching_1_1961 : (C -> False) -> ((C -> False) /\ (((C -> False) /\ True) /\ A)).
intros H.
(repeat ((lazymatch reverse goal with | h1 : True -> ?X |- C -> ?X => (idtac "m1" X h1; clear h1) | h2 : _, h3' : _ |- (_ -> _) /\ (((?Z -> False) /\ ?Z) /\ A) => idtac "m2"; intro end); (let i5 := fresh "H" in (repeat idtac "m3" i5)))).
Abort.
(* expect: goal H : C -> False |- (C -> False) /\ ((C -> False) /\ True) /\ A *)

Lemma matching_1_1796 : A -> (A \/ A) -> (A \/ A) -> (A \/ A).
intros H H0 H1.
(let x1 := (lazymatch goal with | [ |- A \/ A ] => split end) in (let x2 := (match reverse goal with | |- ?Z \/ ?Z => (idtac "m1" Z; fail) | h2 : ?X /\ _ |- _ => x1 end) in (lazymatch constr:(B) with | ?Y => idtac "m2"; intro | B => x2 | _ => idtac "m3" end))).
Abort.
(* expect: fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 A
     fails at level 0 *)

Lemma matching_1_3596 : A -> A -> True -> B -> (C /\ A).
intros H H0 H1 H2.
(try (match goal with | [ |- context K1 [ ?X /\ ?Y ] ] => (let x2 := fun x3 x4 => (match reverse goal with | h5 : context K6c [ ?X /\ ?Y ] |- ?X /\ A => idtac "m2" h5; (idtac "m1" Y X; constructor) | h7 : _ |- _ => fail end) in (split; (idtac "m3" Y X; exact H0))) end)).
Abort.
(* expect:
     prints m3 A C
     prints m3 A C
     goal H : A, H0 : A, H1 : True, H2 : B |- C /\ A *)
(* expect coq8.1 coq8.4:
     prints m3 A C
     goal H : A, H0 : A, H1 : True, H2 : B |- C /\ A *)

Lemma matching_1_84 : (A \/ C) -> C -> ((True /\ A) /\ C).
intros H H0.
(match goal with | [ h1 : _ -> _, h2' : context  [ B ] |- _ ] => idtac "m1" h2' h1; split | h3 : _, h4' : _ |- _ => (match goal with | |- _ => (idtac "m2" h3 h4'; fail) | h5 : (?Y \/ ?X) \/ ?X |- _ => idtac "m4" Y; (try (split; idtac "m3")) | _ => (split; (split; (idtac "m5" h3; left))) end) end).
Abort.
(* expect:
     prints m2 H H0
     prints m2 H0 H
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m2 H H0
     prints m5 H
     prints m2 H0 H
     prints m5 H0
     fails at level 0 *)

Lemma matching_1_2467 : True -> B -> True -> (A \/ B) -> (True /\ B).
intros H H0 H1 H2.
(let x1 := fun x3 => (match goal with | h4 : _ |- _ => idtac "m1" h4 x3; fail 1 end) with x2 := (lazymatch goal with | [ h1 : _ |- _ ] => idtac "m3" h1; (idtac "m2" h1; right) end) in (match constr:(True) with | True => idtac "m5"; (idtac "m4"; intro) | context K6 [ B ] => idtac "m6"; clear H2 end)).
Abort.
(* expect:
     prints m3 H2
     prints m2 H2
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m5
     prints m4
     fails at level 0 *)

Lemma matching_1_1228 : (A -> True) -> (A -> True).
intros H.
(let x1 := (match goal with | h2 : _ -> ?Y |- _ => (match goal with | [ h3 : _ |- _ ] => idtac "m2" Y; idtac "m1" Y h3 | h4 : context  [ A ] |- _ => split end) end) in (match goal with | [ h5 : ?Z, h6' : _ |- _ ] => (x1; assumption) | [ |- _ ] => (x1; idtac "m3") | h7 : _ -> True, h7' : ?X |- _ => idtac "m4" h7' X; (x1; x1) end)).
Abort.
(* expect:
     prints m2 True
     prints m1 True H
     prints m3
     goal H : A -> True |- A -> True *)
(* expect coq8.1 coq8.4:
     prints m2 True
     prints m1 True H
     fails at level 0 *)

Lemma matching_1_1224 : A -> A -> (B -> C) -> (A /\ C) -> (((A -> B) /\ (A \/ A)) /\ ((A \/ A) \/ (A /\ C))).
intros H H0 H1 H2.
(lazymatch constr:(B) with | B => idtac "m4"; (let x1 := lazymatch goal with | h3 : context K4c [ ?X /\ ?Y ], h5' : _ |- _ => context K4c [ Y ] end with x2 := (lazymatch goal with | |- ?Z /\ _ => idtac "m1" Z | _ => fail 1 end) in ((idtac "m2"; fail 1); idtac "m3" x1)) end).
Abort.
(* expect:
     prints m4
     prints m1 ((A -> B) /\ (A \/ A))
     prints m2
     fails at level 1 *)
(* expect coq8.1 coq8.4:
     prints m4
     prints m2
     fails at level 1 *)

Lemma matching_1_3690 : (B /\ A) -> (B /\ A) -> C -> C -> ((C /\ False) -> (A \/ A)).
intros H H0 H1 H2.
(let i5 := fresh in (match constr:(((B /\ A) /\ (B /\ A)) -> ((B /\ A) -> B)) with | _ -> _ => (lazymatch goal with | h6 : context K7c [ B ], h8' : context  [ ?X /\ ?Y ] |- _ => idtac "m4" X h8'; exact h6 | [ h9 : A /\ ?X |- _ ] => idtac "m6"; idtac "m5" | _ => idtac "m8"; idtac "m7" i5 end) end)).
Abort.
(* expect:
     prints m4 B H0
     fails at level 0 *)

Lemma matching_1_2873 : (A \/ False) -> (True -> False).
intros H.
((match goal with | h1 : _ |- context  [ _ \/ ?Y ] => fail | |- _ => idtac "m2"; (first [ (idtac "m1"; exact H) | intro ]) end); (let x2 := (idtac "m3"; idtac "m4") with x3 := (match goal with | |- _ => idtac "m6"; idtac "m5" | h4 : ?Z -> False, h5' : _ |- _ => left | [ h6 : _ |- ?Z -> ?X ] => idtac end) in ((idtac "m7"; fail 3); x2))).
Abort.
(* expect:
     prints m2
     prints m1
     prints m6
     prints m5
     prints m7
     fails at level 3 *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m1
     prints m6
     prints m5
     fails at level 0 *)

Lemma matching_1_3921 : A -> A -> True -> (True /\ A).
intros H H0 H1.
(split; ((match constr:(A) with | _ => idtac "m4"; (match goal with | |- _ => idtac "m2"; idtac "m1" | _ => idtac "m3" end) end); ((match constr:((A /\ A) /\ (A /\ B)) with | _ /\ (?X /\ ?X) => idtac "m6" X; (idtac "m5" X; clear H0) | ?Y => idtac "m7"; fail 1 end); (first [ fail 1 | (idtac "m8"; exact H0) | (idtac "m9"; clear H1) ])))).
Abort.
(* expect:
     prints m4
     prints m2
     prints m1
     prints m4
     prints m2
     prints m1
     prints m7
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m4
     prints m2
     prints m1
     prints m7
     fails at level 0 *)

Lemma matching_1_2841 : B -> A -> B -> (B \/ A) -> ((A \/ A) /\ (B \/ A)).
intros H H0 H1 H2.
(lazymatch goal with | h1 : _ |- _ => (match reverse goal with | [ |- ?Z ] => (idtac "m1" h1; exact H0) end) | h2 : _ |- _ => idtac "m7"; (match reverse goal with | h3 : A, h1' : _ |- _ => idtac "m3" h2; idtac "m2" h3 | [ h5 : _ |- _ ] => (idtac "m4" h5 h2; fail) | _ => idtac "m6"; (idtac "m5"; clear H2) end) end).
Abort.
(* expect:
     prints m1 H2
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 H2
     prints m1 H1
     prints m1 H0
     prints m1 H
     prints m7
     prints m3 H2
     prints m2 H0
     goal H : B, H0 : A, H1 : B, H2 : B \/ A |- (A \/ A) /\ (B \/ A) *)

Lemma matching_1_2031 : A \/ True.
(lazymatch constr:((A \/ True) /\ (A \/ True)) with | ?Y => (let x1 := (match goal with | h1 : _, h3' : _ |- _ => idtac "m1" | [ h4 : ?Z \/ True |- _ ] => idtac | |- _ => idtac "m3" Y; idtac "m2" end) in (lazymatch goal with | [ h5 : _ |- _ ] => idtac "m4" Y; clear h5 | |- A \/ ?Z => x1 end)) | (_ \/ _) /\ (A \/ ?Z) => idtac "m6"; (split; (fail 2; (idtac "m5"; fail 1))) end).
Abort.
(* expect:
     prints m3 ((A \/ True) /\ (A \/ True))
     prints m2
     goal |- A \/ True *)
(* expect coq8.1 coq8.4:
     prints m3 ((A \/ True) /\ (A \/ True))
     prints m2
     prints m6
     fails at level 0 *)

Lemma matching_1_139 : A -> A -> (A \/ A) -> A -> (A \/ A).
intros H H0 H1 H2.
(let x1 := (lazymatch goal with | [ h3 : ?X \/ _ |- _ ] => (idtac "m1" X h3; clear H) | _ => (idtac "m2"; clear H1) end) with x2 := fun x4 x5 => match goal with | |- _ => fun x6 => (idtac "m3"; split) | |- _ => fun x7 => fail x7 | [ h8 : _ /\ _ |- A \/ ?X ] => fun x9 => (idtac "m4" h8; fail x9) end in (let x10 := fun x11 x12 x13 => x1 in left)).
Abort.
(* expect:
     prints m1 A H1
     goal H0 : A, H1 : A \/ A, H2 : A |- A *)
(* expect coq8.1 coq8.4: goal H : A, H0 : A, H1 : A \/ A, H2 : A |- A *)

Lemma matching_1_1358 : (A /\ B) -> C -> ((A /\ B) \/ (A /\ B)) -> (A /\ B) -> (True /\ (C -> A)).
intros H H0 H1 H2.
let x1 := (match constr:((A /\ B) \/ (A /\ B)) with | _ => match constr:(C /\ (B \/ A)) with | ?Y /\ ?Z => idtac "m2"; idtac "m1" Z | C /\ _ => idtac "m4"; (idtac "m3"; split) | C /\ (B \/ A) => idtac "m5"; left end end) in (assumption; x1; match goal with | h2 : _ /\ B |- _ => (idtac "m6" h2; split) | _ => x1 end).
Abort.
(* expect:
     prints m2
     prints m1 (B \/ A)
     fails at level 0 *)

Lemma matching_1_98 : B /\ ((A /\ B) /\ (A \/ B)).
(lazymatch goal with | |- B /\ ((A /\ _) /\ (A \/ ?Y)) => let x1 := repeat fail 1 in match constr:(C \/ A) with | C \/ A => idtac "m1"; x1 | ?Z \/ ?Z => x1 | _ => idtac "m2" Y; x1 end | _ => idtac "m7"; match goal with | h2 : ?Y /\ ((A /\ B) /\ (_ \/ ?Z)) |- _ => idtac "m5" h2 Y; match reverse goal with | [ |- ?Y /\ ?Z ] => idtac "m4" h2 Z; idtac "m3" h2 end | |- _ /\ ?X => idtac "m6" X end end).
Abort.
(* expect:
     prints m1
     prints m2 B
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m2 B
     prints m7
     prints m6 ((A /\ B) /\ (A \/ B))
     goal |- B /\ (A /\ B) /\ (A \/ B) *)

Lemma matching_1_4013 : B -> (B /\ True) -> ((B /\ True) /\ B) -> ((A /\ B) /\ B).
intros H H0 H1.
((first [ ((split; (idtac "m1"; split)); (first [ idtac "m2" | (idtac "m3"; clear H0) ])) | (match goal with | |- _ => (split; split) end) | (split; right) ]); (match goal with | h1 : _ |- ?Z => (match Z with | ?Y /\ True => idtac "m6" Y h1; (match goal with | h2 : _ |- _ => idtac "m5"; (idtac "m4"; clear h2) | [ h3 : _ |- _ ] => idtac end) end) end)).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Lemma matching_1_3957 : (A \/ B) -> (A -> B) -> (A \/ (A \/ B)) -> ((A -> B) \/ (((A \/ B) -> A) -> B)).
intros H H0 H1.
(lazymatch goal with | h1 : _ |- _ => idtac "m2" h1; (match constr:((B /\ B) \/ (A \/ C)) with | (?X /\ ?Y) \/ (_ \/ C) => (idtac "m1" X Y; intros) end) | [ h2 : ?Y, h3' : ?Z -> ?Z |- ?Y \/ (A \/ B) ] => idtac "m3" Y; (first [ assumption ]) | h4 : (?Y -> B) \/ (((_ \/ B) -> _) -> B) |- _ => idtac "m5" Y; (let x5 := fun x6 => (idtac "m4"; fail 1) in idtac) end).
Abort.
(* expect:
     prints m2 H1
     prints m1 B B
     goal H : A \/ B, H0 : A -> B, H1 : A \/ A \/ B |- (A -> B) \/ ((A \/ B -> A) -> B) *)

Lemma matching_1_3473 : A -> A -> ((B /\ A) -> ((A -> True) /\ (A /\ False))).
intros H H0.
(match constr:(A) with | ?X => try (split; (idtac "m1" X; fail 3)) end); (match constr:((((B /\ A) -> ((A -> True) /\ (A /\ False))) \/ False) \/ (C -> B)) with | (_ \/ ?Z) \/ (?Z -> B) => (match goal with | h1 : _ |- ?Z => idtac "m3"; match goal with | h2 : context K3c [ ?X /\ ?Y ], h4' : ?Z |- _ => idtac "m2" h1 end | _ => idtac "m6"; first [ (idtac "m4" Z; clear H) | intro | idtac "m5" Z ] end) end).
Abort.
(* expect:
     prints m1 A
     prints m1 A
     fails at level 1 *)
(* expect coq8.1 coq8.4:
     prints m1 A
     fails at level 1 *)

Lemma matching_1_1317 : (A /\ A) -> B.
intros H.
(match goal with | [ h1 : _ |- ?Z /\ A ] => idtac "m10"; ((match goal with | |- _ => idtac "m2" Z; (clear h1; idtac "m1" Z) end); (lazymatch goal with | |- _ => (let x2 := fun x3 x4 x5 => (idtac "m3" h1; assumption) in idtac) | h1 : ?X |- context K7cc [ True ] => idtac "m7"; (match goal with | |- _ => idtac "m5"; idtac "m4" X | [ |- _ ] => idtac "m6" X; split | [ h8 : _, h9' : _ |- _ ] => fail 1 end) | _ => idtac "m9" h1 Z; (try idtac "m8") end)) end).
Abort.
(* expect: fails at level 0 *)

Lemma matching_1_784 : (A /\ A) -> A -> (A \/ A) -> A -> (C /\ (B \/ B)).
intros H H0 H1 H2.
(split; (((match constr:(((C /\ (B \/ B)) /\ A) /\ (A \/ B)) with | ((C /\ (B \/ ?Y)) /\ _) /\ _ => idtac "m1" Y; clear H1 | context K1 [ ?X /\ ?Y ] => fail 1 | context  [ A ] => idtac "m2"; fail 3 end); (match goal with | h2 : _ |- _ => split end)); (lazymatch goal with | |- context  [ B ] => idtac "m6"; (match reverse goal with | h3 : _ |- _ => idtac "m4" h3; idtac "m3" | _ => idtac "m5"; fail 1 end) end))).
Abort.
(* expect:
     prints m1 B
     prints m1 B
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1 B
     fails at level 0 *)

Lemma matching_1_1571 : (B /\ B) -> (B /\ B) -> C -> A -> C.
intros H H0 H1 H2.
(let x1 := (lazymatch goal with | h2 : context  [ B ] |- _ => (match constr:(C) with | _ => idtac "m1" h2; fail 2 end) | h3 : C |- _ => idtac "m6" h3; (match constr:(((B /\ B) -> A) \/ (A -> A)) with | ((?Z /\ ?Y) -> A) \/ (A -> A) => idtac "m3" h3 Z; (idtac "m2" h3; left) | ?Y \/ (A -> A) => idtac "m5" Y h3; (idtac "m4" Y h3; fail) | _ => left end) end) in (repeat split; (match constr:(C) with | C => idtac "m7" | _ => idtac "m8"; x1 end))).
Abort.
(* expect:
     prints m1 H0
     fails at level 1 *)
(* expect coq8.1 coq8.4:
     prints m1 H0
     fails at level 0 *)

Lemma matching_1_2832 : A -> C -> (A \/ A) -> True -> ((A -> (A /\ B)) -> ((B /\ True) -> (A \/ A))).
intros H H0 H1 H2.
(try (let x1 := (match constr:((B /\ B) /\ (True -> A)) with | _ /\ _ => idtac "m2"; (try (idtac "m1"; fail)) | _ => (lazymatch constr:((True /\ C) \/ A) with | (_ /\ C) \/ ?Y => (idtac "m3"; split) end) end) with x2 := fun x3 => (try (x3; idtac "m4")) in (match goal with | |- _ => idtac "m6"; ((idtac "m5"; fail); x1) | |- A => (lazymatch constr:(A /\ (A \/ A)) with | _ => idtac "m8"; idtac "m7" end) | _ => (repeat (idtac "m9"; fail)) end))).
Abort.
(* expect:
     prints m2
     prints m1
     prints m6
     prints m5
     prints m9
     goal H : A, H0 : C, H1 : A \/ A, H2 : True |- (A -> A /\ B) -> B /\ True -> A \/ A *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m1
     goal H : A, H0 : C, H1 : A \/ A, H2 : True |- (A -> A /\ B) -> B /\ True -> A \/ A *)

Lemma matching_1_248 : A -> C -> C -> B -> B.
intros H H0 H1 H2.
(let x1 := lazymatch goal with | h1 : _, h3' : _ |- _ => match goal with | h4 : _, h5' : _ |- context  [ ?X /\ ?Y ] => fun x6 x7 => (match X with | _ => split end) | |- _ => (idtac "m2" h3' h1; fail 1) end | _ => (idtac "m5"; fail) end in (let x14 := ((lazymatch goal with | h1 : _, h14' : context K17cc [ A ] |- _ => idtac "m6" h14' h1 | |- B => idtac "m8"; idtac "m7" | h18 : ?Y |- _ => idtac "m10" h18 Y; (idtac "m9" Y h18; right) end); (exact H; fail 1)) in (first [ x14 | ((idtac "m11"; assumption); idtac "m12") ]))).
Abort.
(* expect:
     prints m2 H2 H1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m2 H2 H1
     prints m2 H2 H0
     prints m2 H2 H
     prints m2 H1 H2
     prints m2 H1 H0
     prints m2 H1 H
     prints m2 H0 H2
     prints m2 H0 H1
     prints m2 H0 H
     prints m2 H H2
     prints m2 H H1
     prints m2 H H0
     prints m6 H H2
     prints m11
     solved *)

Lemma matching_1_1442 : B -> B.
intros H.
(lazymatch reverse goal with | [ h1 : B |- ?X ] => (match X with | (_ \/ ?X) /\ ?X => idtac "m2" h1; (try (idtac "m1" X; exact h1)) | _ /\ _ => idtac "m6" X h1; (first [ idtac "m3" | (idtac "m4" X; intro) | idtac "m5" ]) | _ => (idtac "m7" X h1; fail) end) | h2 : _ |- B => (match goal with | h3 : _ |- _ => idtac "m11"; (match constr:(B /\ (B /\ B)) with | B /\ (?Z /\ B) => idtac "m8" Z | B /\ (B /\ ?X) => idtac "m10" h3; idtac "m9" end) | _ => (match constr:(B) with | ?Y => clear h2 | _ => idtac "m13" h2; (idtac "m12"; exact h2) end) end) end).
Abort.
(* expect:
     prints m7 B H
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m7 B H
     prints m11
     prints m8 B
     goal H : B |- B *)
