format: 1
description: >-
  As the manual has it: with no goal in focus, `Control.hyp` throws Not_focussed. In Coq 8.16 it
  fails, which `try` can catch.
extends: ltac2
rules:
  ltac2.hyp.no-goal: throw
