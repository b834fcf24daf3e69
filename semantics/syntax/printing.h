// What the printers of terms, tactics and commands share. Internal to the printer.
#pragma once

#include "semantics/base/table.h"
#include "semantics/syntax/precedence.h"
#include "semantics/syntax/printer.h"

typedef struct Printer {
  Text *text;
  PrintHook hook;
  const Table *constants; // of the script that is being printed, or NULL
  const Node *root;       // the command, or the whole node if it is no script
  Table bound;            // the names that anything in `root` binds, once that has been asked
  bool knows_bound;
} Printer;

// What comes after a tactic, which its last part must not swallow.
typedef enum Follower {
  FOLLOWER_NONE,      // a bracket, a bar or a full stop
  FOLLOWER_SEMICOLON, // ;
  FOLLOWER_CHOICE,    // + || or ..
  FOLLOWER_WORD,      // in, with or using
  FOLLOWER_ANY,       // part of a notation
} Follower;

static inline void put(Printer *p, const char *string) {
  text_add(p->text, string);
}

static inline bool offer_to_hook(Printer *p, const Node *node) {
  return p->hook.print && p->hook.print(p->text, node, p->hook.context);
}

// ---- printer.c

void put_integer(Printer *p, int64_t integer);
void put_string(Printer *p, const char *string);
void put_name(Printer *p, const char *name); // `_` for NULL

// Puts the subject of a match, which began at `start`, in parentheses if it would be read as
// `goal`.
void guard_subject(Printer *p, size_t start);

// Whether the name, written alone as an argument, is sure to be read as a constant.
bool reads_as_constant(Printer *p, const char *name);

// ---- print_command.c

void print_command(Printer *p, const Node *command);

// Without binders, which may be NULL, each slot is named `_`.
void print_production(Printer *p, const Node *production, const Node *const *binders);
void print_production_item(Printer *p, const Node *item, const Node *binder);

// ---- print_term.c

void print_term(Printer *p, const Node *term, int level);

// The outermost binder of the term, as it stands after the name of a lemma.
void print_closed_binder(Printer *p, const Node *term);

// ---- print_tactic.c

void print_tactic(Printer *p, const Node *tactic, TacticLevel level, Follower follower);
void print_bindings(Printer *p, const Node *const *bindings, size_t count, Follower follower);
void print_selector(Printer *p, const Node *selector);

// Returns false for a part that belongs to no tactical.
bool print_tactic_part(Printer *p, const Node *part);

// ---- print_data.c

void print_data(Printer *p, const Node *leaf);
void print_call(Printer *p, const Node *call);
void print_notation_call(Printer *p, const Node *call);

// A string, a number or a name, as it stands in a message or as a count.
void print_token(Printer *p, const Node *token);

// ---- print_atomic.c

void print_atomic(Printer *p, const Node *atomic);
void print_atomic_part(Printer *p, const Node *part);
