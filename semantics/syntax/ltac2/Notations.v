(* The tacticals. An abbreviation thunks its arguments, and the parser itself reads `first [ ]`,
   `solve [ ]`, `> [ ]`, the matches and the atomic tactics. *)

(* Commits to `test` once it has a success, and keeps its later ones. *)
Ltac2 ifcatch test next handler :=
  match Control.case test with
  | Val (value, more) => let chosen := Control.plus (fun () => value) more in next chosen
  | Err exception => handler exception
  end.

Ltac2 orelse test handler := ifcatch test (fun value => value) handler.

Ltac2 fail0 () :=
  let refuse () := Control.zero (Tactic_failure None) in
  if Model.option_is "ltac2.fail.focus" "each" then Control.enter refuse else refuse ().

Ltac2 complete tactic :=
  let value := tactic () in
  Control.extend [] (fun () => Control.zero (Tactic_failure None)) [];
  value.

Ltac2 rec first0 alternatives :=
  match alternatives with
  | tactic :: others => Control.enter (fun () => orelse tactic (fun _ => first0 others))
  | [] => Control.zero (Tactic_failure None)
  end.

Ltac2 solve0 alternatives :=
  let finishing (tactic : unit -> unit) () := complete tactic in
  match (alternatives, Model.option_is "ltac2.solve.later" "solve") with
  | (tactic :: others, false) => first0 (finishing tactic :: others)
  | _ => first0 (List.map finishing alternatives)
  end.

Ltac2 try0 tactic := first0 [tactic; fun () => ()].
Ltac2 progress0 tactic := Control.enter (fun () => Control.progress tactic).

Ltac2 rec repeat0 tactic :=
  let round () := ifcatch (fun () => Control.progress tactic) (fun () => repeat0 tactic) (fun _ => ()) in
  Control.enter round.

(* A negative count never reaches zero. *)
Ltac2 do0 count (tactic : unit -> 'a) :=
  let rec rounds remaining :=
    if Int.equal remaining 0 then () else (tactic (); rounds (Int.sub remaining 1)) in
  rounds (count ()).

Ltac2 dispatch0 (tactic : unit -> 'a) (before, ellipsis) :=
  Control.enter (fun () =>
    tactic ();
    match ellipsis with
    | Some (repeated, after) => Control.extend before repeated after
    | None => Control.dispatch before
    end).

Ltac2 time0 tactic := Control.time None tactic.
Ltac2 abstract0 tactic := Control.abstract None tactic.

Ltac2 Notation fail := fail0 ().
Ltac2 Notation try := try0.
Ltac2 Notation progress := progress0.
Ltac2 Notation repeat := repeat0.
Ltac2 Notation do := do0.
Ltac2 Notation once := Control.once.
Ltac2 Notation time := time0.
Ltac2 Notation abstract := abstract0.
Ltac2 Notation refine := Control.refine.

(* So that a bare atomic tactic can be an argument, as in `repeat split`. *)
Ltac2 Notation assumption := assumption.
Ltac2 Notation reflexivity := reflexivity.
Ltac2 Notation intro := intro.
Ltac2 Notation intros := intros.
Ltac2 Notation split := split.
Ltac2 Notation left := left.
Ltac2 Notation right := right.
Ltac2 Notation constructor := constructor.
Ltac2 Notation clear := clear.
Ltac2 Notation trivial := trivial.
Ltac2 Notation red := red.
Ltac2 Notation hnf := hnf.
Ltac2 Notation simpl := simpl.
Ltac2 Notation cbv := cbv.
Ltac2 Notation lazy := lazy.

(* These are not modelled, which matters only if they are run. *)
Ltac2 Notation auto := auto.
Ltac2 Notation eauto := eauto.
Ltac2 Notation cbn := cbn.
Ltac2 Notation discriminate := discriminate.
Ltac2 Notation subst := subst.
Ltac2 Notation symmetry := symmetry.
Ltac2 Notation admit := ltac1:(admit).
Ltac2 Notation f_equal := ltac1:(f_equal).
