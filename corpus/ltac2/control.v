(* dialects: ltac2 *)
(* Backtracking, focusing and the tacticals. The expected results are those of coqtop 8.16.1. *)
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

Lemma focus_on_no_goal : A.
Control.focus 2 1 (fun () => say "inside"; fail).
Abort.
(* expect:
     prints inside
     goal |- A *)

Lemma focus_out_of_range : A.
Control.plus (fun () => Control.focus 0 1 (fun () => ())) (fun _ => say "caught").
Abort.
(* expect:
     prints caught
     goal |- A *)

Lemma focus_has_a_value : A /\ B.
split; say_term (Control.focus 2 2 Control.goal).
Abort.
(* expect: raises Not_focussed *)

Lemma extend_repeats_nothing : A /\ B.
split; Control.extend [fun () => say "first"] (fun () => say "none") [fun () => say "last"].
Abort.
(* expect:
     prints first
     prints last
     goal |- A
     goal |- B *)

Lemma extend_on_too_few_goals : A.
Control.extend [fun () => say "first"] (fun () => ()) [fun () => ()].
Abort.
(* expect: fails at level 0 *)

Lemma progress_on_no_goal : True.
split; Control.progress (fun () => ()).
Abort.
(* expect: fails at level 0 *)

Lemma progress_on_one_of_two : (A -> A) /\ B.
split; Control.progress (fun () => Control.focus 1 1 (fun () => intro)).
Abort.
(* expect:
     goal H : A |- A
     goal |- B *)

Lemma goal_needs_one_goal : A /\ B.
split; try (); say_term (Control.goal ()).
Abort.
(* expect: raises Not_focussed *)

Lemma hyp_fails_on_no_goal : True.
split; Control.plus (fun () => say_term &H) (fun _ => say "caught").
Abort.
(* expect:
     prints caught
     solved *)

Lemma ifcatch_keeps_successes : A.
ifcatch (fun () => Control.plus (fun () => 1) (fun _ => 2)) say_int (fun _ => ()); fail.
Abort.
(* expect:
     prints 1
     prints 2
     fails at level 0 *)

Lemma solve_checks_each_alternative : A -> A /\ A.
intro; solve [ fail | split | split; assumption ].
Abort.
(* expect: solved *)

Lemma an_empty_branch : A /\ B.
split > [ | say "second" ].
Abort.
(* expect:
     prints second
     goal |- A
     goal |- B *)

Lemma a_list_without_branches : A /\ B.
split > [ ].
Abort.
(* expect: fails at level 0 *)

Lemma abstract_sees_each_goal : True /\ True.
split; abstract (say "once more"; split).
Abort.
(* expect:
     prints once more
     prints once more
     solved *)

Lemma a_continuation_runs_twice : A.
match Control.case (fun () => Control.plus (fun () => 1) (fun _ => noisy 2)) with Val r => let (_,
  k) := r in say_int (Int.add (k Not_found) (k Not_found)) | Err _ => () end.
Abort.
(* expect:
     prints 2
     prints 2
     prints 4
     goal |- A *)

Lemma assignment_is_not_undone : A.
let r := { contents := 0 } in try (r.(contents) := 1; fail); say_int (r.(contents)).
Abort.
(* expect:
     prints 1
     goal |- A *)

Lemma selectors_and_bullets : A -> A /\ B.
intro; split.
1-2: say "both".
- assumption.
- say "second".
Abort.
(* expect:
     prints both
     prints second
     goal H : A |- B *)

Lemma an_exception_with_a_message : A.
Control.backtrack_tactic_failure "no".
Abort.
(* expect: raises Tactic_failure (Some (message:(no))) *)
