#include "semantics/syntax/globals.h"

#include "semantics/base/table.h"
#include "semantics/syntax/spelling.h"

// One definition of a name. `::=` and modules give a name several.
typedef struct Entry Entry;
struct Entry {
  const Node *definition;
  size_t command;
  const Entry *earlier;
  const Entry *leap; // a yet earlier one, placed so that a search back takes logarithmic time
  size_t rank;       // how many are earlier
};

struct Globals {
  Arena *arena;
  const Globals *outer;
  size_t first; // the index of its first command
  NodeList commands;
  CommandIndices declarations;
  Table names[NAMESPACE_COUNT];
};

Globals *globals_new(Arena *arena, const Globals *outer) {
  return NEW(arena, Globals, .arena = arena, .outer = outer,
             .first = outer ? globals_count(outer) : 0);
}

size_t globals_count(const Globals *globals) {
  return globals->first + globals->commands.count;
}

static void define(Globals *globals, Namespace space, const char *name, const Node *definition) {
  Table *names = &globals->names[space];
  const Entry *earlier = table_get(names, name);
  Entry *entry = NEW(globals->arena, Entry, definition, globals_count(globals), earlier, earlier,
                     earlier ? earlier->rank + 1 : 0);
  const Entry *leap = earlier ? earlier->leap : NULL;
  if (leap && leap->leap && earlier->rank - leap->rank == leap->rank - leap->leap->rank)
    entry->leap = leap->leap; // two leaps of one length make a longer one
  table_set(names, globals->arena, name, entry);
}

const Node *globals_command(const Globals *globals, size_t index) {
  while (globals->outer && index < globals->first)
    globals = globals->outer;
  return globals->commands.items[index - globals->first];
}

// A name of Ltac2 is indexed without its modules.
static void define_ltac2(Globals *globals, const Node *command, const Node *part) {
  const NodeKind kind = part->kind;
  const bool has_parts = kind == NODE_L2_DEFINITION || kind == NODE_L2_TYPES ||
                         kind == NODE_L2_TYPE_DEFINITION || kind == NODE_L2_VARIANTS ||
                         kind == NODE_L2_FIELDS;
  if (kind == NODE_L2_BINDING)
    define(globals, NAMESPACE_LTAC2, part->children[0]->name, command);
  else if (part->name && (part == command || kind == NODE_L2_MEMBER ||
                          (has_parts && !node_has(part, FLAG_REDEFINE))))
    define(globals, NAMESPACE_LTAC2, unqualified(part->name), command);
  for (size_t i = 0; has_parts && i < part->count; i++)
    define_ltac2(globals, command, part->children[i]);
}

void globals_add(Globals *globals, const Node *command) {
  if (node_is_ltac2(command) && !node_sets_up_ltac2(command))
    define_ltac2(globals, command, command);
  const bool is_lemma =
      command->kind == NODE_PROOF && command->name && command->number != PROOF_ABORT;
  if (command->kind == NODE_PARAMETER || is_lemma)
    define(globals, NAMESPACE_TERM, command->name, command);
  if (command->kind == NODE_PARAMETER || node_sets_up_ltac2(command) ||
      node_has(command, FLAG_HIDES))
    LIST_PUSH(globals->arena, &globals->declarations, globals_count(globals));
  if (command->kind == NODE_NOTATION)
    define(globals, NAMESPACE_NOTATION, command->name, command);
  for (size_t i = 0; command->kind == NODE_DEFINITION && i < command->count; i++)
    define(globals, NAMESPACE_TACTIC, command->children[i]->name, command->children[i]);
  for (size_t i = 0; command->kind == NODE_SKIPPED && i < command->count; i++)
    define(globals, NAMESPACE_TERM, command->children[i]->name, command);
  LIST_PUSH(globals->arena, &globals->commands, command);
}

static const Entry *find_entry(const Globals *globals, size_t visible, Namespace space,
                               const char *name) {
  for (; globals; globals = globals->outer)
    for (const Entry *entry = table_get(&globals->names[space], name); entry;
         entry = entry->leap && entry->leap->command >= visible ? entry->leap : entry->earlier)
      if (entry->command < visible)
        return entry;
  return NULL;
}

const Node *globals_find(const Globals *globals, size_t visible, Namespace space,
                         const char *name) {
  const Entry *entry = find_entry(globals, visible, space, name);
  return entry ? entry->definition : NULL;
}

void globals_list_definitions(const Globals *globals, size_t first, size_t visible, Namespace space,
                              const char *name, Arena *arena, CommandIndices *found) {
  for (const Entry *entry = find_entry(globals, visible, space, name);
       entry && entry->command >= first; entry = find_entry(globals, entry->command, space, name)) {
    LIST_PUSH(arena, found, entry->command);
    // Of an Ltac that `::=` has changed many times, only the first and the last matter.
    while (space == NAMESPACE_TACTIC && first == 0 && entry->rank > 1)
      entry = entry->leap->rank > 0 ? entry->leap : entry->earlier;
  }
}

CommandIndices globals_declarations(const Globals *globals, size_t visible, Arena *arena) {
  CommandIndices found = {0};
  for (; globals; globals = globals->outer)
    for (size_t i = 0; i < globals->declarations.count; i++)
      if (globals->declarations.items[i] < visible)
        LIST_PUSH(arena, &found, globals->declarations.items[i]);
  return found;
}

bool globals_are_all_declarations(const Globals *globals) {
  for (; globals; globals = globals->outer)
    if (globals->declarations.count < globals->commands.count)
      return false;
  return true;
}
