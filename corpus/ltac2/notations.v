(* dialects: ltac2 *)
(* Notations and abbreviations. The expected results are those of coqtop 8.16.1. *)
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
Ltac2 Notation "terms" all(list1(constr, ",")) := List.iter say_term all.
Ltac2 Notation "names" c(thunk(constr)) all(list0(ident)) := say_term (c ()); List.iter say_name
  all.
Ltac2 Notation "numbers" "[" all(list0(tactic, ";")) "]" := List.iter say_int all.
Ltac2 Notation "maybe" n(opt(seq("at", tactic(0)))) := Option.may say_int n.
Ltac2 Notation "twice" t(thunk(tactic)) := t (); t ().
Ltac2 Notation "thrice" t(thunk(tactic(6))) := t (); t (); t ().
Ltac2 Notation "go" "up" := say "up".
Ltac2 Notation "go" := say "nowhere".
Ltac2 Notation "nonsense" := Int.add "a" 1.
Ltac2 Notation force := fun thunk => thunk ().
Ltac2 one () := 1.
Ltac2 Notation "unit" := one ().

Lemma a_list_with_separators : A.
terms 1, (1 + 1), A.
Abort.
(* expect:
     prints 1
     prints (1 + 1)
     prints A
     goal |- A *)

Lemma a_list_of_identifiers : A.
let y := @X in names (nat -> nat) x $y.
Abort.
(* expect:
     prints (nat -> nat)
     prints x
     prints X
     goal |- A *)

Lemma arguments_are_evaluated_first : A.
numbers [ 1; noisy 2 ]; numbers [ ].
Abort.
(* expect:
     prints 2
     prints 1
     prints 2
     goal |- A *)

Lemma an_optional_part : A.
maybe; maybe at 3.
Abort.
(* expect:
     prints 3
     goal |- A *)

Lemma a_tactic_stops_at_a_semicolon : A.
twice say "a"; say "b".
Abort.
(* expect:
     prints a
     prints a
     prints b
     goal |- A *)

Lemma level_six_does_not : A.
thrice say "a"; say "b".
Abort.
(* expect:
     prints a
     prints b
     prints a
     prints b
     prints a
     prints b
     goal |- A *)

Lemma the_longest_notation_wins : A.
go up; go.
Abort.
(* expect:
     prints up
     prints nowhere
     goal |- A *)

Lemma an_abbreviation_thunks_its_arguments : A.
say_int (force 7).
Abort.
(* expect:
     prints 7
     goal |- A *)

Lemma a_body_keeps_its_names : A.
let one := "hidden" in say_int (unit).
Abort.
(* expect:
     prints 1
     goal |- A *)

Ltac2 Notation x(self) "--" y(self) : 2 := Int.sub x y.

Lemma level_two_groups_to_the_right : A.
say_int (10 -- 3 -- 2).
Abort.
(* expect:
     prints 9
     goal |- A *)

Ltac2 Notation x(self) "-" y(self) : 4 := Int.sub x y.

Lemma level_four_groups_to_the_left : A.
let a := 10 in let b := 3 in say_int (a - b - b).
Abort.
(* expect:
     prints 4
     goal |- A *)
