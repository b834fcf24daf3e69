format: 1
description: >-
  As before Coq 8.5: a defined or recursive tactic runs on each goal separately, and not at all
  when there is none.
extends: coq8.16
rules:
  call.focus: each
