// Classic Ltac as the calculus of closures of section 6 of the CoreLtac paper.
#pragma once

#include "semantics/reduction/rules.h"
#include "semantics/reduction/substitution.h"

// c is a closure, cs a list closure, ct a tactic closure and s a sequence, as in the paper. The
// first of these in a form is its `left`, and the second its `right`.
typedef enum Form {
  // Results
  FORM_VALUE,  // v
  FORM_VALUES, // the values of arguments
  FORM_GOALS,  // Gs
  FORM_BOTTOM, // ⊥n

  // With no closure inside
  FORM_EVALUATE,  // G ▷ e
  FORM_CLAUSES,   // G ▷ mgoal cl, from clause `index` on
  FORM_MGOAL,     // mgoal (m, G ▷ e, cl)
  FORM_ARGUMENTS, // G ▷ es, of which `index` have been taken
  FORM_EXECUTE,   // G ▷ t; for `first` and `solve`, from alternative `index` on
  FORM_EACH,      // Gs ▷ e
  FORM_BRANCHES,  // Gs ▷ [es], from branch `index` on

  // Expression closures with one inside
  FORM_LTAC,    // ltac:(c), which must not give data
  FORM_LET,     // let x := c in G ▷ e, at binding `index`
  FORM_SUBJECT, // match c with cl
  FORM_MEVAL,   // meval (m, pat (G, e) ▷ c, cl)
  FORM_EXEC1,   // exec1 G ▷ c
  FORM_EVAL,    // eval ct

  // Tactic closures with one inside
  FORM_EXEC,     // exec G ▷ c
  FORM_SEMI,     // ct; e and ct; [es]
  FORM_PROGRESS, // progress G ct
  FORM_REPEAT,   // repeat (G, e) ct
  FORM_REST,     // rest G s: the later rounds of `repeat`
  FORM_DO,       // do (n, e) ct
  FORM_FIRST,    // first (ct, G ▷ es)
  FORM_SOLVE,    // solve (ct, G ▷ es)
  FORM_TRY,      // try G ct
  FORM_ORELSE,   // orelse (ct, G ▷ e)
  FORM_ABSTRACT, // abstract ct
  FORM_BY,       // by (ct, Gs)
  FORM_NOTATION, // a notation whose argument `index` is c

  // With two inside
  FORM_APPLY, // c cs
  FORM_CONS,  // c : cs
  FORM_JOIN,  // ct; s
  FORM_COUNT
} Form;

// The paper's G. The caller's identifiers travel with it, which gives them their dynamic extent.
typedef struct Site {
  const Goal *goal;
  const Substitution *caller;
} Site;

// The paper's m.
typedef struct Matching {
  const Term *subject; // NULL in `match goal`
  Matcher *matcher;
  size_t next;
} Matching;

// A term is written in an array, in prefix notation: a closure, then its left, then its right.
// Nothing happens on the right until the left is a result, which takes one place. Till then the
// right is kept aside, so that the left has room to grow. Only the fields of the form are set.
typedef struct Closure Closure;
struct Closure {
  Form form;
  uint32_t index;
  union {
    const Closure *aside; // the right, if it is not yet in its place
    ptrdiff_t leap;       // of a result with a right behind it: how far that one's leftmost leaf is
  };
  Site site;
  union {
    Value value;
    Values values;
    GoalList goals;
    int64_t level;
    struct {
      union {
        Goals waiting;             // EACH, BRANCHES, BY
        const Substitution *bound; // LET: for the body, so far
        Value *arguments;          // NOTATION: room for all, of which `index` are there
        const Term *subject;       // CLAUSES
        Matching *matching;        // MGOAL, MEVAL
      };
      Expr expr; // the source construct that the closure came from
    };
  };
};

// What a term is written on. A leaf is a closure with none inside. To look for one place by place
// is slow, since no processor can predict where that ends, so each leaf leads to the next.
typedef struct Page {
  Closure *root; // the place before it holds a result, so that every closure has one before it
  Closure *first_leaf;
} Page;

// A term as a context and what stands in its hole.
typedef struct Split {
  Closure *before; // the last leaf to the left of the hole, or NULL
  Closure *hole;
} Split;

