// Inference for patterns and for `match`.
#include "semantics/syntax/ltac2/checker.h"

static CorePattern *infer_part(Checker *c, const Node *pattern, Type *type, const Local *outer);

// Of two variables with one name, Coq binds the later. The parts are visited from last to first.
static const char *bind_once(Checker *c, const char *name, Type *type, const Local *outer) {
  for (const Local *local = c->locals; local != outer; local = local->outer, c->effort++)
    if (string_equal(local->name, name))
      return NULL;
  local_bind(c, name, (Scheme){type, 0});
  return name;
}

static CorePattern *data_pattern(Checker *c, const Constructor *constructor,
                                 const TypeDefinition *variants, size_t count) {
  CorePattern *pattern = pattern_new(c, CORE_PATTERN_DATA, count);
  pattern->constructor = constructor;
  pattern->variants = variants;
  return pattern;
}

static CorePattern *infer_constructor(Checker *c, const Node *node, const Member *member,
                                      Type *type, const Local *outer) {
  Type *own = type_named(c, member->owner, NULL);
  type_require(c, node, own, type);
  CorePattern *pattern = data_pattern(c, member->constructor, member->owner, node->count);
  for (size_t i = node->count; i-- > 0;)
    pattern->parts[i] = infer_part(c, node->children[i],
                                   type_substitute(c, member->types.items[i], own->parts), outer);
  return pattern;
}

static CorePattern *infer_tuple(Checker *c, const Node *node, Type *type, const Local *outer) {
  Type *own = type_with(c, TYPE_TUPLE, NULL, node->count);
  type_require(c, node, own, type);
  CorePattern *pattern = data_pattern(c, &known_constructors[KNOWN_TUPLE], NULL, node->count);
  for (size_t i = node->count; i-- > 0;)
    pattern->parts[i] = infer_part(c, node->children[i], own->parts[i], outer);
  return pattern;
}

static CorePattern *infer_list(Checker *c, const Node *node, Type *type, const Local *outer) {
  Type *own = prelude_type(c, "Init", "list");
  type_require(c, node, own, type);
  CorePattern *list = data_pattern(c, &known_constructors[KNOWN_NIL], own->definition, 0);
  for (size_t i = node->count; i-- > 0;) {
    check_descend(c);
    CorePattern *longer = data_pattern(c, &known_constructors[KNOWN_CONS], own->definition, 2);
    longer->parts[0] = infer_part(c, node->children[i], own->parts[0], outer);
    longer->parts[1] = list;
    list = longer;
  }
  c->depth -= node->count;
  return list;
}

static CorePattern *infer_record(Checker *c, const Node *node, Type *type, const Local *outer) {
  const TypeDefinition *record = NULL;
  const Node **fields = arrange_fields(c, node, &record);
  Type *own = type_named(c, record, NULL);
  type_require(c, node, own, type);
  const size_t count = record->members.count;
  CorePattern *pattern = data_pattern(c, record->members.items[0]->constructor, NULL, count);
  for (size_t i = count; i-- > 0;) {
    Type *field = type_substitute(c, record->members.items[i]->types.items[0], own->parts);
    pattern->parts[i] = fields[i] ? infer_part(c, fields[i]->children[0], field, outer)
                                  : pattern_new(c, CORE_PATTERN_ANY, 0);
  }
  return pattern;
}

static CorePattern *infer_literal(Checker *c, const Node *node, Type *type) {
  type_require(c, node, prelude_type(c, "Init", node->name ? "string" : "int"), type);
  CorePattern *pattern = pattern_new(c, node->name ? CORE_PATTERN_STRING : CORE_PATTERN_INTEGER, 0);
  pattern->text = node->name;
  pattern->number = node->number;
  return pattern;
}

// Each variable from `these` down to `end` must be among `those`, with the same type.
static void require_among(Checker *c, const Node *node, const Local *these, const Local *those,
                          const Local *end) {
  for (; these != end; these = these->outer) {
    const Local *twin = those;
    for (; twin != end && !string_equal(twin->name, these->name); c->effort++)
      twin = twin->outer;
    if (twin == end)
      check_fail(c, VERDICT_ILL_TYPED, node, "`%s` must be bound in each alternative", these->name);
    type_require(c, node, these->scheme.type, twin->scheme.type);
  }
}

