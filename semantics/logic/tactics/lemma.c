#include "semantics/logic/tactics/lemma.h"

#include "semantics/logic/elaborate.h"
#include "semantics/logic/names.h"
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/fitting.h"
#include "semantics/logic/tactics/fixpoints.h"
#include "semantics/logic/tactics/inductive.h"
#include "semantics/logic/typing.h"

Lemma lemma_of(Logic *logic, const Hypothesis *context, const Term *proof, const Term *type) {
  return (Lemma){.holes = {.logic = logic, .context = context}, .proof = proof, .conclusion = type};
}

static const Term *read_with_holes(const Step *step, const Node *node, Lemma *lemma) {
  const Term *term = elaborate_with_holes(&lemma->holes, node, step->scope, NULL).term;
  lemma->written_holes = lemma->holes.metas.count;
  if (!term || lemma->written_holes == 0)
    return term;
  return unifier_finish(&lemma->holes) ? unifier_resolve(&lemma->holes, term) : NULL;
}

bool lemma_read(const Step *step, const Node *term, const Hypothesis *context, Lemma *lemma) {
  *lemma = lemma_of(step->logic, context, NULL, NULL);
  lemma->proof = read_with_holes(step, term, lemma);
  const Term *type = lemma->proof ? type_of(step->logic, context, lemma->proof) : NULL;
  if (type)
    lemma->conclusion = unifier_resolve(&lemma->holes, type);
  return type != NULL;
}

Lemma lemma_copy(const Lemma *lemma) {
  Lemma copy = *lemma;
  Arena *arena = &lemma->holes.logic->arena;
  copy.holes.metas.capacity = copy.holes.metas.count;
  copy.premises.capacity = copy.premises.count;
  if (copy.holes.metas.count > 0)
    copy.holes.metas.items =
        arena_copy(arena, copy.holes.metas.items, copy.holes.metas.count * sizeof(Meta));
  if (copy.premises.count > 0)
    copy.premises.items =
        arena_copy(arena, copy.premises.items, copy.premises.count * sizeof(Premise));
  return copy;
}

// ---- Opening

static const Term *without_wrappers(Logic *logic, const Term *type) {
  while (type->kind == TERM_LET || type->kind == TERM_CAST)
    type = type->kind == TERM_CAST ? type->left
                                   : term_instantiate(logic, type->body, type->domain->left);
  return type;
}

size_t product_count(Logic *logic, const Term *type) {
  size_t count = 0;
  for (; (type = without_wrappers(logic, type))->kind == TERM_PRODUCT; type = type->body)
    count++;
  return count;
}

void lemma_open(Lemma *lemma, size_t count) {
  Logic *logic = lemma->holes.logic;
  for (; count > 0; count--) {
    const Term *product = without_wrappers(logic, lemma->conclusion);
    Premise premise = {.type = product->domain};
    lemma->conclusion = product->body;
    if (product->body->reach > 0) {
      premise.name = product->name;
      premise.hole = unifier_hole(&lemma->holes, product->domain);
      lemma->conclusion = term_instantiate(logic, product->body, premise.hole);
    }
    LIST_PUSH(&logic->arena, &lemma->premises, premise);
  }
}

void lemma_open_all(Lemma *lemma) {
  lemma_open(lemma, product_count(lemma->holes.logic, lemma->conclusion));
  lemma->conclusion = without_wrappers(lemma->holes.logic, lemma->conclusion);
}

bool lemma_open_reducing(Lemma *lemma) {
  lemma->conclusion = reduce_head(lemma->holes.logic, lemma->holes.context,
                                  lemma_instance(lemma, lemma->conclusion));
  if (lemma->conclusion->kind != TERM_PRODUCT)
    return false;
  lemma_open(lemma, 1);
  return true;
}

bool lemma_open_to_inductive(Lemma *lemma) {
  for (;;) {
    lemma->conclusion = type_exposed(lemma->holes.logic, lemma->holes.context, lemma->conclusion);
    if (lemma->conclusion->kind != TERM_PRODUCT)
      return inductive_of(lemma->conclusion) != NULL;
    lemma_open(lemma, 1);
  }
}

const Term *lemma_applied_proof(Lemma *lemma) {
  const Term *proof = lemma->proof;
  for (size_t i = 0; i < lemma->premises.count; i++) {
    Premise *premise = &lemma->premises.items[i];
    if (!premise->hole)
      premise->hole = unifier_hole(&lemma->holes, premise->type);
    proof = term_apply(lemma->holes.logic, proof, premise->hole);
  }
  return proof;
}

// In a contracted proof, each premise is the LOCAL of its number.
typedef struct Contraction {
  Logic *logic;
  Premises written;
  Premises used;
  size_t *places; // for each written premise, one more than its index among the used, or 0
} Contraction;

static void note_uses(Contraction *self, const Term *term, bool under_binder) {
  if (!term_contains(term, CONTAINS_LOCAL))
    return;
  if (term_has_children(term)) {
    note_uses(self, term->left, under_binder || term_is_binder(term));
    note_uses(self, term->right, under_binder || term_is_binder(term));
    return;
  }
  size_t *place = &self->places[term->number];
  const bool is_repeated = *place > 0;
  if (!is_repeated) {
    LIST_PUSH(&self->logic->arena, &self->used, self->written.items[term->number]);
    *place = self->used.count;
  }
  self->used.items[*place - 1].is_unreachable |= is_repeated || under_binder;
}

