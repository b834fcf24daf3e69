Ltac2 Type t := pattern.
Ltac2 Type context.

Ltac2 @ external empty_context : unit -> context := "tacdiff" "context.empty".
Ltac2 @ external instantiate : context -> constr -> constr := "tacdiff" "context.fill".

Ltac2 matches_vect (pattern : t) term : constr array :=
  match Model.found (Model.in_term pattern term) 0 with
  | None => Control.zero Match_failure
  | Some captures => captures
  end.

(* It has a success for each subterm that fits. *)
Ltac2 matches_subterm_vect (pattern : t) term : context * constr array :=
  let search := Model.in_subterms pattern term in
  let rec from index :=
    match Model.found search index with
    | None => Control.zero Match_failure
    | Some one => Control.plus (fun () => one) (fun _ => from (Int.add index 1))
    end in
  from 0.

Ltac2 matches (pattern : t) term :=
  let captures := matches_vect pattern term in
  List.combine (Model.captured_names pattern) (Array.to_list captures).

Ltac2 matches_subterm (pattern : t) term :=
  let (context, captures) := matches_subterm_vect pattern term in
  (context, List.combine (Model.captured_names pattern) (Array.to_list captures)).
