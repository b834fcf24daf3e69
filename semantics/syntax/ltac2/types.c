// Unification, and generalization by levels: a variable belongs to the outermost `let` that can
// see it, so no scope has to be searched.
#include "semantics/syntax/ltac2/checker.h"

Type *type_with(Checker *c, TypeKind kind, Type *const *parts, size_t count) {
  Type *type = arena_take(c->arena, sizeof *type + count * sizeof(Type *));
  *type = (Type){.kind = kind, .count = count};
  for (size_t i = 0; i < count; i++)
    type->parts[i] = parts ? parts[i] : type_variable(c);
  return type;
}

Type *type_variable(Checker *c) {
  return NEW(c->arena, Type, .kind = TYPE_VARIABLE, .number = c->level);
}

Type *type_parameter(Checker *c, size_t index) {
  return NEW(c->arena, Type, .kind = TYPE_PARAMETER, .number = index);
}

Type *type_arrow(Checker *c, Type *from, Type *to) {
  return type_with(c, TYPE_ARROW, (Type *[]){from, to}, 2);
}

Type *type_unit(Checker *c) {
  return type_with(c, TYPE_TUPLE, NULL, 0);
}

Type *type_named(Checker *c, const TypeDefinition *definition, Type *const *arguments) {
  Type *type = type_with(c, TYPE_NAMED, arguments, definition->parameters);
  type->definition = definition;
  return type;
}

// ---- Walking

static Type *solved(Type *type) {
  Type *root = type;
  while (root->link)
    root = root->link;
  while (type->link) {
    Type *next = type->link;
    type->link = root;
    type = next;
  }
  return root;
}

Type *type_head(Checker *c, Type *type) {
  type = solved(type);
  while (type->kind == TYPE_NAMED && type->definition->form == FORM_ALIAS)
    type = solved(type_substitute(c, type->definition->alias, type->parts));
  return type;
}

// What stands for a variable or a parameter in a copy.
typedef Type *Leaf(Checker *c, Type *leaf, void *context);

static Type *copy(Checker *c, Type *type, Leaf *leaf, void *context) {
  type = solved(type);
  if (type->kind == TYPE_VARIABLE || type->kind == TYPE_PARAMETER)
    return leaf(c, type, context);
  if (type->count == 0)
    return type;
  check_descend(c);
  Type *copied = type_with(c, type->kind, type->parts, type->count);
  copied->definition = type->definition;
  for (size_t i = 0; i < type->count; i++)
    copied->parts[i] = copy(c, type->parts[i], leaf, context);
  check_ascend(c);
  return copied;
}

static Type *argument_for(Checker *c, Type *leaf, void *context) {
  (void)c;
  Type *const *const *arguments = context;
  return leaf->kind == TYPE_PARAMETER ? (*arguments)[leaf->number] : leaf;
}

Type *type_substitute(Checker *c, Type *type, Type *const *arguments) {
  return copy(c, type, argument_for, &arguments);
}

Type *type_instance(Checker *c, Scheme scheme) {
  if (scheme.parameters == 0)
    return scheme.type;
  return type_substitute(c, scheme.type, type_with(c, TYPE_TUPLE, NULL, scheme.parameters)->parts);
}

// The place of a leaf in the list, to which it is added if need be.
static size_t index_among(Checker *c, Types *leaves, Type *leaf) {
  for (size_t i = 0; i < leaves->count; i++, c->effort++)
    if (leaves->items[i] == leaf)
      return i;
  LIST_PUSH(c->arena, leaves, leaf);
  return leaves->count - 1;
}

typedef struct Generalizing {
  size_t level;
  Types variables;
} Generalizing;

static Type *parameter_for(Checker *c, Type *leaf, void *context) {
  Generalizing *all = context;
  return leaf->number < all->level ? leaf
                                   : type_parameter(c, index_among(c, &all->variables, leaf));
}

Scheme type_generalize(Checker *c, Type *type, size_t level) {
  Generalizing all = {.level = level};
  Type *general = copy(c, type, parameter_for, &all);
  return (Scheme){general, all.variables.count};
}

