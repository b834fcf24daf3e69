(* dialects: coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on matching. The expected results are recorded runs of Coq 8.4pl2, 8.5pl3,
   8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma matching_1_3639 : (B -> A) /\ (C /\ A).
(repeat (try (let x1 := fun x2 x3 => fun x4 => idtac "m1" x2 x4 in (idtac "m2"; assumption)))).
Abort.
(* expect:
     prints m2
     goal |- (B -> A) /\ C /\ A *)

Lemma matching_1_2171 : (True /\ A) -> (True \/ A) -> (True /\ A).
intros H H0.
(repeat (lazymatch constr:(True /\ A) with | ?Y => idtac "m2"; idtac "m1" Y | ?Z /\ _ => (idtac "m3"; fail 2) | _ => fail end); (let x1 := fun x2 => x2 in constructor; (match constr:((True /\ A) /\ (True \/ A)) with | ?Z => fail 2 | ?Y => (idtac "m4" Y; fail 1) end))).
Abort.
(* expect:
     prints m2
     prints m1 (True /\ A)
     fails at level 1 *)
(* expect coq8.5:
     prints m2
     prints m1 (True /\ A)
     fails at level 0 *)

Lemma matching_1_212 : True -> True -> True.
intros H H0.
(let x1 := (lazymatch constr:(True /\ True) with | context K2 [ B ] => (match constr:(True) with | ?Z => (idtac "m1"; split) | _ => idtac "m2" end) | _ /\ True => idtac "m4"; (repeat idtac "m3") | _ => idtac "m7"; ((idtac "m5"; fail 1); (idtac "m6"; fail)) end) in (match constr:(True -> True) with | _ => idtac "m8"; (try x1) end)).
Abort.
(* expect:
     prints m4
     prints m3
     prints m8
     goal H : True, H0 : True |- True *)
(* expect coq8.4:
     prints m8
     prints m4
     prints m3
     goal H : True, H0 : True |- True *)

Lemma matching_1_1542 : B /\ ((C /\ C) -> (B /\ True)).
((first [ (let x1 := match goal with | [ |- context  [ B ] ] => match goal with | |- _ => idtac "m1"; fail | |- _ => match goal with | |- _ => idtac "m2"; fail | |- _ => match goal with | |- _ => idtac "m3"; fail | |- _ => 0 end end end end in (first [ right | constructor | (idtac "m4" x1; left) ])) | ((try idtac "m5"); (idtac "m6"; (idtac "m7"; constructor))) ]); (let x2 := (repeat split; (idtac "m8"; idtac)) in x2)).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m8
     goal |- B
     goal H : C /\ C |- B *)
(* expect coq8.4:
     prints m1
     prints m2
     prints m3
     prints m8
     prints m8
     goal |- B
     goal H : C /\ C |- B *)

