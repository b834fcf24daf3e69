#include "semantics/run/call_tree.h"

CallTree *call_tree_callee(CallTree *caller, const char *name) {
  for (size_t i = 0; i < caller->callees.count; i++)
    if (string_equal(caller->callees.items[i]->name, name))
      return caller->callees.items[i];
  for (CallTree *outer = caller; outer; outer = outer->caller)
    if (string_equal(outer->name, name))
      return outer;
  Arena *arena = caller->arena;
  CallTree *callee = NEW(arena, CallTree, arena, string_copy(arena, name), .caller = caller);
  LIST_PUSH(arena, &caller->callees, callee);
  return callee;
}

uint64_t call_tree_total(const CallTree *tree) {
  uint64_t total = tree->events;
  for (size_t i = 0; i < tree->callees.count; i++)
    total += call_tree_total(tree->callees.items[i]);
  return total;
}
