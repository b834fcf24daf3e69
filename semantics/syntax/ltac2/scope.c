// What the names of Ltac2 mean. The latest definition or import wins.
#include "semantics/syntax/ltac2/checker.h"

static const char *const space_titles[SPACE_COUNT] = {"value", "constructor", "field",
                                                      "type",  "notation",    "module"};

// What `Import Ltac2` opens.
static const char *const modules_of_ltac2[] = {"Init", "Notations", "Rocq9"};

static bool comes_with_ltac2(const char *module) {
  for (size_t i = 0; i < COUNT_OF(modules_of_ltac2); i++)
    if (string_equal(module, modules_of_ltac2[i]))
      return true;
  return false;
}

static const Meaning *meaning_in(const Module *module, Space space, const char *name) {
  return module ? table_get(&module->names[space], name) : NULL;
}

static bool holds_at(size_t time, size_t since, size_t until) {
  return since < time && (until == 0 || time < until);
}

static const Meaning *find_own(Viewpoint from, Space space, const char *name) {
  const Meaning *own = meaning_in(from.module, space, name);
  while (own && !holds_at(from.time, own->origin.time, own->until))
    own = own->earlier;
  return own;
}

const Meaning *meaning_find(const Checker *c, Space space, const char *name) {
  return find_own((Viewpoint){c->module, c->time}, space, name);
}

// An abbreviation may be hidden by a definition, or hide one, but a definition stays.
bool meaning_is_taken(const Checker *c, Space space, const char *name) {
  const Meaning *old = meaning_in(c->module, space, name);
  for (; old && old->origin.time >= enclosure_start(c); old = old->earlier)
    if (old->until == 0 && !old->target && (space != SPACE_VALUE || old->global))
      return true;
  return false;
}

static _Noreturn void refuse_lacking(Checker *c, const Node *use, const char *name) {
  check_fail(c, VERDICT_UNSUPPORTED, use, "`%s` of Ltac2's library", name);
}

// What is newer than Coq 8.16 hides nothing.
static const Meaning *find_short(Checker *c, Space space, const Node *use, const char *name) {
  const Viewpoint from = c->viewpoint;
  const Meaning *own = find_own(from, space, name);
  const Meaning *newer = NULL;
  for (size_t i = from.module->imports.count; i-- > 0;) {
    const Import *import = &from.module->imports.items[i];
    if (own && own->origin.time > import->time)
      break;
    if (!holds_at(from.time, import->time, import->until))
      continue;
    const Meaning *imported = meaning_in(import->module, space, name);
    if (imported && !imported->is_newer)
      return imported;
    newer = newer ? newer : imported;
    if (!imported && !from.module->name && space != SPACE_MODULE &&
        library_lacks(import->module->name, name))
      refuse_lacking(c, use, name);
  }
  return own ? own : newer;
}

static const Meaning *find_in_library(Checker *c, Space space, const Node *use, const char *path,
                                      const char *name) {
  // A script does not see the modules that only the prelude has.
  if (!c->viewpoint.module->name && !library_has_module(path))
    return NULL;
  const Meaning *found = meaning_in(table_get(&c->library->modules, path), space, name);
  if (!found && library_lacks(path, name))
    refuse_lacking(c, use, string_format(c->arena, "%s.%s", path, name));
  return found;
}

static const Meaning *find_qualified(Checker *c, Space space, const Node *use, const char *name) {
  const Meaning *own = find_own(c->viewpoint, space, name);
  if (own)
    return own;
  if (string_starts_with(name, "Ltac2.") && strchr(name + strlen("Ltac2."), '.'))
    name += strlen("Ltac2.");
  const char *base = strrchr(name, '.') + 1;
  const char *path = string_slice(c->arena, name, (size_t)(base - 1 - name));
  const Meaning *found = find_in_library(c, space, use, path, base);
  const Module *from = c->viewpoint.module;
  for (size_t i = 0; i < from->imports.count && !found; i++)
    found = find_in_library(
        c, space, use, string_format(c->arena, "%s.%s", from->imports.items[i].module->name, path),
        base);
  const bool is_module = library_has_module(path) || find_own(c->viewpoint, SPACE_MODULE, path);
  if (!found && !is_module && find_own(c->viewpoint, space, base))
    check_fail(c, VERDICT_UNSUPPORTED, use, "`%s`, which may start with the name of this file",
               name);
  return found;
}

