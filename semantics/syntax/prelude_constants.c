#include "semantics/syntax/prelude_constants.h"

#include "semantics/base/text.h"

#include <stdlib.h>

// What `Search _` lists in an empty file of Coq 8.16, with the sorts and abbreviations. Sorted.
// clang-format off
static const char *const constants[] = {
    "Acc", "Acc_ind", "Acc_intro", "Acc_intro_generator", "Acc_inv", "Acc_inv_dep", "Acc_iter",
    "Acc_iter_2", "Acc_rec", "Acc_rect", "Acc_sind", "BoolSpec", "BoolSpecF", "BoolSpecT",
    "BoolSpec_ind", "BoolSpec_sind", "Choice", "Choice2", "CompEq", "CompEqT", "CompGt", "CompGtT",
    "CompLt", "CompLtT", "CompOpp", "CompOpp_iff", "CompOpp_inj", "CompOpp_involutive", "CompSpec",
    "CompSpec2Type", "CompSpecT", "CompareSpec", "CompareSpec2Type", "CompareSpecT",
    "CompareSpecT_ind", "CompareSpecT_rec", "CompareSpecT_rect", "CompareSpecT_sind",
    "CompareSpec_ind", "CompareSpec_sind", "Empty_set", "Empty_set_ind", "Empty_set_rec",
    "Empty_set_rect", "Empty_set_sind", "Eq", "Exc", "False", "False_ind", "False_rec",
    "False_rect", "False_sind", "Fix", "Fix_F", "Fix_F_2", "Fix_F_eq", "Fix_F_inv", "Fix_eq", "Gt",
    "I", "ID", "IDProp", "IsSucc", "Lt", "None", "O", "O_S", "Prop", "S", "SProp", "Set", "Some",
    "True", "True_ind", "True_rec", "True_rect", "True_sind", "Type", "absurd", "absurd_set", "all",
    "and", "and_assoc", "and_cancel_l", "and_cancel_r", "and_comm", "and_iff_compat_l",
    "and_iff_compat_r", "and_ind", "and_rec", "and_rect", "and_sind", "andb", "andb_prop",
    "andb_true_intro", "app", "bool", "bool_choice", "bool_ind", "bool_rec", "bool_rect",
    "bool_sind", "comparison", "comparison_eq_stable", "comparison_ind", "comparison_rec",
    "comparison_rect", "comparison_sind", "conj", "cons", "curry", "decide_left", "decide_right",
    "dependent_choice", "eq", "eq_S", "eq_add_S", "eq_ex", "eq_ex2", "eq_ex2_eta", "eq_ex2_hprop",
    "eq_ex2_hprop_iff", "eq_ex2_ind", "eq_ex2_ind_uncurried", "eq_ex2_nondep", "eq_ex2_rec",
    "eq_ex2_rec_uncurried", "eq_ex2_rect", "eq_ex2_rect_ex_intro2", "eq_ex2_rect_ex_intro2_l",
    "eq_ex2_rect_ex_intro2_r", "eq_ex2_rect_uncurried", "eq_ex2_uncurried", "eq_ex2_uncurried_iff",
    "eq_ex_eta", "eq_ex_hprop", "eq_ex_hprop_iff", "eq_ex_ind", "eq_ex_ind_uncurried",
    "eq_ex_intro", "eq_ex_intro2", "eq_ex_intro2_hprop", "eq_ex_intro2_hprop_nondep",
    "eq_ex_intro2_l", "eq_ex_intro2_r", "eq_ex_intro2_uncurried", "eq_ex_intro_hprop",
    "eq_ex_intro_l", "eq_ex_intro_r", "eq_ex_intro_uncurried", "eq_ex_rec", "eq_ex_rec_uncurried",
    "eq_ex_rect", "eq_ex_rect_ex_intro", "eq_ex_rect_ex_intro_l", "eq_ex_rect_ex_intro_r",
    "eq_ex_rect_uncurried", "eq_ex_uncurried", "eq_ex_uncurried_iff", "eq_exist2_curried",
    "eq_exist2_l", "eq_exist2_r", "eq_exist2_uncurried", "eq_existT2_curried", "eq_existT2_l",
    "eq_existT2_r", "eq_existT2_uncurried", "eq_existT_curried", "eq_existT_curried_congr",
    "eq_existT_curried_map", "eq_existT_curried_trans", "eq_existT_l", "eq_existT_r",
    "eq_existT_uncurried", "eq_exist_curried", "eq_exist_l", "eq_exist_r", "eq_exist_uncurried",
    "eq_id_comm_l", "eq_id_comm_r", "eq_ind", "eq_ind_r", "eq_rec", "eq_rec_r", "eq_rect",
    "eq_rect_r", "eq_refl", "eq_refl_map_distr", "eq_sig", "eq_sig2", "eq_sig2_hprop",
    "eq_sig2_hprop_iff", "eq_sig2_ind", "eq_sig2_ind_uncurried", "eq_sig2_nondep", "eq_sig2_rec",
    "eq_sig2_rec_uncurried", "eq_sig2_rect", "eq_sig2_rect_exist2", "eq_sig2_rect_exist2_l",
    "eq_sig2_rect_exist2_r", "eq_sig2_rect_uncurried", "eq_sig2_uncurried", "eq_sig2_uncurried_iff",
    "eq_sigT", "eq_sigT2", "eq_sigT2_hprop", "eq_sigT2_hprop_iff", "eq_sigT2_ind",
    "eq_sigT2_ind_uncurried", "eq_sigT2_nondep", "eq_sigT2_rec", "eq_sigT2_rec_uncurried",
    "eq_sigT2_rect", "eq_sigT2_rect_existT2", "eq_sigT2_rect_existT2_l", "eq_sigT2_rect_existT2_r",
    "eq_sigT2_rect_uncurried", "eq_sigT2_uncurried", "eq_sigT2_uncurried_iff", "eq_sigT_hprop",
    "eq_sigT_hprop_iff", "eq_sigT_ind", "eq_sigT_ind_uncurried", "eq_sigT_nondep", "eq_sigT_rec",
    "eq_sigT_rec_uncurried", "eq_sigT_rect", "eq_sigT_rect_existT", "eq_sigT_rect_existT_l",
    "eq_sigT_rect_existT_r", "eq_sigT_rect_uncurried", "eq_sigT_uncurried", "eq_sigT_uncurried_iff",
    "eq_sig_hprop", "eq_sig_hprop_iff", "eq_sig_ind", "eq_sig_ind_uncurried", "eq_sig_rec",
    "eq_sig_rec_uncurried", "eq_sig_rect", "eq_sig_rect_exist", "eq_sig_rect_exist_l",
    "eq_sig_rect_exist_r", "eq_sig_rect_uncurried", "eq_sig_uncurried", "eq_sig_uncurried_iff",
    "eq_sind", "eq_sind_r", "eq_stepl", "eq_sym", "eq_sym_involutive", "eq_sym_map_distr",
    "eq_trans", "eq_trans_assoc", "eq_trans_map", "eq_trans_map_distr", "eq_trans_r",
    "eq_trans_refl_l", "eq_trans_refl_r", "eq_trans_rew_distr", "eq_trans_sym_distr",
    "eq_trans_sym_inv_l", "eq_trans_sym_inv_r", "eq_true", "eq_true_ind", "eq_true_ind_r",
    "eq_true_rec", "eq_true_rec_r", "eq_true_rect", "eq_true_rect_r", "eq_true_sind", "error", "ex",
    "ex2", "ex2_eta", "ex2_ind", "ex2_of_sig2", "ex2_of_sigT2", "ex2_rec", "ex2_rect", "ex2_sind",
    "ex_eta", "ex_ind", "ex_intro", "ex_intro2", "ex_of_ex2", "ex_of_ex2_eq", "ex_of_sig",
    "ex_of_sigT", "ex_proj1", "ex_proj1_eq", "ex_proj1_of_ex2_eq", "ex_proj2", "ex_proj2_eq",
    "ex_proj2_of_ex2_eq", "ex_proj3", "ex_proj3_eq", "ex_rec", "ex_rect", "ex_sind", "except",
    "exist", "exist2", "existT", "existT2", "exists_inhabited", "exists_to_inhabited_sig",
    "f_equal", "f_equal2", "f_equal2_mult", "f_equal2_nat", "f_equal2_plus", "f_equal3", "f_equal4",
    "f_equal5", "f_equal_compose", "f_equal_dep", "f_equal_dep2", "f_equal_nat", "f_equal_pred",
    "false", "forall_exists_coincide_unique_domain", "forall_exists_unique_domain_coincide", "fst",
    "fstT", "ge", "gen", "gt", "id", "idProp", "identity", "identity_congr", "identity_ind",
    "identity_ind_r", "identity_rec", "identity_rec_r", "identity_rect", "identity_rect_r",
    "identity_refl", "identity_sym", "identity_trans", "iff", "iff_and", "iff_refl", "iff_stepl",
    "iff_sym", "iff_to_and", "iff_trans", "imp_iff_compat_l", "imp_iff_compat_r", "implb",
    "inhabited", "inhabited_covariant", "inhabited_ind", "inhabited_sig_to_exists",
    "inhabited_sind", "inhabits", "injective_projections", "inl", "inleft", "inr", "inright",
    "inst", "is_eq_true", "is_true", "le", "le_0_n", "le_S", "le_S_n", "le_ind", "le_n", "le_n_S",
    "le_pred", "le_sind", "left", "length", "list", "list_ind", "list_rec", "list_rect",
    "list_sind", "lt", "map_subst", "map_subst_map", "max", "max_l", "max_r", "min", "min_l",
    "min_r", "minus", "mult", "mult_0_r_reverse", "mult_n_O", "mult_n_Sm", "mult_succ_r_reverse",
    "n_Sn", "nat", "nat_case", "nat_double_ind", "nat_ind", "nat_rec", "nat_rect", "nat_rect_plus",
    "nat_rect_succ_r", "nat_sind", "neg_false", "negb", "nil", "not", "notT", "not_eq_S",
    "not_eq_sym", "not_identity_sym", "not_iff_compat", "option", "option_ind", "option_map",
    "option_rec", "option_rect", "option_sind", "or", "or_assoc", "or_cancel_l", "or_cancel_r",
    "or_comm", "or_iff_compat_l", "or_iff_compat_r", "or_ind", "or_introl", "or_intror", "or_sind",
    "orb", "pair", "pairT", "pair_equal_spec", "plus", "plus_0_r_reverse", "plus_O_n", "plus_Sn_m",
    "plus_n_O", "plus_n_Sm", "plus_succ_r_reverse", "pred", "pred_Sn", "prod", "prodT",
    "prodT_curry", "prodT_ind", "prodT_rec", "prodT_rect", "prodT_uncurry", "prod_curry",
    "prod_curry_subdef", "prod_ind", "prod_of_sigT", "prod_rec", "prod_rect", "prod_sigT_prod",
    "prod_sind", "prod_uncurry", "prod_uncurry_subdef", "proj1", "proj1_sig", "proj1_sig_eq",
    "proj1_sig_of_sig2_eq", "proj2", "proj2_sig", "proj2_sig_eq", "proj2_sig_of_sig2_eq",
    "proj3_sig", "proj3_sig_eq", "projT1", "projT1_eq", "projT1_of_sigT2_eq", "projT2", "projT2_eq",
    "projT2_of_sigT2_eq", "projT3", "projT3_eq", "refl_equal", "refl_id", "rew_compose",
    "rew_const", "rew_ex", "rew_ex2", "rew_map", "rew_opp_l", "rew_opp_r", "rew_pair", "rew_sig",
    "rew_sig2", "rew_sigT", "rew_sigT2", "rew_swap", "right", "sig", "sig2", "sig2_eta", "sig2_ind",
    "sig2_of_sigT2", "sig2_rec", "sig2_rect", "sig2_sind", "sigT", "sigT2", "sigT2_eta",
    "sigT2_ind", "sigT2_of_sig2", "sigT2_rec", "sigT2_rect", "sigT2_sind", "sigT_eta", "sigT_ind",
    "sigT_of_prod", "sigT_of_sig", "sigT_of_sigT2", "sigT_of_sigT2_eq", "sigT_prod_sigT",
    "sigT_rec", "sigT_rect", "sigT_sind", "sig_eta", "sig_ind", "sig_of_sig2", "sig_of_sig2_eq",
    "sig_of_sigT", "sig_rec", "sig_rect", "sig_sind", "snd", "sndT", "subrelation", "sum",
    "sum_ind", "sum_rec", "sum_rect", "sum_sind", "sumbool", "sumbool_ind", "sumbool_rec",
    "sumbool_rect", "sumbool_sind", "sumor", "sumor_ind", "sumor_rec", "sumor_rect", "sumor_sind",
    "surjective_pairing", "sym_eq", "sym_equal", "sym_id", "sym_not_eq", "sym_not_equal",
    "sym_not_id", "trans_eq", "trans_equal", "trans_id", "true", "tt", "uncurry", "unique",
    "unique_existence", "uniqueness", "unit", "unit_ind", "unit_rec", "unit_rect", "unit_sind",
    "value", "well_founded", "well_founded_ind", "well_founded_induction",
    "well_founded_induction_type", "well_founded_induction_type_2", "xorb"
};
// clang-format on

static const char *const modules[] = {"Byte.",        "Coq.",   "Datatypes.", "Decimal.",
                                      "Hexadecimal.", "Init.",  "Logic.",     "Nat.",
                                      "Number.",      "Peano.", "Specif.",    "Wf."};

static int compare_with_entry(const void *name, const void *entry) {
  return strcmp(name, *(const char *const *)entry);
}

bool prelude_has_constant(const char *name) {
  for (size_t i = 0; strchr(name, '.') && i < COUNT_OF(modules); i++)
    if (string_starts_with(name, modules[i]))
      return true;
  return bsearch(name, constants, COUNT_OF(constants), sizeof *constants, compare_with_entry);
}
