Ltac2 @ external make : int -> char -> string := "tacdiff" "string.make".
Ltac2 @ external length : string -> int := "tacdiff" "string.length".
Ltac2 @ external get : string -> int -> char := "tacdiff" "string.get".
Ltac2 @ external set : string -> int -> char -> unit := "tacdiff" "string.set".
