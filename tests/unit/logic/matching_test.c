// The expected values are what coqtop 8.16.1 prints.
#include "tests/unit/logic/example.h"

TestSuite(matching, .fini = free_test_arena);

Test(matching, terms_are_matched_as_written) {
  static const Example examples[] = {
      {"match constr:(~ A) with _ -> False => idtac \"arrow\" | ~ ?X => idtac X end", "A"},
      {"match constr:(3) with S (S ?X) => idtac X end", "1"},
      {"match constr:(R a b) with ?F ?X => idtac F X end", "(R a) b"},
      {"match constr:(1 + 1 = 2) with ?X = ?X => idtac X end", "error"},
      {"match constr:((forall x, P x) /\\ forall y, P y) with ?X /\\ ?X => idtac X end",
       "(forall x : nat, P x)"},
      {"let X := constr:(a) in match constr:(R b a) with R X _ => idtac \"first\" | R _ X => idtac "
       "\"second\" end",
       "second"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}

Test(matching, binders) {
  static const Example examples[] = {
      {"match constr:(forall x, P x) with ?X -> ?Y => idtac X Y | _ -> _ => idtac \"any\" end",
       "any"},
      {"match constr:(forall x, P x) with forall y, ?X => let v := constr:(fun y : nat => X) in "
       "idtac X v end",
       "(P y) (fun x : nat => P x)"},
      {"match constr:(forall x, P x) with forall y, ?X => let v := constr:(X) in idtac v end",
       "error"},
      {"match constr:(forall x z, R x z) with forall y w, @?F w y => idtac F end",
       "(fun z x : nat => R x z)"},
      {"match constr:(exists x z, R x z) with exists y w, @?F y => idtac F end", "error"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}

Test(matching, contexts_are_visited_in_preorder) {
  static const Example examples[] = {
      {"match constr:(R a 1) with context K [ ?X ] => idtac X K; fail end",
       "(R a 1) ?CONTEXT-HOLE | (R a) (?CONTEXT-HOLE 1) | R (?CONTEXT-HOLE a 1) | a (R "
       "?CONTEXT-HOLE 1) | 1 (R a ?CONTEXT-HOLE) | S (R a (?CONTEXT-HOLE 0)) | 0 (R a (S "
       "?CONTEXT-HOLE)) | error"},
      {"match constr:(forall x, P x /\\ P a) with context [ P ?X ] => idtac X; fail end",
       "a | error"},
      {"match constr:(P a) with context K [ a ] => let v := context K [ 2 ] in idtac v end",
       "(P 2)"},
      {"match constr:(P a) with context K [ a ] => let v := context K [ A ] in idtac v end",
       "error"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}

Test(matching, hypotheses) {
  static const Example examples[] = {
      {"match goal with h : _, k : nat |- _ => idtac h k; fail end",
       "H m | n m | m n | H n | error"},
      {"match reverse goal with h : _ |- _ => idtac h; fail end", "n | H | m | error"},
      {"match goal with h := ?X + _ : ?T |- _ => idtac h X T end", "m 1 nat"},
      {"assert (K : P 2 -> P m); [ intro K; match goal with h : P ?X |- P ?X => idtac h X; fail "
       "end | ]",
       "K 2 | error"},
  };
  expect_examples("coq8.16", examples, COUNT_OF(examples));
}
