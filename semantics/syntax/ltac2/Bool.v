Ltac2 neg a := if a then false else true.
Ltac2 and a b := if a then b else false.
Ltac2 or a b := if a then true else b.
Ltac2 impl a b := or (neg a) b.
Ltac2 xor a b := if a then neg b else b.
Ltac2 equal a b := neg (xor a b).

(* These evaluate their right side only if it matters. *)
Ltac2 Notation a(self) "&&" b(thunk(self)) : 2 := if a then b () else false.
Ltac2 Notation a(self) "||" b(thunk(self)) : 3 := if a then true else b ().
