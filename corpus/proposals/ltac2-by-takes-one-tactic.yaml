format: 1
description: >-
  Since Coq 8.18 (pull request 17508): in `assert .. by a; b`, `b` is outside `by`, as in Ltac1.
extends: ltac2
rules:
  ltac2.assert.by: first
