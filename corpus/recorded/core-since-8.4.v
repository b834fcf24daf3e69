(* dialects: coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts with only the constructs of the CoreLtac paper. The expected results are
   recorded runs of Coq 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma core_1_1883 : (B -> False) -> (A /\ A) -> B -> A -> (True /\ B).
intros H H0 H1 H2.
(split; (let x1 := 1 in idtac "m1")).
Abort.
(* expect:
     prints m1
     goal H : B -> False, H0 : A /\ A, H1 : B, H2 : A |- True
     goal H : B -> False, H0 : A /\ A, H1 : B, H2 : A |- B *)
(* expect coq8.4 coq8.5:
     prints m1
     prints m1
     goal H : B -> False, H0 : A /\ A, H1 : B, H2 : A |- True
     goal H : B -> False, H0 : A /\ A, H1 : B, H2 : A |- B *)

Lemma core_1_3778 : (B /\ B) -> True -> True.
intros H H0.
(let x1 := 1 in (match goal with | h2 : _ |- _ => (split; (repeat split)) end)).
Abort.
(* expect: solved *)

Lemma core_1_53 : B -> B.
intros H.
((let x1 := (let x2 := (match goal with | [ |- _ ] => idtac "m1"; assumption end) in 2) in assumption); fail).
Abort.
(* expect:
     prints m1
     solved *)
(* expect coq8.4:
     prints m1
     fails at level 0 *)

Lemma core_1_189 : True -> True -> True.
intros H H0.
(let x1 := 1 in ((repeat split; (split; idtac "m1" x1)); (repeat (let x2 := 3 in (idtac "m2" x2; exact H0))))).
Abort.
(* expect:
     prints m1 1
     solved *)
(* expect coq8.4: solved *)

Lemma core_1_3996 : A -> A -> A -> A -> (A /\ A).
intros H H0 H1 H2.
((repeat (repeat split; idtac "m1")); (let x1 := (idtac "m2"; split) in (let x2 := split in x2))).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m1
     prints m1
     prints m1
     fails at level 0 *)

