// The prelude, which is read and checked once and then shared, and the rest of Coq's Ltac2 library,
// of which only the names are known.
#include "semantics/base/embedded.h"
#include "semantics/syntax/ltac2/checker.h"
#include "semantics/syntax/ltac2/grammar.h"
#include "semantics/syntax/spelling.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

// Each after those that it uses.
static const char *const prelude_modules[] = {
    "Init",    "Int",   "Model",   "Bool",          "Char",          "Ident",
    "Message", "Ltac1", "Control", "Option",        "List",          "Array",
    "String",  "Ref",   "Constr",  "Constr.Binder", "Constr.Unsafe", "Fresh.Free",
    "Fresh",   "Std",   "Pattern", "Notations",     "Expansion",     "Rocq9",
};

typedef struct CoqModule {
  const char *name;
  const char *lacking; // NULL for every name that the prelude does not have
  const char *newer;
} CoqModule;

static const CoqModule coq_modules[] = {
#define MODULE(name, lacking, newer) {name, lacking, newer},
#include "semantics/syntax/ltac2/library_names.def"
#undef MODULE
};

static const CoqModule *coq_module(const char *name) {
  for (size_t i = 0; i < COUNT_OF(coq_modules); i++)
    if (string_equal(coq_modules[i].name, name))
      return &coq_modules[i];
  return NULL;
}

bool library_has_module(const char *module) {
  return coq_module(module) != NULL;
}

bool library_lacks(const char *module, const char *name) {
  const CoqModule *known = coq_module(module);
  return known && (!known->lacking || word_among(name, known->lacking));
}

bool library_is_newer(const char *module, const char *name) {
  const CoqModule *known = coq_module(module);
  return known ? word_among(name, known->newer) : string_equal(module, "Rocq9");
}

// The one exception to "no mutable globals". The prelude is in effect a constant, since it follows
// from embedded text alone, but it takes the parser and the checker to compute. That costs far more
// than a case does, and to pass it down instead would put it in every call that parses or runs.
// It is written once, under `loading`, and only read afterwards.
static struct {
  pthread_once_t loading;
  Arena arena;
  Library library;
} prelude = {.loading = PTHREAD_ONCE_INIT};

static _Noreturn void report_fault(const Diagnostic *fault) {
  fprintf(stderr, "%s\n", diagnostic_string(&prelude.arena, fault));
  abort();
}

static void load_module(const char *name) {
  Arena *arena = &prelude.arena;
  const Source *source = embedded_find(string_format(arena, "semantics/syntax/ltac2/%s.v", name));
  Diagnostic fault = {0};
  const NodeList commands = parse_ltac2_module(arena, source, &fault);
  if (fault.cause)
    report_fault(&fault);

  Module *module = NEW(arena, Module, .name = name);
  Checker checker = {.arena = arena, .library = &prelude.library, .module = module};
  checker.program.quotations = prelude.library.quotations;
  table_set(&prelude.library.modules, arena, name, module);
  if (string_equal(name, "Init"))
    declare_builtin_types(&checker);
  else
    import_module(&checker, "Init");
  checker.time++;
  for (size_t i = 0; i < commands.count; i++) {
    const Finding finding = checker_add(&checker, commands.items[i]);
    if (finding.cause)
      report_fault(&(Diagnostic){source, finding.at, finding.cause});
    node_forget_places(commands.items[i]);
  }
  prelude.library.quotations = checker.program.quotations;
}

static void load_prelude(void) {
  for (size_t i = 0; i < COUNT_OF(prelude_modules); i++)
    load_module(prelude_modules[i]);
  sort_quotations(prelude.library.quotations);
}

const Library *library_get(void) {
  pthread_once(&prelude.loading, load_prelude);
  return &prelude.library;
}
