format: 1
description: >-
  As before Coq 8.12: `try`, `first`, `+` and the like catch a fixed list of errors, which lacks
  a wrong number of goals and a second success in `exactly_once`.
extends: coq8.16
rules:
  failure.caught: listed
