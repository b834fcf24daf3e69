Ltac2 Type 'a ref := 'a ref.

Ltac2 ref value := { contents := value }.
Ltac2 get cell := cell.(contents).
Ltac2 set cell value := cell.(contents) := value.
Ltac2 update cell f := Ref.set cell (f (get cell)).
Ltac2 incr cell := update cell (Int.add 1).
Ltac2 decr cell := update cell (Int.add -1).
