#include "semantics/natural/natural.h"
#include "semantics/natural/tree.h"
#include "tests/support/fixture.h"
#include "tests/unit/natural/derive.h"

#include <criterion/criterion.h>

TestSuite(derivation, .fini = free_test_arena);

static const char *shape(const Derived *derived) {
  return string_join(&test_arena, derived->rules, "\n");
}

static size_t line_of(const Derived *derived, const char *rule) {
  size_t i = 0;
  while (i < derived->rules.count && !string_ends_with(derived->rules.items[i], rule))
    i++;
  cr_assert_lt(i, derived->rules.count, "no line has the rule %s", rule);
  return i;
}

Test(derivation, has_premises_under_their_conclusion) {
  const Derived derived = derive_traced("paper", "first [ fail | fail 2 ]", 100);
  cr_assert_str_eq(shape(&derived), "EEX2\n"
                                    " VAL\n"
                                    " FIRST4\n"
                                    "  EEX2\n"
                                    "   VAL\n"
                                    "   FAIL\n"
                                    "  FIRST3\n"
                                    "   EEX2\n"
                                    "    VAL\n"
                                    "    FAIL");
  cr_assert_str_eq(derived.lines.items[6], "|- A /\\ B  ▷ first [ fail 2 ]  ↓x ⊥1");
}

Test(derivation, shows_what_variables_hold) {
  const Derived derived = derive_traced("coq8.4", "let x := B in let x := A in idtac x", 100);
  cr_assert_str_eq(derived.lines.items[line_of(&derived, "IDTAC")],
                   "|- A /\\ B  ▷ idtac x {x := A}  ↓x [|- A /\\ B]");
}

Test(derivation, is_shown_as_far_as_the_fuel_went) {
  const Derived derived = derive_traced("coq8.1", "repeat idtac", 2);
  cr_assert_eq(derived.outcome.kind, OUTCOME_OUT_OF_FUEL);
  cr_assert_str_eq(shape(&derived), "EEX2\n"
                                    " VAL\n"
                                    " REP3\n"
                                    "  EEX2\n"
                                    "   VAL\n"
                                    "   IDTAC\n"
                                    "  ?\n"
                                    "   EEX2\n"
                                    "    VAL\n"
                                    "    ?");
  cr_assert(string_ends_with(derived.lines.items[0], "(unfinished)"));
  cr_assert(string_ends_with(derived.lines.items[5], "[|- A /\\ B]"));
}

Test(derivation, is_shown_as_far_as_rules_applied) {
  const Derived derived = derive_traced("paper\nrules: { app.operator: as-written }",
                                        "let f := fun x => let y := x in y in f A B", 100);
  cr_assert_eq(derived.outcome.kind, OUTCOME_STUCK);
  cr_assert(string_ends_with(derived.lines.items[line_of(&derived, "APP5")], "(unfinished)"));
}

Test(derivation, shows_where_backtracking_re_entered) {
  const Derived derived = derive_traced("coq8.16", "(idtac + split); fail 2", 100);
  cr_assert_eq(derived.outcome.level, 1);
  cr_assert_str_eq(derived.lines.items[line_of(&derived, "PLUS")],
                   "[|- A /\\ B]  ▷ idtac + split  ↓x [|- A /\\ B] + ...");
  const size_t handler = line_of(&derived, "GOES-ON");
  cr_assert_str_eq(derived.lines.items[handler - 1],
                   "⊥2 re-enters  [|- A /\\ B]  ▷ idtac + split  ↓x ⊥1");
  cr_assert_str_eq(derived.lines.items[handler], "⊥2 goes on as ⊥1");
}

Test(derivation, shows_a_continuation_re_entering_its_case) {
  const Derived derived =
      derive_traced("ltac2",
                    "match Control.case (fun () => Control.plus (fun () => 1) (fun _ => 2)) with "
                    "| Val r => let (v, k) := r in k Not_found | Err _ => 0 end; ()",
                    100);
  const size_t resumed = line_of(&derived, "L2-RESUME");
  cr_assert_str_eq(derived.lines.items[resumed + 1],
                   "⊥[Not_found] re-enters  [|- A /\\ B]  ▷ (<fun>) [()]  ↓app 2");
}

Test(derivation, elides_long_parts_between_characters) {
  Text tactic = {.arena = &test_arena};
  text_add(&tactic, "idtac \"");
  for (int i = 0; i < 200; i++)
    text_add(&tactic, "é");
  text_add(&tactic, "\"");
  const char *line = derive_traced("paper", text_string(&tactic), 100).lines.items[0];
  cr_assert_lt(strlen(line), 120);
  cr_assert_not_null(strstr(line, "é ... é"));
}

Test(derivation, counts_the_judgments_past_its_limit) {
  // Eight levels of four alternatives, which all fail.
  Text tactic = {.arena = &test_arena};
  text_add(&tactic, "let t := fail in ");
  for (int i = 0; i < 8; i++)
    text_add(&tactic, "let t := first [ t | t | t | t ] in ");
  text_add(&tactic, "t");
  const Derived derived = derive_traced("paper", text_string(&tactic), 100000);
  cr_assert_eq(derived.outcome.kind, OUTCOME_FAILURE);
  cr_assert_eq(derived.lines.count, TREE_MOST_LINES + 1);
  cr_assert(string_ends_with(derived.lines.items[0], "⊥0"));
  cr_assert(string_ends_with(derived.lines.items[TREE_MOST_LINES], "more judgments"));
}

Test(derivation, has_rules_with_distinct_names) {
  for (size_t i = 0; i < natural_engine.rule_count; i++)
    for (size_t j = 0; j < i; j++)
      cr_assert_str_neq(natural_engine.rule_names[i], natural_engine.rule_names[j]);
}
