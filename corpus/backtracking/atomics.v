(* dialects: coq8.16 *)
(* Corners of the atomic tactics. The expected results are those of coqtop 8.16.1. *)
Parameters A B C D : Prop.

Lemma apply_in_two_hypotheses : (D -> A -> B) -> A -> A -> C.
intros F H K.
apply F in H, K.
Abort.
(* expect:
     goal F : D -> A -> B, H : B, K : B |- C
     goal F : D -> A -> B, H : B, K : A |- D
     goal F : D -> A -> B, H : A, K : A |- D *)

Lemma apply_in_one_hypothesis_twice : (A -> B) -> A -> C.
intros F H.
apply F in H, H.
Abort.
(* expect: fails at level 0 *)

Lemma apply_in_a_missing_hypothesis : (A -> B) -> A -> C.
intros F H.
apply F in H, K.
Abort.
(* expect: fails at level 0 *)
