// Which Ltac definitions of a script behave differently in two dialects.
#pragma once

#include "reports/survey.h"
#include "semantics/dialect/dialect.h"
#include "semantics/syntax/parser.h"

void survey_script(Arena *arena, const Dialect *from, const Dialect *to, const Source *source,
                   const Script *script, Survey *survey);
