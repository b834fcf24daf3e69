// The expressions of Ltac2.
#include "semantics/syntax/ltac2/printing.h"

static ExpressionLevel level_of(const Node *expression) {
  switch (expression->kind) {
  case NODE_L2_INTEGER:
    return expression->number < 0 ? L2_LEVEL_APPLICATION : L2_LEVEL_ATOM;
  case NODE_L2_CONSTRUCT:
    return expression->count > 0 ? L2_LEVEL_APPLICATION : L2_LEVEL_ATOM;
  case NODE_L2_APPLY:
  case NODE_L2_GET:
    return L2_LEVEL_APPLICATION;
  case NODE_L2_CONS:
    return L2_LEVEL_CONS;
  case NODE_L2_DISPATCH:
    return L2_LEVEL_DISPATCH;
  case NODE_L2_SET:
  case NODE_L2_FUN:
  case NODE_L2_LET:
  case NODE_L2_IF:
  case NODE_L2_MATCH:
  case NODE_L2_MATCH_TERM:
  case NODE_L2_MATCH_GOAL:
  case NODE_L2_FIRST:
  case NODE_L2_SOLVE:
  case NODE_L2_ATOMIC:
  case NODE_L2_REDUCE:
  case NODE_L2_PRINTF:
  case NODE_L2_UNSUPPORTED:
    return L2_LEVEL_BINDER;
  case NODE_L2_SEQUENCE:
  case NODE_L2_NOTATION_CALL: // its own level is not in the tree
    return L2_LEVEL_SEQUENCE;
  default:
    return L2_LEVEL_ATOM;
  }
}

// What comes after an expression, which its end must not take in.
static bool swallows(const Node *expression, Follower follower) {
  switch (expression->kind) {
  case NODE_L2_FUN:
  case NODE_L2_LET:
    return follower == FOLLOWER_SEMICOLON;
  case NODE_L2_ATOMIC:
    return follower == FOLLOWER_WORD || (follower == FOLLOWER_SEMICOLON && expression->count > 1 &&
                                         expression->children[0]->kind == NODE_ATOMIC);
  case NODE_L2_UNSUPPORTED:
    return follower == FOLLOWER_WORD;
  case NODE_L2_NOTATION_CALL:
    return follower != FOLLOWER_NONE;
  default:
    return false;
  }
}

static void print_whole(Printer *p, const Node *expression) {
  print_expression(p, expression, L2_LEVEL_SEQUENCE, FOLLOWER_NONE);
}

static void print_atoms(Printer *p, const Node *node, size_t first) {
  for (size_t i = first; i < node->count; i++) {
    put(p, " ");
    print_expression(p, node->children[i], L2_LEVEL_ATOM, FOLLOWER_NONE);
  }
}

static void print_items(Printer *p, const Node *node, const char *open, const char *between,
                        const char *close) {
  const bool is_tuple = node->kind == NODE_L2_TUPLE;
  put(p, open);
  for (size_t i = 0; i < node->count; i++) {
    put(p, i > 0 ? between : "");
    print_expression(p, node->children[i], is_tuple ? L2_LEVEL_CONS : L2_LEVEL_BINDER,
                     i + 1 < node->count ? FOLLOWER_SEMICOLON : FOLLOWER_NONE);
  }
  put(p, close);
}

// ---- The functional part

static void print_parameters(Printer *p, const Node *function) {
  for (size_t i = 0; i + 1 < function->count; i++) {
    put(p, " ");
    print_ltac2_pattern(p, function->children[i], PATTERN_LEVEL_ATOM);
  }
}

void print_ltac2_bindings(Printer *p, const Node *const *bindings, size_t count,
                          Follower follower) {
  for (size_t i = 0; i < count; i++) {
    const Node *head = bindings[i]->children[0];
    const Node *value = bindings[i]->children[1];
    put(p, i > 0 ? " with " : "");
    print_ltac2_pattern(p, head, PATTERN_LEVEL_ATOM);
    if (value->kind == NODE_L2_FUN && head->kind == NODE_L2_PATTERN_VARIABLE && head->name) {
      print_parameters(p, value);
      value = node_last(value);
    }
    put(p, " := ");
    print_expression(p, value, L2_LEVEL_SEQUENCE, i + 1 < count ? FOLLOWER_WORD : follower);
  }
}

