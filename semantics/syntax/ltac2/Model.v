(* What the rest of the prelude needs, and no script sees. *)

Ltac2 @ external option_is : string -> string -> bool := "tacdiff" "option.is".

(* What Coq's own errors look like from Ltac2. *)
Ltac2 @ external error : unit -> exn := "tacdiff" "error".

Ltac2 @ external unsupported : string -> 'a := "tacdiff" "unsupported".

Ltac2 @ external show : 'a -> message := "tacdiff" "message.of-value".
Ltac2 @ external hypothesis : ident -> constr := "tacdiff" "goal.hypothesis".
Ltac2 @ external term_variables : constr -> ident list := "tacdiff" "term.variables".
Ltac2 @ external away_from : ident list -> ident -> ident := "tacdiff" "ident.away-from".

(* The ways in which a pattern fits, numbered from 0. Each is what it captures. *)
Ltac2 Type 'a search.
Ltac2 @ external in_term : pattern -> constr -> 'a search := "tacdiff" "search.term".
Ltac2 @ external in_subterms : pattern -> constr -> 'a search := "tacdiff" "search.subterms".
Ltac2 @ external in_goal : pattern -> bool -> 'a search := "tacdiff" "search.goal".
Ltac2 @ external found : 'a search -> int -> 'a option := "tacdiff" "search.result".
Ltac2 @ external captured_names : pattern -> ident list := "tacdiff" "pattern.names".

(* In disguise, any value can cross Ltac1, or stand for one of an abstract type. *)
Ltac2 @ external hide : 'a -> 'b := "tacdiff" "ltac1.hide".
Ltac2 @ external reveal : 'a -> 'b := "tacdiff" "ltac1.reveal".

Ltac2 @ external throw : exn -> 'a := "tacdiff" "throw".
Ltac2 @ external text : string -> message := "tacdiff" "message.of-string".

(* Folds two lists in step, and throws in the name of `caller` where only one of them ends. *)
Ltac2 rec fold_pairs caller step xs ys state :=
  match (xs, ys) with
  | (x :: xs, y :: ys) => let next := step state x y in fold_pairs caller step xs ys next
  | ([], []) => state
  | _ => throw (Invalid_argument (Some (text caller)))
  end.

(* Whether a pair passes the test. If only one list ends before that, `unequal` answers. *)
Ltac2 rec any_pair unequal test xs ys :=
  match (xs, ys) with
  | (x :: xs, y :: ys) => if test x y then true else any_pair unequal test xs ys
  | ([], []) => false
  | _ => unequal ()
  end.

Ltac2 @ external case : (unit -> 'a) -> ('a * (exn -> 'a)) result := "tacdiff" "case".

(* Those of the names that the goal has a hypothesis for. *)
Ltac2 rec present names :=
  match names with
  | [] => []
  | name :: others =>
      let rest := present others in
      match case (fun () => hypothesis name) with Val _ => name :: rest | Err _ => rest end
  end.

(* A term is a kind, a name if it is a variable or a binder, and parts, of which a body is the last. *)
Ltac2 @ external term_kind : constr -> string := "tacdiff" "term.kind".
Ltac2 @ external term_name : constr -> ident option := "tacdiff" "term.name".
Ltac2 @ external term_parts : constr -> constr list := "tacdiff" "term.parts".
Ltac2 @ external of_parts : string -> ident option -> constr list -> constr := "tacdiff" "term.of-parts".
Ltac2 @ external term_index : constr -> int := "tacdiff" "term.index".
Ltac2 @ external of_index : int -> constr := "tacdiff" "term.of-index".

(* Replaces each term that has no parts. `replace` is told how many binders are around it. *)
Ltac2 rec map_leaves replace depth term :=
  let kind := term_kind term in
  let inner := match kind with "product" | "function" | "let" => Int.add depth 1 | _ => depth end in
  let rec map_parts parts :=
    match parts with
    | [] => []
    | [last] => [map_leaves replace inner last]
    | part :: rest => map_leaves replace depth part :: map_parts rest
    end in
  match term_parts term with
  | [] => replace depth term
  | parts => of_parts kind (term_name term) (map_parts parts)
  end.

(* Replaces each variable whose binder is outside the term, by its index as seen from there. *)
Ltac2 map_outer_indices replace term :=
  let leaf depth term :=
    match term_kind term with
    | "bound" =>
        let index := Int.sub (term_index term) depth in
        if Int.lt 0 index then replace depth index else term
    | _ => term
    end in
  map_leaves leaf 0 term.
