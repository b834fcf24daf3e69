format: 1
description: >-
  A fault that Coq mended in 2019 (commit 49155a0817): when its branch fails, `lazy_match! goal`
  tries later matches.
extends: ltac2
rules:
  ltac2.lazy-match.goal: retry
