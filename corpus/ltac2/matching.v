(* dialects: ltac2 *)
(* Quotations of terms, and the three kinds of match. The expected results are those of coqtop
   8.16.1. *)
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

Lemma antiquotations : A.
let x := '0 in say_term constr:(1 + $x); say_term '(fun n : nat => &n).
Abort.
(* expect:
     prints (1 + 0)
     prints (fun n : nat => n)
     goal |- A *)

Lemma an_ill_typed_term_fails_late : A.
say "before"; say_term constr:(nat -> 0).
Abort.
(* expect:
     prints before
     fails at level 0 *)

Lemma evaluating_terms : A.
say_term (eval simpl in (1 + 1)); say_term (Std.eval_red '(~ A)).
Abort.
(* expect:
     prints 2
     prints (A -> False)
     goal |- A *)

Lemma every_subterm : A.
match! '((~ True) <> (~ False)) with context [ ~ ?t ] => say_term t; fail | _ => () end.
Abort.
(* expect:
     prints ((~ True) = (~ False))
     prints True
     prints False
     goal |- A *)

Lemma filling_a_context : A.
match! '(P 1 /\ Q 2) with context c [ Q ?t ] => say_term (Pattern.instantiate c '(P $t)) end.
Abort.
(* expect:
     prints (P 1 /\ P 2)
     goal |- A *)

Lemma variables_match_closed_terms : A.
match! '(forall n, P n) with forall n, ?p => say "open" | forall n, @?p n => say_term p end.
Abort.
(* expect:
     prints (fun n : nat => P n)
     goal |- A *)

Lemma a_match_has_a_value : A -> B.
say_int (match! goal with [ |- _ -> _ ] => 1 | [ |- _ ] => 2 end).
Abort.
(* expect:
     prints 1
     goal |- A -> B *)

Lemma lazy_match_commits : A -> B -> C.
intros; lazy_match! goal with [ h : _ |- _ ] => say_name h; Control.zero (Oops 1) | [ |- _ ] => ()
  end.
Abort.
(* expect:
     prints H0
     raises Oops 1 *)

Lemma multi_match_hides_the_exception : A -> B -> C.
intros; multi_match! goal with [ h : _ |- _ ] => say_name h end; Control.zero (Oops 1).
Abort.
(* expect:
     prints H0
     prints H
     raises Match_failure *)

Lemma match_is_not_entered_again : A -> B -> C.
intros; match! goal with [ h : _ |- _ ] => say_name h end; Control.zero (Oops 1).
Abort.
(* expect:
     prints H0
     raises Oops 1 *)

Lemma match_goal_needs_one_goal : A /\ B.
split; match! goal with [ |- _ ] => () end.
Abort.
(* expect: raises Not_focussed *)

Lemma captures_in_alphabetical_order : A.
List.iter (fun (n, t) => say_name n; say_term t) (Pattern.matches pat:(?y /\ ?x) '(A /\ B)).
Abort.
(* expect:
     prints x
     prints B
     prints y
     prints A
     goal |- A *)

Lemma subterms_as_successes : A.
let (c, _) := Pattern.matches_subterm pat:(P _) '(P 1 /\ P 2) in say_term (Pattern.instantiate c
  'A); fail.
Abort.
(* expect:
     prints (A /\ P 2)
     prints (P 1 /\ A)
     raises Match_failure *)
