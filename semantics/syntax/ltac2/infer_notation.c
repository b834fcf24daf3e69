// Inference for notations, which expand where they are used.
#include "semantics/syntax/ltac2/checker.h"
#include "semantics/syntax/ltac2/classes.h"

Inferred infer_expansion(Checker *c, const Meaning *meaning, const Local *locals) {
  const Viewpoint viewpoint = c->viewpoint;
  const Local *const outer = c->locals;
  c->viewpoint = meaning->origin;
  c->locals = locals;
  const Inferred body = infer(c, node_last(meaning->syntax));
  c->viewpoint = viewpoint;
  c->locals = outer;
  return body;
}

// ---- The script's own notations

static Inferred infer_piece(Checker *c, const Node *class, const Node *piece);

static _Noreturn void refuse_piece(Checker *c, const Node *piece) {
  check_fail(c, VERDICT_ILL_TYPED, piece, "this does not fit the classes of its notation");
}

static Inferred infer_sequence(Checker *c, const Node *class, const Node *group) {
  if (group->count != class->count)
    refuse_piece(c, group);
  Cores cores = {0};
  Types types = {0};
  Inferred item = {0};
  bool is_value = true;
  for (size_t i = 0; i < class->count; i++) {
    if (class->children[i]->kind == NODE_STRING)
      continue;
    item = infer_piece(c, class->children[i], group->children[i]);
    LIST_PUSH(c->arena, &cores, item.core);
    LIST_PUSH(c->arena, &types, item.type);
    is_value = is_value && item.is_value;
  }
  if (cores.count == 1)
    return item;
  return (Inferred){core_build(c, &known_constructors[KNOWN_TUPLE], cores),
                    type_with(c, TYPE_TUPLE, types.items, types.count), is_value};
}

static Inferred infer_repetition(Checker *c, const Node *class, const Node *group) {
  Type *element = type_variable(c);
  Cores cores = {0};
  bool is_value = true;
  // With a separator, every other piece is that.
  for (size_t i = 0; i < group->count; i += class->count) {
    const Inferred item = infer_piece(c, class->children[0], group->children[i]);
    type_require(c, group->children[i], item.type, element);
    LIST_PUSH(c->arena, &cores, item.core);
    is_value = is_value && item.is_value;
  }
  if (class_kind(class) != CLASS_OPT)
    return (Inferred){core_list(c, cores), prelude_type_of(c, "list", element), is_value};
  const KnownConstructor known = cores.count > 0 ? KNOWN_SOME : KNOWN_NONE;
  return (Inferred){core_build(c, &known_constructors[known], cores),
                    prelude_type_of(c, "option", element), is_value};
}

static Inferred infer_identifier(Checker *c, const Node *piece) {
  if (piece->kind != NODE_INTRO_NAME || !piece->name)
    refuse_piece(c, piece);
  const bool is_variable = piece->name[0] == '$';
  Node *expression =
      node_named(c->arena, is_variable ? NODE_L2_NAME : NODE_L2_IDENT, piece->name + is_variable);
  expression->at = piece->at;
  return infer(c, expression);
}

static Inferred infer_piece(Checker *c, const Node *class, const Node *piece) {
  const ClassKind kind = class_kind(class);
  switch (kind) {
  case CLASS_TOKEN:
    return (Inferred){core_known(c, KNOWN_TUPLE, NULL, NULL), type_unit(c), true};
  case CLASS_CONSTR:
  case CLASS_OPEN_CONSTR:
    return infer_term(c, piece, kind == CLASS_OPEN_CONSTR);
  case CLASS_PRETERM:
    return infer_preterm(c, piece);
  case CLASS_PATTERN:
    return infer_term_pattern(c, piece);
  case CLASS_IDENT:
    return infer_identifier(c, piece);
  case CLASS_THUNK:
    return thunk_of(c, infer_piece(c, class->children[0], piece));
  case CLASS_OPT:
  case CLASS_LIST0:
  case CLASS_LIST1:
    return infer_repetition(c, class, piece);
  case CLASS_SEQ:
    return infer_sequence(c, class, piece);
  default:
    return infer(c, piece);
  }
}

