// Which Ltac definitions of a development behave differently in two dialects.
#pragma once

#include "reports/survey.h"
#include "semantics/dialect/dialect.h"
#include "semantics/syntax/parser.h"

// Is asked before each search, with how many definitions and notations are `done` of the `total`
// that need a look. Once it gives a reason to stop, the rest are not analysed, for that reason.
typedef struct SurveyWatch {
  const char *(*reason_to_stop)(void *context, size_t done, size_t total);
  void *context;
} SurveyWatch;

Survey survey_of(Arena *arena, const Dialect *from, const Dialect *to, const ScriptFile *files,
                 size_t count, SurveyWatch watch);
