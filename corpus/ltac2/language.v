(* dialects: ltac2 *)
(* The ML: polymorphism, data, definitions that can be set, and the queries. The expected results
   are those of coqtop 8.16.1. *)
Parameters A B C : Prop.
Parameters P Q : nat -> Prop.
Axiom ab : A -> B.
From Ltac2 Require Import Ltac2.
Ltac2 say s := Message.print (Message.of_string s).
Ltac2 say_int n := Message.print (Message.of_int n).
Ltac2 say_term c := Message.print (Message.of_constr c).
Ltac2 say_name h := Message.print (Message.of_ident h).
Ltac2 noisy n := say_int n; n.
Ltac2 Type exn ::= [ Oops (int) ].
Ltac2 Type rec 'a tree := [ Leaf | Node ('a tree, 'a, 'a tree) ].
Ltac2 Type ('a, 'b) sides := { one : 'a; other : 'b }.
Ltac2 Type 'a twins := 'a * 'a.
Ltac2 Type 'a token := [ .. ].
Ltac2 Type 'a token ::= [ Word ('a) | Stop ].
Ltac2 swap ((x, y) : 'a twins) := (y, x).
Ltac2 rec even n := if Int.equal n 0 then true else odd (Int.sub n 1) with odd n := if Int.equal n 0
  then false else even (Int.sub n 1).

Lemma let_is_polymorphic : A.
let id x := x in say_int (id 1); say (id "a").
Abort.
(* expect:
     prints 1
     prints a
     goal |- A *)

Lemma fields_go_in_the_order_of_the_type : A.
let v := { other := noisy 1; one := noisy 2 } in say_int (v.(one)).
Abort.
(* expect:
     prints 2
     prints 1
     prints 2
     goal |- A *)

Lemma an_open_type : A.
match Word 1 with Stop => () | Word n => say_int n | _ => () end.
Abort.
(* expect:
     prints 1
     goal |- A *)

Lemma the_later_variable_wins : A.
match (1, 2) with (x, x) => say_int x end.
Abort.
(* expect:
     prints 2
     goal |- A *)

Lemma a_pattern_hides_a_parameter : A.
(fun (x, y) x => say_int x) (1, 2) 3.
Abort.
(* expect:
     prints 1
     goal |- A *)

Lemma if_does_not_take_a_sequence : A.
if true then say "then" else say "else"; say "after".
Abort.
(* expect:
     prints then
     prints after
     goal |- A *)

Lemma integers_wrap_around : A.
say_int (Int.mul 4611686018427387903 2); say_int (Int.lsr -1 1); say_int (Int.mod -7 2).
Abort.
(* expect:
     prints -2
     prints 4611686018427387903
     prints -1
     goal |- A *)

Lemma division_by_zero : A.
try (say_int (Int.div 1 0)).
Abort.
(* expect: raises Division_by_zero *)

Lemma strings_can_be_changed : A.
let s := "abc" in String.set s 1 (Char.of_int 65); say s; String.set s 3 (Char.of_int 65).
Abort.
(* expect:
     prints aAc
     raises Out_of_bounds *)

Lemma eval_shows_types_and_values : A.
Ltac2 Eval (-1, "s", [Some 'A; None], @x, fun f x y => f y x).
Ltac2 Eval swap (1, 2).
Ltac2 Eval Node Leaf (even 7) Leaf.
Abort.
(* expect:
     prints - : int * string * constr option list * ident * (('b -> 'c -> 'a) -> 'c -> 'b -> 'a) = (-1, "s", [Some (constr:(A)); None], @x, <fun>)
     prints - : int * int = (2, 1)
     prints - : bool tree = Node (Leaf, false, Leaf)
     goal |- A *)

Lemma eval_leaves_the_goal : A -> B.
Ltac2 Eval intro.
Abort.
(* expect:
     prints - : unit = ()
     goal |- A -> B *)

Ltac2 mutable verbose := true.
Ltac2 is_verbose () := verbose.
Ltac2 Set verbose := false.

Lemma a_use_sees_the_last_setting : A.
Ltac2 Eval is_verbose ().
Abort.
(* expect:
     prints - : bool = false
     goal |- A *)

Ltac2 mutable rec countdown n := if Int.equal n 0 then 0 else countdown 0.
Ltac2 Set countdown as old := fun n => if Int.equal n 0 then 5 else old n.

Lemma recursion_is_not_redirected : A.
say_int (countdown 0); say_int (countdown 1).
Abort.
(* expect:
     prints 5
     prints 0
     goal |- A *)
