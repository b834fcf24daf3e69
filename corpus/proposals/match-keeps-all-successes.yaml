format: 1
description: >-
  As for a time during the development of Coq 8.5: a later failure can re-enter a `match`, as it
  does a `multimatch`.
extends: coq8.16
rules:
  match.successes: all
