(* dialects: ltac2 *)
(* Modules and sections that hold Ltac2, and how far `Ltac2 Set` reaches.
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

Module Scope_1.
Ltac2 mutable g () := say "g".
Module M.
Ltac2 Set g as o := fun () => say "h"; o ().
End M.
Import M.
Import M.
Lemma scope_1 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints h
     prints h
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_1.

Module Scope_2.
Module M.
Ltac2 mutable g () := say "g".
End M.
Ltac2 Set M.g := fun () => say "h".
Import M.
Lemma scope_2 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_2.

Module Scope_3.
Module M.
Ltac2 mutable g () := say "g".
Ltac2 Set g := fun () => say "h".
End M.
Lemma scope_3 : A -> B -> A /\ B.
M.g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_3.

Module Scope_4.
Module M.
Ltac2 mutable g () := say "g".
Ltac2 Set g := fun () => say "h".
End M.
Import M.
Lemma scope_4 : A -> B -> A /\ B.
M.g ().
Abort.
(* expect:
     prints h
     goal |- A -> B -> A /\ B *)
End Scope_4.

Module Scope_5.
Module M.
Local Ltac2 g () := say "g".
Ltac2 h () := g ().
End M.
Lemma scope_5 : A -> B -> A /\ B.
M.h ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_5.

Module Scope_6.
Module M.
Ltac2 g () := say "g".
Ltac2 h () := M.g ().
End M.
Lemma scope_6 : A -> B -> A /\ B.
M.h ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_6.

Module Scope_7.
Module M.
Ltac2 g () := say "g".
End M.
Ltac2 g () := say "top".
Lemma scope_7 : A -> B -> A /\ B.
g (); M.g ().
Abort.
(* expect:
     prints top
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_7.

Module Scope_8.
Ltac2 g () := say "top".
Module M.
Ltac2 g () := say "g".
End M.
Import M.
Lemma scope_8 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_8.

Module Scope_9.
Module M.
Module N.
Ltac2 g () := say "g".
End N.
Ltac2 h () := N.g ().
End M.
Lemma scope_9 : A -> B -> A /\ B.
M.N.g (); M.h ().
Abort.
(* expect:
     prints g
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_9.

Module Scope_10.
Module M.
Module N.
Ltac2 g () := say "g".
End N.
End M.
Import M.
Lemma scope_10 : A -> B -> A /\ B.
N.g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_10.

Module Scope_11.
Module M.
Module N.
Ltac2 g () := say "g".
End N.
End M.
Import M.N.
Lemma scope_11 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_11.

Module Scope_12.
Module Import M.
Ltac2 g () := say "g".
End M.
Lemma scope_12 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_12.

Module Scope_13.
Module M.
Ltac2 Notation "go" := say "g".
End M.
Import M.
Lemma scope_13 : A -> B -> A /\ B.
go.
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_13.

Module Scope_14.
Module M.
Ltac2 Notation go := say "g".
End M.
Lemma scope_14 : A -> B -> A /\ B.
M.go.
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_14.

Module Scope_15.
Module M.
Ltac2 Type exn ::= [ E (int) ].
End M.
Lemma scope_15 : A -> B -> A /\ B.
Control.zero (M.E 1).
Abort.
(* expect: raises M.E 1 *)
End Scope_15.

Module Scope_16.
Module M.
Ltac2 Type exn ::= [ E (int) ].
End M.
Import M.
Lemma scope_16 : A -> B -> A /\ B.
Control.zero (M.E 1).
Abort.
(* expect: raises E 1 *)
End Scope_16.

Module Scope_17.
Section S.
Ltac2 g () := say "g".
End S.
Ltac2 g () := say "h".
Lemma scope_17 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints h
     goal |- A -> B -> A /\ B *)
End Scope_17.

Module Scope_18.
Module List.
Ltac2 mine l := List.length l.
End List.
Lemma scope_18 : A -> B -> A /\ B.
say_int (List.mine [1]); say_int (List.length []).
Abort.
(* expect:
     prints 1
     prints 0
     goal |- A -> B -> A /\ B *)
End Scope_18.

Module Scope_19.
Module M.
Ltac2 g () := say "g".
End M.
Lemma scope_19 : A -> B -> A /\ B.
M.g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_19.

Module Scope_20.
Module M.
Ltac2 g () := say "g".
End M.
Import M.
Lemma scope_20 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_20.

Module Scope_21.
Module M.
Ltac2 mutable g () := say "g".
End M.
Ltac2 Set M.g := fun () => say "h".
Lemma scope_21 : A -> B -> A /\ B.
M.g ().
Abort.
(* expect:
     prints h
     goal |- A -> B -> A /\ B *)
End Scope_21.

Module Scope_22.
Ltac2 mutable g () := say "g".
Module M.
Ltac2 Set g := fun () => say "h".
End M.
Lemma scope_22 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_22.

Module Scope_23.
Ltac2 mutable g () := say "g".
Module M.
Ltac2 Set g := fun () => say "h".
End M.
Import M.
Lemma scope_23 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints h
     goal |- A -> B -> A /\ B *)
End Scope_23.

Module Scope_24.
Ltac2 mutable g () := say "g".
Section M.
Ltac2 Set g := fun () => say "h".
End M.
Lemma scope_24 : A -> B -> A /\ B.
g ().
Abort.
(* expect:
     prints g
     goal |- A -> B -> A /\ B *)
End Scope_24.
