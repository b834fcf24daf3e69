// Notations and parentheses, as Coq chooses them.
#include "semantics/logic/print.h"

#include "semantics/logic/bound_names.h"
#include "semantics/logic/names.h"
#include "semantics/logic/prelude.h"
#include "semantics/syntax/precedence.h"

// A term is put in parentheses where its level is above that of its place.
enum { TERM_LEVEL_ARGUMENT = TERM_LEVEL_APPLICATION - 1 };

// Scripts cannot write these two, but Coq prints them.
static const OperatorSyntax orb_syntax = {"||", 50, 50, 49};
static const OperatorSyntax andb_syntax = {"&&", 40, 40, 39};

static const OperatorSyntax *const infixes[BUILTIN_NONE + 1] = {
    [BUILTIN_IFF] = &operator_syntax[OPERATOR_IFF],
    [BUILTIN_OR] = &operator_syntax[OPERATOR_OR],
    [BUILTIN_AND] = &operator_syntax[OPERATOR_AND],
    [BUILTIN_EQ] = &operator_syntax[OPERATOR_EQUAL],
    [BUILTIN_LE] = &operator_syntax[OPERATOR_AT_MOST],
    [BUILTIN_LT] = &operator_syntax[OPERATOR_LESS],
    [BUILTIN_GE] = &operator_syntax[OPERATOR_AT_LEAST],
    [BUILTIN_GT] = &operator_syntax[OPERATOR_GREATER],
    [BUILTIN_ADD] = &operator_syntax[OPERATOR_ADD],
    [BUILTIN_MUL] = &operator_syntax[OPERATOR_MULTIPLY],
    [BUILTIN_ORB] = &orb_syntax,
    [BUILTIN_ANDB] = &andb_syntax,
};

typedef struct Printer {
  Logic *logic;
  Text *text;
  BoundNames names;
} Printer;

typedef struct Place {
  int level;
  bool names_as_intro;  // whether binders avoid every constant of the script
  const Term *expected; // its declared type, if any, which chooses the scope of its notation
  bool bool_is_open;    // whether it is inside ( )%bool
  bool has_known_type;  // whether the context gives its type, and so its implicit arguments
} Place;

static void print(Printer *self, const Term *term, Place place);

static Place inner(Place place, int level) {
  return (Place){level, place.names_as_intro, NULL, place.bool_is_open, place.has_known_type};
}

static Place in_domain(Place place) {
  return (Place){TERM_LEVEL_BINDER, false, NULL, place.bool_is_open, false};
}

static void put(Printer *self, const char *string) {
  text_add(self->text, string);
}

// Returns what to put at the end.
static const char *open_level(Printer *self, Place place, int level) {
  put(self, level > place.level ? "(" : "");
  return level > place.level ? ")" : "";
}

static void put_symbol(Printer *self, const OperatorSyntax *infix) {
  put(self, " ");
  put(self, infix->symbol);
  put(self, " ");
}

// ---- Names

// Returns the name to show.
static const char *bind_variable(Printer *self, const Term *binder, Place place) {
  return bound_names_enter(&self->names, binder, place.names_as_intro);
}

static bool is_hidden(const Printer *self, const Term *constant) {
  return bound_names_include(&self->names, constant->name) ||
         hypothesis_find(self->names.context, constant->name) ||
         (constant->number != BUILTIN_NONE && global_exists(self->logic, constant->name));
}

static void print_leaf(Printer *self, const Term *term) {
  if (term->kind == TERM_NUMERAL) {
    text_format(self->text, "%lld", (long long)term->number);
  } else if (term->kind == TERM_BOUND) {
    put(self, bound_names_of(&self->names, term));
  } else if (term->kind == TERM_GAP) {
    put(self, self->logic->options->placeholders_are_long ? "?CONTEXT-HOLE" : "?M-1");
  } else {
    if (term->kind == TERM_CONSTANT && is_hidden(self, term))
      text_format(self->text, "%s.", builtin_module((Builtin)term->number));
    put(self, term->name ? term->name : "_");
  }
}

// ---- Binders

// Whether `inner_term`, which is under one more binder, is the same as `term`.
static bool same_under_binder(const Term *term, const Term *inner_term, size_t depth) {
  if (term->reach <= depth)
    return term_alike(term, inner_term);
  if (term->kind != inner_term->kind)
    return false;
  if (term->kind == TERM_BOUND)
    return inner_term->number == term->number + 1;
  return same_under_binder(term->left, inner_term->left, depth) &&
         same_under_binder(term->right, inner_term->right, depth + term_is_binder(term));
}

