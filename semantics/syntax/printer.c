// Commands, and the entry points of the printer.
#include "semantics/syntax/ltac2/printing.h"
#include "semantics/syntax/prelude.h"
#include "semantics/syntax/printing.h"

#include <inttypes.h>

void put_integer(Printer *p, int64_t integer) {
  if (integer >= 0 && integer <= 9)
    text_add_char(p->text, (char)('0' + integer));
  else
    text_format(p->text, "%" PRId64, integer);
}

void put_string(Printer *p, const char *string) {
  put(p, "\"");
  for (; *string; string++) {
    text_add_char(p->text, *string);
    if (*string == '"')
      text_add_char(p->text, '"');
  }
  put(p, "\"");
}

void put_name(Printer *p, const char *name) {
  put(p, name ? name : "_");
}

void guard_subject(Printer *p, size_t start) {
  const char *subject = text_string(p->text) + start;
  const char *word = subject + (string_starts_with(subject, "reverse ") ? strlen("reverse ") : 0);
  if (!string_starts_with(word, "goal") || !strchr(" ;", word[strlen("goal")]))
    return;
  subject = string_copy(p->text->arena, subject);
  p->text->length = start;
  text_format(p->text, "(%s)", subject);
}

static void collect_bound(Printer *p, const Node *node) {
  if (node->name && node->kind != NODE_NAME && node->kind != NODE_STRING)
    table_set(&p->bound, p->text->arena, node->name, node);
  for (size_t i = 0; i < node->count; i++)
    collect_bound(p, node->children[i]);
}

bool reads_as_constant(Printer *p, const char *name) {
  if (p->hook.print)
    return true; // a trace, which nobody reads back
  if (!p->knows_bound)
    collect_bound(p, p->root);
  p->knows_bound = true;
  return !table_get(&p->bound, name) && !prelude_has_tactic(name) &&
         (!p->constants || table_get(p->constants, name) || prelude_has_constant(name));
}

// ---- Commands

static void print_command(Printer *p, const Node *command);

static bool declares_alike(const Node *a, const Node *b) {
  return b->kind == NODE_PARAMETER && !node_has(a, FLAG_AXIOM) && !node_has(b, FLAG_AXIOM) &&
         node_equal(a->children[0], b->children[0]);
}

// Prints the first of these and all that can go with it, and returns how many that is.
static size_t print_parameters(Printer *p, const Node *const *commands, size_t available) {
  size_t count = 1;
  while (count < available && declares_alike(commands[0], commands[count]))
    count++;
  put(p, node_has(commands[0], FLAG_AXIOM) ? "Axiom" : count > 1 ? "Parameters" : "Parameter");
  for (size_t i = 0; i < count; i++) {
    put(p, " ");
    put(p, commands[i]->name);
  }
  put(p, " : ");
  print_term(p, commands[0]->children[0], TERM_LEVEL_BINDER);
  put(p, ".\n");
  return count;
}

static void print_script(Printer *outer, const Node *script) {
  Table constants = {0};
  for (size_t i = 0; i < script->count;) {
    const Node *command = script->children[i];
    Printer p = {
        .text = outer->text, .hook = outer->hook, .constants = &constants, .root = command};
    size_t end = i + 1;
    if (command->kind == NODE_PARAMETER)
      end = i + print_parameters(&p, script->children + i, script->count - i);
    else
      print_command(&p, command);
    for (; i < end; i++)
      if (script->children[i]->kind == NODE_PARAMETER)
        table_set(&constants, p.text->arena, script->children[i]->name, command);
  }
}

static void print_item(Printer *p, const Node *item, const Node *binder) {
  if (item->kind == NODE_STRING) {
    put_string(p, item->name);
    return;
  }
  text_format(p->text, "%s(%s", item->name, binder && binder->name ? binder->name : "_");
  if (item->count > 0) {
    put(p, ", ");
    put_string(p, item->children[0]->name);
  }
  put(p, ")");
}

// `binders` may be NULL.
static void print_production(Printer *p, const Node *production, const Node *const *binders) {
  for (size_t i = 0; i < production->count; i++) {
    const Node *item = production->children[i];
    put(p, i > 0 ? " " : "");
    print_item(p, item, binders && item->kind == NODE_SLOT ? *binders++ : NULL);
  }
}

static void print_notation(Printer *p, const Node *notation) {
  put(p, "Tactic Notation ");
  if (notation->number != 0)
    text_format(p->text, "(at level %" PRId64 ") ", notation->number);
  print_production(p, notation->children[0], notation->children + 1);
  put(p, " := ");
  print_tactic(p, node_last(notation), LEVEL_BINDER, FOLLOWER_NONE);
}

// How many binders stood after the lemma's name, which its first sentence then introduces
// unwritten.
static size_t binders_of_lemma(const Node *proof) {
  const Node *first = proof->name && proof->count > 1 ? proof->children[1] : NULL;
  if (!first || first->kind != NODE_SENTENCE || !node_has(first, FLAG_IMPLICIT) ||
      first->children[0]->kind != NODE_ATOMIC || first->children[0]->number != ATOMIC_INTROS)
    return 0;
  const Node *intros = first->children[0];
  const Node *term = proof->children[0];
  for (size_t i = 0; i < intros->count; i++, term = term->children[1])
    if (term->kind != NODE_FORALL || !string_equal(term->name, intros->children[i]->name))
      return 0;
  return intros->count;
}

