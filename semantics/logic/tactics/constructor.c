// The tactics that apply a constructor of the conclusion.
#include "semantics/logic/elaborate.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/fitting.h"
#include "semantics/logic/tactics/inductive.h"
#include "semantics/logic/tactics/introduction.h"
#include "semantics/logic/typing.h"

size_t constructor_count(Logic *logic, Sequent goal) {
  const Term *type = goal.conclusion;
  while ((type = type_exposed(logic, goal.context, type))->kind == TERM_PRODUCT)
    type = type->body;
  const Inductive *inductive = inductive_of(type);
  return inductive ? inductive->count : 0;
}

// Introduces every product that hides the inductive type, which the caller knows to be there.
static const Inductive *reach_inductive(Logic *logic, Sequent *goal) {
  while ((goal->conclusion = type_exposed(logic, goal->context, goal->conclusion))->kind ==
         TERM_PRODUCT)
    introduce(logic, goal);
  return inductive_of(goal->conclusion);
}

static bool leave_argument(Step *step, Sequent goal, const Term *type) {
  return step_leave(step, (Sequent){goal.context, reduce_beta(step->logic, type)});
}

static bool apply_as_lemma(Step *step, Sequent goal, const Constructor *constructor) {
  Logic *logic = step->logic;
  const Term *proof = constructor_term(logic, constructor);
  Lemma lemma = lemma_of(logic, goal.context, proof, type_of(logic, NULL, proof));
  lemma_open_all(&lemma);
  return fit_types(&lemma, lemma.conclusion, goal.conclusion, FITTING_REDUCING) &&
         lemma_is_determined(&lemma) && lemma_leave_premises(step, &lemma, goal.context);
}

bool constructor_apply(Step *step, Sequent goal, size_t index) {
  const Inductive *inductive = reach_inductive(step->logic, &goal);
  if (!inductive || index >= inductive->count)
    return false;
  // The common constructors need no unification.
  const Term *type = goal.conclusion;
  switch (inductive->constructors[index].constant) {
  case BUILTIN_I:
    return true;
  case BUILTIN_CONJ:
    return leave_argument(step, goal, type->function->argument) &&
           leave_argument(step, goal, type->argument);
  case BUILTIN_OR_INTROL:
    return leave_argument(step, goal, type->function->argument);
  case BUILTIN_OR_INTROR:
    return leave_argument(step, goal, type->argument);
  case BUILTIN_EQ_REFL:
    return convertible(step->logic, goal.context, type->function->argument, type->argument);
  default:
    return apply_as_lemma(step, goal, &inductive->constructors[index]);
  }
}

bool tactic_split(Step *step, const Node *node, Sequent goal) {
  (void)node;
  return constructor_count(step->logic, goal) == 1 && constructor_apply(step, goal, 0);
}

bool tactic_left(Step *step, const Node *node, Sequent goal) {
  (void)node;
  return constructor_count(step->logic, goal) == 2 && constructor_apply(step, goal, 0);
}

bool tactic_right(Step *step, const Node *node, Sequent goal) {
  (void)node;
  return constructor_count(step->logic, goal) == 2 && constructor_apply(step, goal, 1);
}

bool tactic_constructor(Step *step, const Node *node, Sequent goal) {
  const Node *operand = node->children[0];
  int64_t number = operand->number;
  if (operand->kind == NODE_VARIABLE) {
    const Datum *value = scope_find(step->scope, operand->name);
    number = value && value->kind == DATUM_INTEGER ? value->integer : 0;
  }
  return number > 0 && constructor_apply(step, goal, (size_t)(number - 1));
}

// The witness is read before anything is introduced.
static bool give_witness(Step *step, const Node *term, Sequent *goal) {
  Logic *logic = step->logic;
  const Hypothesis *context = goal->context;
  const Term *parameters[2];
  reach_inductive(logic, goal);
  if (!term_is_call(goal->conclusion, BUILTIN_EX, parameters, 2))
    return false;
  const Term *expected = goal->context == context ? parameters[0] : NULL;
  const Typed witness = elaborate(logic, term, step->scope, context, expected);
  if (!witness.term || !subtype(logic, goal->context, witness.type, parameters[0]))
    return false;
  goal->conclusion = reduce_beta(logic, term_apply(logic, parameters[1], witness.term));
  return true;
}

bool tactic_exists(Step *step, const Node *node, Sequent goal) {
  if (node->count == 0)
    return tactic_split(step, node, goal);
  for (size_t i = 0; i < node->count; i++)
    if (!give_witness(step, node->children[i], &goal))
      return false;
  return step_leave(step, goal);
}

// Coq takes any type whose one constructor has no arguments for an equality, `True` too.
bool tactic_reflexivity(Step *step, const Node *node, Sequent goal) {
  (void)node;
  introduce_all(step->logic, &goal);
  const Inductive *inductive =
      inductive_of(type_exposed(step->logic, goal.context, goal.conclusion));
  return inductive && inductive->count == 1 && inductive->constructors[0].arity == 0 &&
         constructor_apply(step, goal, 0);
}