static CorePattern *infer_alternatives(Checker *c, const Node *node, Type *type,
                                       const Local *outer) {
  CorePattern *pattern = pattern_new(c, CORE_PATTERN_OR, node->count);
  const Local *const before = c->locals;
  const Local *first = NULL;
  for (size_t i = 0; i < node->count; i++) {
    c->locals = before;
    pattern->parts[i] = infer_part(c, node->children[i], type, outer);
    first = i == 0 ? c->locals : first;
    require_among(c, node->children[i], c->locals, first, before);
    require_among(c, node->children[i], first, c->locals, before);
  }
  return pattern;
}

static CorePattern *infer_alias(Checker *c, const Node *node, Type *type, const Local *outer) {
  const char *name = bind_once(c, node->name, type, outer);
  CorePattern *pattern = infer_part(c, node->children[0], type, outer);
  if (pattern->name) {
    const CorePattern *inner = pattern;
    pattern = pattern_new(c, CORE_PATTERN_OR, 1);
    pattern->parts[0] = inner;
  }
  pattern->name = name;
  return pattern;
}

static CorePattern *infer_form(Checker *c, const Node *node, Type *type, const Local *outer) {
  switch (node->kind) {
  case NODE_L2_PATTERN_VARIABLE:
    return NEW(c->arena, CorePattern, CORE_PATTERN_ANY,
               .name = bind_once(c, node->name, type, outer));
  case NODE_L2_PATTERN_CONSTRUCT:
    return infer_constructor(c, node, find_member(c, SPACE_CONSTRUCTOR, node), type, outer);
  case NODE_L2_PATTERN_CONS:
    return infer_constructor(c, node, prelude_meaning(c, SPACE_CONSTRUCTOR, "Init", "::")->member,
                             type, outer);
  case NODE_L2_PATTERN_TUPLE:
    return infer_tuple(c, node, type, outer);
  case NODE_L2_PATTERN_LIST:
    return infer_list(c, node, type, outer);
  case NODE_L2_PATTERN_RECORD:
    return infer_record(c, node, type, outer);
  case NODE_L2_PATTERN_LITERAL:
    return infer_literal(c, node, type);
  case NODE_L2_PATTERN_OR:
    return infer_alternatives(c, node, type, outer);
  case NODE_L2_PATTERN_AS:
    return infer_alias(c, node, type, outer);
  case NODE_L2_PATTERN_TYPED:
    type_require(c, node, read_annotation(c, node->children[1]), type);
    return infer_part(c, node->children[0], type, outer);
  default:
    check_fail(c, VERDICT_ILL_TYPED, node, "`%s` is not a pattern", node_title(node));
  }
}

static CorePattern *infer_part(Checker *c, const Node *pattern, Type *type, const Local *outer) {
  check_descend(c);
  CorePattern *inferred = infer_form(c, pattern, type, outer);
  check_ascend(c);
  return inferred;
}

// Coq 8.16 has only a variable, or one constructor over variables.
static bool is_flat(const Node *pattern) {
  for (size_t i = 0; i < pattern->count; i++)
    if (pattern->children[i]->kind != NODE_L2_PATTERN_VARIABLE)
      return false;
  return pattern->kind == NODE_L2_PATTERN_VARIABLE || pattern->kind == NODE_L2_PATTERN_CONSTRUCT ||
         pattern->kind == NODE_L2_PATTERN_TUPLE || pattern->kind == NODE_L2_PATTERN_CONS ||
         (pattern->kind == NODE_L2_PATTERN_LIST && pattern->count == 0);
}

static const CorePattern *infer_pattern(Checker *c, const Node *pattern, Type *type) {
  if (node_has(pattern, FLAG_IMPLICIT))
    note_newer(c, pattern, "a tuple without parentheses as a pattern");
  if (!is_flat(pattern))
    note_newer(c, pattern, "a pattern other than one constructor over variables");
  return infer_part(c, pattern, type, c->locals);
}

