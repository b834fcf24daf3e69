// `elim`, which `contradiction` also uses.
#pragma once

#include "semantics/logic/tactics/lemma.h"

// Leaves the branches, and then the premises of the unopened lemma.
bool elim_lemma(Step *step, Sequent goal, Lemma *lemma);
