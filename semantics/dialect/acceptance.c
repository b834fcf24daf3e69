// Which of the parser's constructs a dialect has.
#include "semantics/dialect/dialect.h"
#include "semantics/dialect/option_table.h"
#include "semantics/syntax/prelude_constants.h"

static bool needs_backtracking(const Node *node) {
  switch (node->kind) {
  case NODE_PLUS:
  case NODE_ONCE:
  case NODE_EXACTLY_ONCE:
  case NODE_TRYIF:
  case NODE_DISPATCH:
  case NODE_ONLY:
  case NODE_NUMGOALS:
  case NODE_GUARD:
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
  case NODE_TIME:
  case NODE_TIMEOUT:
  case NODE_OPTIMIZE_HEAP:
  case NODE_CYCLE:
  case NODE_SWAP:
  case NODE_REVGOALS:
  case NODE_UCONSTR:
  case NODE_TYPE_TERM:
    return true;
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return node_has(node, FLAG_MULTI);
  case NODE_FAIL:
    return node_has(node, FLAG_GLOBAL);
  case NODE_SELECTOR:
    return node->number != SELECTOR_RANGES || node->count > 1 ||
           (node->count == 1 && node->children[0]->count > 1);
  default:
    return false;
  }
}

static Feature when(bool condition, Feature feature) {
  return condition ? feature : FEATURE_COUNT;
}

static bool binds_only_functions(const Node *let) {
  for (size_t i = 0; i + 1 < let->count; i++)
    if (let->children[i]->children[0]->kind != NODE_FUN)
      return false;
  return true;
}

// FEATURE_COUNT if it needs none.
static Feature needed_feature(const Node *node) {
  switch (node->kind) {
  case NODE_THEN_EACH:
    return when(node->number != NO_REPEATED_BRANCH, FEATURE_ELLIPSIS);
  case NODE_LET:
    return when(node_has(node, FLAG_RECURSIVE) && !binds_only_functions(node),
                FEATURE_RECURSIVE_VALUES);
  case NODE_BINDING:
    return node->name ? when(node_has(node, FLAG_REDEFINE), FEATURE_REDEFINITION)
                      : FEATURE_ANONYMOUS_LET;
  case NODE_HYPOTHESIS_PATTERN:
    return when(node->count > 1, FEATURE_RICH_PATTERNS);
  case NODE_SECOND_ORDER:
    return FEATURE_RICH_PATTERNS;
  case NODE_ATOMIC:
    return when(node->number == ATOMIC_EXFALSO, FEATURE_EXFALSO);
  case NODE_INFO:
    return FEATURE_INFO;
  case NODE_SENTENCE:
    return when(node_has(node, FLAG_MUST_FAIL), FEATURE_STRUCTURED_PROOFS);
  case NODE_BULLET:
  case NODE_CLOSE_BRACE:
    return FEATURE_STRUCTURED_PROOFS;
  case NODE_OPEN_BRACE:
    return node->count > 0 ? FEATURE_NUMBERED_BRACES : FEATURE_STRUCTURED_PROOFS;
  case NODE_ONLY:
    return FEATURE_RANGES;
  case NODE_SELECTOR:
    if (node->number == SELECTOR_RANGES)
      return when(needs_backtracking(node), FEATURE_RANGES);
    return when(node->number == SELECTOR_SOLE, FEATURE_SOLE_SELECTOR);
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
    return FEATURE_ASSERTIONS;
  case NODE_OPTIMIZE_HEAP:
    return FEATURE_OPTIMIZE_HEAP;
  default:
    return FEATURE_COUNT;
  }
}

static bool lacks(const Options *options, Feature feature) {
  return feature != FEATURE_COUNT && !options->syntax[feature];
}

static bool is_foreign_ltac2(const Options *options, const Node *node) {
  return options->language != LANGUAGE_LTAC2 && node_is_ltac2(node);
}

bool options_accept(const Options *options, const Node *node) {
  if (is_foreign_ltac2(options, node))
    return false;
  if (options->language == LANGUAGE_CLASSIC && needs_backtracking(node))
    return false;
  return !lacks(options, needed_feature(node));
}

