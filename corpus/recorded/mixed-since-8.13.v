(* dialects: coq8.13 coq8.16 *)
(* Generated scripts that mix all of Ltac. The expected results are recorded runs of Coq 8.13.2 and
   8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma mixed_1_5744 : ((B /\ False) \/ (B /\ B)) /\ (True -> (A \/ B)).
(repeat (assert_succeeds (idtac "m1"; fail 1))).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.13:
     prints m1
     goal |- (B /\ False \/ B /\ B) /\ (True -> A \/ B) *)

Lemma mixed_1_2430 : (True \/ True) -> ((True \/ True) \/ C) -> A -> (B -> A).
intros H H0 H1.
(try (assert_succeeds (idtac "m1"; fail 1))); idtac "m2"; fail 3.
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.13:
     prints m1
     prints m2
     fails at level 3 *)

Lemma mixed_1_2011 : (B \/ C) -> (B -> A).
repeat split.
all: assert_succeeds (let g1 := fun x2 x3 => ((idtac "m1"; left) + fail 1) in g1 ltac:(numgoals) ltac:(gfail)); idtac "m2"; fail 1.
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.13:
     prints m1
     prints m2
     fails at level 1 *)

Lemma mixed_1_4303 : B -> (A \/ B) -> (A \/ B) -> (((A \/ B) /\ B) /\ ((A \/ B) /\ A)).
intros H H0 H1.
try split; try split.
all: ((([> idtac "m1" | (idtac "m2"; split) |  ]) + (idtac "m4"; [ (idtac "m5"; fail) | clear H0 ])) + (only 1: (intros + idtac "m6"))).
Abort.
(* expect:
     prints m4
     prints m4
     prints m4
     prints m4
     goal H : B, H0 : A \/ B, H1 : A \/ B |- A \/ B
     goal H : B, H0 : A \/ B, H1 : A \/ B |- B
     goal H : B, H0 : A \/ B, H1 : A \/ B |- A \/ B
     goal H : B, H0 : A \/ B, H1 : A \/ B |- A *)

Lemma mixed_1_4421 : (C \/ C) /\ (C /\ (B /\ (A \/ A))).
try split; try split.
all: (assert_succeeds ((match constr:((False \/ B) /\ A) with | context K1 [ ?X /\ _ ] => idtac "m1" X; right end); (match goal with | |- ?Y /\ (?Y /\ ?Y) => (idtac "m2"; fail 1) end))).
Abort.
(* expect:
     prints m1 (False \/ B)
     prints m1 (False \/ B)
     fails at level 0 *)
(* expect coq8.13:
     prints m1 (False \/ B)
     fails at level 0 *)

Ltac mixed_1_493_t x1 x2 := (solve [ gfail 1 | idtac "m1" x2 ]).
Lemma mixed_1_493 : C -> A -> B -> B -> (B -> A).
intros H H0 H1 H2.
repeat split.
all: ((assert_succeeds ((idtac "m2"; constructor) + (idtac "m3"; fail 2))); (mixed_1_493_t ltac:((idtac "m4"; intro)) (B))); idtac "m5"; fail.
Abort.
(* expect:
     prints m2
     prints m3
     fails at level 2 *)
(* expect coq8.13:
     prints m2
     prints m3
     fails at level 0 *)

Ltac mixed_1_2398_t x1 := (let x2 := match goal with | |- _ => idtac "m1" x1; fail | |- _ => fun x3 x4 => idtac "m2" end in (try (idtac "m3" x1; split))).
Lemma mixed_1_2398 : True -> (False /\ ((B /\ A) /\ True)).
intros H.
((only 1-2: (first [ fail | clear H ])) || (solve [ idtac "m4" | (progress idtac "m5") | (assert_succeeds (idtac "m6"; gfail 3)) ])).
Abort.
(* expect:
     prints m4
     prints m5
     prints m6
     fails at level 2 *)
(* expect coq8.13:
     prints m4
     prints m5
     prints m6
     fails at level 0 *)

Ltac mixed_1_3598_t x1 := ((multimatch constr:((A -> True) /\ ((A /\ True) /\ ((B /\ B) -> C))) with | _ /\ (?Z /\ ((B /\ ?Z) -> C)) => right | context [ _ \/ ?Y ] => (idtac "m1"; intros) end); (exactly_once fail x1)).
Lemma mixed_1_3598 : A -> C -> ((A -> True) /\ ((A /\ True) /\ ((B /\ B) -> C))).
intros H H0.
(assert_fails (let x2 := 0 in (idtac "m2" x2; split))).
Abort.
(* expect:
     prints m2 0
     fails at level 0 *)

Lemma mixed_1_2460 : (B /\ A) -> (B /\ A) -> B -> ((B -> C) /\ (((B /\ A) /\ True) /\ (A -> A))).
intros H H0 H1.
repeat split.
1: (tryif (exactly_once (let x1 := fun x2 x3 x4 => (x2; assumption) in (first [ (idtac "m1"; fail 1) | idtac "m2" | idtac "m3" ]))) then (only 1-2: idtac "m4") else (let x5 := match goal with | |- ?Z /\ ((?Z /\ _) /\ (A -> ?X)) => fun x6 => idtac "m5" X end in (first [ (idtac "m6"; left) | idtac "m7" ]))).
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma mixed_1_3341 : False -> (False \/ B) -> (True /\ ((True /\ B) /\ ((B \/ True) /\ True))).
intros H H0.
(match goal with | h1 : _ |- _ => idtac "m8" h1; (match constr:(False \/ B) with | _ \/ ?Z => idtac "m3" Z; (assert_succeeds (let i3 := fresh "H" in (idtac "m2" h1 i3; fail 1))) | ?Y => idtac "m7" h1 Y; (((idtac "m4"; right) + idtac "m5" Y h1) + (split; (idtac "m6"; gfail))) end) | _ => (idtac "m9" + (idtac "m10"; split)) end).
Abort.
(* expect:
     prints m8 H0
     prints m3 B
     prints m2 H0 H1
     prints m8 H
     prints m3 B
     prints m2 H H1
     prints m9
     goal H : False, H0 : False \/ B |- True /\ (True /\ B) /\ (B \/ True) /\ True *)
(* expect coq8.13:
     prints m8 H0
     prints m3 B
     prints m2 H0 H1
     goal H : False, H0 : False \/ B |- True /\ (True /\ B) /\ (B \/ True) /\ True *)

Lemma mixed_1_2850 : B -> C -> C -> A -> ((A /\ True) /\ ((B /\ B) /\ C)).
intros H H0 H1 H2.
try split; try split.
all: let g1 := fun x2 => fun x1 x4 => ((repeat let g5 := fun x3 x7 x8 => idtac "m1" in g5 ltac:(idtac "m2" x1) ltac:(exact H1) ltac:(0)); lazymatch goal with | |- _ => idtac "m3" x1; ([> x2 | x2 ]) | [ h9 : _ |- _ ] => (first [ idtac "m4" h9 x1 | x2 ]) | |- _ => (repeat idtac) end) in g1 ltac:((only 2,1: let x10 := (idtac "m5"; clear H) with x11 := 1 in (idtac "m6"; assumption))) ltac:(numgoals) ltac:((split; repeat left)).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m3 4
     fails at level 0 *)
