// The commands that define values and notations.
#include "semantics/syntax/ltac2/checker.h"
#include "semantics/syntax/ltac2/classes.h"
#include "semantics/syntax/ltac2/levels.h"

static const char *bound_name(const Node *binding) {
  return binding->children[0]->name;
}

static void require_new_value(Checker *c, const Node *node, const char *name) {
  if (!name)
    check_fail(c, VERDICT_ILL_TYPED, node, "a definition needs a name");
  if (meaning_is_taken(c, SPACE_VALUE, name))
    check_fail(c, VERDICT_ILL_TYPED, node, "`%s` is already defined", name);
}

static Inferred infer_value(Checker *c, const Node *body) {
  const Inferred value = infer(c, body);
  if (!value.is_value)
    check_fail(c, VERDICT_ILL_TYPED, body,
               "a definition must be a syntactic value, such as a function");
  return value;
}

// The recursive calls go to what is defined here, whatever a later `Ltac2 Set` does.
static Inferred *infer_recursive(Checker *c, const Node *command) {
  Inferred *values = NEW_ARRAY(c->arena, Inferred, command->count);
  Global *globals = NEW_ARRAY(c->arena, Global, command->count);
  for (size_t i = 0; i < command->count; i++) {
    const Node *binding = command->children[i];
    if (local_find(c->locals, bound_name(binding)))
      check_fail(c, VERDICT_ILL_TYPED, binding, "`%s` is defined twice", bound_name(binding));
    if (node_last(binding)->kind != NODE_L2_FUN)
      check_fail(c, VERDICT_ILL_TYPED, binding, "`Ltac2 rec` can define only functions");
    values[i].type = type_variable(c);
    c->locals =
        NEW(c->arena, Local, bound_name(binding), {values[i].type, 0}, c->locals, &globals[i]);
  }
  for (size_t i = 0; i < command->count; i++) {
    values[i] = infer_as(c, node_last(command->children[i]), values[i].type);
    globals[i].body = values[i].core;
  }
  return values;
}

static void declare_values(Checker *c, const Node *command) {
  for (size_t i = 0; i < command->count; i++)
    require_new_value(c, command->children[i], bound_name(command->children[i]));
  const bool is_recursive = node_has(command, FLAG_RECURSIVE);
  Inferred *values =
      is_recursive ? infer_recursive(c, command) : NEW_ARRAY(c->arena, Inferred, command->count);
  Scheme *schemes = NEW_ARRAY(c->arena, Scheme, command->count);
  for (size_t i = 0; i < command->count; i++) {
    c->type_variables = NULL;
    if (!is_recursive)
      values[i] = infer_value(c, node_last(command->children[i]));
    schemes[i] = type_generalize(c, values[i].type, 0);
  }
  for (size_t i = 0; i < command->count; i++) {
    const Node *binding = command->children[i];
    Meaning *meaning = meaning_define(c, SPACE_VALUE, bound_name(binding), binding);
    meaning->scheme = schemes[i];
    meaning->global = NEW(c->arena, Global, values[i].core);
    meaning->is_mutable = node_has(command, FLAG_MUTABLE);
    if (meaning->is_mutable)
      enclosure_export(c, command, meaning->global);
  }
}

void redefine(Checker *c, const Node *command) {
  const Meaning *meaning = meaning_lookup(c, SPACE_VALUE, command, command->name);
  if (!meaning->is_mutable)
    check_fail(c, VERDICT_ILL_TYPED, command, "`%s` is not mutable", command->name);
  if (command->count > 1)
    c->locals = NEW(c->arena, Local, command->children[0]->name, meaning->scheme, NULL,
                    NEW(c->arena, Global, meaning->global->body));
  const Inferred value = infer_value(c, node_last(command));
  // The parameters of the declared type unify with nothing but themselves.
  type_require(c, node_last(command), value.type, meaning->scheme.type);
  enclosure_set(c, meaning->global, value.core);
}

// `Print Ltac2` shows the new body.
static void declare_redefinition(Checker *c, const Node *command) {
  redefine(c, command);
  enclosure_export(c, command, NULL);
  Meaning *renewed =
      arena_copy(c->arena, meaning_lookup(c, SPACE_VALUE, command, command->name), sizeof(Meaning));
  renewed->syntax = command;
  meaning_alias(c, SPACE_VALUE, command->name, renewed);
}

