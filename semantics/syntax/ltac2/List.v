(* Nearly everything is a fold. A function that is passed in may have effects, so each is called
   on the elements in the order that Coq calls it in. *)

Ltac2 rec fold_left step list state :=
  match list with
  | [] => state
  | first :: rest => let next := step state first in fold_left step rest next
  end.

Ltac2 cons first rest := first :: rest.
Ltac2 rev_append list tail := fold_left (fun rest item => item :: rest) list tail.
Ltac2 rev list := rev_append list [].
Ltac2 append front back := rev_append (rev front) back.
Ltac2 fold_right step state list := fold_left (fun state item => step item state) (rev list) state.
Ltac2 length list := fold_left (fun count _ => Int.add count 1) list 0.
Ltac2 concat lists := fold_right append [] lists.
Ltac2 flatten lists := concat lists.
Ltac2 compare_length_with list count := Int.compare (length list) count.
Ltac2 compare_lengths a b := Int.compare (length a) (length b).

(* ---- Visiting *)

Ltac2 iter (visit : 'a -> unit) list := fold_left (fun () item => visit item) list ().
Ltac2 rev_map f list := fold_left (fun images item => f item :: images) list [].
Ltac2 map f list := rev (rev_map f list).
Ltac2 flat_map f list := concat (map f list).

Ltac2 enumerate list :=
  let step (index, pairs) item := (Int.add index 1, (index, item) :: pairs) in
  let (_, pairs) := fold_left step list (0, []) in
  rev pairs.

Ltac2 fold_lefti step state list :=
  fold_left (fun state (index, item) => step index state item) (enumerate list) state.

Ltac2 iteri visit list := iter (fun (index, item) => visit index item) (enumerate list).
Ltac2 mapi f list := map (fun (index, item) => f index item) (enumerate list).

(* ---- Parts *)

Ltac2 hd_opt list := match list with first :: _ => Some first | [] => None end.
Ltac2 tl list := match list with _ :: rest => rest | [] => [] end.
Ltac2 last_opt list := hd_opt (rev list).
Ltac2 removelast list := rev (tl (rev list)).

Ltac2 is_empty list := match list with [] => true | _ => false end.

Ltac2 dest list :=
  match list with
  | first :: rest => (first, rest)
  | [] => Control.throw_invalid_argument "List.dest: list empty"
  end.

Ltac2 hd list :=
  match list with first :: _ => first | [] => Control.throw_invalid_argument "List.hd" end.

Ltac2 last list :=
  match rev list with final :: _ => final | [] => Control.throw_invalid_argument "List.last" end.

Ltac2 skipn count list :=
  Control.assert_valid_argument "List.skipn" (Int.le 0 count);
  Control.assert_bounds "List.skipn" (Int.le count (length list));
  let rec drop count list := if Int.equal count 0 then list else drop (Int.sub count 1) (tl list) in
  drop count list.

Ltac2 lastn count list :=
  Control.assert_valid_argument "List.lastn" (Int.le 0 count);
  let surplus := Int.sub (length list) count in
  Control.assert_bounds "List.lastn" (Int.le 0 surplus);
  skipn surplus list.

Ltac2 firstn count list :=
  Control.assert_valid_argument "List.firstn" (Int.le 0 count);
  Control.assert_bounds "List.firstn" (Int.le count (length list));
  rev (lastn count (rev list)).

Ltac2 nth_opt list index :=
  Control.assert_valid_argument "List.nth" (Int.le 0 index);
  if Int.lt index (length list) then hd_opt (skipn index list) else None.

Ltac2 nth list index :=
  match nth_opt list index with
  | None => Control.throw_out_of_bounds "List.nth"
  | Some item => item
  end.

(* ---- Searching *)

Ltac2 rec find_opt test list :=
  match list with
  | [] => None
  | first :: rest => if test first then Some first else find_opt test rest
  end.

Ltac2 find test list :=
  match find_opt test list with None => Control.throw Not_found | Some item => item end.

Ltac2 find_rev_opt test list := find_opt test (rev list).
Ltac2 find_rev test list := find test (rev list).
Ltac2 exist test list := Option.map_default (fun _ => true) false (find_opt test list).
Ltac2 for_all test list := Bool.neg (exist (fun item => Bool.neg (test item)) list).
Ltac2 mem (equal : 'a -> 'a -> bool) item list := exist (equal item) list.

Ltac2 filter test list := flat_map (fun item => if test item then [item] else []) list.
Ltac2 map_filter f list := flat_map (fun item => Option.map_default (fun y => [y]) [] (f item)) list.
Ltac2 find_all test list := filter test list.
Ltac2 filter_out test list := flat_map (fun item => if test item then [] else [item]) list.
Ltac2 remove (equal : 'a -> 'a -> bool) item list := filter_out (equal item) list.
Ltac2 count_occ (equal : 'a -> 'a -> bool) item list := length (filter (equal item) list).

Ltac2 partition test list :=
  let place item (yes, no) := if test item then (item :: yes, no) else (yes, item :: no) in
  fold_right place ([], []) list.

(* Of equal elements, the last one stays. *)
Ltac2 nodup equal list :=
  let keep (kept, later) item :=
    let later := tl later in
    (if mem equal item later then kept else item :: kept), later in
  let (kept, _) := fold_left keep list ([], list) in
  rev kept.

Ltac2 assoc_opt (equal : 'k -> 'k -> bool) key pairs :=
  Option.map (fun (_, value) => value) (find_opt (fun (other, _) => equal key other) pairs).

Ltac2 assoc equal key pairs :=
  match assoc_opt equal key pairs with None => Control.throw Not_found | Some value => value end.

Ltac2 mem_assoc (equal : 'k -> 'k -> bool) key pairs :=
  exist (fun (other, _) => equal key other) pairs.

Ltac2 remove_assoc (equal : 'k -> 'k -> bool) key pairs :=
  filter_out (fun (other, _) => equal key other) pairs.

(* ---- Two lists *)

Ltac2 split pairs := (map (fun (a, _) => a) pairs, map (fun (_, b) => b) pairs).
Ltac2 list_prod xs ys := flat_map (fun x => map (fun y => (x, y)) ys) xs.

Ltac2 fold_left2 step xs ys state := Model.fold_pairs "List.fold_left2" step xs ys state.

Ltac2 iter2 (visit : 'a -> 'b -> unit) xs ys :=
  Model.fold_pairs "List.iter2" (fun () x y => visit x y) xs ys ().

Ltac2 rev_map2 f xs ys := Model.fold_pairs "List.rev_map2" (fun zs x y => f x y :: zs) xs ys [].
Ltac2 map2 f xs ys := rev (Model.fold_pairs "List.map2" (fun zs x y => f x y :: zs) xs ys []).
Ltac2 combine xs ys := rev (Model.fold_pairs "List.combine" (fun zs x y => (x, y) :: zs) xs ys []).

Ltac2 fold_right2 step state xs ys :=
  let reversed := Model.fold_pairs "List.fold_right2" (fun pairs x y => (x, y) :: pairs) xs ys [] in
  fold_left (fun state (x, y) => step x y state) reversed state.

Ltac2 exist2 test xs ys :=
  Model.any_pair (fun () => Control.throw_invalid_argument "List.exist2") test xs ys.

Ltac2 for_all2 test xs ys :=
  let unequal () := Control.throw_invalid_argument "List.for_all2" in
  Bool.neg (Model.any_pair unequal (fun x y => Bool.neg (test x y)) xs ys).

Ltac2 equal same xs ys :=
  Bool.neg (Model.any_pair (fun () => true) (fun x y => Bool.neg (same x y)) xs ys).

Ltac2 list_power xs ys :=
  let extend x tails := flat_map (fun tail => map (fun y => (x, y) :: tail) ys) tails in
  fold_right extend [[]] xs.

(* ---- Making *)

(* From `start` by `step`, while a whole step still fits below `bound`. *)
Ltac2 seq start step bound :=
  let rec from value made :=
    let next := Int.add value step in
    if Int.le next bound then from next (value :: made) else rev made in
  from start [].

Ltac2 init count f :=
  Control.assert_valid_argument "List.init" (Int.le 0 count);
  map f (seq 0 1 count).

Ltac2 range start bound := seq start 1 bound.
Ltac2 inclusive_range start final := range start (Int.add final 1).
Ltac2 repeat item count := init count (fun _ => item).

(* ---- Sorting *)

Ltac2 merge (compare : 'a -> 'a -> int) xs ys :=
  let rec weave merged xs ys :=
    match (xs, ys) with
    | (x :: more_xs, y :: more_ys) =>
        if Int.le (compare x y) 0 then weave (x :: merged) more_xs ys
        else weave (y :: merged) xs more_ys
    | ([], rest) | (rest, []) => rev_append merged rest
    end in
  weave [] xs ys.

(* The runs are the bits of a counter: each is empty, or twice as long as the one before could be. *)
Ltac2 sort compare list :=
  let rec carry run runs :=
    match runs with
    | [] => [run]
    | [] :: longer => run :: longer
    | older :: longer => let merged := merge compare older run in [] :: carry merged longer
    end in
  fold_right (merge compare) [] (fold_left (fun runs item => carry [item] runs) list []).

Ltac2 sort_uniq compare list :=
  let keep kept item :=
    match kept with
    | last :: earlier => if Int.equal (compare last item) 0 then item :: earlier else item :: kept
    | [] => [item]
    end in
  rev (fold_left keep (sort compare list) []).
