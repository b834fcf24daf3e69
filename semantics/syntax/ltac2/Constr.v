Ltac2 @ external type : constr -> constr := "tacdiff" "term.type".
Ltac2 @ external equal : constr -> constr -> bool := "tacdiff" "term.equal".
Ltac2 pretype term := constr:($preterm:term).

Ltac2 is_var term := match Model.term_kind term with "variable" => true | _ => false end.
Ltac2 is_const term := match Model.term_kind term with "constant" => true | _ => false end.
Ltac2 is_ind term := match Model.term_kind term with "inductive" => true | _ => false end.
Ltac2 is_constructor term := match Model.term_kind term with "constructor" => true | _ => false end.

(* A script that would make one of these is unsupported before it can ask. *)
Ltac2 is_evar (_ : constr) := false.
Ltac2 has_evar (_ : constr) := false.
Ltac2 is_fix (_ : constr) := false.
Ltac2 is_cofix (_ : constr) := false.
Ltac2 is_proj (_ : constr) := false.
Ltac2 is_float (_ : constr) := false.
Ltac2 is_uint63 (_ : constr) := false.
