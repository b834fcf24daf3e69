// Hindley-Milner inference for names, functions and bindings. Each rule also builds the core.
#include "semantics/syntax/ltac2/checker.h"

Inferred infer_as(Checker *c, const Node *expression, Type *expected) {
  const Inferred inferred = infer(c, expression);
  type_require(c, expression, inferred.type, expected);
  return inferred;
}

Inferred thunk_of(Checker *c, Inferred body) {
  return (Inferred){core_fun(c, NULL, body.core), type_arrow(c, type_unit(c), body.type), true};
}

// The value restriction.
Scheme scheme_of(Checker *c, Inferred value) {
  if (value.is_value)
    return type_generalize(c, value.type, c->level + 1);
  type_fix(c, value.type);
  return (Scheme){value.type, 0};
}

// ---- Names and applications

// NULL unless the expression is the name of a definition or an abbreviation.
static const Meaning *global_meaning(Checker *c, const Node *expression) {
  if (expression->kind != NODE_L2_NAME || local_find(c->locals, expression->name))
    return NULL;
  return meaning_lookup(c, SPACE_VALUE, expression, expression->name);
}

static Inferred infer_meaning(Checker *c, const Meaning *meaning) {
  if (!meaning->global)
    return infer_expansion(c, meaning, NULL);
  return (Inferred){core_global(c, meaning), type_instance(c, meaning->scheme), true};
}

static Inferred infer_name(Checker *c, const Node *name) {
  const Meaning *meaning = global_meaning(c, name);
  if (meaning)
    return infer_meaning(c, meaning);
  const Local *local = local_find(c->locals, name->name);
  return (Inferred){NEW(c->arena, Core, .kind = local->global ? CORE_GLOBAL : CORE_VARIABLE,
                        .name = name->name, .global = local->global),
                    type_instance(c, local->scheme), true};
}

// Follows abbreviations that are just another name. Each of them thunks the arguments once more.
static const Meaning *unabbreviated(Checker *c, const Meaning *meaning, size_t *thunks) {
  const Viewpoint viewpoint = c->viewpoint;
  while (meaning && !meaning->global) {
    ++*thunks;
    const Node *body = node_last(meaning->syntax);
    if (body->kind != NODE_L2_NAME)
      break;
    c->viewpoint = meaning->origin;
    meaning = meaning_lookup(c, SPACE_VALUE, body, body->name);
  }
  c->viewpoint = viewpoint;
  return meaning;
}

static Type *result_of_call(Checker *c, const Node *call, size_t index, Type *whole, Type *function,
                            Type *argument) {
  Type *arrow = type_head(c, function);
  if (arrow->kind == TYPE_VARIABLE) {
    arrow = type_with(c, TYPE_ARROW, NULL, 2);
    type_unify(c, function, arrow);
  }
  if (arrow->kind != TYPE_ARROW)
    check_fail(c, VERDICT_ILL_TYPED, call,
               "type error: this has type `%s`, where a function of %zu argument%s is needed",
               type_string(c, whole), call->count - 1, call->count > 2 ? "s" : "");
  type_require(c, call->children[index], argument, arrow->parts[0]);
  return arrow->parts[1];
}

static Inferred infer_application(Checker *c, const Node *call) {
  size_t thunks = 0;
  const Meaning *meaning = unabbreviated(c, global_meaning(c, call->children[0]), &thunks);
  const Inferred function = meaning ? infer_meaning(c, meaning) : infer(c, call->children[0]);
  Inferred *arguments = NEW_ARRAY(c->arena, Inferred, call->count);
  // Coq types the last argument first. Only an empty match can tell.
  for (size_t i = call->count; i-- > 1;) {
    arguments[i] = infer(c, call->children[i]);
    for (size_t thunk = 0; thunk < thunks; thunk++, c->effort++)
      arguments[i] = thunk_of(c, arguments[i]);
  }
  Cores parts = {0};
  LIST_PUSH(c->arena, &parts, function.core);
  Type *type = function.type;
  for (size_t i = 1; i < call->count; i++) {
    type = result_of_call(c, call, i, function.type, type, arguments[i].type);
    LIST_PUSH(c->arena, &parts, arguments[i].core);
  }
  if (meaning && meaning->primitive && meaning->operands + 1 == parts.count)
    return (Inferred){core_call(c, meaning, parts.items + 1), type, false};
  return (Inferred){core_with(c, CORE_APPLY, parts.items, parts.count), type, false};
}

// ---- Functions and bindings

// A pattern of `fun` or `let`, which the core binds to a name and then takes apart.
typedef struct Bound {
  const char *name;
  const CorePattern *pattern; // NULL if there is nothing to take apart
} Bound;

