(* dialects: paper coq8.1 coq8.4 *)
(* The pitfall of section 4.5 of the CoreLtac paper and its two remedies, in our own scripts. The
   expected results are those that the paper describes, worked out by docs/classic-ltac.md. *)
Parameters A B : Prop.

(* Evaluating the match runs its branch, and `let` cannot bind the goals that come of it. *)
Lemma bound_match_runs : A /\ B.
let t := match goal with _ => idtac "ran"; split end in idtac "bound".
Abort.
(* expect:
     prints ran
     fails at level 0 *)

(* After `idtac;` the match is part of a tactic, and looks at the goal on which that is run. *)
Lemma whole_match_is_bound : A -> B.
let t := (idtac; match goal with |- _ -> _ => idtac "implication" | _ => idtac "atom" end) in
intro H; t.
Abort.
(* expect:
     prints atom
     goal H : A |- B *)

(* `lazymatch` chooses the branch now, and leaves it to be run later. *)
Lemma branch_is_bound : A -> B.
let t := lazymatch goal with |- _ -> _ => idtac "implication" | _ => idtac "atom" end in
intro H; t.
Abort.
(* expect:
     prints implication
     goal H : A |- B *)

Lemma value_is_bound : A /\ B.
let p := match goal with |- ?l /\ _ => l end in cut p.
Abort.
(* expect:
     goal |- A -> A /\ B
     goal |- A *)
