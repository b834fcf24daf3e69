#include "semantics/syntax/notation.h"

#include "semantics/syntax/precedence.h"

#include <inttypes.h>

static const struct {
  const char *name;
  SlotKind kind;
} kinds[] = {
    {"tactic", SLOT_TACTIC},       {"constr", SLOT_TERM},
    {"reference", SLOT_REFERENCE}, {"lconstr", SLOT_WHOLE_TERM},
    {"uconstr", SLOT_UNTYPED},     {"ident", SLOT_IDENTIFIER},
    {"hyp", SLOT_HYPOTHESIS},      {"simple_intropattern", SLOT_INTRO_PATTERN},
    {"var", SLOT_HYPOTHESIS},      {"intropattern", SLOT_INTRO_PATTERN},
    {"integer", SLOT_INTEGER},     {"int", SLOT_INTEGER},
    {"natural", SLOT_INTEGER},     {"int_or_var", SLOT_COUNT},
    {"nat_or_var", SLOT_COUNT},    {"string", SLOT_STRING},
};

// name := 'ne_'? kind level? ('_list' '_sep'?)?
Slot slot_named(const char *name) {
  Slot slot = {.kind = SLOT_UNMODELLED, .level = LEVEL_BINDER};
  slot.is_list = string_ends_with(name, "_list") || string_ends_with(name, "_list_sep");
  slot.may_be_empty = slot.is_list && !string_starts_with(name, "ne_");
  if (slot.is_list && !slot.may_be_empty)
    name += strlen("ne_");
  const char *suffix = strstr(name, "_list");
  size_t length = slot.is_list && suffix ? (size_t)(suffix - name) : strlen(name);
  if (length == strlen("tactic0") && name[length - 1] >= '0' && name[length - 1] <= '5' &&
      string_starts_with(name, "tactic"))
    slot.level = name[--length] - '0';
  for (size_t i = 0; i < COUNT_OF(kinds); i++)
    if (strlen(kinds[i].name) == length && string_starts_with(name, kinds[i].name))
      slot.kind = kinds[i].kind;
  if (slot.kind == SLOT_TACTIC && slot.is_list)
    slot.kind = SLOT_UNMODELLED;
  return slot;
}

// No token has a blank or a quote in it, so none needs escaping.
const char *notation_name(Arena *arena, const Node *production, int64_t level) {
  Text name = {.arena = arena};
  text_format(&name, "%" PRId64, level);
  for (size_t i = 0; i < production->count; i++) {
    const Node *item = production->children[i];
    text_format(&name, item->kind == NODE_STRING ? " \"%s\"" : " %s", item->name);
    if (item->count > 0)
      text_format(&name, "\"%s\"", item->children[0]->name);
  }
  return text_string(&name);
}

const Node *notation_production(Arena *arena, const char *name) {
  NodeList items = {0};
  for (const char *at = strchr(name, ' '); at; at = strchr(at, ' ')) {
    const size_t length = strcspn(++at, " \"'");
    const char *quote = at + length + 1;
    const Node *string =
        at[length] == '"'
            ? node_named(arena, NODE_STRING, string_slice(arena, quote, strcspn(quote, "\"")))
            : NULL;
    Node *slot = node_with(arena, NODE_SLOT, &string, string != NULL);
    slot->name = string_slice(arena, at, length);
    LIST_PUSH(arena, &items, length == 0 && string ? string : slot);
  }
  return node_with(arena, NODE_PRODUCTION, items.items, items.count);
}

int notation_level(const char *name) {
  return name[0] - '0';
}
