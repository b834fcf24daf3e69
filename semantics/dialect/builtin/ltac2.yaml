format: 1
description: Ltac2 of Coq 8.16.1, and the Ltac1 that it can call
extends: coq8.16
rules:
  language: ltac2
  ltac2.app.order: left-to-right
  ltac2.app.operator: first
  ltac2.let.order: left-to-right
  ltac2.data.order: left-to-right
  ltac2.fail.focus: each
  ltac2.solve.later: solve
  ltac2.lazy-match.goal: commit
  ltac2.multi-match.exception: match-failure
  ltac2.assert.by: sequence
  ltac2.hyp.no-goal: fail
  ltac2.match-term.no-goal: run
  ltac2.match-goal.focus: one
  ltac2.notation.typing: use
  ltac2.constructor.printing: tuple
syntax:
  ltac2-rocq9: true
