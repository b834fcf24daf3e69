(* dialects: ltac2 *)
(* Corner cases from public bug reports, in model-written scripts. The expected results are recorded
   runs of Coq 8.16.1. *)
Parameters A B C : Prop.
Parameters P Q : nat -> Prop.
From Ltac2 Require Import Ltac2.
Ltac2 say s := Message.print (Message.of_string s).
Ltac2 Type exn ::= [ Oops (int) ].
Ltac2 say_term c := Message.print (Message.of_constr c).
Ltac2 say_name h := Message.print (Message.of_ident h).
Ltac2 say_int n := Message.print (Message.of_int n).
Ltac2 noisy n := say_int n; n.
Ltac2 rec skip n t := if Int.equal n 0 then t () else match Control.case t with Err e => Control.zero e | Val r => let (_, more) := r in skip (Int.sub n 1) (fun () => more (Oops n)) end.
Ltac2 digits () := Control.plus (fun () => 1) (fun _ => Control.plus (fun () => 2) (fun _ => 3)).

Lemma dispatch_after_a_sequence_1 : (A /\ B) /\ (B /\ C).
split; split > [ say "m1" | say "m2" | say "m3" | say "m4" ].
Abort.
(* expect:
     prints m1
     prints m2
     fails at level 0 *)

Lemma dispatch_after_a_sequence_2 : (A /\ B) /\ (B /\ C).
(split; split) > [ say "m1" | say "m2" | say "m3" | say "m4" ].
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     goal |- A
     goal |- B
     goal |- B
     goal |- C *)

Lemma dispatch_after_a_sequence_3 : (A /\ B) /\ (B /\ C).
split; split > [ say "m1" | say "m2" ].
Abort.
(* expect:
     prints m1
     prints m2
     prints m1
     prints m2
     goal |- A
     goal |- B
     goal |- B
     goal |- C *)

Lemma dispatch_after_a_sequence_4 : (A /\ B) /\ (B /\ C).
split; Control.enter (fun () => split > [ say "m1" | say "m2" ]).
Abort.
(* expect:
     prints m1
     prints m2
     prints m1
     prints m2
     goal |- A
     goal |- B
     goal |- B
     goal |- C *)

Lemma dispatch_after_a_sequence_5 : (A /\ B) /\ (B /\ C).
(split; split) > [ say "m1" | say "m2" .. | say "m3" ].
Abort.
(* expect:
     prints m1
     prints m2
     prints m2
     prints m3
     goal |- A
     goal |- B
     goal |- B
     goal |- C *)

Lemma dispatch_after_a_sequence_6 : A /\ B /\ C.
split; let l := [ say "m1"; say "m2"; say "m3" ] in say "m4".
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     prints m4
     goal |- A
     goal |- B /\ C *)

Lemma dispatch_after_a_sequence_7 : A /\ B /\ C.
split > [ say "m1" | split ] > [ | say "m2" | say "m3" ].
Abort.
(* expect:
     prints m1
     prints m2
     prints m3
     goal |- A
     goal |- B
     goal |- C *)

Lemma fail_enters_the_goals_and_zero_does_not_1 : True.
split; fail; say "m1".
Abort.
(* expect:
     prints m1
     solved *)

Lemma fail_enters_the_goals_and_zero_does_not_2 : True.
split; Control.zero (Oops 1).
Abort.
(* expect: raises Oops 1 *)

Lemma fail_enters_the_goals_and_zero_does_not_3 : A /\ B.
split; say "m1"; fail.
Abort.
(* expect:
     prints m1
     fails at level 0 *)

Lemma fail_enters_the_goals_and_zero_does_not_4 : A -> A.
intro K; Control.plus (fun () => assumption; fail) (fun _ => say "m1").
Abort.
(* expect: solved *)

Lemma fail_enters_the_goals_and_zero_does_not_5 : A -> A.
intro K; Control.plus (fun () => assumption; Control.zero (Oops 2)) (fun _ => say "m1").
Abort.
(* expect:
     prints m1
     goal K : A |- A *)

Lemma fail_enters_the_goals_and_zero_does_not_6 : True.
split; Control.enter (fun () => Control.zero (Oops 3)); say "m1".
Abort.
(* expect:
     prints m1
     solved *)

Lemma fail_enters_the_goals_and_zero_does_not_7 : True.
split; first [ Control.zero (Oops 4) ]; say "m1".
Abort.
(* expect:
     prints m1
     solved *)

