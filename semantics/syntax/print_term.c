// Terms and term patterns.
#include "semantics/syntax/printing.h"

static int term_level(const Node *term) {
  switch (term->kind) {
  case NODE_APPLY:
  case NODE_SECOND_ORDER:
    return TERM_LEVEL_APPLICATION;
  case NODE_NAME:
    return node_has(term, FLAG_EXPLICIT) ? TERM_LEVEL_APPLICATION : TERM_LEVEL_ATOM;
  case NODE_INFIX:
    return operator_syntax[term->number].level;
  case NODE_NOT:
    return TERM_LEVEL_NEGATION;
  case NODE_CAST:
    return TERM_LEVEL_CAST;
  case NODE_FORALL:
  case NODE_EXISTS:
  case NODE_LAMBDA:
  case NODE_LET_IN:
    return TERM_LEVEL_BINDER;
  default:
    return TERM_LEVEL_ATOM;
  }
}

static bool is_operator(const Node *term, Operator wanted) {
  return term->kind == NODE_INFIX && term->number == wanted;
}

static bool is_unwritten(const Node *type) {
  return type->kind == NODE_HOLE && node_has(type, FLAG_IMPLICIT);
}

static void print_type(Printer *p, const Node *type) {
  if (is_unwritten(type))
    return;
  put(p, " : ");
  print_term(p, type, TERM_LEVEL_ARROW);
}

void print_closed_binder(Printer *p, const Node *term) {
  const Node *type = term->children[0];
  put(p, is_unwritten(type) ? "" : "(");
  put_name(p, term->name);
  print_type(p, type);
  put(p, is_unwritten(type) ? "" : ")");
}

// Binders of one type go together, but not those of `exists`, which Coq 8.1 takes one at a time.
static void print_quantified(Printer *p, const Node *term) {
  put(p, node_title(term));
  const Node *body = term;
  do {
    put(p, " ");
    put_name(p, body->name);
    body = body->children[1];
  } while (body->kind == term->kind && term->kind != NODE_EXISTS &&
           node_equal(body->children[0], term->children[0]));
  print_type(p, term->children[0]);
  put(p, term->kind == NODE_LAMBDA ? " => " : ", ");
  print_term(p, body, TERM_LEVEL_BINDER);
}

// Before Coq 8.5, -> bound more tightly than <->, so one inside the other is always bracketed.
static void print_infix(Printer *p, const Node *term) {
  const OperatorSyntax *syntax = &operator_syntax[term->number];
  const Node *left = term->children[0];
  const Node *right = term->children[1];
  const bool is_arrow = term->number == OPERATOR_IMPLIES;
  print_term(p, left, is_arrow && is_operator(left, OPERATOR_IFF) ? TERM_LEVEL_ATOM : syntax->left);
  put(p, " ");
  put(p, syntax->symbol);
  put(p, " ");
  const bool is_loose = is_operator(right, OPERATOR_IFF) || right->kind == NODE_CAST;
  print_term(p, right, is_arrow && is_loose ? TERM_LEVEL_ATOM : syntax->right);
}

static void print_operands(Printer *p, const Node *term, size_t first) {
  for (size_t i = first; i < term->count; i++) {
    put(p, " ");
    print_term(p, term->children[i], TERM_LEVEL_ATOM);
  }
}

static void print_bare(Printer *p, const Node *term) {
  switch (term->kind) {
  case NODE_NUMERAL:
    put_integer(p, term->number);
    break;
  case NODE_APPLY:
    print_term(p, term->children[0],
               term->children[0]->kind == NODE_NAME ? TERM_LEVEL_APPLICATION : TERM_LEVEL_ATOM);
    print_operands(p, term, 1);
    break;
  case NODE_INFIX:
    print_infix(p, term);
    break;
  case NODE_NOT:
    put(p, "~ ");
    print_term(p, term->children[0], TERM_LEVEL_NEGATION);
    break;
  case NODE_FORALL:
  case NODE_EXISTS:
  case NODE_LAMBDA:
    print_quantified(p, term);
    break;
  case NODE_LET_IN:
    put(p, "let ");
    put_name(p, term->name);
    print_type(p, term->children[0]);
    put(p, " := ");
    print_term(p, term->children[1], TERM_LEVEL_BINDER);
    put(p, " in ");
    print_term(p, term->children[2], TERM_LEVEL_BINDER);
    break;
  case NODE_CAST:
    // The type of a cast would otherwise go to a binder at the end of the term.
    print_term(p, term->children[0], TERM_LEVEL_ARROW - 1);
    put(p, " : ");
    print_term(p, term->children[1], TERM_LEVEL_BINDER);
    break;
  case NODE_METAVARIABLE:
  case NODE_SECOND_ORDER:
    put(p, term->kind == NODE_METAVARIABLE ? "?" : "@?");
    put(p, term->name);
    print_operands(p, term, 0);
    break;
  default:
    put(p, node_has(term, FLAG_EXPLICIT) ? "@" : "");
    put_name(p, term->name);
  }
}

void print_term(Printer *p, const Node *term, int level) {
  if (term->kind == NODE_NAME && offer_to_hook(p, term))
    return;
  const bool is_bracketed = term_level(term) > level;
  put(p, is_bracketed ? "(" : "");
  print_bare(p, term);
  put(p, is_bracketed ? ")" : "");
}
