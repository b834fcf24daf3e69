// Data leaves, and the calls that take them as arguments.
#include "semantics/syntax/notation.h"
#include "semantics/syntax/printing.h"
#include "semantics/syntax/spelling.h"

void print_token(Printer *p, const Node *token) {
  if (offer_to_hook(p, token))
    return;
  if (token->kind == NODE_STRING)
    put_string(p, token->name);
  else if (token->kind == NODE_INTEGER)
    put_integer(p, token->number);
  else
    put_name(p, token->name);
}

static void print_quoted_term(Printer *p, const char *kind, const Node *term) {
  put(p, kind);
  put(p, ":(");
  print_term(p, term, TERM_LEVEL_BINDER);
  put(p, ")");
}

// Whether `constr:` can be left out. Outside an argument, that is so only for a name.
static bool is_bare(Printer *p, const Node *constr, bool is_argument) {
  const Node *term = constr->children[0];
  if (!node_has(constr, FLAG_IMPLICIT))
    return false;
  if (term->kind == NODE_NAME && !node_has(term, FLAG_EXPLICIT))
    return reads_as_constant(p, term->name);
  return is_argument || term->kind == NODE_OPAQUE;
}

void print_data(Printer *p, const Node *leaf) {
  switch (leaf->kind) {
  case NODE_INTEGER:
    put_integer(p, leaf->number);
    break;
  case NODE_UNIT:
    put(p, "()");
    break;
  case NODE_STRING:
    put(p, "string:(");
    put_string(p, leaf->name);
    put(p, ")");
    break;
  case NODE_IDENTIFIER:
    text_format(p->text, "ident:(%s)", leaf->name);
    break;
  case NODE_CONSTR:
    if (is_bare(p, leaf, false))
      print_term(p, leaf->children[0], TERM_LEVEL_ATOM);
    else
      print_quoted_term(p, "constr", leaf->children[0]);
    break;
  case NODE_UCONSTR:
    print_quoted_term(p, "uconstr", leaf->children[0]);
    break;
  case NODE_TYPE_TERM:
  case NODE_TYPE_OF:
  case NODE_EVAL:
    put(p, node_title(leaf));
    put(p, " ");
    if (leaf->kind == NODE_EVAL) {
      print_atomic_part(p, leaf->children[0]);
      put(p, " in ");
    }
    print_term(p, node_last(leaf), TERM_LEVEL_ATOM);
    break;
  case NODE_FRESH:
  case NODE_LIST:
    put(p, leaf->kind == NODE_FRESH ? "fresh" : "");
    for (size_t i = 0; i < leaf->count; i++) {
      put(p, i > 0 || leaf->kind == NODE_FRESH ? " " : "");
      if (leaf->kind == NODE_FRESH)
        print_token(p, leaf->children[i]);
      else
        print_tactic(p, leaf->children[i], LEVEL_ATOM, FOLLOWER_ANY);
    }
    break;
  case NODE_FILL:
    text_format(p->text, "context %s [ ", leaf->name);
    print_term(p, leaf->children[0], TERM_LEVEL_BINDER);
    put(p, " ]");
    break;
  default:
    put(p, leaf->name);
  }
}

// ---- Calls

static void print_quoted_tactic(Printer *p, const Node *tactic) {
  put(p, "ltac:(");
  print_tactic(p, tactic, LEVEL_BINDER, FOLLOWER_NONE);
  put(p, ")");
}

// Between parentheses, even a word that begins data is a name.
static void print_name_argument(Printer *p, const char *name) {
  const bool begins_data = word_among(name, "context eval fresh numgoals type type_term");
  text_format(p->text, begins_data ? "(%s)" : "%s", name);
}

static void print_bare_argument(Printer *p, const Node *term) {
  if (term->kind == NODE_NAME && !node_has(term, FLAG_EXPLICIT) && !p->hook.print)
    print_name_argument(p, term->name);
  else
    print_term(p, term, TERM_LEVEL_ATOM);
}

static void print_argument(Printer *p, const Node *argument, bool is_last) {
  if (argument->kind != NODE_LTAC && offer_to_hook(p, argument))
    return;
  switch (argument->kind) {
  case NODE_LTAC:
    print_quoted_tactic(p, argument->children[0]);
    break;
  case NODE_VARIABLE:
  case NODE_GLOBAL:
  case NODE_REFERENCE:
    print_name_argument(p, argument->name);
    break;
  case NODE_NUMGOALS:
    put(p, node_title(argument));
    break;
  case NODE_INTEGER: // a bare number would be a term
    put(p, "integer:(");
    put_integer(p, argument->number);
    put(p, ")");
    break;
  default:
    // `fresh` would take the names that follow it.
    if (node_sort(argument) != SORT_DATA || (argument->kind == NODE_FRESH && !is_last))
      print_quoted_tactic(p, argument);
    else if (argument->kind == NODE_CONSTR && is_bare(p, argument, true))
      print_bare_argument(p, argument->children[0]);
    else
      print_data(p, argument);
  }
}

void print_call(Printer *p, const Node *call) {
  print_tactic(p, call->children[0], LEVEL_ATOM, FOLLOWER_NONE);
  for (size_t i = 1; i < call->count; i++) {
    put(p, " ");
    print_argument(p, call->children[i], i + 1 == call->count);
  }
}

static void print_slot_item(Printer *p, Slot slot, const Node *item, bool is_last) {
  if (item->kind == NODE_DELAYED)
    print_tactic(p, item->children[0], is_last ? (TacticLevel)slot.level : LEVEL_ATOM,
                 is_last ? FOLLOWER_NONE : FOLLOWER_ANY);
  else if (item->kind == NODE_CONSTR || item->kind == NODE_UCONSTR)
    print_term(p, item->children[0], TERM_LEVEL_ATOM);
  else
    print_token(p, item);
}

static void print_slot(Printer *p, const Node *item, const Node *argument, bool is_last) {
  const Slot slot = slot_named(item->name);
  if (argument->kind != NODE_LIST) {
    print_slot_item(p, slot, argument, is_last);
    return;
  }
  for (size_t i = 0; i < argument->count; i++) {
    if (i > 0 && item->count > 0)
      text_format(p->text, " %s", item->children[0]->name);
    put(p, i > 0 ? " " : "");
    print_slot_item(p, slot, argument->children[i], false);
  }
}

void print_notation_call(Printer *p, const Node *call) {
  const Node *production = notation_production(p->text->arena, call->name);
  size_t used = 0;
  for (size_t i = 0; i < production->count; i++) {
    const Node *item = production->children[i];
    const Node *argument = item->kind == NODE_SLOT ? call->children[used++] : NULL;
    if (argument && argument->kind == NODE_LIST && argument->count == 0)
      continue;
    put(p, i > 0 ? " " : "");
    if (argument)
      print_slot(p, item, argument, i + 1 == production->count);
    else
      put(p, item->name);
  }
}
