(* dialects: coq8.5 coq8.13 coq8.16 *)
(* Parameters of one name, and hypotheses that variables hold. The expected results are those of
   coqtop 8.16.1; for the older versions they rest on docs/backtracking-ltac.md. *)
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
