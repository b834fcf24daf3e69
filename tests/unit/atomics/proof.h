// Runs atomic tactics without an engine, each on the first goal.
#pragma once

#include "semantics/logic/datum.h"

#include <criterion/criterion.h>

// The goals that remain, as "H : A, K : B |- C || |- D", or "solved", "failure", or
// "unsupported: REASON". The Ltac variable `v` holds `value`, unless that is NULL.
const char *goals_after(const char *statement, const char *tactics, const Datum *value);

void expect_goals(const char *statement, const char *tactics, const char *expected);
