(* dialects: coq8.16 *)
(* Generated scripts on typing, evaluation and patterns under binders. The expected results are
   recorded runs of Coq 8.16.1. *)
Parameters A B C D : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Parameter f : nat -> nat.
Axiom ab : A -> B.
Axiom pq : forall n : nat, P n -> Q n.

Lemma terms_1_135 : True.
let v := fresh "n" in pose (v := (f (f a))); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n (f (f a)) nat
     goal n := f (f a) : nat |- True *)

Lemma terms_1_474 : (~ (B /\ True)).
match constr:((~ (B /\ True))) with context [ S ?X ] => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- ~ (B /\ True) *)

Lemma terms_1_351 : (((R a (f b)) \/ True) -> ((P b) -> B)).
let v := eval simpl in (S (S 0)) in let t := type of v in idtac v t.
Abort.
(* expect:
     prints 2 nat
     goal |- R a (f b) \/ True -> P b -> B *)

Lemma terms_1_618 : ((B -> (b = 1)) -> ((Q (S 1)) /\ False)).
let v := eval simpl in (S (S 2)) in let t := type of v in idtac v t.
Abort.
(* expect:
     prints 4 nat
     goal |- (B -> b = 1) -> Q 2 /\ False *)

Lemma terms_1_878 : ((P 0) /\ (Q a)).
let u := uconstr:(P ((P 0) /\ (Q a))) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- P 0 /\ Q a *)

Lemma terms_1_535 : ((R (f a) b) -> (~ B)).
let v := eval compute in (S (S 2)) in assert (P (S (S 2))); [ change (S (S 2)) with v | ].
Abort.
(* expect:
     goal |- P 4
     goal H : P 4 |- R (f a) b -> ~ B *)

Lemma terms_1_770 : ((True -> A) -> (R b a)).
match constr:(((True -> A) -> (R b a))) with ~ ?X => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- (True -> A) -> R b a *)

Lemma terms_1_676 : (exists x : nat, ~ False).
let u := uconstr:(P (f (f 0))) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints (P (f (f 0)))
     goal |- exists _ : nat, ~ False *)

Lemma terms_1_248 : B.
match constr:(((f 0) + 0)) with context K [ S ?X ] => let v := context K [ X ] in idtac v; fail | _ => idtac end.
Abort.
(* expect: goal |- B *)

Lemma terms_1_411 : False.
match constr:((f (S 3))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints 4
     goal |- False *)

Lemma terms_1_219 : (((0 = (f a)) /\ (Q a)) /\ ((P 0) /\ True)).
let v := eval simpl in ((2 + 2) * 0) in let t := type of v in idtac v t.
Abort.
(* expect:
     prints 0 nat
     goal |- (0 = f a /\ Q a) /\ P 0 /\ True *)

Lemma terms_1_312 : (exists x : nat, (1 = 1) /\ True).
let v := eval cbv in (S (3 * 2)) in match v with S ?n => idtac n | O => fail 2 end.
Abort.
(* expect:
     prints 6
     goal |- exists _ : nat, 1 = 1 /\ True *)

Lemma terms_1_228 : (forall x : nat, B).
match constr:((forall x : nat, B)) with exists x : nat, @?F x => idtac F; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- nat -> B *)

Lemma terms_1_653 : ((B /\ (P b)) \/ (B <-> B)).
let u := uconstr:(P ((0 + 1) + 0)) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints (P (0 + 1 + 0))
     goal |- B /\ P b \/ (B <-> B) *)

Lemma terms_1_271 : (B -> (forall x : nat, (x = b))).
let v := eval compute in (S (S 0)) in assert (P (S (S 0))); [ change (S (S 0)) with v | ].
Abort.
(* expect:
     goal |- P 2
     goal H : P 2 |- B -> forall x : nat, x = b *)

Lemma terms_1_625 : ((False \/ A) -> (False \/ False)).
first [ let v := constr:(P ((False \/ A) -> (False \/ False))) in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- False \/ A -> False \/ False *)

Lemma terms_1_133 : (exists x : nat, B -> False).
let v := eval compute in ((S 1) + 0) in assert (P ((S 1) + 0)); [ change ((S 1) + 0) with v | ].
Abort.
(* expect:
     goal |- P 2
     goal H : P (2 + 0) |- exists _ : nat, B -> False *)

