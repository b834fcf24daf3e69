format: 1
description: >-
  A what-if, written in Ltac itself: a later failure can undo the tactic of a `try` that
  succeeded.
extends: coq8.16
define:
  - "try t := t + idtac"
