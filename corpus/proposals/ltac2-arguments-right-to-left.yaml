format: 1
description: >-
  The manual leaves the order of evaluation open. Here the arguments of a function are evaluated
  from right to left, as OCaml does.
extends: ltac2
rules:
  ltac2.app.order: right-to-left
