#include "semantics/logic/tactics/inductive.h"

#include "semantics/logic/names.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/occurrences.h"
#include "semantics/logic/typing.h"

static const Inductive inductives[] = {
    {BUILTIN_AND, .parameters = 2, .count = 1, .constructors = {{BUILTIN_CONJ, 2, false}}},
    {BUILTIN_OR, .parameters = 2, .only_into_prop = true, .count = 2,
     .constructors = {{BUILTIN_OR_INTROL, 1, false}, {BUILTIN_OR_INTROR, 1, false}}},
    {BUILTIN_TRUE, .count = 1, .constructors = {{.constant = BUILTIN_I}}},
    {BUILTIN_FALSE, .count = 0},
    {BUILTIN_EX, .parameters = 2, .only_into_prop = true, .count = 1,
     .constructors = {{BUILTIN_EX_INTRO, 2, false}}},
    {BUILTIN_EQ, .parameters = 2, .indexed = true, .count = 1,
     .constructors = {{.constant = BUILTIN_EQ_REFL}}},
    {BUILTIN_LE, .parameters = 1, .indexed = true, .only_into_prop = true, .count = 2,
     .constructors = {{.constant = BUILTIN_LE_N}, {BUILTIN_LE_S, 2, true}}},
    {BUILTIN_NAT, .is_data = true, .count = 2,
     .constructors = {{.constant = BUILTIN_NONE}, {BUILTIN_S, 1, true}}},
    {BUILTIN_UNIT, .is_data = true, .count = 1, .constructors = {{.constant = BUILTIN_TT}}},
    {BUILTIN_BOOL, .is_data = true, .count = 2,
     .constructors = {{.constant = BUILTIN_BOOL_TRUE}, {.constant = BUILTIN_BOOL_FALSE}}},
};

const Inductive *inductive_of(const Term *type) {
  const Builtin head = term_head_builtin(type);
  for (size_t i = 0; head != BUILTIN_NONE && i < COUNT_OF(inductives); i++)
    if (inductives[i].type == head)
      return &inductives[i];
  return NULL;
}

const Term *type_exposed(Logic *logic, const Hypothesis *context, const Term *type) {
  return term_may_reduce(type, context) ? reduce_hnf(logic, context, type) : type;
}

const Term *constructor_term(Logic *logic, const Constructor *constructor) {
  return constructor->constant == BUILTIN_NONE ? term_numeral(logic, 0)
                                               : term_builtin(logic, constructor->constant);
}

// ---- Elimination

typedef struct Elimination {
  Logic *logic;
  const Inductive *inductive;
  Scheme scheme;
  bool dependent;
  const Term *motive; // the conclusion, as a function of the index and, if dependent, the subject
} Elimination;

static const Term *motive_at(const Elimination *e, const Term *type, const Term *value) {
  const Term *claim = e->motive;
  if (e->inductive->indexed)
    claim = term_apply(e->logic, claim, type->argument);
  return e->dependent ? term_apply(e->logic, claim, value) : claim;
}

// `value` is the constructor applied to all before its argument number `position`, and has `type`.
static const Term *branch_from(const Elimination *e, const Constructor *constructor,
                               size_t position, const Term *value, const Term *type) {
  Logic *logic = e->logic;
  if (position == constructor->arity)
    return motive_at(e, type, value);
  const Term *argument = term_bound(logic, 0);
  const Term *applied = term_eta_body(logic, value);
  const Term *rest = branch_from(e, constructor, position + 1, applied, type->body);
  if (e->scheme == SCHEME_INDUCTION && constructor->recursive && position + 1 == constructor->arity)
    rest = term_arrow(logic, motive_at(e, term_lift(logic, type->domain, 1), argument), rest);
  const char *name = e->dependent && !type->name ? name_initial(logic, type->domain) : type->name;
  return term_binder(logic, TERM_PRODUCT, name, type->domain, rest);
}

static const Term *branch(const Elimination *e, const Constructor *constructor,
                          TermList arguments) {
  const Term *value = constructor_term(e->logic, constructor);
  const Term *type = type_of(e->logic, NULL, value);
  for (size_t i = 0; i < e->inductive->parameters; i++) {
    value = term_apply(e->logic, value, arguments.items[i]);
    type = term_instantiate(e->logic, type->body, arguments.items[i]);
  }
  return reduce_beta(e->logic, branch_from(e, constructor, 0, value, type));
}

static const Term *generalise(Logic *logic, const Term *term, const Term *part, const Term *type) {
  return term_binder(logic, TERM_LAMBDA, "y", type, term_abstract(logic, term, part));
}

