Ltac2 @ external make : int -> char -> string := "tacdiff" "string.make".
Ltac2 @ external length : string -> int := "tacdiff" "string.length".
Ltac2 @ external get : string -> int -> char := "tacdiff" "string.get".
Ltac2 @ external set : string -> int -> char -> unit := "tacdiff" "string.set".

Ltac2 is_empty text := Int.equal (length text) 0.

Ltac2 sub text start count :=
  let fits := Bool.and (Int.le 0 start) (Int.le count (Int.sub (length text) start)) in
  let part := make (if fits then count else -1) (Char.of_int 0) in
  List.iter (fun index => String.set part index (get text (Int.add start index))) (List.seq 0 1 count);
  part.

Ltac2 app front back :=
  let whole := make (Int.add (length front) (length back)) (Char.of_int 0) in
  let copy part start :=
    List.iter (fun index => String.set whole (Int.add start index) (get part index))
      (List.seq 0 1 (length part)) in
  copy front 0;
  copy back (length front);
  whole.

Ltac2 concat separator parts :=
  match parts with
  | [] => ""
  | first :: rest => List.fold_left (fun whole part => app (app whole separator) part) rest (app first "")
  end.

Ltac2 compare a b :=
  let rec from index :=
    if Bool.or (Int.equal index (length a)) (Int.equal index (length b)) then
      Int.compare (length a) (length b)
    else
      match Char.compare (get a index) (get b index) with 0 => from (Int.add index 1) | order => order end in
  from 0.

Ltac2 equal a b := Int.equal (compare a b) 0.
