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

Ltac2 Type hypothesis := [ AnonHyp (int) | NamedHyp (ident) ].
Ltac2 Type bindings :=
  [ NoBindings | ImplicitBindings (constr list) | ExplicitBindings ((hypothesis * constr) list) ].
Ltac2 Type move_location := [ MoveAfter (ident) | MoveBefore (ident) | MoveFirst | MoveLast ].

Ltac2 constructor with_evars :=
  if with_evars then Model.unsupported "existential variables" else constructor.

Ltac2 constructor_n with_evars index bindings :=
  match (with_evars, bindings) with
  | (false, NoBindings) => constructor index
  | _ => Model.unsupported "existential variables or bindings for `Std.constructor_n`"
  end.

Ltac2 split with_evars bindings :=
  match (with_evars, bindings) with
  | (false, NoBindings) => split
  | (false, ImplicitBindings [witness]) => exists $witness
  | _ => Model.unsupported "existential variables or bindings for `Std.split`"
  end.

Ltac2 left with_evars bindings :=
  match (with_evars, bindings) with
  | (false, NoBindings) => left
  | _ => Model.unsupported "existential variables or bindings for `Std.left`"
  end.

Ltac2 right with_evars bindings :=
  match (with_evars, bindings) with
  | (false, NoBindings) => right
  | _ => Model.unsupported "existential variables or bindings for `Std.right`"
  end.

Ltac2 intro name place :=
  match (name, place) with
  | (None, (None | Some MoveLast)) => intro
  | (Some name, (None | Some MoveLast)) => intro $name
  | _ => Model.unsupported "a place for `Std.intro`"
  end.

Ltac2 pose name term := match name with None => pose $term | Some name => pose ($name := $term) end.

Ltac2 contradiction (proof : (constr * bindings) option) :=
  match proof with
  | None => ltac1:(contradiction)
  | Some _ => Model.unsupported "an argument for `Std.contradiction`"
  end.
