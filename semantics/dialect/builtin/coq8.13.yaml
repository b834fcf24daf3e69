format: 1
description: Ltac of Coq 8.13.2
extends: coq8.16
rules:
  assert-succeeds.level: decrement
  assert-succeeds.form: negation