Lemma terms_1_588 : ((f b) = b).
let v := eval compute in ((2 + 3) + (S 2)) in assert (P ((2 + 3) + (S 2))); [ change ((2 + 3) + (S 2)) with v | ].
Abort.
(* expect:
     goal |- P 8
     goal H : P (2 + 3 + 3) |- f b = b *)

Lemma terms_1_121 : (exists x : nat, False -> B).
match constr:((exists x : nat, False -> B)) with ?X = ?Y => idtac X Y; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- exists _ : nat, False -> B *)

Lemma terms_1_727 : ((~ A) \/ B).
let v := eval compute in ((3 * 1) * (S 2)) in assert (P ((3 * 1) * (S 2))); [ change ((3 * 1) * (S 2)) with v | ].
Abort.
(* expect:
     goal |- P 9
     goal H : P (3 * 1 * 3) |- ~ A \/ B *)

Lemma terms_1_340 : (exists x : nat, A -> (P b)).
match constr:((exists x : nat, A -> (P b))) with ?X <-> ?Y => idtac X Y; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- exists _ : nat, A -> P b *)

Lemma terms_1_532 : (~ (True -> (P a))).
match constr:((S (f 2))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints (f 2)
     goal |- ~ (True -> P a) *)

Lemma terms_1_713 : (exists x : nat, True).
let v := fresh "n" in pose (v := ((2 + 3) * (3 + 0))); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n ((2 + 3) * (3 + 0)) nat
     goal n := (2 + 3) * (3 + 0) : nat |- exists _ : nat, True *)

Lemma terms_1_813 : (exists x : nat, (Q x) -> (1 = x)).
let u := uconstr:(P ((S 2) * (1 + 0))) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints (P (3 * (1 + 0)))
     goal |- exists x : nat, Q x -> 1 = x *)

Lemma terms_1_195 : ((Q 0) \/ (forall x : nat, (x = 1))).
let u := uconstr:(P ((f 0) * (f 2))) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints (P (f 0 * f 2))
     goal |- Q 0 \/ (forall x : nat, x = 1) *)

Lemma terms_1_650 : (((R 1 (f 0)) \/ (R 0 1)) /\ (B /\ False)).
let v := eval compute in (S (S 3)) in assert (P (S (S 3))); [ change (S (S 3)) with v | ].
Abort.
(* expect:
     goal |- P 5
     goal H : P 5 |- (R 1 (f 0) \/ R 0 1) /\ B /\ False *)

Lemma terms_1_404 : (((Q a) \/ A) /\ (exists x : nat, (P x))).
let v := eval cbv in ((1 * 0) + (0 + 2)) in match v with S ?n => idtac n | O => fail 2 end.
Abort.
(* expect:
     prints 1
     goal |- (Q a \/ A) /\ (exists x : nat, P x) *)

Lemma terms_1_446 : ((B -> (1 = (f a))) \/ True).
match constr:(((B -> (1 = (f a))) \/ True)) with context [ S ?X ] => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints 0
     prints m1
     goal |- (B -> 1 = f a) \/ True *)

Lemma terms_1_704 : (B /\ (~ (Q (S a)))).
let v := eval compute in ((2 + 2) * (S 2)) in assert (P ((2 + 2) * (S 2))); [ change ((2 + 2) * (S 2)) with v | ].
Abort.
(* expect:
     goal |- P 12
     goal H : P ((2 + 2) * 3) |- B /\ ~ Q (S a) *)

Lemma terms_1_612 : (((P a) -> (P 1)) \/ (forall x : nat, (Q b))).
let u := uconstr:(P ((f 0) * 0)) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints (P (f 0 * 0))
     goal |- (P a -> P 1) \/ (nat -> Q b) *)

Lemma terms_1_181 : ((~ (R 0 (S 1))) /\ (A <-> (R (S a) a))).
let v := eval compute in ((S 2) + 2) in assert (P ((S 2) + 2)); [ change ((S 2) + 2) with v | ].
Abort.
(* expect:
     goal |- P 5
     goal H : P (3 + 2) |- ~ R 0 2 /\ (A <-> R (S a) a) *)

Lemma terms_1_660 : (forall x : nat, (Q b) /\ A).
let u := uconstr:(P (forall x : nat, (Q b) /\ A)) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- nat -> Q b /\ A *)

