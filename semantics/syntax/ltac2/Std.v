(* The atomic tactics as functions, where their arguments need no syntax of their own. *)

Ltac2 assumption () := assumption.
Ltac2 reflexivity () := reflexivity.
Ltac2 cut term := ltac1:(term |- cut term) (Ltac1.of_constr term).

Ltac2 clear names :=
  Control.enter (fun () =>
    match Model.present names with
    | [] => ()
    | names => ltac1:(names |- clear names) (Ltac1.of_list (List.map Ltac1.of_ident names))
    end).

Ltac2 keep names :=
  Control.enter (fun () =>
    ltac1:(names |- clear - names) (Ltac1.of_list (List.map Ltac1.of_ident (Model.present names)))).

Ltac2 revert names := ltac1:(names |- revert names) (Ltac1.of_list (List.map Ltac1.of_ident names)).

Ltac2 eval_red term := eval red in $term.
Ltac2 eval_hnf term := eval hnf in $term.