Lemma matching_1_804 : True -> True -> B.
intros H H0.
(let x1 := match goal with | |- _ => idtac "m1"; fail | |- _ => match goal with | |- _ => idtac "m2"; fail | |- _ => 0 end end with x2 := match goal with | |- _ => idtac "m3"; fail | |- _ => match goal with | |- _ => idtac "m4"; fail | |- _ => fun x3 => idtac "m5" x3 end end in (match goal with | h4 : True /\ True |- _ => idtac "m7"; idtac "m6" h4 x1 | [ h5 : B, h6' : _ |- B ] => assumption | _ => (idtac "m8"; right) end)).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     prints m8
     fails at level 0 *)
(* expect coq8.4:
     prints m3
     prints m4
     prints m1
     prints m2
     prints m8
     fails at level 0 *)

Lemma matching_1_692 : (B /\ False) /\ (B \/ B).
(try (match goal with | [ |- _ ] => idtac "m3"; ((let x1 := 1 in (idtac "m1"; split)); (split; idtac "m2")) | [ h2 : (B /\ ?Z) /\ _ |- _ ] => idtac "m9" Z; ((lazymatch goal with | [ h3 : _ |- _ ] => idtac "m4" Z; fail 0 "no" | _ => idtac "m6"; (idtac "m5" Z; clear h2) end); (match constr:((((B /\ False) /\ (B \/ B)) \/ B) -> ((B /\ False) /\ (B \/ B))) with | context K4 [ _ \/ ?Y ] => idtac "m8" Z; (idtac "m7" Y h2; intros) end)) end)).
Abort.
(* expect:
     prints m3
     prints m1
     goal |- (B /\ False) /\ (B \/ B) *)
(* expect coq8.4:
     prints m3
     prints m1
     prints m2
     prints m2
     goal |- (B /\ False) /\ (B \/ B) *)

Lemma matching_1_2137 : (True /\ (True \/ C)) /\ B.
(first [ (match goal with | [ h1 : _ /\ ?Y |- ?Y ] => idtac "m2"; (match goal with | h2 : _, h3' : _ |- ?Y /\ B => (idtac "m1"; fail 1) end) | [ h4 : _, h3' : _ |- _ /\ B ] => idtac "m4"; (match goal with | h6 : context K7c [ _ \/ ?Y ] |- _ /\ B => idtac "m3" h4 | _ => left end) end) | (try (try (split; idtac "m5"))) | ((split; (let x8 := 3 in idtac "m6")); ((try idtac "m7"); (match goal with | |- _ => idtac "m9"; idtac "m8" end))) ]).
Abort.
(* expect:
     prints m5
     goal |- True /\ (True \/ C)
     goal |- B *)
(* expect coq8.4:
     prints m5
     prints m5
     goal |- True /\ (True \/ C)
     goal |- B *)

Lemma matching_1_1286 : True -> B -> A -> A.
intros H H0 H1.
(let x1 := (match goal with | h3 : ?Z |- ?Y => (split; idtac "m1") | h4 : _ |- _ => idtac "m3"; (match goal with | |- _ => idtac "m2" h4; fail | |- _ => 0 end) | h1 : _ |- _ => (match goal with | h6 : ?Y |- _ => idtac "m4" | _ => idtac "m6"; (idtac "m5"; assumption) end) end) with x2 := (match constr:(C) with | _ => (let x7 := 1 in idtac "m7" x7) end) in ((match reverse goal with | |- True => idtac "m8"; x2 end); (repeat exact H1))).
Abort.
(* expect:
     prints m3
     prints m2 H1
     prints m3
     prints m2 H0
     prints m3
     prints m2 H
     prints m4
     prints m7 1
     fails at level 0 *)
(* expect coq8.4:
     prints m7 1
     fails at level 0 *)

Lemma matching_1_486 : C /\ (A /\ B).
((let x1 := 2 in (match goal with | |- context  [ A ] => (match goal with | h2 : _, h3' : ?Z /\ (?Y /\ B) |- _ => (idtac "m1" Z h3'; fail) | |- C /\ (?X /\ B) => idtac "m3" X x1; idtac "m2" x1 X | h4 : _ |- _ => idtac "m4" h4 x1; right end) | h5 : _ |- _ => idtac "m7" h5; (let i7 := fresh in (idtac "m6"; assumption)) end)); ((let i14 := fresh "H" in (lazymatch constr:(C /\ (A /\ B)) with | _ => idtac "m9" i14 end)); ((split; idtac "m10"); (first [ split ])))).
Abort.
(* expect:
     prints m3 A 2
     prints m2 2 A
     prints m9 H
     prints m10
     fails at level 0 *)
(* expect coq8.4:
     prints m3 A 2
     prints m2 2 A
     prints m9 H
     prints m10
     prints m10
     fails at level 0 *)

Lemma matching_1_634 : (B /\ A) -> (C -> (B /\ A)).
intros H.
(let x1 := (let x2 := (match constr:(B) with | _ => idtac "m2"; (lazymatch goal with | [ h3 : context  [ ?X /\ ?Y ] |- _ ] => idtac "m1"; split end) end) in ((match goal with | [ h4 : ?Z \/ ?Z |- _ ] => x2 end); (3))) in (idtac "m3"; (match constr:((C /\ B) /\ (B /\ C)) with | (C /\ B) /\ (B /\ _) => idtac "m7"; (lazymatch reverse goal with | h5 : _, h6' : _ /\ ?X |- B /\ ?Y => idtac "m5" h5; (idtac "m4" h6'; split) | _ => idtac "m6"; x1 end) | (_ /\ B) /\ (_ /\ C) => (x1; x1) | _ => (split; assumption) end))).
Abort.
(* expect:
     prints m2
     prints m1
     prints m3
     prints m7
     prints m6
     fails at level 0 *)
(* expect coq8.4:
     prints m2
     prints m1
     fails at level 0 *)
