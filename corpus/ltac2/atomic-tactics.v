(* dialects: ltac2 *)
(* Ltac2's notations for the atomic tactics. The expected results are those of coqtop 8.16.1. *)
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

Lemma exact_a_hypothesis : A -> B -> A /\ B.
intros H K; split > [ exact H | exact &K ].
Abort.
(* expect: solved *)

Lemma names_from_variables : A -> B -> C.
let n := @K in intro $n; intros ?; revert $n.
Abort.
(* expect: goal H : B |- A -> C *)

Lemma clear_ignores_absent_names : A -> B.
intro H; clear Z H.
Abort.
(* expect: goal |- B *)

Lemma clear_all_but : A -> B -> C.
intros H K; clear - H Z.
Abort.
(* expect: goal H : A |- C *)

Lemma revert_does_not_ignore_them : A -> B.
intro H; revert Z.
Abort.
(* expect: fails at level 0 *)

Lemma clear_as_a_function : A -> B -> C.
intros H K; Std.clear [@H; @Z].
Abort.
(* expect: goal K : B |- C *)

Lemma keep_as_a_function : A -> B -> C.
intros H K; Std.keep [@H; @Z].
Abort.
(* expect: goal H : A |- C *)

Lemma cut_as_a_function : A.
Std.cut 'C.
Abort.
(* expect:
     goal |- C -> A
     goal |- C *)

Lemma apply_forwards : A -> C.
intro H; apply ab in H as K.
Abort.
(* expect: goal H : A, K : B |- C *)

Lemma by_takes_a_sequence : A -> C.
intro H; assert (L : B) by apply ab; assumption.
Abort.
(* expect: goal H : A, L : B |- C *)

Lemma by_must_solve : C.
assert (L : B) by ().
Abort.
(* expect: fails at level 0 *)

Lemma assert_a_proof : A -> C.
intro H; assert (L := ab H).
Abort.
(* expect: goal H : A, L : B |- C *)

Lemma definitions : C.
pose (x := 1); pose 2 as y; pose 3.
Abort.
(* expect: goal x := 1 : nat, y := 2 : nat, n := 3 : nat |- C *)

Lemma specialize_with_a_name : A -> C.
intro H; specialize (ab H) as L.
Abort.
(* expect: goal H : A, L : B |- C *)

Lemma nested_intro_pattern : A /\ B \/ C -> C.
intros [[x y] | z].
Abort.
(* expect:
     goal x : A, y : B |- C
     goal z : C |- C *)

Lemma destruct_a_term : A \/ B -> C.
intro H; let h := &H in destruct $h.
Abort.
(* expect:
     goal H : A |- C
     goal H : B |- C *)

Lemma witness : exists n, n = 1 + 1.
exists 2; simpl; reflexivity.
Abort.
(* expect: solved *)

Lemma unfolding : ~ A.
unfold not; intro.
Abort.
(* expect: goal H : A |- False *)

Lemma change_a_part : 1 + 1 = 2.
change (1 + 1) with 2.
Abort.
(* expect: goal |- 2 = 2 *)

Lemma constructor_by_a_variable : A \/ B.
let n := 2 in constructor n.
Abort.
(* expect: goal |- B *)

Lemma constructor_backtracks : A \/ B.
constructor; say "again"; Control.zero (Oops 1).
Abort.
(* expect:
     prints again
     prints again
     raises Oops 1 *)

Lemma constructor_absorbs_a_level : A \/ B.
constructor; ltac1:(fail 2).
Abort.
(* expect: fails at level 1 *)

Lemma holes_come_from_the_goal : A -> A \/ B.
intro H; exact (or_introl H).
Abort.
(* expect: solved *)

Lemma refine_with_a_whole_proof : A -> B.
intro H; refine '(ab H).
Abort.
(* expect: solved *)

Lemma bare_tactics_as_arguments : A -> A /\ A.
repeat intro; repeat split; try assumption.
Abort.
(* expect: solved *)
