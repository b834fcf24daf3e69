// Inference for literals, constructors, tuples, lists, arrays and records.
#include "semantics/syntax/ltac2/checker.h"

const Member *find_member(Checker *c, Space space, const Node *use) {
  const Member *member = meaning_lookup(c, space, use, use->name)->member;
  if (space == SPACE_CONSTRUCTOR && use->count != member->types.count)
    check_fail(c, VERDICT_ILL_TYPED, use, "the constructor `%s` takes %zu argument%s, not %zu",
               use->name, member->types.count, member->types.count == 1 ? "" : "s", use->count);
  return member;
}

typedef struct Items {
  Cores cores;
  bool has_effects;
} Items;

static void add_item(Checker *c, Items *items, const Node *expression, Type *type) {
  const Inferred item = infer_as(c, expression, type);
  LIST_PUSH(c->arena, &items->cores, item.core);
  items->has_effects = items->has_effects || !item.is_value;
}

static Inferred built(Checker *c, const Constructor *constructor, Items items, Type *type) {
  return (Inferred){core_build(c, constructor, items.cores), type, !items.has_effects};
}

static Inferred infer_constructor(Checker *c, const Node *node) {
  const Member *member = find_member(c, SPACE_CONSTRUCTOR, node);
  Type *type = type_named(c, member->owner, NULL);
  Items items = {0};
  for (size_t i = 0; i < node->count; i++)
    add_item(c, &items, node->children[i], type_substitute(c, member->types.items[i], type->parts));
  return built(c, member->constructor, items, type);
}

static Inferred infer_tuple(Checker *c, const Node *node) {
  Type *type = type_with(c, TYPE_TUPLE, NULL, node->count);
  Items items = {0};
  for (size_t i = 0; i < node->count; i++)
    add_item(c, &items, node->children[i], type->parts[i]);
  return built(c, &known_constructors[KNOWN_TUPLE], items, type);
}

static Inferred infer_collection(Checker *c, const Node *node) {
  Type *element = type_variable(c);
  Type *type = prelude_type_of(c, node->kind == NODE_L2_ARRAY ? "array" : "list", element);
  Items items = {0};
  for (size_t i = 0; i < node->count; i++)
    add_item(c, &items, node->children[i], node->kind == NODE_L2_CONS && i == 1 ? type : element);
  if (node->kind == NODE_L2_CONS)
    return built(c, &known_constructors[KNOWN_CONS], items, type);
  if (node->kind == NODE_L2_LIST)
    return (Inferred){core_list(c, items.cores), type, !items.has_effects};
  note_newer(c, node, "`[| |]`");
  items.has_effects = true;
  return built(c, &known_constructors[KNOWN_ARRAY], items, type);
}

// ---- Records

const Node **arrange_fields(Checker *c, const Node *node, const TypeDefinition **record) {
  const Node *first = node_part(node, NODE_L2_FIELD);
  if (!first)
    check_fail(c, VERDICT_ILL_TYPED, node, "a record needs a field, to tell its type");
  *record = find_member(c, SPACE_FIELD, first)->owner;
  const Node **fields = NEW_ZEROED(c->arena, const Node *, (*record)->members.count);
  for (size_t i = node->children[0] == first ? 0 : 1; i < node->count; i++) {
    const Node *field = node->children[i];
    const Member *member = find_member(c, SPACE_FIELD, field);
    if (member->owner != *record)
      check_fail(c, VERDICT_ILL_TYPED, field,
                 "type error: `%s` is a field of `%s`, where one of `%s` is needed", field->name,
                 type_name(c, member->owner), type_name(c, *record));
    if (fields[member->index])
      check_fail(c, VERDICT_ILL_TYPED, field, "the field `%s` is given twice", field->name);
    if (node_has(field, FLAG_IMPLICIT))
      note_newer(c, field, "a field without `:=`");
    fields[member->index] = field;
  }
  return fields;
}

static const Core *field_access(Checker *c, const Member *field, const Core *record,
                                const Core *value) {
  const Core *operands[] = {record, value};
  Core *access = core_primitive(c, value ? PRIMITIVE_FIELD_SET : PRIMITIVE_FIELD_GET,
                                (Cores){operands, value ? 2 : 1, 0});
  access->name = field->name;
  access->number = (int64_t)field->index;
  return access;
}

static Inferred infer_record(Checker *c, const Node *node) {
  const TypeDefinition *record = NULL;
  const Node **fields = arrange_fields(c, node, &record);
  Type *type = type_named(c, record, NULL);
  // The original of a copy may have other type arguments where only the new fields mention them.
  const bool is_copy = node->children[0]->kind != NODE_L2_FIELD;
  Type *original_type = type_named(c, record, NULL);
  const Core *original = is_copy ? infer_as(c, node->children[0], original_type).core : NULL;
  const char *name = is_copy ? local_temporary(c) : NULL;
  Items items = {.has_effects = is_copy || record->has_mutable_field};
  for (size_t i = 0; i < record->members.count; i++) {
    const Member *member = record->members.items[i];
    Type *field_type = type_substitute(c, member->types.items[0], type->parts);
    if (fields[i]) {
      add_item(c, &items, fields[i]->children[0], field_type);
      continue;
    }
    if (!is_copy)
      check_fail(c, VERDICT_ILL_TYPED, node, "the field `%s` is missing", member->name);
    type_require(c, node->children[0],
                 type_substitute(c, member->types.items[0], original_type->parts), field_type);
    LIST_PUSH(c->arena, &items.cores,
              field_access(c, member, core_leaf(c, CORE_VARIABLE, name), NULL));
  }
  Inferred result = built(c, record->members.items[0]->constructor, items, type);
  if (is_copy) {
    note_newer(c, node, "`{ .. with .. }`");
    result.core = core_let(c, name, original, result.core);
  }
  return result;
}

static Inferred infer_field_access(Checker *c, const Node *node) {
  const Member *field = find_member(c, SPACE_FIELD, node);
  Type *type = type_named(c, field->owner, NULL);
  const Core *record = infer_as(c, node->children[0], type).core;
  Type *field_type = type_substitute(c, field->types.items[0], type->parts);
  if (node->kind == NODE_L2_GET)
    return (Inferred){field_access(c, field, record, NULL), field_type, false};
  if (!field->is_mutable)
    check_fail(c, VERDICT_ILL_TYPED, node, "the field `%s` is not mutable", node->name);
  const Core *value = infer_as(c, node->children[1], field_type).core;
  return (Inferred){field_access(c, field, record, value), type_unit(c), false};
}

Inferred infer_data(Checker *c, const Node *expression) {
  switch (expression->kind) {
  case NODE_L2_INTEGER:
    return (Inferred){NEW(c->arena, Core, .kind = CORE_INTEGER, .number = expression->number),
                      prelude_type(c, "Init", "int"), true};
  case NODE_L2_STRING:
    // A string can be changed, so it is no value.
    return (Inferred){core_leaf(c, CORE_STRING, expression->name),
                      prelude_type(c, "Init", "string"), false};
  case NODE_L2_CONSTRUCT:
    return infer_constructor(c, expression);
  case NODE_L2_TUPLE:
    return infer_tuple(c, expression);
  case NODE_L2_LIST:
  case NODE_L2_CONS:
  case NODE_L2_ARRAY:
    return infer_collection(c, expression);
  case NODE_L2_RECORD:
    return infer_record(c, expression);
  case NODE_L2_GET:
  case NODE_L2_SET:
    return infer_field_access(c, expression);
  default:
    check_fail(c, VERDICT_ILL_TYPED, expression, "`%s` is not an expression of Ltac2",
               node_title(expression));
  }
}
