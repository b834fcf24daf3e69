(* A constant, an inductive type, a constructor or a sort is its term in disguise. *)

Ltac2 Type case.
Ltac2 Type case_invert := [ NoInvert | CaseInvert (constr array) ].

Ltac2 Type kind := [
  | Rel (int)
  | Var (ident)
  | Sort (sort)
  | Constant (constant, instance)
  | Ind (inductive, instance)
  | Constructor (constructor, instance)
  | App (constr, constr array)
  | Cast (constr, cast, constr)
  | Prod (binder, constr)
  | Lambda (binder, constr)
  | LetIn (binder, constr, constr)
  (* The logic has none of these. *)
  | Meta (meta)
  | Evar (evar, constr array)
  | Case (case, constr, case_invert, constr, constr array)
  | Fix (int array, int, binder array, constr array)
  | CoFix (int, binder array, constr array)
  | Proj (projection, constr)
  | Uint63 (uint63)
  | Float (float)
  | Array (instance, constr array, constr, constr)
].

Ltac2 kind term :=
  let binder type := Model.hide (Model.term_name term, type) in
  match (Model.term_kind term, Model.term_parts term) with
  | ("bound", _) => Rel (Model.term_index term)
  | ("variable", _) => Var (Option.get (Model.term_name term))
  | ("sort", _) => Sort (Model.hide term)
  | ("inductive", _) => Ind (Model.hide term) (Model.hide ())
  | ("constructor", _) => Constructor (Model.hide term) (Model.hide ())
  | ("application", head :: arguments) => App head (Array.of_list arguments)
  | ("cast", [inner; type]) => Cast inner (Model.hide ()) type
  | ("product", [type; body]) => Prod (binder type) body
  | ("function", [type; body]) => Lambda (binder type) body
  | ("let", [type; value; body]) => LetIn (binder type) value body
  | _ => Constant (Model.hide term) (Model.hide ())
  end.

Ltac2 make kind :=
  let bind kind binder parts :=
    Model.of_parts kind (Constr.Binder.name binder) (Constr.Binder.type binder :: parts) in
  match kind with
  | Rel index => Model.of_index index
  | Var name => Model.of_parts "variable" (Some name) []
  | Sort term => Model.reveal term
  | Constant term _ => Model.reveal term
  | Ind term _ => Model.reveal term
  | Constructor term _ => Model.reveal term
  | App head arguments => Model.of_parts "application" None (head :: Array.to_list arguments)
  | Cast inner _ type => Model.of_parts "cast" None [inner; type]
  | Prod binder body => bind "product" binder [body]
  | Lambda binder body => bind "function" binder [body]
  | LetIn binder value body => bind "let" binder [value; body]
  | _ => Model.unsupported "a kind of term that the logic lacks"
  end.

Ltac2 check term :=
  match Control.case (fun () => Constr.type term) with Val _ => Val term | Err error => Err error end.

Ltac2 substnl values skipped term :=
  let lift count := Model.map_outer_indices (fun depth index =>
    Model.of_index (Int.add (Int.add depth index) count)) in
  let replace depth index :=
    if Int.le index skipped then Model.of_index (Int.add depth index)
    else
      match List.nth_opt values (Int.sub (Int.sub index skipped) 1) with
      | Some value => lift (Int.add depth skipped) value
      | None => Model.of_index (Int.sub (Int.add depth index) (List.length values))
      end in
  Model.map_outer_indices replace term.

Ltac2 closenl names first term :=
  let indices := List.mapi (fun offset name => (name, Int.add first offset)) names in
  let replace depth term :=
    match (Model.term_kind term, Model.term_name term) with
    | ("variable", Some name) =>
        Option.map_default (fun index => Model.of_index (Int.add depth index)) term
          (List.assoc_opt Ident.equal name indices)
    | _ => term
    end in
  Model.map_leaves replace 0 term.
