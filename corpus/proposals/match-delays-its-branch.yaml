format: 1
description: >-
  As before Coq 8.1: `match` returns a branch that is a tactic without running it, so the failure
  of that tactic does not lead to the next clause.
extends: coq8.16
rules:
  match.branch: delay
