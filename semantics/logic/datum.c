// The values of data leaves, and how messages print them.
#include "semantics/logic/datum.h"

#include "semantics/base/hash.h"
#include "semantics/logic/elaborate.h"
#include "semantics/logic/fresh.h"
#include "semantics/logic/names.h"
#include "semantics/logic/print.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/sketch.h"
#include "semantics/logic/typing.h"

const Datum datum_tactic = {.kind = DATUM_TACTIC};
const Datum datum_function = {.kind = DATUM_FUNCTION};
static const Datum datum_unit = {.kind = DATUM_UNIT};

static const Datum *of_term(Logic *logic, const Term *term) {
  return term ? NEW(&logic->arena, Datum, .kind = DATUM_TERM, .term = term) : NULL;
}

static const Datum *of_integer(Logic *logic, int64_t integer) {
  return NEW(&logic->arena, Datum, .kind = DATUM_INTEGER, .integer = integer);
}

static const Datum *of_text(Logic *logic, DatumKind kind, const char *text) {
  return text ? NEW(&logic->arena, Datum, .kind = kind, .text = text) : NULL;
}

// ---- Leaves

// A notation's `reference`. As in Coq, a name that means nothing passes for a hypothesis.
static const Term *referent(Logic *logic, const Node *leaf, const Scope *scope) {
  const Datum *held = scope_find(scope, leaf->name);
  if (held) {
    const Term *term = held->kind == DATUM_TERM ? held->term : NULL;
    return term && (term->kind <= TERM_VARIABLE || term == term_numeral(logic, 0)) ? term : NULL;
  }
  const Term *constant = name_as_hypothesis(logic, leaf, goal_context(logic->sentence_goal))
                             ? NULL
                             : name_as_constant(logic, leaf);
  return constant ? constant : term_variable(logic, leaf->name);
}

static const Datum *identifier(Logic *logic, const Node *leaf, const Scope *scope,
                               const Goal *goal) {
  const bool is_plain = logic->options->language != LANGUAGE_CLASSIC &&
                        !logic->options->notation_names_are_identifiers &&
                        !node_has(leaf, FLAG_INTRO_PATTERN);
  if (node_has(leaf, FLAG_REFERENCE)) {
    const Term *term = referent(logic, leaf, scope);
    return term && is_plain ? NEW(&logic->arena, Datum, .kind = DATUM_REFERENCE, .term = term)
                            : of_term(logic, term);
  }
  if (!node_has(leaf, FLAG_HYPOTHESIS))
    return of_text(logic, is_plain ? DATUM_NAME : DATUM_IDENTIFIER,
                   name_to_introduce(scope, leaf->name));
  // Coq does not look for a hypothesis that a variable holds as a term.
  const Datum *held = scope_find(scope, leaf->name);
  if (is_plain && held && held->kind == DATUM_TERM)
    return of_text(logic, DATUM_NAME, name_to_introduce(scope, leaf->name));
  const Hypothesis *hypothesis = name_to_hypothesis(scope, goal_context(goal), leaf->name);
  if (!hypothesis)
    return NULL;
  return is_plain ? of_text(logic, DATUM_NAME, hypothesis->name)
                  : of_term(logic, hypothesis->variable);
}

bool datum_is_plain_name(const Logic *logic, const Node *reference) {
  return name_is_introduced(logic, reference) && logic->options->language != LANGUAGE_CLASSIC &&
         (node_has(reference, FLAG_IN_DEFINITION) ||
          !hypothesis_find(goal_context(logic->sentence_goal), reference->name));
}

static const Datum *reference(Logic *logic, const Node *leaf, const Goal *goal) {
  if (datum_is_plain_name(logic, leaf))
    return of_text(logic, DATUM_NAME, leaf->name);
  if (!hypothesis_find(goal_context(logic->sentence_goal), leaf->name))
    return of_text(logic, DATUM_IDENTIFIER, leaf->name);
  const Hypothesis *hypothesis = hypothesis_find(goal_context(goal), leaf->name);
  return hypothesis ? of_term(logic, hypothesis->variable) : NULL;
}

static const Datum *untyped(Logic *logic, const Node *leaf, const Scope *scope, const Goal *goal) {
  const UntypedTerm *term = untyped_capture(logic, leaf->children[0], scope, goal_context(goal));
  return term ? NEW(&logic->arena, Datum, .kind = DATUM_UNTYPED, .untyped = term) : NULL;
}

static const Datum *find_any(const void *value, const char *name) {
  (void)name;
  return value;
}

// The list that an item among terms or hypotheses stands for, or NULL.
static const Datum *spliced_list(const Node *item, const Scope *scope) {
  const Node *name = item->kind == NODE_CONSTR ? item->children[0] : item;
  const bool splices = name->kind == NODE_NAME || node_has(name, FLAG_HYPOTHESIS);
  const Datum *held = splices ? scope_find(scope, name->name) : NULL;
  return held && held->kind == DATUM_LIST ? held : NULL;
}

static const Datum *list(Logic *logic, const Node *leaf, const Scope *scope, const Goal *goal) {
  LIST(const Datum *) items = {0};
  for (size_t i = 0; i < leaf->count; i++) {
    const Node *item = leaf->children[i];
    const Datum *spliced = spliced_list(item, scope);
    for (size_t j = 0; j < (spliced ? spliced->list.count : 1); j++) {
      const Scope own = spliced ? (Scope){spliced->list.items[j], find_any, NULL} : *scope;
      const Datum *value = item->kind == NODE_VARIABLE ? scope_find(scope, item->name)
                                                       : datum_evaluate(logic, item, &own, goal);
      if (!value || value->kind == DATUM_LIST)
        return NULL;
      LIST_PUSH(&logic->arena, &items, value);
    }
  }
  return NEW(&logic->arena, Datum, .kind = DATUM_LIST, .list = {items.items, items.count});
}

