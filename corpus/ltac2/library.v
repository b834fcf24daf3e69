(* dialects: ltac2 *)
(* The modules of the prelude, with the order in which they call a function. The expected results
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

Lemma list_order_of_calls : A.
List.map noisy [1; 2]; List.fold_right (fun x _ => noisy x) 0 [3; 4]; List.partition (fun x =>
  Int.lt (noisy x) 6) [5; 6]; List.find_rev (fun x => Int.lt (noisy x) 8) [0; 7; 8]; ().
Abort.
(* expect:
     prints 1
     prints 2
     prints 4
     prints 3
     prints 6
     prints 5
     prints 8
     prints 7
     goal |- A *)

Lemma list_parts : A.
Ltac2 Eval List.nodup Int.equal [1; 2; 1; 3], List.seq 1 2 8, List.firstn 2 [1; 2; 3],
  List.removelast [1; 2], List.enumerate [5].
Abort.
(* expect:
     prints - : int list * int list * int list * int list * (int * int) list = ([2; 1; 3], [1; 3; 5], [1; 2], [1], [(0, 5)])
     goal |- A *)

Lemma list_sorting : A.
Ltac2 Eval List.sort Int.compare [3; 1; 2; 1], List.sort_uniq Int.compare [3; 1; 2; 1].
Abort.
(* expect:
     prints - : int list * int list = ([1; 1; 2; 3], [1; 2; 3])
     goal |- A *)

Lemma lists_of_two_lengths : A.
List.iter2 (fun x _ => say_int x) [1; 2] [1].
Abort.
(* expect:
     prints 1
     raises Invalid_argument (Some (message:(List.iter2))) *)

Lemma list_index_out_of_bounds : A.
List.nth [()] 1.
Abort.
(* expect: raises Out_of_bounds (Some (message:(List.nth))) *)

Lemma array_order_of_calls : A.
say_int (Array.fold_right (fun _ x => noisy x) 0 (Array.init 3 noisy)).
Abort.
(* expect:
     prints 0
     prints 1
     prints 2
     prints 2
     prints 1
     prints 0
     prints 0
     goal |- A *)

Lemma array_index_out_of_bounds : A.
Array.get (Array.make 1 ()) 1.
Abort.
(* expect: raises Out_of_bounds *)

Lemma option_without_a_value : A.
try (Option.get_bt None); say "caught"; try (Option.get None).
Abort.
(* expect:
     prints caught
     raises No_value *)

Lemma identifiers_from_strings : A.
Option.may say_name (Ident.of_string "x1"); Option.may say_name (Ident.of_string "1x").
Abort.
(* expect:
     prints x1
     goal |- A *)

Lemma fresh_ignores_constants : A -> A -> B.
intros; say_name (Fresh.in_goal @H); say_name (Fresh.in_goal @A).
Abort.
(* expect:
     prints H1
     prints A
     goal H : A, H0 : A |- B *)

Lemma fresh_from_a_term : A -> B.
intro H; say_name (Fresh.fresh (Fresh.Free.of_constr &H) @H).
Abort.
(* expect:
     prints H0
     goal H : A |- B *)

Lemma types_of_terms : A.
say_term (Constr.type '(S 0)); say_term (Constr.type 'ab).
Abort.
(* expect:
     prints nat
     prints (A -> B)
     goal |- A *)

Lemma kinds_of_terms : A -> B.
intro H; List.iter (fun t => say (if Constr.is_var t then "variable" else if Constr.is_const t then
  "constant" else if Constr.is_constructor t then "constructor" else "other")) ['H; 'A; '0; '1].
Abort.
(* expect:
     prints variable
     prints constant
     prints constructor
     prints other
     goal H : A |- B *)

Lemma hypotheses_oldest_first : A -> B -> C.
intros H K; pose (n := 1); List.iter (fun (h, v, t) => say_name h; Option.may say_term v; say_term
  t) (Control.hyps ()).
Abort.
(* expect:
     prints H
     prints A
     prints K
     prints B
     prints n
     prints 1
     prints nat
     goal H : A, K : B, n := 1 : nat |- C *)

Lemma an_exception_as_a_message : A.
Message.print (Message.of_exn (Oops 2)).
Abort.
(* expect:
     prints Oops (2)
     goal |- A *)

From Ltac2 Require Import Bool Printf.

Lemma lazy_connectives : A.
if (say "a"; false) && (say "b"; true) || (say "c"; true) then say "yes" else ().
Abort.
(* expect:
     prints a
     prints c
     prints yes
     goal |- A *)

Lemma formats : A.
printf "%s %i %t %I %a 100%%" "s" 1 '(1 + 1) @x (fun () n => Message.of_int n) 3.
Abort.
(* expect:
     prints s 1 (1 + 1) x 3 100%
     goal |- A *)
