(* As in Coq, making one needs at most one goal in focus. *)
Ltac2 make (name : ident option) (type : constr) : binder :=
  let _ := Control.hyps () in
  Model.hide (name, type).

Ltac2 name (binder : binder) : ident option := let (name, _) := Model.reveal binder in name.
Ltac2 type (binder : binder) : constr := let (_, type) := Model.reveal binder in type.
