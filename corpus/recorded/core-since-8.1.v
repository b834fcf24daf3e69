(* dialects: coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Generated scripts with only the constructs of the CoreLtac paper. The expected results are
   recorded runs of Coq 8.1pl6, 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma core_1_3058 : B -> B -> (A /\ (B \/ A)).
intros H H0.
(split; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : B, H0 : B |- A
     goal H : B, H0 : B |- B \/ A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : B, H0 : B |- A
     goal H : B, H0 : B |- B \/ A *)

Lemma core_1_2366 : (B /\ A) -> (True \/ C) -> ((True \/ C) /\ A).
intros H H0.
(repeat split; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : B /\ A, H0 : True \/ C |- True \/ C
     goal H : B /\ A, H0 : True \/ C |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : B /\ A, H0 : True \/ C |- True \/ C
     goal H : B /\ A, H0 : True \/ C |- A *)

Lemma core_1_50 : B -> B -> (((A \/ True) -> B) /\ B).
intros H H0.
(repeat (first [ (split; idtac "m1") ])).
Abort.
(* expect:
     prints m1
     goal H : B, H0 : B |- A \/ True -> B
     goal H : B, H0 : B |- B *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : B, H0 : B |- A \/ True -> B
     goal H : B, H0 : B |- B *)

Lemma core_1_919 : (B -> A) -> (A -> True).
((split; (idtac "m1"; split)); ((idtac "m2"; fail 2); idtac "m3")).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma core_1_1249 : (True /\ A) -> (True /\ (True /\ A)) -> ((True /\ A) /\ (A \/ A)).
intros H H0.
(split; idtac "m1").
Abort.
(* expect:
     prints m1
     goal H : True /\ A, H0 : True /\ True /\ A |- True /\ A
     goal H : True /\ A, H0 : True /\ True /\ A |- A \/ A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : True /\ A, H0 : True /\ True /\ A |- True /\ A
     goal H : True /\ A, H0 : True /\ True /\ A |- A \/ A *)

Lemma core_1_1767 : B -> B.
intros H.
(first [ ((idtac "m1"; assumption); (idtac "m2"; exact H)) | (idtac "m3"; fail 2) ]).
Abort.
(* expect:
     prints m1
     prints m2
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     solved *)

Lemma core_1_705 : ((False /\ A) \/ (A /\ B)) /\ ((B \/ False) /\ A).
((repeat split; idtac "m1"); (first [ idtac | idtac "m2" ])).
Abort.
(* expect:
     prints m1
     goal |- False /\ A \/ A /\ B
     goal |- B \/ False
     goal |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     prints m1
     goal |- False /\ A \/ A /\ B
     goal |- B \/ False
     goal |- A *)

Lemma core_1_558 : (A \/ B) -> A -> A.
intros H H0.
((progress (idtac "m1"; fail 1)); (let x1 := clear H in (idtac "m2"; exact H))).
Abort.
(* expect:
     prints m1
     fails at level 1 *)

Lemma core_1_3108 : A -> A -> (A /\ A).
intros H H0.
(match goal with | |- _ => (first [ (split; idtac "m1") | right | idtac "m2" ]) end).
Abort.
(* expect:
     prints m1
     goal H : A, H0 : A |- A
     goal H : A, H0 : A |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : A, H0 : A |- A
     goal H : A, H0 : A |- A *)

Lemma core_1_1222 : B -> B -> ((B \/ A) \/ B).
intros H H0.
(let x1 := fun x2 => (first [ idtac "m1" | (idtac "m2"; exact H0) ]) in left).
Abort.
(* expect: goal H : B, H0 : B |- B \/ A *)

Lemma core_1_2908 : B -> B -> B -> (B /\ A) -> (B /\ A).
intros H H0 H1 H2.
(match goal with | [ h1 : _ |- _ ] => idtac "m2"; idtac "m1" h1 end).
Abort.
(* expect:
     prints m2
     prints m1 H2
     goal H : B, H0 : B, H1 : B, H2 : B /\ A |- B /\ A *)

Lemma core_1_2245 : (C -> (A \/ A)) -> ((C \/ A) /\ (True \/ A)).
(first [ (let x1 := (idtac "m1"; right) in (split; x1)) | (idtac "m2"; fail 1) ]).
Abort.
(* expect:
     prints m1
     goal H : C -> A \/ A |- A
     goal H : C -> A \/ A |- A *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     goal H : C -> A \/ A |- A
     goal H : C -> A \/ A |- A *)

Lemma core_1_237 : (A -> A) -> ((((A -> A) \/ True) /\ (B /\ (A -> A))) /\ B).
intros H.
(first [ (repeat (first [ clear H | (idtac "m1"; left) ])) ]).
Abort.
(* expect:
     prints m1
     goal |- (((A -> A) \/ True) /\ B /\ (A -> A)) /\ B *)

Lemma core_1_2164 : (True \/ A) -> C -> True -> A -> ((A -> False) -> (A /\ B)).
intros H H0 H1 H2.
(let x1 := (first [ (idtac "m1"; fail) ]) in (split; idtac "m2")).
Abort.
(* expect:
     prints m2
     goal H : True \/ A, H0 : C, H1 : True, H2 : A, H3 : A -> False |- A
     goal H : True \/ A, H0 : C, H1 : True, H2 : A, H3 : A -> False |- B *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m2
     goal H : True \/ A, H0 : C, H1 : True, H2 : A, H3 : A -> False |- A
     goal H : True \/ A, H0 : C, H1 : True, H2 : A, H3 : A -> False |- B *)

Lemma core_1_3600 : C -> (C /\ True) -> A -> (B /\ A) -> (B /\ A).
intros H H0 H1 H2.
((split; idtac "m1"); (let g1 := fun x2 => constructor in g1 ltac:(idtac "m2"))).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m1
     fails at level 0 *)

