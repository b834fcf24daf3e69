(* dialects: coq8.16 *)
(* How implicit arguments are inferred and shown. The results are those of Coq 8.16.1. *)
Parameters A B : Prop.
Parameters a b c : nat.

Lemma a_function_fills_a_proposition : A <-> A.
exact (conj (fun x => x) (fun x => x)).
Abort.
(* expect: solved *)

Lemma its_type_is_found_later : (A -> A) /\ True.
apply (conj (fun x => x)).
Abort.
(* expect: goal |- True *)

Lemma a_function_into_a_set_is_no_proof : A.
pose (conj (fun x : nat => x) I).
Abort.
(* expect: fails at level 0 *)

Lemma nor_is_one_that_turns_out_so : A.
pose (proj1 (conj (fun x => x) I) 0).
Abort.
(* expect: fails at level 0 *)

Lemma an_argument_of_known_type_hides_more : A.
let t := constr:(@conj True A I) in let u := constr:(fun h : _ -> nat => h t) in idtac t u.
Abort.
(* expect:
     prints (conj (B:=A) I) (fun h : (A -> True /\ A) -> nat => h (conj I))
     goal |- A *)

Lemma a_definition_has_a_known_type : A.
let t := constr:(@proj1 A B) in idtac t; pose t.
Abort.
(* expect:
     prints (proj1 (A:=A) (B:=B))
     goal a0 := proj1 (B:=B) : A /\ B -> A |- A *)

Lemma a_later_argument_gives_some_away : a = b -> A.
intro e. let t := constr:(@eq_trans _ a b c e) in idtac t.
Abort.
(* expect:
     prints (eq_trans (z:=c) e)
     goal e : a = b |- A *)
