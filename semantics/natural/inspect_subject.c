// What a judgment is about, in the words of the script.
#include "semantics/logic/goal.h"
#include "semantics/natural/backtracking.h"
#include "semantics/natural/inspect_state.h"
#include "semantics/natural/show.h"
#include "semantics/syntax/ltac2/primitive.h"
#include "semantics/syntax/notation.h"

#include <ctype.h>

// ---- Calls

static const char *notation_words(Arena *arena, const char *name) {
  const Node *production = notation_production(arena, name);
  Strings words = {0};
  for (size_t i = 0; i < production->count; i++)
    LIST_PUSH(arena, &words,
              production->children[i]->kind == NODE_STRING ? production->children[i]->name : "_");
  return string_join(arena, words, " ");
}

// The tacticals of Ltac2 are functions too.
static const char *ltac2_callee_name(const Node *written) {
  const Node *head = written->kind == NODE_L2_APPLY ? written->children[0] : written;
  if (head->kind == NODE_L2_ATOMIC)
    return NULL;
  return head->kind == NODE_L2_NAME ? head->name : node_title(head);
}

const char *callee_name(Arena *arena, const Subject *subject) {
  const Node *e = as_written(subject);
  if (!e)
    return NULL;
  if (subject->core)
    return subject->core->kind == CORE_APPLY ? ltac2_callee_name(e) : NULL;
  if (is_executing(subject, NODE_NOTATION_CALL))
    return notation_words(arena, e->name);
  if (subject->arrow != ARROW_EVALUATE && subject->arrow != ARROW_CALLED)
    return NULL;
  if (e->kind == NODE_CALL)
    return e->children[0]->name;
  const Value *held = e->kind == NODE_VARIABLE ? env_find(subject->env, e->name) : NULL;
  return e->kind == NODE_GLOBAL || (held && held->kind == VALUE_RECURSIVE) ? e->name : NULL;
}

const Node *atomic_tactic(const Subject *subject) {
  const Core *core = subject->core;
  if (core)
    return core->kind == CORE_PRIMITIVE && core->primitive->id == PRIMITIVE_TACTIC ? core->syntax
                                                                                   : NULL;
  return is_executing(subject, NODE_ATOMIC) || is_executing(subject, NODE_CONSTRUCTOR)
             ? subject->node
             : NULL;
}

bool is_operand_of(const Subject *subject, const Subject *call) {
  if (subject->arrow != ARROW_EVALUATE && subject->arrow != ARROW_CORE)
    return false;
  for (size_t i = 0; call->core && i < call->core->count; i++)
    if (call->core->children[i] == subject->core)
      return true;
  for (size_t i = 0; call->node && call->arrow != ARROW_CALLED && i < call->node->count; i++)
    if (without_wrappers(call->node->children[i]) == subject->node)
      return true;
  return false;
}

const char *subject_string(Derivation *d, Arena *arena, const Subject *subject) {
  Text text = {.arena = arena};
  const Node *written = as_written(subject);
  show_expression(d, &text, written ? written : subject->node, subject->env,
                  first_goal(subject->goals));
  return text_string(&text);
}

// ---- Instances

// Closures within closures, of which the text may double at each level.
enum { MOST_CLOSURES = 16 };

typedef struct Instance {
  Derivation *d;
  Arena *arena;
  const Goal *goal;
  bool is_ltac2;
  size_t closures;
  bool is_open;
} Instance;

// What a name holds that the tactic itself binds.
static const Value bound_inside = {.kind = VALUE_LIST};

static const Environment *hide(Instance *in, const Environment *env, const char *name) {
  return NEW(in->arena, Environment, name, &bound_inside, env);
}

static const Environment *hide_pattern(Instance *in, const Environment *env, const Node *pattern) {
  if (pattern->name && pattern->kind != NODE_NAME)
    env = hide(in, env, pattern->name);
  for (size_t i = 0; i < pattern->count; i++)
    env = hide_pattern(in, env, pattern->children[i]);
  return env;
}

// The scope of the last child.
static const Environment *under_binders(Instance *in, const Environment *env, const Node *node) {
  if (node->kind == NODE_CLAUSE)
    return hide_pattern(in, env, node->children[0]);
  for (size_t i = 0; (node->kind == NODE_FUN || node->kind == NODE_LET) && i + 1 < node->count; i++)
    env = hide(in, env, node->children[i]->name);
  return node_sort(node) == SORT_TERM && node->name ? hide(in, env, node->name) : env;
}

static const Datum *datum_held(Instance *in, const Value *value) {
  if (value->kind != VALUE_LTAC2)
    return value->kind == VALUE_DATA || value->kind == VALUE_SUSPENDED ? value->datum : NULL;
  const Ltac2Value *held = value->ltac2;
  if (held->kind == LTAC2_INTEGER)
    return NEW(in->arena, Datum, DATUM_INTEGER, .integer = held->integer);
  if (held->kind == LTAC2_IDENTIFIER)
    return NEW(in->arena, Datum, DATUM_NAME, .text = held->identifier);
  return held->kind == LTAC2_TERM ? NEW(in->arena, Datum, DATUM_TERM, .term = held->term) : NULL;
}