static Bound bind_pattern(Checker *c, const Node *pattern, Type *type) {
  const CorePattern *core = infer_binder(c, pattern, type);
  return core->count == 0 ? (Bound){core->name, NULL} : (Bound){local_temporary(c), core};
}

static const Core *taking_apart(Checker *c, const Bound *bound, size_t count, const Core *body) {
  for (size_t i = count; i-- > 0;)
    if (bound[i].pattern)
      body = core_match_one(c, core_leaf(c, CORE_VARIABLE, bound[i].name), bound[i].pattern, body);
  return body;
}

static Inferred infer_function(Checker *c, const Node *fun) {
  const size_t count = fun->count - 1;
  Bound *bound = NEW_ARRAY(c->arena, Bound, count);
  Type **types = type_with(c, TYPE_TUPLE, NULL, count)->parts;
  for (size_t i = 0; i < count; i++) {
    check_descend(c);
    bound[i] = bind_pattern(c, fun->children[i], types[i]);
  }
  // The patterns are taken apart under all the parameters, so their variables hide those.
  for (size_t i = 0; i < count; i++)
    if (bound[i].pattern)
      infer_binder(c, fun->children[i], types[i]);
  Inferred result = infer(c, node_last(fun));
  result.core = taking_apart(c, bound, count, result.core);
  for (size_t i = count; i-- > 0;) {
    result.core = core_fun(c, bound[i].name, result.core);
    result.type = type_arrow(c, types[i], result.type);
    check_ascend(c);
  }
  result.is_value = true;
  return result;
}

static const Node *without_annotation(const Node *pattern) {
  return pattern->kind == NODE_L2_PATTERN_TYPED ? pattern->children[0] : pattern;
}

// Rejects a name that was bound since `recent` and also between `outer` and `recent`.
static void require_distinct(Checker *c, const Node *pattern, const Local *outer,
                             const Local *recent) {
  for (const Local *own = c->locals; own != recent; own = own->outer)
    for (const Local *other = recent; other != outer; other = other->outer, c->effort++)
      if (string_equal(own->name, other->name))
        check_fail(c, VERDICT_ILL_TYPED, pattern, "`%s` is bound twice in this `let`", own->name);
}

static Inferred infer_annotated(Checker *c, const Node *expression, const Node *annotation) {
  Type *type = read_annotation(c, annotation);
  Inferred inferred = infer_as(c, expression, type);
  inferred.type = type;
  return inferred;
}

static Inferred infer_bound_value(Checker *c, const Node *binding) {
  const Node *pattern = binding->children[0];
  c->level++;
  const Inferred value = pattern->kind == NODE_L2_PATTERN_TYPED
                             ? infer_annotated(c, binding->children[1], pattern->children[1])
                             : infer(c, binding->children[1]);
  c->level--;
  return value;
}

static Core *let_of(Checker *c, CoreKind kind, const Bound *bound, const Inferred *values,
                    size_t count, const Core *body) {
  Cores parts = {0};
  const char **names = NEW_ARRAY(c->arena, const char *, count);
  for (size_t i = 0; i < count; i++) {
    names[i] = bound[i].name;
    LIST_PUSH(c->arena, &parts, values[i].core);
  }
  LIST_PUSH(c->arena, &parts, taking_apart(c, bound, count, body));
  Core *let = core_with(c, kind, parts.items, parts.count);
  let->names = names;
  return let;
}

static Inferred infer_let(Checker *c, const Node *let) {
  const size_t count = let->count - 1;
  Inferred *values = NEW_ARRAY(c->arena, Inferred, count);
  for (size_t i = count; i-- > 0;)
    values[i] = infer_bound_value(c, let->children[i]);

  Bound *bound = NEW_ARRAY(c->arena, Bound, count);
  const Local *const outer = c->locals;
  bool is_value = true;
  for (size_t i = 0; i < count; i++) {
    const Node *pattern = without_annotation(let->children[i]->children[0]);
    const Scheme scheme = scheme_of(c, values[i]);
    const Local *const recent = c->locals;
    check_descend(c);
    if (pattern->kind == NODE_L2_PATTERN_VARIABLE) {
      bound[i] = (Bound){pattern->name, NULL};
      local_bind(c, pattern->name, scheme);
    } else {
      bound[i] = bind_pattern(c, pattern, type_instance(c, scheme));
    }
    require_distinct(c, pattern, outer, recent);
    is_value = is_value && values[i].is_value && !bound[i].pattern;
  }
  const Inferred body = infer(c, node_last(let));
  c->depth -= count;
  return (Inferred){let_of(c, CORE_LET, bound, values, count, body.core), body.type,
                    is_value && body.is_value};
}