static void declare_external(Checker *c, const Node *command) {
  size_t count = 0;
  const Core *primitive =
      c->module->name ? primitive_named(c->arena, node_last(command)->name, &count) : NULL;
  if (!primitive)
    check_fail(c, VERDICT_UNSUPPORTED, command, "the external `%s`", command->name);
  const Scheme scheme = type_generalize(c, read_annotation(c, command->children[0]), 0);
  Meaning *meaning = meaning_define(c, SPACE_VALUE, command->name, command);
  meaning->scheme = scheme;
  meaning->primitive = primitive;
  meaning->operands = count;

  static const char *const names[] = {"x", "y", "z"};
  const Core *operands[COUNT_OF(names)] = {0};
  for (size_t i = 0; i < COUNT_OF(names); i++)
    operands[i] = core_leaf(c, CORE_VARIABLE, names[i]);
  const Core *body = core_call(c, meaning, operands);
  for (size_t i = COUNT_OF(names); i-- > 0;)
    body = i < count ? core_fun(c, names[i], body) : body;
  meaning->global = NEW(c->arena, Global, body);
}

// ---- Notations

static void check_class(Checker *c, const Node *class, bool is_in_sequence) {
  const ClassKind kind = class_kind(class);
  const bool has_level = kind == CLASS_TACTIC && class->count > 0;
  if (kind == CLASS_FOREIGN)
    check_fail(c, VERDICT_UNSUPPORTED, class, "the syntactic class `%s`", class->name);
  if (kind == CLASS_INVALID || (is_in_sequence && (kind == CLASS_SELF || kind == CLASS_NEXT)) ||
      (has_level &&
       (class->children[0]->number < 0 || class->children[0]->number > L2_LEVEL_SEQUENCE)))
    check_fail(c, VERDICT_ILL_TYPED, class, "no such syntactic class can stand here");
  for (size_t i = 0; i < class->count && !has_level; i++)
    check_class(c, class->children[i], is_in_sequence || kind == CLASS_SEQ);
}

// What Coq 8.16 cannot keep in the body of a notation.
static const Node *find_quotation(const Node *node) {
  if (node_sort(node) == SORT_TERM || node->kind == NODE_L2_IDENT ||
      node->kind == NODE_L2_HYPOTHESIS || node->kind == NODE_L2_LTAC1 ||
      node->kind == NODE_L2_LTAC1_VALUE || node->kind == NODE_INTRO_NAME)
    return node->name && node->name[0] == '$' && node->kind == NODE_INTRO_NAME ? NULL : node;
  const Node *found = NULL;
  for (size_t i = 0; i < node->count && !found; i++)
    found = find_quotation(node->children[i]);
  return found;
}

// Nor does it know the variables of a branch there.
static const Node *find_branch_variable(const Node *node, bool is_in_pattern) {
  if (is_in_pattern && node->kind == NODE_L2_PATTERN_VARIABLE && node->name)
    return node;
  const Node *found = NULL;
  for (size_t i = 0; i < node->count && !found; i++)
    found = find_branch_variable(node->children[i],
                                 is_in_pattern || (node->kind == NODE_L2_BRANCH && i == 0));
  return found;
}

static void infer_body(Checker *c, const Node *command) {
  for (size_t i = 0; i + 1 < command->count; i++)
    if (command->children[i]->kind == NODE_L2_CLASS)
      local_bind(c, command->children[i]->name, (Scheme){type_variable(c), 0});
  infer(c, node_last(command));
}

static void put_in_force(Checker *c, const Node *notation) {
  LIST_PUSH(c->arena, &c->module->notations, notation);
  enclosure_export(c, notation, NULL);
}

