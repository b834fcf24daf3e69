// Patterns, cut out of the goal or term that they are meant to match.
#include "fuzz/generator/making.h"

static const Name metavariable_names[] = {NAME_META_X, NAME_META_Y, NAME_META_Z, NAME_Y};

typedef struct Cutter {
  Generator *g;
  const Place *place;
  const Variable *scope;
  const Node *bound[COUNT_OF(metavariable_names)]; // the subterm that each stands for
  const char *binder; // of the innermost quantifier in the pattern, or NULL
  bool has_context;
  bool fits;
} Cutter;

static ValueKind kind_of_term(const Node *term) {
  switch (term->kind) {
  case NODE_NAME:
    if (is_the_constant(term, CONSTANT_FIRST_NUMBER) || is_the_constant(term, CONSTANT_ZERO) ||
        is_the_constant(term, CONSTANT_SECOND_NUMBER))
      return VALUE_NUMBER;
    return is_constant(term) && term->name <= constant_names[CONSTANT_FALSE] ? VALUE_PROPOSITION
                                                                             : VALUE_OPAQUE;
  case NODE_APPLY: {
    const Node *head = term->children[0];
    return is_constant(head) && head->name <= constant_names[CONSTANT_R] ? VALUE_PROPOSITION
                                                                         : VALUE_NUMBER;
  }
  case NODE_INFIX:
    return term->number >= OPERATOR_ADD ? VALUE_NUMBER : VALUE_PROPOSITION;
  case NODE_NOT:
  case NODE_FORALL:
  case NODE_EXISTS:
    return VALUE_PROPOSITION;
  default:
    return VALUE_NUMBER;
  }
}

// The paper has no grammar of patterns. Its rules see only how often one matches and what it binds,
// and for that a name, a ?X or a hole will do, for the conclusion and for one hypothesis.
static bool is_flat(const Generator *g) {
  return g->profile->core_only;
}

static Node *hole(Generator *g) {
  return node_new(g->arena, NODE_HOLE, 0);
}

static Variable *capture(Cutter *cutter, Name name, ValueKind kind, const Node *term) {
  Variable *variable = scope_bind(cutter->g->arena, cutter->scope, name, &plain_types[kind]);
  variable->term = term;
  cutter->scope = variable;
  return variable;
}

static bool look_alike(const Node *a, const Node *b) {
  return (a == b) | ((a->kind == NODE_NAME) & (a->name == b->name));
}

// Prefers a name that is free, or that stands for the same term and so makes a non-linear pattern.
static Name bind_metavariable(Cutter *cutter, const Node *term, ValueKind kind) {
  enum { NAMES = COUNT_OF(metavariable_names) };
  Generator *g = cutter->g;
  size_t proposal = roll(g, NAMES);
  proposal *= odds(g, 10);
  while (proposal + 1 < NAMES && cutter->bound[proposal] &&
         !look_alike(cutter->bound[proposal], term) && odds(g, 92))
    proposal++;
  const size_t index = decide(g, NAMES, proposal);
  const Name name = metavariable_names[index];
  if (cutter->bound[index]) {
    cutter->fits &= look_alike(cutter->bound[index], term);
    return name;
  }
  cutter->bound[index] = term;
  capture(cutter, name, kind, term)->is_open = cutter->binder != NULL;
  return name;
}

static const Node *metavariable(Cutter *cutter, const Node *term, ValueKind kind) {
  const Name name = bind_metavariable(cutter, term, cutter->binder ? VALUE_OPAQUE : kind);
  return node_named(cutter->g->arena, NODE_METAVARIABLE, variable_names[name]);
}

static const Node *cut(Cutter *cutter, const Node *term, unsigned keep_odds);

static const Node *cut_quantifier(Cutter *cutter, const Node *term) {
  Generator *g = cutter->g;
  const char *outer = cutter->binder;
  const Node *type = chance(g, 40) ? flagged(hole(g), FLAG_IMPLICIT) : term->children[0];
  const Node *body = NULL;
  cutter->binder = term->name;
  if (g->profile->syntax[FEATURE_RICH_PATTERNS] && !outer && chance(g, 30)) {
    const Name name = bind_metavariable(cutter, term, VALUE_OPAQUE);
    body = named(NODE_OF(g->arena, NODE_SECOND_ORDER, node_named(g->arena, NODE_NAME, term->name)),
                 variable_names[name]);
  } else {
    body = cut(cutter, term->children[1], 45);
  }
  cutter->binder = outer;
  return named(NODE_OF(g->arena, term->kind, type, body), term->name);
}

