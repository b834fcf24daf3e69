// The search for the matches of a clause. Each of its term patterns is a stage, and the stages turn
// like the wheels of a counter: the last one fastest.
#include "semantics/logic/matching.h"

#include "semantics/base/hash.h"
#include "semantics/logic/memo.h"
#include "semantics/logic/pattern.h"
#include "semantics/logic/sketch.h"

// A subterm, the way down to it, and the subterms to visit after those inside it.
typedef struct Occurrence Occurrence;
struct Occurrence {
  const Term *term;
  const Occurrence *parent;
  bool is_left;
  const Occurrence *next;
};

typedef enum StageKind {
  STAGE_SUBJECT,         // the conclusion, or the matched term
  STAGE_TYPE,            // chooses a hypothesis, and matches its type
  STAGE_BODY,            // chooses a local definition, and matches its body
  STAGE_DEFINITION_TYPE, // matches the type of the one that the stage before chose
} StageKind;

typedef struct Stage {
  StageKind kind;
  const Term *pattern;
  const Node *context_pattern; // NULL unless it matches subterms
  const char *hypothesis_name;
  bool splits_applications;

  size_t tried; // hypotheses, or 1 once a stage that chooses none has its subject
  const Hypothesis *hypothesis;
  const Occurrence *pending;
  const Capture *captures; // of this stage and those before
} Stage;

struct Matcher {
  const Hypothesis *context;
  const Term *subject;
  HypothesisList hypotheses;
  bool oldest_first;
  bool is_closed;
  bool is_exhausted;
  Strings outer_variables; // that have the names of binders in the patterns, and stay as they are
  LIST(const Match *) found;
  size_t stage_count;
  Stage stages[];
};

// ---- Subterms

static const Occurrence *child(Logic *logic, const Occurrence *parent, const Term *term,
                               bool is_left, const Occurrence *next) {
  return NEW(&logic->arena, Occurrence, term, parent, is_left, next);
}

// What to visit after this occurrence, in preorder. The types of casts and `let` are passed over.
static const Occurrence *after(Logic *logic, const Occurrence *at) {
  const Term *term = at->term;
  logic_spend(logic, 1);
  if (term->kind == TERM_CAST)
    return child(logic, at, term->left, true, at->next);
  if (term->kind == TERM_NUMERAL && (size_t)term->number > LIMIT_TERM_SIZE)
    logic_unsupported(logic, "`context` on a number past the limit of %zu", LIMIT_TERM_SIZE);
  const Term *left = term->left;
  const Term *right = term->right;
  if (!term_is_binder(term) && !term_split(logic, term, &left, &right))
    return at->next;
  const Occurrence *first = child(logic, at, left, true, child(logic, at, right, false, at->next));
  return term->kind == TERM_LET ? after(logic, first) : first;
}

static bool is_partial_application(const Occurrence *at) {
  return at->term->kind == TERM_APPLY && at->is_left && at->parent->term->kind == TERM_APPLY;
}

static const Term *context_around(Logic *logic, const Occurrence *at) {
  const Term *context = term_gap(logic);
  for (; at->parent; at = at->parent) {
    const Term *parent = at->parent->term;
    if (parent->kind == TERM_NUMERAL)
      context = at->is_left ? term_apply(logic, context, term_numeral(logic, parent->number - 1))
                            : term_successor(logic, context, 1);
    else
      context = at->is_left ? term_with(logic, parent, context, parent->right)
                            : term_with(logic, parent, parent->left, context);
  }
  return context;
}

// ---- Stages

static const Hypothesis *hypothesis_at(const Matcher *matcher, size_t index) {
  const HypothesisList *all = &matcher->hypotheses;
  return all->items[matcher->oldest_first ? index : all->count - 1 - index];
}

static bool is_taken(const Matcher *matcher, const Stage *stage, const Hypothesis *hypothesis) {
  for (const Stage *before = matcher->stages; before < stage; before++)
    if (before->hypothesis == hypothesis)
      return true;
  return false;
}

