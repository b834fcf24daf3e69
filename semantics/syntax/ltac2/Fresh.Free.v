(* A list of names, in disguise. *)
Ltac2 Type t.

Ltac2 of_ids (names : ident list) : t := Model.hide names.
Ltac2 of_constr term := of_ids (Model.term_variables term).
Ltac2 of_goal () := of_ids (List.map (fun (name, _, _) => name) (Control.hyps ())).
Ltac2 union (these : t) (those : t) := of_ids (List.append (Model.reveal these) (Model.reveal those)).