Lemma hypothesis_patterns_and_repeated_variables_1 : P (1 + 1) -> P 2.
match! goal with [ |- ?x -> ?x ] => say_term x | [ |- _ ] => say "m1" end.
Abort.
(* expect:
     prints m1
     goal |- P (1 + 1) -> P 2 *)

Lemma hypothesis_patterns_and_repeated_variables_2 : P (1 + 1) -> P 2.
intro K.
match! goal with [ h : ?x |- ?x ] => say_name h; say_term x | [ |- _ ] => say "m1" end.
Abort.
(* expect:
     prints K
     prints (P (1 + 1))
     goal K : P (1 + 1) |- P 2 *)

Lemma hypothesis_patterns_and_repeated_variables_3 : A -> B.
intro K.
match! goal with [ _ : A, _ : A |- _ ] => say "m1" | [ |- _ ] => say "m2" end.
Abort.
(* expect:
     prints m2
     goal K : A |- B *)

Lemma hypothesis_patterns_and_repeated_variables_4 : A -> B -> C -> False.
intros K L M.
match! goal with [ h : _, k : _ |- _ ] => say_name h; say_name k; fail | [ |- _ ] => () end.
Abort.
(* expect:
     prints L
     prints M
     prints K
     prints M
     prints M
     prints L
     prints K
     prints L
     prints M
     prints K
     prints L
     prints K
     goal K : A, L : B, M : C |- False *)

Lemma hypothesis_patterns_and_repeated_variables_5 : A -> B -> C -> False.
intros K L M.
match! reverse goal with [ h : _, k : _ |- _ ] => say_name h; say_name k; fail | [ |- _ ] => () end.
Abort.
(* expect:
     prints L
     prints K
     prints M
     prints K
     prints K
     prints L
     prints M
     prints L
     prints K
     prints M
     prints L
     prints M
     goal K : A, L : B, M : C |- False *)

Lemma hypothesis_patterns_and_repeated_variables_6 : (A -> B) -> (B -> C) -> A -> C.
intros K L M.
match! goal with [ h : ?x -> ?y, k : ?x |- _ ] => say_name h; say_name k; say_term y end.
Abort.
(* expect:
     prints K
     prints M
     prints B
     goal K : A -> B, L : B -> C, M : A |- C *)

Lemma order_of_effects_in_bindings_1 : A.
let p := noisy 1 in let q := noisy 2 in say_int (Int.sub p q).
Abort.
(* expect:
     prints 1
     prints 2
     prints -1
     goal |- A *)

Lemma order_of_effects_in_bindings_2 : A.
let p := noisy 1 with q := noisy 2 in say_int (Int.sub p q).
Abort.
(* expect:
     prints 1
     prints 2
     prints -1
     goal |- A *)

Lemma order_of_effects_in_bindings_3 : A.
let (p, q) := (noisy 1, noisy 2) in say_int (Int.sub p q).
Abort.
(* expect:
     prints 1
     prints 2
     prints -1
     goal |- A *)

Lemma order_of_effects_in_bindings_4 : A.
say_int (Int.sub (noisy 5) (noisy 3)).
Abort.
(* expect:
     prints 5
     prints 3
     prints 2
     goal |- A *)

Lemma order_of_effects_in_bindings_5 : A.
match [noisy 1; noisy 2; noisy 3] with [] => () | p :: _ => say_int p end.
Abort.
(* expect:
     prints 1
     prints 2
     prints 3
     prints 1
     goal |- A *)

Lemma order_of_effects_in_bindings_6 : A.
let p := fun () => noisy 1 with q := noisy 2 in say_int (Int.add q (p ())).
Abort.
(* expect:
     prints 2
     prints 1
     prints 3
     goal |- A *)

Lemma order_of_effects_in_bindings_7 : A.
let p := 1 in let p := 2 with q := p in say_int p; say_int q.
Abort.
(* expect:
     prints 2
     prints 1
     goal |- A *)

Lemma order_of_effects_in_bindings_8 : A.
(say "m1"; fun n => say_int n) (noisy 4).
Abort.
(* expect:
     prints m1
     prints 4
     prints 4
     goal |- A *)

Lemma quoting_a_term_with_several_goals_1 : A /\ B.
split; say "m1"; let t := 'C in say "m2".
Abort.
(* expect:
     prints m1
     raises Not_focussed *)

