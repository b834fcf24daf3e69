(* dialects: paper coq8.1 coq8.4 *)
(* A notation reads an `int_or_var` argument as a number before it runs its body. The expected
   results come from docs/classic-ltac.md. *)
Parameter A : Prop.
Tactic Notation "counting" int_or_var(n) := idtac "body".
Tactic Notation "twice" integer(n) := counting n; counting n.

Lemma a_variable_that_holds_a_number : A.
twice 2.
Abort.
(* expect:
     prints body
     prints body
     goal |- A *)

Lemma a_variable_that_holds_a_tactic : A.
let n := idtac in counting n.
Abort.
(* expect: fails at level 0 *)

Lemma a_variable_that_is_not_bound : A.
counting n || idtac "caught".
Abort.
(* expect:
     prints caught
     goal |- A *)