// As in Coq 8.16, the functions are not polymorphic even in the body.
static Inferred infer_let_rec(Checker *c, const Node *let) {
  const size_t count = let->count - 1;
  Bound *bound = NEW_ARRAY(c->arena, Bound, count);
  Type **types = type_with(c, TYPE_TUPLE, NULL, count)->parts;
  const Local *const outer = c->locals;
  for (size_t i = 0; i < count; i++) {
    const Node *pattern = let->children[i]->children[0];
    const Local *const recent = c->locals;
    if (without_annotation(pattern)->kind != NODE_L2_PATTERN_VARIABLE)
      check_fail(c, VERDICT_ILL_TYPED, pattern, "`let rec` can bind only names");
    bound[i] = bind_pattern(c, pattern, types[i]);
    require_distinct(c, pattern, outer, recent);
  }
  Inferred *values = NEW_ARRAY(c->arena, Inferred, count);
  for (size_t i = count; i-- > 0;) {
    const Node *value = let->children[i]->children[1];
    values[i] = infer_as(c, value, types[i]);
    if (values[i].core->kind != CORE_FUN || !values[i].is_value)
      check_fail(c, VERDICT_ILL_TYPED, value, "`let rec` can define only functions");
  }
  const Inferred body = infer(c, node_last(let));
  return (Inferred){let_of(c, CORE_LET_REC, bound, values, count, body.core), body.type, false};
}

// ---- The rest

// A left side that is not of type unit draws only a warning from Coq.
static Inferred infer_sequence(Checker *c, const Node *sequence) {
  const Inferred first = infer(c, sequence->children[0]);
  const Inferred second = infer(c, sequence->children[1]);
  return (Inferred){core_let(c, NULL, first.core, second.core), second.type,
                    first.is_value && second.is_value};
}

static Inferred infer_if(Checker *c, const Node *node) {
  const Inferred test = infer_as(c, node->children[0], prelude_type(c, "Init", "bool"));
  const Inferred yes = infer(c, node->children[1]);
  const Inferred no = infer_as(c, node->children[2], yes.type);
  return (Inferred){core_if(c, test.core, yes.core, no.core), no.type, false};
}

static Inferred infer_form(Checker *c, const Node *expression) {
  switch (expression->kind) {
  case NODE_L2_NAME:
    return infer_name(c, expression);
  case NODE_L2_APPLY:
    return infer_application(c, expression);
  case NODE_L2_FUN:
    return infer_function(c, expression);
  case NODE_L2_LET:
    return node_has(expression, FLAG_RECURSIVE) ? infer_let_rec(c, expression)
                                                : infer_let(c, expression);
  case NODE_L2_SEQUENCE:
    return infer_sequence(c, expression);
  case NODE_L2_IF:
    return infer_if(c, expression);
  case NODE_L2_MATCH:
    return infer_match(c, expression);
  case NODE_L2_TYPED:
    return infer_annotated(c, expression->children[0], expression->children[1]);
  case NODE_L2_IDENT:
  case NODE_L2_HYPOTHESIS:
  case NODE_L2_TERM:
  case NODE_L2_PAT:
  case NODE_L2_PRETERM:
  case NODE_L2_LTAC1:
  case NODE_L2_LTAC1_VALUE:
  case NODE_L2_MATCH_TERM:
  case NODE_L2_MATCH_GOAL:
  case NODE_L2_ATOMIC:
  case NODE_L2_REDUCE:
    return infer_quotation(c, expression);
  case NODE_L2_FIRST:
  case NODE_L2_SOLVE:
  case NODE_L2_DISPATCH:
  case NODE_L2_PRINTF:
  case NODE_L2_NOTATION_CALL:
  case NODE_L2_UNSUPPORTED:
    return infer_notation(c, expression);
  default:
    return infer_data(c, expression);
  }
}

Inferred infer(Checker *c, const Node *expression) {
  const Local *const locals = c->locals;
  const Position at = c->at;
  if (!c->viewpoint.module->name || c->viewpoint.module == c->module)
    c->at = expression->at;
  check_descend(c);
  Inferred inferred = infer_form(c, expression);
  if (expression->at.line > 0 && !c->viewpoint.module->name) {
    Core *placed = core_copy(c->arena, inferred.core);
    placed->written = expression;
    inferred.core = placed;
  }
  check_ascend(c);
  c->locals = locals;
  c->at = at;
  return inferred;
}
