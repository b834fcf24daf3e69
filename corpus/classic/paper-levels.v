(* dialects: paper coq8.1 coq8.4 coq8.5 coq8.13 coq8.16 *)
(* Our own version of the tactic in section 2.3 of the CoreLtac paper, which succeeds if some
   conjunct of a proposition is not yet assumed. The expected results are those that the paper
   describes, worked out by docs/classic-ltac.md. *)
Parameters A B C : Prop.

(* `fail 2` loses one level to `first` and one to the inner match, so it ends that match, where
   `fail 1` would only lead to its next clause. *)
Ltac is_news p :=
  match goal with
  | _ : p |- _ => fail 1
  | _ =>
    match p with
    | ?l /\ ?r => first [ is_news l | is_news r | fail 2 ]
    | _ => idtac
    end
  end.

Lemma new_atom : A -> C.
intro H.
is_news B.
Abort.
(* expect: goal H : A |- C *)

Lemma known_atom : A -> C.
intro H.
is_news A.
Abort.
(* expect: fails at level 0 *)

Lemma one_new_conjunct : A -> C.
intro H.
is_news (A /\ A /\ B).
Abort.
(* expect: goal H : A |- C *)

Lemma every_conjunct_known : A -> B -> C.
intros H K.
is_news (A /\ B).
Abort.
(* expect: fails at level 0 *)

(* With one level less, the last clause of the inner match accepts what is already known. *)
Ltac is_news_wrongly p :=
  match p with
  | ?l /\ ?r => first [ is_news l | is_news r | fail 1 ]
  | _ => idtac
  end.

Lemma one_level_too_few : A -> B -> C.
intros H K.
is_news_wrongly (A /\ B).
Abort.
(* expect: goal H : A, K : B |- C *)

(* What the tactic is for: forward reasoning that stops. *)
Ltac saturate :=
  repeat match goal with
         | imp : ?p -> ?q, given : ?p |- _ => is_news q; pose proof (imp given)
         end.

Lemma saturated : (A -> B) -> (B -> A) -> A -> C.
intros F G HA.
saturate.
Abort.
(* expect: goal F : A -> B, G : B -> A, HA : A, H : B |- C *)
