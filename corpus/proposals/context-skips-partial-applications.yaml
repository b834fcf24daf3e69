format: 1
description: >-
  As before Coq 8.5: a `context` pattern does not visit partial applications.
extends: coq8.16
rules:
  context.applications: whole