Lemma terms_1_306 : ((((f 0) = b) /\ A) /\ True).
match constr:((S (S 0))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints 1
     goal |- (f 0 = b /\ A) /\ True *)

Lemma terms_1_472 : (((b = (S 1)) /\ (R 1 (S 0))) -> (forall x : nat, True)).
let v := eval cbv in (S (0 * 0)) in match v with S ?n => idtac n | O => fail 2 end.
Abort.
(* expect:
     prints 0
     goal |- b = 2 /\ R 1 1 -> nat -> True *)

Lemma terms_1_752 : (forall x : nat, (R a 0) \/ B).
let u := uconstr:(P (forall x : nat, (R a 0) \/ B)) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- nat -> R a 0 \/ B *)

Lemma terms_1_191 : (forall x : nat, (forall y : nat, (Q 0))).
let v := fresh "n" in pose (v := ((S 0) + 3)); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n (1 + 3) nat
     goal n := 1 + 3 : nat |- nat -> nat -> Q 0 *)

Lemma terms_1_132 : ((forall x : nat, (0 = a)) -> (False /\ B)).
let v := fresh "n" in pose (v := ((f a) + 1)); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n (f a + 1) nat
     goal n := f a + 1 : nat |- (nat -> 0 = a) -> False /\ B *)

Lemma terms_1_771 : (False -> ((R 1 0) -> True)).
match constr:(((a * 3) * 0)) with context K [ S ?X ] => let v := context K [ X ] in idtac v; fail | _ => idtac end.
Abort.
(* expect:
     prints (a * 2 * 0)
     prints (a * 2 * 0)
     prints (a * 2 * 0)
     goal |- False -> R 1 0 -> True *)

Lemma terms_1_657 : ((~ (P b)) -> (exists x : nat, (b = (S x)))).
first [ let v := constr:(f ((~ (P b)) -> (exists x : nat, (b = (S x))))) in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- ~ P b -> exists x : nat, b = S x *)

Lemma terms_1_377 : (((a = (f 1)) \/ A) /\ ((R 1 b) -> (b = 0))).
first [ let v := constr:(f (((a = (f 1)) \/ A) /\ ((R 1 b) -> (b = 0)))) in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- (a = f 1 \/ A) /\ (R 1 b -> b = 0) *)

Lemma terms_1_873 : (exists x : nat, (P a) -> (Q b)).
match constr:((exists x : nat, (P a) -> (Q b))) with context [ ?X = ?X ] => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- exists _ : nat, P a -> Q b *)

Lemma terms_1_751 : (False \/ (forall x : nat, B)).
match constr:(((a * a) * 3)) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints 3
     goal |- False \/ (nat -> B) *)

Lemma terms_1_88 : (((R 1 a) /\ (Q 1)) /\ (False /\ (R b (f 0)))).
let v := fresh "n" in pose (v := (f (2 * 2))); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n (f (2 * 2)) nat
     goal n := f (2 * 2) : nat |- (R 1 a /\ Q 1) /\ False /\ R b (f 0) *)

Lemma terms_1_490 : (forall x : nat, B <-> (R x 1)).
let v := eval compute in ((3 + 0) + (S 0)) in assert (P ((3 + 0) + (S 0))); [ change ((3 + 0) + (S 0)) with v | ].
Abort.
(* expect:
     goal |- P 4
     goal H : P (3 + 0 + 1) |- forall x : nat, B <-> R x 1 *)

Lemma terms_1_469 : (((Q (S a)) \/ (P b)) \/ (forall x : nat, (R (S b) 0))).
let u := uconstr:(P ((S 3) * 1)) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints (P (4 * 1))
     goal |- (Q (S a) \/ P b) \/ (nat -> R (S b) 0) *)

Lemma terms_1_640 : ((forall x : nat, B) \/ (forall x : nat, False)).
let v := fresh "n" in pose (v := (S (f 0))); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n (S (f 0)) nat
     goal n := S (f 0) : nat |- (nat -> B) \/ (nat -> False) *)

Lemma terms_1_144 : ((False <-> (P 1)) \/ (forall x : nat, True)).
let v := fresh "n" in pose (v := ((3 * 3) * 1)); match goal with h := ?X : ?T |- _ => idtac h X T end.
Abort.
(* expect:
     prints n (3 * 3 * 1) nat
     goal n := 3 * 3 * 1 : nat |- (False <-> P 1) \/ (nat -> True) *)

