(* Tactics that `Import Ltac2` brings only in versions after 8.16. *)

Ltac2 Notation exfalso := ltac1:(exfalso).
Ltac2 Notation congruence := ltac1:(congruence).
