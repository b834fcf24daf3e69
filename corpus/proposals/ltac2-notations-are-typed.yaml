format: 1
description: >-
  Since Coq 8.20: the body of a notation must have a type where it is declared, unless `Ltac2 Typed
  Notations` is unset.
extends: ltac2
rules:
  ltac2.notation.typing: declaration