typedef enum Quantifier { FORALL, FUN, EXISTS } Quantifier;

// Whether a term is `ex P` where P is no `fun`, which is written `exists y, P y`.
static bool needs_expansion(const Term *term) {
  const Term *arguments[2];
  return term_is_call(term, BUILTIN_EX, arguments, 2) && arguments[1]->kind != TERM_LAMBDA;
}

static const Term *expanded(Logic *logic, const Term *term) {
  const Term *body = term_eta_body(logic, term->argument);
  return term_apply(logic, term->function,
                    term_binder(logic, TERM_LAMBDA, "y", logic->blank, body));
}

// The binder of a term that is written with this keyword, or NULL.
static const Term *binder_of(const Printer *self, const Term *term, Quantifier quantifier) {
  const Term *arguments[2];
  if (quantifier == EXISTS && needs_expansion(term))
    term = expanded(self->logic, term);
  if (quantifier == EXISTS)
    return term_is_call(term, BUILTIN_EX, arguments, 2) ? binder_of(self, arguments[1], FUN) : NULL;
  if (quantifier == FUN)
    return term->kind == TERM_LAMBDA ? term : NULL;
  return term->kind == TERM_PRODUCT && binder_shows_variable(&self->names, term) ? term : NULL;
}

// The last of the binders, from this one on, that have one type.
static const Term *group_end(const Printer *self, const Term *binder, Quantifier quantifier) {
  for (const Term *next; (next = binder_of(self, binder->body, quantifier)); binder = next)
    if (!same_under_binder(binder->domain, next->domain, 0))
      break;
  return binder;
}

static void print_group(Printer *self, const Term *first, const Term *last, Quantifier quantifier,
                        bool is_alone, Place place) {
  const bool has_type = first->domain->kind != TERM_META;
  Text *text = self->text;
  Text type = {.arena = text->arena};
  self->text = &type;
  print(self, first->domain, in_domain(place));
  self->text = text;

  put(self, has_type && !is_alone ? " (" : " ");
  for (const Term *binder = first; binder != last;
       binder = binder_of(self, binder->body, quantifier))
    text_format(text, "%s ", bind_variable(self, binder, place));
  put(self, bind_variable(self, last, place));
  if (has_type)
    text_format(text, " : %s%s", text_string(&type), is_alone ? "" : ")");
}

static void print_definition(Printer *self, const Term *term, Place place);

// Whether a quantifier's list of binders goes on. That of `exists` takes in `let`s on its way.
static bool continues(const Printer *self, const Term *body, Quantifier quantifier) {
  while (quantifier == EXISTS && body->kind == TERM_LET)
    body = body->body;
  return binder_of(self, body, quantifier) != NULL;
}

static void print_quantifier(Printer *self, const Term *term, Quantifier quantifier, Place place) {
  static const char *const keywords[] = {"forall", "fun", "exists"};
  const size_t outside = self->names.binders.count;
  const char *end = open_level(self, place, TERM_LEVEL_BINDER);
  put(self, keywords[quantifier]);
  for (const Term *first; (first = binder_of(self, term, quantifier));) {
    const Term *last = group_end(self, first, quantifier);
    term = last->body;
    const bool is_alone =
        self->names.binders.count == outside && !continues(self, term, quantifier);
    print_group(self, first, last, quantifier, is_alone, place);
    for (; term->kind == TERM_LET && continues(self, term, quantifier); term = term->body) {
      put(self, " (");
      print_definition(self, term, place);
      put(self, ")");
    }
  }
  put(self, quantifier == FUN ? " => " : ", ");
  place = inner(place, TERM_LEVEL_BINDER);
  place.expected = quantifier == FORALL ? term_builtin(self->logic, BUILTIN_TYPE) : NULL;
  print(self, term, place);
  bound_names_leave(&self->names, outside);
  put(self, end);
}

static void print_arrow(Printer *self, const Term *term, Place place) {
  const size_t outside = self->names.binders.count;
  const char *end = open_level(self, place, TERM_LEVEL_ARROW);
  Place premise = in_domain(place);
  premise.level = TERM_LEVEL_ARROW - 1;
  print(self, term->domain, premise);
  put(self, " -> ");
  bind_variable(self, term, place);
  print(self, term->body, inner(place, TERM_LEVEL_BINDER));
  bound_names_leave(&self->names, outside);
  put(self, end);
}