static const Term *filled(Logic *logic, const Datum *held, const Term *value,
                          const Hypothesis *context) {
  if (!held || held->kind != DATUM_CONTEXT)
    return NULL;
  const Term *term = term_replace(logic, held->term, term_gap(logic), value);
  return type_check(logic, context, term) ? term : NULL;
}

// The leaves that build the term of their last child, and then do something with it.
static const Term *term_leaf(Logic *logic, const Node *leaf, const Scope *scope,
                             const Hypothesis *context) {
  const Term *term = elaborate(logic, node_last(leaf), scope, context, NULL).term;
  if (!term)
    return NULL;
  switch (leaf->kind) {
  case NODE_TYPE_OF:
    return type_check(logic, context, term);
  case NODE_EVAL:
    return reduce_by(logic, leaf->children[0], scope, context, term);
  case NODE_FILL:
    return filled(logic, scope_find(scope, leaf->name), term, context);
  default:
    return term;
  }
}

const Datum *datum_evaluate(Logic *logic, const Node *leaf, const Scope *scope, const Goal *goal) {
  switch (leaf->kind) {
  case NODE_INTEGER:
    return of_integer(logic, leaf->number);
  case NODE_UNIT:
    return &datum_unit;
  case NODE_STRING:
    return of_text(logic, DATUM_STRING, leaf->name);
  case NODE_IDENTIFIER:
    return identifier(logic, leaf, scope, goal);
  case NODE_REFERENCE:
    return reference(logic, leaf, goal);
  case NODE_UCONSTR:
    return untyped(logic, leaf, scope, goal);
  case NODE_FRESH:
    return of_text(logic, DATUM_IDENTIFIER,
                   fresh_identifier(logic, leaf, scope, goal_context(goal)));
  case NODE_LIST:
    return list(logic, leaf, scope, goal);
  default:
    return of_term(logic, term_leaf(logic, leaf, scope, goal_context(goal)));
  }
}

const Term *datum_as_term(const Datum *datum, const Goal *goal) {
  if (datum->kind == DATUM_TERM)
    return datum->term;
  const Hypothesis *hypothesis =
      datum_is_name(datum) ? hypothesis_find(goal_context(goal), datum->text) : NULL;
  return hypothesis ? hypothesis->variable : NULL;
}

uint64_t datum_hash(const Datum *datum) {
  uint64_t hash = datum->kind;
  switch (datum->kind) {
  case DATUM_INTEGER:
    return hash_mix(hash, (uint64_t)datum->integer);
  case DATUM_STRING:
  case DATUM_IDENTIFIER:
  case DATUM_NAME:
    return hash_mix(hash, name_hash(datum->text));
  case DATUM_REFERENCE:
  case DATUM_TERM:
  case DATUM_OPEN_TERM:
  case DATUM_CONTEXT:
    return hash_mix(hash, datum->term->hash);
  case DATUM_UNTYPED:
    return hash_mix(hash, datum->untyped->hash);
  case DATUM_LIST:
    for (size_t i = 0; i < datum->list.count; i++)
      hash = hash_mix(hash, datum_hash(datum->list.items[i]));
    return hash;
  default:
    return hash;
  }
}

// ---- Messages

void datum_print(Logic *logic, Text *text, const Datum *datum, const Goal *goal) {
  const Hypothesis *context = goal_context(goal);
  switch (datum->kind) {
  case DATUM_UNIT:
    text_add(text, "()");
    break;
  case DATUM_INTEGER:
    text_format(text, "%lld", (long long)datum->integer);
    break;
  case DATUM_STRING:
  case DATUM_IDENTIFIER:
  case DATUM_NAME:
    text_add(text, datum->text);
    break;
  case DATUM_REFERENCE:
    text_add(text, datum->term->kind == TERM_NUMERAL ? "O" : datum->term->name);
    break;
  case DATUM_TERM:
  case DATUM_OPEN_TERM:
  case DATUM_CONTEXT:
    term_print(logic, text, datum->term, context, PLACE_ARGUMENT);
    break;
  case DATUM_UNTYPED:
    term_print(logic, text, sketch_untyped(logic, datum->untyped, context), context, PLACE_UNTYPED);
    break;
  case DATUM_LIST:
    for (size_t i = 0; i < datum->list.count; i++) {
      text_add(text, i > 0 ? " " : "");
      datum_print(logic, text, datum->list.items[i], goal);
    }
    break;
  case DATUM_TACTIC:
  case DATUM_FUNCTION:
    text_add(text, logic->options->placeholders_are_long ? "<tactic closure>" : "<tactic>");
    break;
  }
}

const Datum *datum_of_token(Logic *logic, const Node *token, const Scope *scope) {
  if (token->kind == NODE_STRING)
    return of_text(logic, DATUM_STRING, token->name);
  if (token->kind == NODE_INTEGER)
    return of_integer(logic, token->number);
  const Datum *held = scope_find(scope, token->name);
  if (!held || held->kind != DATUM_STRING)
    return held;
  return of_text(logic, DATUM_STRING, string_format(&logic->arena, "\"%s\"", held->text));
}
