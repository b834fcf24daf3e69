// The core as traces show it.
#include "semantics/syntax/ltac2/primitive.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>

// How the items of constructed data are written.
typedef struct Brackets {
  const char *open;
  const char *between;
  const char *close;
} Brackets;

static Brackets open_data(Text *text, const Constructor *constructor, size_t count) {
  Brackets brackets = {"(", ", ", ")"};
  if (constructor == &known_constructors[KNOWN_CONS]) {
    brackets.between = " :: ";
  } else if (constructor->shape == SHAPE_ARRAY) {
    brackets = (Brackets){"[|", "; ", "|]"};
  } else if (constructor->shape == SHAPE_RECORD) {
    brackets = (Brackets){"{ ", "; ", " }"};
  } else if (constructor->shape == SHAPE_VARIANT) {
    text_add(text, constructor->name);
    brackets = count > 0 ? (Brackets){" (", ", ", ")"} : (Brackets){"", "", ""};
  }
  text_add(text, brackets.open);
  return brackets;
}

static void begin_item(Text *text, const Constructor *constructor, Brackets brackets,
                       size_t index) {
  text_add(text, index > 0 ? brackets.between : "");
  if (constructor->shape == SHAPE_RECORD)
    text_format(text, "%s := ", constructor->fields[index]);
}

static void print_pattern(Text *text, const CorePattern *pattern) {
  switch (pattern->kind) {
  case CORE_PATTERN_ANY:
    text_add(text, pattern->name ? pattern->name : "_");
    return;
  case CORE_PATTERN_INTEGER:
    text_format(text, "%" PRId64, pattern->number);
    break;
  case CORE_PATTERN_STRING:
    text_format(text, "\"%s\"", pattern->text);
    break;
  case CORE_PATTERN_DATA: {
    const Brackets brackets = open_data(text, pattern->constructor, pattern->count);
    for (size_t i = 0; i < pattern->count; i++) {
      begin_item(text, pattern->constructor, brackets, i);
      print_pattern(text, pattern->parts[i]);
    }
    text_add(text, brackets.close);
    break;
  }
  case CORE_PATTERN_OR:
    for (size_t i = 0; i < pattern->count; i++) {
      text_add(text, i > 0 ? " | " : "(");
      print_pattern(text, pattern->parts[i]);
    }
    text_add_char(text, ')');
    break;
  }
  if (pattern->name)
    text_format(text, " as %s", pattern->name);
}

typedef struct Printing {
  Text *text;
  CoreHook hook;
} Printing;

static void print(const Printing *out, const Core *core, size_t depth, bool is_operand);

static const char *shown(const char *name) {
  return name ? name : "_";
}

static void print_operands(const Printing *out, const Core *core, size_t first, size_t depth) {
  for (size_t i = first; i < core->count; i++) {
    text_add_char(out->text, ' ');
    print(out, core->children[i], depth, true);
  }
}

static void print_let(const Printing *out, const Core *core, size_t depth) {
  if (core->kind == CORE_LET && core->count == 2 && !core->names[0]) {
    print(out, core->children[0], depth,
          core->children[0]->kind >= CORE_LET && core->children[0]->kind <= CORE_LET_REC);
    text_add(out->text, "; ");
  } else {
    const char *keyword = core->kind == CORE_LET ? "let" : "let rec";
    for (size_t i = 0; i + 1 < core->count; i++) {
      text_format(out->text, "%s %s := ", i > 0 ? " with" : keyword, shown(core->names[i]));
      print(out, core->children[i], depth, false);
    }
    text_add(out->text, " in ");
  }
  print(out, core_last(core), depth, false);
}

static void print_match(const Printing *out, const Core *core, size_t depth) {
  text_add(out->text, "match ");
  print(out, core->children[0], depth, false);
  text_add(out->text, " with");
  for (size_t i = 1; i < core->count; i++) {
    text_add(out->text, i > 1 ? " | " : " ");
    print_pattern(out->text, core->patterns[i - 1]);
    text_add(out->text, " => ");
    print(out, core->children[i], depth, false);
  }
  text_add(out->text, " end");
}

