(* dialects: ltac2 *)
(* Corners of the grammar, of notations and of the library.
   The scripts are model-written, and the expected results are those of coqtop 8.16.1. *)
Parameters A B C : Prop.
Parameters P Q : nat -> Prop.
Parameter R : nat -> nat -> Prop.
Parameters a b : nat.
Axiom ab : A -> B.
From Ltac2 Require Import Ltac2.
Ltac2 say s := Message.print (Message.of_string s).
Ltac2 say_int n := Message.print (Message.of_int n).
Ltac2 say_term c := Message.print (Message.of_constr c).
Ltac2 say_name h := Message.print (Message.of_ident h).
Ltac2 say_bool t := if t then say "yes" else say "no".
Ltac2 noisy n := say_int n; n.
Ltac2 Type exn ::= [ Oops (int) ].

Lemma corner_1 : A -> B -> A.
intros H K; match! goal with [ h : &H |- _ ] => say_name h end.
Abort.
(* expect:
     prints K
     goal H : A, K : B |- A *)

Lemma corner_2 : forall n, P n -> P a.
intros n K; match! goal with [ |- P &n ] => say "hit" | [ |- _ ] => say "no" end.
Abort.
(* expect:
     prints hit
     goal n : nat, K : P n |- P a *)

Lemma corner_3 : forall n, P n -> P a.
intros n K; match! goal with [ |- P &zz ] => say "hit" | [ |- _ ] => say "no" end.
Abort.
(* expect:
     prints hit
     goal n : nat, K : P n |- P a *)

Module Corner_4.
Ltac2 assumption () := say "mine".
Lemma corner_4 : A -> B -> A /\ B.
assumption ().
Abort.
(* expect:
     prints mine
     goal |- A -> B -> A /\ B *)
End Corner_4.

Lemma corner_5 : A -> B -> A /\ B.
let assumption := 1 in say_int assumption.
Abort.
(* expect:
     prints 1
     goal |- A -> B -> A /\ B *)