// Coq 8.16 looks up the names of the body now, but types it only where it is used.
static void declare_notation(Checker *c, const Node *command) {
  const bool is_notation = command->kind == NODE_L2_NOTATION;
  for (size_t i = 0; i + 1 < command->count; i++)
    check_class(c, notation_class(command, i), false);
  const Finding finding = check_guarded(c, infer_body, command);
  if (finding.verdict == VERDICT_UNBOUND || finding.verdict == VERDICT_UNSUPPORTED)
    check_fail(c, finding.verdict, finding.culprit, "%s", finding.cause);
  if (is_notation && finding.cause && !c->has_untyped_notations &&
      !c->program.untyped_notation.cause)
    c->program.untyped_notation = finding;
  const Node *quotation = find_quotation(node_last(command));
  if (quotation)
    note_newer(c, quotation, "a quotation in the body of a notation");
  const Node *variable = find_branch_variable(node_last(command), false);
  if (variable)
    note_newer(c, variable, "a branch that binds a variable in the body of a notation");
  meaning_define(c, is_notation ? SPACE_NOTATION : SPACE_VALUE, command->name, command);
  if (is_notation)
    put_in_force(c, command);
}

// In Ltac2's proof mode, Coq 8.16 takes the brace of `2: {` for the start of a record.
static void check_braces(Checker *c, const Node *proof) {
  const Node *sentence = node_part(proof, NODE_SENTENCE);
  if (!sentence || sentence->children[0]->kind != NODE_LTAC2 ||
      !node_has(sentence->children[0], FLAG_IMPLICIT))
    return;
  for (size_t i = 1; i < proof->count; i++)
    if (proof->children[i]->kind == NODE_OPEN_BRACE && proof->children[i]->count > 0)
      note_newer(c, proof->children[i], "a selector before a brace");
}

void declare(Checker *c, const Node *command) {
  switch (command->kind) {
  case NODE_L2_IMPORT:
    if (!node_has(command, FLAG_EXPLICIT))
      import_module(c, command->name);
    break;
  case NODE_L2_MODE:
    break;
  case NODE_L2_TYPING_FLAG:
    c->has_untyped_notations = node_has(command, FLAG_EXPLICIT);
    break;
  case NODE_L2_OPEN:
  case NODE_L2_CLOSE:
  case NODE_L2_USE:
    declare_enclosure(c, command);
    break;
  case NODE_L2_DEFINITION:
    declare_values(c, command);
    break;
  case NODE_L2_REDEFINITION:
    declare_redefinition(c, command);
    break;
  case NODE_L2_EXTERNAL:
    declare_external(c, command);
    break;
  case NODE_L2_TYPES:
    declare_types(c, command);
    break;
  case NODE_L2_ABBREVIATION:
  case NODE_L2_NOTATION:
    declare_notation(c, command);
    break;
  default:
    if (command->kind == NODE_PROOF)
      check_braces(c, command);
    check_quotations(c, command);
  }
}

void declare_unsupported(Checker *c, const Node *command, const char *cause) {
  switch (command->kind) {
  case NODE_L2_BINDING:
    meaning_define(c, SPACE_VALUE, bound_name(command), command)->unsupported = cause;
    return;
  case NODE_L2_REDEFINITION:
  case NODE_L2_EXTERNAL:
  case NODE_L2_ABBREVIATION:
  case NODE_L2_NOTATION:
    meaning_define(c, command->kind == NODE_L2_NOTATION ? SPACE_NOTATION : SPACE_VALUE,
                   command->name, command)
        ->unsupported = cause;
    if (command->kind == NODE_L2_NOTATION)
      put_in_force(c, command);
    return;
  case NODE_L2_MEMBER:
    meaning_define(c, SPACE_CONSTRUCTOR, command->name, command)->unsupported = cause;
    meaning_define(c, SPACE_FIELD, command->name, command)->unsupported = cause;
    return;
  case NODE_L2_TYPE_DEFINITION:
    if (!node_has(command, FLAG_REDEFINE))
      meaning_define(c, SPACE_TYPE, command->name, command)->unsupported = cause;
    break;
  case NODE_L2_DEFINITION:
  case NODE_L2_TYPES:
  case NODE_L2_VARIANTS:
  case NODE_L2_FIELDS:
    break;
  default:
    return;
  }
  for (size_t i = 0; i < command->count; i++)
    declare_unsupported(c, command->children[i], cause);
}
