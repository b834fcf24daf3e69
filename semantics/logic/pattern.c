#include "semantics/logic/pattern.h"

#include "semantics/logic/names.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/sketch.h"

#include <stdlib.h>

// A binder of the pattern, and the LOCAL that stands for the variable of the one that it met.
typedef struct Binder Binder;
struct Binder {
  const char *name;
  const Term *local;
  const Binder *outer;
};

void matching_capture(Matching *matching, CaptureKind kind, const char *name, const Term *term) {
  matching->captures = NEW(&matching->logic->arena, Capture, kind, name, term, matching->captures);
}

static bool capture_term(Matching *self, const char *name, const Term *term) {
  if (term->reach > 0)
    return false; // it mentions a variable that is bound outside the matched subterm
  bool is_inherited = false;
  for (const Capture *known = self->captures; known; known = known->earlier) {
    is_inherited = is_inherited || known == self->inherited;
    if (known->kind != CAPTURE_TERM || !string_equal(known->name, name))
      continue;
    if (!is_inherited)
      return term_alike(known->term, term);
    if (!convertible(self->logic, self->context, known->term, term))
      return false;
    break;
  }
  matching_capture(self, CAPTURE_TERM, name, term);
  return true;
}

// ?X takes the variables of the pattern's binders along, by their names.
static bool match_hole(Matching *self, const char *name, const Term *subject,
                       const Binder *binders) {
  Logic *logic = self->logic;
  if (!term_contains(subject, CONTAINS_LOCAL))
    return capture_term(self, name, subject);
  if (self->is_subterm || !self->binds_open_terms)
    return false;
  for (; binders; binders = binders->outer) {
    if (!term_occurs(binders->local, subject))
      continue;
    const Term *variable = binders->name ? open_variable(logic, binders->name) : NULL;
    if (!variable || term_occurs(variable, subject))
      return false;
    subject = term_replace(logic, subject, binders->local, variable);
  }
  logic->has_open_terms = true;
  return capture_term(self, name, subject);
}

static const Term *local_at(const Binder *binders, int64_t index) {
  for (; binders; binders = binders->outer)
    if (index-- == 0)
      return binders->local;
  abort(); // a pattern is closed
}

// @?F x y binds F to `fun x y => subject`.
static bool match_second_order(Matching *self, const Term *pattern, const Term *subject,
                               const Binder *binders) {
  Logic *logic = self->logic;
  for (; pattern->kind == TERM_APPLY; pattern = pattern->function) {
    if (pattern->argument->kind != TERM_BOUND ||
        term_uses_bound(pattern->function, (size_t)pattern->argument->number))
      logic_unsupported(logic, "`@?` with arguments that are not distinct bound variables");
    const Term *local = local_at(binders, pattern->argument->number);
    subject = term_binder(logic, TERM_LAMBDA, local->name, local->type,
                          term_abstract(logic, subject, local));
  }
  return !term_contains(subject, CONTAINS_LOCAL) && capture_term(self, pattern->name, subject);
}

static bool match(Matching *self, const Term *pattern, const Term *subject, const Binder *binders);

static bool match_application(Matching *self, const Term *pattern, const Term *subject,
                              const Binder *binders) {
  const Term *head = term_head(pattern);
  const bool is_second_order = head->kind == TERM_META && head->number != 0;
  if (is_second_order)
    return match_second_order(self, pattern, subject, binders);
  const Term *function = NULL;
  const Term *argument = NULL;
  if (!term_split(self->logic, subject, &function, &argument))
    return false;
  if (pattern->function->kind == TERM_META && function->kind == TERM_APPLY &&
      !self->splits_applications)
    return false;
  // A hole at the head takes a cast along, which no other does.
  const bool is_named_hole = pattern->function->kind == TERM_META && pattern->function->name;
  return (is_named_hole ? match_hole(self, pattern->function->name, function, binders)
                        : match(self, pattern->function, function, binders)) &&
         match(self, pattern->argument, argument, binders);
}

// The name that Coq gives to a variable that has none: the first of H, H0... that is free.
static const char *local_name(Logic *logic, const Term *binder, const Binder *outer) {
  if (binder->name)
    return binder->name;
  const char *name = "H";
  for (const Binder *each = outer; each;) {
    const bool clashes = string_equal(each->local->name, name);
    logic_spend(logic, 1);
    name = clashes ? name_successor(logic, name) : name;
    each = clashes ? outer : each->outer;
  }
  return name;
}

static bool match_binder(Matching *self, const Term *pattern, const Term *subject,
                         const Binder *binders) {
  Logic *logic = self->logic;
  if (pattern->kind != subject->kind)
    return false;
  const bool is_let = subject->kind == TERM_LET;
  const Term *type = is_let ? subject->domain->right : subject->domain;
  if (!match(self, pattern->domain, subject->domain, binders) ||
      (is_let && !match(self, pattern->domain->right, type, binders)))
    return false;
  if (pattern->name && subject->name && self->binds_open_terms)
    matching_capture(self, CAPTURE_BINDER, pattern->name, subject);
  const size_t level = binders ? (size_t)binders->local->number + 1 : 0;
  const Term *local = term_local(logic, level, local_name(logic, subject, binders), type, NULL);
  return match(self, pattern->body, term_instantiate(logic, subject->body, local),
               &(Binder){pattern->name, local, binders});
}

static bool match(Matching *self, const Term *pattern, const Term *subject, const Binder *binders) {
  subject = term_without_casts(subject);
  logic_spend(self->logic, 1);
  switch (pattern->kind) {
  case TERM_META:
    return !pattern->name || match_hole(self, pattern->name, subject, binders);
  case TERM_BOUND:
    return subject == local_at(binders, pattern->number);
  case TERM_CAST:
    return match(self, pattern->left, subject, binders);
  case TERM_APPLY:
    return match_application(self, pattern, subject, binders);
  case TERM_PRODUCT:
  case TERM_LAMBDA:
  case TERM_LET:
    return match_binder(self, pattern, subject, binders);
  default:
    return pattern == subject;
  }
}

bool pattern_matches(Matching *matching, const Term *pattern, const Term *subject) {
  return match(matching, pattern, subject, NULL);
}
