(* dialects: coq8.13 coq8.16 *)
(* Generated scripts on several goals and several successes. The expected results are recorded runs
   of Coq 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma backtracking_1_772 : A -> (A /\ A) -> A -> A -> (C /\ B).
intros H H0 H1 H2.
(idtac "m1"; (assert_succeeds gfail 1)).
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.13:
     prints m1
     goal H : A, H0 : A /\ A, H1 : A, H2 : A |- C /\ B *)

Lemma backtracking_1_2622 : A /\ ((A -> A) /\ ((A /\ B) /\ (C \/ C))).
((assert_succeeds (do 1 ((idtac "m1"; fail 1); [ intro ]))); idtac "m2").
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.13:
     prints m1
     prints m2
     goal |- A /\ (A -> A) /\ (A /\ B) /\ (C \/ C) *)

Lemma backtracking_1_4046 : C -> (B /\ True) -> (B /\ True).
intros H H0.
try split; try split.
all: (exactly_once (assert_succeeds (idtac "m1"; fail 1))).
Abort.
(* expect:
     prints m1
     fails at level 1 *)
(* expect coq8.13:
     prints m1
     goal H : C, H0 : B /\ True |- B *)

Lemma backtracking_1_3610 : (A \/ A) -> ((C /\ C) /\ A).
intros H.
try split.
2: (try (((assert_succeeds (idtac "m1"; fail 2)); (let n1 := numgoals in (idtac "m2" n1; guard n1 < 3))) || clear H)); idtac "m3"; gfail.
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.13:
     prints m1
     prints m3
     fails at level 0 *)

Lemma backtracking_1_3824 : (C \/ A) -> ((B \/ A) -> (C \/ A)).
intros H.
repeat split.
all: (tryif (only 1,3: (first [ idtac "m1" | idtac "m2" ])) then (do 3 (idtac "m3" + idtac "m4")) else ((try idtac "m5"); (try idtac "m6"))); idtac "m7"; fail.
Abort.
(* expect:
     prints m5
     prints m6
     prints m7
     fails at level 0 *)

Lemma backtracking_1_3455 : A /\ ((A -> A) /\ ((False \/ B) \/ (True \/ A))).
repeat split.
all: (only 2: (solve [ (repeat (tryif (idtac "m1"; gfail 2) then gfail else idtac "m2")) | (progress ((idtac "m3"; split) + idtac "m4")) | (fail + idtac "m5") ])).
Abort.
(* expect:
     prints m1
     prints m3
     prints m4
     prints m5
     fails at level 0 *)

Lemma backtracking_1_3586 : (True \/ A) -> False -> ((True /\ False) /\ ((False \/ B) /\ ((B /\ A) \/ (A /\ False)))).
intros H H0.
try split.
all: split; tryif let n1 := numgoals in (idtac "m1" n1; guard n1 = 1) then assert_succeeds (idtac "m2"; gfail 2) else ([> constructor | assumption ]).
Abort.
(* expect:
     prints m1 1
     prints m2
     fails at level 2 *)
(* expect coq8.13:
     prints m1 1
     prints m2
     fails at level 0 *)

Lemma backtracking_1_2907 : (B /\ True) -> (B /\ True).
intros H.
((split; [ (idtac "m1" + (idtac "m2"; fail)) .. | ((first [ (idtac "m3"; exact H) ]) || (split; idtac "m4")) ]) + (assert_succeeds (((idtac "m5"; fail) + (idtac "m6"; fail 2)); (split; [ (idtac "m7"; split) | (idtac "m8"; right) ])))); idtac "m9"; gfail 1.
Abort.
(* expect:
     prints m1
     prints m3
     prints m4
     prints m9
     prints m5
     prints m6
     fails at level 2 *)
(* expect coq8.13:
     prints m1
     prints m3
     prints m4
     prints m9
     prints m5
     prints m6
     fails at level 0 *)

Lemma backtracking_1_3367 : (A /\ False) -> B.
try split; try split.
all: (first [ (assert_succeeds (first [ split | (idtac "m1"; fail 2) ])) | (first [ (only 1-2: (idtac "m2"; fail)) | (once (tryif idtac "m3" then fail 1 else (idtac "m4"; fail 3))) | ((first [ idtac "m5" | idtac "m6" | idtac "m7" ]) + (idtac "m8" + (idtac "m9"; assumption))) ]) | (do 0 (tryif (idtac "m10" || idtac "m11") then fail 1 else split)) ]).
Abort.
(* expect:
     prints m1
     fails at level 0 *)
(* expect coq8.13:
     prints m1
     goal |- A /\ False -> B *)
