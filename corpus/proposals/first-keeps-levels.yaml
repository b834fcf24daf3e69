format: 1
description: >-
  A what-if: `first` catches a failure at level 0, and leaves higher levels as they are.
extends: coq8.16
rules:
  first.level: keep
