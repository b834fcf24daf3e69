// `Tactic Notation`: the command, and the uses of the grammar that it adds.
#include "semantics/base/limits.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/notation.h"
#include "semantics/syntax/prelude.h"

// ---- The command

static const Node *terminal(Parser *p) {
  Node *string = make_leaf(p, p->token, NODE_STRING);
  named(string, read_string(p));
  if (strpbrk(string->name, " \"\n\t"))
    refuse(p, TROUBLE_SYNTAX, string->at, "a token of a notation cannot hold a blank or a quote");
  return string;
}

// slot := kind ('(' name (',' string)? ')')?
static const Node *slot(Parser *p, NodeList *binders) {
  const Token *first = p->token;
  const char *kind = read_identifier(p);
  Node *binder = make_leaf(p, first, NODE_BINDER);
  NodeList separator = {0};
  if (accept(p, "(")) {
    named(binder, read_name(p));
    if (accept(p, ","))
      LIST_PUSH(p->arena, &separator, terminal(p));
    expect(p, ")");
  }
  LIST_PUSH(p->arena, binders, binder);
  return named(make_list(p, first, NODE_SLOT, separator), kind);
}

static bool is_infix(const Node *production) {
  return production->children[0]->kind == NODE_SLOT;
}

static bool is_modelled(const Node *production) {
  for (size_t i = 0; i < production->count; i++)
    if (production->children[i]->kind == NODE_SLOT &&
        slot_named(production->children[i]->name).kind == SLOT_UNMODELLED)
      return false;
  return true;
}

// Coq finds a notation by its first token, which only a tactic may come before.
static void check_start(Parser *p, const Node *production, int64_t level) {
  if (is_infix(production) &&
      (level == 0 || production->count < 2 || production->children[1]->kind != NODE_STRING ||
       slot_named(production->children[0]->name).kind != SLOT_TACTIC))
    refuse(p, TROUBLE_SYNTAX, production->at,
           "a notation must start with a string, or above level 0 with a tactic and a string");
}

// notation := ('(' 'at' 'level' natural ')')? (string | slot)+ ':=' tactic
const Node *read_notation(Parser *p) {
  const Token *first = p->token;
  int64_t level = 0;
  if (accept(p, "(")) {
    expect(p, "at");
    expect(p, "level");
    level = read_natural(p);
    if (level > LEVEL_BINDER)
      refuse(p, TROUBLE_SYNTAX, p->token[-1].at, "the levels of tactics run from 0 to 5");
    expect(p, ")");
  }
  const Token *start = p->token;
  NodeList items = {0};
  NodeList parts = {0};
  LIST_PUSH(p->arena, &parts, NULL);
  do
    LIST_PUSH(p->arena, &items, at_identifier(p) ? slot(p, &parts) : terminal(p));
  while (!accept(p, ":="));
  const Node *production = parts.items[0] = make_list(p, start, NODE_PRODUCTION, items);
  check_start(p, production, level);
  LIST_PUSH(p->arena, &parts, read_tactic(p));

  const char *name = is_modelled(production) ? notation_name(p->arena, production, level) : NULL;
  if (name && table_get(&p->environment.notations, name))
    name = string_format(p->arena, "%s'%zu", name, p->environment.notations.count);
  return named(numbered(make_list(p, first, NODE_NOTATION, parts), level), name);
}

Notation *declare_notation(Parser *p, const Node *command, bool is_local) {
  const Node *production = command->children[0];
  for (size_t i = 0; i < production->count; i++) {
    const Node *item = production->children[i];
    if (item->kind == NODE_STRING || item->count > 0)
      lexer_add_symbol(&p->lexer, item->count > 0 ? item->children[0]->name : item->name);
  }
  Word *key = lexer_word(&p->lexer, production->children[is_infix(production)]->name);
  Notation **list = is_infix(production) ? &key->infix_notations : &key->notations;
  const size_t rivals = *list ? (*list)->rivals + 1 : 0;
  if (rivals >= LIMIT_RIVAL_NOTATIONS)
    refuse(p, TROUBLE_LIMIT, command->at, "notations that begin with '%s' are limited to %zu",
           key->text, LIMIT_RIVAL_NOTATIONS);
  *list = NEW(p->arena, Notation, .production = production, .name = command->name,
              .level = command->number, .earlier = *list, .rivals = rivals);
  if (command->name)
    table_set(&p->environment.notations, p->arena, command->name, *list);
  environment_activate(&p->environment, *list, is_local);
  return *list;
}

