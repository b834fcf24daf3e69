format: 1
description: CoreLtac as in the paper's figures, with their slips repaired, and its section 7.
rules:
  language: classic
