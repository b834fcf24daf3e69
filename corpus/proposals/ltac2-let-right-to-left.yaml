format: 1
description: >-
  The manual leaves the order of evaluation open. Here the bindings of `let .. with`, and so the
  arguments of a notation, are evaluated from right to left.
extends: ltac2
rules:
  ltac2.let.order: right-to-left
