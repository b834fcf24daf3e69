// The patterns, types and commands of Ltac2.
#include "semantics/syntax/ltac2/printing.h"

// ---- Patterns

static PatternLevel level_of(const Node *pattern) {
  switch (pattern->kind) {
  case NODE_L2_PATTERN_CONSTRUCT:
    return pattern->count > 0 ? PATTERN_LEVEL_APPLIED : PATTERN_LEVEL_ATOM;
  case NODE_L2_PATTERN_CONS:
    return PATTERN_LEVEL_CONS;
  case NODE_L2_PATTERN_OR:
  case NODE_L2_PATTERN_AS:
    return PATTERN_LEVEL_ALTERNATIVES;
  case NODE_L2_PATTERN_LIST: // Coq 8.16 reads `[]` only where a constructor could have arguments
    return PATTERN_LEVEL_APPLIED;
  default:
    return PATTERN_LEVEL_ATOM;
  }
}

// What stands around and between the parts of a pattern, and the level of those.
typedef struct Layout {
  const char *open;
  const char *between;
  const char *close;
  PatternLevel parts;
} Layout;

static const Layout layouts[NODE_KIND_COUNT] = {
    [NODE_L2_PATTERN_CONSTRUCT] = {" ", " ", "", PATTERN_LEVEL_ATOM},
    [NODE_L2_PATTERN_TUPLE] = {"(", ", ", ")", PATTERN_LEVEL_CONS},
    [NODE_L2_PATTERN_LIST] = {"[", "; ", "]", PATTERN_LEVEL_CONS},
    [NODE_L2_PATTERN_CONS] = {"", " :: ", "", PATTERN_LEVEL_APPLIED},
    [NODE_L2_PATTERN_RECORD] = {"{ ", "; ", " }", PATTERN_LEVEL_ATOM},
    [NODE_L2_PATTERN_OR] = {"", " | ", "", PATTERN_LEVEL_CONS},
};

static void print_parts(Printer *p, const Node *pattern) {
  const Layout *layout = &layouts[pattern->kind];
  put(p, layout->open);
  for (size_t i = 0; i < pattern->count; i++) {
    put(p, i > 0 ? layout->between : "");
    print_ltac2_pattern(p, pattern->children[i], layout->parts);
  }
  put(p, layout->close);
}

static void print_bare_pattern(Printer *p, const Node *pattern) {
  switch (pattern->kind) {
  case NODE_L2_PATTERN_CONSTRUCT:
    put(p, pattern->name);
    if (pattern->count > 0)
      print_parts(p, pattern);
    break;
  case NODE_L2_FIELD:
    text_format(p->text, "%s := ", pattern->name);
    print_ltac2(p, pattern->children[0]);
    break;
  case NODE_L2_PATTERN_AS:
    print_ltac2_pattern(p, pattern->children[0], PATTERN_LEVEL_CONS);
    text_format(p->text, " as %s", pattern->name);
    break;
  case NODE_L2_PATTERN_TYPED:
    put(p, "(");
    print_ltac2_pattern(p, pattern->children[0], PATTERN_LEVEL_CONS);
    put(p, " : ");
    print_ltac2_type(p, pattern->children[1]);
    put(p, ")");
    break;
  case NODE_L2_PATTERN_LITERAL:
    if (pattern->name)
      put_string(p, pattern->name);
    else
      put_integer(p, pattern->number);
    break;
  default:
    if (layouts[pattern->kind].open)
      print_parts(p, pattern);
    else
      put_name(p, pattern->name);
  }
}

void print_ltac2_pattern(Printer *p, const Node *pattern, PatternLevel level) {
  const bool is_bracketed = level_of(pattern) > level;
  put(p, is_bracketed ? "(" : "");
  print_bare_pattern(p, pattern);
  put(p, is_bracketed ? ")" : "");
}

// ---- Types

static void print_inner_type(Printer *p, const Node *type, bool may_be_tuple) {
  const bool is_bracketed =
      type->kind == NODE_L2_TYPE_ARROW || (type->kind == NODE_L2_TYPE_TUPLE && !may_be_tuple);
  put(p, is_bracketed ? "(" : "");
  print_ltac2_type(p, type);
  put(p, is_bracketed ? ")" : "");
}

// The first `count` children, between parentheses.
static void print_arguments(Printer *p, const Node *node, size_t count) {
  for (size_t i = 0; i < count; i++) {
    put(p, i > 0 ? ", " : "(");
    print_ltac2(p, node->children[i]);
  }
  put(p, count > 0 ? ")" : "");
}

void print_ltac2_type(Printer *p, const Node *type) {
  if (type->kind == NODE_L2_TYPE_ARROW) {
    print_inner_type(p, type->children[0], true);
    put(p, " -> ");
    print_ltac2_type(p, type->children[1]);
  } else if (type->kind == NODE_L2_TYPE_TUPLE) {
    for (size_t i = 0; i < type->count; i++) {
      put(p, i > 0 ? " * " : "");
      print_inner_type(p, type->children[i], false);
    }
  } else if (type->kind == NODE_L2_TYPE_NAME) {
    if (type->count == 1)
      print_inner_type(p, type->children[0], false);
    else
      print_arguments(p, type, type->count);
    text_format(p->text, "%s%s", type->count > 0 ? " " : "", type->name);
  } else {
    put(p, type->name ? "'" : "");
    put_name(p, type->name);
  }
}

