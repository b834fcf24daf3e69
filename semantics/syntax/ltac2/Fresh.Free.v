Ltac2 Type t := Model.names.

Ltac2 of_ids names : t := Model.Names names.
Ltac2 of_constr term := of_ids (Model.term_variables term).
Ltac2 of_goal () := of_ids (List.map (fun (name, _, _) => name) (Control.hyps ())).
Ltac2 union (Model.Names these : t) (Model.Names those : t) := of_ids (List.append these those).
