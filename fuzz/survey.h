// Which Ltac definitions of a development behave differently in two dialects.
#pragma once

#include "reports/survey.h"
#include "semantics/dialect/dialect.h"
#include "semantics/syntax/parser.h"

Survey survey_of(Arena *arena, const Dialect *from, const Dialect *to, const ScriptFile *files,
                 size_t count);
