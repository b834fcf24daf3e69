format: 1
description: >-
  Proposed for Coq in 2016 (pull request 284) and not merged: `+` catches a failure at level 0,
  and leaves higher levels as they are.
extends: coq8.16
rules:
  plus.level: keep