// The head may be a ?X, which then may also stand for the first argument.
static const Node *cut_application(Cutter *cutter, const Node *term) {
  Generator *g = cutter->g;
  const Node *head = term->children[0];
  if (!is_constant(head))
    return hole(g);
  const bool abstracts = chance(g, 30);
  const size_t dropped = abstracts && term->count > 2 && chance(g, 70) ? 1 : 0;
  Node *pattern = node_new(g->arena, NODE_APPLY, term->count - dropped);
  pattern->children[0] = abstracts ? metavariable(cutter, head, VALUE_OPAQUE) : head;
  for (size_t i = 1; i < pattern->count; i++)
    pattern->children[i] = cut(cutter, term->children[i + dropped], 40);
  return pattern;
}

// A pattern with the same root as the term.
static const Node *cut_root(Cutter *cutter, const Node *term) {
  Generator *g = cutter->g;
  switch (term->kind) {
  case NODE_NAME:
    return is_constant(term) || term->name == cutter->binder ? term : hole(g);
  case NODE_NUMERAL:
    if (term->number == 0 || !chance(g, 50))
      return term;
    term = node_numbered(g->arena, NODE_NUMERAL, term->number - 1);
    return NODE_OF(g->arena, NODE_APPLY, constant(g->arena, CONSTANT_SUCCESSOR),
                   cut(cutter, term, 20));
  case NODE_APPLY:
    return cut_application(cutter, term);
  case NODE_INFIX: {
    if (term->number == OPERATOR_AND && !g->profile->core_only && chance(g, 5)) {
      const Node *head = metavariable(cutter, term, VALUE_OPAQUE);
      return NODE_OF(g->arena, NODE_APPLY, head, cut(cutter, term->children[1], 30));
    }
    const Node *left = cut(cutter, term->children[0], 30);
    return infix(g->arena, (Operator)term->number, left, cut(cutter, term->children[1], 30));
  }
  case NODE_NOT:
    return NODE_OF(g->arena, NODE_NOT, cut(cutter, term->children[0], 30));
  case NODE_FORALL:
  case NODE_EXISTS:
    return cut_quantifier(cutter, term);
  default:
    return hole(g);
  }
}

static const Node *cut(Cutter *cutter, const Node *term, unsigned keep_odds) {
  enum { HOLE, METAVARIABLE, ROOT, VARIABLE, SHAPES };
  Generator *g = cutter->g;
  const ValueKind kind = is_flat(g) ? VALUE_PROPOSITION : kind_of_term(term);
  int shape = pick(odds(g, 60), METAVARIABLE, HOLE);
  shape = pick(odds_if(g, !is_flat(g) | (term->count == 0), keep_odds), ROOT, shape);
  shape = pick(odds_if(g, scope_may_have(cutter->place->scope, 1U << kind), 20), VARIABLE, shape);
  switch (decide(g, SHAPES, (size_t)shape)) {
  case METAVARIABLE:
    return metavariable(cutter, term, kind);
  case ROOT:
    return cut_root(cutter, term);
  case VARIABLE: {
    const Variable *variable =
        kind == VALUE_OPAQUE ? NULL : choose_variable(g, cutter->place, 1U << kind);
    if (!variable || !variable->bit)
      return hole(g);
    cutter->fits &= variable->term && look_alike(variable->term, term);
    return node_named(g->arena, NODE_NAME, variable->name);
  }
  default:
    return hole(g);
  }
}

static const Node *choose_subterm(Generator *g, const Node *term) {
  while (chance(g, 70)) {
    if (term->kind == NODE_INFIX || term->kind == NODE_NOT)
      term = term->children[choose(g->choices, term->count)];
    else if (term->kind == NODE_APPLY && chance(g, 40))
      term = node_last(term);
    else if (term->kind == NODE_FORALL || term->kind == NODE_EXISTS)
      term = term->children[1];
    else
      break;
  }
  return term;
}

static const Node *cut_context(Cutter *cutter, const Node *term) {
  Generator *g = cutter->g;
  const Node *subterm = choose_subterm(g, term);
  const Node *inner = NULL;
  if (subterm->kind == NODE_APPLY && subterm->count > 2 && chance(g, 50))
    inner = NODE_OF(g->arena, NODE_APPLY, subterm->children[0], hole(g));
  else
    inner = cut(cutter, subterm, 92);
  Node *pattern = NODE_OF(g->arena, NODE_CONTEXT_PATTERN, inner);
  if (!cutter->has_context && chance(g, 60)) {
    cutter->has_context = true;
    const bool holds_number = kind_of_term(subterm) == VALUE_NUMBER;
    pattern->name =
        capture(cutter, NAME_CONTEXT, VALUE_CONTEXT, holds_number ? subterm : NULL)->name;
  }
  return pattern;
}