Lemma core_1_578 : ((B /\ B) -> (A \/ True)) -> ((B \/ True) /\ B).
(match goal with | |- _ => idtac "m2"; (let x1 := (let x2 := fun x3 x4 x5 => x4 in idtac) in (split; idtac "m1")) end).
Abort.
(* expect:
     prints m2
     prints m1
     goal H : B /\ B -> A \/ True |- B \/ True
     goal H : B /\ B -> A \/ True |- B *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m1
     prints m1
     goal H : B /\ B -> A \/ True |- B \/ True
     goal H : B /\ B -> A \/ True |- B *)

Lemma core_1_247 : B /\ ((True /\ C) /\ (B -> B)).
(let x1 := (repeat split; (match goal with | |- _ => idtac "m1"; fail | |- _ => fun x2 => idtac "m2" end)) in (first [ (x1; idtac "m3") ])).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 0 *)

Lemma core_1_2811 : False -> (B /\ False) -> A -> True -> ((False -> B) -> (A -> True)).
intros H H0 H1 H2.
(progress ((let x1 := (split; (idtac "m1"; fail 2)) in (let x2 := x1 in x1)); idtac "m2")).
Abort.
(* expect:
     prints m1
     prints m2
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma core_1_572 : A -> B -> B -> B -> (A \/ B).
intros H H0 H1 H2.
((let g1 := fun x2 => constructor in g1 ltac:((idtac "m1"; fail 1))); (match goal with | h3 : _ |- ?Z => (idtac "m2" Z; fail) end)).
Abort.
(* expect:
     prints m2 A
     prints m2 A
     prints m2 A
     prints m2 A
     prints m2 B
     prints m2 B
     prints m2 B
     prints m2 B
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m2 A
     prints m2 A
     prints m2 A
     prints m2 A
     fails at level 0 *)

Lemma core_1_671 : (B /\ True) /\ (A \/ A).
((let x1 := (let g2 := fun x3 x2 x5 => idtac "m1" in g2 ltac:(constructor) ltac:(idtac "m2") ltac:(idtac "m3")) in (idtac "m4"; split)); (split; (idtac "m5"; split))).
Abort.
(* expect:
     prints m4
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m4
     prints m5
     fails at level 0 *)

Lemma core_1_4084 : True -> A -> True -> A.
intros H H0 H1.
((let g1 := fun x2 x3 x4 => exact H0 in g1 ltac:((idtac "m1"; fail)) ltac:(fail) ltac:((idtac "m2"; clear H0))); (let g5 := fun x6 => x6 in g5 ltac:(idtac "m3"))).
Abort.
(* expect:
     prints m3
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma core_1_1588 : A /\ False.
((first [ (match goal with | h1 : ?Z |- _ => fail | [ h2 : _ |- _ ] => idtac "m2" h2; (idtac "m1"; left) | _ => idtac "m4"; idtac "m3" end) ]); (first [ (split; idtac "m5") | (idtac "m6"; assumption) ])).
Abort.
(* expect:
     prints m4
     prints m3
     prints m5
     goal |- A
     goal |- False *)
(* expect coq8.1 coq8.4:
     prints m4
     prints m3
     prints m5
     prints m5
     goal |- A
     goal |- False *)

Lemma core_1_1781 : True -> (C \/ B) -> A -> B -> (A \/ True).
intros H H0 H1 H2.
((let x1 := (match goal with | h2 : C \/ ?Z |- ?X => idtac "m2"; (idtac "m1" h2; clear H2) end) in (repeat fail)); (let x3 := fun x1 x5 => fun x6 => x6 in (first [ (idtac "m3"; fail 1) ]))).
Abort.
(* expect:
     prints m2
     prints m1 H0
     prints m3
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m1 H0
     fails at level 0 *)

Lemma core_1_1191 : A -> ((A /\ A) /\ A).
intros H.
(progress (split; (let x1 := (repeat split; idtac "m1") in (let x2 := match goal with | |- _ => idtac "m2"; fail | |- _ => match goal with | |- _ => idtac "m3"; fail | |- _ => fun x3 x4 => (idtac "m4" x4; assumption) end end in x1)))).
Abort.
(* expect:
     prints m2
     prints m3
     prints m2
     prints m3
     prints m1
     prints m1
     goal H : A |- A
     goal H : A |- A
     goal H : A |- A *)
(* expect coq8.1 coq8.4:
     prints m2
     prints m3
     prints m1
     prints m1
     prints m2
     prints m3
     prints m1
     goal H : A |- A
     goal H : A |- A
     goal H : A |- A *)

Lemma core_1_2636 : (True /\ A) -> B -> (A \/ B) -> B -> C.
intros H H0 H1 H2.
(let x1 := (let x2 := (match goal with | |- _ => idtac "m1" | _ => split end) in (match goal with | h1 : B |- _ => idtac "m3" h1; (idtac "m2"; fail) | [ |- _ ] => idtac "m5"; idtac "m4" end)) in (first [ x1 ])).
Abort.
(* expect:
     prints m1
     prints m3 H2
     prints m2
     prints m3 H0
     prints m2
     prints m5
     prints m4
     goal H : True /\ A, H0 : B, H1 : A \/ B, H2 : B |- C *)
(* expect coq8.1 coq8.4:
     prints m1
     fails at level 0 *)

Lemma core_1_3615 : (A -> A) -> B -> C -> A -> C.
intros H H0 H1 H2.
((let g1 := match goal with | [ h2 : ?X /\ _ |- _ ] => fun x2 => idtac "m1" X | _ => fun x4 => idtac "m2" end in g1 ltac:((idtac "m3"; split))); ((let x5 := fun x1 => fun x7 => idtac "m4" in exact H1); (split; idtac "m5"))).
Abort.
(* expect:
     prints m2
     prints m5
     solved *)
(* expect coq8.1 coq8.4:
     prints m2
     solved *)

Lemma core_1_2442 : A -> True -> B -> B -> ((A /\ A) /\ A).
intros H H0 H1 H2.
(let x1 := (match goal with | h2 : _ |- (A /\ _) /\ A => idtac "m1" h2; (let g3 := fun x4 x5 => (first [ idtac ]) in g3 ltac:(exact H0) ltac:(intro)) end) in (repeat ((idtac "m2"; idtac "m3"); (first [ fail 1 | fail ])))).
Abort.
(* expect:
     prints m1 H2
     prints m2
     prints m3
     goal H : A, H0 : True, H1 : B, H2 : B |- (A /\ A) /\ A *)
(* expect coq8.1 coq8.4:
     prints m1 H2
     fails at level 0 *)

Lemma core_1_2463 : True -> True -> (True /\ False) -> (A /\ True) -> True.
intros H H0 H1 H2.
(let x1 := match goal with | |- _ => idtac "m1"; fail | |- _ => fun x2 x2' x4 => (let x5 := (idtac "m2"; fail) in x2) end in (match goal with | [ h6 : ?Z /\ ?X |- _ ] => idtac "m5" Z X; ((idtac "m3" h6; exact H); (idtac "m4"; fail 2)) | _ => idtac "m7"; (progress idtac "m6") end)).
Abort.
(* expect:
     prints m1
     prints m5 A True
     prints m3 H2
     prints m4
     solved *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m5 A True
     prints m3 H2
     solved *)

Lemma core_1_1669 : B -> (A -> A) -> (((A -> A) \/ B) /\ (C -> B)).
intros H H0.
(first [ (first [ ((match goal with | |- _ => (idtac "m1"; fail 2) | _ => idtac "m3"; idtac "m2" end); (split; constructor)) | (split; (match goal with | [ |- B ] => idtac "m5"; idtac "m4" | [ h1 : ((_ -> _) \/ B) /\ _ |- _ ] => (idtac "m6" h1; fail) | |- _ /\ _ => idtac "m8"; idtac "m7" end)) ]) | (repeat split; (idtac "m9"; right)) ]).
Abort.
(* expect:
     prints m1
     prints m9
     fails at level 0 *)
(* expect coq8.1 coq8.4:
     prints m1
     prints m9
     prints m9
     fails at level 0 *)

Lemma core_1_1254 : C -> C -> True -> (True -> C) -> (B \/ A).
intros H H0 H1 H2.
(match goal with | h1 : _, h2' : _ |- _ => idtac "m1"; (progress (fun x1 => split)) | _ => (let g4 := match goal with | h5 : ?Z |- True => (idtac "m2"; fail) | h8 : _, h9' : C /\ C |- ?Y \/ _ => (idtac "m4" h9' h8; fail 1) | h12 : C, h8' : _ |- _ => fun x14 x15 => (idtac "m5"; split) end in g4 ltac:((idtac "m6"; fail 1)) ltac:(idtac "m7")) end).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m5
     fails at level 0 *)

Lemma core_1_2702 : A -> A -> (True /\ B) -> True -> True.
intros H H0 H1 H2.
(first [ ((repeat split; (let x1 := (idtac "m1"; fail 3) in idtac "m2")); (first [ fail 3 ])) | (match goal with | h2 : _ |- _ => (let x3 := split in idtac "m3") | h4 : _ |- _ => idtac "m9"; (match goal with | [ |- _ ] => idtac "m5" h4; idtac "m4" | h5 : A |- ?X => idtac "m7" X h5; idtac "m6" X h4 | _ => idtac "m8" h4 end) | h6 : True |- True => (idtac "m10"; (idtac "m11" h6; right)) end) ]).
Abort.
(* expect:
     prints m2
     solved *)
(* expect coq8.1 coq8.4: solved *)

Lemma core_1_3350 : A -> (B /\ A) -> (B /\ A).
intros H H0.
((let x1 := (match goal with | h2 : ?Z |- _ => (first [ (idtac "m1" Z h2; exact h2) | idtac "m2" h2 | idtac "m3" h2 ]) | |- _ => idtac "m4"; (repeat split; right) end) in (repeat split; (x1; idtac "m5"))); (let g3 := fun x4 x5 x6 => (repeat (first [ idtac "m6" ])) in g3 ltac:((g3 ltac:(fail) ltac:((idtac "m7"; assumption)) ltac:(idtac "m8"))) ltac:(((idtac "m9"; exact H0); fail 3)) ltac:((first [ (idtac "m10"; fail) | (idtac "m11"; fail) | idtac "m12" ])))).
Abort.
(* expect:
     prints m1 (B /\ A) H0
     solved *)
(* expect coq8.1 coq8.4:
     prints m1 (B /\ A) H0
     fails at level 0 *)

Lemma core_1_496 : (B /\ C) -> (A /\ B) -> (A /\ B) -> False -> ((B /\ C) \/ (B /\ C)).
intros H H0 H1 H2.
(match goal with | |- (?X /\ ?Z) \/ _ => right | [ h1 : (?Z /\ C) \/ _ |- _ ] => (match goal with | |- ?Z -> B => (let x2 := idtac "m1" in x2) | h3 : _, h4' : _ |- _ => (let x5 := (idtac "m2"; split) in x5) | h6 : _ |- (?Z /\ _) \/ (B /\ C) => idtac "m4" h6; idtac "m3" end) | h7 : False, h8' : _ |- _ => (let g7 := fun x10 x11 => (intro; x10) in g7 ltac:((idtac "m5"; split)) ltac:((idtac "m6" h7 h8'; fail 1))) end).
Abort.
(* expect: goal H : B /\ C, H0 : A /\ B, H1 : A /\ B, H2 : False |- B /\ C *)
