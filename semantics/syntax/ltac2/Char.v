Ltac2 @ external of_int : int -> char := "tacdiff" "char.of-int".
Ltac2 @ external to_int : char -> int := "tacdiff" "char.to-int".

Ltac2 equal a b := Int.equal (to_int a) (to_int b).
Ltac2 compare a b := Int.compare (to_int a) (to_int b).