// A term that was matched under a binder may need that binder, and a pattern that uses it without
// cannot be read.
static const Variable *open_variable(const Variable *scope) {
  Candidates found;
  scope_candidates(scope, KIND(OPAQUE), &found);
  return found.count > 0 && found.items[0]->is_open ? found.items[0] : NULL;
}

// A pattern for the whole of a hypothesis, a conclusion or a subject.
static const Node *cut_whole(Cutter *cutter, const Node *term, bool should_fit,
                             unsigned keep_odds) {
  Generator *g = cutter->g;
  const Variable *open = g->first_order ? open_variable(cutter->place->scope) : NULL;
  if (open && chance(g, 40)) {
    cutter->fits = false;
    return node_named(g->arena, NODE_NAME, open->name);
  }
  if (chance(g, (unsigned)pick(should_fit, 2, 90))) {
    const Node *other = make_proposition(g, NULL, is_flat(g) ? 0 : 1);
    cutter->fits &=
        other->kind == term->kind && other->number == term->number && other->name == term->name;
    return cut_root(cutter, other);
  }
  return !g->profile->core_only && chance(g, 15) ? cut_context(cutter, term)
                                                 : cut(cutter, term, keep_odds);
}

// Two patterns with one name make the whole match fail, so `taken` is seldom ignored.
static const Node *cut_hypothesis(Cutter *cutter, const Fact *fact, unsigned *taken) {
  Generator *g = cutter->g;
  const Node *parts[2];
  size_t count = 1;
  parts[0] = fact ? cut_whole(cutter, fact->type, true, 35) : hole(g);
  cutter->fits &= fact != NULL;
  if (g->profile->syntax[FEATURE_RICH_PATTERNS] && chance(g, fact && fact->has_body ? 70 : 1)) {
    parts[count++] = cut(cutter, make_number(g, NULL, 0), 10);
    cutter->fits &= fact && fact->has_body;
  }
  Node *pattern = node_with(g->arena, NODE_HYPOTHESIS_PATTERN, parts, count);
  if (chance(g, 10))
    return pattern;
  const Name name = choose_name(g, chance(g, 2 * g->mix.ill_kinded) ? 0 : *taken);
  *taken |= 1U << name;
  capture(cutter, name, VALUE_PROOF, NULL)->fact = fact;
  return named(pattern, variable_names[name]);
}

static Pattern cut_out(const Cutter *cutter, const Node *node, OpenSpan span) {
  span_close(cutter->g->choices, span);
  return (Pattern){node, cutter->scope, cutter->fits};
}

Pattern make_goal_pattern(Generator *g, const Place *place, bool should_fit) {
  const OpenSpan span = span_open(g->choices, SPAN_PATTERN);
  Cutter cutter = {.g = g, .place = place, .scope = place->scope, .fits = true};
  if (!chance(g, (unsigned)pick(should_fit, 72, 100)))
    return cut_out(&cutter, node_new(g->arena, NODE_ANY, 0), span);

  const Sketch *goal = first_goal(place);
  const size_t facts = sketch_fact_count(goal);
  const int wanted =
      is_flat(g) ? odds(g, 65) : ROLL_AMONG(g, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3);
  const size_t count =
      decide(g, 4, (size_t)pick((wanted > (int)facts) & should_fit, (int)facts, wanted));
  const size_t start = choose(g->choices, 12);
  Node *pattern = node_new(g->arena, NODE_GOAL_PATTERN, count + 1);
  unsigned taken = 0;
  for (size_t i = 0; i < count; i++)
    pattern->children[i] =
        cut_hypothesis(&cutter, i < facts ? sketch_fact(goal, (start + i) % facts) : NULL, &taken);
  pattern->children[count] =
      cut_whole(&cutter, goal->conclusion, should_fit, (unsigned)pick(count > 0, 25, 65));
  return cut_out(&cutter, pattern, span);
}

Pattern make_term_pattern(Generator *g, const Place *place, const Node *subject, bool should_fit) {
  const OpenSpan span = span_open(g->choices, SPAN_PATTERN);
  Cutter cutter = {.g = g, .place = place, .scope = place->scope, .fits = true};
  const Node *pattern = NULL;
  if (chance(g, should_fit ? 80 : 100))
    pattern = subject ? cut_whole(&cutter, subject, should_fit, 75)
                      : cut_whole(&cutter, make_proposition(g, NULL, 1), should_fit, 15);
  if (!pattern || pattern->kind == NODE_HOLE)
    pattern = node_new(g->arena, NODE_ANY, 0);
  return cut_out(&cutter, pattern, span);
}
