(* dialects: coq8.5 coq8.13 coq8.16 *)
(* Parameters of one name, `cut`, and hypotheses that variables hold. The expected results are those
   of coqtop 8.16.1; for the older versions they rest on docs/backtracking-ltac.md. *)
Parameters A B C D : Prop.

Lemma one_call : A.
let f x x := idtac x in f A B.
Abort.
(* expect:
     prints A
     goal |- A *)

Lemma two_calls : A.
let f x x := idtac x in let g := f A in g B.
Abort.
(* expect:
     prints B
     goal |- A *)

Lemma second_call_gives_two : A.
let f x x x := idtac x in let g := f A in g B C.
Abort.
(* expect:
     prints B
     goal |- A *)

Lemma first_call_gives_two : A.
let f x x y := idtac x in let g := f A B in g C.
Abort.
(* expect:
     prints A
     goal |- A *)

Lemma surplus_arguments : A.
let f x x := fun x x => idtac x in f A B C D.
Abort.
(* expect:
     prints C
     goal |- A *)

(* `cut` is a function too. *)
Lemma cut_builds_its_term_early : A.
let t := cut (A A) in idtac "bound".
Abort.
(* expect: fails at level 0 *)

Lemma cut_unfolds_a_recursive_variable : A.
let rec p := constr:(B) in cut p.
Abort.
(* expect:
     goal |- B -> A
     goal |- B *)

Lemma cut_refuses_an_untyped_term : A.
let u := uconstr:(B) in cut u.
Abort.
(* expect: fails at level 0 *)

Lemma cut_types_one_inside_a_term : A.
let u := uconstr:(B) in cut (u -> u).
Abort.
(* expect:
     goal |- (B -> B) -> A
     goal |- B -> B *)

Lemma cut_checks_a_variable_late : A.
let u := idtac in let t := cut u in idtac "bound"; try t.
Abort.
(* expect:
     prints bound
     goal |- A *)

Lemma exfalso_builds_a_term : A /\ B.
split; let t := exfalso in idtac "bound".
Abort.
(* expect:
     prints bound
     prints bound
     goal |- A
     goal |- B *)

Lemma exfalso_sees_no_variable_named_false : A /\ B.
let False := idtac in split; let t := exfalso in idtac "bound".
Abort.
(* expect:
     prints bound
     prints bound
     goal |- A
     goal |- B *)

Lemma exfalso_sees_no_hypothesis_named_false : Prop -> A.
intro False; exfalso.
Abort.
(* expect: goal False : Prop |- Logic.False *)

Lemma exfalso_as_a_branch : A /\ B.
split; lazymatch goal with _ => exfalso end.
Abort.
(* expect:
     goal |- False
     goal |- False *)

Lemma cut_takes_a_later_hypothesis : forall p : Prop, p.
let t := cut q in intro q; t.
Abort.
(* expect:
     goal q : Prop |- q -> q
     goal q : Prop |- q *)

(* Only `clear` makes do with a matched hypothesis that is gone. *)
Lemma cleared_again : A -> B -> C.
intros H K; match goal with h : B |- _ => clear h; clear h H end.
Abort.
(* expect: goal |- C *)

Lemma spared_though_gone : A -> B -> C.
intros H K; match goal with h : B |- _ => clear h; clear - h end.
Abort.
(* expect: goal |- C *)

Lemma reverted_though_gone : A -> B.
intro H; match goal with h : _ |- _ => clear h; revert h end.
Abort.
(* expect: fails at level 0 *)

Lemma reduced_though_gone : A -> B.
intro H; match goal with h : _ |- _ => clear h; simpl in h end.
Abort.
(* expect: fails at level 0 *)

Lemma identifier_cleared_again : A -> B.
let h := fresh in intro h; clear h; clear h.
Abort.
(* expect: fails at level 0 *)

Lemma cut_of_an_explicit_name_builds_a_term : True.
let x := constr:(False) in try (cut @unbound); cut @x.
Abort.
(* expect:
     goal |- False -> True
     goal |- False *)
