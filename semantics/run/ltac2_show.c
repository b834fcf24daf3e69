// The values of Ltac2 as Coq prints them.
#include "semantics/base/limits.h"
#include "semantics/logic/print.h"
#include "semantics/run/ltac2_primitive.h"
#include "semantics/syntax/ltac2/program.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>

typedef struct Showing {
  Run *run;
  Text *text;
  size_t limit;  // on the length of the text, since data may share its parts
  bool is_exact; // so far, it is what Coq prints
  bool is_known; // or at least the beginning of that
} Showing;

static void show(Showing *s, const Ltac2Value *value, size_t depth);

static void show_items(Showing *s, const Ltac2Value *const *items, size_t count,
                       const char *const *fields, const char *between, size_t depth) {
  for (size_t i = 0; i < count && s->text->length < s->limit; i++) {
    text_add(s->text, i > 0 ? between : "");
    if (fields)
      text_format(s->text, "%s := ", fields[i]);
    show(s, items[i], depth);
  }
}

static bool is_applied(const Ltac2Value *value) {
  return value->kind == LTAC2_DATA && value->data.constructor->shape == SHAPE_VARIANT &&
         value->data.count > 0 && !ltac2_is(value, KNOWN_CONS);
}

static void show_arguments(Showing *s, const Ltac2Value *value, size_t depth) {
  for (size_t i = 0; i < value->data.count && s->text->length < s->limit; i++) {
    const Ltac2Value *argument = value->data.items[i];
    text_add(s->text, is_applied(argument) ? " (" : " ");
    show(s, argument, depth);
    text_add(s->text, is_applied(argument) ? ")" : "");
  }
}

static void show_data(Showing *s, const Ltac2Value *value, size_t depth) {
  static const char *const brackets[][3] = {[SHAPE_VARIANT] = {" (", ", ", ")"},
                                            [SHAPE_TUPLE] = {"(", ", ", ")"},
                                            [SHAPE_RECORD] = {"{ ", "; ", " }"},
                                            [SHAPE_ARRAY] = {"[|", "; ", "|]"}};
  const Constructor *constructor = value->data.constructor;
  if (ltac2_is(value, KNOWN_CONS)) {
    for (const char *before = "["; ltac2_is(value, KNOWN_CONS) && s->text->length < s->limit;
         value = value->data.items[1], before = "; ") {
      text_add(s->text, before);
      show(s, value->data.items[0], depth);
    }
    text_add_char(s->text, ']');
    return;
  }
  if (constructor->shape == SHAPE_VARIANT)
    text_add(s->text, ltac2_constructor_name(s->run->ltac2, constructor));
  if (constructor->shape == SHAPE_VARIANT &&
      (value->data.count == 0 || s->run->options->ltac2_prints_applications)) {
    show_arguments(s, value, depth);
    return;
  }
  text_add(s->text, brackets[constructor->shape][0]);
  show_items(s, value->data.items, value->data.count, constructor->fields,
             brackets[constructor->shape][1], depth);
  text_add(s->text, brackets[constructor->shape][2]);
}

static void show(Showing *s, const Ltac2Value *value, size_t depth) {
  Text *text = s->text;
  switch (value->kind) {
  case LTAC2_INTEGER:
    text_format(text, "%" PRId64, value->integer);
    break;
  case LTAC2_STRING:
  case LTAC2_MESSAGE:
    text_add(text, value->kind == LTAC2_STRING ? "\"" : "message:(");
    s->is_exact &= ltac2_is_printable(value);
    text_add(text, ltac2_is_printable(value) ? value->string.bytes : "..");
    text_add(text, value->kind == LTAC2_STRING ? "\"" : ")");
    break;
  case LTAC2_IDENTIFIER:
    text_format(text, "@%s", value->identifier);
    break;
  case LTAC2_TERM:
    text_add(text, "constr:(");
    s->is_known &= value->term->reach == 0;
    if (value->term->reach == 0)
      term_print(s->run->logic, text, value->term, NULL, PLACE_HYPOTHESIS);
    else
      text_add(text, "..");
    text_add_char(text, ')');
    break;
  case LTAC2_PATTERN:
    text_format(text, "pat:(%s)", node_string(text->arena, value->pattern->syntax));
    break;
  case LTAC2_ERROR:
    text_format(text, "err:(level %" PRId64 ")", value->error.level);
    s->is_known = false;
    break;
  case LTAC2_FUNCTION:
    text_add(text, "<fun>");
    break;
  case LTAC2_DATA:
    if (depth > 0 || value->data.count == 0) {
      show_data(s, value, depth - 1);
    } else {
      text_add(text, "..");
      s->is_exact = false;
    }
    break;
  default:
    text_add(text, "<abstr>");
  }
}

bool ltac2_show(Run *run, Text *text, const Ltac2Value *value) {
  Showing showing = {run, text, text->length + LIMIT_LTAC2_ITEMS, true, true};
  show(&showing, value, LIMIT_NESTING);
  return showing.is_exact && showing.is_known && text->length < showing.limit;
}

void ltac2_print_value(Run *run, Text *text, const Ltac2Value *value, size_t depth) {
  enum { LONGEST = 400 };
  show(&(Showing){run, text, text->length + LONGEST, true, true}, value, depth);
}

const char *ltac2_exception_string(Run *run, const Ltac2Value *exception) {
  if (ltac2_is(exception, KNOWN_INTERNAL) ||
      (ltac2_is(exception, KNOWN_TACTIC_FAILURE) && ltac2_is(exception->data.items[0], KNOWN_NONE)))
    return NULL;
  Text text = {.arena = run->arena};
  Showing showing = {run, &text, LIMIT_LTAC2_ITEMS, true, true};
  const Ltac2Value *first = exception->data.count == 1 ? exception->data.items[0] : &ltac2_unit;
  if (first->kind == LTAC2_INTEGER && first->integer >= 0)
    text_format(&text, "%s %" PRId64,
                ltac2_constructor_name(run->ltac2, exception->data.constructor), first->integer);
  else
    show(&showing, exception, LIMIT_NESTING);
  if (!showing.is_known)
    ltac2_unsupported(run, "an exception that holds one of Coq's own errors, or an open term");
  return text_string(&text);
}
