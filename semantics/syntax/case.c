#include "semantics/syntax/case.h"

#include "semantics/base/table.h"
#include "semantics/syntax/spelling.h"

#include <stdlib.h>

// One definition of a name. `::=` and modules give a name several.
typedef struct Entry Entry;
struct Entry {
  const Node *definition;
  size_t command;
  const Entry *earlier;
  const Entry *leap; // a yet earlier one, placed so that a search back takes logarithmic time
  size_t rank;       // how many are earlier
};

typedef LIST(size_t) Indices;

struct Globals {
  Arena *arena;
  const Globals *outer;
  size_t first; // the index of its first command
  NodeList commands;
  Indices declarations; // the commands that every case needs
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
  const bool sets_up_ltac2 = command->kind >= NODE_L2_IMPORT && command->kind <= NODE_L2_USE;
  if (command->kind >= NODE_LTAC2 && !sets_up_ltac2)
    define_ltac2(globals, command, command);
  const bool is_lemma =
      command->kind == NODE_PROOF && command->name && command->number != PROOF_ABORT;
  if (command->kind == NODE_PARAMETER || is_lemma)
    define(globals, NAMESPACE_TERM, command->name, command);
  if (command->kind == NODE_PARAMETER || sets_up_ltac2 || node_has(command, FLAG_HIDES))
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

// ---- The commands that a case needs

typedef struct Slice {
  Arena *arena;
  const Case *of;
  size_t first;    // the commands before this one are left out
  bool with_terms; // whether to follow the names in terms too
  Table seen[NAMESPACE_COUNT];
  Indices commands; // may repeat
} Slice;

const Node *globals_command(const Globals *globals, size_t index) {
  while (globals->outer && index < globals->first)
    globals = globals->outer;
  return globals->commands.items[index - globals->first];
}

// Takes every definition of the name, since a later one may need the one that it replaces. Of an
// Ltac that `::=` has changed many times, only the first and the last matter.
static void reach_name(Slice *slice, Namespace space, const char *name) {
  if (table_get(&slice->seen[space], name))
    return;
  table_set(&slice->seen[space], slice->arena, name, name);
  const Globals *globals = slice->of->globals;
  for (const Entry *entry = find_entry(globals, slice->of->visible, space, name);
       entry && entry->command >= slice->first;
       entry = find_entry(globals, entry->command, space, name)) {
    LIST_PUSH(slice->arena, &slice->commands, entry->command);
    while (space == NAMESPACE_TACTIC && slice->first == 0 && entry->rank > 1)
      entry = entry->leap->rank > 0 ? entry->leap : entry->earlier;
  }
}

// A name of Ltac2 that is bound by a `let` may reach a definition too, which does no harm.
static bool mentions_ltac2_name(const Node *node) {
  return node->kind >= NODE_LTAC2 && node->name && node->kind != NODE_L2_STRING &&
         (node->kind < NODE_L2_IMPORT || node->kind > NODE_L2_USE) &&
         node->kind != NODE_L2_PATTERN_VARIABLE && node->kind != NODE_L2_IDENT;
}

static void reach_names_in(Slice *slice, const Node *node) {
  if (mentions_ltac2_name(node))
    reach_name(slice, NAMESPACE_LTAC2, unqualified(node->name));
  else if (node->kind == NODE_GLOBAL || node->kind == NODE_PRINT_LTAC ||
           node_has(node, FLAG_REDEFINE))
    reach_name(slice, NAMESPACE_TACTIC, node->name);
  else if (node->kind == NODE_NOTATION_CALL)
    reach_name(slice, NAMESPACE_NOTATION, node->name);
  else if (node_sort(node) == SORT_TERM && !slice->with_terms)
    return;
  else if (node->kind == NODE_NAME)
    reach_name(slice, NAMESPACE_TERM, node->name);
  for (size_t i = 0; i < node->count; i++)
    reach_names_in(slice, node->children[i]);
}

static int compare_indices(const void *a, const void *b) {
  return (*(const size_t *)a > *(const size_t *)b) - (*(const size_t *)a < *(const size_t *)b);
}

// A lemma that another proof uses matters only for its statement.
static const Node *as_needed(Arena *arena, const Node *command) {
  if (command->kind != NODE_PROOF)
    return command;
  Node *axiom = NODE_OF(arena, NODE_PARAMETER, command->children[0]);
  axiom->name = command->name;
  axiom->flags = FLAG_AXIOM;
  return axiom;
}

static bool is_imported_among(NodeList commands, size_t first, const char *module) {
  const size_t length = strlen(module);
  for (size_t i = first; i < commands.count; i++) {
    const Node *command = commands.items[i];
    if (command->kind == NODE_L2_USE && string_starts_with(command->name, module) &&
        (command->name[length] == '\0' || command->name[length] == '.'))
      return true;
  }
  return false;
}

// Leaves out each module or section that holds nothing of the slice, unless it is imported.
static NodeList without_idle_modules(NodeList commands) {
  size_t kept = 0;
  for (size_t i = 0; i < commands.count; i++) {
    const Node *command = commands.items[i];
    while (command->kind == NODE_PROOF && kept > 0 &&
           commands.items[kept - 1]->kind == NODE_L2_OPEN)
      kept--;
    commands.items[kept++] = command;
    if (command->kind != NODE_L2_CLOSE || is_imported_among(commands, i + 1, command->name))
      continue;
    size_t depth = 0;
    for (size_t start = kept; start-- > 0;) {
      const NodeKind kind = commands.items[start]->kind;
      if (kind < NODE_L2_TYPING_FLAG || kind > NODE_L2_USE)
        break;
      depth += kind == NODE_L2_CLOSE;
      if (kind == NODE_L2_OPEN && --depth == 0) {
        kept = start;
        break;
      }
    }
  }
  commands.count = kept;
  return commands;
}

// The commands of the slice and all that the proof reaches, in order, and then the proof.
static NodeList complete(Slice *slice) {
  Arena *arena = slice->arena;
  const Globals *globals = slice->of->globals;
  reach_names_in(slice, slice->of->proof);
  for (size_t i = 0; i < slice->commands.count; i++)
    reach_names_in(slice, as_needed(arena, globals_command(globals, slice->commands.items[i])));

  const Indices needed = slice->commands;
  if (needed.count > 1)
    qsort(needed.items, needed.count, sizeof *needed.items, compare_indices);
  NodeList commands = {0};
  for (size_t i = 0; i < needed.count; i++)
    if (i == 0 || needed.items[i] != needed.items[i - 1])
      LIST_PUSH(arena, &commands, as_needed(arena, globals_command(globals, needed.items[i])));
  LIST_PUSH(arena, &commands, slice->of->proof);
  return without_idle_modules(commands);
}

const Node *case_script(Arena *arena, const Case *c) {
  Slice slice = {.arena = arena, .of = c, .with_terms = true};
  // Even an unused declaration counts, for fresh names avoid it.
  for (const Globals *globals = c->globals; globals; globals = globals->outer)
    for (size_t i = 0; i < globals->declarations.count; i++)
      if (globals->declarations.items[i] < c->visible)
        LIST_PUSH(arena, &slice.commands, globals->declarations.items[i]);
  const NodeList commands = complete(&slice);
  return node_with(arena, NODE_SCRIPT, commands.items, commands.count);
}

NodeList case_code(Arena *arena, const Case *c) {
  return complete(&(Slice){.arena = arena, .of = c});
}

NodeList case_own_code(Arena *arena, const Case *c) {
  return complete(&(Slice){.arena = arena, .of = c, .first = c->prelude});
}

NodeList case_ltac2_code(Arena *arena, const Case *c) {
  Slice slice = {.arena = arena, .of = c};
  for (const Globals *globals = c->globals; globals; globals = globals->outer)
    for (size_t i = 0; i < globals->declarations.count; i++) {
      const size_t index = globals->declarations.items[i];
      if (index < c->visible && globals_command(globals, index)->kind != NODE_PARAMETER)
        LIST_PUSH(arena, &slice.commands, index);
    }
  return complete(&slice);
}

CaseList script_cases(Arena *arena, const Node *script) {
  Globals *globals = globals_new(arena, NULL);
  CaseList cases = {0};
  for (size_t i = 0; i < script->count; i++) {
    const Node *command = script->children[i];
    if (command->kind == NODE_PROOF) {
      const char *name =
          command->name ? command->name : string_format(arena, "line %u", command->at.line);
      LIST_PUSH(arena, &cases,
                (Case){.name = name, .globals = globals, .visible = i, .proof = command});
    }
    globals_add(globals, command);
  }
  return cases;
}

size_t case_size(Arena *arena, const Case *c) {
  size_t others = globals_count(c->globals);
  for (const Globals *globals = c->globals; globals; globals = globals->outer)
    others -= globals->declarations.count;
  if (others == 0 || c->visible == c->prelude)
    return node_size(c->proof);
  const NodeList code = case_own_code(arena, c);
  size_t size = 0;
  for (size_t i = 0; i < code.count; i++)
    size += node_size(code.items[i]);
  return size;
}
