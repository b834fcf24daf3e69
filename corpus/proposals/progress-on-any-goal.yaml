format: 1
description: >-
  As for a time during the development of Coq 8.5: `progress` passes if the list of goals changes
  at all, and not only if every goal does.
extends: coq8.16
rules:
  progress.focus: all
