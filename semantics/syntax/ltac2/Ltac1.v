Ltac2 Type t.

Ltac2 @ external of_constr : constr -> t := "tacdiff" "ltac1.of-value".
Ltac2 @ external of_ident : ident -> t := "tacdiff" "ltac1.of-value".
Ltac2 @ external of_list : t list -> t := "tacdiff" "ltac1.of-value".
Ltac2 @ external to_constr : t -> constr option := "tacdiff" "ltac1.to-term".
Ltac2 @ external to_ident : t -> ident option := "tacdiff" "ltac1.to-ident".
Ltac2 @ external to_list : t -> t list option := "tacdiff" "ltac1.to-list".

Ltac2 run tactic := ltac1:(tactic |- tactic) tactic.

Ltac2 lambda (body : t -> t) :=
  ltac1val:(body |- fun argument =>
    let call := ltac2val:(body argument |- Model.reveal body argument) in
    call body argument) (Model.hide body).

(* Ltac1 may have a value for each goal, so the result goes to a continuation. *)
Ltac2 apply function arguments (continuation : t -> unit) :=
  let rec feed function arguments :=
    match arguments with
    | [] => continuation function
    | argument :: others =>
        ltac1:(function argument next |-
          let value := function argument in
          let call := ltac2:(next value |- Model.reveal next value) in
          call next value)
        function argument (Model.hide (fun value => feed value others))
    end in
  feed function arguments.