// `x := t`, which binds x.
static void print_definition(Printer *self, const Term *term, Place place) {
  Text *text = self->text;
  Text definition = {.arena = text->arena};
  self->text = &definition;
  Place value = in_domain(place);
  value.has_known_type = let_shows_type(&self->names, term);
  if (value.has_known_type) {
    put(self, " : ");
    print(self, term->domain->right, in_domain(place));
  }
  put(self, " := ");
  print(self, term->domain->left, value);
  self->text = text;

  text_format(text, "%s%s", bind_variable(self, term, place), text_string(&definition));
}

static void print_let(Printer *self, const Term *term, Place place) {
  const size_t outside = self->names.binders.count;
  const char *end = open_level(self, place, TERM_LEVEL_BINDER);
  put(self, "let ");
  print_definition(self, term, place);
  put(self, " in ");
  place.level = TERM_LEVEL_BINDER;
  print(self, term->body, place);
  bound_names_leave(&self->names, outside);
  put(self, end);
}

// ---- Applications

// `type` is what is left of the declared type of a constant, and NULL for any other function.
static void print_argument(Printer *self, const Term *argument, const Term *type, Place place,
                           int level) {
  place = inner(place, level);
  place.expected = type && type->kind == TERM_PRODUCT ? type->domain : NULL;
  place.has_known_type = true;
  print(self, argument, place);
}

typedef struct Call {
  size_t count;
  size_t implicit_count; // of those that the head has, given or not
  bool is_explicit;      // written with @
} Call;

// Whether one of the next `count` arguments has a type that mentions the variable of this product.
static bool is_inferable(const Term *product, size_t count) {
  for (size_t i = 0; i < count && product->body->kind == TERM_PRODUCT; i++) {
    product = product->body;
    if (term_uses_bound(product->domain, i))
      return true;
  }
  return false;
}

// An implicit argument is shown as (A:=t) if it is the last one, or if nothing else gives it away.
// `type` is what is left of the declared type of `head`.
static bool is_named_argument(const Term *head, const Term *type, size_t following, Place place) {
  if (*implicit_arguments(head, 0) != 'i')
    return false;
  // Coq infers nothing about the arguments of these two, and takes it that they can be found.
  const bool is_trusted = term_is(head, BUILTIN_OR_INTROL) || term_is(head, BUILTIN_OR_INTROR);
  return following == 0 || !(place.has_known_type || is_trusted || is_inferable(type, following));
}

// Returns what is left of the declared type of the head.
static const Term *print_spine(Printer *self, const Term *term, const Call *call, size_t index,
                               Place place) {
  if (index == 0) {
    put(self, call->is_explicit ? "@" : "");
    if (term_has_children(term))
      print(self, term, inner(place, TERM_LEVEL_ARGUMENT));
    else
      print_leaf(self, term);
    return term->kind == TERM_CONSTANT ? term->type : NULL;
  }
  const Term *type = print_spine(self, term->function, call, index - 1, place);
  if (call->is_explicit || index > call->implicit_count) {
    put(self, " ");
    print_argument(self, term->argument, type, place, TERM_LEVEL_ARGUMENT);
  } else if (type && is_named_argument(term_head(term), type, call->count - index, place)) {
    text_format(self->text, " (%s:=", type->name);
    print_argument(self, term->argument, type, place, TERM_LEVEL_BINDER);
    put(self, ")");
  }
  return type && type->kind == TERM_PRODUCT ? type->body : NULL;
}

static void print_call(Printer *self, const Term *term, Place place) {
  const char *implicits = implicit_arguments(term_head(term), 0);
  Call call = {.count = term_argument_count(term), .implicit_count = strspn(implicits, "im")};
  call.is_explicit = *implicits == 'm' && call.count < call.implicit_count;
  const bool is_bare = call.count == 0 || (*implicits == 'm' && call.count == call.implicit_count);
  const char *end = open_level(self, place, is_bare ? TERM_LEVEL_ATOM : TERM_LEVEL_APPLICATION);
  print_spine(self, term, &call, call.count, place);
  put(self, end);
}

// The notation of a call that has all its arguments, or NULL.
static const OperatorSyntax *infix_of(const Term *term) {
  const Builtin head = term_head_builtin(term);
  const bool is_saturated = term_argument_count(term) == (head == BUILTIN_EQ ? 3U : 2U);
  return is_saturated ? infixes[head] : NULL;
}

