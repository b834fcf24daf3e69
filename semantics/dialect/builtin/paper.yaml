format: 1
description: CoreLtac as in the paper's figures, with their slips repaired, and its section 7
extends: coq8.4 # which the paper models, and which decides where the paper gives no rule
rules:
  app.order: left-to-right
  app.check: early
  app.goals: early
syntax:
  info: false
  literal-as-tactic: true
  term-as-tactic: true
  data-as-tactic: true
