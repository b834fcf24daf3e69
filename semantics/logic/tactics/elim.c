#include "semantics/logic/tactics/elim.h"

#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/fitting.h"
#include "semantics/logic/tactics/inductive.h"

// Holes in what the elimination abstracts are filled from its first instance in the conclusion.
// Coq does not look for one if it is just a variable of the lemma.
static const Term *instance_in_goal(Lemma *lemma, const Term *term, Sequent goal) {
  const bool is_premise = term->kind == TERM_META && !lemma_hole_is_written(lemma, term);
  if (is_premise || !term_contains(term, CONTAINS_META))
    return term;
  const Term *found = fit_subterm(lemma, term, goal.conclusion);
  return found ? found : term;
}

bool elim_lemma(Step *step, Sequent goal, Lemma *lemma) {
  Logic *logic = step->logic;
  if (!lemma_open_to_inductive(lemma))
    return false;
  const Term *type = lemma->conclusion;
  const Inductive *inductive = inductive_of(type);
  const Term *subject = NULL;
  if (inductive->is_data)
    subject = reduce_beta(logic, instance_in_goal(lemma, lemma_applied_proof(lemma), goal));
  if (inductive->indexed)
    type = term_apply(logic, type->function, instance_in_goal(lemma, type->argument, goal));
  type = lemma_instance(lemma, type);

  Branches branches;
  if (term_contains(type, CONTAINS_META) || !lemma_is_determined(lemma) ||
      !inductive_eliminate(logic, goal, subject, type, SCHEME_INDUCTION, &branches))
    return false;
  for (size_t i = 0; i < inductive->count; i++)
    step_leave(step, (Sequent){goal.context, branches.conclusions[i]});
  lemma_contract(lemma);
  return lemma_leave_premises(step, lemma, goal.context);
}

bool tactic_elim(Step *step, const Node *node, Sequent goal) {
  Lemma lemma;
  return lemma_read(step, node->children[0], goal.context, &lemma) &&
         elim_lemma(step, goal, &lemma);
}