// The printer writes a name as it is, so one can stand for any text.
static const Node *written_datum(Instance *in, const Node *parent, const Node *name,
                                 const Datum *datum) {
  Text text = {.arena = in->arena};
  datum_print(in->d->run->logic, &text, datum, in->goal);
  const char *string = text_string(&text);
  if (parent->kind == NODE_IDTAC || (parent->kind == NODE_FAIL && name->kind == NODE_NAME))
    return node_named(in->arena, NODE_STRING, string);
  const bool is_term = datum->kind == DATUM_TERM;
  in->is_open |= !is_term && datum->kind != DATUM_INTEGER && !datum_is_name(datum);
  // As an argument, a bare numeral would be an integer. Any compound term has its parentheses.
  if (is_term && name->kind == NODE_VARIABLE && isdigit((unsigned char)*string))
    string = string_format(in->arena, "constr:(%s)", string);
  Node *written = node_copy(in->arena, name);
  written->name = string;
  return written;
}

static const Node *instance(Instance *in, const Node *parent, const Node *node,
                            const Environment *env);

static const Node *written_value(Instance *in, const Node *parent, const Node *name,
                                 const Value *value) {
  const Datum *datum = datum_held(in, value);
  if (datum && name->count == 0)
    return written_datum(in, parent, name, datum);
  const bool is_closure = (value->kind == VALUE_TACTIC && value->code) ||
                          (value->kind == VALUE_FUNCTION && value->applied == 0);
  const bool is_in_call = parent->kind == NODE_CALL;
  if (!is_closure || name->kind != NODE_VARIABLE || (is_in_call && name == parent->children[0]) ||
      ++in->closures > MOST_CLOSURES) {
    in->is_open = true;
    return name;
  }
  const Node *code = instance(in, name, value->code, value->env);
  return is_in_call ? NODE_OF(in->arena, NODE_LTAC, code) : code;
}

// In a quotation of Ltac2, a variable is `$x` and a hypothesis may be `&H`.
static const char *variable_in(const Instance *in, const Node *node) {
  if (in->is_ltac2 && node->kind != NODE_VARIABLE)
    return node->name && node->name[0] == '$' ? node->name + 1 : NULL;
  const bool may_be_variable = node->kind == NODE_VARIABLE || node->kind == NODE_NAME ||
                               node->kind == NODE_INTRO_NAME || node->kind == NODE_IDENTIFIER ||
                               node->kind == NODE_FILL;
  return may_be_variable ? node->name : NULL;
}

static const Node *instance(Instance *in, const Node *parent, const Node *node,
                            const Environment *env) {
  const char *variable = variable_in(in, node);
  const Value *value = variable ? env_find(env, variable) : NULL;
  if (value && value != &bound_inside)
    return written_value(in, parent, node, value);
  if (node->kind == NODE_NAME && node->name[0] == '&')
    return node_named(in->arena, NODE_NAME, node->name + 1);
  const Environment *inner = under_binders(in, env, node);
  Node *copy = node_copy(in->arena, node);
  for (size_t i = 0; i < node->count; i++) {
    const bool is_bound = i + 1 == node->count || node_has(node, FLAG_RECURSIVE);
    copy->children[i] = instance(in, node, node->children[i], is_bound ? inner : env);
  }
  return copy;
}

// `clear` ignores an absent hypothesis that it has from Ltac2 or from a match, but not one that is
// written out. A name with a space stands for a list.
static const Node *without_absent(const Instance *in, const Node *clear) {
  Node *rest = node_copy(in->arena, clear);
  rest->count = 0;
  for (size_t i = 0; i < clear->count; i++)
    if (strchr(clear->children[i]->name, ' ') ||
        hypothesis_find(goal_context(in->goal), clear->children[i]->name))
      rest->children[rest->count++] = clear->children[i];
  const bool is_idle = rest->count == 0 && clear->count > 0 && !node_has(clear, FLAG_EXCEPT);
  return is_idle ? node_new(in->arena, NODE_IDTAC, 0) : rest;
}

const Node *subject_instance(Derivation *d, Arena *arena, const Subject *subject,
                             bool must_be_closed) {
  const Node *atomic = atomic_tactic(subject);
  if (subject->core && !atomic)
    return as_written(subject);
  Instance in = {d, arena, first_goal(subject->goals), .is_ltac2 = subject->core != NULL};
  const Node *tactic = atomic ? atomic : subject->node;
  const Node *written = instance(&in, tactic, tactic, subject->env);
  if (subject->goals.count == 1 && written->kind == NODE_ATOMIC && written->number == ATOMIC_CLEAR)
    return without_absent(&in, written);
  return must_be_closed && in.is_open ? NULL : written;
}
