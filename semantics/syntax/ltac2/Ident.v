Ltac2 Type t := ident.

Ltac2 @ external equal : t -> t -> bool := "tacdiff" "ident.equal".
Ltac2 @ external to_string : t -> string := "tacdiff" "ident.to-string".
Ltac2 @ external of_string : string -> t option := "tacdiff" "ident.of-string".
