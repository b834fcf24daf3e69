(* dialects: coq8.5 coq8.13 coq8.16 *)
(* A decision procedure for intuitionistic propositional logic, in Dyckhoff's contraction-free
   calculus: our own version of the one in the Coq 8.13 manual. The expected results are those of
   coqtop 8.16.1; for the older versions they rest on docs/backtracking-ltac.md. *)
Parameters A B C : Prop.

(* Puts a consequence of a hypothesis in its place. *)
Ltac trade h proof := let k := fresh "K" in pose proof proof as k; clear h.

(* The rules that lose nothing, so that their order does not matter. *)
Ltac invertible :=
  match goal with
  | h : False |- _ => destruct h
  | h : ?p |- ?p => exact h
  | |- True => split
  | |- _ -> _ => intro
  | |- _ /\ _ => split
  | h : _ /\ _ |- _ => destruct h
  | h : _ \/ _ |- _ => destruct h
  | h : True -> _ |- _ => trade h (h I)
  | h : ?p -> _, given : ?p |- _ => trade h (h given)
  | h : ?p /\ ?q -> _ |- _ => trade h (fun (x : p) (y : q) => h (conj x y))
  | h : ?p \/ ?q -> _ |- _ =>
    trade h (conj (fun x : p => h (or_introl x)) (fun y : q => h (or_intror y)))
  end.

(* The others are choices. *)
Ltac search :=
  repeat invertible;
  match goal with
  | |- _ \/ _ => solve [ (left + right); search ]
  | h : (?p -> ?q) -> ?r |- _ =>
    let k := fresh "K" in
    assert (k : p -> q);
    [ trade h (fun y : q => h (fun _ : p => y)) | trade h (h k); clear k ];
    solve [ search ]
  end.
Ltac prove := unfold iff, not; search.

Lemma and_commutes : A /\ B -> B /\ A.
prove.
Qed.
(* expect: solved *)

Lemma and_distributes : A /\ (B \/ C) <-> A /\ B \/ A /\ C.
prove.
Qed.
(* expect: solved *)

Lemma triple_negation : ~ ~ ~ A -> ~ A.
prove.
Qed.
(* expect: solved *)

Lemma excluded_middle_is_irrefutable : ~ ~ (A \/ ~ A).
prove.
Qed.
(* expect: solved *)

Lemma peirce_is_irrefutable : ~ ~ (((A -> B) -> A) -> A).
prove.
Qed.
(* expect: solved *)

Lemma de_morgan : ~ (A \/ B) <-> ~ A /\ ~ B.
prove.
Qed.
(* expect: solved *)

(* These are only classical. *)
Lemma excluded_middle : A \/ ~ A.
prove.
Abort.
(* expect: fails at level 0 *)

Lemma peirce : ((A -> B) -> A) -> A.
prove.
Abort.
(* expect: fails at level 0 *)

Lemma other_de_morgan : ~ (A /\ B) -> ~ A \/ ~ B.
prove.
Abort.
(* expect: fails at level 0 *)
