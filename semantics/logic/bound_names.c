#include "semantics/logic/bound_names.h"

#include "semantics/logic/names.h"
#include "semantics/logic/typing.h"

static bool shows_name(const Term *term, const char *name) {
  if (term_has_children(term))
    return shows_name(term->left, name) || shows_name(term->right, name);
  if (term->kind == TERM_NUMERAL)
    return string_equal(name, "O") || (term->number > 0 && string_equal(name, "S"));
  return string_equal(term->name, name);
}

static bool is_reserved(const void *data, const char *name) {
  const BoundNames *names = data;
  return table_get(&names->reserved, name) ||
         (names->place == PLACE_CONCLUSION && hypothesis_find(names->context, name));
}

static const char *choose_name(const BoundNames *names, const char *name, const Term *body,
                               bool as_intro) {
  if (as_intro)
    return name_fresh(names->logic, NULL, name, &(Avoided){names, is_reserved});
  while (is_reserved(names, name) || shows_name(body, name))
    name = name_successor(names->logic, name);
  return name;
}

bool binder_shows_variable(const BoundNames *names, const Term *binder) {
  if (names->place == PLACE_UNTYPED && binder->name)
    return true;
  return binder->kind == TERM_LET || term_uses_bound(binder->body, 0);
}

const char *bound_names_enter(BoundNames *names, const Term *binder, bool as_intro) {
  const bool is_shown = binder_shows_variable(names, binder);
  const char *name = binder->name ? binder->name : is_shown ? "H" : NULL;
  if (name && names->place != PLACE_UNTYPED) {
    name = choose_name(names, name, binder->body, as_intro);
    table_set(&names->reserved, names->arena, name, name);
  }
  LIST_PUSH(names->arena, &names->binders, (ShownBinder){binder, name, is_shown});
  return is_shown ? name : "_";
}

void bound_names_leave(BoundNames *names, size_t count) {
  while (names->binders.count > count) {
    const char *name = names->binders.items[--names->binders.count].name;
    if (name)
      table_set(&names->reserved, names->arena, name, NULL);
  }
}

const char *bound_names_of(const BoundNames *names, const Term *variable) {
  return names->binders.items[names->binders.count - 1 - (size_t)variable->number].name;
}

bool bound_names_include(const BoundNames *names, const char *name) {
  for (size_t i = 0; i < names->binders.count; i++)
    if (names->binders.items[i].is_shown && string_equal(names->binders.items[i].name, name))
      return true;
  return false;
}

// In a typed term, only that of a proof is shown. A type is a proposition if and only if its
// product over the enclosing binders is.
bool let_shows_type(const BoundNames *names, const Term *let) {
  Logic *logic = names->logic;
  const Term *type = let->domain->right;
  if (names->place == PLACE_UNTYPED)
    return type != logic->blank;
  for (size_t i = names->binders.count; i > 0 && type->reach > 0;) {
    const Term *binder = names->binders.items[--i].term;
    type = term_binder(logic, binder->kind == TERM_LET ? TERM_LET : TERM_PRODUCT, NULL,
                       binder->domain, type);
  }
  return sort_of(logic, names->context, type) == BUILTIN_PROP;
}

static const Term *as_printed(BoundNames *names, const Term *term) {
  Logic *logic = names->logic;
  if (!term_has_children(term))
    return term;
  const Term *left = as_printed(names, term->left);
  if (!term_is_binder(term))
    return term_with(logic, term, left, as_printed(names, term->right));
  if (term->kind == TERM_LET && !let_shows_type(names, term))
    left = term_cast(logic, left->left, logic->blank);
  const char *name = bound_names_enter(names, term, false);
  const Term *body = as_printed(names, term->body);
  bound_names_leave(names, names->binders.count - 1);
  return term_binder(logic, term->kind, binder_shows_variable(names, term) ? name : NULL, left,
                     body);
}

const Term *term_as_printed(Logic *logic, const Hypothesis *context, const Term *term) {
  return as_printed(&(BoundNames){logic, &logic->arena, context, .place = PLACE_ARGUMENT}, term);
}
