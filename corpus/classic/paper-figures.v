(* dialects: paper *)
(* Programs on which the figures of the CoreLtac paper, as extracted from its text, are stuck or
   disagree unless a rule is repaired. The expected results are those of the repaired rules in
   docs/classic-ltac.md. *)
Parameter A : Prop.

(* An operator is evaluated before it is applied. Coq's operators are names, so a compound one comes
   from a definition, or from a call with surplus arguments. *)
Ltac no_clause := match goal with |- False => idtac end.

Lemma operator_fails : A -> A.
no_clause A.
Abort.
(* expect: fails at level 0 *)

Lemma operator_is_an_application : A -> A.
let second := fun x y => y in let g := fun z => second z in g ltac:(0) ltac:(idtac).
Abort.
(* expect: goal |- A -> A *)

(* APP4 binds the values of the arguments, not their expressions. *)
Lemma argument_is_a_level : A -> A.
let g := fun x => fail x in g ltac:(match goal with _ => 0 end).
Abort.
(* expect: fails at level 0 *)

Lemma argument_is_a_higher_level : A -> A.
let g := fun x => fail x in g ltac:(match goal with _ => 2 end).
Abort.
(* expect: fails at level 2 *)

Lemma argument_is_evaluated_once : A -> A.
let g := fun x => intro; x ltac:(0) in g ltac:(match goal with |- _ -> _ => fun y => idtac end).
Abort.
(* expect: goal H : A |- A *)

(* A match may give a value, which is a failure where a tactic is wanted. *)
Lemma match_gives_a_value : A -> A.
match goal with _ => 0 end.
Abort.
(* expect: fails at level 0 *)

Lemma level_is_no_number : A -> A.
let x := idtac in fail x.
Abort.
(* expect: fails at level 0 *)

(* The machine pops the frame of a pattern as it pushed it. *)
Lemma branch_fails : A -> A.
match goal with _ => fail 0 end.
Abort.
(* expect: fails at level 0 *)

(* An application keeps its goal and its stack, and its arguments evaluate to values. *)
Lemma identity_on_a_tactic : A -> A.
let id := fun x => x in id ltac:(idtac).
Abort.
(* expect: goal |- A -> A *)

(* A tactic is executed, and is not also a value that fails. *)
Lemma tactic_alone : A -> A.
idtac.
Abort.
(* expect: goal |- A -> A *)

(* A branch is reduced under its match, and a match under its execution. *)
Lemma branch_succeeds : A -> A.
match goal with _ => idtac end.
Abort.
(* expect: goal |- A -> A *)

Lemma no_clause_matches : A -> A.
no_clause.
Abort.
(* expect: fails at level 0 *)

(* The right side of `;` is reached, its goals are joined, and its failure goes on. *)
Lemma sequence_succeeds : A -> A.
idtac; idtac.
Abort.
(* expect: goal |- A -> A *)

Lemma sequence_fails : A -> A.
idtac; fail 0.
Abort.
(* expect: fails at level 0 *)