static void print_members(Printer *p, const Node *body) {
  const bool is_record = body->kind == NODE_L2_FIELDS;
  put(p, is_record ? "{" : node_has(body, FLAG_IMPLICIT) ? "[ .." : "[");
  for (size_t i = 0; i < body->count; i++) {
    const Node *member = body->children[i];
    put(p, i == 0 ? " " : is_record ? "; " : " | ");
    text_format(p->text, "%s%s%s", node_has(member, FLAG_MUTABLE) ? "mutable " : "", member->name,
                is_record           ? " : "
                : member->count > 0 ? " "
                                    : "");
    if (is_record)
      print_ltac2_type(p, member->children[0]);
    else
      print_arguments(p, member, member->count);
  }
  put(p, is_record ? " }" : " ]");
}

static void print_type_definition(Printer *p, const Node *definition) {
  const bool has_body = definition->count > 0 && node_last(definition)->kind != NODE_BINDER;
  const size_t parameters = definition->count - has_body;
  for (size_t i = 0; i < parameters; i++)
    text_format(p->text, "%s'%s%s", i == 0 && parameters > 1 ? "(" : "",
                definition->children[i]->name,
                i + 1 < parameters ? ", "
                : parameters > 1   ? ") "
                                   : " ");
  put(p, definition->name);
  if (has_body) {
    put(p, node_has(definition, FLAG_REDEFINE) ? " ::= " : " := ");
    print_ltac2(p, node_last(definition));
  }
}

// ---- Commands

static void print_children(Printer *p, const Node *node, size_t first, size_t end,
                           const char *between) {
  for (size_t i = first; i < end; i++) {
    put(p, i > first ? between : "");
    print_ltac2(p, node->children[i]);
  }
}

static void print_declaration(Printer *p, const Node *command) {
  const char *recursive = node_has(command, FLAG_RECURSIVE) ? "rec " : "";
  if (command->kind == NODE_L2_OPEN || command->kind == NODE_L2_CLOSE ||
      command->kind == NODE_L2_USE) {
    text_format(p->text, "%s %s", node_has(command, FLAG_LOCAL) ? "Section" : node_title(command),
                command->name);
    return;
  }
  put(p, node_has(command, FLAG_ABSTRACT) ? "#[abstract] " : "");
  put(p, node_has(command, FLAG_LOCAL) ? "Local " : "");
  switch (command->kind) {
  case NODE_L2_TYPING_FLAG:
    text_format(p->text, "%s %s", node_has(command, FLAG_EXPLICIT) ? "Unset" : "Set",
                node_title(command));
    return;
  case NODE_L2_IMPORT:
    put(p, strchr(command->name, '.')         ? "Import "
           : node_has(command, FLAG_EXPLICIT) ? "From Ltac2 Require "
                                              : "From Ltac2 Require Import ");
    put(p, command->name);
    return;
  case NODE_L2_MODE:
    text_format(p->text, "Set Default Proof Mode \"%s\"", command->name);
    return;
  case NODE_L2_DEFINITION:
    text_format(p->text, "Ltac2 %s%s", node_has(command, FLAG_MUTABLE) ? "mutable " : "",
                recursive);
    print_ltac2_bindings(p, command->children, command->count, FOLLOWER_NONE);
    return;
  case NODE_L2_EXTERNAL:
    text_format(p->text, "Ltac2 @ external %s : ", command->name);
    print_ltac2_type(p, command->children[0]);
    put(p, " := ");
    print_children(p, command, 1, command->count, " ");
    return;
  case NODE_L2_TYPES:
    text_format(p->text, "Ltac2 Type %s", recursive);
    print_children(p, command, 0, command->count, " with ");
    return;
  case NODE_L2_NOTATION:
    put(p, "Ltac2 Notation ");
    print_children(p, command, 0, command->count - 1, " ");
    if (command->number != L2_LEVEL_BINDER) {
      put(p, " : ");
      put_integer(p, command->number);
    }
    break;
  default:
    text_format(p->text, "%s %s", node_title(command), command->name);
    if (command->count > 1)
      text_format(p->text, " as %s", command->children[0]->name);
  }
  put(p, " := ");
  print_ltac2(p, node_last(command));
}

void print_ltac2(Printer *p, const Node *node) {
  const NodeKind kind = node->kind;
  if (node_sort(node) == SORT_COMMAND) {
    print_declaration(p, node);
  } else if (kind == NODE_STRING || kind == NODE_INTEGER) {
    print_token(p, node);
  } else if (kind == NODE_L2_FIELD ||
             (kind >= NODE_L2_PATTERN_VARIABLE && kind <= NODE_L2_PATTERN_TYPED)) {
    print_ltac2_pattern(p, node, PATTERN_LEVEL_ALTERNATIVES);
  } else if (kind >= NODE_L2_TYPE_NAME && kind <= NODE_L2_TYPE_TUPLE) {
    print_ltac2_type(p, node);
  } else if (kind == NODE_L2_TYPE_DEFINITION) {
    print_type_definition(p, node);
  } else if (kind == NODE_L2_VARIANTS || kind == NODE_L2_FIELDS) {
    print_members(p, node);
  } else if (kind == NODE_L2_CLASS) {
    put_name(p, node->name);
    print_arguments(p, node, node->count);
  } else if (kind == NODE_L2_BINDING) {
    print_ltac2_bindings(p, &node, 1, FOLLOWER_NONE);
  } else if (kind == NODE_L2_PRINT) {
    text_format(p->text, "Print Ltac2 %s%s", node_has(node, FLAG_EXPLICIT) ? "Type " : "",
                node->name);
  } else if (kind == NODE_L2_EVAL || kind == NODE_L2_CHECK) {
    text_format(p->text, "%s ", node_title(node));
    print_ltac2(p, node->children[0]);
  } else {
    print_expression(p, node, L2_LEVEL_SEQUENCE, FOLLOWER_NONE);
  }
}
