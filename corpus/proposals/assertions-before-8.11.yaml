format: 1
description: >-
  As before Coq 8.11: `assert_fails` and `assert_succeeds` go through every success of their
  tactic, and one that solves the goal stands.
extends: coq8.16
rules:
  assert.successes: all
  assert.fail: fail
  assert-succeeds.form: negation
  assert-succeeds.level: decrement