// ---- Arguments

static bool at_slot_item(const Parser *p, SlotKind kind) {
  const bool at_integer = at_kind(p, TOKEN_NUMBER) || at(p, "-");
  switch (kind) {
  case SLOT_TACTIC:
  case SLOT_UNMODELLED:
    return !at_tactic_end(p);
  case SLOT_TERM:
  case SLOT_UNTYPED:
    return at_term_argument(p);
  case SLOT_WHOLE_TERM:
    return at_term_argument(p) || token_among(p->token, "forall exists fun let ~");
  case SLOT_IDENTIFIER:
  case SLOT_HYPOTHESIS:
  case SLOT_INTRO_PATTERN:
  case SLOT_REFERENCE:
    return at_identifier(p);
  case SLOT_INTEGER:
    return at_integer;
  case SLOT_COUNT:
    return at_integer || at_identifier(p);
  case SLOT_STRING:
    return at_kind(p, TOKEN_STRING);
  }
  return false;
}

// `next` is the token of the notation that follows the argument, if one does.
static const Node *slot_item(Parser *p, Slot slot, const char *next) {
  const Token *first = p->token;
  if (!at_slot_item(p, slot.kind))
    expected(p, "an argument of the notation");
  switch (slot.kind) {
  case SLOT_TACTIC: {
    const Awaited outer = p->awaited;
    p->awaited.word = next ? next : outer.word;
    const Node *tactic = read_operand(p, (TacticLevel)slot.level);
    p->awaited = outer;
    return MAKE(p, first, NODE_DELAYED, tactic);
  }
  case SLOT_TERM:
  case SLOT_UNTYPED:
    return flagged(
        MAKE(p, first, slot.kind == SLOT_TERM ? NODE_CONSTR : NODE_UCONSTR, read_term_argument(p)),
        FLAG_IMPLICIT);
  case SLOT_WHOLE_TERM: {
    const char *stops = string_format(p->arena, "; | , then else in with %s", next ? next : "");
    return flagged(MAKE(p, first, NODE_CONSTR, read_term(p, stops)), FLAG_IMPLICIT);
  }
  case SLOT_IDENTIFIER:
  case SLOT_HYPOTHESIS:
    return flagged(take_leaf(p, NODE_IDENTIFIER),
                   slot.kind == SLOT_HYPOTHESIS ? FLAG_HYPOTHESIS : 0);
  case SLOT_INTRO_PATTERN:
    return flagged(take_leaf(p, NODE_IDENTIFIER), FLAG_INTRO_PATTERN);
  case SLOT_REFERENCE:
    return flagged(take_leaf(p, NODE_IDENTIFIER), FLAG_REFERENCE);
  case SLOT_INTEGER:
  case SLOT_COUNT:
    return read_count(p);
  case SLOT_STRING:
    return take_leaf(p, NODE_STRING);
  case SLOT_UNMODELLED:
    break;
  }
  foreign(p);
}

// Coq enters the goals for a list of terms or hypotheses, and otherwise only as its items need.
static bool is_literal_list(SlotKind kind, size_t count) {
  return kind == SLOT_INTEGER || kind == SLOT_COUNT || kind == SLOT_STRING ||
         (count == 0 && kind != SLOT_TERM && kind != SLOT_HYPOTHESIS);
}

// argument := item | item* | item (separator item)*
static const Node *slot_argument(Parser *p, const Node *item, const char *next) {
  const Slot slot = slot_named(item->name);
  if (!slot.is_list)
    return slot_item(p, slot, next);
  const Token *first = p->token;
  const char *separator = item->count > 0 ? item->children[0]->name : NULL;
  NodeList items = {0};
  for (bool more = !slot.may_be_empty || at_slot_item(p, slot.kind); more;
       more = separator ? accept(p, separator) : at_slot_item(p, slot.kind))
    LIST_PUSH(p->arena, &items, slot_item(p, slot, next));
  return flagged(make_list(p, first, NODE_LIST, items),
                 is_literal_list(slot.kind, items.count) ? FLAG_LITERAL : 0);
}

