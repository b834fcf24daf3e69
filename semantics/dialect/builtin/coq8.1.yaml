format: 1
description: Ltac of Coq 8.1pl6
extends: coq8.4
rules:
  repeat.progress: ignored
  repeat.scope: rest
  tactic.check: on-evaluation
  app.order: left-to-right
  let.order: left-to-right
  app.ltac-variable: tactic
  fresh.caller: ignored
  match.wildcard: final
  pattern.head: whole
  pattern.binders: closed
syntax:
  literal-as-tactic: true
  term-as-tactic: true
  data-as-tactic: true
  integers: false
  ellipsis: false
  recursive-values: false
  redefinition: false
  rich-patterns: false
  exfalso: false
  structured-proofs: false
