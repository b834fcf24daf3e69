(* dialects: coq8.5 coq8.13 coq8.16 *)
(* When Coq looks up the names of a sentence. The expected results are those of coqtop 8.16.1; for
   the older versions they rest on docs/backtracking-ltac.md. *)
Parameter A : Prop.

(* These are looked up before anything runs. *)
Lemma unknown_name_in_a_pattern : A.
idtac "ran"; match goal with |- Z => idtac | _ => idtac end.
Abort.
(* expect: fails at level 0 *)

Lemma unknown_name_as_an_expression : A.
idtac "ran"; let x := Z in idtac.
Abort.
(* expect: fails at level 0 *)

(* In a sentence, an untyped term may mention only variables that hold terms. A definition is not
   checked. *)
Ltac untyped_tactic := let x := idtac in let u := uconstr:(x) in idtac "built".

Lemma tactic_in_an_untyped_term : A.
let x := idtac in let u := uconstr:(x) in idtac "built".
Abort.
(* expect: fails at level 0 *)

Lemma tactic_in_an_untyped_term_of_a_definition : A.
untyped_tactic.
Abort.
(* expect:
     prints built
     goal |- A *)

Lemma integer_in_an_untyped_term : A.
let x := 1 in try (idtac "ran"; let u := uconstr:(x) in idtac "built").
Abort.
(* expect:
     prints ran
     goal |- A *)

Lemma identifier_in_an_untyped_term : A.
let x := fresh in let u := uconstr:(x) in idtac "built".
Abort.
(* expect: fails at level 0 *)

Lemma hypothesis_in_an_untyped_term : A -> A.
let x := fresh in intro x; let u := uconstr:(x) in idtac "built".
Abort.
(* expect:
     prints built
     goal H : A |- A *)

Lemma binder_hides_the_tactic : A.
let x := idtac in let u := uconstr:(fun x => x) in idtac "built".
Abort.
(* expect:
     prints built
     goal |- A *)
