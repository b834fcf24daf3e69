#include "semantics/logic/tactics/patterns.h"

#include "semantics/logic/tactics/introduction.h"
#include "semantics/logic/tactics/lemma.h"

static const Pattern fresh_pattern = {.kind = PATTERN_FRESH};

static Patterns patterns_after_first(Patterns patterns) {
  return patterns.count == 0 ? patterns : (Patterns){patterns.items + 1, patterns.count - 1};
}

// ---- Reading

static bool read_held(const Datum *datum, Pattern *pattern) {
  *pattern = (Pattern){PATTERN_NAME, .name = name_held_by(datum)};
  return pattern->name != NULL;
}

static bool read_pattern(const Step *step, const Node *node, Pattern *pattern) {
  if (node->kind == NODE_INTRO_CASES) {
    Patterns *branches = NEW_ARRAY(&step->logic->arena, Patterns, node->count);
    const PatternKind kind = node_has(node, FLAG_TUPLE) ? PATTERN_TUPLE : PATTERN_CASES;
    *pattern = (Pattern){kind, .branches = branches, .branch_count = node->count};
    for (size_t i = 0; i < node->count; i++)
      if (!patterns_read(step, node->children[i], &branches[i]))
        return false;
    return true;
  }
  if (node->kind == NODE_INTRO_WILDCARD || !node->name) {
    *pattern =
        (Pattern){.kind = node->kind == NODE_INTRO_WILDCARD ? PATTERN_WILDCARD : PATTERN_FRESH};
    return true;
  }
  *pattern = (Pattern){PATTERN_NAME, .name = name_to_introduce(step->scope, node->name)};
  return pattern->name != NULL;
}

// A variable that stands alone may hold a list of names.
static const Datum *list_held(const Step *step, const Node *node) {
  if (node->count != 1 || node->kind == NODE_AS || !node->children[0]->name)
    return NULL;
  const Datum *value = scope_find(step->scope, node->children[0]->name);
  return value && value->kind == DATUM_LIST ? value : NULL;
}

bool patterns_read(const Step *step, const Node *node, Patterns *patterns) {
  const Datum *list = list_held(step, node);
  const size_t count = list ? list->list.count : node->count;
  Pattern *items = NEW_ARRAY(&step->logic->arena, Pattern, count);
  *patterns = (Patterns){items, count};
  for (size_t i = 0; i < count; i++)
    if (!(list ? read_held(list->list.items[i], &items[i])
               : read_pattern(step, node->children[i], &items[i])))
      return false;
  return true;
}

bool pattern_read_as(const Step *step, const Node *tactic, const Pattern **pattern) {
  const Node *clause = node_part(tactic, NODE_AS);
  Patterns patterns = {0};
  const bool readable = !clause || patterns_read(step, clause, &patterns);
  *pattern = patterns.items;
  return readable;
}

bool pattern_branches(const Pattern *pattern, const Inductive *inductive,
                      Patterns branches[MOST_CONSTRUCTORS]) {
  for (size_t i = 0; i < MOST_CONSTRUCTORS; i++)
    branches[i] = (Patterns){0};
  if (!pattern)
    return true;
  if (pattern->kind != PATTERN_CASES && pattern->kind != PATTERN_TUPLE)
    return false;
  const size_t first_count = pattern->branch_count > 0 ? pattern->branches[0].count : 0;
  if (pattern->kind == PATTERN_CASES && pattern->branch_count <= 1 && first_count == 0)
    return true; // `[]` fits every type
  if (pattern->kind == PATTERN_TUPLE && first_count != inductive->constructors[0].arity)
    return false;
  if (pattern->branch_count != inductive->count)
    return false;
  for (size_t i = 0; i < inductive->count; i++)
    branches[i] = pattern->branches[i];
  return true;
}

// ---- The names in patterns

static bool patterns_have(Patterns patterns, const char *name) {
  for (size_t i = 0; i < patterns.count; i++) {
    const Pattern *pattern = &patterns.items[i];
    if (string_equal(pattern->name, name))
      return true;
    for (size_t j = 0; j < pattern->branch_count; j++)
      if (patterns_have(pattern->branches[j], name))
        return true;
  }
  return false;
}

