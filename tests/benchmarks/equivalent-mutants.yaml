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
  reduction/goal_list.c:goal_list_at:drop.2:
    change: "index -= front->count; => ;"
    reason: >-
      The rules ask only for goal 0, and no half is empty, so they never take this branch. Only the
      printing of a trace does.
  machine/backtracking_handlers.c:machine_bt_exec_assertion:swap.1:
    change: "push(m, FRAME_GOALS)->goals = m->focus; machine_bt_delimit(m, DELIMITER_ONCE); => machine_bt_delimit(m, DELIMITER_ONCE); push(m, FRAME_GOALS)->goals = m->focus;"
    reason: >-
      The frame puts back the goals after a success. It cannot fail and logs no event, so it makes no
      difference whether the other successes are dropped before that or after.
  machine/backtracking_execution.c:machine_bt_exec:swap.1:
    change: "machine_bt_delimit(m, DELIMITER_ONCE); machine_bt_filter(m, options->once_level); => machine_bt_filter(m, options->once_level); machine_bt_delimit(m, DELIMITER_ONCE);"
    reason: >-
      The filter changes only a first answer that is a failure, which `once` passes on. `once` changes
      only what follows a first success, which the filter passes on. So they commute.
  machine/backtracking_handlers.c:machine_bt_exec_assertion:swap.2:
    change: "machine_bt_delimit(m, DELIMITER_ONCE); machine_bt_filter(m, m->options->assert_succeeds_level); => machine_bt_filter(m, m->options->assert_succeeds_level); machine_bt_delimit(m, DELIMITER_ONCE);"
    reason: The same filter and `once`, which commute.
  reduction/goal_list.c:copy_values:alter.2:
    change: "< => <="
    reason: As in `copy_goals`, the test only picks the half to recur on.
  natural/subgoals.c:write_out:alter.1:
    change: "< => <="
    reason: Both branches write both halves to the same places. The test only picks the half to recur on.
  natural/subgoals.c:write_out:negate.1:
    change: "if (subgoals->left->count < subgoals->right->count) => if (!(subgoals->left->count < subgoals->right->count))"
    reason: >-
      The same test. The mutant recurs on the longer half, which takes more stack and gives the same list.
  natural/ltac2_evaluate.c:take_branch:drop.1:
    change: 'run_stuck(d->run, "no pattern of a match fits its value"); => ;'
    reason: The type checker completes or rejects a match that could fail, so no program comes here.
