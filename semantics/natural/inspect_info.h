// What `Info` records, between the file that keeps it and the one that writes it out.
#pragma once

#include "semantics/natural/inspect_state.h"

typedef enum DeedKind {
  DEED_TACTIC,
  DEED_MESSAGE,    // `number` is its index
  DEED_RETRACTION, // of the deed `retracted`
  // These have `inner` deeds.
  DEED_GROUP,
  DEED_CALL,
  DEED_BRANCH, // on one goal; `number` counts it and the branches that follow
  DEED_SELECTION,
  DEED_BY, // on the first goal
} DeedKind;

struct Deed {
  DeedKind kind;
  Subject subject;
  size_t number;
  const Deed *inner;
  const Deed *retracted;
  const Deed *earlier;
  bool has_acted;    // this or an earlier one is more than an empty branch
  bool is_retracted; // set once the sentence has ended
};
