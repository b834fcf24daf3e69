format: 1
description: >-
  As the manual has it: `match! goal` takes each goal in turn. In Coq 8.16 it throws Not_focussed
  unless there is exactly one.
extends: ltac2
rules:
  ltac2.match-goal.focus: each