// ---- What may stand where

typedef enum Place {
  PLACE_OPERAND, // a level, a count, a token, or no Ltac at all
  PLACE_VALUE,
  PLACE_TACTIC,
} Place;

static Place place_of_child(const Node *parent, Place place, size_t index) {
  const bool is_last = index + 1 == parent->count;
  switch (parent->kind) {
  case NODE_THEN:
  case NODE_TIME:
    return place;
  case NODE_LET:
  case NODE_TIMEOUT:
  case NODE_CLAUSE:
    return is_last ? place : PLACE_OPERAND;
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    return parent->children[index]->kind == NODE_CLAUSE ? place : PLACE_VALUE;
  case NODE_FUN:
  case NODE_BINDING:
  case NODE_LTAC:
  case NODE_DELAYED:
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
    return PLACE_VALUE;
  case NODE_DO:
  case NODE_NOTATION:
    return is_last ? PLACE_TACTIC : PLACE_OPERAND;
  case NODE_SENTENCE:
    return PLACE_TACTIC;
  case NODE_CALL:
  case NODE_NOTATION_CALL:
    return PLACE_OPERAND;
  default:
    return node_sort(parent) == SORT_TACTIC && !node_takes_only_operands(parent) ? PLACE_TACTIC
                                                                                 : PLACE_OPERAND;
  }
}

static Feature needed_as_tactic(const Node *node) {
  if (node->kind == NODE_INTEGER || node->kind == NODE_UNIT)
    return FEATURE_LITERAL_AS_TACTIC;
  if ((node->kind == NODE_CONSTR || node->kind == NODE_UCONSTR) && !node_has(node, FLAG_IMPLICIT))
    return FEATURE_TERM_AS_TACTIC;
  return when(node_sort(node) == SORT_DATA || node->kind == NODE_NUMGOALS, FEATURE_DATA_AS_TACTIC);
}

// Where `intro` does not bind, a name in a term may still be a constant.
static bool needs_intro_to_bind(const Case *c, const Node *name) {
  return node_has(name, FLAG_BY_INTRO) && node_has(name, FLAG_IN_DEFINITION) &&
         !case_find(c, NAMESPACE_TERM, name->name) && !prelude_has_constant(name->name);
}

static Foreign find_foreign(const Options *options, Arena *arena, const Case *c, const Node *node,
                            Place place) {
  if (is_foreign_ltac2(options, node))
    return (Foreign){node, "Ltac2; the dialect `ltac2` has"};
  if (options->language == LANGUAGE_CLASSIC && needs_backtracking(node))
    return (Foreign){node, node->kind == NODE_SELECTOR
                               ? "selector for several goals"
                               : string_format(arena, "`%s`", node_title(node))};
  const Feature needed[] = {
      needed_feature(node),
      when(needs_intro_to_bind(c, node), FEATURE_INTRO_BINDS),
      when(place != PLACE_OPERAND && node->kind == NODE_INTEGER, FEATURE_INTEGERS),
      when(place == PLACE_TACTIC, needed_as_tactic(node)),
  };
  for (size_t i = 0; i < COUNT_OF(needed); i++)
    if (lacks(options, needed[i]))
      return (Foreign){node, feature_table[needed[i]].what};

  Foreign foreign = {0};
  for (size_t i = 0; i < node->count && !foreign.node; i++)
    foreign = find_foreign(options, arena, c, node->children[i], place_of_child(node, place, i));
  return foreign;
}

Foreign options_find_foreign(const Options *options, Arena *arena, const Case *c) {
  const NodeList code = case_code(arena, c);
  Foreign foreign = {0};
  for (size_t i = 0; i + 1 < code.count && !foreign.node; i++)
    foreign = find_foreign(options, arena, c, code.items[i], PLACE_OPERAND);
  // In a proof, an assertion that the dialect lacks is an error of its own sentence only.
  Options in_proof = *options;
  in_proof.syntax[FEATURE_ASSERTIONS] = true;
  return foreign.node ? foreign : find_foreign(&in_proof, arena, c, c->proof, PLACE_OPERAND);
}
