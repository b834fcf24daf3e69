// What the names of Ltac2 mean. The latest definition or import wins.
#include "semantics/syntax/ltac2/checker.h"
#include "semantics/syntax/spelling.h"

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

// An abbreviation may be hidden by a definition, or hide one, but a definition stays.
bool meaning_is_taken(const Checker *c, Space space, const char *name) {
  const Meaning *old = meaning_in(c->module, space, name);
  for (; old && old->origin.time >= enclosure_start(c); old = old->earlier)
    if (old->until == 0 && !old->target && (space != SPACE_VALUE || old->global))
      return true;
  return false;
}

typedef struct Search {
  const Checker *checker;
  Viewpoint from;
  Space space;
  const char
      *lacking; // the first name on the way that Coq's library may have and the prelude lacks
} Search;

// What is newer than Coq 8.16 hides nothing.
static const Meaning *find_short(Search *search, const char *name) {
  const Viewpoint from = search->from;
  const Meaning *own = find_own(from, search->space, name);
  const Meaning *newer = NULL;
  for (size_t i = from.module->imports.count; i-- > 0;) {
    const Import *import = &from.module->imports.items[i];
    if (own && own->origin.time > import->time)
      break;
    if (!holds_at(from.time, import->time, import->until))
      continue;
    const Meaning *imported = meaning_in(import->module, search->space, name);
    if (imported && !imported->is_newer)
      return imported;
    newer = newer ? newer : imported;
    if (!imported && !from.module->name && search->space != SPACE_MODULE &&
        library_lacks(import->module->name, name))
      search->lacking = name;
  }
  return own ? own : newer;
}

static const Meaning *find_in_library(Search *search, const char *path, const char *name) {
  // A script does not see the modules that only the prelude has.
  if (!search->from.module->name && !library_has_module(path))
    return NULL;
  const Meaning *found = prelude_meaning(search->checker, search->space, path, name);
  if (!found && !search->lacking && library_lacks(path, name))
    search->lacking = string_format(search->checker->arena, "%s.%s", path, name);
  return found;
}

// The modules in a qualified name, without the library's own prefix.
static const char *path_of(Arena *arena, const char *name) {
  if (string_starts_with(name, "Ltac2.") && strchr(name + strlen("Ltac2."), '.'))
    name += strlen("Ltac2.");
  return string_slice(arena, name, (size_t)(strrchr(name, '.') - name));
}

static const Meaning *find_qualified(Search *search, const char *name) {
  const Meaning *own = find_own(search->from, search->space, name);
  if (own)
    return own;
  Arena *arena = search->checker->arena;
  const char *path = path_of(arena, name);
  const Meaning *found = find_in_library(search, path, unqualified(name));
  const Viewpoint from = search->from;
  for (size_t i = 0; i < from.module->imports.count && !found; i++) {
    const Import *import = &from.module->imports.items[i];
    if (holds_at(from.time, import->time, import->until))
      found = find_in_library(search, string_format(arena, "%s.%s", import->module->name, path),
                              unqualified(name));
  }
  return found;
}

static bool is_qualified(Space space, const char *name) {
  return space != SPACE_NOTATION && strchr(name, '.');
}

static const Meaning *find(Search *search, const char *name) {
  const Meaning *found =
      is_qualified(search->space, name) ? find_qualified(search, name) : find_short(search, name);
  return found && found->target ? found->target : found;
}

static bool may_start_with_file(const Checker *c, Space space, const char *name) {
  const char *path = path_of(c->arena, name);
  return !library_has_module(path) && !find_own(c->viewpoint, SPACE_MODULE, path) &&
         find_own(c->viewpoint, space, unqualified(name));
}

const Meaning *meaning_lookup(Checker *c, Space space, const Node *use, const char *name) {
  Search search = {c, c->viewpoint, space, NULL};
  const Meaning *found = find(&search, name);
  if (search.lacking)
    check_fail(c, VERDICT_UNSUPPORTED, use, "`%s` of Ltac2's library", search.lacking);
  if (!found && is_qualified(space, name) && may_start_with_file(c, space, name))
    check_fail(c, VERDICT_UNSUPPORTED, use, "`%s`, which may start with the name of this file",
               name);
  if (!found)
    check_fail(c, VERDICT_UNBOUND, use, "the %s `%s` is not defined", space_titles[space], name);
  if (found->unsupported)
    check_fail(c, VERDICT_UNSUPPORTED, use, "%s", found->unsupported);
  if (found->is_newer)
    note_newer(c, use, string_format(c->arena, "`%s`", name));
  return found;
}

const Meaning *meaning_find(const Checker *c, Space space, const char *name) {
  return find(&(Search){c, {c->module, c->time}, space, NULL}, name);
}

bool checker_has_module(const Checker *checker, const char *name) {
  return find_own((Viewpoint){checker->module, checker->time}, SPACE_MODULE, name) != NULL;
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