static bool chooses_hypothesis(const Stage *stage) {
  return stage->kind == STAGE_TYPE || stage->kind == STAGE_BODY;
}

// The next term that the stage has to look at, or NULL.
static const Term *next_subject(Logic *logic, const Matcher *matcher, Stage *stage) {
  if (!chooses_hypothesis(stage)) {
    if (stage->tried++ > 0)
      return NULL;
    return stage->kind == STAGE_SUBJECT ? matcher->subject : stage[-1].hypothesis->type;
  }
  while (stage->tried < matcher->hypotheses.count) {
    logic_spend(logic, 1);
    stage->hypothesis = hypothesis_at(matcher, stage->tried++);
    const Term *subject =
        stage->kind == STAGE_TYPE ? stage->hypothesis->type : stage->hypothesis->body;
    if (subject && !is_taken(matcher, stage, stage->hypothesis))
      return subject;
  }
  return NULL;
}

// Of two convertible values of one variable, the one that a `context` pattern finds gives way.
static void prefer_inherited(Matching *matching) {
  for (const Capture *own = matching->captures; own != matching->inherited; own = own->earlier)
    for (const Capture *old = matching->inherited; old; old = old->earlier)
      if (own->kind == CAPTURE_TERM && old->kind == CAPTURE_TERM &&
          string_equal(own->name, old->name)) {
        matching_capture(matching, CAPTURE_TERM, old->name, old->term);
        break;
      }
}

// `at` is NULL unless the stage matches subterms.
static bool try_at(Logic *logic, const Matcher *matcher, Stage *stage, const Term *term,
                   const Occurrence *at) {
  const Capture *inherited = stage == matcher->stages ? NULL : stage[-1].captures;
  Matching matching = {
      .logic = logic,
      .context = matcher->context,
      .captures = inherited,
      .inherited = inherited,
      .is_subterm = at != NULL,
      .binds_open_terms = logic->options->pattern_binds_open_terms && !matcher->is_closed,
      .splits_applications = stage->splits_applications && logic->options->pattern_head_is_partial,
  };
  if (!pattern_matches(&matching, stage->pattern, term))
    return false;
  if (at && logic->options->language != LANGUAGE_CLASSIC)
    prefer_inherited(&matching);
  if (at && stage->context_pattern->name)
    matching_capture(&matching, CAPTURE_CONTEXT, stage->context_pattern->name,
                     context_around(logic, at));
  if (stage->hypothesis_name)
    matching_capture(&matching, CAPTURE_HYPOTHESIS, stage->hypothesis_name,
                     stage->hypothesis->variable);
  stage->captures = matching.captures;
  return true;
}

// Moves a stage on to its next match.
static bool turn(Logic *logic, const Matcher *matcher, Stage *stage) {
  for (;;) {
    while (stage->pending) {
      const Occurrence *at = stage->pending;
      stage->pending = after(logic, at);
      if ((stage->splits_applications || !is_partial_application(at)) &&
          try_at(logic, matcher, stage, at->term, at))
        return true;
    }
    const Term *subject = next_subject(logic, matcher, stage);
    if (!subject)
      return false;
    if (stage->context_pattern)
      stage->pending = child(logic, NULL, subject, false, NULL);
    else if (try_at(logic, matcher, stage, subject, NULL))
      return true;
  }
}

static bool search(Logic *logic, Matcher *matcher) {
  if (matcher->stage_count == 0)
    return matcher->found.count == 0;
  size_t index = matcher->found.count == 0 ? 0 : matcher->stage_count - 1;
  for (;;) {
    if (turn(logic, matcher, &matcher->stages[index])) {
      if (++index == matcher->stage_count)
        return true;
      matcher->stages[index].tried = 0;
    } else if (index-- == 0) {
      return false;
    }
  }
}

// ---- From captures to a Match

// Of two captures of one name and kind the later wins, but of two binders the first.
static bool is_overruled(const Capture *capture, const Capture *all) {
  bool is_later = true;
  for (const Capture *other = all; other; other = other->earlier) {
    if (other == capture) {
      is_later = false;
    } else if (string_equal(other->name, capture->name)) {
      const bool wins_tie = capture->kind == CAPTURE_BINDER ? !is_later : is_later;
      if (other->kind == capture->kind ? wins_tie : other->kind < capture->kind)
        return true;
    }
  }
  return false;
}

