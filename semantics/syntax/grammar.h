// The grammar of terms and of Ltac1, file by file. The trees are not resolved yet. Internal to the
// parser.
#pragma once

#include "semantics/syntax/precedence.h"
#include "semantics/syntax/reader.h"

#define LAMBDA_SIGN "\xCE\xBB"

// ---- read_term.c. A term in a notation that is not modelled is OPAQUE as a whole.

// A term that runs up to a closing bracket, the end of the sentence or one of the words `stops`.
const Node *read_term(Parser *p, const char *stops);
const Node *read_pattern(Parser *p, const char *stops);

// After an attempt at a term has failed: whether a notation could explain it.
bool may_be_notation(const Parser *p);

// A term that can stand as an argument.
bool at_term_argument(const Parser *p);
const Node *read_term_argument(Parser *p);
const Node *read_term_name(Parser *p);
bool at_term_suffix(const Parser *p);

// binder* ':' term, as the products that it stands for. FLAG_IMPLICIT marks the binders in braces.
const Node *read_statement(Parser *p, NodeList *binders);

// ---- read_prelude_term.c

// Moves past a term in the notations of Coq's prelude. Returns its free NAMEs, and the STRINGs in
// it that nothing could give a meaning.
NodeList read_prelude_term(Parser *p, bool is_argument);

// ---- read_tactic.c

// A tactic between brackets, and one inside a construct that goes on with an awaited word.
const Node *read_tactic(Parser *p);
const Node *read_tactic_before(Parser *p, Awaited awaited);

// An operand. As in Coq, a `fun` or a `let` may stand at any level, and runs as far as it can.
const Node *read_operand(Parser *p, TacticLevel level);

// A `first` or a `solve` with its list, as a node of `kind`, in either language.
const Node *read_alternatives(Parser *p, NodeKind kind, Rule *read_one);

bool starts_tactical(const char *word);
bool at_tactic_end(const Parser *p);
const Node *read_selector(Parser *p);
bool at_selector(const Parser *p);

// A construct that is known by its first word. `read` returns NULL if the words that follow show
// that it is not this construct after all.
typedef struct Form {
  const char *keyword;
  Rule *read;
  TacticLevel level;
} Form;

// ---- read_function.c

const Node *read_fun(Parser *p);
const Node *read_let(Parser *p);
const Node *read_match(Parser *p);
const Node *read_match_pattern(Parser *p);
const Node *read_goal_pattern(Parser *p);

// binder* ':=' tactic, as the BINDING of the name in `head`. With `may_redefine`, also '::='.
const Node *read_binding(Parser *p, const Token *head, Awaited awaited, bool may_redefine);

// A name with its arguments, or a data leaf.
const Node *read_application(Parser *p);

// An INTEGER or a VARIABLE.
const Node *read_count(Parser *p);
const Node *read_integer(Parser *p);

// ---- read_atomic.c

bool starts_atomic(const char *word);

const Node *read_atomic(Parser *p);
// The keyword and its modelled operands, whatever follows them.
const Node *read_atomic_parts(Parser *p);
const Node *read_strategy(Parser *p);

// ---- read_foreign.c

// One of Coq's own tactics that is not modelled and has a grammar of its own, or NULL.
const Node *read_foreign_builtin(Parser *p);

// Goes back to `first` and reads a tactic of unknown grammar. It is UNSUPPORTED if it `needs`
// something, and otherwise UNKNOWN.
const Node *read_foreign_tactic(Parser *p, const Token *first, const char *needs);

Node *make_foreign_tactic(Parser *p, Span span, const char *needs);

// What a variant of a modelled tactic `needs`.
const char *this_form_of(Parser *p, const char *tactic);

// Reads an unsupported `exists t u` or `split with t` once more, from `first`, and gives it its
// terms as further children, so that they are checked. Any other tactic comes back as it is.
Node *with_bindings(Parser *p, Node *tactic, const Token *first);

// Whether a library's notation goes on after a whole tactic: `t => x`, or a `+` with no operand.
bool at_foreign_suffix(Parser *p);

// Whether the next `with` belongs to the construct around the tactic.
bool at_next_binding(const Parser *p);

// ---- read_notation.c

// A use of a notation, or NULL. `left` is the tactic before an infix notation of `level` or less.
const Node *read_notation_call(Parser *p);
const Node *read_infix_notation_call(Parser *p, const Node *left, TacticLevel level);
bool at_infix_notation(const Parser *p);

// All that follows `Tactic Notation`. The NOTATION has no name if its uses are not modelled.
const Node *read_notation(Parser *p);
Notation *declare_notation(Parser *p, const Node *command, bool is_local);
