Ltac2 @ external print : message -> unit := "tacdiff" "message.print".
Ltac2 @ external concat : message -> message -> message := "tacdiff" "message.concat".

Ltac2 @ external of_string : string -> message := "tacdiff" "message.of-string".
Ltac2 @ external of_int : int -> message := "tacdiff" "message.of-value".
Ltac2 @ external of_exn : exn -> message := "tacdiff" "message.of-value".
Ltac2 @ external of_constr : constr -> message := "tacdiff" "message.of-term".
Ltac2 of_ident (name : ident) := of_string (Ident.to_string name).
