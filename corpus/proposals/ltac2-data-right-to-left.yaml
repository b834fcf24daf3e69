format: 1
description: >-
  The manual leaves the order of evaluation open. Here the items of a constructor, tuple, list or
  record are evaluated from right to left.
extends: ltac2
rules:
  ltac2.data.order: right-to-left