// ---- Uses

typedef LIST(const Notation *) Candidates;

static const Node *item_of(const Notation *notation, size_t index) {
  return index < notation->production->count ? notation->production->children[index] : NULL;
}

// As in Coq, a token goes before an argument, and an argument before the end.
static const Node *next_item(const Parser *p, Candidates candidates, size_t index) {
  const Node *chosen = NULL;
  for (size_t i = 0; i < candidates.count; i++) {
    const Node *item = item_of(candidates.items[i], index);
    if (item && item->kind == NODE_STRING && at(p, item->name))
      return item;
    if (item && item->kind == NODE_SLOT && !chosen) {
      const Slot slot = slot_named(item->name);
      chosen = slot.may_be_empty || at_slot_item(p, slot.kind) ? item : NULL;
    }
  }
  return chosen;
}

// Keeps the candidates that have `item` at `index`, or with NULL those that end there.
static void narrow(Candidates *candidates, size_t index, const Node *item) {
  size_t kept = 0;
  for (size_t i = 0; i < candidates->count; i++) {
    const Node *own = item_of(candidates->items[i], index);
    if (own && item ? node_equal(own, item) : own == item)
      candidates->items[kept++] = candidates->items[i];
  }
  candidates->count = kept;
}

// Reads the notations that share a beginning side by side, so that nothing is read twice.
static const Node *notation_call(Parser *p, const Notation *list, const Node *left, int64_t level) {
  const Token *first = p->token;
  Candidates candidates = {0};
  for (; list; list = list->earlier)
    if (list->is_active && list->level <= level)
      LIST_PUSH(p->arena, &candidates, list);
  if (candidates.count == 0)
    return NULL;
  NodeList arguments = {0};
  if (left)
    LIST_PUSH(p->arena, &arguments, MAKE(p, first, NODE_DELAYED, left));
  size_t index = arguments.count;
  for (const Node *item; (item = next_item(p, candidates, index)); index++) {
    narrow(&candidates, index, item);
    const Node *after = item_of(candidates.items[0], index + 1);
    const char *next = after && after->kind == NODE_STRING ? after->name : NULL;
    if (item->kind == NODE_STRING)
      p->token++;
    else
      LIST_PUSH(p->arena, &arguments, slot_argument(p, item, next));
  }
  narrow(&candidates, index, NULL);
  if (candidates.count == 0)
    expected(p, string_format(p->arena, "the rest of the notation '%s'", first->word->text));
  if (!candidates.items[0]->name)
    foreign(p);
  return named(make_list(p, first, NODE_NOTATION_CALL, arguments), candidates.items[0]->name);
}

static const Node *prefix_call(Parser *p) {
  const Node *call = notation_call(p, p->token->word->notations, NULL, LEVEL_BINDER);
  if (call && !at_tactic_end(p))
    expected(p, "the end of the tactic");
  return call;
}

// Whether the word means something without its notations.
static bool has_other_meaning(const Parser *p) {
  const Word *word = p->token->word;
  return word->tactic || starts_atomic(word->text) || starts_tactical(word->text) ||
         prelude_has_tactic(word->text) ||
         prelude_has_tactic_syntax(word->text, ahead(p, 1)->word->text);
}

const Node *read_notation_call(Parser *p) {
  const Node *call = NULL;
  if (p->token->kind > TOKEN_SYMBOL || attempt(p, prefix_call, &call))
    return call;
  // An intro pattern is modelled only when it is a name.
  if (p->trouble == TROUBLE_FOREIGN ||
      (!has_other_meaning(p) && token_among(p->offender, "[ ( ? _ -> <-")))
    return read_foreign_tactic(p, p->token, "this kind of argument to a Tactic Notation");
  if (!has_other_meaning(p) && !p->environment.has_imports)
    refuse_again(p);
  return NULL;
}

bool at_infix_notation(const Parser *p) {
  return p->token->word->infix_notations && p->token->kind <= TOKEN_SYMBOL;
}

const Node *read_infix_notation_call(Parser *p, const Node *left, TacticLevel level) {
  return notation_call(p, p->token->word->infix_notations, left, level);
}
