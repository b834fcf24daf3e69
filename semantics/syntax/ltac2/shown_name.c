// As in Coq, a type or a constructor is printed with the shortest name that means it at that point.
#include "semantics/syntax/ltac2/checker.h"

static bool means(const Checker *c, Space space, const char *name, const void *wanted) {
  const Meaning *meaning = meaning_find(c, space, name);
  if (!meaning || meaning->unsupported)
    return false;
  return space == SPACE_TYPE ? meaning->type == wanted : meaning->member->constructor == wanted;
}

// Where no name means it, Coq would begin with that of the file.
static const char *shortest_name(const Checker *c, Space space, const char *full,
                                 const void *wanted) {
  for (size_t start = strlen(full); start-- > 0;)
    if ((start == 0 || full[start - 1] == '.') && means(c, space, full + start, wanted))
      return full + start;
  const char *in_init = string_format(c->arena, "Init.%s", full);
  return means(c, space, in_init, wanted) ? in_init : full;
}

const char *type_name(const Checker *c, const TypeDefinition *type) {
  return shortest_name(c, SPACE_TYPE, type->name, type);
}

const char *ltac2_constructor_name(const Ltac2Program *program, const Constructor *constructor) {
  return shortest_name(program->checker, SPACE_CONSTRUCTOR, constructor->name, constructor);
}

const char *full_name(const Checker *c, const char *name) {
  const char *module = c->module->name;
  if (!module)
    return enclosure_qualify(c, name);
  return string_equal(module, "Init") ? name : string_format(c->arena, "%s.%s", module, name);
}

static bool is_imported(const Checker *c, Space space, const char *name) {
  for (size_t i = 0; i < c->module->imports.count; i++)
    if (table_get(&c->module->imports.items[i].module->names[space], name))
      return true;
  return false;
}

bool hides_library_name(const Checker *checker, const Node *types) {
  for (size_t i = 0; i < types->count; i++) {
    const Node *definition = types->children[i];
    if (!node_has(definition, FLAG_REDEFINE) && is_imported(checker, SPACE_TYPE, definition->name))
      return true;
    const Node *variants = node_part(definition, NODE_L2_VARIANTS);
    for (size_t j = 0; variants && j < variants->count; j++)
      if (is_imported(checker, SPACE_CONSTRUCTOR, variants->children[j]->name))
        return true;
  }
  return false;
}
