(* dialects: paper coq8.4 *)
(* Where the CoreLtac paper and Coq 8.4 differ on the arguments of a call. The expected results come
   from docs/classic-ltac.md. *)
Parameters A B : Prop.

Lemma order_of_arguments : A.
let g := fun x y => idtac in
g ltac:(match goal with _ => fail 2 end) ltac:(match goal with _ => fail 3 end).
Abort.
(* expect paper: fails at level 1 *)
(* expect coq8.4: fails at level 2 *)

Lemma argument_that_ran_a_tactic : A.
let g := fun x y z => idtac in
g ltac:(match goal with _ => idtac end) ltac:(match goal with _ => fail 2 end)
  ltac:(match goal with _ => idtac end).
Abort.
(* expect paper: fails at level 0 *)
(* expect coq8.4: fails at level 1 *)

Lemma operator_is_no_function : A.
let g := idtac in g ltac:(match goal with _ => fail 2 end).
Abort.
(* expect paper: fails at level 0 *)
(* expect coq8.4: fails at level 1 *)

(* They agree on parameters of one name. *)
Lemma later_parameter_of_a_function_wins : A.
let g := fun x x => idtac x in g A B.
Abort.
(* expect:
     prints B
     goal |- A *)

Tactic Notation "twins" constr(x) constr(x) := idtac x.

Lemma earlier_parameter_of_a_notation_wins : A.
twins A B.
Abort.
(* expect:
     prints A
     goal |- A *)
