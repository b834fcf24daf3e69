format: 1
description: >-
  The manual leaves the order of evaluation open. Here the bindings of `let .. with` are
  evaluated from right to left, and so the arguments of a notation from left to right.
extends: ltac2
rules:
  ltac2.let.order: right-to-left
