format: 1
description: >-
  Since Coq 8.19.1: values and exceptions are printed as they are written, such as
  `Invalid_argument None` for `Invalid_argument (None)`.
extends: ltac2
rules:
  ltac2.constructor.printing: application
