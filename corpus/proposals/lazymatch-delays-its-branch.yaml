format: 1
description: >-
  As before Coq 8.5: `lazymatch` returns a branch that is a tactic without running it.
extends: coq8.16
rules:
  lazymatch.branch: delay