// A conclusion that applies a `fun` to just what is eliminated, as after `pattern`, names its own
// motive. Otherwise NULL.
static const Term *given_motive(const Elimination *e, Sequent goal, const Term *subject,
                                const Term *type) {
  const Term *const wanted[] = {e->dependent ? subject : NULL,
                                e->inductive->indexed ? type->argument : NULL};
  const Term *motive = term_without_casts(goal.conclusion);
  for (size_t i = 0; i < COUNT_OF(wanted); i++) {
    if (!wanted[i])
      continue;
    if (motive->kind != TERM_APPLY || term_head(motive)->kind != TERM_LAMBDA ||
        !convertible(e->logic, goal.context, motive->argument, wanted[i]))
      return NULL;
    motive = motive->function;
  }
  return motive->kind == TERM_LAMBDA ? motive : NULL;
}

typedef struct Loosening {
  Unifier holes;
  const Term *index_type;
} Loosening;

static const Term *loosen(void *data, const Term *occurrence) {
  (void)occurrence;
  Loosening *loosening = data;
  return unifier_hole(&loosening->holes, loosening->index_type);
}

// Where not every occurrence of the index can be generalised, as for `H : f n = n` in `H = H`, Coq
// leaves those that typing needs.
static const Term *motive_by_typing(Logic *logic, Sequent goal, const Term *subject,
                                    const Term *type, const Term *index_type) {
  const Term *index = term_local(logic, 0, "y", index_type, NULL);
  const Term *proof = term_local(logic, 1, "y", term_apply(logic, type->function, index), NULL);
  Loosening loosening = {{.logic = logic, .context = goal.context, .level = 2}, index_type};
  Unifier *holes = &loosening.holes;
  const Term *claim =
      occurrences_rewrite(logic, &(Rewrite){type->argument, &loosening, loosen, false},
                          term_replace(logic, goal.conclusion, subject, proof));
  if (!type_check_with_holes(holes, claim) || !unifier_finish(holes))
    return NULL;
  for (size_t i = 0; i < holes->metas.count; i++)
    if (!holes->metas.items[i].value)
      holes->metas.items[i].value = index;
  claim = generalise(logic, unifier_resolve(holes, claim), proof, proof->type);
  return generalise(logic, claim, index, index_type);
}

// NULL when the conclusion is no longer well typed once it is generalised.
static const Term *motive_of(const Elimination *e, Sequent goal, const Term *subject,
                             const Term *type) {
  Logic *logic = e->logic;
  const Term *motive = given_motive(e, goal, subject, type);
  if (motive)
    return motive;
  motive = goal.conclusion;
  if (e->dependent)
    motive = generalise(logic, motive, subject, type);
  if (!e->inductive->indexed)
    return motive == goal.conclusion || type_check(logic, goal.context, motive) ? motive : NULL;
  const Term *index_type = type_of(logic, goal.context, type->function)->domain;
  motive = generalise(logic, motive, type->argument, index_type);
  const bool alters_parameters = e->dependent && term_occurs(type->argument, type->function);
  if (!alters_parameters && type_check(logic, goal.context, motive))
    return motive;
  return e->dependent ? motive_by_typing(logic, goal, subject, type, index_type) : NULL;
}

// The branches of `/\` and `\/` come up so often that they are built without their constructors.
static bool eliminate_connective(Logic *logic, const Term *conclusion, const Term *type,
                                 Branches *branches) {
  const Term *sides[2];
  const bool conjunction = term_is_call(type, BUILTIN_AND, sides, 2);
  if (!conjunction && !term_is_call(type, BUILTIN_OR, sides, 2))
    return false;
  const Term *left = reduce_beta(logic, sides[0]);
  const Term *normal = reduce_beta(logic, conclusion);
  const Term *from_right = term_arrow(logic, reduce_beta(logic, sides[1]), normal);
  *branches = (Branches){{term_arrow(logic, left, conjunction ? from_right : normal), from_right}};
  return true;
}

bool inductive_eliminate(Logic *logic, Sequent goal, const Term *subject, const Term *type,
                         Scheme scheme, Branches *branches) {
  const Inductive *inductive = inductive_of(type);
  if (inductive->only_into_prop && sort_of(logic, goal.context, goal.conclusion) != BUILTIN_PROP)
    return false;
  Elimination e = {logic, inductive, scheme, .dependent = inductive->is_data};
  if (scheme == SCHEME_CASES && subject && term_occurs(subject, goal.conclusion))
    e.dependent = true;
  if (!e.dependent && eliminate_connective(logic, goal.conclusion, type, branches))
    return true;
  e.motive = motive_of(&e, goal, subject, type);
  if (!e.motive)
    return false;
  const TermList arguments = term_arguments(logic, type);
  for (size_t i = 0; i < inductive->count; i++)
    branches->conclusions[i] = branch(&e, &inductive->constructors[i], arguments);
  return true;
}
