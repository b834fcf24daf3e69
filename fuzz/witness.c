#include "fuzz/witness.h"

#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"

static bool mentions(const Node *node, const char *name) {
  bool found = node->kind != NODE_PARAMETER && string_equal(node->name, name);
  for (size_t i = 0; i < node->count && !found; i++)
    found = mentions(node->children[i], name);
  return found;
}

// Goes backwards, since a command can only be needed by a later one.
static const Node *without_unused(Arena *arena, NodeList commands) {
  Node *script = node_new(arena, NODE_SCRIPT, commands.count);
  size_t first = commands.count;
  for (size_t i = commands.count; i-- > 0;) {
    const Node *command = commands.items[i];
    const bool is_single = command->kind == NODE_DEFINITION && command->count == 1;
    const char *name = command->kind == NODE_PARAMETER ? command->name
                       : is_single                     ? command->children[0]->name
                                                       : NULL;
    bool needed = !name;
    for (size_t later = first; later < commands.count && !needed; later++)
      needed = mentions(script->children[later], name);
    if (needed)
      script->children[--first] = command;
  }
  return node_with(arena, NODE_SCRIPT, script->children + first, commands.count - first);
}

// Where a script says what the unknown tactics are. Only a sentence may mention the hypotheses of
// its goal, and only a definition can be seen by the user's own.
typedef enum Placing { IN_DEFINITIONS, IN_SENTENCE } Placing;

static Context with_unknowns_bound(const Stage *stage, const Instance *instance) {
  Arena *arena = stage->arena;
  const size_t count = stage->unknowns.count;
  Context context = *instance->context;
  for (size_t side = 0; side < 2; side++) {
    Node *let = node_new(arena, NODE_LET, count + 1);
    for (size_t i = 0; i < count; i++)
      let->children[i] = instance_definition(arena, stage, instance, i)->children[0];
    let->children[count] = context.filled[side];
    context.filled[side] = let;
  }
  return context;
}

// The user's definitions may use the unknown tactics, whose definitions use only declarations.
static NodeList all_commands(const Stage *stage, const Instance *instance, Placing placing) {
  Arena *arena = stage->arena;
  NodeList commands = {0};
  for (size_t i = 0; i < stage->commands.count; i++)
    if (stage->commands.items[i]->kind == NODE_PARAMETER)
      LIST_PUSH(arena, &commands, stage->commands.items[i]);
  for (size_t i = 0; i < stage->unknowns.count && placing == IN_DEFINITIONS; i++)
    LIST_PUSH(arena, &commands, instance_definition(arena, stage, instance, i));
  for (size_t i = 0; i < stage->commands.count; i++)
    if (stage->commands.items[i]->kind != NODE_PARAMETER)
      LIST_PUSH(arena, &commands, stage->commands.items[i]);
  const Context context =
      placing == IN_SENTENCE ? with_unknowns_bound(stage, instance) : *instance->context;
  for (size_t side = 0; side < 2; side++)
    LIST_PUSH(arena, &commands, scenario_proof(arena, stage, instance->start, &context, side));
  return commands;
}

static bool shows_difference(const Stage *stage, Trial *trial, const char *text) {
  const Script script = parse_script(stage->arena, source_of_string(stage->arena, "witness", text));
  if (script.errors.count > 0 || script.cases.count != 2)
    return false;
  for (size_t side = 0; side < 2; side++) {
    Outcome rejection;
    trial->cases[side] = script.cases.items[side];
    if (runner_rejection(stage->arena, stage->conjecture->sides[side].dialect, &trial->cases[side],
                         &rejection))
      return false;
  }
  return trial_run(trial) == TRIAL_DIFFERENT && trial_engines_agree(trial);
}

static const Node *script_for(const Stage *stage, Trial *trial, const Instance *instance,
                              Placing placing) {
  Arena *arena = stage->arena;
  const NodeList commands = all_commands(stage, instance, placing);
  // Fresh names avoid even the declarations that nothing mentions, so those may be needed.
  const Node *scripts[] = {without_unused(arena, commands),
                           node_with(arena, NODE_SCRIPT, commands.items, commands.count)};
  for (size_t i = 0; i < COUNT_OF(scripts); i++)
    if (shows_difference(stage, trial, node_string(arena, scripts[i])))
      return scripts[i];
  return NULL;
}

bool witness_make(const Stage *stage, Trial *trial, const Instance *instance, Witness *witness) {
  Arena *arena = stage->arena;
  const Node *script = script_for(stage, trial, instance, IN_DEFINITIONS);
  if (!script && stage->unknowns.count > 0)
    script = script_for(stage, trial, instance, IN_SENTENCE);
  if (!script)
    return false;
  *witness = (Witness){
      .goal = string_format(arena, "%s%s%s", node_string(arena, node_last(script)->children[0]),
                            instance->start.setup ? ", after " : "",
                            instance->start.setup ? node_string(arena, instance->start.setup) : ""),
      .context = instance->context->shown ? node_string(arena, instance->context->shown) : NULL,
      .script = node_string(arena, script),
      .outcomes = {trial_outcome(trial, arena, 0), trial_outcome(trial, arena, 1)}};
  for (size_t i = 0; i < stage->unknowns.count; i++) {
    const Unknown *unknown = &stage->unknowns.items[i];
    if (!mentions(script, unknown->name))
      continue;
    LIST_PUSH(arena, &witness->unknowns,
              (Note){unknown->text, node_string(arena, instance->tactics[i])});
    witness->rests_on_unmodelled |= unknown->is_unmodelled;
  }
  return true;
}
