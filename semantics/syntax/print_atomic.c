// Atomic tactics and their parts.
#include "semantics/syntax/printing.h"

static void print_parts(Printer *p, const Node *node, const char *before, const char *between) {
  for (size_t i = 0; i < node->count; i++) {
    put(p, i == 0 ? before : between);
    print_atomic_part(p, node->children[i]);
  }
}

static void print_cases(Printer *p, const Node *cases) {
  if (node_has(cases, FLAG_TUPLE)) {
    put(p, "(");
    print_parts(p, cases->children[0], "", ", ");
    put(p, ")");
    return;
  }
  put(p, "[");
  for (size_t i = 0; i < cases->count; i++) {
    const bool follows_empty = i > 0 && cases->children[i - 1]->count == 0;
    put(p, i == 0 ? "" : follows_empty && i == 1 ? "|" : " |");
    print_parts(p, cases->children[i], i == 0 ? "" : " ", " ");
  }
  put(p, "]");
}

static void print_in(Printer *p, const Node *in) {
  const bool is_everywhere = node_has(in, FLAG_EVERY_HYPOTHESIS);
  put(p, is_everywhere ? "in *" : "in");
  print_parts(p, in, " ", ", ");
  if (node_has(in, FLAG_CONCLUSION))
    put(p, is_everywhere ? "" : " |- *");
  else if (in->count == 0)
    put(p, " |-");
}

static void print_naming(Printer *p, const char *name, const char *separator, const Node *term) {
  put(p, "(");
  put(p, name);
  put(p, separator);
  print_term(p, term, TERM_LEVEL_BINDER);
  put(p, ")");
}

// `(H : A)` after `assert` would name a hypothesis, so such a cast needs a second pair.
static void print_operand(Printer *p, const Node *term) {
  const bool is_ambiguous = term->kind == NODE_CAST;
  put(p, is_ambiguous ? "(" : "");
  print_term(p, term, TERM_LEVEL_ATOM);
  put(p, is_ambiguous ? ")" : "");
}

void print_atomic_part(Printer *p, const Node *part) {
  switch (part->kind) {
  case NODE_INTRO_NAME:
    put(p, part->name ? part->name : "?");
    break;
  case NODE_INTRO_WILDCARD:
    put(p, "_");
    break;
  case NODE_INTRO_CASES:
    print_cases(p, part);
    break;
  case NODE_INTRO_SEQUENCE:
    print_parts(p, part, "", " ");
    break;
  case NODE_AS:
  case NODE_WITH:
  case NODE_STRATEGY:
    put(p, node_title(part));
    print_parts(p, part, " ",
                part->kind == NODE_STRATEGY && part->number != STRATEGY_FOLD ? ", " : " ");
    break;
  case NODE_IN:
    print_in(p, part);
    break;
  case NODE_NAMED_ARGUMENT:
    print_naming(p, part->name, " := ", part->children[0]);
    break;
  case NODE_INTEGER:
  case NODE_VARIABLE:
    print_token(p, part);
    break;
  default:
    print_term(p, part, TERM_LEVEL_ATOM);
  }
}

// In the tree, AS comes before IN. In Coq it comes after.
static void print_apply(Printer *p, const Node *apply) {
  static const NodeKind order[] = {NODE_WITH, NODE_IN, NODE_AS};
  put(p, " ");
  print_term(p, apply->children[0], TERM_LEVEL_ATOM);
  for (size_t i = 0; i < COUNT_OF(order); i++) {
    const Node *part = node_part(apply, order[i]);
    if (part) {
      put(p, " ");
      print_atomic_part(p, part);
    }
  }
}

static void print_assertion(Printer *p, const Node *atomic) {
  const Node *as = node_part(atomic, NODE_AS);
  const char *name = as && as->children[0]->kind == NODE_INTRO_NAME ? as->children[0]->name : NULL;
  put(p, " ");
  if (name) {
    print_naming(p, name, atomic->number == ATOMIC_ASSERT ? " : " : " := ", atomic->children[0]);
    return;
  }
  print_operand(p, atomic->children[0]);
  if (as) {
    put(p, " ");
    print_atomic_part(p, as);
  }
}

void print_atomic(Printer *p, const Node *atomic) {
  if (atomic->number == ATOMIC_REDUCE) {
    print_parts(p, atomic, "", " ");
    return;
  }
  put(p, node_title(atomic));
  switch (atomic->number) {
  case ATOMIC_APPLY:
    print_apply(p, atomic);
    break;
  case ATOMIC_ASSERT:
  case ATOMIC_POSE:
    print_assertion(p, atomic);
    break;
  case ATOMIC_DESTRUCT: // a bare number would count the premises of the goal
    for (size_t i = 0; i < atomic->count; i++) {
      const bool is_numeral = atomic->children[i]->kind == NODE_NUMERAL;
      put(p, is_numeral ? " (" : " ");
      print_atomic_part(p, atomic->children[i]);
      put(p, is_numeral ? ")" : "");
    }
    break;
  case ATOMIC_CHANGE:
    for (size_t i = 0; i < atomic->count; i++) {
      put(p, i > 0 && atomic->children[i]->kind != NODE_IN ? " with " : " ");
      print_atomic_part(p, atomic->children[i]);
    }
    break;
  default:
    print_parts(p, atomic, node_has(atomic, FLAG_EXCEPT) ? " - " : " ",
                atomic->number == ATOMIC_EXISTS ? ", " : " ");
  }
}