void lemma_contract(Lemma *lemma) {
  Logic *logic = lemma->holes.logic;
  const Term *proof = lemma->proof;
  if (!proof || term_head(term_without_casts(proof))->kind != TERM_LAMBDA)
    return;
  const Premises written = lemma->premises;
  for (size_t i = 0; i < written.count; i++)
    proof = term_apply(logic, proof, term_local(logic, i, NULL, NULL, NULL));
  Contraction contraction = {logic, written,
                             .places = NEW_ZEROED(&logic->arena, size_t, written.count)};
  note_uses(&contraction, reduce_beta(logic, proof), false);
  lemma->premises = contraction.used;
}

// ---- Instances

const Term *lemma_instance(Lemma *lemma, const Term *part) {
  if (!term_contains(part, CONTAINS_META))
    return part;
  const Term *instance = unifier_resolve(&lemma->holes, part);
  if (lemma->has_fixpoints)
    instance = fixpoints_compute(lemma->holes.logic, instance);
  return reduce_beta(lemma->holes.logic, instance);
}

static bool is_open(const Lemma *lemma, const Premise *premise) {
  return !premise->hole || !lemma->holes.metas.items[premise->hole->number].value;
}

static bool open_premise_mentions(Lemma *lemma, const Term *hole) {
  for (size_t i = 0; i < lemma->premises.count; i++) {
    const Premise *premise = &lemma->premises.items[i];
    if (is_open(lemma, premise) && term_occurs(hole, lemma_instance(lemma, premise->type)))
      return true;
  }
  return false;
}

bool bindings_read(const Step *step, const Node *with, Lemma *lemma, Bindings *bindings) {
  for (size_t i = 0; with && i < with->count; i++) {
    const Node *item = with->children[i];
    const bool named = item->kind == NODE_NAMED_ARGUMENT;
    const Datum *held = named ? scope_find(step->scope, item->name) : NULL;
    if (held && held->kind == DATUM_INTEGER)
      logic_unsupported(step->logic, "`with` on the number of a premise");
    const Binding binding = {named ? name_to_introduce(step->scope, item->name) : NULL,
                             read_with_holes(step, named ? item->children[0] : item, lemma)};
    if (!binding.value || (named && !binding.name))
      return false;
    LIST_PUSH(&step->logic->arena, bindings, binding);
  }
  return true;
}

static bool bind_by_name(Lemma *lemma, Binding binding) {
  const Premise *named = NULL;
  for (size_t i = 0; i < lemma->premises.count; i++) {
    const Premise *premise = &lemma->premises.items[i];
    if (!string_equal(premise->name, binding.name))
      continue;
    if (named)
      return false;
    named = premise;
  }
  return named && is_open(lemma, named) && fit_hole(lemma, named->hole, binding.value);
}

static bool bind_by_position(Lemma *lemma, Bindings bindings, Positions positions) {
  TermList holes = {0};
  for (size_t i = 0; i < lemma->premises.count; i++) {
    const Term *hole = lemma->premises.items[i].hole;
    if (hole && (positions == POSITIONS_ALL ||
                 (!term_occurs(hole, lemma->conclusion) && open_premise_mentions(lemma, hole))))
      LIST_PUSH(&lemma->holes.logic->arena, &holes, hole);
  }
  if (holes.count != bindings.count)
    return false;
  for (size_t i = 0; i < holes.count; i++)
    if (!fit_hole(lemma, holes.items[i], bindings.items[i].value))
      return false;
  return true;
}

bool lemma_bind(Lemma *lemma, Bindings bindings, Positions positions) {
  if (bindings.count > 0 && !bindings.items[0].name)
    return bind_by_position(lemma, bindings, positions);
  for (size_t i = 0; i < bindings.count; i++)
    if (!bind_by_name(lemma, bindings.items[i]))
      return false;
  return true;
}

bool lemma_premises_are_independent(Lemma *lemma) {
  for (size_t i = 0; i < lemma->premises.count; i++) {
    const Premise *premise = &lemma->premises.items[i];
    if (premise->hole && is_open(lemma, premise) && open_premise_mentions(lemma, premise->hole))
      return false;
  }
  return true;
}

bool lemma_written_holes_are_filled(Lemma *lemma) {
  for (size_t i = 0; i < lemma->written_holes; i++)
    if (term_contains(unifier_resolve(&lemma->holes, lemma->holes.metas.items[i].term),
                      CONTAINS_META))
      return false;
  return true;
}

bool lemma_leave_premises(Step *step, Lemma *lemma, const Hypothesis *context) {
  for (size_t i = 0; i < lemma->premises.count; i++) {
    const Premise *premise = &lemma->premises.items[i];
    if (!is_open(lemma, premise))
      continue;
    if (premise->is_unreachable)
      return false;
    step_leave(step,
               (Sequent){context, reduce_beta(step->logic, lemma_instance(lemma, premise->type))});
  }
  return true;
}
