format: 1
description: >-
  As before Coq 8.16: `assert_succeeds` is `assert_fails` twice, so it does not hand on the
  failure of its tactic as it is.
extends: coq8.16
rules:
  assert-succeeds.form: negation
  assert-succeeds.level: decrement