static void print_primitive(const Printing *out, const Core *core, size_t depth) {
  const int id = core->primitive->id;
  if (id == PRIMITIVE_FIELD_GET || id == PRIMITIVE_FIELD_SET) {
    print(out, core->children[0], depth, true);
    text_format(out->text, ".(%s)%s", core->name, id == PRIMITIVE_FIELD_SET ? " :=" : "");
    print_operands(out, core, 1, depth);
  } else if (core->syntax) {
    text_add(out->text, id == PRIMITIVE_PATTERN ? "pat:(" : "");
    print_node(out->text, core->syntax);
    text_add(out->text, id == PRIMITIVE_PATTERN ? ")" : "");
  } else {
    text_add(out->text, core->name);
    print_operands(out, core, 0, depth);
  }
}

static void print_ltac1(const Printing *out, const Core *core, size_t depth) {
  text_add(out->text, core->kind == CORE_LTAC1 ? "ltac1:(" : "ltac1val:(");
  for (size_t i = 0; i < core->count; i++)
    text_format(out->text, "%s %s", core->names[i], i + 1 == core->count ? "|- " : "");
  print_node(out->text, core->syntax);
  text_add_char(out->text, ')');
  print_operands(out, core, 0, depth);
}

static void print_form(const Printing *out, const Core *core, size_t depth) {
  Text *text = out->text;
  switch (core->kind) {
  case CORE_VARIABLE:
  case CORE_GLOBAL:
    text_add(text, core->name);
    break;
  case CORE_INTEGER:
    text_format(text, "%" PRId64, core->number);
    break;
  case CORE_STRING:
    text_format(text, "\"%s\"", core->name);
    break;
  case CORE_IDENTIFIER:
    text_format(text, "@%s", core->name);
    break;
  case CORE_FUN:
    text_format(text, "fun %s => ", shown(core->name));
    print(out, core->children[0], depth, false);
    break;
  case CORE_APPLY:
    print(out, core->children[0], depth, true);
    print_operands(out, core, 1, depth);
    break;
  case CORE_LET:
  case CORE_LET_REC:
    print_let(out, core, depth);
    break;
  case CORE_BUILD: {
    const Brackets brackets = open_data(text, core->constructor, core->count);
    for (size_t i = 0; i < core->count; i++) {
      begin_item(text, core->constructor, brackets, i);
      print(out, core->children[i], depth, false);
    }
    text_add(text, brackets.close);
    break;
  }
  case CORE_MATCH:
    print_match(out, core, depth);
    break;
  case CORE_PRIMITIVE:
    print_primitive(out, core, depth);
    break;
  case CORE_CONTROL:
    text_add(text, control_name(core->control));
    print_operands(out, core, 0, depth);
    break;
  case CORE_LTAC1:
  case CORE_LTAC1_VALUE:
    print_ltac1(out, core, depth);
    break;
  }
}

static void print(const Printing *out, const Core *core, size_t depth, bool is_operand) {
  if (out->hook.print && out->hook.print(out->text, core, out->hook.context))
    return;
  if (depth == 0 && core->count > 0) {
    text_add(out->text, "..");
    return;
  }
  const bool is_bracketed =
      core->kind == CORE_BUILD && (core->constructor->shape != SHAPE_VARIANT ||
                                   core->constructor == &known_constructors[KNOWN_CONS]);
  const bool needs_parentheses = is_operand && core->count > 0 && !is_bracketed;
  text_add(out->text, needs_parentheses ? "(" : "");
  print_form(out, core, depth > 0 ? depth - 1 : 0);
  text_add(out->text, needs_parentheses ? ")" : "");
}

void core_print(Text *text, const Core *core, size_t depth, CoreHook hook) {
  print(&(Printing){text, hook}, core, depth, false);
}
