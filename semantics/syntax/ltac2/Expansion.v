(* What the type checker expands the built-in notations to. No script sees these names. *)

(* ---- Matching. A clause is a pattern, and a function of what that captures. *)

(* A success for each success of each branch that fits. `begin` starts the search for a pattern. *)
Ltac2 rec every_branch begin clauses exception :=
  match clauses with
  | [] => Control.zero exception
  | (pattern, branch) :: later =>
      let search := begin pattern in
      let rec from index exception :=
        match Model.found search index with
        | None => every_branch begin later exception
        | Some captures =>
            Control.plus (fun () => branch captures) (fun raised =>
              let is_kept := Model.option_is "ltac2.multi-match.exception" "last" in
              from (Int.add index 1) (if is_kept then raised else Match_failure))
        end in
      from 0 Match_failure
  end.

Ltac2 rec first_branch begin clauses :=
  match clauses with
  | [] => Control.zero Match_failure
  | (pattern, branch) :: later =>
      match Model.found (begin pattern) 0 with
      | None => first_branch begin later
      | Some captures => branch captures
      end
  end.

Ltac2 lazy_match_term term clauses :=
  (if Model.option_is "ltac2.match-term.no-goal" "throw" then let _ := Control.goal () in () else ());
  first_branch (fun p => Model.in_term p term) clauses.

Ltac2 multi_match_term term clauses :=
  (if Model.option_is "ltac2.match-term.no-goal" "throw" then let _ := Control.goal () in () else ());
  every_branch (fun p => Model.in_term p term) clauses Match_failure.

Ltac2 multi_match_goal reverse clauses :=
  every_branch (fun p => Model.in_goal p reverse) clauses Match_failure.

Ltac2 lazy_match_goal reverse clauses :=
  if Model.option_is "ltac2.lazy-match.goal" "retry" then multi_match_goal reverse clauses
  else first_branch (fun p => Model.in_goal p reverse) clauses.

Ltac2 match_term term clauses := Control.once (fun () => multi_match_term term clauses).
Ltac2 match_goal reverse clauses := Control.once (fun () => multi_match_goal reverse clauses).

(* Around a match on the goal whose type is unit. No other could have a result for several goals. *)
Ltac2 goal_tactic matching :=
  if Model.option_is "ltac2.match-goal.focus" "each" then Control.enter matching else matching ().

(* ---- assert .. by *)

Ltac2 assert_by (assertion : unit -> unit) (proof : unit -> unit) :=
  Control.enter (fun () =>
    assertion ();
    Control.focus 1 1 (fun () => proof (); Control.enter (fun () => Control.zero (Model.error ())))).

Ltac2 assert_by_sequence assertion (proof : unit -> unit) (rest : unit -> unit) :=
  if Model.option_is "ltac2.assert.by" "first" then (assert_by assertion proof; rest ())
  else assert_by assertion (fun () => proof (); rest ()).

(* ---- Ltac2 Eval. Failing afterwards undoes what it did to the goals. *)

Ltac2 evaluate heading expression :=
  Control.plus
    (fun () =>
      match Control.case expression with
      | Val (value, _) => Message.print (Message.concat heading (Model.show value))
      | Err exception => Control.throw exception
      end;
      Control.zero Not_found)
    (fun _ => ()).
