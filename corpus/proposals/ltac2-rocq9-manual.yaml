format: 1
description: >-
  Every rule in which the Ltac2 manual of Rocq 9 differs from Coq 8.16. Each also has a proposal of
  its own.
extends: ltac2
rules:
  ltac2.multi-match.exception: last
  ltac2.assert.by: first
  ltac2.hyp.no-goal: throw
  ltac2.match-term.no-goal: throw
  ltac2.match-goal.focus: each
  ltac2.notation.typing: declaration
  ltac2.constructor.printing: application
