(* What the rest of the prelude needs, and no script sees. *)

Ltac2 @ external option_is : string -> string -> bool := "tacdiff" "option.is".

(* What Coq's own errors look like from Ltac2. *)
Ltac2 @ external error : unit -> exn := "tacdiff" "error".

Ltac2 @ external show : 'a -> message := "tacdiff" "message.of-value".
Ltac2 @ external hypothesis : ident -> constr := "tacdiff" "goal.hypothesis".
Ltac2 @ external term_kind : constr -> ident := "tacdiff" "term.kind".

Ltac2 Type names := [ Names (ident list) ].
Ltac2 @ external term_variables : constr -> ident list := "tacdiff" "term.variables".
Ltac2 @ external away_from : ident list -> ident -> ident := "tacdiff" "ident.away-from".

(* The ways in which a pattern fits, numbered from 0. Each is what it captures. *)
Ltac2 Type 'a search.
Ltac2 @ external in_term : pattern -> constr -> 'a search := "tacdiff" "search.term".
Ltac2 @ external in_subterms : pattern -> constr -> 'a search := "tacdiff" "search.subterms".
Ltac2 @ external in_goal : pattern -> bool -> 'a search := "tacdiff" "search.goal".
Ltac2 @ external found : 'a search -> int -> 'a option := "tacdiff" "search.result".
Ltac2 @ external captured_names : pattern -> ident list := "tacdiff" "pattern.names".

(* Any value can cross Ltac1 in disguise. *)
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

Ltac2 @ external case : (unit -> 'a) -> ('a * (exn -> 'a)) result := "tacdiff" "case".

(* Those of the names that the goal has a hypothesis for. *)
Ltac2 rec present names :=
  match names with
  | [] => []
  | name :: others =>
      let rest := present others in
      match case (fun () => hypothesis name) with Val _ => name :: rest | Err _ => rest end
  end.
