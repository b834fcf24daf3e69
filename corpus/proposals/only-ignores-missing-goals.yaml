format: 1
description: >-
  As before Coq 8.11: a selector passes over numbers that are out of range.
extends: coq8.16
rules:
  selector.range: clip
