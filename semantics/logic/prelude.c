#include "semantics/logic/prelude.h"

#include "semantics/logic/elaborate.h"
#include "semantics/syntax/parser.h"

#include <stdlib.h>

typedef struct BuiltinRow {
  const char *module;
  const char *name;
  const char *arguments;
  const char *type;
  const char *definition;
} BuiltinRow;

static const BuiltinRow rows[] = {
#define BUILTIN(kind, ...) {__VA_ARGS__},
#include "semantics/logic/builtins.def"
#undef BUILTIN
};

typedef struct PreludeName {
  const char *name;
  const Term *term;
} PreludeName;

static void name_term(Logic *logic, const char *name, const Term *term) {
  interner_add(&logic->prelude, &logic->arena, name_hash(name),
               NEW(&logic->arena, PreludeName, name, term));
}

static void name_constant(Logic *logic, const char *module, const char *name, const Term *term) {
  name_term(logic, name, term);
  if (*module)
    name_term(logic, string_format(&logic->arena, "%s.%s", module, name), term);
}

static const Term *read_term(Logic *logic, const char *text) {
  if (!text)
    return NULL;
  Diagnostic error = {0};
  const Source *source = source_of_string(&logic->arena, "the prelude", text);
  const Node *node = parse_term(&logic->arena, source, &error);
  const Term *term = node ? elaborate(logic, node, NULL, NULL, NULL).term : NULL;
  if (!term)
    abort(); // a fault in builtins.def
  return term;
}

void prelude_build(Logic *logic) {
  for (Builtin builtin = 0; builtin < BUILTIN_COUNT; builtin++) {
    const BuiltinRow *row = &rows[builtin];
    const Term *type = read_term(logic, row->type);
    logic->builtins[builtin] =
        term_constant(logic, row->name, builtin, type, read_term(logic, row->definition));
    name_constant(logic, row->module, row->name, logic->builtins[builtin]);
  }
  name_constant(logic, "Datatypes", "O", term_numeral(logic, 0));
  name_constant(logic, "Peano", "plus", term_builtin(logic, BUILTIN_ADD));
  name_constant(logic, "Peano", "mult", term_builtin(logic, BUILTIN_MUL));
}

const Term *prelude_find(const Logic *logic, const char *name) {
  const uint64_t hash = name_hash(name);
  uint64_t cursor = hash;
  for (const PreludeName *entry; (entry = interner_next(&logic->prelude, hash, &cursor));)
    if (string_equal(entry->name, name))
      return entry->term;
  return NULL;
}

const char *builtin_module(Builtin builtin) {
  return builtin == BUILTIN_NONE ? "Top" : rows[builtin].module;
}

const char *implicit_arguments(const Term *head, size_t written) {
  if (head->kind != TERM_CONSTANT || head->number == BUILTIN_NONE)
    return "";
  const char *letters = rows[head->number].arguments;
  size_t room = 0;
  for (const char *letter = letters; *letter; letter++) {
    if (*letter == '|')
      return written > room ? letter + 1 : letters;
    room += *letter == '-';
  }
  return letters;
}

Builtin operator_builtin(Operator infix) {
  static const Builtin builtins[] = {
      [OPERATOR_IMPLIES] = BUILTIN_NONE, [OPERATOR_IFF] = BUILTIN_IFF,
      [OPERATOR_OR] = BUILTIN_OR,        [OPERATOR_AND] = BUILTIN_AND,
      [OPERATOR_EQUAL] = BUILTIN_EQ,     [OPERATOR_UNEQUAL] = BUILTIN_EQ,
      [OPERATOR_LESS] = BUILTIN_LT,      [OPERATOR_AT_MOST] = BUILTIN_LE,
      [OPERATOR_GREATER] = BUILTIN_GT,   [OPERATOR_AT_LEAST] = BUILTIN_GE,
      [OPERATOR_ADD] = BUILTIN_ADD,      [OPERATOR_MULTIPLY] = BUILTIN_MUL,
  };
  return builtins[infix];
}

const Term *prelude_numeral(Logic *logic, const Node *numeral) {
  enum { LARGEST_UNARY_LITERAL = 5000 };
  if (numeral->number > LARGEST_UNARY_LITERAL)
    logic_unsupported(logic, "the numeral %lld, which Coq reads as a call of Nat.of_num_uint",
                      (long long)numeral->number);
  return term_numeral(logic, numeral->number);
}
