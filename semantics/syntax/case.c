#include "semantics/syntax/case.h"

#include "semantics/base/table.h"
#include "semantics/syntax/spelling.h"

#include <stdlib.h>

// The commands that a case needs, while they are being gathered.
typedef struct Slice {
  Arena *arena;
  const Case *of;
  size_t first;    // the commands before this one are left out
  bool with_terms; // whether to follow the names in terms too
  Table seen[NAMESPACE_COUNT];
  CommandIndices commands; // may repeat
} Slice;

static void reach_name(Slice *slice, Namespace space, const char *name) {
  if (table_get(&slice->seen[space], name))
    return;
  table_set(&slice->seen[space], slice->arena, name, name);
  globals_list_definitions(slice->of->globals, slice->first, slice->of->visible, space, name,
                           slice->arena, &slice->commands);
}

// A name of Ltac2 that is bound by a `let` may reach a definition too, which does no harm.
static bool mentions_ltac2_name(const Node *node) {
  return node_is_ltac2(node) && !node_sets_up_ltac2(node) && node->name &&
         node->kind != NODE_L2_STRING && node->kind != NODE_L2_PATTERN_VARIABLE &&
         node->kind != NODE_L2_IDENT;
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

  const CommandIndices needed = slice->commands;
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
  // Even an unused declaration counts, for fresh names avoid it.
  Slice slice = {.arena = arena,
                 .of = c,
                 .with_terms = true,
                 .commands = globals_declarations(c->globals, c->visible, arena)};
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
  const CommandIndices declarations = globals_declarations(c->globals, c->visible, arena);
  for (size_t i = 0; i < declarations.count; i++)
    if (globals_command(c->globals, declarations.items[i])->kind != NODE_PARAMETER)
      LIST_PUSH(arena, &slice.commands, declarations.items[i]);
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
  if (c->visible == c->prelude || globals_are_all_declarations(c->globals))
    return node_size(c->proof);
  const NodeList code = case_own_code(arena, c);
  size_t size = 0;
  for (size_t i = 0; i < code.count; i++)
    size += node_size(code.items[i]);
  return size;
}
