format: 1
description: >-
  As before Coq 8.8: `constructor` is `c1 + .. + cn + fail`, so its last choice absorbs a failure
  level too.
extends: coq8.16
rules:
  constructor.last: handled
