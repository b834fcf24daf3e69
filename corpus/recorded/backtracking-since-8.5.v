(* dialects: coq8.5 coq8.13 coq8.16 *)
(* Generated scripts on several goals and several successes. The expected results are recorded runs
   of Coq 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma backtracking_1_1797 : A /\ True.
try split; try split.
all: (([>  | intro ]) + (first [ idtac "m2" | fail ])).
Abort.
(* expect:
     prints m2
     goal |- A *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_2138 : A -> ((A \/ B) /\ ((A -> False) /\ A)).
intros H.
(try (once ([> split | idtac "m1" ]))).
Abort.
(* expect: goal H : A |- (A \/ B) /\ (A -> False) /\ A *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_493 : C -> False.
intros H.
(let n1 := numgoals in (idtac "m1" n1; guard n1 <= 2)); idtac "m2"; gfail 2.
Abort.
(* expect:
     prints m1 1
     prints m2
     fails at level 2 *)

Lemma backtracking_1_713 : ((A /\ A) -> (B /\ B)) /\ A.
try split; try split.
all: (([> (idtac "m1"; fail) | idtac "m2" ]) || fail 2).
Abort.
(* expect: fails at level 2 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_833 : ((A -> True) \/ (True \/ A)) /\ ((B -> B) /\ (A /\ C)).
try split.
all: (progress constructor); idtac "m1"; fail 2.
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Lemma backtracking_1_3106 : (A -> C) -> A -> True.
intros H H0.
repeat split.
all: (fail 1 || idtac "m1"; [ split | idtac "m2" ]); idtac "m3"; fail 2.
Abort.
(* expect:
     prints m3
     solved *)

Lemma backtracking_1_3618 : A -> (C /\ C) -> A -> ((C /\ C) /\ (B /\ B)).
intros H H0 H1.
first [ (exactly_once [> idtac "m1" | idtac "m2" ]) | idtac "m3" ].
Abort.
(* expect:
     prints m3
     goal H : A, H0 : C /\ C, H1 : A |- (C /\ C) /\ B /\ B *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_1995 : True -> C -> B -> ((False \/ B) /\ ((True /\ True) /\ C)).
intros H H0 H1.
(once (repeat (exactly_once (idtac "m1" + idtac "m2")))).
Abort.
(* expect:
     prints m1
     prints m2
     goal H : True, H0 : C, H1 : B |- (False \/ B) /\ (True /\ True) /\ C *)
(* expect coq8.5:
     prints m1
     prints m2
     fails at level 0 *)

Lemma backtracking_1_1340 : (B -> A) /\ (A /\ (B \/ (A \/ A))).
(split; [ fail 1 | ((idtac "m1"; fail); [ constructor | (idtac "m2"; left) ]) ]); idtac "m3"; fail 1.
Abort.
(* expect: fails at level 1 *)

Lemma backtracking_1_1190 : B -> B -> A -> A -> (B /\ (B /\ (B -> A))).
intros H H0 H1 H2.
repeat split.
all: ((idtac; idtac "m1"); (split; intro)); idtac "m2"; fail.
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma backtracking_1_940 : A -> True -> A -> (True \/ B) -> ((A -> A) /\ ((A /\ True) /\ ((B -> B) /\ A))).
intros H H0 H1 H2.
try split.
all: (split; (once idtac "m1")).
Abort.
(* expect: fails at level 0 *)

Lemma backtracking_1_3277 : ((A /\ B) \/ (B \/ False)) /\ ((C /\ A) /\ (False /\ B)).
(repeat ([> (repeat split; (first [ idtac "m1" | idtac "m2" | fail ])) | fail 1 |  ])).
Abort.
(* expect: goal |- (A /\ B \/ B \/ False) /\ (C /\ A) /\ False /\ B *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_2292 : (A /\ A) -> (A -> (A /\ A)) -> C -> (((A -> (A /\ A)) \/ A) /\ (True /\ ((A -> (A /\ A)) -> (B /\ C)))).
intros H H0 H1.
(try idtac "m1" + idtac "m2").
Abort.
(* expect:
     prints m1
     goal H : A /\ A, H0 : A -> A /\ A, H1 : C |- ((A -> A /\ A) \/ A) /\ True /\ ((A -> A /\ A) -> B /\ C) *)

Lemma backtracking_1_651 : True -> ((A /\ True) /\ (True /\ True)).
intros H.
try split; try split.
all: (first [ ([> (idtac "m1"; exact H) | idtac "m2" ]) | idtac | idtac "m3" ]).
Abort.
(* expect:
     goal H : True |- A
     goal H : True |- True
     goal H : True |- True
     goal H : True |- True *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_1421 : (B /\ True) /\ ((C /\ B) /\ ((True \/ A) -> (A /\ B))).
(repeat (solve [ (idtac + assumption) | ((try intros) + (repeat split; (idtac "m1"; right))) ])).
Abort.
(* expect:
     prints m1
     goal |- (B /\ True) /\ (C /\ B) /\ (True \/ A -> A /\ B) *)

Lemma backtracking_1_1221 : (A /\ A) /\ ((A \/ C) /\ (A \/ (True \/ A))).
try split.
2: (((idtac "m1"; constructor) + idtac "m2"); (idtac "m3"; (idtac "m4"; fail 1))); idtac "m5"; fail 2.
Abort.
(* expect:
     prints m1
     prints m3
     prints m4
     fails at level 0 *)
(* expect coq8.5:
     prints m1
     prints m3
     prints m4
     prints m2
     prints m3
     prints m4
     fails at level 1 *)

Lemma backtracking_1_1483 : A -> (B /\ ((C \/ A) /\ A)).
intros H.
(idtac "m1"; (([> (idtac "m2"; split) | idtac ]) || let n1 := numgoals in (idtac "m3" n1; guard n1 <= 1))); idtac "m4"; fail 2.
Abort.
(* expect:
     prints m1
     prints m3 1
     prints m4
     fails at level 2 *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Lemma backtracking_1_2387 : C -> C.
intros H.
(tryif [> idtac "m1" | idtac "m2" ] then split else fail 3; (split; [ split | (idtac "m3"; fail) ]); (repeat (idtac "m4"; fail))); idtac "m5"; fail 1.
Abort.
(* expect: fails at level 3 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_1923 : (A /\ B) -> ((C -> A) /\ ((B \/ (A /\ B)) /\ (A /\ B))).
intros H.
try split.
(idtac + idtac "m1" + solve [ fail 0 "no" | idtac "m2" | idtac "m3" ]); idtac "m4"; fail 2.
Abort.
(* expect:
     prints m4
     fails at level 1 *)

Lemma backtracking_1_3639 : (C /\ B) /\ ((True \/ A) /\ A).
try split.
all: (repeat [> [> idtac "m1" | (idtac "m2"; split) ] ]; first [ let n1 := numgoals in (idtac "m3" n1; guard n1 >= 3) | split ]).
Abort.
(* expect:
     prints m3 1
     prints m3 1
     goal |- C
     goal |- B
     goal |- True \/ A
     goal |- A *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3732 : (B \/ A) /\ ((B \/ B) /\ ((B /\ True) \/ (A /\ A))).
try split; try split.
all: ((repeat ([> (idtac "m1"; constructor) | idtac "m2" | idtac ])); (try idtac || [> right .. ])).
Abort.
(* expect:
     goal |- A
     goal |- B
     goal |- A /\ A *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_302 : True -> True -> (B /\ True) -> True -> ((B /\ A) /\ ((A /\ C) /\ ((B /\ A) /\ (B /\ C)))).
intros H H0 H1 H2.
try split.
(split; try fail + ([> (idtac "m1"; clear H1) | split ])).
Abort.
(* expect:
     goal H : True, H0 : True, H1 : B /\ True, H2 : True |- B
     goal H : True, H0 : True, H1 : B /\ True, H2 : True |- A
     goal H : True, H0 : True, H1 : B /\ True, H2 : True |- (A /\ C) /\ (B /\ A) /\ B /\ C *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_2243 : B -> (True /\ B) -> B -> (A \/ B).
intros H H0 H1.
try split; try split.
all: (first [ (exactly_once idtac); [> idtac "m1" | idtac "m2" ] | (progress idtac "m3" + idtac "m4") ]).
Abort.
(* expect:
     prints m3
     prints m4
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3005 : (B \/ B) -> A -> A -> (A -> B) -> (((A -> B) /\ A) /\ (A /\ (A /\ (True \/ False)))).
intros H H0 H1 H2.
try split.
all: (progress first [ split; fail 3 | fail 3 | idtac "m1" ]).
Abort.
(* expect: fails at level 2 *)

Lemma backtracking_1_293 : (B /\ B) -> (C /\ True) -> (C /\ True) -> (True /\ A) -> ((B -> C) /\ (((True /\ A) /\ (B /\ B)) /\ (C /\ True))).
intros H H0 H1 H2.
try right || [> right | (idtac "m1"; constructor) ].
Abort.
(* expect: goal H : B /\ B, H0 : C /\ True, H1 : C /\ True, H2 : True /\ A |- (B -> C) /\ ((True /\ A) /\ B /\ B) /\ C /\ True *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3992 : (C -> B) -> (False \/ True) -> ((False \/ True) /\ ((False \/ True) /\ (((False \/ True) /\ B) /\ (B \/ B)))).
intros H H0.
(try (([> idtac "m1" | idtac "m2" ]) + (first [ idtac "m3" ]))).
Abort.
(* expect:
     prints m3
     goal H : C -> B, H0 : False \/ True |- (False \/ True) /\ (False \/ True) /\ ((False \/ True) /\ B) /\ (B \/ B) *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3869 : B /\ ((A /\ C) /\ ((A \/ B) -> (C \/ A))).
try split.
1: (([> gfail 2 | (let n1 := numgoals in (idtac "m1" n1; guard n1 > 3)) ]) + ((idtac "m2"; right) + (idtac "m3"; (idtac "m4"; intros)))).
Abort.
(* expect:
     prints m2
     prints m3
     prints m4
     goal |- B
     goal |- (A /\ C) /\ (A \/ B -> C \/ A) *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_2443 : (C \/ B) -> (C \/ B) -> ((C \/ B) /\ ((A \/ A) /\ B)).
intros H H0.
(once (first [ ([> gfail 1 | fail 0 "no" ]) | tryif (idtac "m1"; exact H) then (idtac "m2"; exact H) else (idtac "m3"; fail 1) ])).
Abort.
(* expect:
     prints m1
     prints m3
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_2090 : (A /\ False) -> (True /\ A) -> (A /\ False) -> A -> (((A /\ False) /\ A) /\ (((True /\ A) /\ True) /\ ((A /\ False) \/ (A /\ A)))).
intros H H0 H1 H2.
repeat split.
all: (do 3 (split; [ idtac "m1" ])).
Abort.
(* expect: fails at level 0 *)

Lemma backtracking_1_110 : (C \/ B) -> (B /\ B) -> (B \/ (C \/ B)) -> A.
intros H H0 H1.
(first [ [> idtac "m1" | idtac "m2" |  ] | (first [ idtac "m4" | assumption | clear H0 ]) | first [ (idtac "m5"; constructor) ] ]); idtac "m6"; fail.
Abort.
(* expect:
     prints m4
     prints m6
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_1613 : B -> B -> True -> (A \/ A) -> ((True /\ B) /\ ((A -> True) /\ ((C -> C) /\ B))).
intros H H0 H1 H2.
((progress ([> idtac "m1" | (idtac "m2"; fail 1) ])) || (try (solve [ split | constructor ]))); idtac "m3"; fail 3.
Abort.
(* expect:
     prints m3
     fails at level 3 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3947 : A /\ A.
repeat split.
all: (((try (try (idtac "m1"; fail 1))); (do 3 (idtac "m2" + right))) || (tryif (([> (idtac "m3"; assumption) | constructor ]) + idtac "m4") then (try split) else ((idtac "m5"; fail 2) + fail 1))).
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     prints m2
     prints m4
     prints m1
     prints m2
     prints m2
     prints m2
     prints m4
     goal |- A
     goal |- A *)
(* expect coq8.5:
     prints m1
     prints m2
     prints m2
     prints m2
     fails at level 0 *)

Lemma backtracking_1_4123 : B -> (B \/ B).
intros H.
try split.
all: ((first [ ([>  | idtac "m2" ]) | (repeat ([> exact H ])) ]) + (tryif ((idtac "m3" + idtac "m4"); (fail 2; (idtac "m5"; fail))) then (constructor + fail 0 "no") else (try idtac))).
Abort.
(* expect: goal H : B |- B \/ B *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_4164 : B \/ (True /\ (False \/ False)).
((first [ ([> constructor .. ]) | intros ]); (((first [ idtac "m1" | (idtac "m2"; left) | constructor ]) + (solve [ idtac "m3" ])); ([> (do 0 fail 1) | (do 1 right) ]))); idtac "m4"; fail 2.
Abort.
(* expect:
     prints m1
     prints m3
     prints m1
     prints m3
     fails at level 0 *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Lemma backtracking_1_3039 : A -> A -> (B /\ C) -> ((C -> A) /\ (True /\ True)).
intros H H0 H1.
try split.
all: ((do 2 (try (try (idtac "m1"; fail)))) || (try ((tryif (idtac "m2"; clear H) then idtac "m3" else idtac "m4") || (fail 2 || constructor)))).
Abort.
(* expect:
     prints m1
     prints m1
     prints m2
     prints m3
     prints m1
     prints m1
     prints m2
     prints m3
     goal H0 : A, H1 : B /\ C |- C -> A
     goal H0 : A, H1 : B /\ C |- True /\ True *)

Lemma backtracking_1_646 : B -> True -> ((A \/ B) /\ ((B /\ C) /\ B)).
intros H H0.
try split; try split.
all: ((solve [ (((idtac "m1"; fail 1) || (idtac "m2"; intros)) + (fail || idtac "m3")) | (do 1 idtac "m4") ]) || (repeat (fail 2 + (intro + fail 3)))).
Abort.
(* expect:
     prints m1
     prints m3
     prints m4
     fails at level 0 *)

Lemma backtracking_1_1215 : A -> A -> (A /\ ((True \/ B) /\ (A /\ A))).
intros H H0.
(tryif (((exactly_once idtac "m1") || (try right)); (progress ([> idtac "m2" | idtac "m3" ]))) then (try (repeat (idtac "m4"; fail))) else (do 0 (idtac "m5" + (idtac "m6"; right)))).
Abort.
(* expect:
     prints m1
     goal H : A, H0 : A |- A /\ (True \/ B) /\ A /\ A *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Lemma backtracking_1_3849 : A -> (B /\ C) -> ((C \/ A) /\ ((B \/ A) /\ (False /\ ((B /\ C) /\ A)))).
intros H H0.
try split.
all: (tryif (([> idtac "m1" | idtac "m2" ]); (split; idtac "m3")) then (solve [ (idtac "m4"; split) | idtac "m5" ]) else (fail 3 + idtac "m6")).
Abort.
(* expect: fails at level 2 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3478 : C -> C -> A -> ((B /\ B) /\ ((B \/ True) /\ B)).
intros H H0 H1.
try split.
all: (([> left | ((idtac "m1"; fail 1) + idtac "m2") ]) || ((first [ exact H | left | (idtac "m3"; fail) ]) + ((idtac "m4"; fail 2) + idtac "m5"))); idtac "m6"; fail 2.
Abort.
(* expect:
     prints m3
     prints m4
     fails at level 1 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3264 : A -> (A /\ A) -> (A /\ ((A /\ A) /\ (((A /\ A) -> B) \/ (A \/ (A /\ A))))).
intros H H0.
(tryif ([> ((idtac "m1"; fail) + idtac "m2") | ((idtac "m3"; exact H0); (idtac "m4"; split)) ]) then (first [ left | (idtac "m5"; fail 2) ]) else idtac "m6").
Abort.
(* expect:
     prints m6
     goal H : A, H0 : A /\ A |- A /\ (A /\ A) /\ ((A /\ A -> B) \/ A \/ A /\ A) *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3338 : (B -> True) -> (B -> True) -> A -> (A \/ A) -> (True /\ (((B -> True) /\ C) /\ (B -> True))).
intros H H0 H1 H2.
((assumption; [ clear H0 |  | idtac "m1" ]) + (tryif (idtac "m2"; split) then constructor else (idtac "m3"; gfail))); idtac "m4"; fail 2.
Abort.
(* expect:
     prints m2
     prints m4
     fails at level 2 *)
(* expect coq8.5:
     prints m2
     prints m4
     fails at level 0 *)

Lemma backtracking_1_3785 : (A \/ B) -> (A \/ B) -> (A \/ B) -> B -> ((False /\ (A \/ B)) /\ ((A \/ B) /\ ((True -> C) /\ B))).
intros H H0 H1 H2.
try split.
((try ([>  | (idtac "m2"; gfail 1) ])) || (tryif (split; [ idtac "m3" | assumption ]) then (idtac "m4"; fail 3) else fail)).
Abort.
(* expect:
     prints m3
     prints m4
     fails at level 3 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_787 : B -> B -> C -> ((A /\ True) /\ B).
intros H H0 H1.
repeat split.
all: tryif solve [ idtac "m1" | idtac "m2" ] || [> fail 1 | (idtac "m3"; fail 1) ] then solve [ (idtac "m4"; clear H1) ] else (let n1 := numgoals in (idtac "m5"; guard n1 >= 1)); idtac "m6"; fail.
Abort.
(* expect:
     prints m1
     prints m2
     prints m5
     prints m1
     prints m2
     prints m5
     prints m6
     fails at level 0 *)
(* expect coq8.5:
     prints m1
     prints m2
     fails at level 0 *)

Lemma backtracking_1_2003 : (True \/ B) -> (True \/ (True \/ B)) -> (((True \/ (True \/ B)) -> (True \/ B)) /\ (((True \/ B) \/ A) /\ ((True \/ B) /\ B))).
intros H H0.
(repeat ([> (tryif idtac "m1" then fail 1 else (idtac "m2"; fail 1)) | (let n1 := numgoals in (idtac "m3"; guard n1 > 1)) ])).
Abort.
(* expect: goal H : True \/ B, H0 : True \/ True \/ B |- (True \/ True \/ B -> True \/ B) /\ ((True \/ B) \/ A) /\ (True \/ B) /\ B *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_4294 : C -> (A /\ C) -> (A /\ C) -> (A /\ C) -> ((B \/ B) /\ ((False -> A) /\ ((B /\ A) /\ (A /\ C)))).
intros H H0 H1 H2.
(try ((split; [ (constructor; idtac "m1") | clear H .. ]); [  | ((try idtac "m3") + (split; (idtac "m4"; left))) | (solve [ (idtac "m5"; clear H) ]) ])).
Abort.
(* expect:
     prints m1
     prints m3
     prints m4
     prints m1
     prints m3
     prints m4
     goal H : C, H0 : A /\ C, H1 : A /\ C, H2 : A /\ C |- (B \/ B) /\ (False -> A) /\ (B /\ A) /\ A /\ C *)
(* expect coq8.5:
     prints m1
     prints m3
     prints m1
     prints m3
     goal H : C, H0 : A /\ C, H1 : A /\ C, H2 : A /\ C |- (B \/ B) /\ (False -> A) /\ (B /\ A) /\ A /\ C *)

Lemma backtracking_1_682 : C -> ((B -> A) /\ (C /\ C)).
intros H.
((tryif ([> ((idtac "m1"; split) || idtac "m2") | (intro + (idtac "m3"; gfail)) ]) then (repeat (idtac "m4"; fail)) else ((idtac "m5"; exact H); assumption)) + ((repeat left); [ (exact H + split) | (progress idtac "m6") .. |  ])); idtac "m9"; fail 1.
Abort.
(* expect:
     prints m5
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_1588 : B -> B -> B -> ((C /\ True) /\ ((C \/ C) /\ (B -> (B -> A)))).
intros H H0 H1.
try split; try split.
1: tryif try ((idtac "m1"; split); (idtac "m2"; right)) + (first [ assumption | split | assumption ]) then (try ([> left | idtac "m3" ])) else ((progress assumption) + (exactly_once idtac "m4")).
Abort.
(* expect:
     prints m1
     goal H : B, H0 : B, H1 : B |- C
     goal H : B, H0 : B, H1 : B |- True
     goal H : B, H0 : B, H1 : B |- C \/ C
     goal H : B, H0 : B, H1 : B |- B -> B -> A *)
(* expect coq8.5:
     prints m1
     fails at level 0 *)

Lemma backtracking_1_3249 : True -> (B \/ B) -> ((C /\ (B \/ B)) /\ (A /\ ((B /\ (B \/ B)) /\ ((B \/ B) \/ C)))).
intros H H0.
repeat split.
all: (tryif ((try (try left)) + ((idtac "m1" + assumption); (solve [ intro ]))) then ([>  | idtac "m2" .. ]) else (let n1 := numgoals in (idtac "m3"; guard n1 = 3))); idtac "m4"; fail 1.
Abort.
(* expect:
     prints m4
     prints m1
     prints m1
     prints m1
     prints m1
     prints m1
     fails at level 0 *)
(* expect coq8.5:
     prints m4
     prints m1
     fails at level 0 *)

Lemma backtracking_1_2744 : (B \/ B) -> (B \/ B) -> (B /\ C) -> B -> ((C /\ (B \/ B)) \/ (A \/ A)).
intros H H0 H1 H2.
(((repeat (fail + (idtac "m1"; fail))); (once (idtac "m2" + (idtac "m3"; split)))) || (first [ (exactly_once ([> (idtac "m4"; fail) | idtac "m5" .. ])) | (let n1 := numgoals in (idtac "m6"; guard n1 >= 0)) ])).
Abort.
(* expect:
     prints m1
     prints m2
     prints m4
     prints m6
     goal H : B \/ B, H0 : B \/ B, H1 : B /\ C, H2 : B |- C /\ (B \/ B) \/ A \/ A *)

Lemma backtracking_1_2641 : True -> True -> ((True /\ B) /\ ((True \/ True) /\ ((A -> True) /\ (B \/ True)))).
intros H H0.
((tryif ([> (left + idtac "m1") | (first [ (idtac "m2"; fail 2) ]) ]) then (idtac "m3"; (idtac "m4"; gfail)) else (fail + split)); (try ((idtac || (idtac "m5"; intros)) + (try fail 2)))); idtac "m6"; fail 2.
Abort.
(* expect:
     prints m5
     prints m5
     prints m6
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)

Lemma backtracking_1_3476 : (C /\ B) /\ ((B \/ C) /\ ((A /\ B) -> (B \/ A))).
try split; try split.
all: (first [ ([> ((split; [ (idtac "m1"; split) | fail 1 ]) || (let n1 := numgoals in (idtac "m2"; guard n1 <= 2))) | (split; [ (idtac "m3"; split) | (idtac "m4"; fail) ]) | (tryif idtac "m5" then split else (idtac "m6"; split)) ]) | ((solve [ idtac "m7" | idtac "m8" | idtac ]) || ((idtac "m9"; fail 0 "no"); idtac "m10")) | (repeat ((first [ (idtac "m11"; assumption) | fail 3 ]) + (let n2 := numgoals in (idtac "m12"; guard n2 >= 0)))) ]); idtac "m13"; fail.
Abort.
(* expect:
     prints m7
     prints m8
     prints m9
     prints m11
     fails at level 0 *)
(* expect coq8.5: fails at level 0 *)
