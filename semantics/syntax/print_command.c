// Scripts, definitions and proofs.
#include "semantics/syntax/ltac2/printing.h"
#include "semantics/syntax/printing.h"

#include <inttypes.h>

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

void print_production_item(Printer *p, const Node *item, const Node *binder) {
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

void print_production(Printer *p, const Node *production, const Node *const *binders) {
  for (size_t i = 0; i < production->count; i++) {
    const Node *item = production->children[i];
    put(p, i > 0 ? " " : "");
    print_production_item(p, item, binders && item->kind == NODE_SLOT ? *binders++ : NULL);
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

void print_command(Printer *p, const Node *command) {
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
