# Mutants that no program can tell from the true engine. The reasons are model-labelled.
# `change` is as `./run mutants --list` prints it, and a reason lapses when that differs.
format: 1
mutants:
  machine/backtracking.c:with_each:alter.1:
    change: "|| => &&"
    reason: >-
      It turns off a shortcut. Without it `done` is executed on each goal, which gives the same goals
      and no event, and only takes longer.
  reduction/goal_list.c:copy_goals:alter.1:
    change: "< => <="
    reason: >-
      Both branches copy both halves to the same places. The test only picks the half to recur on,
      and the mutant picks the other one when they are equally long.
