// What the commands read so far have defined, and what they have put in doubt. Internal to the
// parser.
#pragma once

#include "semantics/syntax/lexer.h"

// What a piece of a script relies on, and a command that is not modelled may change.
typedef enum Reliance {
  RELIES_ON_DEFAULTS, // everything does
  RELIES_ON_CONTEXT,  // every proof: it starts without hypotheses
  RELIES_ON_TYPING,   // terms
  RELIES_ON_NAT,      // numerals, sums, products and comparisons
  RELIES_ON_HINTS,
  RELIES_ON_RELATIONS,
  RELIES_ON_DEFINITIONS,
  RELIES_ON_IMPORTS, // it names an imported tactic
  RELIES_ON_RESULT,  // it takes the value of one, which may run at that moment
  RELIES_ON_LTAC2,
  RELIANCE_COUNT
} Reliance;

typedef unsigned Reliances; // bits

static inline Reliances reliance_bit(Reliance reliance) {
  return 1U << reliance;
}

typedef struct Block Block;

typedef struct Tactic {
  const char *name; // of its BINDING, which no other definition in the script has
  const Block *module;
  Reliances reliances;
} Tactic;

typedef struct Notation Notation;
struct Notation {
  const Node *production;
  const char *name; // NULL if its uses are not modelled
  int64_t level;
  Reliances reliances;
  bool is_active;
  Notation *earlier;
  size_t rivals; // how many are earlier
};

// A tactic name or a notation, which lasts until its block ends.
typedef struct Export {
  Word *word;
  Tactic *tactic;
  Tactic *hidden;
  Notation *notation;
  bool is_local;
} Export;

// A section, a module, or the whole file.
struct Block {
  const char *name;
  bool is_section;
  bool is_imported; // Module Import
  bool has_local_redefinition;
  bool holds_ltac2;            // so that the cases in and after it state where it begins and ends
  size_t exports_before_ltac2; // how many it had then
  const char *context_doubt;   // as it was when the block began
  size_t depth;
  LIST(Export) exports;
  Strings constants; // the modelled ones
  Block *outer;
};

typedef struct Rebinding {
  Word *word;
  Binding before;
} Rebinding;

typedef struct Environment {
  Arena *arena;
  Globals *globals;
  NodeList commands;
  Block *block;
  Block elsewhere;       // stands for the place of a constant that a skipped command declares
  Table notations;       // by name
  LIST(Rebinding) scope; // the binders around the place that is being resolved
  const char *doubts[RELIANCE_COUNT]; // the command that has put each in doubt, or NULL
  Reliances redefined;                // of all that `::=` has put behind earlier names
  size_t proofs_begun;
  bool has_imports;     // a name that is not known may come from another file
  bool has_notations;   // a term that cannot be read may be in a notation
  bool has_rival_scope; // a scope gives the modelled symbols another meaning
  bool has_modules;
  bool allows_nested_proofs;
  bool has_implicit_arguments;
} Environment;

Environment environment_new(Arena *arena, const Globals *outer);

void environment_add(Environment *environment, const Node *command);

// The module that a name declared now belongs to.
Block *environment_module(const Environment *environment);

// Makes `word` name the tactic until the current block ends.
void environment_bind(Environment *environment, Word *word, Tactic *tactic, bool is_local);
void environment_activate(Environment *environment, Notation *notation, bool is_local);

// Takes back all but the first `kept` exports of the current block.
void environment_withdraw(Environment *environment, size_t kept);

void environment_open(Environment *environment, const char *name, bool is_section);
// Ends the current block, and returns it.
const Block *environment_close(Environment *environment, Lexer *lexer);
void environment_import(Environment *environment, const Block *module, bool is_local);

// Why something that relies on these may not be run, or NULL.
const char *environment_doubt(const Environment *environment, Reliances reliances);
