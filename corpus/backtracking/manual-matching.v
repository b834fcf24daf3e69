(* dialects: coq8.13 coq8.16 *)
(* Our own versions of the examples on matching and values in the Ltac chapter of the Coq 8.13
   manual. The expected results are those of coqtop 8.16.1; for the older versions they rest on
   docs/backtracking-ltac.md. *)
Parameters A B C : Prop.
Parameter P : nat -> Prop.

Lemma lazymatch_commits : A.
lazymatch A with A => idtac "exact"; fail | _ => idtac "any" end.
Abort.
(* expect:
     prints exact
     fails at level 0 *)

Lemma match_tries_the_next_clause : A.
match A with A => idtac "exact"; fail | _ => idtac "any" end.
Abort.
(* expect:
     prints exact
     prints any
     goal |- A *)

(* The variable is printed under the pattern's binder, and put back under the term's. *)
Lemma hole_under_a_binder : A.
match constr:(fun n => 2 * (n + 4)) with
| fun m => 2 * ?body => idtac body; pose (fun m : nat => S body)
end.
Abort.
(* expect:
     prints (m + 4)
     goal n := fun n : nat => S (n + 4) : nat -> nat |- A *)

(* `<>` is a negation too. *)
Ltac negated t := match t with context [ ~ ?p ] => idtac p; fail | _ => idtac end.

Lemma subterms_in_order : A.
negated (~ A /\ (~ B) <> C).
Abort.
(* expect:
     prints A
     prints ((~ B) = C)
     prints B
     goal |- A *)

Lemma newest_hypothesis_first : forall p q : Prop, q -> p -> p -> q.
intros.
match goal with h : _ |- _ => idtac h; apply h end.
Abort.
(* expect:
     prints H1
     prints H0
     prints H
     solved *)

Lemma oldest_hypothesis_first : forall p q : Prop, p -> q -> p -> q.
intros.
match reverse goal with h : _ |- _ => idtac h; apply h end.
Abort.
(* expect:
     prints p
     prints q
     prints H
     prints H0
     solved *)

Lemma every_pair_of_hypotheses : A -> B -> C -> A.
intros HA HB HC.
match goal with h : _, k : _ |- _ => idtac h k; fail | _ => idtac end.
Abort.
(* expect:
     prints HB HC
     prints HA HC
     prints HC HB
     prints HA HB
     prints HC HA
     prints HB HA
     goal HA : A, HB : B, HC : C |- A *)

Lemma local_definitions : A.
pose (n := 3).
match goal with x := ?v |- _ => idtac x v end.
match goal with x := ?v : ?t |- _ => idtac x v t end.
match goal with x := [ S ?v ] : nat |- _ => idtac x v end.
Abort.
(* expect:
     prints n 3
     prints n 3 nat
     prints n 2
     goal n := 3 : nat |- A *)

Lemma filling_a_context : B \/ A /\ B.
match goal with |- context c [ B ] => let g := context c [ ~ C ] in idtac g end.
Abort.
(* expect:
     prints (~ C \/ A /\ B)
     goal |- B \/ A /\ B *)

Lemma fresh_names_in_a_row : A -> B.
intro h.
let p := fresh "h" in let q := fresh "h" in idtac p q.
Abort.
(* expect:
     prints h0 h1
     goal h : A |- B *)

Lemma fresh_in_a_function : A -> B.
intro h.
let p := fresh "h" in let next := fun _ => fresh "h" in
let q := next () in let r := next () in idtac p q r.
Abort.
(* expect:
     prints h0 h1 h1
     goal h : A |- B *)

(* The manual times these functions; the timers are not modelled. *)
Ltac force thunk := let v := thunk () in v.

Lemma functions_that_return_terms : A.
let v := force ltac:(fun _ => let t := force ltac:(fun _ => constr:(6 * 7)) in eval compute in t) in
pose v.
Abort.
(* expect: goal n := 42 : nat |- A *)

Lemma untyped_term_is_typed_later : A.
let u := uconstr:(P (S 1)) in let t := type_term u in let s := type of t in idtac t s.
Abort.
(* expect:
     prints (P 2) Prop
     goal |- A *)
