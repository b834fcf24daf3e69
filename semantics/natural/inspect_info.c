// `Info`: the path that a success has taken. Each judgment keeps a list of its deeds, which act in
// turn on all its goals. A list only grows, so backtracking only goes back to an earlier list.
#include "semantics/natural/inspect_info.h"

static bool is_asked(const Derivation *d) {
  return d->inspector->asked->on_info != NULL;
}

bool info_has_acted(const Activation *a) {
  return a->deeds && a->deeds->has_acted;
}

static void add(Derivation *d, Activation *to, Deed deed) {
  const bool is_void = deed.kind == DEED_BRANCH && !(deed.inner && deed.inner->has_acted);
  deed.has_acted = !is_void || info_has_acted(to);
  deed.earlier = to->deeds;
  to->deeds = arena_copy(d->arena, &deed, sizeof deed);
}

// SEQ1 to SEQ4 nest one judgment for each goal, and the branches of all belong in one list.
static bool continues(const Activation *a) {
  return a->subject.arrow == ARROW_SEQUENCE && a[-1].subject.arrow == ARROW_SEQUENCE;
}

void info_begin(Derivation *d) {
  Activation *a = innermost(d);
  if (continues(a))
    a->deeds = a[-1].deeds;
}

void info_message(Derivation *d, size_t index) {
  if (is_asked(d))
    add(d, innermost(d), (Deed){DEED_MESSAGE, .number = index});
}

// In backtracking Ltac, `constructor` tells which one it has chosen.
static bool is_leaf(const Derivation *d, const Subject *subject) {
  if (is_executing(subject, NODE_CONSTRUCTOR))
    return d->options->language == LANGUAGE_CLASSIC;
  return atomic_tactic(subject) || subject->arrow == ARROW_CHOICE ||
         is_executing(subject, NODE_CYCLE) || is_executing(subject, NODE_SWAP) ||
         is_executing(subject, NODE_REVGOALS);
}

// An assertion undoes all but the evaluation of its operand.
static bool is_undone(const Subject *subject, const Subject *outer) {
  return subject->arrow != ARROW_EVALUATE &&
         (is_executing(outer, NODE_ASSERT_FAILS) || is_executing(outer, NODE_ASSERT_SUCCEEDS));
}

// Only a name that the script defines means anything outside the call.
static bool is_defined_call(const Derivation *d, const Activation *a) {
  if (!a->is_call || a->subject.is_unfolded)
    return false;
  if (a->subject.core) {
    const Core *function = a->subject.core->children[0];
    return info_has_acted(a) && function->kind == CORE_GLOBAL &&
           case_find(d->run->current, NAMESPACE_LTAC2, function->name);
  }
  const Node *e = a->subject.node;
  return (e->kind == NODE_CALL ? e->children[0] : e)->kind != NODE_VARIABLE;
}

// Even with nothing to do, a selector of several ranges brings its goals together.
static bool is_selection(const Activation *a) {
  const Subject *subject = &a->subject;
  if (is_executing(subject, NODE_ONLY))
    return info_has_acted(a) || subject->node->children[0]->count > 1;
  return subject->arrow == ARROW_CONTROL && subject->control == CONTROL_FOCUS &&
         subject->goals.count > 0 && info_has_acted(a);
}

void info_conclude(Derivation *d, bool stands) {
  const Activation *a = innermost(d);
  Activation *outer = innermost(d) - 1;
  const Subject *subject = &a->subject;
  if (!is_asked(d) || is_undone(subject, &outer->subject))
    return;
  Deed deed = {DEED_GROUP, *subject, .inner = a->deeds};
  if (continues(a)) {
    outer->deeds = a->deeds;
    return;
  }
  if (subject->arrow == ARROW_BRANCH || outer->subject.arrow == ARROW_SEQUENCE) {
    deed.kind = DEED_BRANCH;
    deed.number = subject->arrow == ARROW_BRANCH ? subject->goals_left : outer->subject.goals.count;
  } else if (subject->goals.count > 0 && is_leaf(d, subject)) {
    deed.kind = DEED_TACTIC;
  } else if (subject->goals.count > 0 && stands && is_defined_call(d, a)) {
    deed.kind = DEED_CALL;
  } else if (is_selection(a)) {
    deed.kind = DEED_SELECTION;
  } else if (!info_has_acted(a)) {
    return;
  } else if (subject->arrow == ARROW_RUN && is_executing(&place_of(d, outer)->subject, NODE_BY)) {
    deed.kind = DEED_BY;
  }
  add(d, outer, deed);
}

// `exactly_once` only looks for a second success. A continuation of Ltac2 re-enters a success from
// elsewhere, when its deeds are deep in another list.
void info_undo(Derivation *d, size_t serial, const Deed *before, const Deed *after) {
  Activation *a = innermost(d);
  if (a->serial == serial && !is_executing(&a->subject, NODE_EXACTLY_ONCE))
    a->deeds = before;
  else if (a->serial != serial && after != before)
    add(d, a, (Deed){DEED_RETRACTION, .retracted = after});
}
