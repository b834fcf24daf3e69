#include "semantics/syntax/ltac2/classes.h"

#include "semantics/syntax/spelling.h"

static const char foreign_classes[] =
    "assert bindings clause constr_matching conversion destruction_arg dispatch format "
    "goal_matching hintdb induction_clause intropattern intropatterns move_location occurrences "
    "orient pose reductions reference rewriting strategy with_bindings";

ClassKind class_kind(const Node *class) {
  static const struct {
    const char *name;
    ClassKind kind;
    unsigned fewest;
    unsigned most;
    NodeKind last; // what its last argument must be when it has the most, or L2_CLASS for any
  } table[] = {
      {"keyword", CLASS_TOKEN, 1, 1, NODE_STRING},
      {"terminal", CLASS_TOKEN, 1, 1, NODE_STRING},
      {"constr", CLASS_CONSTR, 0, 0, NODE_L2_CLASS},
      {"open_constr", CLASS_OPEN_CONSTR, 0, 0, NODE_L2_CLASS},
      {"preterm", CLASS_PRETERM, 0, 0, NODE_L2_CLASS},
      {"pattern", CLASS_PATTERN, 0, 0, NODE_L2_CLASS},
      {"ident", CLASS_IDENT, 0, 0, NODE_L2_CLASS},
      {"tactic", CLASS_TACTIC, 0, 1, NODE_INTEGER},
      {"self", CLASS_SELF, 0, 0, NODE_L2_CLASS},
      {"next", CLASS_NEXT, 0, 0, NODE_L2_CLASS},
      {"thunk", CLASS_THUNK, 1, 1, NODE_L2_CLASS},
      {"opt", CLASS_OPT, 1, 1, NODE_L2_CLASS},
      {"list0", CLASS_LIST0, 1, 2, NODE_STRING},
      {"list1", CLASS_LIST1, 1, 2, NODE_STRING},
      {"seq", CLASS_SEQ, 1, UINT32_MAX, NODE_L2_CLASS},
  };
  if (class->kind == NODE_STRING)
    return CLASS_TOKEN;
  if (class->kind != NODE_L2_CLASS || !class->name)
    return CLASS_INVALID;
  for (size_t i = 0; i < COUNT_OF(table); i++) {
    if (!string_equal(class->name, table[i].name) || class->count < table[i].fewest ||
        class->count > table[i].most)
      continue;
    const bool is_free = class->count < table[i].most || table[i].last == NODE_L2_CLASS;
    return is_free || node_last(class)->kind == table[i].last ? table[i].kind : CLASS_INVALID;
  }
  // With arguments, the classes of terms name notation scopes.
  return word_among(class->name, foreign_classes) ||
                 word_among(class->name, "constr open_constr preterm")
             ? CLASS_FOREIGN
             : CLASS_INVALID;
}
