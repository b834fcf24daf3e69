// Types as they are written, and the commands that define them.
#include "semantics/syntax/ltac2/checker.h"

#include <ctype.h>

// What a definition may mention besides the names in scope.
typedef struct TypeScope {
  const Node *definition; // whose parameters are the only type variables; NULL in an expression
  const Node *command;    // whose types are `recursive`
  TypeDefinition *recursive;
} TypeScope;

static size_t parameter_count(const Node *definition) {
  size_t count = 0;
  while (count < definition->count && definition->children[count]->kind == NODE_BINDER)
    count++;
  return count;
}

static Type *read_variable(Checker *c, const TypeScope *scope, const Node *variable) {
  if (scope->definition) {
    for (size_t i = parameter_count(scope->definition); i-- > 0; c->effort++)
      if (string_equal(scope->definition->children[i]->name, variable->name))
        return type_parameter(c, i);
    check_fail(c, VERDICT_UNBOUND, variable, "this type variable is not a parameter of the type");
  }
  if (!variable->name)
    return type_variable(c);
  const Local *known = local_find(c->type_variables, variable->name);
  if (known)
    return known->scheme.type;
  // It belongs to the whole command, so no `let` generalizes it.
  Type *type = NEW(c->arena, Type, .kind = TYPE_VARIABLE);
  c->type_variables = NEW(c->arena, Local, variable->name, {type, 0}, c->type_variables, NULL);
  return type;
}

static const TypeDefinition *find_definition(Checker *c, const TypeScope *scope, const Node *use) {
  for (size_t i = 0; scope->recursive && i < scope->command->count; i++, c->effort++)
    if (string_equal(scope->command->children[i]->name, use->name))
      return &scope->recursive[i];
  return meaning_lookup(c, SPACE_TYPE, use, use->name)->type;
}

static void require_arguments(Checker *c, const Node *use, const TypeDefinition *type,
                              size_t count) {
  if (count != type->parameters)
    check_fail(c, VERDICT_ILL_TYPED, use, "the type `%s` takes %zu argument%s, not %zu", use->name,
               type->parameters, type->parameters == 1 ? "" : "s", count);
}

static Type *read_type(Checker *c, const TypeScope *scope, const Node *node) {
  if (node->kind == NODE_L2_TYPE_VARIABLE)
    return read_variable(c, scope, node);
  check_descend(c);
  Types parts = {0};
  for (size_t i = 0; i < node->count; i++)
    LIST_PUSH(c->arena, &parts, read_type(c, scope, node->children[i]));
  check_ascend(c);
  if (node->kind != NODE_L2_TYPE_NAME)
    return type_with(c, node->kind == NODE_L2_TYPE_ARROW ? TYPE_ARROW : TYPE_TUPLE, parts.items,
                     parts.count);
  const TypeDefinition *definition = find_definition(c, scope, node);
  require_arguments(c, node, definition, node->count);
  return type_named(c, definition, parts.items);
}

Type *read_annotation(Checker *c, const Node *type) {
  return read_type(c, &(TypeScope){0}, type);
}

// ---- Definitions

typedef LIST(const Member *) Members;

static void require_distinct(Checker *c, const Node *list, size_t count) {
  Table seen = {0};
  for (size_t i = 0; i < count; i++) {
    const Node *item = list->children[i];
    if (table_get(&seen, item->name))
      check_fail(c, VERDICT_ILL_TYPED, item, "`%s` is declared twice", item->name);
    table_set(&seen, c->arena, item->name, item);
  }
}

static const Constructor *variant_named(Checker *c, const char *name) {
  const bool is_init = string_equal(c->module->name, "Init");
  for (size_t i = 0; is_init && i < KNOWN_COUNT; i++)
    if (string_equal(known_constructors[i].name, name))
      return &known_constructors[i];
  return NEW(c->arena, Constructor, SHAPE_VARIANT, full_name(c, name), NULL);
}

static void require_constructor_name(Checker *c, const Node *member) {
  const char *name = member->name;
  if (!isupper((unsigned char)name[0]) && (unsigned char)name[0] < 0x80 &&
      !string_equal(name, "true") && !string_equal(name, "false"))
    check_fail(c, VERDICT_ILL_TYPED, member, "the constructor `%s` must start with a capital",
               name);
  if (meaning_is_taken(c, SPACE_CONSTRUCTOR, name))
    check_fail(c, VERDICT_ILL_TYPED, member, "the constructor `%s` is already defined", name);
}

static void read_members(Checker *c, const TypeScope *scope, const TypeDefinition *owner,
                         Members *members) {
  const Node *body = node_last(scope->definition);
  require_distinct(c, body, body->count);
  const char **fields = NEW_ARRAY(c->arena, const char *, body->count);
  const Constructor *record = body->kind == NODE_L2_FIELDS
                                  ? NEW(c->arena, Constructor, SHAPE_RECORD, owner->name, fields)
                                  : NULL;
  for (size_t i = 0; i < body->count; i++) {
    const Node *node = body->children[i];
    if (!record)
      require_constructor_name(c, node);
    fields[i] = node->name;
    Member *member =
        NEW(c->arena, Member, owner, node->name, record ? record : variant_named(c, node->name), i,
            .is_mutable = node_has(node, FLAG_MUTABLE));
    for (size_t j = 0; j < node->count; j++)
      LIST_PUSH(c->arena, &member->types, read_type(c, scope, node->children[j]));
    LIST_PUSH(c->arena, members, member);
  }
}