static void print_record(Printer *p, const Node *record) {
  put(p, "{ ");
  for (size_t i = 0; i < record->count; i++) {
    const Node *part = record->children[i];
    if (part->kind != NODE_L2_FIELD) {
      print_expression(p, part, L2_LEVEL_ATOM, FOLLOWER_NONE);
      put(p, " with ");
      continue;
    }
    text_format(p->text, "%s := ", part->name);
    print_expression(p, part->children[0], L2_LEVEL_APPLICATION, FOLLOWER_NONE);
    put(p, i + 1 < record->count ? "; " : " ");
  }
  put(p, "}");
}

static void print_clause(Printer *p, const Node *clause) {
  const Node *pattern = clause->children[0];
  if (clause->kind == NODE_L2_BRANCH) {
    print_ltac2_pattern(p, pattern, PATTERN_LEVEL_ALTERNATIVES);
  } else if (node_sort(pattern) == SORT_TERM) {
    print_term(p, pattern, pattern->kind == NODE_CAST ? TERM_LEVEL_ATOM : TERM_LEVEL_BINDER);
  } else {
    put(p, pattern->kind == NODE_GOAL_PATTERN ? "[ " : "");
    print_tactic_part(p, pattern);
    put(p, pattern->kind == NODE_GOAL_PATTERN ? " ]" : "");
  }
  put(p, " => ");
  print_whole(p, clause->children[1]);
}

static void print_match(Printer *p, const Node *match) {
  const size_t first = match->kind != NODE_L2_MATCH_GOAL;
  put(p, node_has(match, FLAG_LAZY) ? "lazy_" : node_has(match, FLAG_MULTI) ? "multi_" : "");
  put(p, match->kind == NODE_L2_MATCH ? "match " : "match! ");
  const size_t start = p->text->length;
  if (match->kind == NODE_L2_MATCH_GOAL)
    put(p, node_has(match, FLAG_REVERSE) ? "reverse goal" : "goal");
  else
    print_expression(p, match->children[0], L2_LEVEL_DISPATCH, FOLLOWER_WORD);
  if (match->kind == NODE_L2_MATCH_TERM)
    guard_subject(p, start);
  put(p, " with ");
  for (size_t i = first; i < match->count; i++) {
    put(p, i > first ? "| " : "");
    print_clause(p, match->children[i]);
    put(p, " ");
  }
  put(p, "end");
}

static void print_if(Printer *p, const Node *node, Follower follower) {
  static const char *const words[] = {"if ", " then ", " else "};
  for (size_t i = 0; i < COUNT_OF(words); i++) {
    put(p, words[i]);
    print_expression(p, node->children[i], L2_LEVEL_BINDER,
                     i + 1 < node->count ? FOLLOWER_NONE : follower);
  }
}

// ---- Quotations and notations

static void print_quoted_parameters(Printer *p, const Node *quotation) {
  text_format(p->text, "%s(", node_title(quotation));
  for (size_t i = 0; i + 1 < quotation->count; i++) {
    print_tactic(p, quotation->children[i], LEVEL_APPLICATION, FOLLOWER_NONE);
    put(p, i + 2 < quotation->count ? " " : " |- ");
  }
}

static void print_branches(Printer *p, const Node *node, size_t first) {
  put(p, "[");
  for (size_t i = first; i < node->count; i++) {
    const Node *branch = node->children[i];
    put(p, i > first ? " |" : "");
    if (first == 0 || branch->kind != NODE_L2_TUPLE || !node_has(branch, FLAG_IMPLICIT)) {
      put(p, " ");
      print_whole(p, branch);
    }
    put(p, first > 0 && (int64_t)(i - first) == node->number ? " .." : "");
  }
  put(p, " ]");
}

static void print_tactic_of_logic(Printer *p, const Node *node, Follower follower) {
  const Node *tactic = node->children[0];
  const Node *as = node_part(tactic, NODE_AS);
  if (tactic->kind == NODE_ATOMIC && tactic->number == ATOMIC_POSE_PROOF && as) {
    text_format(p->text, "assert (%s := ", as->children[0]->name);
    print_term(p, tactic->children[0], TERM_LEVEL_BINDER);
    put(p, ")");
  } else {
    print_tactic(p, tactic, LEVEL_BINDER, FOLLOWER_NONE);
  }
  if (node->count == 1)
    return;
  const bool is_number = tactic->kind == NODE_CONSTRUCTOR;
  put(p, is_number ? " " : " by ");
  print_expression(p, node->children[1],
                   is_number                       ? L2_LEVEL_ATOM
                   : node_has(node, FLAG_IMPLICIT) ? L2_LEVEL_SEQUENCE
                                                   : L2_LEVEL_BINDER,
                   follower);
}

