// `match`, `lazymatch` and `multimatch`, on goals and on terms.
#include "fuzz/generator/making.h"

typedef enum MatchStyle { STYLE_MATCH, STYLE_LAZY, STYLE_MULTI } MatchStyle;

typedef struct Clauses {
  const Place *place;
  MatchStyle style;
  bool on_goal;
  const Node *subject; // if it is known
  bool ends_in_tactic; // whatever type the place has
} Clauses;

static MatchStyle choose_style(Generator *g, const Place *place) {
  if (g->profile->core_only)
    return STYLE_MATCH;
  // A classic `match` would run a tactic that is only meant to be bound.
  const bool must_delay = place->type->kind == VALUE_TACTIC && !has_trait(place, TRAIT_RUN);
  const size_t styles = g->profile->backtracking ? 3 : 2;
  const size_t proposal = must_delay && odds(g, 85)                                ? STYLE_LAZY
                          : place->aim == AIM_CHOICE && styles == 3 && odds(g, 70) ? STYLE_MULTI
                          : odds(g, 40)                                            ? STYLE_MATCH
                                        : roll(g, styles);
  return (MatchStyle)decide(g, styles, proposal);
}

// The branch of a clause that is meant to be tried and given up, or to fail at a higher level.
static Made make_failing_branch(Generator *g, const Clauses *clauses, Place branch) {
  branch.type = &plain_types[VALUE_TACTIC];
  if (clauses->style != STYLE_LAZY)
    return make_operand(g, &branch, branch.aim, branch.end, 0);
  g->nodes++;
  return make_eager_match(g, &branch);
}

static Made make_clause(Generator *g, const Clauses *clauses, bool decides, bool is_last, int end,
                        bool *fits) {
  const Place *place = clauses->place;
  const bool handles = clauses->style != STYLE_LAZY;
  const bool should_fit = odds(g, (unsigned)pick(decides, 100,
                                                 handles                    ? 65
                                                 : g->profile->backtracking ? 5
                                                                            : 30));
  const Pattern pattern = clauses->on_goal
                              ? make_goal_pattern(g, place, should_fit)
                              : make_term_pattern(g, place, clauses->subject, should_fit);
  *fits = pattern.fits;
  Place branch = *place;
  branch.scope = pattern.scope;
  branch.end = pick(pattern.fits | decides, end, g->nodes + 1);
  const bool escapes = odds_if(g, handles, (unsigned)pick(place->aim > 0, 100, 50));
  branch.aim = pick(decides, pick(escapes, lifted(place->aim), place->aim), 0);
  const bool is_tactic = place->type->kind == VALUE_TACTIC;
  // Coq reports the error of a last clause as it is.
  const bool is_handled = is_tactic & handles & !is_last & has_trait(place, TRAIT_RUN);
  branch.traits |= (unsigned)pick(is_handled, TRAIT_HANDLED, 0);

  const unsigned failing_odds =
      (unsigned)pick(pattern.fits & !decides, 100, !handles && place->aim >= 0 ? 30 : 0);
  if (!handles && decides && !g->profile->backtracking && odds(g, 50))
    branch.aim = lifted(branch.aim);
  Made made;
  if (clauses->ends_in_tactic || chance(g, failing_odds)) {
    made = make_failing_branch(g, clauses, branch);
    if (!handles && !g->profile->backtracking)
      made = lowering(made.node, made);
  } else {
    made = make_expression(g, branch);
    made.forecast.level = pick(is_tactic, made.forecast.level, SUCCEEDS);
  }
  return as_made(NODE_OF(g->arena, NODE_CLAUSE, pattern.node, made.node), made);
}

static Made make_clauses(Generator *g, const Clauses *clauses, const Node *subject) {
  const Place *place = clauses->place;
  const int wanted = ROLL_AMONG(g, 0, 0, 1, 1, 1, 2);
  const size_t count = 1 + decide(g, 3, (size_t)pick(wanted > budget(g, place), 0, wanted));
  const size_t skip = subject ? 1 : 0;
  Node *node = node_new(g->arena, subject ? NODE_MATCH_TERM : NODE_MATCH_GOAL, skip + count);
  node->children[0] = subject;
  node->flags = clauses->style == STYLE_LAZY    ? FLAG_LAZY
                : clauses->style == STYLE_MULTI ? FLAG_MULTI
                                                : 0;
  if (!subject && !g->profile->core_only && chance(g, 20))
    node->flags |= FLAG_REVERSE;

  const size_t decisive = choose_decisive(g, count, 65);
  const bool is_lazy = clauses->style == STYLE_LAZY;
  Made outcomes[2] = {failing(node, place, 0)}; // the second takes those that do not decide
  bool decided = false;
  for (size_t i = 0; i < count; i++) {
    const int end = alternative_end(g, place, i, count, decisive, decided);
    bool fits = false;
    const Made clause = make_clause(g, clauses, i >= decisive, i + 1 == count, end, &fits);
    node->children[skip + i] = clause.node;
    const bool commits = is_lazy && (i + 1 == count || g->profile->backtracking);
    const bool ends = fits & ((clause.forecast.level != 0) | commits);
    outcomes[decided | !ends] = is_lazy ? as_made(node, clause) : lowering(node, clause);
    decided |= ends;
  }
  return outcomes[0];
}

Made make_match_goal(Generator *g, const Place *place) {
  return make_clauses(
      g, &(Clauses){.place = place, .style = choose_style(g, place), .on_goal = true}, NULL);
}

Made make_eager_match(Generator *g, const Place *place) {
  return make_clauses(g, &(Clauses){.place = place, .on_goal = true, .ends_in_tactic = true}, NULL);
}

Made make_match_term(Generator *g, const Place *place) {
  static const ValueKind kinds[] = {VALUE_PROPOSITION, VALUE_NUMBER, VALUE_PROOF, VALUE_IDENTIFIER};
  const size_t kind = decide(g, COUNT_OF(kinds),
                             odds(g, g->first_order ? 30 : 8) ? 1
                             : odds(g, 6)                     ? 2 + roll(g, 2)
                                                              : 0);
  int failure = SUCCEEDS;
  const Made subject = make_value(g, place, &plain_types[kinds[kind]], 3, &failure);
  const Clauses clauses = {
      .place = place, .style = choose_style(g, place), .subject = subject.term};
  const Made made = make_clauses(g, &clauses, as_bare(g, subject.node));
  return failure == SUCCEEDS ? made : failing(made.node, place, failure);
}
