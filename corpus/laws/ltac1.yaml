# Laws of Ltac, and tempting non-laws. `holds` names the dialects in which the two sides agree wherever
# they are run. Those claims were reasoned from the rules, by a model; `tacdiff laws` checks them.
format: 1
laws:
  # Sequences
  - name: then-unit-right
    left: "t; idtac"
    right: "t"
    holds: [all]
  - name: then-unit-left
    left: "idtac; t"
    right: "t"
    holds: [all]
  - name: then-associates
    left: "(t; u); v"
    right: "t; (u; v)"
    holds: [backtracking]
    note: Classic Ltac runs v on the first goal before u on the second, so another failure can come first.
  - name: then-associates-at-level-0
    left: "(t; u); v"
    right: "t; (u; v)"
    assume: [level-0]
    holds: [all]
  - name: then-commutes
    left: "t; u"
    right: "u; t"
    holds: []
  - name: fail-absorbs
    left: "fail; t"
    right: "fail"
    holds: [classic]
    note: With no goal, `fail` succeeds and t runs.
  - name: gfail-absorbs
    left: "gfail; t"
    right: "gfail"
    holds: [backtracking]
  - name: fail-is-gfail
    left: "fail"
    right: "gfail"
    holds: []
  - name: branches-for-all
    left: "t; [ u .. ]"
    right: "t; u"
    holds: [classic]
  - name: branches-stay-local
    left: "t; [ u | v ]"
    right: "[> t; [> u | v ] .. ]"
    holds: [coq8.13, coq8.16]
  - name: branches-are-dispatch
    left: "t; [ u | v ]"
    right: "t; [> u | v ]"
    holds: []
  - name: dispatch-to-all
    left: "[> t .. ]"
    right: "t"
    holds: []
  - name: dispatch-to-all-per-goal
    left: "[> t .. ]"
    right: "t"
    assume: [per-goal]
    holds: [backtracking]
  - name: dispatch-twice
    left: "[> [> t .. ] .. ]"
    right: "[> t .. ]"
    holds: [backtracking]

  # Loops
  - name: do-zero
    left: "do 0 t"
    right: "idtac"
    holds: [all]
  - name: do-once
    left: "do 1 t"
    right: "t"
    holds: [all]
  - name: do-twice
    left: "do 2 t"
    right: "t; t"
    holds: [all]
  - name: do-nests
    left: "do 1 do 2 t"
    right: "do 2 do 1 t"
    holds: [all]
  - name: repeat-unfolds
    left: "repeat t"
    right: "try (progress t; repeat t)"
    holds: []
  - name: repeat-unfolds-at-level-0
    left: "repeat t"
    right: "try (progress t; repeat t)"
    assume: [level-0]
    holds: [paper, coq8.4, backtracking]
  - name: repeat-unfolds-by-tryif
    left: "repeat t"
    right: "tryif progress t then repeat t else idtac"
    holds: [backtracking]
  - name: repeat-checks-progress
    left: "repeat progress t"
    right: "repeat t"
    holds: [paper, coq8.4, backtracking]
  - name: repeat-needs-no-try
    left: "repeat try t"
    right: "repeat t"
    holds: []
  - name: repeat-twice
    left: "repeat repeat t"
    right: "repeat t"
    holds: []
  - name: repeat-of-failure
    left: "repeat fail"
    right: "idtac"
    holds: [all]

  # try and first
  - name: try-is-first
    left: "try t"
    right: "first [ t | idtac ]"
    holds: [all]
  - name: try-is-orelse
    left: "try t"
    right: "t || idtac"
    holds: [classic]
  - name: try-twice
    left: "try try t"
    right: "try t"
    holds: []
  - name: try-twice-at-level-0
    left: "try try t"
    right: "try t"
    assume: [level-0]
    holds: [all]
  - name: try-of-failure
    left: "try fail"
    right: "idtac"
    holds: [all]
  - name: try-over-then
    left: "try (t; u)"
    right: "try t; try u"
    holds: []
  - name: try-solve
    left: "try (t; fail)"
    right: "try solve [ t ]"
    holds: []
  - name: first-of-one
    left: "first [ t ]"
    right: "t"
    holds: []
  - name: first-of-one-when-plain
    left: "first [ t ]"
    right: "t"
    assume: [level-0, per-goal]
    holds: [all]
  - name: first-drops-last-fail
    left: "first [ t | fail ]"
    right: "first [ t ]"
    holds: [all]
  - name: first-drops-first-fail
    left: "first [ fail | t ]"
    right: "first [ t ]"
    holds: [all]
  - name: first-stops-at-idtac
    left: "first [ idtac | t ]"
    right: "idtac"
    holds: [all]
  - name: first-twice
    left: "first [ t | t ]"
    right: "first [ t ]"
    holds: [all]
    messages: differ
  - name: first-commutes
    left: "first [ t | u ]"
    right: "first [ u | t ]"
    holds: []
  - name: first-nests-right
    left: "first [ t | first [ u | v ] ]"
    right: "first [ t | u | v ]"
    holds: []
  - name: first-nests-left
    left: "first [ first [ t | u ] | v ]"
    right: "first [ t | u | v ]"
    holds: []
  - name: first-nests-at-level-0
    left: "first [ t | first [ u | v ] ]"
    right: "first [ t | u | v ]"
    assume: [level-0]
    holds: [all]
  - name: first-distributes
    left: "first [ t | u ]; v"
    right: "first [ t; v | u; v ]"
    holds: []
  - name: first-factors
    left: "t; first [ u | v ]"
    right: "first [ t; u | t; v ]"
    holds: []
  - name: solve-is-first
    left: "solve [ t ]"
    right: "first [ t; fail ]"
    holds: [all]
  - name: solve-is-first-of-two
    left: "solve [ t | u ]"
    right: "first [ t; fail | u; fail ]"
    holds: [all]
  - name: solve-twice
    left: "solve [ solve [ t ] ]"
    right: "solve [ t ]"
    holds: []

  # progress and ||
  - name: progress-twice
    left: "progress progress t"
    right: "progress t"
    holds: [all]
  - name: progress-of-try
    left: "progress try t"
    right: "progress t"
    holds: []
  - name: progress-of-idtac
    left: "progress idtac"
    right: "fail"
    holds: [all]
  - name: progress-over-then
    left: "progress (t; u)"
    right: "progress t; progress u"
    holds: []
  - name: orelse-is-first
    left: "t || u"
    right: "first [ progress t | u ]"
    holds: []
  - name: orelse-is-first-at-level-0
    left: "t || u"
    right: "first [ progress t | u ]"
    assume: [level-0]
    holds: [all]
  - name: orelse-is-tryif
    left: "t || u"
    right: "tryif progress t then idtac else u"
    holds: [backtracking]
  - name: orelse-associates
    left: "(t || u) || v"
    right: "t || (u || v)"
    holds: []
  - name: orelse-after-idtac
    left: "idtac || t"
    right: "t"
    holds: [classic]
  - name: orelse-checks-progress
    left: "(progress t) || u"
    right: "t || u"
    holds: [all]

  # Choice
  - name: plus-is-first
    left: "t + u"
    right: "first [ t | u ]"
    holds: []
  - name: plus-associates
    left: "(t + u) + v"
    right: "t + (u + v)"
    holds: []
  - name: plus-commutes
    left: "t + u"
    right: "u + t"
    holds: []
  - name: plus-twice
    left: "t + t"
    right: "t"
    holds: []
  - name: plus-unit-left
    left: "fail + t"
    right: "[> t .. ]"
    holds: [backtracking]
  - name: plus-unit-right
    left: "t + fail"
    right: "[> t .. ]"
    holds: []
  - name: plus-distributes
    left: "(t + u); v"
    right: "(t; v) + (u; v)"
    holds: []
  - name: plus-factors
    left: "t; (u + v)"
    right: "(t; u) + (t; v)"
    holds: []
  - name: once-twice
    left: "once once t"
    right: "once t"
    holds: [backtracking]
  - name: once-of-plus
    left: "once (t + u)"
    right: "once first [ t | u ]"
    holds: []
  - name: once-of-plus-at-level-0
    left: "once (t + u)"
    right: "once first [ t | u ]"
    assume: [level-0]
    holds: [backtracking]
  - name: once-over-then
    left: "once (t; u)"
    right: "once t; once u"
    holds: []
  - name: once-when-single
    left: "once t"
    right: "t"
    assume: [one-success]
    holds: [backtracking]
  - name: exactly-once-is-once
    left: "exactly_once t"
    right: "once t"
    holds: []
  - name: exactly-once-of-once
    left: "exactly_once once t"
    right: "once t"
    holds: [backtracking]
  - name: tryif-is-try
    left: "tryif t then idtac else idtac"
    right: "try t"
    holds: [backtracking]
  - name: tryif-is-first
    left: "tryif t then idtac else u"
    right: "first [ t | u ]"
    holds: []
  - name: tryif-is-first-with-then
    left: "tryif t then u else v"
    right: "first [ t; u | v ]"
    holds: []
  - name: assert-twice
    left: "assert_fails (idtac; assert_fails t)"
    right: "assert_succeeds t"
    holds: [coq8.13]
  - name: revgoals-twice
    left: "revgoals; revgoals"
    right: "idtac"
    holds: [backtracking]
  - name: cycle-back
    left: "cycle 1; cycle -1"
    right: "idtac"
    holds: [backtracking]

  # Binding and matching
  - name: let-inlines
    left: "let x := t in (x; x)"
    right: "t; t"
    holds: [all]
  - name: let-beta
    left: "let g x := x; x in g ltac:(t)"
    right: "t; t"
    holds: [all]
  - name: match-is-first
    left: "match goal with _ => t end"
    right: "first [ t ]"
    holds: [classic]
  - name: match-is-once-first
    left: "match goal with _ => t end"
    right: "[> once first [ t ] .. ]"
    holds: [backtracking]
  - name: match-clauses
    left: "match goal with | |- _ => t | |- _ => u end"
    right: "first [ t | u ]"
    holds: [classic]
  - name: match-is-once-multimatch
    left: "match goal with | |- _ => t | |- _ => u end"
    right: "[> once multimatch goal with | |- _ => t | |- _ => u end .. ]"
    holds: [backtracking]
  - name: multimatch-is-plus
    left: "multimatch goal with | |- _ => t | |- _ => u end"
    right: "t + u"
    holds: []
  - name: lazymatch-commits
    left: "lazymatch goal with | |- _ => t | |- _ => u end"
    right: "t"
    holds: [classic]
  - name: lazymatch-enters-goals
    left: "lazymatch goal with _ => t end"
    right: "[> t .. ]"
    holds: [backtracking]
