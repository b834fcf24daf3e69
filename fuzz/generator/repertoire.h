// The inside of a profile, and the mix of constructs that one case draws from it.
#pragma once

#include "fuzz/generator/choices.h"
#include "fuzz/generator/profile.h"
#include "fuzz/generator/scope.h"

typedef enum Form {
#define FORM(name, ...) FORM_##name,
#include "fuzz/generator/forms.def"
#undef FORM
  FORM_COUNT
} Form;

typedef struct FormInfo {
  NodeKind node;
  unsigned weight;
  int operands;
  bool is_core;
  bool gives_any_value;
} FormInfo;

extern const FormInfo form_table[FORM_COUNT];

enum { URN_SIZE = 256 };

struct Profile {
  size_t size;
  Strings unknowns;
  const Node *prelude;
  const Globals *globals;

  // What all of the dialects accept.
  bool forms[FORM_COUNT];
  bool syntax[FEATURE_COUNT];
  unsigned kinds; // of the values that can be written down
  bool backtracking;
  bool ltac2; // sentences are in Ltac2, and Ltac1 stands only in quotations
  bool core_only;

  bool for_live_coq;
  bool for_printing;
  bool repeat_can_idle;   // whether `repeat idtac` loops in one of the dialects
  bool untyped_notations; // whether one of them types a notation only where it is used

  // Compound forms, each as often as its weight says.
  uint8_t tactic_urn[URN_SIZE];
  uint8_t value_urn[URN_SIZE];
};

enum { MIX_SIZE = 16 };

// Swarm testing: a case that uses a few constructs many times finds what one that uses each
// construct once does not. Like sizes, a mix only steers a seed. The odds are percentages.
typedef struct Mix {
  uint8_t lots[MIX_SIZE];  // places in an urn
  ValueKind favourite;     // the kind of data that is bound most often
  unsigned fresh_operands; // the odds that `fresh` has a base of its own
  unsigned names;          // how many variable names there are
  unsigned wayward;        // the odds that an expression forgets its aim
  unsigned ill_kinded;     // that a value is of the wrong kind
  unsigned effects;        // that evaluating an operand does more than give its value
  unsigned spreading;      // that a tactic aims at several goals
  unsigned looping;        // that a loop need not end
} Mix;

// Draws all but `spreading`, which is drawn with the goal.
void mix_draw(Mix *mix, const Profile *profile, Choices *choices);
