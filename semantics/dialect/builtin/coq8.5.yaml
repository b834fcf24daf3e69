format: 1
description: Ltac of Coq 8.5pl3, the first with several goals and several successes
extends: coq8.13
rules:
  failure.caught: listed
  literal.focus: each
  notation.focus: each
  constructor.last: handled
  notation.names: identifier
  message.placeholders: short
syntax:
  term-as-tactic: false
  anonymous-let: false
  intro-binds: true
  info: true
  ranges: false
  numbered-braces: false
  sole-selector: false
  assertions: false
  optimize-heap: false
