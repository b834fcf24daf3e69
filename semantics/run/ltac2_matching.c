// The primitives on patterns, and the searches that match them.
#include "semantics/base/limits.h"
#include "semantics/logic/term.h"
#include "semantics/run/ltac2_primitive.h"
#include "semantics/syntax/ltac2/term_pattern.h"

struct Ltac2Search {
  Matcher *matcher;
  const Core *pattern;
  const Goal *goal;
  bool is_for_subterms; // each result is then a pair of the context and the captures
};

typedef struct Splicing {
  Run *run;
  const Ltac2Value *const *patterns; // those still to be put in
  size_t size;
} Splicing;

static const Node *spliced(Splicing *splicing, const Node *node) {
  if (is_spliced_pattern(node))
    node = (*splicing->patterns++)->pattern->syntax;
  if (++splicing->size > LIMIT_NESTING)
    ltac2_unsupported(splicing->run, "a pattern that is made of others is past the limit on size");
  Node *copy = node_copy(splicing->run->arena, node);
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = spliced(splicing, node->children[i]);
  return copy;
}

static const Core *whole_pattern(const Ltac2Call *call) {
  if (call->core->count == 0)
    return call->core;
  Arena *arena = call->run->arena;
  const Node *syntax = spliced(&(Splicing){call->run, call->operands, 0}, call->core->syntax);
  const Strings names = pattern_variables(arena, syntax);
  return NEW(arena, Core, .kind = CORE_PRIMITIVE, .syntax = syntax, .names = names.items,
             .number = (int64_t)names.count);
}

static const Datum *find_nothing(const void *bindings, const char *name) {
  (void)bindings;
  (void)name;
  return NULL;
}

static const char whole_context[] = "%context";

static const Ltac2Value *search(const Ltac2Call *call) {
  Run *run = call->run;
  const Core *pattern = call->operands[0]->pattern;
  const Node *syntax = pattern->syntax;
  const Scope scope = {NULL, find_nothing, NULL};
  if (call->id == PRIMITIVE_SEARCH_SUBTERMS) {
    Node *context = NODE_OF(run->arena, NODE_CONTEXT_PATTERN, syntax);
    context->name = whole_context;
    syntax = context;
  }
  const Ltac2Value *second = call->operands[1];
  Matcher *matcher =
      call->id == PRIMITIVE_SEARCH_GOAL
          ? matcher_for_goal(run->logic, syntax, &scope, call->goal, ltac2_is(second, KNOWN_TRUE))
          : matcher_for_term(run->logic, syntax, &scope, call->goal, second->term);
  matcher_keep_closed(matcher);
  return NEW(run->arena, Ltac2Value, LTAC2_MATCHER,
             .search = NEW(run->arena, Ltac2Search, matcher, pattern, call->goal,
                           call->id == PRIMITIVE_SEARCH_SUBTERMS));
}

// A hypothesis is captured as its name, unless a `?x` hides that.
static bool has_metavariable(const Node *pattern, const char *name) {
  bool has = (pattern->kind == NODE_METAVARIABLE || pattern->kind == NODE_SECOND_ORDER) &&
             string_equal(pattern->name, name);
  for (size_t i = 0; i < pattern->count && !has; i++)
    has = has_metavariable(pattern->children[i], name);
  return has;
}

static const Ltac2Value *captured(Run *run, const Node *pattern, const Match *match,
                                  const char *name) {
  for (size_t i = 0; i < match->count; i++) {
    const Datum *datum = match->bindings[i].value;
    if (!string_equal(match->bindings[i].name, name))
      continue;
    if (datum->kind == DATUM_CONTEXT)
      return NEW(run->arena, Ltac2Value, LTAC2_CONTEXT, .term = datum->term);
    return has_metavariable(pattern, name) ? ltac2_term(run, datum->term)
                                           : ltac2_identifier(run, datum->term->name);
  }
  ltac2_unsupported(run, "a pattern variable that matching leaves without a value");
}

// NULL past the last.
static const Ltac2Value *search_result(Run *run, const Ltac2Search *search, size_t index) {
  const Match *match = run_match(run, search->matcher, index, search->goal);
  if (!match)
    return NULL;
  const Core *pattern = search->pattern;
  Ltac2Values values = {0};
  for (int64_t i = 0; i < pattern->number; i++)
    LIST_PUSH(run->arena, &values, captured(run, pattern->syntax, match, pattern->names[i]));
  const Ltac2Value *all =
      ltac2_build(run, &known_constructors[KNOWN_ARRAY], values.items, values.count);
  return search->is_for_subterms
             ? LTAC2_OF(run, KNOWN_TUPLE, captured(run, pattern->syntax, match, whole_context), all)
             : all;
}

static const Ltac2Value *pattern_names(Run *run, const Core *pattern) {
  Ltac2Values names = {0};
  for (int64_t i = 0; i < pattern->number; i++)
    LIST_PUSH(run->arena, &names, ltac2_identifier(run, pattern->names[i]));
  return ltac2_list(run, names.items, names.count);
}

const Ltac2Value *ltac2_match(const Ltac2Call *call) {
  Run *run = call->run;
  const Ltac2Value *const *operands = call->operands;
  switch (call->id) {
  case PRIMITIVE_PATTERN:
    return NEW(run->arena, Ltac2Value, LTAC2_PATTERN, .pattern = whole_pattern(call));
  case PRIMITIVE_PATTERN_NAMES:
    return pattern_names(run, operands[0]->pattern);
  case PRIMITIVE_SEARCH_RESULT:
    return ltac2_option(run, search_result(run, operands[0]->search, (size_t)operands[1]->integer));
  default:
    return search(call);
  }
}
