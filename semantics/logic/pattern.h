// Matching one pattern, as sketch.h builds it, against one term.
#pragma once

#include "semantics/logic/goal.h"

// Where a name is bound twice, the earlier kind wins.
typedef enum CaptureKind {
  CAPTURE_TERM,
  CAPTURE_BINDER,
  CAPTURE_CONTEXT,
  CAPTURE_HYPOTHESIS,
} CaptureKind;

// What a name has been bound to, and through `earlier` all that was bound before.
typedef struct Capture Capture;
struct Capture {
  CaptureKind kind;
  const char *name;
  const Term *term; // for a BINDER, the binder that was met
  const Capture *earlier;
};

typedef struct Matching {
  Logic *logic;
  const Hypothesis *context;
  const Capture *captures;  // grows as the pattern is matched
  const Capture *inherited; // those of the clause's other patterns, which need only be convertible
  bool is_subterm;          // whether the pattern is inside `context [ ]`
  bool binds_open_terms;
  bool splits_applications; // whether `?f` may stand for a partial application
} Matching;

void matching_capture(Matching *matching, CaptureKind kind, const char *name, const Term *term);

bool pattern_matches(Matching *matching, const Term *pattern, const Term *subject);