Lemma core_1_3918 : (B /\ B) /\ True.
(let x1 := match goal with | h2 : _, h3' : _ /\ _ |- ?Z /\ ?X => 3 | h4 : _ |- _ => (idtac "m1" h4; fail) end in (repeat (progress (idtac "m2"; fail x1)))).
Abort.
(* expect: fails at level 0 *)

Lemma core_1_1232 : B -> B -> (A \/ B) -> B.
intros H H0 H1.
(let x1 := 2 in (match goal with | [ |- _ ] => idtac "m3" x1; (let x2 := (idtac "m1" x1; (idtac "m2" x1; fail x1)) in (x2; x2)) end)).
Abort.
(* expect:
     prints m3 2
     prints m1 2
     prints m2 2
     fails at level 1 *)

Lemma core_1_2031 : (A \/ C) -> A -> A -> A -> A.
intros H H0 H1 H2.
(let g1 := match goal with | |- _ => fun x2 => (first [ (idtac "m1" x2; split) | exact H2 | idtac "m2" x2 ]) | _ => fun x3 => split end in g1 ltac:(3)).
Abort.
(* expect:
     prints m1 3
     solved *)

Lemma core_1_844 : B -> A -> (B -> B) -> (B /\ A) -> (A /\ B).
intros H H0 H1 H2.
(first [ (let g1 := fun x2 x3 => (idtac "m1"; split) in g1 ltac:((idtac "m2"; clear H)) ltac:((idtac "m3"; intro))) | ((let x4 := 0 in idtac "m4" x4); (let x5 := 1 in split)) ]).
Abort.
(* expect:
     prints m1
     goal H : B, H0 : A, H1 : B -> B, H2 : B /\ A |- A
     goal H : B, H0 : A, H1 : B -> B, H2 : B /\ A |- B *)

Lemma core_1_3472 : B -> (C \/ False) -> ((C \/ False) /\ ((C \/ False) /\ C)).
intros H H0.
(first [ (let x1 := fun x2 x3 x4 => (x4; (idtac "m1"; clear H)) in (x1 ltac:(1) ltac:((idtac "m2"; split)) ltac:(fail))) | (let x5 := fun x6 => (idtac "m3" x6; assumption) in idtac "m4") ]).
Abort.
(* expect:
     prints m4
     goal H : B, H0 : C \/ False |- (C \/ False) /\ (C \/ False) /\ C *)

Lemma core_1_933 : True -> ((True /\ (True /\ True)) /\ ((True /\ True) -> (A /\ True))).
intros H.
(let g1 := match goal with | |- _ => idtac "m1"; fail | |- _ => fun x2 => match goal with | |- _ => idtac "m2" x2; fail | |- _ => fun x3 x4 => (idtac "m3"; split) end end in g1 ltac:(1) ltac:(fail) ltac:(1)).
Abort.
(* expect:
     prints m1
     prints m2 1
     prints m3
     goal H : True |- True /\ True /\ True
     goal H : True |- True /\ True -> A /\ True *)

Lemma core_1_1845 : (A -> B) -> A -> (B \/ A) -> A -> ((C /\ A) /\ A).
intros H H0 H1 H2.
(let x1 := (let x2 := (repeat idtac "m1") in (match goal with | [ h3 : B \/ A |- _ ] => constructor end)) in (let g3 := match goal with | [ h5 : _ |- _ ] => fun x6 x7 => (idtac "m2" x6; fail 1) end in g3 ltac:(0) ltac:(3))).
Abort.
(* expect:
     prints m2 0
     fails at level 1 *)
(* expect coq8.4: fails at level 0 *)

Lemma core_1_1329 : A -> A -> (A -> (B -> B)).
intros H H0.
(first [ idtac "m1" | (repeat split; (repeat (let g1 := fun x2 x3 x4 => x4 in g1 ltac:(0) ltac:((idtac "m2"; assumption)) ltac:((idtac "m3"; left))))) | ((let x5 := fun x6 x7 => exact H in idtac "m4"); (let g2 := fun x9 => idtac "m5" x9 in g2 ltac:(1))) ]).
Abort.
(* expect:
     prints m1
     goal H : A, H0 : A |- A -> B -> B *)

Lemma core_1_2054 : (C /\ B) -> (True /\ (C /\ B)) -> ((True /\ (C /\ B)) /\ False).
intros H H0.
(let x1 := 1 in ((first [ assumption | (split; idtac "m1") | clear H ]); (first [ (idtac "m2" x1; fail x1) | (let g2 := fun x3 x4 x5 => assumption in g2 ltac:(constructor) ltac:((idtac "m3" x1; fail)) ltac:(idtac "m4" x1)) ]))).
Abort.
(* expect:
     prints m1
     prints m2 1
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m1
     prints m2 1
     fails at level 0 *)

Lemma core_1_2286 : C -> True.
intros H.
(match goal with | |- _ => (let g1 := fun x2 x2' x4 => (repeat x2') in g1 ltac:((match goal with | |- _ => split | _ => idtac "m1"; intro end)) ltac:((match goal with | h5 : ?X |- _ => idtac "m2" X h5; intros | [ h6 : _ |- _ ] => idtac "m4" h6; (idtac "m3"; assumption) end)) ltac:(0)) end).
Abort.
(* expect: solved *)
(* expect coq8.4:
     prints m2 C H
     fails at level 0 *)