static void print_pieces(Printer *p, const Node *group, bool *is_first) {
  for (size_t i = 0; i < group->count; i++) {
    const Node *piece = group->children[i];
    if (piece->kind == NODE_L2_GROUP) {
      print_pieces(p, piece, is_first);
      continue;
    }
    put(p, *is_first ? "" : " ");
    *is_first = false;
    if (node_sort(piece) == SORT_LTAC2)
      print_expression(p, piece, L2_LEVEL_ATOM, FOLLOWER_NONE);
    else if (piece->kind == NODE_NAME && !piece->flags) // or another notation might take an `ident`
      text_format(p->text, "(%s)", piece->name);
    else if (node_sort(piece) == SORT_TERM)
      print_term(p, piece, TERM_LEVEL_ATOM);
    else
      put(p, piece->name);
  }
}

static void print_quotation(Printer *p, const Node *node, Follower follower) {
  switch (node->kind) {
  case NODE_L2_IDENT:
  case NODE_L2_HYPOTHESIS:
    text_format(p->text, "%s%s", node_title(node), node->name);
    break;
  case NODE_L2_TERM:
  case NODE_L2_PAT:
  case NODE_L2_PRETERM:
    if (node_has(node, FLAG_IMPLICIT)) {
      put(p, "'");
      print_term(p, node->children[0], TERM_LEVEL_ATOM);
      break;
    }
    text_format(p->text, "%s(", node_has(node, FLAG_EXPLICIT) ? "pattern:" : node_title(node));
    print_term(p, node->children[0], TERM_LEVEL_BINDER);
    put(p, ")");
    break;
  case NODE_L2_LTAC1:
  case NODE_L2_LTAC1_VALUE:
    print_quoted_parameters(p, node);
    print_tactic(p, node_last(node), LEVEL_BINDER, FOLLOWER_NONE);
    put(p, ")");
    break;
  case NODE_L2_FIRST:
  case NODE_L2_SOLVE:
    text_format(p->text, "%s ", node_title(node));
    print_branches(p, node, 0);
    break;
  case NODE_L2_DISPATCH: {
    const Node *left = node->children[0];
    const bool is_plain = left->kind == NODE_L2_ATOMIC && left->count == 1;
    print_expression(p, left, is_plain ? L2_LEVEL_BINDER : L2_LEVEL_DISPATCH, FOLLOWER_NONE);
    put(p, " > ");
    print_branches(p, node, 1);
    break;
  }
  case NODE_L2_ATOMIC:
    print_tactic_of_logic(p, node, follower);
    break;
  case NODE_L2_REDUCE:
    put(p, "eval ");
    print_atomic_part(p, node->children[0]);
    put(p, " in ");
    print_term(p, node->children[1], TERM_LEVEL_ATOM);
    break;
  case NODE_L2_PRINTF:
    put(p, node_has(node, FLAG_EXPLICIT) ? "fprintf " : "printf ");
    put_string(p, node->name);
    break;
  case NODE_L2_NOTATION_CALL:
    print_pieces(p, node, &(bool){true});
    break;
  default:
    put_name(p, node->name);
  }
}

// ---- Every kind of expression

