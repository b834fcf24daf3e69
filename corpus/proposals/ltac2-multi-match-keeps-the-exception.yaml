format: 1
description: >-
  Since Coq 8.18 (pull request 17597): when its last branch fails, `multi_match!` or `match!` fails
  with that exception, and not with Match_failure.
extends: ltac2
rules:
  ltac2.multi-match.exception: last
