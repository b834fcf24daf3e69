format: 1
description: >-
  A fault that Coq mended in 2017 (commit 72f47973b8): `fail` does not enter the goals, and so
  fails even when there is none.
extends: ltac2
rules:
  ltac2.fail.focus: all