static void print_bare(Printer *p, const Node *node, Follower follower) {
  switch (node->kind) {
  case NODE_L2_INTEGER:
    put_integer(p, node->number);
    break;
  case NODE_L2_STRING:
    put_string(p, node->name);
    break;
  case NODE_L2_CONSTRUCT:
    put(p, node->name);
    print_atoms(p, node, 0);
    break;
  case NODE_L2_TUPLE:
    print_items(p, node, "(", ", ", ")");
    break;
  case NODE_L2_LIST:
    print_items(p, node, "[", "; ", "]");
    break;
  case NODE_L2_ARRAY:
    print_items(p, node, "[| ", "; ", " |]");
    break;
  case NODE_L2_CONS:
    print_expression(p, node->children[0], L2_LEVEL_APPLICATION, FOLLOWER_NONE);
    put(p, " :: ");
    print_expression(p, node->children[1], L2_LEVEL_CONS, FOLLOWER_NONE);
    break;
  case NODE_L2_RECORD:
    print_record(p, node);
    break;
  case NODE_L2_GET:
  case NODE_L2_SET:
    print_expression(p, node->children[0], L2_LEVEL_ATOM, FOLLOWER_NONE);
    text_format(p->text, "%s.(%s)%s", node->children[0]->kind == NODE_L2_TERM ? " " : "",
                node->name, node->count > 1 ? " := " : "");
    if (node->count > 1)
      print_expression(p, node->children[1], L2_LEVEL_BINDER, follower);
    break;
  case NODE_L2_FUN:
    put(p, "fun");
    print_parameters(p, node);
    put(p, " => ");
    print_expression(p, node_last(node), L2_LEVEL_SEQUENCE, follower);
    break;
  case NODE_L2_APPLY:
    print_expression(p, node->children[0],
                     node->children[0]->kind == NODE_L2_PRINTF ? L2_LEVEL_BINDER : L2_LEVEL_ATOM,
                     FOLLOWER_NONE);
    print_atoms(p, node, 1);
    break;
  case NODE_L2_LET:
    put(p, node_has(node, FLAG_RECURSIVE) ? "let rec " : "let ");
    print_ltac2_bindings(p, node->children, node->count - 1, FOLLOWER_WORD);
    put(p, " in ");
    print_expression(p, node_last(node), L2_LEVEL_SEQUENCE, follower);
    break;
  case NODE_L2_SEQUENCE:
    print_expression(p, node->children[0], L2_LEVEL_BINDER, FOLLOWER_SEMICOLON);
    put(p, "; ");
    print_expression(p, node->children[1], L2_LEVEL_SEQUENCE, follower);
    break;
  case NODE_L2_IF:
    print_if(p, node, follower);
    break;
  case NODE_L2_MATCH:
  case NODE_L2_MATCH_TERM:
  case NODE_L2_MATCH_GOAL:
    print_match(p, node);
    break;
  case NODE_L2_TYPED:
    put(p, "(");
    print_expression(p, node->children[0], L2_LEVEL_DISPATCH, FOLLOWER_NONE);
    put(p, " : ");
    print_ltac2_type(p, node->children[1]);
    put(p, ")");
    break;
  case NODE_L2_BRANCH:
  case NODE_L2_CLAUSE:
    print_clause(p, node);
    break;
  case NODE_L2_GROUP:
    print_pieces(p, node, &(bool){true});
    break;
  default:
    print_quotation(p, node, follower);
  }
}

void print_expression(Printer *p, const Node *expression, ExpressionLevel level,
                      Follower follower) {
  const bool is_bracketed = level_of(expression) > level || swallows(expression, follower);
  put(p, is_bracketed ? "(" : "");
  print_bare(p, expression, is_bracketed ? FOLLOWER_NONE : follower);
  put(p, is_bracketed ? ")" : "");
}

// ---- Ltac2 in Ltac1, and as a sentence

void print_ltac2_quotation(Printer *p, const Node *quotation) {
  if (quotation == p->root && node_has(quotation, FLAG_IMPLICIT)) {
    print_ltac2_sentence(p, quotation);
    return;
  }
  print_quoted_parameters(p, quotation);
  print_ltac2(p, node_last(quotation));
  put(p, ")");
}

// Whether its first token could be read as a bullet, a brace, a selector or a command.
static bool starts_ambiguously(const Node *expression) {
  switch (expression->kind) {
  case NODE_L2_CONS:
  case NODE_L2_GET:
  case NODE_L2_SET:
  case NODE_L2_APPLY:
  case NODE_L2_SEQUENCE:
  case NODE_L2_DISPATCH:
    return starts_ambiguously(expression->children[0]);
  case NODE_L2_INTEGER:
  case NODE_L2_CONSTRUCT:
  case NODE_L2_RECORD:
    return true;
  default:
    return false;
  }
}

void print_ltac2_sentence(Printer *p, const Node *quotation) {
  const bool is_bracketed = starts_ambiguously(node_last(quotation));
  put(p, is_bracketed ? "(" : "");
  print_ltac2(p, node_last(quotation));
  put(p, is_bracketed ? ")" : "");
}
