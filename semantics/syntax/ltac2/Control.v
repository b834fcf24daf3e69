(* Each engine has its own rules for these. *)
Ltac2 @ external zero : exn -> 'a := "tacdiff" "zero".
Ltac2 @ external throw : exn -> 'a := "tacdiff" "throw".
Ltac2 @ external plus : (unit -> 'a) -> (exn -> 'a) -> 'a := "tacdiff" "plus".
Ltac2 @ external case : (unit -> 'a) -> ('a * (exn -> 'a)) result := "tacdiff" "case".
Ltac2 @ external once : (unit -> 'a) -> 'a := "tacdiff" "once".
Ltac2 @ external progress : (unit -> 'a) -> 'a := "tacdiff" "progress".
Ltac2 @ external focus : int -> int -> (unit -> 'a) -> 'a := "tacdiff" "focus".
Ltac2 @ external enter : (unit -> unit) -> unit := "tacdiff" "enter".
Ltac2 @ external dispatch : (unit -> unit) list -> unit := "tacdiff" "dispatch".
Ltac2 @ external extend : (unit -> unit) list -> (unit -> unit) -> (unit -> unit) list -> unit :=
  "tacdiff" "extend".

Ltac2 @ external goal : unit -> constr := "tacdiff" "goal.conclusion".
Ltac2 @ external hyps : unit -> (ident * constr option * constr) list :=
  "tacdiff" "goal.hypotheses".

Ltac2 hyp name :=
  (if Model.option_is "ltac2.hyp.no-goal" "throw" then let _ := goal () in () else ());
  Model.hypothesis name.

Ltac2 hyp_value name :=
  let _ := hyp name in
  let rec find hypotheses :=
    match hypotheses with
    | (own, value, _) :: later => if Ident.equal own name then value else find later
    | [] => None
    end in
  find (hyps ()).

Ltac2 numgoals () :=
  let count := { contents := 0 } in
  enter (fun () => count.(contents) := Int.add (count.(contents)) 1);
  count.(contents).

Ltac2 once_plus tactic handler := once (fun () => plus tactic handler).

(* Without existential variables, a term refines a goal only by proving it. *)
Ltac2 refine (build : unit -> constr) := enter (fun () => let proof := build () in exact $proof).
Ltac2 with_holes (build : unit -> 'a) (use : 'a -> 'b) := let built := build () in use built.
Ltac2 shelve_unifiable () := ().

Ltac2 time (_ : string option) (tactic : unit -> 'a) := tactic ().
Ltac2 check_interrupt () := ().

Ltac2 abstract (_ : ident option) (tactic : unit -> unit) :=
  ltac1:(tactic |- let call := ltac2:(tactic |- Model.reveal tactic ()) in abstract (call tactic))
    (Model.hide tactic).

Ltac2 backtrack_tactic_failure text := zero (Tactic_failure (Some (Message.of_string text))).
Ltac2 throw_invalid_argument text := throw (Invalid_argument (Some (Message.of_string text))).
Ltac2 throw_out_of_bounds text := throw (Out_of_bounds (Some (Message.of_string text))).

Ltac2 assert_true holds := if holds then () else throw Assertion_failure.
Ltac2 assert_false holds := assert_true (Bool.neg holds).
Ltac2 assert_valid_argument text holds := if holds then () else throw_invalid_argument text.
Ltac2 assert_bounds text holds := if holds then () else throw_out_of_bounds text.