Lemma core_1_3552 : C -> B -> True -> A.
intros H H0 H1.
(let x1 := (let g2 := fun x3 x4 => (match goal with | [ h5 : _ /\ C, h6' : A |- _ ] => (first [ idtac "m1" h6' h5 | (idtac "m2" x4 h5; fail 1) ]) | [ h7 : _, h8' : _ |- _ ] => idtac "m3"; (repeat x3) end) in g2 ltac:((let g9 := fun x10 => x10 in g9 ltac:(idtac "m4"))) ltac:(3)) in fail 1).
Abort.
(* expect:
     prints m3
     prints m4
     fails at level 1 *)
(* expect coq8.4:
     prints m3
     prints m4
     fails at level 0 *)

Lemma core_1_3153 : (C /\ True) -> B -> (A /\ B) -> (C /\ True) -> ((A /\ B) /\ (C /\ C)).
intros H H0 H1 H2.
(let x1 := (let x2 := (let g3 := (let x4 := 2 in fun x5 x6 => clear H2) in g3 ltac:(1) ltac:(2)) in (match goal with | [ h7 : _, h8' : _ /\ B |- _ ] => idtac "m2"; (first [ x2 | (idtac "m1" h7; intro) ]) | _ => (idtac "m3"; idtac) end)) in split).
Abort.
(* expect:
     prints m2
     goal H : C /\ True, H0 : B, H1 : A /\ B |- A /\ B
     goal H : C /\ True, H0 : B, H1 : A /\ B |- C /\ C *)
(* expect coq8.4:
     prints m2
     fails at level 0 *)

Lemma core_1_2321 : (True \/ A) -> C -> (True \/ B) -> ((True \/ B) /\ (True \/ A)).
intros H H0 H1.
(split; (let g1 := match goal with | |- _ => idtac "m1"; fail | |- _ => fun x2 x3 x4 => exact H end in g1 ltac:(idtac "m2") ltac:(idtac "m3") ltac:(match goal with | |- _ => idtac "m4"; fail | |- _ => match goal with | |- _ => idtac "m5"; fail | |- _ => 3 end end))).
Abort.
(* expect:
     prints m1
     prints m1
     prints m4
     prints m5
     prints m4
     prints m5
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m4
     prints m5
     fails at level 0 *)

Lemma core_1_1253 : C.
(repeat (let x1 := (let g2 := fun x3 x4 => fun x5 => (match goal with | [ |- ?Y ] => idtac "m1" x5 Y; x3 | [ h6 : _ |- ?Z ] => (idtac "m2"; clear h6) | |- _ => idtac "m4" x5; idtac "m3" x5 end) in g2 ltac:(idtac "m5") ltac:(idtac "m6") ltac:(3)) in ((x1; idtac); (match goal with | [ h7 : ?X, h8' : ?X |- _ ] => x1 | _ => idtac "m7"; x1 end)))).
Abort.
(* expect:
     prints m1 3 C
     prints m5
     prints m7
     goal |- C *)
(* expect coq8.4:
     prints m1 3 C
     prints m5
     goal |- C *)

Lemma core_1_1613 : A -> A.
intros H.
(progress ((first [ (let x1 := 2 in idtac "m1") | (let g2 := fun x3 x4 x5 => x4 in g2 ltac:(idtac "m2") ltac:(idtac "m3") ltac:(assumption)) | idtac "m4" ]); (match goal with | h1 : _, h7' : ?X |- A => idtac "m6" X h1; (repeat split; idtac "m5") | _ => idtac "m9"; (first [ (idtac "m7"; clear H) | (idtac "m8"; left) | assumption ]) end))).
Abort.
(* expect:
     prints m1
     prints m9
     prints m7
     goal |- A *)

Lemma core_1_3036 : (B \/ C) -> (B \/ C).
intros H.
(progress (let g1 := fun x2 x3 x4 => (x3; (x3; (idtac "m1" x2; fail 1))) in g1 ltac:(match goal with | |- _ => idtac "m2"; fail | |- _ => 3 end) ltac:((let x5 := match goal with | |- _ => idtac "m3"; fail | |- _ => fun x6 x7 x8 => idtac "m4" end in idtac "m5")) ltac:((let x9 := fun x10 => (idtac "m6" x10; fail 1) in idtac "m7")))).
Abort.
(* expect:
     prints m2
     prints m3
     prints m5
     prints m5
     prints m1 3
     fails at level 1 *)
(* expect coq8.4:
     prints m3
     prints m2
     prints m5
     prints m5
     prints m1 3
     fails at level 1 *)

Lemma core_1_1719 : B -> B.
intros H.
(let g1 := (let x2 := (let x3 := (match goal with | h4 : ?Y |- _ -> A => idtac "m2"; (idtac "m1"; split) | _ => idtac "m4"; idtac "m3" end) in (match goal with | h5 : _ |- ?X => idtac "m5" h5; x3 end)) in fun x6 x7 x8 => (x2; (match goal with | h7 : _, h10' : _ |- B => idtac "m6" h10'; constructor end))) in g1 ltac:((idtac "m7"; split)) ltac:(3) ltac:(1)).
Abort.
(* expect:
     prints m4
     prints m3
     prints m5 H
     fails at level 0 *)
(* expect coq8.4:
     prints m4
     prints m3
     fails at level 0 *)

Lemma core_1_991 : (C \/ A) /\ (A /\ C).
((let x1 := (match goal with | |- _ => (idtac "m1"; idtac "m2") | h2 : (_ \/ ?Y) /\ _ |- _ => idtac "m3"; (let g3 := fun x4 x5 x6 => x4 in g3 ltac:(assumption) ltac:(fail) ltac:(0)) | h7 : (_ \/ ?Y) /\ (A /\ ?X) |- ?Z /\ A => (first [ idtac "m4" Z | (idtac "m5" X; intros) | (idtac "m6" Y; fail 3) ]) end) in (first [ (idtac "m7"; fail 1) | idtac "m8" ])); idtac "m9").
Abort.
(* expect:
     prints m1
     prints m2
     prints m7
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     prints m2
     fails at level 0 *)

Lemma core_1_362 : A.
(let g1 := fun x2 x3 x3'' => (idtac "m1" x2 x3; (idtac "m2" x3; right)) in g1 ltac:(match goal with | |- _ => idtac "m3"; fail | |- _ => match goal with | |- _ => idtac "m4"; fail 1 | |- _ => 2 end end) ltac:(match goal with | |- _ => idtac "m5"; fail | |- _ => match goal with | |- _ => idtac "m6"; fail | |- _ => match goal with | |- _ => idtac "m7"; fail | |- _ => 2 end end end) ltac:(right)).
Abort.
(* expect:
     prints m3
     prints m4
     fails at level 0 *)
(* expect coq8.4:
     prints m5
     prints m6
     prints m7
     prints m3
     prints m4
     fails at level 0 *)

Lemma core_1_3339 : B -> True.
intros H.
(progress ((let x1 := (match goal with | |- _ => idtac "m1" | _ => idtac "m2" end) in (let g1 := match goal with | |- _ => idtac "m3"; fail | |- _ => fun x3 => match goal with | |- _ => idtac "m4" x3; fail | |- _ => fun x4 => idtac end end in g1 ltac:(2) ltac:(match goal with | |- _ => idtac "m5"; fail | |- _ => 2 end))); (let x5 := fun x2 x7 => (x2; fail 2) in (match goal with | h3 : ?Y |- _ => idtac "m6" h3 | h9 : _, h10' : _ |- True => fail 3 end)))).
Abort.
(* expect:
     prints m1
     prints m3
     prints m5
     prints m4 2
     prints m6 H
     fails at level 0 *)
(* expect coq8.4:
     prints m1
     fails at level 0 *)

Lemma core_1_1189 : (A /\ A) -> ((A /\ A) \/ (A /\ A)).
intros H.
(first [ (let x1 := (match goal with | h2 : _, h3' : (?Y /\ A) \/ (A /\ A) |- _ => idtac "m1" Y; fail | |- _ => idtac "m2" end) in (progress (idtac "m3"; assumption))) | (let x4 := (let x5 := match goal with | |- ?Z /\ _ => 1 | h6 : ?Y, h1' : ?Y |- (_ /\ ?Y) \/ (_ /\ ?X) => 2 end in fun x6 => (let x9 := fun x10 => fail x5 in (idtac "m4" x6; fail))) in (repeat split; (repeat split; intro))) | (first [ (first [ idtac "m5" | (idtac "m6"; clear H) | idtac "m7" ]) ]) ]).
Abort.
(* expect:
     prints m2
     prints m3
     prints m5
     goal H : A /\ A |- A /\ A \/ A /\ A *)
(* expect coq8.4:
     prints m2
     prints m5
     goal H : A /\ A |- A /\ A \/ A /\ A *)

Lemma core_1_3166 : A -> A -> A -> B.
intros H H0 H1.
(let x1 := fun x2 => fun x3 x1 => (match goal with | [ h5 : _, h6' : _ |- _ ] => idtac "m3"; (let x7 := match goal with | |- _ => idtac "m1" x1; fail | |- _ => fun x8 x4 => (idtac "m2" x1; fail 1) end in (fail x2; x3)) end) in (first [ (x1 ltac:(match goal with | |- _ => idtac "m4"; fail | |- _ => 2 end) ltac:((idtac "m5"; fail 1)) ltac:(match goal with | |- _ => idtac "m6"; fail | |- _ => match goal with | |- _ => idtac "m7"; fail | |- _ => 3 end end)) | (first [ idtac "m8" | left | clear H0 ]) ])).
Abort.
(* expect:
     prints m4
     prints m6
     prints m7
     prints m3
     prints m1 3
     fails at level 0 *)
(* expect coq8.4:
     prints m6
     prints m7
     prints m4
     prints m3
     prints m1 3
     fails at level 0 *)
