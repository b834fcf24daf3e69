#include "oracles/equivalence/stage.h"

#include "oracles/equivalence/bounds.h"
#include "semantics/syntax/parser.h"

#include <assert.h>

const Node *stage_tactic(const Stage *stage, const char *text) {
  Diagnostic error;
  const Node *tactic = parse_tactic(stage->arena, source_of_string(stage->arena, "equiv", text),
                                    stage->globals, &error);
  assert(tactic);
  return tactic;
}

const Node *stage_term(const Stage *stage, const char *text) {
  Diagnostic error;
  const Node *term =
      parse_term(stage->arena, source_of_string(stage->arena, "equiv", text), &error);
  assert(term);
  return term;
}

const Node *node_filled(Arena *arena, const Node *tree, const char *name, const Node *filling) {
  if (tree->kind == NODE_UNKNOWN && string_equal(tree->name, name))
    return filling;
  Node *copy = node_copy(arena, tree);
  for (size_t i = 0; i < tree->count; i++)
    copy->children[i] = node_filled(arena, tree->children[i], name, filling);
  return copy;
}

// ---- Names

static bool is_defined(const Stage *stage, const char *name) {
  const Globals *user = stage->conjecture->globals;
  for (size_t i = 0; i < stage->unknowns.count; i++)
    if (string_equal(stage->unknowns.items[i].name, name))
      return true;
  return user && (globals_find(user, SIZE_MAX, NAMESPACE_TERM, name) ||
                  globals_find(user, SIZE_MAX, NAMESPACE_TACTIC, name));
}

static const char *unused_name(const Stage *stage, const char *name) {
  while (is_defined(stage, name))
    name = string_format(stage->arena, "%s'", name);
  return name;
}

// t, u, v, w, t1, u': the names that are unknown tactics even as arguments, where Coq would see an
// identifier.
static bool is_usual_unknown(const char *name) {
  return strchr("tuvw", name[0]) && name[1 + strspn(name + 1, "0123456789'")] == '\0';
}

const char *stage_add_unknown(Stage *stage, const char *text) {
  for (size_t i = 0; i < stage->unknowns.count; i++)
    if (string_equal(stage->unknowns.items[i].text, text))
      return stage->unknowns.items[i].name;
  // Coq may have a tactic, or a keyword, of any longer name.
  static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
  const char *name = is_usual_unknown(text) ? text
                                            : string_format(stage->arena, "some_%.*s",
                                                            (int)strspn(text, letters), text);
  if (!is_usual_unknown(text) && is_defined(stage, name))
    name = string_format(stage->arena, "%s_%zu", name, stage->unknowns.count + 1);
  Unknown unknown = {
      .text = text, .name = unused_name(stage, name), .is_unmodelled = !is_usual_unknown(text)};
  const Restrictions restrictions = stage->conjecture->restrictions;
  for (size_t i = 0; i < restrictions.count; i++)
    if (!restrictions.items[i].unknown || string_equal(restrictions.items[i].unknown, text))
      unknown.assumed[restrictions.items[i].assumption] = true;
  LIST_PUSH(stage->arena, &stage->unknowns, unknown);
  return unknown.name;
}

static const Node *with_unknowns_named(Stage *stage, const Node *node) {
  if (node->kind == NODE_UNKNOWN || node->kind == NODE_UNSUPPORTED ||
      (node->kind == NODE_REFERENCE && is_usual_unknown(node->name)))
    return node_named(stage->arena, NODE_GLOBAL, stage_add_unknown(stage, node->name));
  Node *copy = node_copy(stage->arena, node);
  if (node->kind == NODE_LTAC2)
    copy->flags = 0; // it is no longer a whole sentence
  for (size_t i = 0; i < node->count; i++)
    copy->children[i] = with_unknowns_named(stage, node->children[i]);
  return copy;
}

// ---- Commands