Lemma terms_1_394 : (forall x : nat, (R (f 0) a) <-> (x = 0)).
match constr:((forall x : nat, (R (f 0) a) <-> (x = 0))) with ~ ?X => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- forall x : nat, R (f 0) a <-> x = 0 *)

Lemma terms_1_329 : (exists x : nat, (1 = (f 1)) \/ (P x)).
match constr:((S (f 3))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints (f 3)
     goal |- exists x : nat, 1 = f 1 \/ P x *)

Lemma terms_1_749 : ((a = b) -> (((S a) = (S b)) /\ (Q 1))).
match constr:((f (f 0))) with context K [ S ?X ] => let v := context K [ X ] in idtac v; fail | _ => idtac end.
Abort.
(* expect: goal |- a = b -> S a = S b /\ Q 1 *)

Lemma terms_1_544 : ((P (S 1)) /\ ((R (f a) (S 1)) \/ A)).
let u := uconstr:(P ((P (S 1)) /\ ((R (f a) (S 1)) \/ A))) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- P 2 /\ (R (f a) 2 \/ A) *)

Lemma terms_1_439 : ((exists x : nat, B) /\ ((P b) -> (Q a))).
let v := eval compute in ((3 * 0) + (S 2)) in assert (P ((3 * 0) + (S 2))); [ change ((3 * 0) + (S 2)) with v | ].
Abort.
(* expect:
     goal |- P 3
     goal H : P (3 * 0 + 3) |- (exists _ : nat, B) /\ (P b -> Q a) *)

Lemma terms_1_782 : ((True \/ B) \/ (exists x : nat, (R a (S 1)))).
match constr:((f (f 0))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints (f 0)
     goal |- (True \/ B) \/ (exists _ : nat, R a 2) *)

Lemma terms_1_372 : ((forall x : nat, B) /\ ((b = b) \/ B)).
match constr:(((S a) * (3 * a))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints (3 * a)
     goal |- (nat -> B) /\ (b = b \/ B) *)

Lemma terms_1_738 : (exists x : nat, (R 1 (S a)) -> ((f x) = (f b))).
match constr:((exists x : nat, (R 1 (S a)) -> ((f x) = (f b)))) with ~ ?X => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- exists x : nat, R 1 (S a) -> f x = f b *)

Lemma terms_1_672 : (forall x : nat, (forall y : nat, (P x))).
let u := uconstr:(P (forall x : nat, (forall y : nat, (P x)))) in first [ let v := type_term u in idtac v | idtac "m1" ].
Abort.
(* expect:
     prints m1
     goal |- forall x : nat, nat -> P x *)

Lemma terms_1_203 : ((forall x : nat, (P a)) /\ ((R b (f 1)) -> (P (f 0)))).
match constr:((f (3 + a))) with context [ ?X + ?Y ] => idtac X Y; fail | ?F ?X => idtac X | _ => idtac "m1" end.
Abort.
(* expect:
     prints 3 a
     prints (3 + a)
     goal |- (nat -> P a) /\ (R b (f 1) -> P (f 0)) *)

Lemma terms_1_153 : ((True -> (Q b)) /\ (exists x : nat, (P x))).
match constr:(((True -> (Q b)) /\ (exists x : nat, (P x)))) with exists x : nat, @?F x => idtac F; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- (True -> Q b) /\ (exists x : nat, P x) *)

Lemma terms_1_804 : ((exists x : nat, True) -> ((0 = 0) /\ (R 0 b))).
match constr:(((exists x : nat, True) -> ((0 = 0) /\ (R 0 b)))) with context [ P ?X ] => idtac X; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- (exists _ : nat, True) -> 0 = 0 /\ R 0 b *)

Lemma terms_1_864 : (((a = b) /\ (Q 1)) -> ((0 = 0) \/ (R a (f b)))).
match constr:((((a = b) /\ (Q 1)) -> ((0 = 0) \/ (R a (f b))))) with forall x : nat, @?F x => idtac F; fail | _ => idtac "m1" end.
Abort.
(* expect:
     prints m1
     goal |- a = b /\ Q 1 -> 0 = 0 \/ R a (f b) *)