static const Datum *value_of(Logic *logic, const Capture *capture) {
  if (capture->kind == CAPTURE_BINDER)
    return NEW(&logic->arena, Datum, .kind = DATUM_IDENTIFIER, .text = capture->term->name);
  const DatumKind kind = capture->kind == CAPTURE_CONTEXT               ? DATUM_CONTEXT
                         : term_contains(capture->term, CONTAINS_LOCAL) ? DATUM_OPEN_TERM
                                                                        : DATUM_TERM;
  return NEW(&logic->arena, Datum, .kind = kind, .term = capture->term);
}

// The Coq that has Ltac2 also tries the hypotheses that another pattern has taken, and fails there.
static bool took_last_candidates(const Logic *logic, const Matcher *matcher) {
  const bool tries_taken = logic->options->language == LANGUAGE_LTAC2;
  for (const Stage *stage = matcher->stages; stage < matcher->stages + matcher->stage_count;
       stage++)
    for (size_t i = stage->tried; chooses_hypothesis(stage) && i < matcher->hypotheses.count; i++)
      if (tries_taken || !is_taken(matcher, stage, hypothesis_at(matcher, i)))
        return false;
  return true;
}

static const Match *current_match(Logic *logic, const Matcher *matcher) {
  const Capture *all =
      matcher->stage_count > 0 ? matcher->stages[matcher->stage_count - 1].captures : NULL;
  size_t room = 0;
  for (const Capture *capture = all; capture; capture = capture->earlier)
    room++;
  logic_spend(logic, room * room);
  MatchBinding *bindings = NEW_ARRAY(&logic->arena, MatchBinding, room);
  size_t count = 0;
  uint64_t hash = matcher->found.count;
  for (const Capture *capture = all; capture; capture = capture->earlier) {
    if (is_overruled(capture, all) || (capture->kind == CAPTURE_BINDER &&
                                       strings_contain(matcher->outer_variables, capture->name)))
      continue;
    bindings[count] = (MatchBinding){capture->name, value_of(logic, capture)};
    hash = hash_mix(hash, datum_hash(bindings[count++].value));
  }
  return NEW(&logic->arena, Match, bindings, count, hash_mix(hash, count),
             took_last_candidates(logic, matcher));
}

const Match *matcher_get(Logic *logic, Matcher *matcher, size_t index) {
  while (index >= matcher->found.count && !matcher->is_exhausted) {
    matcher->is_exhausted = !search(logic, matcher);
    if (!matcher->is_exhausted)
      LIST_PUSH(&logic->arena, &matcher->found, current_match(logic, matcher));
  }
  return index < matcher->found.count ? matcher->found.items[index] : NULL;
}

// ---- From a clause to its stages

static bool names_hypothesis_twice(const Node *pattern) {
  // Nearly all have too few, which takes one branch to see.
  const size_t hypotheses = (pattern->count - 1) * (pattern->kind == NODE_GOAL_PATTERN);
  for (size_t i = 1; i < hypotheses; i++)
    for (size_t j = 0; j < i; j++)
      if (pattern->children[i]->name &&
          string_equal(pattern->children[i]->name, pattern->children[j]->name))
        return true;
  return false;
}

static void note_outer_variables(Logic *logic, Matcher *matcher, const Term *pattern,
                                 const Scope *scope) {
  if (pattern->shape == pattern) // no binder in it has a name
    return;
  if (pattern->name && scope_find(scope, pattern->name))
    LIST_PUSH(&logic->arena, &matcher->outer_variables, pattern->name);
  note_outer_variables(logic, matcher, pattern->left, scope);
  note_outer_variables(logic, matcher, pattern->right, scope);
}