const Dialect *unknowns_dialect(Arena *arena, const Rival *rival) {
  return rival->dialect->rules.language == LANGUAGE_LTAC2
             ? dialect_load(arena, DEFAULT_DIALECT, &(Diagnostic){0})
             : rival->dialect;
}

static void declare(Stage *stage, const char *name, const char *type, unsigned flags) {
  Node *declaration =
      NODE_OF(stage->arena, NODE_PARAMETER, node_named(stage->arena, NODE_NAME, type));
  declaration->name = name;
  declaration->flags = flags;
  LIST_PUSH(stage->arena, &stage->commands, declaration);
}

// The user's declarations, and the definitions that the two tactics or the goal reach.
static const Node *reached_commands(const Stage *stage) {
  const Conjecture *conjecture = stage->conjecture;
  Arena *arena = stage->arena;
  const Globals *user = conjecture->globals ? conjecture->globals : globals_new(arena, NULL);
  const Node *goal =
      conjecture->statement ? conjecture->statement : node_named(arena, NODE_NAME, "True");
  const Case both = {.globals = user,
                     .visible = globals_count(user),
                     .proof = NODE_OF(arena, NODE_PROOF, goal, conjecture->sides[0].tactic,
                                      conjecture->sides[1].tactic)};
  return case_script(arena, &both);
}

static bool mentions_user_name(const Stage *stage, const Node *node) {
  bool mentions = node->name && is_defined(stage, node->name);
  for (size_t i = 0; i < node->count && !mentions; i++)
    mentions = mentions_user_name(stage, node->children[i]);
  return mentions;
}

Stage *stage_new(Arena *arena, const Conjecture *conjecture, const Dialect *const dialects[2],
                 const Node *prelude) {
  Stage *stage = NEW(arena, Stage, arena, conjecture, .backtracks = true);
  for (size_t i = 0; i < prelude->count; i++)
    if (!mentions_user_name(stage, prelude->children[i]))
      LIST_PUSH(arena, &stage->commands, prelude->children[i]);
  for (size_t i = 0; i < FRESH_GOALS; i++) {
    stage->fresh_goals[i] =
        node_named(arena, NODE_NAME, unused_name(stage, string_format(arena, "G%zu", i + 1)));
    declare(stage, stage->fresh_goals[i]->name, "Prop", 0);
  }
  stage->absurdity = unused_name(stage, "anything");
  declare(stage, stage->absurdity, "False", FLAG_AXIOM);

  for (size_t side = 0; side < 2; side++) {
    const Rival *rival = &conjecture->sides[side];
    stage->tactics[side] = with_unknowns_named(stage, rival->tactic);
    stage->backtracks &= rival->dialect->rules.language != LANGUAGE_CLASSIC;
  }
  if (!string_equal(dialects[0]->name, dialects[1]->name))
    stage->change = change_between(dialects[0], dialects[1]);
  // Contexts and unknown tactics are Ltac1, in which a side in Ltac2 stands as ltac2:(..).
  if (stage->tactics[0]->kind == NODE_LTAC2 || stage->tactics[1]->kind == NODE_LTAC2) {
    LIST_PUSH(arena, &stage->commands, node_named(arena, NODE_L2_IMPORT, "Ltac2"));
    stage->has_ltac2 = true;
  }
  NodeList definitions = {0};
  const Node *reached = reached_commands(stage);
  for (size_t i = 0; i + 1 < reached->count; i++) {
    const Node *command = with_unknowns_named(stage, reached->children[i]);
    if (command->kind != NODE_PARAMETER)
      LIST_PUSH(arena, &definitions, command);
    LIST_PUSH(arena, &stage->commands, command);
  }
  if (stage->has_ltac2)
    LIST_PUSH(arena, &stage->commands, node_named(arena, NODE_L2_MODE, "Classic"));

  Globals *globals = globals_new(arena, NULL);
  for (size_t i = 0; i < stage->commands.count; i++)
    globals_add(globals, stage->commands.items[i]);
  stage->globals = globals;
  stage_measure(stage, definitions);
  return stage;
}
