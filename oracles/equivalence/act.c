#include "oracles/equivalence/act.h"

#include "semantics/logic/atomic.h"
#include "semantics/logic/goal.h"
#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>

static const Datum *no_variable(const void *bindings, const char *name) {
  (void)bindings;
  (void)name;
  return NULL;
}

// The last goal that an atomic tactic leaves, or NULL if it fails.
static const Goal *after(Logic *logic, const Node *tactic, const Goal *goal) {
  Goals goals = {0};
  return goal && atomic_run(logic, tactic, &(Scope){.find = no_variable}, goal, &goals)
             ? goals.items[goals.count - 1]
             : NULL;
}

static Strings hypothesis_names(Arena *arena, Strings hypotheses) {
  Strings names = {0};
  for (size_t i = 0; i < hypotheses.count; i++)
    LIST_PUSH(arena, &names,
              string_slice(arena, hypotheses.items[i], strcspn(hypotheses.items[i], " ")));
  return names;
}

static const Node *atomic_on(Arena *arena, AtomicKind kind, NodeKind operands, Strings names) {
  Node *tactic = node_new(arena, NODE_ATOMIC, names.count);
  tactic->number = kind;
  for (size_t i = 0; i < names.count; i++)
    tactic->children[i] = node_named(arena, operands, names.items[i]);
  return tactic;
}

static const Node *closed_statement(Arena *arena, Logic *logic, const Goal *goal, Strings names) {
  const Goal *closed = after(logic, atomic_on(arena, ATOMIC_REVERT, NODE_NAME, names), goal);
  if (!closed)
    return NULL;
  const char *text = goal_conclusion_string(logic, arena, closed);
  return parse_term(arena, source_of_string(arena, "equiv", text), &(Diagnostic){0});
}

Act act_restating(Arena *arena, Logic *logic, const Goal *goal, const Goal *model, Twist twist) {
  if (twist == TWIST_ASSUMED)
    model = goal_new(logic, model->newest, term_arrow(logic, model->conclusion, model->conclusion));
  const Strings names = hypothesis_names(arena, goal_hypothesis_strings(logic, arena, model));
  const Node *statement = closed_statement(arena, logic, model, names);
  if (!statement) // no script could state that goal
    return (Act){.kind = ACT_FAIL};
  for (size_t i = 0; i < names.count && twist == TWIST_RENAMED; i++)
    names.items[i] = string_format(arena, "%s'", names.items[i]);

  Act act = {.kind = ACT_REPLACE, .goals = {statement}, .goal_count = 1};
  if (goal->newest)
    LIST_PUSH(arena, &act.then, node_numbered(arena, NODE_ATOMIC, ATOMIC_CLEAR));
  if (names.count > 0)
    LIST_PUSH(arena, &act.then, atomic_on(arena, ATOMIC_INTROS, NODE_INTRO_NAME, names));
  if (twist == TWIST_ASSUMED)
    LIST_PUSH(arena, &act.then, node_numbered(arena, NODE_ATOMIC, ATOMIC_INTRO));
  return act;
}

const Goal *goal_cleared(Logic *logic, const Goal *goal) {
  static const Node clear = {.kind = NODE_ATOMIC, .number = ATOMIC_CLEAR};
  const Goal *cleared = after(logic, &clear, goal);
  return cleared ? cleared : goal;
}

bool act_replace(Arena *arena, Logic *logic, const Act *act, const Goal *goal, Goals *made) {
  const Goal **goals = NEW_ARRAY(arena, const Goal *, act->goal_count);
  for (size_t i = 0; i < act->goal_count; i++) {
    Node *cut = NODE_OF(arena, NODE_ATOMIC, act->goals[i]);
    cut->number = ATOMIC_CUT;
    goals[i] = after(logic, cut, goal);
    for (size_t step = 0; step < act->then.count; step++)
      goals[i] = after(logic, act->then.items[step], goals[i]);
    if (!goals[i])
      return false;
  }
  *made = (Goals){goals, act->goal_count};
  return true;
}

void act_print(Text *text, const Stage *stage, const Act *act) {
  Arena *arena = text->arena;
  Strings then = {0};
  for (size_t i = 0; i < act->then.count; i++)
    LIST_PUSH(arena, &then, node_string(arena, act->then.items[i]));
  if (act->kind == ACT_LEAVE)
    text_add(text, "idtac");
  else if (act->kind == ACT_FAIL)
    text_format(text, act->level > 0 ? "fail %" PRId64 : "fail", act->level);
  else if (act->goal_count == 0)
    text_format(text, "elim %s", stage->absurdity);
  else if (act->goal_count == 1)
    text_format(text, "(cut (%s); [ elim %s | %s ])", node_string(arena, act->goals[0]),
                stage->absurdity, string_join(arena, then, "; "));
  else
    text_format(text, "(cut (%s /\\ %s); [ elim %s | split ])", act->goals[0]->name,
                act->goals[1]->name, stage->absurdity);
}

// A definition cannot name a hypothesis, so a metavariable stands for each.
static void add_generalized(Text *text, const char *printed, Strings names) {
  while (*printed) {
    const size_t word = strcspn(printed, " (),");
    const char *piece = string_slice(text->arena, printed, word > 0 ? word : 1);
    text_format(text, "%s%s", strings_contain(names, piece) ? "?" : "", piece);
    printed += strlen(piece);
  }
}

const char *goal_as_pattern(Arena *arena, const PrintedGoal *goal) {
  const Strings names = hypothesis_names(arena, goal->hypotheses);
  Text pattern = {.arena = arena};
  for (size_t i = 0; i < names.count; i++) {
    text_add(&pattern, i > 0 ? ", _" : "_");
    add_generalized(&pattern, goal->hypotheses.items[i] + strlen(names.items[i]), names);
  }
  text_add(&pattern, names.count > 0 ? " |- " : "|- ");
  add_generalized(&pattern, goal->conclusion, names);
  return text_string(&pattern);
}
