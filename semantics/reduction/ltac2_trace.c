// Expressions and values of Ltac2 in a trace. A variable that holds a function keeps its name.
#include "semantics/reduction/ltac2.h"

#include "semantics/reduction/tracer.h"

enum { SHOWN_DEPTH = 4, SHOWN_ARGUMENTS = 4 };

static bool pattern_binds(const CorePattern *pattern, const char *name) {
  for (size_t i = 0; i < pattern->count; i++)
    if (pattern_binds(pattern->parts[i], name))
      return true;
  return string_equal(pattern->name, name);
}

static bool binds_in_child(const Core *core, size_t child, const char *name) {
  if (core->kind == CORE_FUN)
    return string_equal(core->name, name);
  if (core->kind == CORE_MATCH)
    return child > 0 && pattern_binds(core->patterns[child - 1], name);
  if (core->kind == CORE_LET_REC || (core->kind == CORE_LET && child + 1 == core->count))
    for (size_t i = 0; i + 1 < core->count; i++)
      if (string_equal(core->names[i], name))
        return true;
  return false;
}

static bool occurs_free(const Core *variable, const Core *tree, size_t depth) {
  if (tree == variable)
    return true;
  for (size_t i = 0; depth > 0 && i < tree->count; i++)
    if (occurs_free(variable, tree->children[i], depth - 1) &&
        !binds_in_child(tree, i, variable->name))
      return true;
  return false;
}

static void add_argument(Tracer *tracer, const Ltac2Value *value) {
  const bool is_compound = value->kind == LTAC2_DATA && value->data.count > 0 &&
                           value->data.constructor->shape == SHAPE_VARIANT;
  tracer_add(tracer, is_compound ? "(" : "");
  ltac2_print_value(tracer->run, &tracer->line, value, 2);
  tracer_add(tracer, is_compound ? ")" : "");
}

typedef struct Printing {
  Tracer *tracer;
  Code code;
  const Task *operand;
} Printing;

// The value of an operand that has been evaluated, or NULL.
static const Ltac2Value *evaluated(const Printing *printing, const Core *part) {
  const Core *whole = printing->code.core;
  size_t taken = printing->operand->index;
  for (const Replacement *s = printing->operand->operands; s; s = s->rest)
    if (whole->children[operand_place(printing->tracer->run->options, whole, --taken)] == part)
      return s->value;
  return NULL;
}

static bool print_substituted(Text *text, const Core *core, void *context) {
  const Printing *printing = context;
  const Core *whole = printing->code.core;
  const Task *operand = printing->operand;
  if (operand &&
      core ==
          whole->children[operand_place(printing->tracer->run->options, whole, operand->index)]) {
    text_add(text, "•");
    return true;
  }
  const Ltac2Value *value = operand ? evaluated(printing, core) : NULL;
  if (!value && core->kind == CORE_VARIABLE && occurs_free(core, whole, SHOWN_DEPTH + 1))
    value = replacement_find(printing->code.pending, core->name);
  if (!value || value->kind == LTAC2_FUNCTION)
    return false;
  add_argument(printing->tracer, value);
  return true;
}

void trace_code(Tracer *tracer, Code code, const Task *operand) {
  const size_t start = tracer->line.length;
  Printing printing = {tracer, code, operand};
  core_print(&tracer->line, code.core, SHOWN_DEPTH, (CoreHook){print_substituted, &printing});
  tracer_cut(tracer, start);
}

void trace_ltac2_value(Tracer *tracer, const Ltac2Value *value) {
  const Function *function = value->kind == LTAC2_FUNCTION ? value->own : NULL;
  if (function && function->fun.core) {
    trace_code(tracer, function->fun, NULL);
    return;
  }
  const size_t start = tracer->line.length;
  ltac2_print_value(tracer->run, &tracer->line, value, SHOWN_DEPTH);
  tracer_cut(tracer, start);
}

void trace_call(Tracer *tracer, const Task *call) {
  if (call->callee) {
    tracer_add(tracer, "(");
    trace_ltac2_value(tracer, call->callee);
    tracer_add(tracer, ")");
  } else {
    tracer_add(tracer, "•");
  }
  const size_t start = tracer->line.length;
  for (size_t i = 0; i < call->argument_count && i < SHOWN_ARGUMENTS; i++) {
    tracer_add(tracer, " ");
    add_argument(tracer, call->arguments[i]);
  }
  tracer_add(tracer, call->argument_count > SHOWN_ARGUMENTS ? " …" : "");
  tracer_cut(tracer, start);
}