// `let` binds the arguments around the body, the last one first.
static Inferred infer_call(Checker *c, const Node *call) {
  const Meaning *meaning = meaning_lookup(c, SPACE_NOTATION, call, call->name);
  const Node *notation = meaning->syntax;
  if (call->count + 1 != notation->count)
    refuse_piece(c, call);
  const Local *parameters = NULL;
  Strings names = {0};
  Cores parts = {0};
  bool is_value = true;
  for (size_t i = call->count; i-- > 0;) {
    if (notation->children[i]->kind == NODE_STRING)
      continue;
    const char *name = notation->children[i]->name;
    c->level++;
    const Inferred argument = infer_piece(c, notation_class(notation, i), call->children[i]);
    c->level--;
    if (name && local_find(parameters, name))
      check_fail(c, VERDICT_ILL_TYPED, call, "this notation binds `%s` twice", name);
    parameters = NEW(c->arena, Local, name, scheme_of(c, argument), parameters, NULL);
    LIST_PUSH(c->arena, &names, name);
    LIST_PUSH(c->arena, &parts, argument.core);
    is_value = is_value && argument.is_value;
  }
  const Inferred body = infer_expansion(c, meaning, parameters);
  if (names.count == 0)
    return body;
  LIST_PUSH(c->arena, &parts, body.core);
  Core *let = core_with(c, CORE_LET, parts.items, parts.count);
  let->names = names.items;
  return (Inferred){let, body.type, is_value && body.is_value};
}

// ---- The built-in ones

static const Core *tactic_thunk(Checker *c, const Node *expression) {
  return core_fun(c, NULL, infer_as(c, expression, type_unit(c)).core);
}

static const Core *tactic_thunks(Checker *c, const Node *node, size_t from, size_t to) {
  Cores thunks = {0};
  for (size_t i = from; i < to; i++)
    LIST_PUSH(c->arena, &thunks, tactic_thunk(c, node->children[i]));
  return core_list(c, thunks);
}

static const Core *alternatives_core(Checker *c, const Node *node) {
  const char *name = node->kind == NODE_L2_FIRST ? "first0" : "solve0";
  return CORE_OF(c, CORE_APPLY, core_prelude(c, "Notations", name),
                 tactic_thunks(c, node, 0, node->count));
}

static const Core *dispatch_core(Checker *c, const Node *node) {
  const Core *first = core_fun(c, NULL, infer(c, node->children[0]).core);
  const size_t repeated =
      node->number == NO_REPEATED_BRANCH ? node->count : (size_t)node->number + 1;
  const Core *before = tactic_thunks(c, node, 1, repeated);
  const Core *rest = core_known(c, KNOWN_NONE, NULL, NULL);
  if (repeated < node->count) {
    const Core *filler = tactic_thunk(c, node->children[repeated]);
    const Core *after = tactic_thunks(c, node, repeated + 1, node->count);
    rest = core_known(c, KNOWN_SOME, core_known(c, KNOWN_TUPLE, filler, after), NULL);
  }
  return CORE_OF(c, CORE_APPLY, core_prelude(c, "Notations", "dispatch0"), first,
                 core_known(c, KNOWN_TUPLE, before, rest));
}

static Inferred infer_unsupported(Checker *c, const Node *node) {
  const char *needs = node->children[0]->name;
  if (node_has(node, FLAG_EXPLICIT))
    check_fail(c, VERDICT_UNSUPPORTED, node, "%s", needs);
  for (size_t i = 1; i < node->count; i++)
    infer_term(c, node->children[i], true);
  Core *halt = core_primitive(c, PRIMITIVE_UNSUPPORTED, (Cores){0});
  halt->name = needs;
  halt->syntax = node;
  return (Inferred){halt, type_unit(c), false};
}

Inferred infer_notation(Checker *c, const Node *expression) {
  switch (expression->kind) {
  case NODE_L2_FIRST:
  case NODE_L2_SOLVE:
    return (Inferred){alternatives_core(c, expression), type_unit(c), false};
  case NODE_L2_DISPATCH:
    return (Inferred){dispatch_core(c, expression), type_unit(c), false};
  case NODE_L2_PRINTF:
    return infer_printf(c, expression);
  case NODE_L2_NOTATION_CALL:
    return infer_call(c, expression);
  default:
    return infer_unsupported(c, expression);
  }
}