// The patterns that follow the one in hand, at its own level and at those around it.
typedef struct Following {
  Patterns patterns;
  const struct Following *outer;
} Following;

static bool are_unused(Logic *logic, Patterns patterns, const Following *outer,
                       const Hypothesis *context, Strings leaving) {
  for (; patterns.count > 0; patterns = patterns_after_first(patterns)) {
    const Pattern *pattern = patterns.items;
    const Following following = {patterns_after_first(patterns), outer};
    logic_spend(logic, patterns.count);
    for (size_t i = 0; i < pattern->branch_count; i++)
      if (!are_unused(logic, pattern->branches[i], &following, context, leaving))
        return false;
    if (pattern->kind != PATTERN_NAME)
      continue;
    if (hypothesis_find(context, pattern->name) && !strings_contain(leaving, pattern->name))
      return false;
    for (const Following *later = &following; later; later = later->outer)
      if (patterns_have(later->patterns, pattern->name))
        return false;
  }
  return true;
}

bool patterns_are_unused(Logic *logic, Patterns patterns, const Hypothesis *context,
                         Strings leaving) {
  return are_unused(logic, patterns, NULL, context, leaving);
}

// ---- Introducing

// The patterns that are still to be run on a goal, innermost level first.
typedef struct Agenda {
  Patterns patterns;
  size_t owed;    // how many binders this level must still introduce
  bool discharge; // whether it is the level of the arguments that `destruct` introduces
  const struct Agenda *outer;
} Agenda;

// Wildcards are cleared last, since what is introduced after them may mention them for a while.
typedef struct Wildcard {
  const char *name;
  const struct Wildcard *earlier;
} Wildcard;

typedef struct Introduction {
  Step *step;
  Spot spot;
  // These three are for `destruct` alone.
  const Discharge *discharge;
  const Constructor *constructor;
  Patterns written;
} Introduction;

typedef struct Reserved {
  const Introduction *introduction;
  Patterns level; // Coq does not look at the levels around it
} Reserved;

static bool is_reserved(const void *data, const char *name) {
  const Reserved *reserved = data;
  const Discharge *discharge = reserved->introduction->discharge;
  for (size_t i = 0; discharge && i < discharge->dependants.count; i++)
    if (string_equal(discharge->dependants.items[i].name, name))
      return true;
  return patterns_have(reserved->level, name) ||
         patterns_have(reserved->introduction->written, name);
}

static const char *name_for(const Introduction *in, Sequent goal, const Agenda *agenda,
                            const Pattern *pattern) {
  Logic *logic = in->step->logic;
  if (pattern->kind == PATTERN_NAME)
    return pattern->name;
  const Avoided reserved = {&(Reserved){in, agenda->patterns}, is_reserved};
  if (pattern->kind == PATTERN_WILDCARD)
    return name_fresh(logic, goal.context, "_H", &reserved);
  if (agenda->discharge && agenda->owed == 1 && in->constructor->recursive)
    return name_fresh(logic, goal.context, in->discharge->subject, &reserved);
  return binder_fresh_name(logic, goal, &reserved);
}

static bool finish(const Introduction *in, Sequent goal, const Wildcard *wildcards) {
  Logic *logic = in->step->logic;
  for (; wildcards; wildcards = wildcards->earlier)
    if (!sequent_clear(logic, &goal, wildcards->name))
      return false;
  for (size_t i = 0; in->discharge && i < in->discharge->dependants.count; i++) {
    const Homecoming dependant = in->discharge->dependants.items[i];
    if (!starts_with_binder(goal.conclusion) ||
        !introduce_as(logic, &goal, dependant.name, dependant.spot))
      return false;
  }
  return step_leave(in->step, goal);
}

static bool work_through(const Introduction *in, Sequent goal, Agenda agenda,
                         const Wildcard *wildcards);

// A hypothesis that concludes with an inductive type leaves its premises as the first goals.
static bool leave_premises(Step *step, Sequent goal, Lemma *lemma) {
  if (lemma->holes.metas.count > 0)
    logic_unsupported(step->logic,
                      "a pattern for a quantified hypothesis needs existential variables");
  return sequent_clear(step->logic, &goal, lemma->proof->name) &&
         lemma_leave_premises(step, lemma, goal.context);
}

