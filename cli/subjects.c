#include "cli/subjects.h"

Strings dialect_names_of(const Arguments *arguments) {
  return flag_given(arguments, OPT_DIALECT) ? arguments->values[OPT_DIALECT]
                                            : dialect_builtin_names(arguments->arena);
}

Subject subject_of_flags(const Arguments *arguments, const Dialect *dialect) {
  Subject subject = subject_of_dialect(dialect);
  subject.has_one_engine = flag_given(arguments, OPT_ENGINE);
  subject.engine = (EngineId)flag_choice(arguments, OPT_ENGINE, ENGINE_NATURAL);
  return subject;
}

bool contest_of(const Arguments *arguments, Strings names, Notes stored, Contest *contest) {
  Diagnostic error = {0};
  if (!contest_open(arguments->arena, names, stored,
                    flag_text(arguments, OPT_DIALECT, DEFAULT_DIALECT), contest, &error)) {
    complain_of(arguments->arena, &error);
    return false;
  }
  contest->fuel = flag_count(arguments, OPT_FUEL, contest->fuel);
  if (flag_given(arguments, OPT_VARY))
    contest_vary(contest);
  contest->successes = flag_count(arguments, OPT_SUCCESSES, contest->successes);
  contest->patience = flag_seconds(arguments, OPT_TIMEOUT, contest->patience);
  contest->check_decomposition = flag_given(arguments, OPT_CHECK);
  return true;
}