static void print_proof(Printer *p, const Node *proof) {
  static const char *const ends[] = {
      [PROOF_ABORT] = "Abort", [PROOF_QED] = "Qed", [PROOF_ADMITTED] = "Admitted"};
  if (node_has(proof, FLAG_IMPLICIT)) { // a query of Ltac2
    const Node *query = node_last(proof)->children[0];
    if (query->kind == NODE_LTAC2)
      print_ltac2_sentence(p, query);
    else
      print_tactic(p, query, LEVEL_BINDER, FOLLOWER_NONE);
    return;
  }
  // An implicit opaque statement is all that follows the name: binders, colon and type.
  const Node *statement = proof->children[0];
  const bool has_colon = statement->kind == NODE_OPAQUE && node_has(statement, FLAG_IMPLICIT);
  const size_t binders = binders_of_lemma(proof);
  if (proof->name)
    text_format(p->text, "Lemma %s ", proof->name);
  for (size_t i = 0; i < binders; i++, statement = statement->children[1]) {
    print_closed_binder(p, statement);
    put(p, " ");
  }
  put(p, !proof->name ? "Goal " : has_colon ? "" : ": ");
  print_term(p, statement, TERM_LEVEL_BINDER);
  put(p, ".\n");
  for (size_t i = binders > 0 ? 2 : 1; i < proof->count; i++)
    print_command(p, proof->children[i]);
  put(p, ends[proof->number]);
}

// Coq would take the number for a goal selector.
static bool starts_with_number(const Node *tactic) {
  while (tactic->kind == NODE_THEN || tactic->kind == NODE_THEN_EACH || tactic->kind == NODE_PLUS ||
         tactic->kind == NODE_ORELSE)
    tactic = tactic->children[0];
  return tactic->kind == NODE_INTEGER;
}

static void print_sentence(Printer *p, const Node *sentence) {
  put(p, node_has(sentence, FLAG_MUST_FAIL) ? "Fail " : "");
  if (sentence->count > 1 && !is_ltac2_query(sentence->children[0])) {
    print_selector(p, sentence->children[1]);
    put(p, " ");
  }
  if (node_has(sentence, FLAG_INFO))
    text_format(p->text, "Info %" PRId64 " ", sentence->number);
  if (sentence->children[0]->kind == NODE_LTAC2 && node_has(sentence->children[0], FLAG_IMPLICIT)) {
    print_ltac2_sentence(p, sentence->children[0]);
    return;
  }
  const Node *tactic = sentence->children[0];
  print_tactic(p, tactic, starts_with_number(tactic) ? LEVEL_ATOM : LEVEL_BINDER, FOLLOWER_NONE);
}

// Its text was not kept.
static void print_skipped(Printer *p, const Node *skipped) {
  if (node_has(skipped, FLAG_IMPLICIT))
    return;
  text_format(p->text, "(* %s", skipped->name);
  if (skipped->count > 0)
    text_format(p->text, " %s", skipped->children[0]->name);
  put(p, " is not modelled *)\n");
}

static void print_command(Printer *p, const Node *command) {
  switch (command->kind) {
  case NODE_SCRIPT:
    print_script(p, command);
    return;
  case NODE_PARAMETER:
    print_parameters(p, &command, 1);
    return;
  case NODE_SKIPPED:
    print_skipped(p, command);
    return;
  case NODE_BULLET:
    text_format(p->text, "%s\n", command->name);
    return;
  case NODE_OPEN_BRACE:
  case NODE_CLOSE_BRACE:
    if (command->count > 0)
      print_selector(p, command->children[0]);
    text_format(p->text, "%s%s\n", command->count > 0 ? " " : "", node_title(command));
    return;
  case NODE_DEFINITION:
    put(p, "Ltac ");
    print_bindings(p, command->children, command->count, FOLLOWER_NONE);
    break;
  case NODE_NOTATION:
    print_notation(p, command);
    break;
  case NODE_PRINT_LTAC:
    text_format(p->text, "Print Ltac %s", command->name);
    break;
  case NODE_PROOF:
    print_proof(p, command);
    break;
  case NODE_SENTENCE:
    print_sentence(p, command);
    break;
  default:
    print_ltac2(p, command);
  }
  put(p, ".\n");
}

// ---- Any node

void print_node_with(Text *text, const Node *node, PrintHook hook) {
  Printer p = {.text = text, .hook = hook, .root = node};
  // An engine's own forms may have kinds that no table lists.
  const NodeSort sort = node->kind < NODE_KIND_COUNT ? node_sort(node) : SORT_TACTIC;
  if (sort == SORT_TACTIC || sort == SORT_DATA)
    print_tactic(&p, node, LEVEL_BINDER, FOLLOWER_NONE);
  else if (sort == SORT_TERM)
    print_term(&p, node, TERM_LEVEL_BINDER);
  else if (sort == SORT_COMMAND)
    print_command(&p, node);
  else if (is_ltac2_node(node))
    print_ltac2(&p, node);
  else if (node->kind == NODE_PRODUCTION)
    print_production(&p, node, NULL);
  else if (node->kind == NODE_SLOT)
    print_item(&p, node, NULL);
  else if (!print_tactic_part(&p, node))
    print_atomic_part(&p, node);
}

void print_node(Text *text, const Node *node) {
  print_node_with(text, node, (PrintHook){0});
}

const char *node_string(Arena *arena, const Node *node) {
  Text text = {.arena = arena};
  print_node(&text, node);
  return text_string(&text);
}

const char *case_string(Arena *arena, const Case *c) {
  return node_string(arena, case_script(arena, c));
}