static bool add_stage(Logic *logic, Matcher *matcher, StageKind kind, const Node *pattern,
                      const char *hypothesis_name, const Scope *scope) {
  const Node *context = pattern->kind == NODE_CONTEXT_PATTERN ? pattern : NULL;
  const Term *term = sketch_pattern(logic, context ? context->children[0] : pattern, scope);
  matcher->stages[matcher->stage_count++] =
      (Stage){.kind = kind,
              .pattern = term,
              .context_pattern = context,
              .hypothesis_name = hypothesis_name,
              .splits_applications = !context || node_has(context, FLAG_PARTIAL) ||
                                     logic->options->context_visits_partial_applications};
  if (term)
    note_outer_variables(logic, matcher, term, scope);
  return term != NULL;
}

static bool add_hypothesis_stages(Logic *logic, Matcher *matcher, const Node *pattern,
                                  const Scope *scope) {
  const Node *type = pattern->children[0];
  if (pattern->count == 1)
    return add_stage(logic, matcher, STAGE_TYPE, type, pattern->name, scope);
  return add_stage(logic, matcher, STAGE_BODY, pattern->children[1], pattern->name, scope) &&
         add_stage(logic, matcher, STAGE_DEFINITION_TYPE, type, NULL, scope);
}

static Matcher *matcher_new(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal,
                            const Term *subject) {
  const bool is_goal = pattern->kind == NODE_GOAL_PATTERN;
  const size_t hypotheses = is_goal ? pattern->count - 1 : 0;
  size_t room = pattern->kind != NODE_ANY;
  for (size_t i = 0; i < hypotheses; i++)
    room += pattern->children[i]->count;
  Matcher *matcher = arena_take(&logic->arena, sizeof *matcher + room * sizeof(Stage));
  *matcher = (Matcher){.context = goal_context(goal), .subject = subject};
  if (pattern->kind == NODE_ANY)
    return matcher;
  if (names_hypothesis_twice(pattern) ||
      !add_stage(logic, matcher, STAGE_SUBJECT, is_goal ? node_last(pattern) : pattern, NULL,
                 scope))
    return NULL;
  for (size_t i = 0; i < hypotheses; i++) {
    const size_t index = logic->options->first_pattern_chooses_first ? i : hypotheses - 1 - i;
    if (!add_hypothesis_stages(logic, matcher, pattern->children[index], scope))
      return NULL;
  }
  return matcher;
}

static Matcher *matcher_for(Logic *logic, Question question, const Scope *scope) {
  const Memo *known = memo_find(logic, question, scope);
  if (known)
    return known->answer;
  Memo *memo = memo_begin(logic, question, scope);
  const Goal *goal = question.goal;
  Matcher *matcher = matcher_new(logic, question.node, &memo->scope, goal,
                                 question.subject ? question.subject : goal->conclusion);
  if (matcher && matcher->stage_count > 1) {
    matcher->hypotheses = hypothesis_list(logic, goal->newest);
    matcher->oldest_first = (question.variant != 0) != logic->options->hypotheses_oldest_first;
  }
  memo_keep(memo, matcher);
  return matcher;
}

Matcher *matcher_for_goal(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal,
                          bool reverse) {
  return matcher_for(logic, (Question){pattern, goal, .variant = reverse}, scope);
}

Matcher *matcher_for_term(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal,
                          const Term *subject) {
  return matcher_for(logic, (Question){pattern, goal, .subject = subject}, scope);
}

void matcher_keep_closed(Matcher *matcher) {
  matcher->is_closed = true;
}

static bool mentions_open_term(const Node *node, const Scope *scope) {
  const Datum *held = node->kind == NODE_NAME ? scope_find(scope, node->name) : NULL;
  for (size_t i = 0; i < node->count; i++)
    if (mentions_open_term(node->children[i], scope))
      return true;
  return held && held->kind == DATUM_OPEN_TERM;
}

bool pattern_is_readable(Logic *logic, const Node *pattern, const Scope *scope, const Goal *goal) {
  if (logic->has_open_terms && mentions_open_term(pattern, scope))
    return matcher_new(logic, pattern, scope, goal, NULL) != NULL;
  return !names_hypothesis_twice(pattern);
}
