(* dialects: ltac2 *)
(* Constr.Unsafe and Constr.Binder.
   The scripts are model-written, and the expected results are those of coqtop 8.16.1. *)
Parameters A B C : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Axiom ab : A -> B.
From Ltac2 Require Import Ltac2.
Ltac2 say s := Message.print (Message.of_string s).
Ltac2 say_int n := Message.print (Message.of_int n).
Ltac2 say_term c := Message.print (Message.of_constr c).
Ltac2 say_name h := Message.print (Message.of_ident h).
Ltac2 say_bool t := if t then say "yes" else say "no".
Ltac2 noisy n := say_int n; n.
Ltac2 Type exn ::= [ Oops (int) ].
Import Constr.Unsafe.

Module Term_1.
Ltac2 rec sh t := match kind t with Rel n => say_int n | Var x => say_name x | App h l => say "app"; sh h; Array.iter sh l | Prod bd t => say "prod"; Option.may say_name (Constr.Binder.name bd); sh (Constr.Binder.type bd); sh t | Lambda bd t => say "fun"; sh t | LetIn bd v t => say "let"; sh (Constr.Binder.type bd); sh v; sh t | Cast x _ y => say "cast"; sh x; sh y | Sort _ => say "sort" | Constant _ _ => say "const"; say_term t | Ind _ _ => say "ind"; say_term t | Constructor _ _ => say "ctor"; say_term t | _ => say "other" end.
Lemma term_1 : A -> B -> A /\ B.
intros H.
sh '(forall n : nat, n = 2 -> exists m, n + m > 0).
sh '(let x := a in fun y : Prop => (P x : Prop) /\ ~ y <-> A).
sh '(conj &H I).
sh '(a <> b).
sh '(true = false \/ a <= b * 1).
Abort.
(* expect:
     prints prod
     prints n
     prints ind
     prints nat
     prints prod
     prints app
     prints ind
     prints @eq
     prints ind
     prints nat
     prints 1
     prints app
     prints ctor
     prints S
     prints app
     prints ctor
     prints S
     prints ctor
     prints 0
     prints app
     prints ind
     prints ex
     prints ind
     prints nat
     prints fun
     prints app
     prints const
     prints gt
     prints app
     prints const
     prints Nat.add
     prints 3
     prints 1
     prints ctor
     prints 0
     prints let
     prints ind
     prints nat
     prints const
     prints a
     prints fun
     prints app
     prints const
     prints iff
     prints app
     prints ind
     prints and
     prints cast
     prints app
     prints const
     prints P
     prints 2
     prints sort
     prints app
     prints const
     prints not
     prints 1
     prints const
     prints A
     prints app
     prints ctor
     prints conj
     prints const
     prints A
     prints ind
     prints True
     prints H
     prints ctor
     prints I
     prints app
     prints const
     prints not
     prints app
     prints ind
     prints @eq
     prints ind
     prints nat
     prints const
     prints a
     prints const
     prints b
     prints app
     prints ind
     prints or
     prints app
     prints ind
     prints @eq
     prints ind
     prints bool
     prints ctor
     prints true
     prints ctor
     prints false
     prints app
     prints ind
     prints le
     prints const
     prints a
     prints app
     prints const
     prints Nat.mul
     prints const
     prints b
     prints app
     prints ctor
     prints S
     prints ctor
     prints 0
     goal H : A |- B -> A /\ B *)
End Term_1.

Lemma term_2 : A -> B -> A /\ B.
match kind '(fun x : nat => forall y, R x y) with Lambda _ t => say_term (substnl ['a] 0 t) | _ => () end.
Abort.
(* expect:
     prints (forall y : nat, R a y)
     goal |- A -> B -> A /\ B *)

Lemma term_3 : A -> B -> A /\ B.
match kind '(fun x y : nat => R x y) with Lambda bd t => match kind t with Lambda _ u => say_term (substnl ['a; 'b] 0 u); say_term (make (Lambda bd (substnl ['a] 1 u))); say_term (make (Lambda bd (substnl ['a] 0 u))) | _ => () end | _ => () end.
Abort.
(* expect:
     prints (R b a)
     prints (fun x : nat => R a x)
     prints (fun x : nat => R x a)
     goal |- A -> B -> A /\ B *)

Lemma term_4 : forall n m, R n m.
intros n m; let bd x := Constr.Binder.make (Some x) 'nat in say_term (make (Prod (bd @u) (make (Prod (bd @v) (closenl [@n; @m] 1 '(R &n &m /\ forall z, R z &n)))))).
Abort.
(* expect:
     prints (forall u v : nat, R v u /\ (forall z : nat, R z v))
     goal n : nat, m : nat |- R n m *)

Lemma term_5 : forall n m, R n m.
intros n m; let bd x := Constr.Binder.make (Some x) 'nat in say_term (make (Prod (bd @u) (make (Prod (bd @v) (closenl [@n; @n] 1 '(R &n &m)))))).
Abort.
(* expect:
     prints (nat -> forall v : nat, R v m)
     goal n : nat, m : nat |- R n m *)

Lemma term_6 : forall n m, R n m.
intros n m; let bd := Constr.Binder.make None 'nat in say_term (make (Lambda bd (closenl [@n] 1 '(R &n &m)))); say_term (make (Prod bd (closenl [@n] 1 '(R &n &m)))).
Abort.
(* expect:
     prints (fun H : nat => R H m)
     prints (forall H : nat, R H m)
     goal n : nat, m : nat |- R n m *)

Lemma term_7 : A -> B -> A /\ B.
match check (make (App 'P (Array.of_list ['1]))) with Val t => say_term t | Err _ => say "bad" end.
Abort.
(* expect:
     prints (P 1)
     goal |- A -> B -> A /\ B *)

Lemma term_8 : A -> B -> A /\ B.
say_term (make (App 'S (Array.make 1 '2))); say_term (make (App '(R 1) (Array.make 1 '2))); say_term (make (App 'A (Array.empty ()))).
Abort.
(* expect:
     prints 3
     prints (R 1 2)
     prints A
     goal |- A -> B -> A /\ B *)
