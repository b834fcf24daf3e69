Ltac2 @ external of_int : int -> char := "tacdiff" "char.of-int".
Ltac2 @ external to_int : char -> int := "tacdiff" "char.to-int".
