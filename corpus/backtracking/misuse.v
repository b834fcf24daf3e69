(* dialects: coq8.13 coq8.16 *)
(* A variable that stands for a number and holds none is an error that no tactical catches. The
   expected results are those of coqtop 8.16.1; for the older versions they rest on
   docs/backtracking-ltac.md. *)
Parameter A : Prop.
Tactic Notation "around" tactic(t) "," int_or_var(n) "," tactic(u) := idtac "body".

Lemma constructor_number : True.
let n := idtac in try (idtac "before"; constructor n).
Abort.
(* expect:
     prints before
     fails at level 0 *)

Lemma constructor_number_on_no_goal : True.
let n := idtac in split; constructor n.
Abort.
(* expect: fails at level 0 *)

Lemma constructor_number_is_unbound : True.
tryif constructor n then idtac else fail 1.
Abort.
(* expect: fails at level 0 *)

Lemma constructor_number_is_not_unfolded : True.
let rec n := 1 in try (constructor n).
Abort.
(* expect: fails at level 0 *)

Lemma constructor_that_is_never_run : True.
let n := idtac in let t := constructor n in idtac "bound".
Abort.
(* expect:
     prints bound
     goal |- True *)

Lemma constructor_zero_is_an_ordinary_failure : True.
let n := 0 in try (constructor n).
Abort.
(* expect: goal |- True *)

Lemma notation_number_in_its_turn : A.
let n := idtac in
try (around (match goal with _ => idtac "first" end), n, (match goal with _ => idtac "last" end)).
Abort.
(* expect:
     prints first
     fails at level 0 *)

Lemma notation_number_on_no_goal : True.
let n := idtac in split; around idtac, n, idtac.
Abort.
(* expect: fails at level 0 *)

Lemma notation_number_is_not_unfolded : A.
let rec n := 1 in try (around idtac, n, idtac).
Abort.
(* expect: fails at level 0 *)

Lemma cycle_number : A.
let n := idtac in try (cycle n).
Abort.
(* expect: fails at level 0 *)

Lemma guard_is_an_ordinary_failure : A.
let n := idtac in try (guard n = 1).
Abort.
(* expect: goal |- A *)
