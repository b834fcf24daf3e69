format: 1
description: >-
  The manual leaves the order of evaluation open. Here a function is evaluated after its arguments.
extends: ltac2
rules:
  ltac2.app.operator: last