// Lowers the variables of `type` to `level`. False if `variable` is one of them.
static bool adopt(Checker *c, const Type *variable, size_t level, Type *type) {
  type = type_head(c, type);
  if (type->kind == TYPE_VARIABLE && type->number > level)
    type->number = level;
  check_descend(c);
  bool is_apart = type != variable;
  for (size_t i = 0; i < type->count && is_apart; i++)
    is_apart = adopt(c, variable, level, type->parts[i]);
  check_ascend(c);
  return is_apart;
}

void type_fix(Checker *c, Type *type) {
  adopt(c, NULL, c->level, type);
}

// ---- Unification

static bool solve(Checker *c, Type *variable, Type *type) {
  if (!adopt(c, variable, variable->number, type))
    return false;
  variable->link = type;
  return true;
}

bool type_unify(Checker *c, Type *a, Type *b) {
  a = type_head(c, a);
  b = type_head(c, b);
  if (a == b)
    return true;
  if (a->kind == TYPE_VARIABLE)
    return solve(c, a, b);
  if (b->kind == TYPE_VARIABLE)
    return solve(c, b, a);
  check_descend(c);
  bool agree = a->kind == b->kind && a->number == b->number && a->definition == b->definition &&
               a->count == b->count;
  for (size_t i = 0; i < a->count && agree; i++)
    agree = type_unify(c, a->parts[i], b->parts[i]);
  check_ascend(c);
  return agree;
}

// ---- Printing

typedef enum TypeLevel { TYPE_LEVEL_ARGUMENT, TYPE_LEVEL_TUPLE, TYPE_LEVEL_ARROW } TypeLevel;

// Coq hands out the letters from the result of a function to its argument.
static void name_variables(Checker *c, Types *named, Type *type) {
  type = solved(type);
  check_descend(c);
  if (type->kind == TYPE_VARIABLE)
    index_among(c, named, type);
  for (size_t i = 0; i < type->count; i++)
    name_variables(c, named, type->parts[type->kind == TYPE_ARROW ? 1 - i : i]);
  check_ascend(c);
}

static void print_type(Checker *c, Text *text, Types *named, Type *type, TypeLevel level) {
  enum { LETTERS = 26 };
  type = solved(type);
  if (type->kind == TYPE_VARIABLE || type->kind == TYPE_PARAMETER) {
    const size_t index = type->kind == TYPE_VARIABLE ? index_among(c, named, type) : type->number;
    text_format(text, index < LETTERS ? "'%c" : "'%c%zu", (char)('a' + index % LETTERS),
                index / LETTERS);
    return;
  }
  const bool is_named = type->kind == TYPE_NAMED;
  const TypeLevel own = type->kind == TYPE_ARROW ? TYPE_LEVEL_ARROW : TYPE_LEVEL_TUPLE;
  const bool has_parentheses = type->count > 1 && (is_named || own > level);
  text_add(text, has_parentheses ? "(" : "");
  for (size_t i = 0; i < type->count; i++) {
    text_add(text, i == 0 ? "" : is_named ? ", " : type->kind == TYPE_ARROW ? " -> " : " * ");
    const TypeLevel inner =
        type->kind == TYPE_ARROW
            ? (i == 0 ? TYPE_LEVEL_TUPLE : TYPE_LEVEL_ARROW)
            : (is_named && has_parentheses ? TYPE_LEVEL_ARROW : TYPE_LEVEL_ARGUMENT);
    print_type(c, text, named, type->parts[i], inner);
  }
  text_add(text, has_parentheses ? ")" : "");
  if (is_named)
    text_format(text, "%s%s", type->count > 0 ? " " : "", type_name(c, type->definition));
  else if (type->count == 0)
    text_add(text, type_name(c, prelude_meaning(c, SPACE_TYPE, "Init", "unit")->type));
}

static const char *string_among(Checker *c, Types *named, Type *type) {
  Text text = {.arena = c->arena};
  name_variables(c, named, type);
  print_type(c, &text, named, type, TYPE_LEVEL_ARROW);
  return text_string(&text);
}

const char *type_string(Checker *c, Type *type) {
  return string_among(c, &(Types){0}, type);
}

void type_require(Checker *c, const Node *node, Type *type, Type *expected) {
  if (type_unify(c, type, expected))
    return;
  Types named = {0};
  const char *found = string_among(c, &named, type);
  check_fail(c, VERDICT_ILL_TYPED, node, "type error: this has type `%s`, where `%s` is needed",
             found, string_among(c, &named, expected));
}
