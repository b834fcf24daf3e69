// The dialects, subjects and contests that flags and operands name.
#pragma once

#include "cli/command.h"
#include "oracles/contest.h"

// Each --dialect that was given, or else every built-in one.
Strings dialect_names_of(const Arguments *arguments);

// The dialect on all its engines, or on that of --engine.
Subject subject_of_flags(const Arguments *arguments, const Dialect *dialect);

// A contest of one subject or two, within the limits that the flags set. `stored` holds the
// proposals of a report. Complains and returns false if a subject cannot be had.
bool contest_of(const Arguments *arguments, Strings names, Notes stored, Contest *contest);