Lemma corner_6 : A -> B -> A /\ B.
intros; split; let _ := Constr.Binder.make None (Control.once (fun () => Control.focus 1 1 (fun () => 'A))) in say "ok".
Abort.
(* expect: raises Not_focussed *)

Lemma corner_7 : A -> B -> A /\ B.
intros; split; Std.split false Std.NoBindings.
Abort.
(* expect: fails at level 0 *)

Lemma corner_8 : True /\ True.
split; Std.split false Std.NoBindings; Std.left false Std.NoBindings; Std.intro None None; say "end".
Abort.
(* expect:
     prints end
     solved *)

Lemma corner_9 : (A -> A) /\ (B -> B).
split; Std.intro (Some @Z) (Some Std.MoveLast).
Abort.
(* expect:
     goal Z : A |- A
     goal Z : B |- B *)

Lemma corner_10 : (A -> A) /\ (B -> B).
let t := '1 in split; Std.pose None t; Std.pose (Some @k) t.
Abort.
(* expect:
     goal n := 1 : nat, k := 1 : nat |- A -> A
     goal n := 1 : nat, k := 1 : nat |- B -> B *)

Lemma corner_11 : exists n, P n.
Std.split false (Std.ImplicitBindings ['2]).
Abort.
(* expect: goal |- P 2 *)

Lemma corner_12 : A \/ B.
Std.constructor_n false 3 Std.NoBindings.
Abort.
(* expect: fails at level 0 *)

Lemma corner_13 : A \/ B.
Std.right false Std.NoBindings.
Abort.
(* expect: goal |- B *)

Lemma corner_14 : A.
Std.contradiction None.
Abort.
(* expect: fails at level 0 *)

Lemma corner_15 : A -> B -> A /\ B.
say_int (List.fold_right2 (fun x y z => noisy (Int.add (Int.mul x y) z)) 0 [1;2] [3;4]).
Abort.
(* expect:
     prints 8
     prints 11
     prints 11
     goal |- A -> B -> A /\ B *)

Lemma corner_16 : A -> B -> A /\ B.
say_int (List.fold_right2 (fun x y z => noisy x) 0 [1;2] [3]).
Abort.
(* expect: raises Invalid_argument (Some (message:(List.fold_right2))) *)

Lemma corner_17 : A -> B -> A /\ B.
say_bool (List.for_all2 (fun x y => Int.lt (noisy x) y) [1;5;2] [3;4]); say_bool (List.exist2 (fun x y => Int.gt (noisy x) y) [1;2] [3]).
Abort.
(* expect:
     prints 1
     prints 5
     prints no
     prints 1
     raises Invalid_argument (Some (message:(List.exist2))) *)

Lemma corner_18 : A -> B -> A /\ B.
let x := Array.init 5 (fun i => i) in Array.blit x 0 x 1 3; Array.iter say_int x; Array.blit x 3 x 0 3.
Abort.
(* expect:
     prints 0
     prints 0
     prints 1
     prints 2
     prints 4
     raises Out_of_bounds (Some (message:(Array.blit ofs1+len>len a1))) *)

Lemma corner_19 : A /\ B /\ C -> A.
intros (x&y & z); ltac1:(revert x).
Abort.
(* expect: goal y : B, z : C |- A -> A *)

Lemma corner_20 : A -> B -> A /\ B.
intros H K; say_name (Fresh.fresh (Fresh.Free.union (Fresh.Free.of_goal ()) (Fresh.Free.of_ids [@H0])) @H).
Abort.
(* expect:
     prints H1
     goal H : A, K : B |- A /\ B *)

Lemma corner_21 : A -> B -> A /\ B.
if true then say "a"; say "b" else say "c".
Abort.
(* expect:
     prints a
     prints b
     goal |- A -> B -> A /\ B *)

Lemma corner_22 : A -> B -> A /\ B.
if say "a"; true then say "b" else say "c"; say "d".
Abort.
(* expect:
     prints a
     prints b
     prints d
     goal |- A -> B -> A /\ B *)

Lemma corner_23 : A -> B -> A /\ B.
match say "a"; true with true => say "b" | false => () end.
Abort.
(* expect:
     prints a
     prints b
     goal |- A -> B -> A /\ B *)

Lemma corner_24 : A -> B -> A /\ B.
say_int (Int.sub 1 -1); say_int (Int.add 0x10 1).
Abort.
(* expect:
     prints 2
     prints 17
     goal |- A -> B -> A /\ B *)

Module Corner_25.
Ltac2 Notation "wrap" t(thunk(self)) "end" := t ().
Lemma corner_25 : A -> B -> A /\ B.
wrap say "a"; say "b" end.
Abort.
(* expect:
     prints a
     prints b
     goal |- A -> B -> A /\ B *)
End Corner_25.

Module Corner_26.
Ltac2 Notation "wrap" t(thunk(tactic)) "end" := t ().
Lemma corner_26 : A -> B -> A /\ B.
wrap say "a"; say "b" end.
Abort.
(* expect:
     prints a
     prints b
     goal |- A -> B -> A /\ B *)
End Corner_26.

Module Corner_27.
Ltac2 Notation "wrap" t(thunk(next)) "end" := t ().
Lemma corner_27 : A -> B -> A /\ B.
wrap say "a"; say "b" end.
Abort.
(* expect:
     prints a
     prints b
     goal |- A -> B -> A /\ B *)
End Corner_27.

Module Corner_28.
Ltac2 Notation "two" t(thunk(self)) := t (); t ().
Lemma corner_28 : A -> B -> A /\ B.
two say "a"; say "b".
Abort.
(* expect:
     prints a
     prints a
     prints b
     goal |- A -> B -> A /\ B *)
End Corner_28.

Module Corner_29.
Ltac2 Notation "two" t(thunk(self)) := t (); t ().
Lemma corner_29 : A -> B -> A /\ B.
two let x := 1 in say_int x; say "b".
Abort.
(* expect:
     prints 1
     prints b
     prints 1
     prints b
     goal |- A -> B -> A /\ B *)
End Corner_29.

Module Corner_31.
Ltac2 Notation "one" : 0 := 1.
Lemma corner_31 : A -> B -> A /\ B.
say_int one.
Abort.
(* expect:
     prints 1
     goal |- A -> B -> A /\ B *)
End Corner_31.

Module Corner_32.
Ltac2 Notation "one" := 1.
Lemma corner_32 : A -> B -> A /\ B.
let one := 2 in say_int one.
Abort.
(* expect:
     prints 2
     goal |- A -> B -> A /\ B *)
End Corner_32.

Module Corner_33.
Ltac2 Notation one := 1.
Lemma corner_33 : A -> B -> A /\ B.
let one := 2 in say_int one.
Abort.
(* expect:
     prints 2
     goal |- A -> B -> A /\ B *)
End Corner_33.

Module Corner_34.
Ltac2 Notation "k" x(tactic(0)) := let y := 5 in Int.add x y.
Lemma corner_34 : A -> B -> A /\ B.
let y := 1 in say_int (k y).
Abort.
(* expect:
     prints 6
     goal |- A -> B -> A /\ B *)
End Corner_34.

Module Corner_35.
Ltac2 g () := say "old".
Ltac2 Notation "k" := g ().
Lemma corner_35 : A -> B -> A /\ B.
let g () := say "new" in k.
Abort.
(* expect:
     prints old
     goal |- A -> B -> A /\ B *)
End Corner_35.

Module Corner_36.
Ltac2 Notation "k" x(tactic(0)) y(tactic(0)) := ().
Lemma corner_36 : A -> B -> A /\ B.
k (noisy 1) (noisy 2).
Abort.
(* expect:
     prints 2
     prints 1
     goal |- A -> B -> A /\ B *)
End Corner_36.

Module Corner_37.
Ltac2 Notation "k" x(list1(tactic(0))) := List.iter say_int x.
Lemma corner_37 : A -> B -> A /\ B.
k 1 (noisy 2) 3.
Abort.
(* expect:
     prints 2
     prints 1
     prints 2
     prints 3
     goal |- A -> B -> A /\ B *)
End Corner_37.

Module Corner_38.
Ltac2 Notation "k" x(constr) := Control.enter (fun () => say_term x).
Lemma corner_38 : A /\ B.
split; k A.
Abort.
(* expect: raises Not_focussed *)
End Corner_38.

Module Corner_39.
Ltac2 Notation "k" x(thunk(constr)) := Control.enter (fun () => say_term (x ())).
Lemma corner_39 : A /\ B.
split; k A.
Abort.
(* expect:
     prints A
     prints A
     goal |- A
     goal |- B *)
End Corner_39.

Module Corner_40.
Ltac2 Notation "k" := say "1".
Ltac2 Notation "k" := say "2".
Lemma corner_40 : A -> B -> A /\ B.
k.
Abort.
(* expect:
     prints 2
     goal |- A -> B -> A /\ B *)
End Corner_40.

Module Corner_41.
Ltac2 Notation "k" x(opt(ident)) := say "1".
Ltac2 Notation "k" := say "2".
Lemma corner_41 : A -> B -> A /\ B.
k.
Abort.
(* expect:
     prints 1
     goal |- A -> B -> A /\ B *)
End Corner_41.

Module Corner_42.
Ltac2 Notation "k" := say "2".
Ltac2 Notation "k" x(ident) := say "1".
Lemma corner_42 : A -> B -> A /\ B.
k; k x.
Abort.
(* expect:
     prints 2
     prints 1
     goal |- A -> B -> A /\ B *)
End Corner_42.

Module Corner_43.
Ltac2 Notation "k" x(constr) := say "c".
Ltac2 Notation "k" x(ident) := say "i".
Lemma corner_43 : A -> B -> A /\ B.
k A; k (A).
Abort.
(* expect:
     prints i
     prints c
     goal |- A -> B -> A /\ B *)
End Corner_43.

Module Corner_44.
Ltac2 Notation "k" x(ident) := say "i".
Ltac2 Notation "k" x(constr) := say "c".
Lemma corner_44 : A -> B -> A /\ B.
k A.
Abort.
(* expect:
     prints c
     goal |- A -> B -> A /\ B *)
End Corner_44.

Module Corner_45.
Ltac2 Notation "split" := say "mine".
Lemma corner_45 : A -> B -> A /\ B.
split.
Abort.
(* expect:
     goal H : A, H0 : B |- A
     goal H : A, H0 : B |- B *)
End Corner_45.

Module Corner_46.
Ltac2 Notation "constructor" := say "mine".
Lemma corner_46 : A -> B -> A /\ B.
constructor.
Abort.
(* expect:
     prints mine
     goal |- A -> B -> A /\ B *)
End Corner_46.

Module Corner_47.
Ltac2 Notation "assumption" := say "mine".
Lemma corner_47 : A -> B -> A /\ B.
assumption.
Abort.
(* expect:
     prints mine
     goal |- A -> B -> A /\ B *)
End Corner_47.

Module Corner_48.
Ltac2 Notation "fail" := say "mine".
Lemma corner_48 : A -> B -> A /\ B.
fail; try fail.
Abort.
(* expect:
     prints mine
     goal |- A -> B -> A /\ B *)
End Corner_48.

Module Corner_49.
Ltac2 Notation "exact" x(constr) := say "mine".
Lemma corner_49 : A -> B -> A /\ B.
exact I.
Abort.
(* expect:
     prints mine
     goal |- A -> B -> A /\ B *)
End Corner_49.

Module Corner_50.
Ltac2 Notation "first" x(ident) := say "mine".
Lemma corner_50 : A -> B -> A /\ B.
first x; first [ say "a" ].
Abort.
(* expect:
     prints mine
     prints a
     goal |- A -> B -> A /\ B *)
End Corner_50.

Module Corner_51.
Ltac2 Notation split := say "mine".
Lemma corner_51 : A -> B -> A /\ B.
try split; split.
Abort.
(* expect:
     prints mine
     goal H : A, H0 : B |- A
     goal H : A, H0 : B |- B *)
End Corner_51.

Module Corner_52.
Ltac2 Notation tw := fun t => t (); t ().
Lemma corner_52 : A -> B -> A /\ B.
tw intro; let g := tw in g (fun () => say "a").
Abort.
(* expect:
     prints a
     prints a
     goal H : A, H0 : B |- A /\ B *)
End Corner_52.

Module Corner_53.
Ltac2 Notation "k" x(tactic(0)) y(list1(tactic(0))) "," z(seq(tactic(0), tactic(0))) := ().
Lemma corner_53 : A -> B -> A /\ B.
k (noisy 1) (noisy 2) (noisy 3), (noisy 4) (noisy 5).
Abort.
(* expect:
     prints 4
     prints 5
     prints 2
     prints 3
     prints 1
     goal |- A -> B -> A /\ B *)
End Corner_53.

Module Corner_54.
Ltac2 Notation x(self) "+" y(self) : 2 := Int.add x y.
Lemma corner_54 : A -> B -> A /\ B.
say_int (noisy 1 + noisy 2 + noisy 3).
Abort.
(* expect:
     prints 3
     prints 2
     prints 1
     prints 6
     goal |- A -> B -> A /\ B *)
End Corner_54.

Module Corner_55.
Ltac2 Notation "k" x(constr) y(constr) := ().
Lemma corner_55 : A -> B -> A /\ B.
k (S A) zzz.
Abort.
(* expect: fails at level 0 *)
End Corner_55.

Module Corner_56.
Ltac2 Notation "k" _(tactic(0)) _(tactic(0)) := ().
Lemma corner_56 : A -> B -> A /\ B.
k (noisy 1) (noisy 2).
Abort.
(* expect:
     prints 2
     prints 1
     goal |- A -> B -> A /\ B *)
End Corner_56.

Module Corner_57.
Ltac2 Notation "k" x(tactic(0)) y(tactic(0)) := say_int x; say_int y.
Lemma corner_57 : A -> B -> A /\ B.
k (Control.plus (fun () => 1) (fun _ => 2)) (Control.plus (fun () => 3) (fun _ => 4)); fail.
Abort.
(* expect:
     prints 1
     prints 3
     prints 2
     prints 3
     prints 1
     prints 4
     prints 2
     prints 4
     fails at level 0 *)
End Corner_57.

Lemma corner_58 : A -> B -> A /\ B.
let cmp x y := say_int (Int.add (Int.mul 100 x) y); Int.compare (Int.div x 10) (Int.div y 10) in List.iter say_int (List.sort cmp [31; 11; 21; 12; 32; 13; 22]).
Abort.
(* expect:
     prints 3111
     prints 2112
     prints 1112
     prints 3112
     prints 3121
     prints 3213
     prints 1311
     prints 3211
     prints 3212
     prints 3221
     prints 3231
     prints 2213
     prints 2211
     prints 2212
     prints 2221
     prints 13
     prints 11
     prints 12
     prints 22
     prints 21
     prints 32
     prints 31
     goal |- A -> B -> A /\ B *)

Lemma corner_59 : A -> B -> A /\ B.
let cmp x y := say_int (Int.add (Int.mul 100 x) y); Int.compare (Int.div x 10) (Int.div y 10) in List.iter say_int (List.sort_uniq cmp [31; 11; 21; 12; 32; 13; 22]).
Abort.
(* expect:
     prints 3111
     prints 2112
     prints 1112
     prints 3112
     prints 3121
     prints 3213
     prints 1311
     prints 3211
     prints 3212
     prints 3221
     prints 3231
     prints 2213
     prints 2211
     prints 2212
     prints 2221
     prints 1311
     prints 1112
     prints 1222
     prints 2221
     prints 2132
     prints 3231
     prints 12
     prints 21
     prints 31
     goal |- A -> B -> A /\ B *)

Lemma corner_60 : A -> B -> A /\ B.
let cmp x y := say_int (Int.add (Int.mul 100 x) y); Int.compare (Int.div x 10) (Int.div y 10) in List.iter say_int (List.merge cmp [11; 21; 31] [12; 22; 40]).
Abort.
(* expect:
     prints 1112
     prints 2112
     prints 2122
     prints 3122
     prints 3140
     prints 11
     prints 12
     prints 21
     prints 22
     prints 31
     prints 40
     goal |- A -> B -> A /\ B *)

Lemma corner_61 : A -> B -> A /\ B.
say_int 0x1F; say_int -0xa; say_int 1_000.
Abort.
(* expect:
     prints 31
     prints -10
     prints 1000
     goal |- A -> B -> A /\ B *)

Lemma corner_62 : A -> B -> A /\ B.
if true then say "a"; say "b" else say "c"; say "d".
Abort.
(* expect:
     prints a
     prints b
     prints d
     goal |- A -> B -> A /\ B *)

Lemma corner_63 : A -> B -> A /\ B.
intros; if true then split else (); assumption.
Abort.
(* expect: solved *)

Lemma corner_64 : A -> B -> A /\ B.
intros; if true then split else () > [ say "a" | say "b" ].
Abort.
(* expect:
     goal H : A, H0 : B |- A
     goal H : A, H0 : B |- B *)
