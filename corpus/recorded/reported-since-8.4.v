(* dialects: coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Corner cases, model-written from public bug reports. The expected results are recorded runs of
   Coq 8.4pl2, 8.5pl3, 8.13.2 and 8.16.1. *)
Parameters A B C D : Prop.
Ltac insist t := first [ t | idtac "escape"; fail 2 ].
Ltac choose test yes no := match goal with |- _ => test; insist yes | |- _ => no end.

Lemma conditional_built_from_failure_levels_1 : A /\ B.
choose ltac:(split) ltac:(idtac "m1") ltac:(idtac "m2").
Abort.
(* expect:
     prints m1
     prints m1
     goal |- A
     goal |- B *)

Lemma wrong_number_of_branches_can_be_caught_8 : A /\ B.
try (split; [ idtac "m1" | idtac "m2" | idtac "m3" .. | idtac "m4" ]).
Abort.
(* expect: goal |- A /\ B *)