static void print_infix(Printer *self, const Term *term, const OperatorSyntax *infix, Place place) {
  const Builtin head = term_head_builtin(term);
  const bool is_boolean = head == BUILTIN_ANDB || head == BUILTIN_ORB;
  const char *end = ")%bool";
  if (is_boolean && !place.bool_is_open &&
      !(place.expected && term_is(place.expected, BUILTIN_BOOL))) {
    put(self, "(");
    place.bool_is_open = true;
  } else if ((head == BUILTIN_ADD || head == BUILTIN_MUL) && place.expected &&
             term_is_sort(place.expected)) {
    put(self, "(");
    end = ")%nat";
  } else {
    end = open_level(self, place, infix->level);
  }
  const Term *type = head == BUILTIN_EQ ? NULL : term_head(term)->type;
  print_argument(self, term->function->argument, type, place, infix->left);
  put_symbol(self, infix);
  print_argument(self, term->argument, type, place, infix->right);
  put(self, end);
}

static bool is_inequality(const Term *term) {
  return infix_of(term) == infixes[BUILTIN_LE] || infix_of(term) == infixes[BUILTIN_LT];
}

// a <= b /\ b < c is written a <= b < c.
static bool is_chain(const Term *term) {
  const Term *sides[2];
  return term_is_call(term, BUILTIN_AND, sides, 2) && is_inequality(sides[0]) &&
         is_inequality(sides[1]) && term_alike(sides[0]->argument, sides[1]->function->argument);
}

static void print_chain(Printer *self, const Term *term, Place place) {
  const char *end = open_level(self, place, TERM_LEVEL_RELATION);
  print(self, term->function->argument, inner(place, TERM_LEVEL_RELATION));
  put_symbol(self, infix_of(term->argument));
  print(self, term->argument->argument, inner(place, TERM_LEVEL_RELATION - 1));
  put(self, end);
}

static void print_negation(Printer *self, const Term *negated, Place place) {
  if (infix_of(negated) == infixes[BUILTIN_EQ]) {
    print_infix(self, negated, &operator_syntax[OPERATOR_UNEQUAL], place);
    return;
  }
  const char *end = open_level(self, place, TERM_LEVEL_NEGATION);
  put(self, "~ ");
  print_argument(self, negated, term_builtin(self->logic, BUILTIN_NOT)->type, place,
                 TERM_LEVEL_NEGATION);
  put(self, end);
}

static void print_application(Printer *self, const Term *term, Place place) {
  const Term *arguments[2];
  const OperatorSyntax *infix = infix_of(term);
  if (is_chain(term))
    print_chain(self, term, place);
  else if (infix)
    print_infix(self, term, infix, place);
  else if (term_is_call(term, BUILTIN_NOT, arguments, 1))
    print_negation(self, arguments[0], place);
  else if (binder_of(self, term, EXISTS))
    print_quantifier(self, term, EXISTS, place);
  else
    print_call(self, term, place);
}

static void print_cast(Printer *self, const Term *term, Place place) {
  const char *end = open_level(self, place, TERM_LEVEL_CAST);
  place.has_known_type = true;
  print(self, term->left, inner(place, TERM_LEVEL_CAST - 1));
  put(self, " : ");
  print(self, term->right, inner(place, TERM_LEVEL_BINDER));
  put(self, end);
}

static void print(Printer *self, const Term *term, Place place) {
  if (term->kind == TERM_LAMBDA)
    print_quantifier(self, term, FUN, place);
  else if (binder_of(self, term, FORALL))
    print_quantifier(self, term, FORALL, place);
  else if (term->kind == TERM_PRODUCT)
    print_arrow(self, term, place);
  else if (term->kind == TERM_LET)
    print_let(self, term, place);
  else if (term->kind == TERM_CAST)
    print_cast(self, term, place);
  else
    print_application(self, term, place);
}

void term_print(Logic *logic, Text *text, const Term *term, const Hypothesis *context,
                TermPlace place) {
  const bool is_argument = place == PLACE_ARGUMENT || place == PLACE_UNTYPED;
  Printer self = {
      .logic = logic, .text = text, .names = {logic, text->arena, context, .place = place}};
  print(&self, term,
        (Place){.level = is_argument ? TERM_LEVEL_ARGUMENT : TERM_LEVEL_BINDER,
                .names_as_intro = place == PLACE_CONCLUSION,
                .has_known_type = !is_argument});
}