const Meaning *meaning_lookup(Checker *c, Space space, const Node *use, const char *name) {
  const Meaning *found = space != SPACE_NOTATION && strchr(name, '.')
                             ? find_qualified(c, space, use, name)
                             : find_short(c, space, use, name);
  if (!found)
    check_fail(c, VERDICT_UNBOUND, use, "the %s `%s` is not defined", space_titles[space], name);
  if (found->target)
    found = found->target;
  if (found->unsupported)
    check_fail(c, VERDICT_UNSUPPORTED, use, "%s", found->unsupported);
  if (found->is_newer)
    note_newer(c, use, string_format(c->arena, "`%s`", name));
  return found;
}

static Meaning *meaning_new(Checker *c, Space space, const char *name) {
  Meaning *meaning = NEW(c->arena, Meaning, .name = name, .origin = {c->module, c->time},
                         .earlier = meaning_in(c->module, space, name));
  table_set(&c->module->names[space], c->arena, name, meaning);
  return meaning;
}

Meaning *meaning_define(Checker *c, Space space, const char *name, const Node *syntax) {
  const char *module = c->module->name;
  Meaning *meaning = meaning_new(c, space, name);
  meaning->syntax = syntax;
  if (module && !comes_with_ltac2(module))
    meaning->name = string_format(c->arena, "%s.%s", module, name);
  meaning->is_newer = module && library_is_newer(module, name);
  const bool is_member = space == SPACE_CONSTRUCTOR || space == SPACE_FIELD;
  if (c->enclosure)
    enclosure_own(c, space, name, meaning,
                  !node_has(c->command, is_member ? FLAG_LOCAL | FLAG_ABSTRACT : FLAG_LOCAL));
  return meaning;
}

Meaning *meaning_alias(Checker *c, Space space, const char *name, const Meaning *target) {
  Meaning *alias = meaning_new(c, space, name);
  alias->target = target;
  enclosure_own(c, space, name, alias, false);
  return alias;
}

static void import_one(Checker *c, const char *name) {
  const Module *module = table_get(&c->library->modules, name);
  if (!module)
    module = NEW(c->arena, Module, .name = name);
  LIST_PUSH(c->arena, &c->module->imports, (Import){module, c->time, 0});
  for (size_t i = 0; i < module->notations.count; i++)
    LIST_PUSH(c->arena, &c->module->notations, module->notations.items[i]);
}

void import_module(Checker *c, const char *module) {
  if (!string_equal(module, "Ltac2")) {
    import_one(c, module);
    return;
  }
  for (size_t i = 0; i < COUNT_OF(modules_of_ltac2); i++)
    import_one(c, modules_of_ltac2[i]);
}

bool checker_has_imported(const Checker *checker, const char *module) {
  for (size_t i = 0; i < checker->module->imports.count; i++) {
    const Import *import = &checker->module->imports.items[i];
    if (import->until == 0 && string_equal(import->module->name, module))
      return true;
  }
  return false;
}

NodeList checker_notations(const Checker *checker) {
  return checker->module->notations;
}

// ---- Variables

const Local *local_find(const Local *locals, const char *name) {
  while (locals && !string_equal(locals->name, name))
    locals = locals->outer;
  return locals;
}

void local_bind(Checker *c, const char *name, Scheme scheme) {
  if (name)
    c->locals = NEW(c->arena, Local, name, scheme, c->locals, NULL);
}

const char *local_temporary(Checker *c) {
  return string_format(c->arena, "%%%zu", ++c->temporaries);
}

// ---- The prelude

const Meaning *prelude_meaning(const Checker *c, Space space, const char *module,
                               const char *name) {
  return meaning_in(table_get(&c->library->modules, module), space, name);
}

Type *prelude_type(Checker *c, const char *module, const char *name) {
  return type_named(c, prelude_meaning(c, SPACE_TYPE, module, name)->type, NULL);
}

Type *prelude_type_of(Checker *c, const char *name, Type *argument) {
  return type_named(c, prelude_meaning(c, SPACE_TYPE, "Init", name)->type, &argument);
}