Lemma quoting_a_term_with_several_goals_2 : A /\ B.
let t := 'C in split; say "m1"; say_term t.
Abort.
(* expect:
     prints m1
     raises Not_focussed *)

Lemma quoting_a_term_with_several_goals_3 : A /\ B.
split; Control.enter (fun () => say_term 'C).
Abort.
(* expect:
     prints C
     prints C
     goal |- A
     goal |- B *)

Lemma quoting_a_term_with_several_goals_4 : True.
split; say_term 'C.
Abort.
(* expect:
     prints C
     solved *)

Lemma quoting_a_term_with_several_goals_5 : A /\ B.
split; Control.plus (fun () => say_term 'C) (fun _ => say "m1").
Abort.
(* expect: raises Not_focussed *)

Lemma quoting_a_term_with_several_goals_6 : A /\ B.
split; Control.focus 2 2 (fun () => match! '(B \/ C) with _ \/ ?y => say_term y end).
Abort.
(* expect:
     prints C
     goal |- A
     goal |- B *)

Lemma quoting_a_term_with_several_goals_7 : True /\ True.
split; exact I; say "m1".
Abort.
(* expect:
     prints m1
     solved *)

Lemma skipping_successes_with_case_1 : A.
say_int (skip 1 digits).
Abort.
(* expect:
     prints 2
     goal |- A *)

Lemma skipping_successes_with_case_2 : A.
say_int (skip 1 digits); Control.zero (Oops 8).
Abort.
(* expect:
     prints 2
     prints 3
     raises Oops 8 *)

Lemma skipping_successes_with_case_3 : A.
say_int (skip 3 digits).
Abort.
(* expect: raises Oops 1 *)

Lemma skipping_successes_with_case_4 : A \/ B.
skip 1 (fun () => Control.plus (fun () => left) (fun _ => right)).
Abort.
(* expect: goal |- B *)

Lemma skipping_successes_with_case_5 : A \/ B.
skip 1 (fun () => constructor).
Abort.
(* expect: goal |- B *)

Lemma skipping_successes_with_case_6 : A -> B -> C.
skip 1 (fun () => Control.plus (fun () => intro K) (fun _ => intro L)).
Abort.
(* expect: goal L : A |- B -> C *)

Lemma skipping_successes_with_case_7 : A /\ B.
match Control.case (fun () => split) with Val _ => say "m1" | Err _ => say "m2" end.
Abort.
(* expect:
     prints m1
     goal |- A
     goal |- B *)

Lemma skipping_successes_with_case_8 : A.
skip 1 (fun () => Control.plus (fun () => say "m1") (fun e => match e with Oops n => say_int n | _ => say "m2" end)).
Abort.
(* expect:
     prints m1
     prints 1
     goal |- A *)

Lemma throw_is_not_caught_1 : A.
match Control.case (fun () => Control.throw (Oops 1)) with Val _ => say "m1" | Err _ => say "m2" end.
Abort.
(* expect: raises Oops 1 *)

Lemma throw_is_not_caught_2 : A.
match Control.case (fun () => Control.zero (Oops 1)) with Val _ => say "m1" | Err _ => say "m2" end.
Abort.
(* expect:
     prints m2
     goal |- A *)

Lemma throw_is_not_caught_3 : A.
Control.plus (fun () => say "m1"; Control.throw (Oops 2)) (fun _ => say "m2").
Abort.
(* expect:
     prints m1
     raises Oops 2 *)

Lemma throw_is_not_caught_4 : A.
Control.plus (fun () => say "m1") (fun _ => say "m2"); Control.throw (Oops 3).
Abort.
(* expect:
     prints m1
     raises Oops 3 *)

Lemma throw_is_not_caught_5 : A /\ B.
try (split; say "m1"; Control.throw (Oops 4)).
Abort.
(* expect:
     prints m1
     raises Oops 4 *)

Lemma throw_is_not_caught_6 : A /\ B.
first [ Control.zero (Oops 5) | Control.throw (Oops 6) | split ].
Abort.
(* expect: raises Oops 6 *)

Lemma throw_is_not_caught_7 : A -> B -> C.
intros K L.
match! goal with [ h : _ |- _ ] => say_name h; Control.throw (Oops 7) | [ |- _ ] => say "m1" end.
Abort.
(* expect:
     prints L
     raises Oops 7 *)
