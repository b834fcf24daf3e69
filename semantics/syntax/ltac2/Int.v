Ltac2 @ external add : int -> int -> int := "tacdiff" "int.add".
Ltac2 @ external sub : int -> int -> int := "tacdiff" "int.subtract".
Ltac2 @ external mul : int -> int -> int := "tacdiff" "int.multiply".
Ltac2 @ external div : int -> int -> int := "tacdiff" "int.divide".
Ltac2 @ external mod : int -> int -> int := "tacdiff" "int.remainder".

Ltac2 @ external compare : int -> int -> int := "tacdiff" "int.compare".
Ltac2 @ external equal : int -> int -> bool := "tacdiff" "int.equal".
Ltac2 @ external lt : int -> int -> bool := "tacdiff" "int.less".
Ltac2 @ external le : int -> int -> bool := "tacdiff" "int.at-most".
Ltac2 gt a b := lt b a.
Ltac2 ge a b := le b a.

Ltac2 neg a := sub 0 a.
Ltac2 abs a := if lt a 0 then neg a else a.

Ltac2 @ external land : int -> int -> int := "tacdiff" "int.and".
Ltac2 @ external lor : int -> int -> int := "tacdiff" "int.or".
Ltac2 @ external lxor : int -> int -> int := "tacdiff" "int.xor".
Ltac2 lnot a := lxor a -1.
Ltac2 @ external lsl : int -> int -> int := "tacdiff" "int.shift-left".
Ltac2 @ external lsr : int -> int -> int := "tacdiff" "int.shift-right".
Ltac2 @ external asr : int -> int -> int := "tacdiff" "int.shift-signed".