static inline bool is_result(const Closure *c) {
  return c->form <= FORM_BOTTOM;
}

static inline bool has_left(const Closure *c) {
  return c->form >= FORM_LTAC;
}

static inline bool has_right(const Closure *c) {
  return c->form >= FORM_APPLY;
}

static inline const Closure *left_of(const Closure *c) {
  return c + 1;
}

static inline const Closure *right_of(const Closure *c) {
  return is_result(left_of(c)) ? c + 2 : c->aside;
}

static inline bool is_value_of(const Closure *c, ValueKind kind) {
  return c->form == FORM_VALUE && c->value.kind == kind;
}

// ---- Writing closures
//
// Each of these writes over `c`, and keeps its G and whatever else it is not given.

static inline void bottom(Closure *c, int64_t level) {
  c->form = FORM_BOTTOM;
  c->level = level;
}

static inline void goals_result(Closure *c, Goals goals) {
  c->form = FORM_GOALS;
  c->goals = (GoalList){.count = goals.count, .items = goals.items};
}

// r, for the result r that is an operand of `c`
static inline void result(Closure *c, const Closure *operand) {
  _Static_assert(sizeof(Value) >= sizeof(GoalList), "a value must cover every other result");
  c->form = operand->form;
  c->value = operand->value;
}

// G ▷ e
static inline void evaluate(Closure *c, Expr expr) {
  c->form = FORM_EVALUATE;
  c->expr = expr;
}

// G ▷ t
static inline void execute_from(Closure *c, Expr tactic, uint32_t index) {
  c->form = FORM_EXECUTE;
  c->index = index;
  c->expr = tactic;
}

// form [], and returns the hole, which has the same G.
static inline Closure *under(Closure *c, Form form) {
  c->form = form;
  c[1].site = c->site;
  return c + 1;
}

// The place for the right of `c`, likewise.
static inline Closure *new_right(Run *run, Closure *c) {
  Closure *right = arena_take(run->arena, sizeof *right);
  right->site = c->site;
  c->aside = right;
  return right;
}

// exec G ▷ (G ▷ e)
static inline void exec(Closure *c, Expr expr) {
  evaluate(under(c, FORM_EXEC), expr);
}

// ---- Contraction

// That of prop_repeat: repeat (progress (exec (G ▷ e))).
enum { LONGEST_CONTRACTUM = 4 };

// A rule writes its contractum over the redex: BY(prop_try, exec(under(c, FORM_TRY), e)).
#define BY(rule, contractum) ((contractum), RULE_##rule)

typedef Rule Contract(Run *run, Closure *redex);

// One for each form that is no result. Fig. 8 is in classic_evaluation.c, and Fig. 9 in
// classic_execution.c.
Contract contract_evaluate, contract_apply, contract_ltac, contract_let, contract_subject,
    contract_clauses, contract_mgoal, contract_meval, contract_exec1, contract_eval,
    contract_arguments, contract_cons;
Contract contract_exec, contract_execute, contract_semi, contract_each, contract_branches,
    contract_join, contract_progress, contract_repeat, contract_rest, contract_do, contract_first,
    contract_solve, contract_try, contract_orelse, contract_abstract, contract_by,
    contract_notation;

// Whether evaluation must refuse the tactic, with `tactic.check: on-evaluation`.
bool is_ill_formed(Run *run, const Closure *tactic);

// The variable's value if it is a suspended one, or else NULL.
const Value *suspended_variable(Expr expr);

// ---- Reduction

void classic_reduce(Run *run, const Node *tactic, const Goal *goal);

// Puts the potential redex of a term that is no result in the hole.
Split classic_decompose(const Options *options, const Page *term);

// Joins what has been written in the hole to the context.
void classic_plug(Page *term, Split split);

// Lemma 1: whether the grammar splits `term` in exactly one way, and that way at `redex`.
bool classic_splits_only_at(const Options *options, const Closure *term, const Closure *redex);

typedef struct Tracer Tracer;

// `changed` is the part of `term` that `rule` (or NULL, at the start) has just produced.
void classic_trace(Tracer *tracer, const char *rule, const Closure *term, const Closure *changed);
