format: 1
description: >-
  As before Coq 8.5: `constructor` keeps the first constructor that applies, whatever fails later.
extends: coq8.16
rules:
  constructor.successes: first
