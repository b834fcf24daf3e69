format: 1
description: >-
  A fault that Coq mended in 2017 (commit e430e98239): after its first alternative, `solve` goes on
  as `first`.
extends: ltac2
rules:
  ltac2.solve.later: first