const CorePattern *infer_binder(Checker *c, const Node *pattern, Type *type) {
  if (pattern->kind == NODE_L2_PATTERN_TYPED) {
    Type *written = read_annotation(c, pattern->children[1]);
    type_require(c, pattern, written, type);
    // The variable of a parameter keeps an alias as it is written, since that may become abstract.
    if (type->link && written->kind == TYPE_NAMED)
      type->link = written;
    pattern = pattern->children[0];
  }
  const CorePattern *core = infer_pattern(c, pattern, type);
  check_coverage(c, pattern, &core, 1);
  return core;
}

// ---- match

static Inferred infer_empty_match(Checker *c, const Node *match, Inferred subject) {
  const Type *type = type_head(c, subject.type);
  if (type->kind != TYPE_NAMED || type->definition->form != FORM_VARIANT ||
      type->definition->members.count > 0)
    check_fail(c, VERDICT_ILL_TYPED, match,
               "type error: this has type `%s`, where a type without constructors is needed",
               type_string(c, subject.type));
  // No subject ever has a value, so none reaches the body.
  return (Inferred){core_let(c, NULL, subject.core, core_known(c, KNOWN_TUPLE, NULL, NULL)),
                    type_variable(c), false};
}

// Coq 8.16 takes the subject's type from the first constructor, even in a branch that it ignores.
static const TypeDefinition *require_subject(Checker *c, const Node *match, Type *subject) {
  for (size_t i = 1; i < match->count; i++) {
    const Node *pattern = match->children[i]->children[0];
    if (pattern->kind == NODE_L2_PATTERN_VARIABLE)
      continue;
    Type *type = type_variable(c);
    if (pattern->kind == NODE_L2_PATTERN_CONSTRUCT)
      type = type_named(
          c, meaning_lookup(c, SPACE_CONSTRUCTOR, pattern, pattern->name)->member->owner, NULL);
    else if (pattern->kind == NODE_L2_PATTERN_TUPLE)
      type = type_with(c, TYPE_TUPLE, NULL, pattern->count);
    else if (pattern->kind == NODE_L2_PATTERN_CONS || pattern->kind == NODE_L2_PATTERN_LIST)
      type = prelude_type(c, "Init", "list");
    type_require(c, match->children[0], subject, type);
    static const TypeDefinition closed = {.form = FORM_VARIANT};
    return type->definition ? type->definition : &closed;
  }
  return NULL;
}

Inferred infer_match(Checker *c, const Node *match) {
  const Inferred subject = infer(c, match->children[0]);
  if (match->count == 1)
    return infer_empty_match(c, match, subject);
  const TypeDefinition *matched = require_subject(c, match, subject.type);
  const Local *const outer = c->locals;
  Type *type = type_variable(c);
  LIST(const CorePattern *) patterns = {0};
  Cores parts = {0};
  LIST_PUSH(c->arena, &parts, subject.core);
  bool is_value = subject.is_value && !matched;
  for (size_t i = 1; i < match->count; i++) {
    const Node *pattern = match->children[i]->children[0];
    LIST_PUSH(c->arena, &patterns, infer_pattern(c, pattern, subject.type));
    const Inferred branch = infer_as(c, match->children[i]->children[1], type);
    LIST_PUSH(c->arena, &parts, branch.core);
    is_value = is_value && branch.is_value;
    c->locals = outer;
    if (pattern->kind != NODE_L2_PATTERN_VARIABLE)
      continue;
    // Coq 8.16 looks at the branches after a variable only if the type is closed.
    if (!matched || matched->form == FORM_OPEN)
      break;
    if (pattern->name)
      note_newer(c, pattern, "a variable for the remaining constructors of a closed type");
  }
  check_coverage(c, match, patterns.items, patterns.count);
  Core *core = core_with(c, CORE_MATCH, parts.items, parts.count);
  core->patterns = patterns.items;
  return (Inferred){core, type, is_value};
}
