Ltac2 @ external type : constr -> constr := "tacdiff" "term.type".
Ltac2 @ external equal : constr -> constr -> bool := "tacdiff" "term.equal".

Ltac2 is_var term := Ident.equal (Model.term_kind term) @variable.
Ltac2 is_const term := Ident.equal (Model.term_kind term) @constant.
Ltac2 is_ind term := Ident.equal (Model.term_kind term) @inductive.
Ltac2 is_constructor term := Ident.equal (Model.term_kind term) @constructor.

(* A script that would make one of these is unsupported before it can ask. *)
Ltac2 is_evar (_ : constr) := false.
Ltac2 has_evar (_ : constr) := false.
Ltac2 is_fix (_ : constr) := false.
Ltac2 is_cofix (_ : constr) := false.
Ltac2 is_proj (_ : constr) := false.
