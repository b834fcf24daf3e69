Ltac2 @ external make : int -> 'a -> 'a array := "tacdiff" "array.make".
Ltac2 @ external length : 'a array -> int := "tacdiff" "array.length".
Ltac2 @ external get : 'a array -> int -> 'a := "tacdiff" "array.get".
Ltac2 @ external set : 'a array -> int -> 'a -> unit := "tacdiff" "array.set".
Ltac2 @ external of_list : 'a list -> 'a array := "tacdiff" "array.of-list".
Ltac2 @ external to_list : 'a array -> 'a list := "tacdiff" "array.to-list".

Ltac2 empty () := of_list [].
Ltac2 copy array := of_list (to_list array).
Ltac2 concat arrays := of_list (List.flat_map to_list arrays).
Ltac2 append front back := concat [front; back].

(* A function that is passed in may change the array, so each element is read when its turn comes. *)
(* It fills the array in place, which shows if backtracking re-enters `f`. *)
Ltac2 init count f :=
  if Int.le count 0 then empty ()
  else
    let array := make count (f 0) in
    List.iter (fun index => Array.set array index (f index)) (List.seq 1 1 count);
    array.

Ltac2 make_matrix rows columns item := init rows (fun _ => init columns (fun _ => item)).
Ltac2 mapi f array := init (length array) (fun index => f index (get array index)).
Ltac2 map f array := mapi (fun _ item => f item) array.

Ltac2 iteri visit array :=
  List.iter (fun index => visit index (get array index)) (List.seq 0 1 (length array)).

Ltac2 iter visit array := iteri (fun _ item => visit item) array.

Ltac2 map2 f xs ys :=
  Control.assert_valid_argument "Array.map2" (Int.equal (length xs) (length ys));
  mapi (fun index x => f x (get ys index)) xs.

Ltac2 iter2 visit xs ys :=
  Control.assert_valid_argument "Array.iter2" (Int.equal (length xs) (length ys));
  iteri (fun index x => visit x (get ys index)) xs.

Ltac2 fold_left step state array :=
  List.fold_left (fun state index => step state (get array index)) (List.seq 0 1 (length array))
    state.

Ltac2 fold_right step state array :=
  List.fold_right (fun index state => step state (get array index)) state
    (List.seq 0 1 (length array)).

Ltac2 exist test array :=
  List.exist (fun index => test (get array index)) (List.seq 0 1 (length array)).

Ltac2 for_all test array := Bool.neg (exist (fun item => Bool.neg (test item)) array).
Ltac2 mem (equal : 'a -> 'a -> bool) item array := exist (equal item) array.

Ltac2 sub array start count :=
  Control.assert_valid_argument "Array.sub ofs<0" (Int.le 0 start);
  Control.assert_valid_argument "Array.sub len<0" (Int.le 0 count);
  Control.assert_bounds "Array.sub" (Int.le (Int.add start count) (length array));
  init count (fun offset => get array (Int.add start offset)).

Ltac2 fill array start count item :=
  Control.assert_valid_argument "Array.fill ofs<0" (Int.le 0 start);
  Control.assert_valid_argument "Array.fill len<0" (Int.le 0 count);
  Control.assert_bounds "Array.fill" (Int.le (Int.add start count) (length array));
  List.iter (fun index => Array.set array index item) (List.seq start 1 (Int.add start count)).

Ltac2 blit source from target start count :=
  Control.assert_valid_argument "Array.blit ofs1<0" (Int.le 0 from);
  Control.assert_valid_argument "Array.blit ofs2<0" (Int.le 0 start);
  Control.assert_valid_argument "Array.blit len<0" (Int.le 0 count);
  Control.assert_bounds "Array.blit ofs1+len>len a1" (Int.le (Int.add from count) (length source));
  Control.assert_bounds "Array.blit ofs2+len>len a2" (Int.le (Int.add start count) (length target));
  iteri (fun offset item => Array.set target (Int.add start offset) item) (sub source from count).

Ltac2 rev array := of_list (List.rev (to_list array)).

Ltac2 equal same xs ys :=
  if Int.equal (length xs) (length ys) then
    List.for_all (fun index => same (get xs index) (get ys index)) (List.seq 0 1 (length xs))
  else false.

Ltac2 for_all2 test xs ys :=
  Control.assert_valid_argument "Array.for_all2" (Int.equal (length xs) (length ys));
  equal test xs ys.
