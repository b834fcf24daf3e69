format: 1
description: >-
  As the manual has it: with no goal in focus, `match!` on a term throws Not_focussed. In Coq 8.16
  it runs.
extends: ltac2
rules:
  ltac2.match-term.no-goal: throw
