// The script's own modules and sections. What is defined in one ends with it, and so does the
// effect of `Ltac2 Set`. A module leaves qualified names behind, and importing it does its commands
// anew.
#include "semantics/syntax/ltac2/checker.h"

typedef struct Owned {
  Space space;
  const char *name;
  Meaning *meaning;
  bool is_exported;
} Owned;

typedef struct Effect {
  const Node *command;
  Viewpoint origin;
  Global *global; // of a mutable definition, with its first body
  const Core *body;
} Effect;

typedef struct OldBody {
  Global *global;
  const Core *body;
} OldBody;

struct Enclosure {
  const Node *opening;
  Enclosure *outer;
  size_t start;
  size_t notations; // how many were in force before it
  bool had_untyped_notations;
  LIST(Owned) names;
  LIST(Effect) effects;
  LIST(OldBody) old_bodies;
};

static bool is_module(const Enclosure *enclosure) {
  return enclosure && !node_has(enclosure->opening, FLAG_LOCAL);
}

static const char *qualified(const Checker *c, const Enclosure *module, const char *name) {
  return string_format(c->arena, "%s.%s", module->opening->name, name);
}

static const Meaning *definition_of(const Meaning *meaning) {
  return meaning->target ? meaning->target : meaning;
}

// ---- While it is open

size_t enclosure_start(const Checker *c) {
  return c->enclosure ? c->enclosure->start : 0;
}

const char *enclosure_qualify(const Checker *c, const char *name) {
  for (const Enclosure *open = c->enclosure; open; open = open->outer)
    if (is_module(open))
      name = qualified(c, open, name);
  return name;
}

void enclosure_own(Checker *c, Space space, const char *name, Meaning *meaning, bool is_exported) {
  if (!c->enclosure)
    return;
  LIST_PUSH(c->arena, &c->enclosure->names, (Owned){space, name, meaning, is_exported});
  if (!meaning->target && is_module(c->enclosure))
    meaning_alias(c, space, qualified(c, c->enclosure, name), meaning);
}

void enclosure_export(Checker *c, const Node *command, Global *global) {
  if (c->enclosure && !node_has(command, FLAG_LOCAL))
    LIST_PUSH(c->arena, &c->enclosure->effects,
              (Effect){command, {c->module, c->time}, global, global ? global->body : NULL});
}

void enclosure_set(Checker *c, Global *global, const Core *body) {
  if (c->enclosure)
    LIST_PUSH(c->arena, &c->enclosure->old_bodies, (OldBody){global, global->body});
  global->body = body;
}

// ---- Its end

static void undo(Checker *c, const Enclosure *ended) {
  for (size_t i = ended->old_bodies.count; i-- > 0;)
    ended->old_bodies.items[i].global->body = ended->old_bodies.items[i].body;
  for (size_t i = 0; i < ended->names.count; i++)
    ended->names.items[i].meaning->until = c->time;
  for (size_t i = c->module->imports.count; i-- > 0;) {
    Import *import = &c->module->imports.items[i];
    if (import->time > ended->start && import->until == 0)
      import->until = c->time;
  }
  c->module->notations.count = ended->notations;
  c->has_untyped_notations = ended->had_untyped_notations;
}

static void close_enclosure(Checker *c) {
  Enclosure *ended = c->enclosure;
  if (!ended)
    return;
  undo(c, ended);
  c->enclosure = ended->outer;
  if (!is_module(ended))
    return;
  for (size_t i = 0; i < ended->names.count; i++) {
    const Owned *owned = &ended->names.items[i];
    const Meaning *definition = definition_of(owned->meaning);
    if (definition->abstracted)
      definition->abstracted->form = FORM_ABSTRACT;
    if (!owned->is_exported)
      continue;
    const char *name = qualified(c, ended, owned->name);
    enclosure_own(c, owned->space, name, meaning_alias(c, owned->space, name, definition), true);
  }
  meaning_define(c, SPACE_MODULE, ended->opening->name, NULL)->enclosure = ended;
}

// ---- Importing it

static void repeat_effect(Checker *c, const Effect *effect) {
  if (effect->global) {
    enclosure_set(c, effect->global, effect->body);
  } else if (effect->command->kind == NODE_L2_NOTATION) {
    LIST_PUSH(c->arena, &c->module->notations, effect->command);
  } else {
    c->viewpoint = effect->origin;
    c->locals = c->type_variables = NULL;
    redefine(c, effect->command);
  }
}

static void import_enclosure(Checker *c, const Enclosure *module) {
  for (size_t i = 0; i < module->names.count; i++) {
    const Owned *owned = &module->names.items[i];
    if (owned->is_exported)
      meaning_alias(c, owned->space, owned->name, definition_of(owned->meaning));
  }
  for (size_t i = 0; i < module->effects.count; i++)
    repeat_effect(c, &module->effects.items[i]);
}

void declare_enclosure(Checker *c, const Node *command) {
  if (command->kind == NODE_L2_OPEN)
    c->enclosure =
        NEW(c->arena, Enclosure, command, c->enclosure, c->time, c->module->notations.count,
            .had_untyped_notations = c->has_untyped_notations);
  else if (command->kind == NODE_L2_CLOSE)
    close_enclosure(c);
  else
    import_enclosure(c, meaning_lookup(c, SPACE_MODULE, command, command->name)->enclosure);
}
