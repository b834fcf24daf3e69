(* The types that every script sees. The type checker adds unit and list. *)

Ltac2 Type int.
Ltac2 Type char.
Ltac2 Type string.
Ltac2 Type ident.
Ltac2 Type message.
Ltac2 Type constr.
Ltac2 Type pattern.
Ltac2 Type preterm.
Ltac2 Type 'a array.

(* The parts of terms. *)
Ltac2 Type binder.
Ltac2 Type cast.
Ltac2 Type constant.
Ltac2 Type constructor.
Ltac2 Type evar.
Ltac2 Type float.
Ltac2 Type inductive.
Ltac2 Type instance.
Ltac2 Type meta.
Ltac2 Type projection.
Ltac2 Type sort.
Ltac2 Type uint63.

Ltac2 Type bool := [ true | false ].
Ltac2 Type 'a option := [ None | Some ('a) ].
Ltac2 Type 'a ref := { mutable contents : 'a }.

(* A failure of Ltac1, or of an atomic tactic, with its level. *)
Ltac2 Type err.

Ltac2 Type exn := [ .. ].
Ltac2 Type exn ::= [
  | Tactic_failure (message option)
  | Match_failure
  | Internal (err)
  | Not_focussed
  | Not_found
  | No_value
  | Assertion_failure
  | Division_by_zero
  | Invalid_argument (message option)
  | Out_of_bounds (message option)
].

Ltac2 Type 'a result := [ Val ('a) | Err (exn) ].

Ltac2 fst (first, _) := first.
Ltac2 snd (_, second) := second.