static void define_members(Checker *c, Members members) {
  for (size_t i = 0; i < members.count; i++) {
    const Member *member = members.items[i];
    const Space space = member->owner->form == FORM_RECORD ? SPACE_FIELD : SPACE_CONSTRUCTOR;
    meaning_define(c, space, member->name, NULL)->member = member;
  }
}

static TypeForm form_of(const Node *definition) {
  if (parameter_count(definition) == definition->count)
    return FORM_ABSTRACT;
  const Node *body = node_last(definition);
  if (body->kind == NODE_L2_VARIANTS)
    return node_has(body, FLAG_IMPLICIT) ? FORM_OPEN : FORM_VARIANT;
  return body->kind == NODE_L2_FIELDS ? FORM_RECORD : FORM_ALIAS;
}

static void extend(Checker *c, const Node *command, const Node *definition) {
  if (command->count > 1 || node_has(command, FLAG_RECURSIVE))
    check_fail(c, VERDICT_ILL_TYPED, definition, "`::=` goes with neither `with` nor `rec`");
  const TypeDefinition *type = meaning_lookup(c, SPACE_TYPE, definition, definition->name)->type;
  if (type->form != FORM_OPEN)
    check_fail(c, VERDICT_ILL_TYPED, definition, "the type `%s` is not open", definition->name);
  require_arguments(c, definition, type, parameter_count(definition));
  if (form_of(definition) != FORM_VARIANT && form_of(definition) != FORM_OPEN)
    check_fail(c, VERDICT_ILL_TYPED, definition, "`::=` can add only constructors");
  Members members = {0};
  read_members(c, &(TypeScope){.definition = definition}, type, &members);
  define_members(c, members);
}

static TypeDefinition begin_definition(Checker *c, const Node *command, const Node *definition) {
  const TypeForm form = form_of(definition);
  if (strchr(definition->name, '.'))
    check_fail(c, VERDICT_ILL_TYPED, definition, "a new type cannot have a qualified name");
  if (meaning_is_taken(c, SPACE_TYPE, definition->name))
    check_fail(c, VERDICT_ILL_TYPED, definition, "the type `%s` is already defined",
               definition->name);
  if (node_has(command, FLAG_RECURSIVE) && form != FORM_VARIANT && form != FORM_RECORD)
    check_fail(c, VERDICT_ILL_TYPED, definition, "only variants and records can be recursive");
  require_distinct(c, definition, parameter_count(definition));
  return (TypeDefinition){full_name(c, definition->name), form, parameter_count(definition),
                          .alias = NULL};
}

void declare_types(Checker *c, const Node *command) {
  TypeDefinition *types = NEW_ARRAY(c->arena, TypeDefinition, command->count);
  for (size_t i = 0; i < command->count; i++) {
    if (node_has(command->children[i], FLAG_REDEFINE)) {
      extend(c, command, command->children[i]);
      return;
    }
    types[i] = begin_definition(c, command, command->children[i]);
  }
  require_distinct(c, command, command->count);

  Members all = {0};
  for (size_t i = 0; i < command->count; i++) {
    TypeDefinition *type = &types[i];
    const TypeScope scope = {command->children[i], command,
                             node_has(command, FLAG_RECURSIVE) ? types : NULL};
    const size_t first = all.count;
    if (type->form == FORM_ALIAS)
      type->alias = read_type(c, &scope, node_last(scope.definition));
    else if (type->form != FORM_ABSTRACT)
      read_members(c, &scope, type, &all);
    for (size_t j = first; j < all.count; j++) {
      LIST_PUSH(c->arena, &type->members, all.items[j]);
      type->has_mutable_field = type->has_mutable_field || all.items[j]->is_mutable;
    }
  }
  for (size_t i = 0; i < command->count; i++) {
    Meaning *meaning =
        meaning_define(c, SPACE_TYPE, command->children[i]->name, command->children[i]);
    meaning->type = &types[i];
    meaning->abstracted = node_has(command, FLAG_ABSTRACT) ? &types[i] : NULL;
  }
  if (node_has(command, FLAG_ABSTRACT))
    note_newer(c, command, "`#[abstract]`");
  define_members(c, all);
}

// No command can write `unit`, or the constructors of lists.
void declare_builtin_types(Checker *c) {
  meaning_define(c, SPACE_TYPE, "unit", NULL)->type =
      NEW(c->arena, TypeDefinition, "unit", FORM_ALIAS, .alias = type_unit(c));
  TypeDefinition *list = NEW(c->arena, TypeDefinition, "list", FORM_VARIANT, .parameters = 1);
  meaning_define(c, SPACE_TYPE, "list", NULL)->type = list;
  Type *element = type_parameter(c, 0);
  Member *cons = NEW(c->arena, Member, list, "::", &known_constructors[KNOWN_CONS], .index = 1);
  LIST_PUSH(c->arena, &cons->types, element);
  LIST_PUSH(c->arena, &cons->types, type_named(c, list, &element));
  LIST_PUSH(c->arena, &list->members,
            NEW(c->arena, Member, list, "[]", &known_constructors[KNOWN_NIL], .index = 0));
  LIST_PUSH(c->arena, &list->members, cons);
  meaning_define(c, SPACE_CONSTRUCTOR, "::", NULL)->member = cons;
}
