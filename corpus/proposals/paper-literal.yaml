format: 1
description: >-
  The natural engine alone follows the APP rules as they stand in the text extracted from the
  paper: it never evaluates an operator, and APP4 substitutes the arguments instead of their values.
extends: paper
engines:
  natural:
    app.operator: as-written
    app.substitute: expressions