static bool take_apart(const Introduction *in, Sequent goal, const Pattern *pattern,
                       const char *name, const Agenda *then, const Wildcard *wildcards) {
  Logic *logic = in->step->logic;
  const Hypothesis *subject = hypothesis_find(goal.context, name);
  Lemma lemma = lemma_of(logic, goal.context, subject->variable, subject->type);
  if (!lemma_open_to_inductive(&lemma))
    return false;
  const Inductive *inductive = inductive_of(lemma.conclusion);
  Patterns patterns[MOST_CONSTRUCTORS];
  Branches branches;
  if (!pattern_branches(pattern, inductive, patterns) ||
      (lemma.premises.count > 0 && !leave_premises(in->step, goal, &lemma)) ||
      !inductive_eliminate(logic, goal, lemma.proof, lemma.conclusion, SCHEME_CASES, &branches))
    return false;
  logic_descend(logic);
  bool done = true;
  for (size_t i = 0; done && i < inductive->count; i++) {
    Sequent branch = {goal.context, branches.conclusions[i]};
    const Agenda agenda = {patterns[i], inductive->constructors[i].arity, .outer = then};
    done = patterns[i].count <= agenda.owed && sequent_clear(logic, &branch, name) &&
           work_through(in, branch, agenda, wildcards);
  }
  logic_ascend(logic);
  return done;
}

static bool work_through(const Introduction *in, Sequent goal, Agenda agenda,
                         const Wildcard *wildcards) {
  Logic *logic = in->step->logic;
  for (;;) {
    while (agenda.owed == 0) {
      if (!agenda.outer)
        return finish(in, goal, wildcards);
      agenda = *agenda.outer;
    }
    const Pattern *pattern = agenda.patterns.count > 0 ? agenda.patterns.items : &fresh_pattern;
    if (!expose_binder(logic, &goal))
      return false;
    const char *name = name_for(in, goal, &agenda, pattern);
    if (!introduce_as(logic, &goal, name, in->spot))
      return false;
    agenda.patterns = patterns_after_first(agenda.patterns);
    agenda.owed--;
    if (pattern->kind == PATTERN_CASES || pattern->kind == PATTERN_TUPLE)
      return take_apart(in, goal, pattern, name, &agenda, wildcards);
    if (pattern->kind == PATTERN_WILDCARD)
      wildcards = NEW(&logic->arena, Wildcard, name, wildcards);
  }
}

bool patterns_introduce(Step *step, Sequent goal, Patterns patterns) {
  return patterns_are_unused(step->logic, patterns, goal.context, (Strings){0}) &&
         work_through(&(Introduction){.step = step}, goal,
                      (Agenda){patterns, .owed = patterns.count}, NULL);
}

bool patterns_discharge(Step *step, Sequent goal, const Constructor *constructor, Patterns patterns,
                        const Discharge *discharge) {
  const Introduction in = {step, discharge->spot, discharge, constructor, patterns};
  return work_through(&in, goal, (Agenda){patterns, constructor->arity, .discharge = true}, NULL);
}

const char *pattern_name_assumption(Logic *logic, const Pattern *pattern, const Hypothesis *context,
                                    const Term *type) {
  if (pattern && pattern->kind == PATTERN_NAME)
    return pattern->name;
  const Reserved reserved = {&(Introduction){0}, {pattern, pattern ? 1 : 0}};
  return name_fresh(logic, context, assumption_base_name(logic, context, type),
                    &(Avoided){&reserved, is_reserved});
}

bool pattern_act(Step *step, Sequent goal, const Pattern *pattern, const char *name, Spot spot) {
  if (!pattern || pattern->kind == PATTERN_NAME || pattern->kind == PATTERN_FRESH)
    return step_leave(step, goal);
  if (pattern->kind == PATTERN_WILDCARD)
    return sequent_clear(step->logic, &goal, name) && step_leave(step, goal);
  return take_apart(&(Introduction){step, .spot = spot}, goal, pattern, name, NULL, NULL);
}
