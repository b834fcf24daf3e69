(* dialects: coq8.5 coq8.13 coq8.16 *)
(* Generated scripts that mix all of Ltac. The expected results are recorded runs of Coq 8.5pl3,
   8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma mixed_1_1830 : (True \/ A) -> ((True \/ A) -> B) -> (True \/ A) -> ((True \/ A) -> B).
intros H H0 H1.
((once (idtac "m1"; exact H)) + idtac "m2").
Abort.
(* expect:
     prints m1
     prints m2
     goal H : True \/ A, H0 : True \/ A -> B, H1 : True \/ A |- True \/ A -> B *)

Lemma mixed_1_5316 : True -> (B /\ True) -> True -> (A /\ B).
intros H H0 H1.
repeat split.
all: tryif ([>  | split ]) then (do 1 idtac) else fail 3 + fail 1.
Abort.
(* expect: fails at level 2 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_3262 : A -> (A /\ B) -> A -> A -> (C /\ (A /\ ((A /\ B) \/ A))).
intros H H0 H1 H2.
(assert_fails (fail + (idtac "m1" || idtac))); idtac "m2"; fail.
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_1284 : B -> True -> B -> B -> (A /\ ((True \/ A) /\ ((False \/ C) -> (True -> B)))).
intros H H0 H1 H2.
repeat idtac "m1" + ([> (idtac "m2"; fail 1) | split ]).
Abort.
(* expect:
     prints m1
     goal H : B, H0 : True, H1 : B, H2 : B |- A /\ (True \/ A) /\ (False \/ C -> True -> B) *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Lemma mixed_1_1674 : (B /\ B) -> (B /\ A) -> (B /\ B).
intros H H0.
(try (([> assumption | idtac "m1" ]) + (let i4 := fresh "H" in (idtac "m2" i4; clear H0)))); idtac "m3"; fail 1.
Abort.
(* expect:
     prints m2 H1
     prints m3
     fails at level 1 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_4202 : (A -> B) /\ ((A -> False) /\ A).
(let g1 := fun x2 => (try (first [ (idtac "m1"; constructor) ])) in g1 ((A -> B) /\ ((A -> False) /\ A))); idtac "m2"; gfail 1.
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 1 *)
(* expect coq8.5:
     prints m1
     prints m2
     fails at level 0 *)

Lemma mixed_1_4012 : (B /\ C) /\ ((B \/ B) /\ ((A \/ True) \/ (C /\ B))).
repeat split.
all: ((gfail 0 "no" || intro) + (let x1 := numgoals with x2 := fun x3 x4 => x3 in assumption)).
Abort.
(* expect: fails at level 0 *)

Lemma mixed_1_3037 : C -> B -> (B -> A) -> ((A \/ C) /\ (B /\ ((A /\ C) /\ (C /\ A)))).
intros H H0 H1.
repeat split.
all: (repeat ([> idtac "m1" | clear H1 .. ])); idtac "m2"; fail 1.
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     prints m2
     fails at level 1 *)

Lemma mixed_1_2691 : (True -> A) /\ ((False /\ C) /\ ((B -> A) \/ (A \/ C))).
([>  | ((try fail) + (let g1 := fun x2 => fun x3 => idtac "m2" x2 in g1 ltac:(numgoals) ltac:(numgoals))) ]).
Abort.
(* expect: fails at level 0 *)

Lemma mixed_1_2437 : C -> C -> (C -> A) -> (A /\ C).
intros H H0 H1.
repeat split.
all: ((assert_fails (split || idtac "m1")) + ([> clear H0 | idtac "m2" | (idtac "m3"; split) ])); idtac "m4"; fail.
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_767_t x1 := (once (do 1 (idtac "m1"; fail 1))).
Lemma mixed_1_767 : C.
repeat split.
all: ((try ([> (idtac "m2"; fail) .. | (idtac "m3"; right) | idtac "m4" ])) || (first [ idtac "m5" ])).
Abort.
(* expect:
     prints m5
     goal |- C *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_4559 : B -> B -> True -> (True \/ B).
intros H H0 H1.
try split.
all: (repeat ([> (split; (progress split)) | ((repeat split; idtac "m1"); (solve [ split | idtac "m2" | idtac "m3" ])) ])).
Abort.
(* expect: goal H : B, H0 : B, H1 : True |- True \/ B *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_3930 : (C /\ (A /\ A)) /\ ((B /\ C) /\ (True -> C)).
try split; try split.
all: ((progress (idtac || idtac)) + (([> idtac "m1" | fail 3 ]) || (repeat (idtac "m2"; fail)))); idtac "m3"; fail 2.
Abort.
(* expect:
     prints m2
     prints m2
     prints m2
     prints m2
     prints m3
     fails at level 2 *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_999_t x1 x2 := (progress (let x3 := (idtac "m1" x1; intro) in x3)).
Lemma mixed_1_999 : A /\ A.
(let x5 := constr:(A /\ A) with x6 := constr:(A /\ A) in (first [ (intro || assumption) ])); idtac "m2"; fail 1.
Abort.
(* expect: fails at level 0 *)

Lemma mixed_1_5670 : (B /\ C) -> ((B /\ C) /\ (C /\ (A /\ (B /\ C)))).
intros H.
((([> ([> idtac "m1" .. | constructor ]) | (idtac "m2"; left) ]) + (once (let g1 := fun x1 => fail in g1 ltac:((idtac "m3"; intro))))) + idtac "m4").
Abort.
(* expect:
     prints m4
     goal H : B /\ C |- (B /\ C) /\ C /\ A /\ B /\ C *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_3399 : B \/ (True -> B).
try split.
all: (lazymatch constr:(B /\ ((B \/ (True -> B)) -> C)) with | ?Y => idtac "m3"; (([> (idtac "m1" Y; fail) | (let x1 := constr:(Y) in right) ]) + (repeat (try idtac "m2" Y))) end).
Abort.
(* expect:
     prints m3
     prints m2 (B /\ (B \/ (True -> B) -> C))
     goal |- B \/ (True -> B) *)
(* expect coq8.5:
     prints m3
     fails at level 0 *)

Ltac mixed_1_602_t x1 := (repeat ([> x1 | right ])).
Lemma mixed_1_602 : A -> C -> (C /\ (C /\ ((B /\ True) \/ A))).
intros H H0.
try split; try split.
all: (mixed_1_602_t ltac:(((left + (idtac "m1"; fail 1)) + (fail 2 || split)))).
Abort.
(* expect:
     goal H : A, H0 : C |- C
     goal H : A, H0 : C |- C
     goal H : A, H0 : C |- B /\ True \/ A *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_5324 : (True \/ B) -> (True /\ C) -> ((B -> True) /\ ((True /\ C) /\ (A \/ (True /\ (True \/ B))))).
intros H H0.
try split; try split.
all: exactly_once let g1 := fun x2 => x2 in g1 ltac:(fail 1); idtac "m1"; gfail 1.
Abort.
(* expect: fails at level 1 *)

Lemma mixed_1_3164 : ((A /\ A) \/ (A /\ C)) /\ ((C /\ True) /\ (B /\ A)).
try split.
all: (try ([> (solve [ idtac "m1" | idtac "m2" ]) | (try (let g1 := fun x2 x3 => x2 in g1 ltac:((idtac "m3"; split)) ltac:((idtac "m4"; intro)))) ])).
Abort.
(* expect:
     goal |- A /\ A \/ A /\ C
     goal |- (C /\ True) /\ B /\ A *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_4539_t := [> assumption; [ split | idtac "m1" | idtac "m2" ] | ].
Lemma mixed_1_4539 : (A -> A) -> ((A -> A) /\ (A -> A)).
intros H.
repeat split.
2: (try ((idtac "m4"; constructor) + mixed_1_4539_t)); idtac "m5"; fail 0 "no".
Abort.
(* expect:
     prints m4
     prints m5
     fails at level 0 *)
(* expect coq8.5:
     prints m4
     fails at level 0 *)

Lemma mixed_1_1979 : C -> (C /\ B) -> (C /\ ((False /\ (C /\ B)) /\ ((B /\ (C /\ B)) \/ (C /\ C)))).
intros H H0.
(solve [ ([> (idtac "m1"; exact H0) | (idtac "m2"; split) | idtac "m3" ]) | (first [ (idtac "m4"; assumption) ]) | (gfail 1; fail 2) ]).
Abort.
(* expect:
     prints m4
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_4440 : (C \/ A) /\ ((False \/ B) /\ (B \/ (True \/ True))).
repeat split.
all: (exactly_once (let x1 := 0 in (let x2 := fun x3 => (repeat split; idtac "m1") in (let x4 := (idtac "m2" x1; assumption) in idtac "m3" x1)))); idtac "m4"; fail 1.
Abort.
(* expect:
     prints m3 0
     prints m4
     fails at level 1 *)
(* expect coq8.5:
     prints m3 0
     prints m3 0
     prints m3 0
     prints m4
     fails at level 1 *)

Lemma mixed_1_5367 : B -> B -> A -> ((B -> A) /\ (B /\ ((B /\ A) \/ (A /\ False)))).
intros H H0 H1.
repeat split.
all: let g1 := fun x2 x1 => let n4 := numgoals in (idtac "m1" n4; guard n4 >= 0) in g1 ltac:(numgoals) ltac:(g1 ltac:(1) ltac:(idtac "m2")).
Abort.
(* expect:
     prints m1 3
     goal H : B, H0 : B, H1 : A |- B -> A
     goal H : B, H0 : B, H1 : A |- B
     goal H : B, H0 : B, H1 : A |- B /\ A \/ A /\ False *)
(* expect coq8.5:
     prints m1 1
     prints m1 1
     prints m1 1
     goal H : B, H0 : B, H1 : A |- B -> A
     goal H : B, H0 : B, H1 : A |- B
     goal H : B, H0 : B, H1 : A |- B /\ A \/ A /\ False *)

Ltac mixed_1_4590_t x1 := (let x2 := (try (idtac "m1"; fail 1)) in (try x2)).
Lemma mixed_1_4590 : (A -> A) /\ ((True -> C) /\ A).
(exactly_once (let x3 := fun x1 x5 x6 => (repeat idtac "m2") in (tryif ([> idtac "m3" | split ]) then fail else idtac "m4"))).
Abort.
(* expect:
     prints m4
     goal |- (A -> A) /\ (True -> C) /\ A *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_1046 : (A \/ True) -> A -> (A \/ A) -> (A \/ A).
intros H H0 H1.
repeat split.
all: (([> (idtac "m1"; exact H) | (idtac "m2"; clear H1) ]) + (lazymatch goal with | |- _ => (idtac "m3"; fail 2) | [ h1 : A |- _ ] => idtac "m5" h1; idtac "m4" end)).
Abort.
(* expect:
     prints m3
     fails at level 2 *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_5624_t := (lazymatch goal with | [ h1 : _ |- ?X /\ _ ] => (let x2 := 3 in idtac "m1" x2) | _ => idtac "m4"; (idtac "m2" || idtac "m3") end).
Lemma mixed_1_5624 : A -> C -> (A /\ C) -> ((True -> (A /\ C)) /\ True).
intros H H0 H1.
try split.
(try ([>  | mixed_1_5624_t ])).
Abort.
(* expect:
     goal H : A, H0 : C, H1 : A /\ C |- True -> A /\ C
     goal H : A, H0 : C, H1 : A /\ C |- True *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_4135_t := (([> idtac "m1" | idtac "m2" ]) + (do 2 (idtac "m3"; fail))).
Lemma mixed_1_4135 : False -> (A -> True) -> True -> (B -> C).
intros H H0 H1.
try split.
all: (((progress idtac "m4") + (exactly_once mixed_1_4135_t)); (mixed_1_4135_t; (repeat (idtac "m5"; left)))).
Abort.
(* expect:
     prints m4
     prints m3
     fails at level 0 *)
(* expect coq8.5:
     prints m4
     fails at level 0 *)

Ltac mixed_1_1458_t := ((idtac "m1" || fail) + ((idtac "m2"; gfail) + (idtac "m3"; left))).
Lemma mixed_1_1458 : False -> A -> (False /\ C) -> ((B \/ A) /\ ((False /\ C) /\ (C /\ (False /\ C)))).
intros H H0 H1.
repeat split.
all: (let x1 := 2 in (mixed_1_1458_t; (try idtac "m4" x1))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m1
     prints m2
     prints m3
     fails at level 0 *)
(* expect coq8.5:
     prints m1
     prints m2
     prints m3
     prints m4 2
     prints m1
     prints m2
     prints m3
     fails at level 0 *)

Ltac mixed_1_2239_t x1 := ([> gfail | (try fail) ]).
Lemma mixed_1_2239 : A -> A -> (C /\ A) -> (B /\ B) -> ((A /\ True) /\ (A /\ ((C /\ A) \/ (True /\ A)))).
intros H H0 H1 H2.
((let x2 := ((idtac "m1"; fail 2) + fail 2) in (tryif constructor then x2 else idtac "m2")); (repeat fail 0 "no")).
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Ltac mixed_1_4891_t x1 x2 := (assumption + fail 1); (let i7 := fresh "K" in idtac "m3").
Lemma mixed_1_4891 : B -> True -> B -> B -> ((B /\ A) -> ((True -> True) /\ C)).
intros H H0 H1 H2.
repeat split.
all: (try ([> clear H | (idtac "m4"; fail) ])) + let n8 := numgoals in (idtac "m5"; guard n8 <= 3); idtac "m6"; fail 0 "no".
Abort.
(* expect: goal H : B, H0 : True, H1 : B, H2 : B, H3 : B /\ A |- C *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_4935_t := (do 0 (let g1 := fun x2 => match goal with | |- _ => idtac "m1"; fail | |- _ => fun x3 => idtac "m2" end in g1 ltac:((idtac "m3"; fail 3)) ltac:((idtac "m4"; gfail)))).
Lemma mixed_1_4935 : (A /\ B) -> (A /\ B) -> C -> (C \/ (C \/ C)).
intros H H0 H1.
try split.
all: mixed_1_4935_t; idtac "m5"; gfail 2.
Abort.
(* expect:
     prints m5
     fails at level 2 *)

Ltac mixed_1_4551_t x1 x2 x1'' := (split; [ idtac "m1" x1 | (x1'' + (idtac "m2" x1; fail 2)) ]).
Lemma mixed_1_4551 : A -> A -> B -> False -> A.
intros H H0 H1 H2.
repeat split.
all: (first [ ((let x4 := match goal with | |- _ => idtac "m3"; fail | |- _ => fun x5 => (idtac "m4" x5; fail 2) end in ([> gfail | split ])) + (idtac "m5"; gfail 3)) ]).
Abort.
(* expect:
     prints m3
     prints m5
     fails at level 2 *)
(* expect coq8.5:
     prints m3
     fails at level 0 *)

Ltac mixed_1_3634_t := (tryif fail 2 then (idtac "m1"; assumption) else idtac "m2").
Lemma mixed_1_3634 : C -> C -> C -> (C /\ (C /\ (C -> (B /\ C)))).
intros H H0 H1.
(match goal with | h1 : ?X |- _ => idtac "m6" X h1; (([> mixed_1_3634_t | idtac "m3" X h1 ]) + ((mixed_1_3634_t + (idtac "m4" h1 X; constructor)) + (exactly_once idtac "m5"))) end).
Abort.
(* expect:
     prints m6 C H1
     prints m5
     goal H : C, H0 : C, H1 : C |- C /\ C /\ (C -> B /\ C) *)
(* expect coq8.5:
     prints m6 C H1
     prints m6 C H0
     prints m6 C H
     fails at level 0 *)

Ltac mixed_1_1344_t x1 := (exactly_once (x1 + x1)).
Lemma mixed_1_1344 : (A /\ B) -> C -> (A /\ C) -> ((B /\ B) /\ (((A /\ C) -> A) /\ (C -> (A /\ C)))).
intros H H0 H1.
(repeat (first [ (mixed_1_1344_t ltac:(idtac "m1")) | (first [ (solve [ (idtac "m2"; gfail 2) | idtac "m3" ]) | (match goal with | [ h2 : ?Y |- _ ] => idtac "m4" h2 Y end) ]) | (right + fail) ])).
Abort.
(* expect:
     prints m1
     prints m1
     prints m2
     goal H : A /\ B, H0 : C, H1 : A /\ C |- (B /\ B) /\ (A /\ C -> A) /\ (C -> A /\ C) *)
(* expect coq8.5:
     prints m1
     prints m1
     fails at level 0 *)

Ltac mixed_1_5290_t x1 x2 := (repeat idtac "m1"); [ | [> idtac "m2" | x2 ] ].
Lemma mixed_1_5290 : (C /\ False) -> (C /\ False) -> (C /\ False) -> (A -> B) -> ((A -> B) /\ (A /\ A)).
intros H H0 H1 H2.
try split.
all: tryif (once ([> clear H0 | (idtac "m3"; split) ])) then right + (idtac "m4"; clear H1) else (let x3 := 1 in (idtac "m5"; fail x3)); idtac "m6"; fail 1.
Abort.
(* expect:
     prints m5
     fails at level 1 *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_2323_t := idtac "m1".
Lemma mixed_1_2323 : A -> (A /\ True) -> (A \/ B).
intros H H0.
((match constr:((A \/ A) /\ (C /\ True)) with | context  [ ?X /\ ?Y ] => (let x1 := fun x2 => fun x3 => (idtac "m2" Y; intros) in mixed_1_2323_t) | _ => (progress mixed_1_2323_t) end) || (let rec r4 t := first [ idtac "m3"; progress intro; r4 t | (mixed_1_2323_t + right) ] in r4 ltac:(right))).
Abort.
(* expect:
     prints m1
     prints m3
     prints m1
     goal H : A, H0 : A /\ True |- A \/ B *)

Lemma mixed_1_955 : (B \/ B) -> ((B \/ C) /\ (A /\ (((B \/ B) /\ B) \/ (C \/ B)))).
intros H.
(solve [ [> fail 2 | clear H ] | (let x1 := fail + let g2 := fun x3 x4 => constructor in g2 ltac:(0) ltac:(0) in x1 || (match constr:((A \/ B) /\ ((B \/ C) /\ (A /\ (((B \/ B) /\ B) \/ (C \/ B))))) with | context  [ ?X /\ ?Y ] => idtac "m1" Y; x1 end)) | (split; (constructor; idtac); (try idtac "m2")) ]).
Abort.
(* expect:
     prints m2
     prints m2
     prints m2
     prints m2
     prints m2
     prints m2
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_18_t x1 x2 := (tryif (once x2) then idtac "m1" else x1).
Lemma mixed_1_18 : (True /\ B) -> (True /\ B) -> (C /\ A).
intros H H0.
try split.
all: (([> gfail 3 .. | (split; [ exact H0 .. | (idtac "m2"; constructor) ]) | (idtac "m3"; left) ]) + (let g3 := match goal with | |- _ => idtac "m4"; fail | |- _ => fun x4 x5 x6 => x6 end in g3 (B -> True) ltac:(fail) ltac:((idtac "m5"; fail 1)))).
Abort.
(* expect:
     prints m4
     prints m5
     fails at level 1 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_5099 : (A /\ C) -> (A /\ C) -> B -> B -> ((A /\ False) /\ (((A /\ C) /\ B) /\ ((B -> A) /\ (A /\ B)))).
intros H H0 H1 H2.
(([> (clear H0 + idtac "m1") | (idtac "m2"; fail) ]) || (match goal with | h1 : _ |- _ => (lazymatch goal with | |- ?X => idtac "m4"; (idtac "m3" X h1; clear H) | h2 : _, h3' : _ |- _ => idtac "m6"; idtac "m5" h2 | _ => idtac "m7"; left end) end)); idtac "m8"; gfail.
Abort.
(* expect:
     prints m4
     prints m3 ((A /\ False) /\ ((A /\ C) /\ B) /\ (B -> A) /\ A /\ B) H2
     prints m8
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_1518 : (A \/ C) -> ((A \/ C) \/ B) -> (((A \/ C) \/ B) /\ C) -> (B -> (((A \/ C) \/ B) /\ C)) -> (C /\ ((A /\ B) /\ (((A \/ C) \/ B) /\ C))).
intros H H0 H1 H2.
(once (tryif (([> gfail 2 | (idtac "m1"; fail) ]); (match goal with | h1 : B -> ((_ \/ ?Z) /\ _) |- context K2cc [ A ] => idtac "m3" Z h1; (idtac "m2" Z h1; constructor) | |- _ => fail 1 end)) then split else (let x3 := 0 in (idtac "m4" x3; constructor)))).
Abort.
(* expect:
     prints m4 0
     goal H : A \/ C, H0 : (A \/ C) \/ B, H1 : ((A \/ C) \/ B) /\ C, H2 : B -> ((A \/ C) \/ B) /\ C |- C
     goal H : A \/ C, H0 : (A \/ C) \/ B, H1 : ((A \/ C) \/ B) /\ C, H2 : B -> ((A \/ C) \/ B) /\ C |- (A /\ B) /\ ((A \/ C) \/ B) /\ C *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_2880_t x1 x2 x3 := (progress (first [ x3 | gfail 1 ])).
Lemma mixed_1_2880 : (B -> A) -> (B /\ B) -> ((B /\ B) /\ B) -> ((B -> A) /\ (((B /\ B) /\ B) /\ B)).
intros H H0 H1.
try split.
all: (let rec r4 t := first [ idtac "m1"; progress intro; r4 t | (match constr:((B /\ B) /\ B) with | (?Y /\ ?Z) /\ _ => idtac "m3"; ([> (idtac "m2" Z Y; fail 1) | t ]) end) ] in r4 ltac:((mixed_1_2880_t ltac:(split) ltac:(numgoals) ltac:(fail 2)))).
Abort.
(* expect:
     prints m1
     prints m1
     prints m3
     prints m3
     fails at level 0 *)
(* expect coq8.5:
     prints m1
     prints m1
     prints m3
     fails at level 0 *)

Lemma mixed_1_4664 : (B \/ B) -> (B \/ B) -> (B /\ C) -> B -> (B \/ B).
intros H H0 H1 H2.
try split; try split.
all: (match goal with | h1 : B \/ ?Z |- _ => (try (idtac "m1" h1 Z; exact H1); idtac "m2") | [ h2 : ?Z /\ C, h3' : _ |- _ ] => idtac "m4" Z; (do 3 match goal with | |- _ => (idtac "m3"; gfail) end) | |- _ \/ ?Z => idtac "m8" Z; ((idtac "m5" Z + (idtac "m6" Z; gfail 1)); (match goal with | |- _ \/ ?Y => idtac "m7" Z Y end)) end); idtac "m9"; fail 1.
Abort.
(* expect:
     prints m1 H0 B
     prints m2
     prints m9
     fails at level 1 *)

Lemma mixed_1_4673 : (B \/ B) -> (B \/ B) -> ((True /\ (B \/ B)) /\ (((B \/ B) /\ B) /\ ((B \/ B) /\ ((B \/ B) /\ A)))).
intros H H0.
repeat split.
all: ((([>  | idtac "m2" ]); (let x1 := constr:((((True /\ (B \/ B)) /\ (((B \/ B) /\ B) /\ ((B \/ B) /\ ((B \/ B) /\ A)))) /\ A) -> ((B \/ B) /\ B)) in gfail 1)) + ((multimatch reverse goal with | h2 : _ |- _ => idtac "m3"; fail 3 | h3 : B \/ B |- ?X => idtac "m4" | _ => idtac "m5" end); [ fail 2 | (idtac "m6"; fail) | (idtac "m7"; fail 1) ])); idtac "m8"; fail 1.
Abort.
(* expect:
     prints m3
     fails at level 2 *)
(* expect coq8.5: fails at level 0 *)

Lemma mixed_1_1449 : C -> (B /\ A) -> (False /\ ((B /\ B) /\ (B /\ A))).
intros H H0.
try split.
all: (let i2 := fresh in (match constr:((True -> A) /\ C) with | (?X -> _) /\ C => idtac "m5" X i2; (match goal with | h3 : context K4c [ A ], h2' : ?Y |- ?Z /\ (_ /\ (_ /\ ?X)) => idtac "m2" i2; idtac "m1" h2' h3 | [ |- _ ] => idtac "m4" X i2; (idtac "m3" i2 X; clear H) end) | _ /\ C => (let g6 := fun x7 => x7 in g6 ltac:(fail 1)) | _ => ((idtac "m6" i2; gfail 1); [ idtac "m7" | idtac "m8" i2 ]) end)); idtac "m9"; fail 2.
Abort.
(* expect:
     prints m5 True H1
     prints m4 True H1
     prints m3 H1 True
     prints m5 True H1
     prints m4 True H1
     prints m3 H1 True
     prints m9
     fails at level 2 *)

Ltac mixed_1_3036_t := ([> ]).
Lemma mixed_1_3036 : (B \/ True) -> C -> ((C /\ True) /\ (C /\ ((B -> True) \/ (A -> A)))).
intros H H0.
try split.
all: (split; [ (progress mixed_1_3036_t) | (match constr:(A) with | A => idtac "m2"; (lazymatch reverse goal with | h1 : ?Y |- _ /\ (C /\ ((B -> ?Y) \/ (_ -> ?Z))) => mixed_1_3036_t | [ h2 : True \/ _ |- _ ] => idtac "m1" h2; assumption end) | _ => idtac "m5"; (let x3 := match goal with | |- _ => idtac "m3"; fail | |- _ => 0 end in idtac "m4" x3) end) .. ]); idtac "m6"; fail.
Abort.
(* expect: fails at level 0 *)

Ltac mixed_1_2354_t := (let x1 := left in ([> x1 | (idtac "m1"; split) ])).
Lemma mixed_1_2354 : (B \/ A) -> (True -> A) -> (B \/ True) -> (C -> A) -> ((A /\ B) /\ ((C -> B) /\ ((B \/ B) -> ((C -> A) /\ B)))).
intros H H0 H1 H2.
try split.
all: (match goal with | [ |- A /\ A ] => (mixed_1_2354_t; (let x2 := fun x3 x4 => (let n5 := numgoals in (idtac "m2"; guard n5 = 1)) in (exactly_once idtac))) | _ => idtac "m6"; ((mixed_1_2354_t; (idtac "m3" + (idtac "m4"; left))) + (repeat split; (idtac "m5" + split))) end); idtac "m7"; fail 1.
Abort.
(* expect:
     prints m6
     prints m5
     prints m5
     prints m6
     prints m5
     prints m5
     prints m5
     prints m7
     fails at level 1 *)
(* expect coq8.5:
     prints m6
     fails at level 0 *)

Ltac mixed_1_1198_t x1 x2 := (match constr:((True /\ C) /\ (C /\ A)) with | _ => (idtac "m1" + intro) end).
Lemma mixed_1_1198 : (True /\ C) -> B -> ((True /\ C) \/ B).
intros H H0.
try split; try split.
all: ((let x3 := match goal with | |- _ => idtac "m2"; fail | |- _ => match goal with | |- _ => idtac "m3"; fail | |- _ => fun x5 => (idtac "m4" x5; fail x5) end end with x4 := ([> right | idtac "m5" ]) in (let i7 := fresh "H" in idtac "m7")); (([> fail | (idtac "m8"; exact H0) ]) + (let n5 := numgoals in (idtac "m9" n5; guard n5 < 1)))).
Abort.
(* expect:
     prints m2
     prints m3
     prints m7
     prints m9 1
     fails at level 0 *)
(* expect coq8.5:
     prints m2
     prints m3
     prints m7
     fails at level 0 *)

Ltac mixed_1_5145_t := (first [ (lazymatch constr:((B /\ B) /\ (A /\ True)) with | (?Z /\ ?Y) /\ (A /\ True) => idtac "m2" Z; idtac "m1" Y Z end) | idtac "m3" ]).
Lemma mixed_1_5145 : B -> (B -> B) -> ((B -> B) -> A) -> (B /\ B) -> ((C \/ C) \/ ((B -> B) /\ True)).
intros H H0 H1 H2.
(tryif (lazymatch goal with | h1 : _ |- ?X \/ _ => (first [ ([> gfail 0 "no" | mixed_1_5145_t ]) ]) end) then ((try mixed_1_5145_t) || (first [ (idtac "m4"; gfail 2) ])) else (try (match goal with | h2 : _ |- _ => fail | _ => mixed_1_5145_t end))); idtac "m5"; fail 1.
Abort.
(* expect:
     prints m2 B
     prints m1 B B
     prints m5
     fails at level 1 *)
(* expect coq8.5: fails at level 0 *)

Ltac mixed_1_1058_t x1 x2 := idtac "m1".
Lemma mixed_1_1058 : (B -> True) -> ((B -> True) -> A) -> (A /\ True) -> ((B -> A) /\ ((A /\ True) /\ (A -> ((B -> True) \/ B)))).
intros H H0 H1.
(([>  | (let x8 := fun x5 => lazymatch reverse goal with | |- (?Y -> ?Y) /\ ((_ /\ ?Z) /\ (A -> (_ \/ ?Z))) => (idtac "m3" Z; gfail 1) | _ => fun x12 x2 => x12 end in (solve [ clear H1 | idtac "m4" | (idtac "m5"; right) ])) ]) || (mixed_1_1058_t ltac:((let n14 := numgoals in (idtac "m6" n14; guard n14 = 1))) ltac:((first [ idtac "m7" | assumption | exact H1 ])))).
Abort.
(* expect:
     prints m1
     goal H : B -> True, H0 : (B -> True) -> A, H1 : A /\ True |- (B -> A) /\ (A /\ True) /\ (A -> (B -> True) \/ B) *)
(* expect coq8.5: fails at level 0 *)
