(* dialects: ltac2 *)
(* Calls between Ltac1 and Ltac2, and what becomes of levels and exceptions. The expected results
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

Lemma a_level_comes_out_unchanged : A /\ B.
ltac1:(split; [ idtac "first" | fail 2 ]).
Abort.
(* expect:
     prints first
     fails at level 2 *)

Lemma one_hypothesis_pattern_keeps_the_exception : A -> B -> A.
intros; ltac1:(match goal with _ : A |- _ => ltac2:(Control.zero Not_found) end).
Abort.
(* expect: raises Not_found *)

Lemma two_hypothesis_patterns_lose_the_exception : A -> B -> A.
intros; ltac1:(match goal with _ : B, _ : A |- _ => ltac2:(Control.zero Not_found) end).
Abort.
(* expect: fails at level 0 *)

Lemma ltac2_catches_any_level : A.
try ltac1:(fail 3); say "caught".
Abort.
(* expect:
     prints caught
     goal |- A *)

Lemma a_level_passes_through : A.
ltac1:(try ltac2:(ltac1:(fail 2))).
Abort.
(* expect: fails at level 1 *)

Lemma ltac1_catches_an_exception : A.
ltac1:(try ltac2:(Control.zero (Oops 1))).
Abort.
(* expect: goal |- A *)

Lemma but_not_a_thrown_one : A.
ltac1:(try ltac2:(Control.throw (Oops 1))).
Abort.
(* expect: raises Oops 1 *)

Lemma unless_abstract_is_between : A.
ltac1:(try abstract ltac2:(Control.throw (Oops 1))).
Abort.
(* expect: goal |- A *)

Lemma first_forgets_the_exception : A.
ltac1:(first [ ltac2:(Control.zero (Oops 1)) ]).
Abort.
(* expect: fails at level 0 *)

Lemma a_last_clause_keeps_it : A.
ltac1:(match goal with _ => ltac2:(Control.zero (Oops 1)) end).
Abort.
(* expect: raises Oops 1 *)

Lemma an_exception_enters_ltac1_again : A.
ltac1:(idtac + idtac "second"); Control.zero (Oops 3).
Abort.
(* expect:
     prints second
     raises Oops 3 *)

Lemma ltac2_cannot_catch_a_misuse : A.
try ltac1:(let n := fun _ => idtac in do n idtac).
Abort.
(* expect: fails at level 0 *)

Lemma arguments : A -> B.
ltac1:(x y |- idtac x; intro y) (Ltac1.of_constr '(1 + 1)) (Ltac1.of_ident @K).
Abort.
(* expect:
     prints (1 + 1)
     goal K : A |- B *)

Lemma a_tactic_as_a_value : A -> B.
let t := ltac1val:(idtac "late"; intro) in say "early"; Ltac1.run t.
Abort.
(* expect:
     prints early
     prints late
     goal H : A |- B *)

Lemma applying_a_function : A.
Ltac1.apply ltac1val:(fun x y => constr:(x /\ y)) [Ltac1.of_constr 'A; Ltac1.of_constr 'B] (fun r =>
  Option.may say_term (Ltac1.to_constr r)).
Abort.
(* expect:
     prints (A /\ B)
     goal |- A *)

Ltac both x y := constr:(x /\ y).

Lemma applying_a_name_evaluates_it : A.
Ltac1.apply ltac1val:(both) [Ltac1.of_constr 'A; Ltac1.of_constr 'B] (fun r => Option.may say_term
  (Ltac1.to_constr r)).
Abort.
(* expect:
     prints (A /\ B)
     goal |- A *)

Lemma even_if_it_is_no_function : A.
ltac1:(x |- x ltac:(0)) ltac1val:(ltac2:(say "evaluated")).
Abort.
(* expect:
     prints evaluated
     fails at level 0 *)

Lemma a_function_from_ltac2 : A.
ltac1:(f |- let r := f A in idtac r) (Ltac1.lambda (fun x => let c := Option.get (Ltac1.to_constr x)
  in Ltac1.of_constr '(~ $c))).
Abort.
(* expect:
     prints (~ A)
     goal |- A *)

Set Default Proof Mode "Classic".
Ltac announce tactic := idtac "body"; tactic.
Ltac show := ltac2:(c |- Option.may say_term (Ltac1.to_constr c)).

Lemma a_quotation_runs_at_once : A.
announce ltac2:(fail).
Abort.
(* expect: fails at level 0 *)

Lemma unless_it_is_delayed : A.
announce ltac:(idtac; ltac2:(fail)).
Abort.
(* expect:
     prints body
     fails at level 0 *)

Lemma a_function_of_terms : A /\ B.
split; match goal with |- ?g => show g end.
Abort.
(* expect:
     prints A
     prints B
     goal |- A
     goal |- B *)

Lemma a_fresh_name_is_no_identifier : A.
let f := ltac2:(h |- say (if Option.map_default (fun _ => true) false (Ltac1.to_ident h) then "yes"
  else "no")) in let n := fresh "k" in f n.
Abort.
(* expect:
     prints no
     goal |- A *)
