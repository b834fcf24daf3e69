// Checking commands and cases.
#include "semantics/base/limits.h"
#include "semantics/syntax/ltac2/checker.h"

#include <stdlib.h>

// ---- Faults and limits

// Room for the deepest tree that the parser allows, and as much again for its types and expansions.
#define DEEPEST_CHECK (2 * LIMIT_NESTING)

Finding check_guarded(Checker *c, void (*check)(Checker *c, const Node *node), const Node *node) {
  const Checker before = *c;
  jmp_buf handler;
  c->handler = &handler;
  if (setjmp(handler) == 0) {
    check(c, node);
    c->finding = (Finding){0};
  }
  c->handler = before.handler;
  c->viewpoint = before.viewpoint;
  c->locals = before.locals;
  c->type_variables = before.type_variables;
  c->level = before.level;
  c->depth = before.depth;
  return c->finding;
}

// A fault in what the prelude expands to is shown where the script uses that.
static Position place_of(const Checker *c, const Node *node) {
  return node && node->at.line > 0 && c->viewpoint.module == c->module ? node->at : c->at;
}

void check_fail(Checker *c, Verdict verdict, const Node *culprit, const char *format, ...) {
  Text cause = {.arena = c->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&cause, format, arguments);
  va_end(arguments);
  c->finding = (Finding){verdict, place_of(c, culprit), text_string(&cause), culprit};
  longjmp(*c->handler, 1);
}

void check_descend(Checker *c) {
  if (++c->depth > DEEPEST_CHECK)
    check_fail(c, VERDICT_UNSUPPORTED, NULL,
               "an expression or a type is past the limit on nesting");
  if (++c->effort > LIMIT_TYPING_STEPS)
    check_fail(c, VERDICT_UNSUPPORTED, NULL, "a command is past the limit on type checking");
}

void check_ascend(Checker *c) {
  c->depth--;
}

void note_newer(Checker *c, const Node *node, const char *what) {
  if (!c->program.newer.cause && c->viewpoint.module == c->module)
    c->program.newer = (Finding){VERDICT_ILL_TYPED, place_of(c, node), what, node};
}

// ---- Ltac2 in Ltac1

static void check_quotation(Checker *c, const Node *quotation) {
  const Node *expression = node_last(quotation);
  const Local *const locals = c->locals;
  c->locals = NULL;
  for (size_t i = 0; i + 1 < quotation->count; i++) {
    check_descend(c);
    local_bind(c, quotation->children[i]->name, (Scheme){prelude_type(c, "Ltac1", "t"), 0});
  }
  const Core *core = NULL;
  if (quotation->kind == NODE_LTAC2_VALUE) {
    note_newer(c, quotation, "`ltac2val:`");
    core = infer_as(c, expression, prelude_type(c, "Ltac1", "t")).core;
  } else {
    const bool is_query = expression->kind == NODE_L2_EVAL || expression->kind == NODE_L2_CHECK ||
                          expression->kind == NODE_L2_PRINT;
    core = (is_query ? infer_query(c, expression) : infer(c, expression)).core;
  }
  for (size_t i = quotation->count - 1; i-- > 0; check_ascend(c))
    core = core_fun(c, quotation->children[i]->name, core);
  c->locals = locals;
  LIST_PUSH(c->arena, &c->program.quotations, (Quotation){expression, core});
}

void check_quotations(Checker *c, const Node *node) {
  if (node->kind == NODE_LTAC2 || node->kind == NODE_LTAC2_VALUE) {
    const Local *const type_variables = c->type_variables;
    c->type_variables = NULL;
    check_quotation(c, node);
    c->type_variables = type_variables;
    return;
  }
  for (size_t i = 0; i < node->count && node_sort(node) != SORT_TERM; i++)
    check_quotations(c, node->children[i]);
}

static int compare_quotations(const void *a, const void *b) {
  const uintptr_t left = (uintptr_t)((const Quotation *)a)->expression;
  const uintptr_t right = (uintptr_t)((const Quotation *)b)->expression;
  return (left > right) - (left < right);
}

void sort_quotations(Quotations quotations) {
  if (quotations.count > 1)
    qsort(quotations.items, quotations.count, sizeof(Quotation), compare_quotations);
}

static const Quotation *find_quotation(Quotations quotations, const Node *expression) {
  return quotations.count == 0 ? NULL
                               : bsearch(&(Quotation){expression, NULL}, quotations.items,
                                         quotations.count, sizeof(Quotation), compare_quotations);
}

const Core *ltac2_program_core(const Ltac2Program *program, const Node *expression) {
  const Quotation *found = program ? find_quotation(program->quotations, expression) : NULL;
  if (!found)
    found = find_quotation(library_get()->quotations, expression);
  return found ? found->core : NULL;
}

// ---- Commands and cases

Checker *checker_new(Arena *arena) {
  return NEW(arena, Checker, .arena = arena, .library = library_get(),
             .module = NEW_ZEROED(arena, Module, 1));
}

Finding checker_add(Checker *checker, const Node *node) {
  checker->viewpoint = (Viewpoint){checker->module, checker->time};
  checker->command = node;
  checker->at = node->at;
  checker->effort = 0;
  checker->temporaries = 0;
  const Finding finding = check_guarded(checker, declare, node);
  if (finding.verdict == VERDICT_UNSUPPORTED)
    declare_unsupported(checker, node, finding.cause);
  checker->program.size += checker->effort;
  checker->time++;
  return finding;
}

static bool holds_ltac2(const Node *node) {
  bool holds = node->kind == NODE_LTAC2 || node->kind == NODE_LTAC2_VALUE;
  for (size_t i = 0; i < node->count && !holds && node_sort(node) != SORT_TERM; i++)
    holds = holds_ltac2(node->children[i]);
  return holds;
}

const Ltac2Program *ltac2_program(Arena *arena, const Case *c) {
  const NodeList commands = case_ltac2_code(arena, c);
  if (!holds_ltac2(node_with(arena, NODE_SCRIPT, commands.items, commands.count)))
    return NULL;
  Checker *checker = checker_new(arena);
  Ltac2Program *program = &checker->program;
  program->checker = checker;
  for (size_t i = 0; i < commands.count && !program->finding.cause; i++)
    program->finding = checker_add(checker, commands.items[i]);
  sort_quotations(program->quotations);
  return program;
}
