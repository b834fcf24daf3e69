// Coq's own tactics by name, and what little the parser must know of their grammar.
#include "semantics/syntax/prelude.h"
#include "semantics/syntax/spelling.h"

static const char named_tactics[] =
    "absurd absurd_hyp admit assumption auto autounfold "
    "autounfold_one bapply case_eq casetype clear compare compute congruence constr_eq "
    "constr_eq_nounivs constr_eq_strict constructor contradict contradiction cut destauto destr_eq "
    "destruct_all dintuition discriminate dtauto eassumption easy easy' eauto econstructor "
    "ediscriminate eexact eexists einjection eleft elimtype eright esimplify_eq esplit "
    "etransitivity exact_no_check exfalso f_equal fail false_hyp find_equiv finish_timing first "
    "firstorder gintuition give_up has_evar hnf idtac info_auto info_eauto info_trivial injection "
    "instantiate intro intros intuition intuition_solver inversion_sigma inversion_sigma_on "
    "inversion_sigma_on_as inversion_sigma_step is_cofix is_const is_constructor is_evar is_fix "
    "is_ground is_ind is_proj is_var lapply left lookup_inversion_sigma_rect native_cast_no_check "
    "not_evar now_show optimize_heap red reflexivity restart_timer revgoals right "
    "setoid_etransitivity setoid_reflexivity setoid_symmetry shelve shelve_unifiable simpl "
    "simplify_eq solve solve_constraints split subst symmetry tauto time_constr transitivity "
    "trivial vm_cast_no_check";

// The modelled tactics are left out.
static const char keyword_tactics[] =
    "auto autoapply autorewrite autounfold autounfold_one case cbn change_no_check clearbody cofix "
    "cutrewrite decompose destauto destruct_with_eqn dintuition discriminate eapply eassert eauto "
    "ecase econstructor edestruct ediscriminate eelim eenough eexists einduction einjection "
    "eintros eleft enough epose eremember erewrite eright eset esimplify_eq esplit evar external "
    "finish_timing firstorder fix generalize generalize_eqs generalize_eqs_vars gintuition "
    "head_of_constr hget_evar hresolve_core induction infoH info_auto info_eauto info_trivial "
    "injection "
    "instantiate intuition inversion inversion_clear inversion_sigma move native_compute now "
    "progress_evars refine remember rename replace restart_timer rewrite rewrite_all rewrite_db "
    "rewrite_strat set setoid_rewrite setoid_symmetry setoid_transitivity simplify_eq "
    "specialize_eqs stepl stepr subst substitute transparent_abstract unify unshelve vm_compute "
    "with_strategy";

// Words that are free names unless one of these follows.
static const struct {
  const char *first;
  const char *seconds;
} phrases[] = {
    {"debug", "auto eauto trivial"},
    {"decide", "equality"},
    {"dependent", "destruction generalize_eqs generalize_eqs_vars induction inversion "
                  "inversion_clear rewrite simple"},
    {"dfs", "eauto"},
    {"double", "induction"},
    {"left", "with"},
    {"notypeclasses", "refine"},
    {"reset", "ltac"},
    {"right", "with"},
    {"show", "ltac"},
    {"simple", "apply congruence destruct eapply induction injection inversion notypeclasses "
               "refine subst"},
    {"split", "with"},
    {"start", "ltac"},
    {"stop", "ltac"},
    {"symmetry", "in"},
    {"typeclasses", "eauto"},
};

bool prelude_has_tactic(const char *name) {
  return word_among(name, named_tactics);
}

bool prelude_has_tactic_syntax(const char *first, const char *second) {
  for (size_t i = 0; i < COUNT_OF(phrases); i++)
    if (string_equal(first, phrases[i].first))
      return word_among(second, phrases[i].seconds);
  return word_among(first, keyword_tactics);
}

bool prelude_tactic_has_clause(const char *first) {
  return word_among(first, "apply autorewrite autounfold case cbn cbv change change_no_check "
                           "compute cutrewrite dependent destruct eapply erewrite eset fold hnf "
                           "induction inversion inversion_clear lazy native_compute pattern red "
                           "remember replace rewrite rewrite_strat set setoid_rewrite "
                           "setoid_symmetry simpl simple symmetry unfold vm_compute");
}

TacticLevel prelude_operand_level(const char *first) {
  if (word_among(first, "dintuition firstorder gintuition intuition now progress_evars"))
    return LEVEL_BINDER;
  if (word_among(first, "by transparent_abstract"))
    return LEVEL_TACTICAL;
  return string_equal(first, "unshelve") ? LEVEL_APPLICATION : LEVEL_ATOM;
}

const char *prelude_tactic_needs(const char *first) {
  if (string_equal(first, "external"))
    return "an external program";
  if (word_among(first, "admit give_up shelve shelve_unifiable unshelve"))
    return "goals that are set aside";
  if (word_among(first, "eapply eassert eassumption eauto ecase econstructor edestruct "
                        "ediscriminate eelim eenough eexact eexists einduction einjection eintros "
                        "eleft epose eremember erewrite eright eset esimplify_eq esplit "
                        "etransitivity evar has_evar hget_evar instantiate is_evar not_evar "
                        "progress_evars refine solve_constraints unify"))
    return "existential variables";
  return NULL;
}
