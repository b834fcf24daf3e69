(* dialects: ltac2 *)
(* Generated scripts. The expected results are recorded runs of Coq 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.
From Ltac2 Require Import Ltac2.
Ltac2 say s := Message.print (Message.of_string s).
Ltac2 say_int n := Message.print (Message.of_int n).
Ltac2 say_term c := Message.print (Message.of_constr c).
Ltac2 say_name h := Message.print (Message.of_ident h).
Ltac2 Type exn ::= [ Oops (int) ].
Ltac2 Type rec tree := [ Leaf | Node (tree, int, tree) ].
Ltac2 Type cell := { mutable held : int }.

Lemma ltac2_1_1100 : B.
(say_int ((say "m2"; split); 0)).
Abort.
(* expect:
     prints m2
     fails at level 0 *)

Lemma ltac2_1_1877 : B /\ B.
(progress (solve [ (say "m1") | (say "m5"; intro) | (say "m7") ])).
Abort.
(* expect:
     prints m1
     prints m5
     prints m7
     fails at level 0 *)

Lemma ltac2_1_322 : True /\ (A /\ ((B -> A) /\ (False /\ A))).
(do 2 (if Int.lt 0 1 then (say "m2"; right) else (say "m5"; right))).
Abort.
(* expect:
     prints m2
     fails at level 0 *)

Lemma ltac2_1_414 : True -> B -> True.
intros H H0.
(first [ (fail) | (try (try (say "m5"; intros))) ]).
Abort.
(* expect:
     prints m5
     goal H : True, H0 : B |- True *)

Lemma ltac2_1_1407 : (B /\ A) /\ ((A -> C) /\ (C -> (A -> False))).
(repeat (once (say "m1"))).
Abort.
(* expect:
     prints m1
     goal |- (B /\ A) /\ (A -> C) /\ (C -> A -> False) *)

Lemma ltac2_1_1719 : B -> B -> (C -> B) -> C -> A.
intros H H0 H1 H2.
repeat split.
all: (Control.once (fun () => (((constructor); (())) > [ (say "m8"; left) | (say "m10") ]))).
Abort.
(* expect: fails at level 0 *)

Lemma ltac2_1_325 : C -> C.
(Control.plus (fun () => ((say "m1"); (say "m4"))) (fun _ => (say "m7"))); say "m10"; Control.zero (Oops 3).
Abort.
(* expect:
     prints m1
     prints m4
     prints m10
     prints m7
     prints m10
     raises Oops 3 *)

Lemma ltac2_1_208 : (C \/ A) -> (C \/ A) -> (True /\ A) -> (C \/ A) -> (((True -> (C \/ A)) \/ (C /\ C)) /\ (True \/ ((C \/ A) \/ True))).
intros H H0 H1 H2.
(say "m1"); say "m4"; fail.
Abort.
(* expect:
     prints m1
     prints m4
     fails at level 0 *)

Lemma ltac2_1_1009 : (B /\ C) -> False -> ((B /\ C) /\ (False /\ ((A \/ A) /\ (A /\ (B /\ C))))).
intros H H0.
(split > [ (let x1 := (Int.mul 2 0) in say_int x1; (assumption)) | (say "m6"; right) ]).
Abort.
(* expect:
     prints 0
     prints m6
     fails at level 0 *)

Lemma ltac2_1_358 : C -> B -> (True \/ B) -> (True \/ B) -> ((A \/ B) /\ (C /\ ((B /\ A) \/ C))).
intros H H0 H1 H2.
(Control.enter (fun () => (Control.once (fun () => (Control.zero (Oops 0)))))).
Abort.
(* expect: raises Oops 0 *)

Lemma ltac2_1_2163 : (B \/ False) -> (B \/ False) -> (B \/ False) -> B -> (True /\ ((B -> True) /\ (B \/ False))).
intros H H0 H1 H2.
(try (try (say "m1"))); say "m4"; Control.zero (Oops 0).
Abort.
(* expect:
     prints m1
     prints m4
     raises Oops 0 *)

Lemma ltac2_1_465 : (True /\ B) -> True -> (C /\ A) -> (((C /\ A) -> A) /\ ((C /\ A) /\ True)).
intros H H0 H1.
(do 1 (let x1 := (fun () => (do 2 (say "m2"; assumption))) in say "m4"; ((x1 ()); (x1 ())))); say "m5"; fail.
Abort.
(* expect:
     prints m4
     prints m2
     fails at level 0 *)

Lemma ltac2_1_443 : (B \/ B) -> (B \/ B) -> (A /\ ((B \/ B) /\ (A /\ (C /\ True)))).
intros H H0.
(repeat (first [ (do 3 (say "m1")) ])).
Abort.
(* expect:
     prints m1
     prints m1
     prints m1
     goal H : B \/ B, H0 : B \/ B |- A /\ (B \/ B) /\ A /\ C /\ True *)

Lemma ltac2_1_1708 : C -> (B /\ C) -> (((B /\ C) \/ A) /\ ((B /\ C) /\ ((C \/ False) /\ (A /\ B)))).
intros H H0.
repeat split.
all: ((do 1 ((intros) > [ (left) | (intro) ])); (say_int (Int.add 2 (let twice g x := g (g x) in twice (Int.add 0) 2)))).
Abort.
(* expect: fails at level 0 *)

Lemma ltac2_1_1583 : A /\ (True /\ ((A \/ C) \/ (A /\ True))).
(let rec go n1 := if Int.le n1 0 then () else ((Control.enter (fun () => (once (say_int n1)))); go (Int.sub n1 1)) in go 3).
Abort.
(* expect:
     prints 3
     prints 2
     prints 1
     goal |- A /\ True /\ ((A \/ C) \/ A /\ True) *)

Lemma ltac2_1_1932 : (B \/ B) /\ ((A /\ True) /\ ((A /\ C) /\ (B -> True))).
(orelse (fun () => (progress (say "m1"))) (fun e => match e with Oops n1 => (say "m5"; left) | _ => (say "m7") end)); say "m10"; Control.zero (Oops 3).
Abort.
(* expect:
     prints m1
     prints m7
     prints m10
     raises Oops 3 *)

Lemma ltac2_1_2110 : (A /\ A) -> ((A /\ A) /\ ((True \/ B) /\ A)).
intros H.
repeat split.
all: (say "m1").
Abort.
(* expect:
     prints m1
     goal H : A /\ A |- A
     goal H : A /\ A |- A
     goal H : A /\ A |- True \/ B
     goal H : A /\ A |- A *)

Lemma ltac2_1_2264 : (A \/ B) -> C -> ((C /\ A) /\ ((A \/ B) /\ ((B \/ B) -> (A \/ B)))).
intros H H0.
repeat split.
all: (progress (lazy_match! goal with | [ h1 : _, h2 : ?z \/ B |- ?y ] => say_name h1; (Control.enter (fun () => ((let p := Control.hyp h1 in exact $p)))) end)).
Abort.
(* expect:
     prints H0
     prints H0
     fails at level 0 *)

Lemma ltac2_1_1795 : A -> ((C -> A) /\ ((A \/ C) /\ B)).
intros H.
(match Control.case (fun () => (say "m5")) with Err _ => (Control.plus (fun () => (say "m9"; intro)) (fun _ => (say "m12"; assumption))) | Val r => let (_, k) := r in say "m4"; k (Oops 7) end).
Abort.
(* expect:
     prints m5
     prints m4
     raises Oops 7 *)

Lemma ltac2_1_2031 : A -> ((B \/ B) /\ (A /\ ((A /\ B) /\ (A /\ C)))).
intros H.
(let x1 := (fun () => (Control.plus (fun () => (say "m1")) (fun _ => (say "m4")))) in say "m7"; (if Int.lt 2 3 then (say "m8") else (x1 ()))); say "m11"; Control.zero (Oops 1).
Abort.
(* expect:
     prints m7
     prints m8
     prints m11
     raises Oops 1 *)

Lemma ltac2_1_1309 : B -> ((A \/ B) /\ ((B -> B) /\ ((B /\ C) -> (B \/ B)))).
intros H.
(repeat (Control.enter (fun () => (say "m2"; constructor)))); say "m4"; Control.zero (Oops 3).
Abort.
(* expect:
     prints m2
     prints m2
     prints m2
     prints m2
     prints m2
     prints m2
     prints m2
     prints m4
     prints m2
     prints m4
     prints m2
     prints m2
     prints m2
     prints m2
     prints m2
     prints m4
     prints m2
     prints m4
     raises Oops 3 *)

Lemma ltac2_1_39 : (C /\ B) /\ ((False \/ True) /\ ((B \/ False) -> (C -> B))).
(multi_match! '(B /\ A) with | _ /\ _ => say "m1"; (split > [  | (say "m5") ]) | B /\ A => say "m8"; (first [ (say "m10"; assumption) | (say "m13"; intro) ]) end); say "m15"; Control.zero (Oops 0).
Abort.
(* expect:
     prints m1
     prints m5
     prints m15
     prints m8
     prints m10
     prints m13
     raises Match_failure *)

Lemma ltac2_1_468 : (True -> B) -> B -> ((B \/ A) -> (False -> True)).
intros H H0.
((orelse (fun () => (say "m3"; fail)) (fun _ => (say "m5"; constructor))); (match Control.case (fun () => (constructor)) with Err _ => (()) | Val r => let (_, k) := r in (say "m9"; Control.throw (Oops 1)) end)).
Abort.
(* expect:
     prints m3
     prints m5
     prints m9
     raises Oops 1 *)

Lemma ltac2_1_244 : B -> (A \/ B) -> ((C -> B) /\ ((C \/ A) /\ (A \/ B))).
intros H H0.
(say_int (match Node Leaf (Control.plus (fun () => 0) (fun _ => (match Node Leaf 0 Leaf with Leaf => 0 | Node _ v _ => v end))) Leaf with Leaf => 0 | Node _ v _ => v end)).
Abort.
(* expect:
     prints 0
     goal H : B, H0 : A \/ B |- (C -> B) /\ (C \/ A) /\ (A \/ B) *)

Lemma ltac2_1_1701 : B -> B -> A -> ((B /\ A) /\ ((A \/ A) /\ ((A /\ C) -> (True \/ B)))).
intros H H0 H1.
((multi_match! '(B /\ (B \/ ((B /\ A) /\ ((A \/ A) /\ ((A /\ C) -> (True \/ B)))))) with | ?y /\ _ => say_term y; (Control.zero (Oops 1)) | ?x => say "m5"; (Control.zero (Oops 3)) end); ((say "m9"); (say "m13"; split))).
Abort.
(* expect:
     prints B
     prints m5
     raises Match_failure *)

Lemma ltac2_1_1601 : C -> (C -> B) -> B -> (True /\ (C -> B)).
intros H H0 H1.
((once (say_int (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [1; 2; 2]))); (match! '((B /\ True) /\ (C -> A)) with | _ /\ (C -> ?x) => say_term x; (split; (say_term x)) | (B /\ True) /\ (?x -> ?z) => say "m5"; (split; (assumption)) end)).
Abort.
(* expect:
     prints 5
     prints A
     raises Not_focussed *)

Lemma ltac2_1_261 : A -> A -> (A \/ A) -> (B /\ C) -> ((B \/ (B /\ C)) /\ ((A \/ (A \/ A)) /\ True)).
intros H H0 H1 H2.
(Control.plus (fun () => (say_int (match Node Leaf 3 Leaf with Leaf => 0 | Node _ v _ => v end))) (fun _ => (say "m3"; fail))).
Abort.
(* expect:
     prints 3
     goal H : A, H0 : A, H1 : A \/ A, H2 : B /\ C |- (B \/ B /\ C) /\ (A \/ A \/ A) /\ True *)

Lemma ltac2_1_1477 : True -> (A \/ C) -> True -> ((A \/ C) /\ ((C \/ B) /\ ((C /\ True) \/ True))).
intros H H0 H1.
(match! goal with | [ h1 : ?y |- _ ] => say_term y; (say_term y; split) end).
Abort.
(* expect:
     prints True
     prints True
     goal H : True, H0 : A \/ C, H1 : True |- A \/ C
     goal H : True, H0 : A \/ C, H1 : True |- (C \/ B) /\ (C /\ True \/ True) *)

Lemma ltac2_1_1023 : B -> B -> A -> True -> ((A -> B) \/ (True /\ A)).
intros H H0 H1 H2.
repeat split.
all: (once (match! goal with | [ h1 : True /\ B |- (A -> _) \/ (True /\ A) ] => say "m1"; (say_name h1) | [ h2 : _ \/ True |- (A -> B) \/ (_ /\ _) ] => say "m5"; (say "m7"; split) | [ h3 : _, h4 : _ |- _ ] => say "m9"; (say_name h4) end)); say "m13"; fail.
Abort.
(* expect:
     prints m9
     prints H2
     prints m13
     fails at level 0 *)

Lemma ltac2_1_1267 : (A /\ A) -> True -> (A /\ A) -> (((A /\ A) /\ A) /\ ((True /\ A) /\ (True /\ ((A /\ A) \/ True)))).
intros H H0 H1.
repeat split.
all: ((say "m2"; split); (let x1 := ((say "m6"; Control.throw (Oops 3)); 3) in say_int x1; (match! '(A /\ A) with | _ /\ _ => say_int x1; (say_int x1; fail) | ?y /\ _ => say_term y; (say_term y) end))); say "m16"; Control.zero (Oops 3).
Abort.
(* expect:
     prints m2
     fails at level 0 *)

Lemma ltac2_1_1101 : A -> (B /\ A) -> A -> ((A /\ A) \/ (A /\ True)).
intros H H0 H1.
((let x1 := (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [1; 2; (match Node Leaf 1 Leaf with Leaf => 0 | Node _ v _ => v end)]) in say "m1"; ((say "m2"); (intros))) > [  | ((first [ (left) | (fail) | (say "m23") ]); (let x2 := ((Control.zero (Oops 1)); 1) in say_int x2; (assumption))) ]).
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)

Lemma ltac2_1_2293 : (B /\ A) -> B -> (B /\ A) -> (B /\ A) -> (((B /\ A) -> B) /\ ((True /\ B) /\ (((B /\ A) /\ A) /\ (B /\ B)))).
intros H H0 H1 H2.
(do 3 (say_int (match Node Leaf (let twice g x := g (g x) in twice (Int.add 1) 3) Leaf with Leaf => 0 | Node _ v _ => v end))).
Abort.
(* expect:
     prints 5
     prints 5
     prints 5
     goal H : B /\ A, H0 : B, H1 : B /\ A, H2 : B /\ A |- (B /\ A -> B) /\ (True /\ B) /\ ((B /\ A) /\ A) /\ B /\ B *)

Lemma ltac2_1_501 : ((A /\ B) \/ (B -> True)) /\ True.
repeat split.
all: (Control.plus (fun () => ((try (say "m3"; fail)); (Control.plus (fun () => (say "m4")) (fun _ => (say "m7"))))) (fun e => match e with Oops n1 => (split; (right)) | _ => (let c2 := { held := 0 } in (say "m14"; split); c2.(held) := Int.add (c2.(held)) 1; say_int (c2.(held)); (say "m18"; Control.zero (Oops 2))) end)).
Abort.
(* expect:
     prints m3
     prints m4
     goal |- A /\ B \/ (B -> True) *)

Lemma ltac2_1_865 : A -> A -> A -> A -> (B \/ A).
intros H H0 H1 H2.
(let x1 := (let twice g x := g (g x) in twice (Int.add 3) (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [3; 2; (let (p, q) := (3, 3) in Int.sub p q)])) in say_int x1; (Control.plus (fun () => ((say "m3"; right); (say_int x1))) (fun e => match e with Oops n2 => (intro) | _ => (intros) end))).
Abort.
(* expect:
     prints 11
     prints m3
     prints 11
     goal H : A, H0 : A, H1 : A, H2 : A |- A *)

Lemma ltac2_1_2196 : (A /\ False) -> B -> (C \/ True) -> A -> ((C /\ B) /\ (True /\ (((C \/ True) /\ A) \/ B))).
intros H H0 H1 H2.
(let x1 := (let (p, q) := (0, ((say "m1"); 2)) in Int.sub p q) in say "m4"; (Control.plus (fun () => (try (say_int x1; right))) (fun e => match e with Oops n2 => (say "m9"; left) | _ => (say_int x1) end))).
Abort.
(* expect:
     prints m1
     prints m4
     prints -2
     goal H : A /\ False, H0 : B, H1 : C \/ True, H2 : A |- (C /\ B) /\ True /\ ((C \/ True) /\ A \/ B) *)

Lemma ltac2_1_662 : (True /\ True) -> ((True /\ True) /\ (True /\ True)).
intros H.
(match! '((C /\ A) \/ (A /\ A)) with | (_ /\ _) \/ (_ /\ A) => say "m1"; (once ((say "m3"; split); (say "m6"; intros))) | (C /\ _) \/ (?z /\ ?x) => say "m8"; (match Control.case (fun () => (split)) with Err _ => (say "m17"; intro) | Val r => let (_, k) := r in say_term x; k (Oops 7) end) end).
Abort.
(* expect:
     prints m1
     prints m3
     prints m6
     goal H : True /\ True |- True /\ True
     goal H : True /\ True |- True /\ True *)

Lemma ltac2_1_554 : B.
repeat split.
all: (let x1 := (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [0; 2; (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [2; 2; (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [2; 2; 1])])]) in say "m1"; (let x2 := (fun () => ((say_int x1); (say_int x1; Control.zero (Oops 3)))) in say "m8"; (let x3 := (match Node Leaf 3 Leaf with Leaf => 0 | Node _ v _ => v end) in say_int x3; (assumption)))); say "m13"; fail.
Abort.
(* expect:
     prints m1
     prints m8
     prints 3
     fails at level 0 *)

Lemma ltac2_1_752 : C -> C -> False -> (C \/ C) -> B.
intros H H0 H1 H2.
(match Control.case (fun () => (match Control.case (fun () => (orelse (fun () => (say "m11"; split)) (fun _ => (say "m14"; split)))) with Err _ => (say "m18"; Control.zero (Oops 3)) | Val r => let (_, k) := r in say "m9"; k (Oops 7) end)) with Err _ => (match! reverse goal with | [ h1 : _ |- ?z ] => say_term z; (say "m20") | [  |- _ ] => say "m23"; (say "m24") end) | Val r => let (_, k) := r in (multi_match! '(B) with | ?z => say "m1"; (fail) end) end); say "m27"; fail.
Abort.
(* expect:
     prints m11
     prints m14
     prints m18
     prints B
     prints m20
     prints m27
     fails at level 0 *)

Lemma ltac2_1_807 : (C /\ False) -> ((B \/ C) /\ ((True \/ (C /\ False)) /\ B)).
intros H.
repeat split.
all: (let rec go n1 := if Int.le n1 0 then () else ((match! goal with | [ h2 : _, h3 : (B \/ _) /\ ((True \/ (C /\ ?y)) /\ ?y) |- _ ] => say "m1"; (try (split)) | [ h4 : ?y /\ False |- B \/ ((_ \/ C) /\ ((True \/ (?z /\ ?x)) /\ B)) ] => say "m5"; (first [ (say "m6") | (say "m9") ]) | [ h5 : _, h6 : (?x \/ C) /\ ((?z \/ _) /\ ?y) |- _ ] => say "m12"; (say_int (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [1; 2; n1])) end); go (Int.sub n1 1)) in go 2); say "m13"; Control.zero (Oops 3).
Abort.
(* expect: raises Not_focussed *)

Lemma ltac2_1_2302 : (True /\ A) -> (True /\ A) -> (True /\ A).
intros H H0.
repeat split.
all: (lazy_match! reverse goal with | [ h1 : ?x /\ A |- _ ] => say "m1"; ((let x2 := (let rec sum l := match l with [] => 0 | x :: r => Int.add x (sum r) end in sum [0; 2; 2]) in say "m2"; (say_term x)); (split; (say "m7"; (let p := Control.hyp h1 in exact $p)))) | [ h3 : _ |- _ /\ ?z ] => say_name h3; (Control.focus 1 2 (fun () => (match! '((B \/ (True /\ A)) /\ (True /\ A)) with | _ /\ _ => say_term z; (fail) | _ => say_name h3; (say "m17"; fail) | _ /\ (?x /\ _) => say "m18"; (say "m20"; (let p := Control.hyp h3 in exact $p)) end))) | [ h4 : _ /\ A |- _ ] => say_name h4; (say_name h4) end).
Abort.
(* expect:
     prints m1
     prints m2
     prints True
     fails at level 0 *)
