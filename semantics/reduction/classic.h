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

  // Expression closures
  FORM_EVALUATE, // G ▷ e
  FORM_APPLY,    // c cs
  FORM_LTAC,     // ltac:(c), which must not give data
  FORM_LET,      // let x := c in G ▷ e, at binding `index`
  FORM_SUBJECT,  // match c with cl
  FORM_CLAUSES,  // G ▷ mgoal cl, from clause `index` on
  FORM_MGOAL,    // mgoal (m, G ▷ e, cl)
  FORM_MEVAL,    // meval (m, pat (G, e) ▷ c, cl)
  FORM_EXEC1,    // exec1 G ▷ c
  FORM_EVAL,     // eval ct

  // List closures
  FORM_ARGUMENTS, // G ▷ es, of which `index` have been taken
  FORM_CONS,      // c : cs

  // Tactic closures
  FORM_EXEC,     // exec G ▷ c
  FORM_EXECUTE,  // G ▷ t; for `first` and `solve`, from alternative `index` on
  FORM_SEMI,     // ct; e and ct; [es]
  FORM_EACH,     // Gs ▷ e
  FORM_BRANCHES, // Gs ▷ [es], from branch `index` on
  FORM_JOIN,     // ct; s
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

// Closures form a tree: none has two parents.
typedef struct Closure Closure;
struct Closure {
  Form form;
  uint32_t index;
  Closure *left;
  Closure *right;
  Site site;
  union {
    Value value;
    Values values;
    GoalList goals;
    int64_t level;
    struct {
      Expr expr; // the source construct that the closure came from
      union {
        Goals waiting;             // EACH, BRANCHES, BY
        const Substitution *bound; // LET: for the body, so far
        Value *arguments;          // NOTATION: room for all, of which `index` are there
        const Term *subject;       // CLAUSES
        const Matching *matching;  // MGOAL, MEVAL
      };
    };
  };
};

static inline bool is_result(const Closure *c) {
  return c->form <= FORM_BOTTOM;
}

static inline bool is_value_of(const Closure *c, ValueKind kind) {
  return c->form == FORM_VALUE && c->value.kind == kind;
}

// ---- Building closures

static inline Closure *boxed(Run *run, Closure closure) {
  Closure *box = arena_take(run->arena, sizeof *box);
  *box = closure;
  return box;
}

static inline Closure bottom(int64_t level) {
  return (Closure){.form = FORM_BOTTOM, .level = level};
}

static inline Closure goals_result(GoalList goals) {
  return (Closure){.form = FORM_GOALS, .goals = goals};
}

// G ▷ e
static inline Closure evaluate(Site site, Expr expr) {
  return (Closure){.form = FORM_EVALUATE, .site = site, .expr = expr};
}

// G ▷ t
static inline Closure execute_from(Site site, Expr tactic, uint32_t index) {
  return (Closure){.form = FORM_EXECUTE, .index = index, .site = site, .expr = tactic};
}

// exec G ▷ (G ▷ e)
static inline Closure exec(Run *run, Site site, Expr expr) {
  return (Closure){.form = FORM_EXEC, .left = boxed(run, evaluate(site, expr)), .site = site};
}

// A closure of one of the forms with a single hole, which takes the rest from the redex.
static inline Closure around(Run *run, Form form, const Closure *redex, Closure inside) {
  return (Closure){.form = form,
                   .index = redex->index,
                   .left = boxed(run, inside),
                   .site = redex->site,
                   .expr = redex->expr};
}

// ---- Contraction

typedef struct Contraction {
  Rule rule;
  Closure contractum;
} Contraction;

#define BY(rule, contractum) ((Contraction){RULE_##rule, (contractum)})

typedef Contraction Contract(Run *run, const Closure *redex);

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

// The potential redex of a term that is no result. The rest of the term is its context.
Closure *classic_decompose(const Options *options, Closure *term);

// Lemma 1: whether the grammar splits `term` in exactly one way, and that way at `redex`.
bool classic_splits_only_at(const Options *options, const Closure *term, const Closure *redex);

typedef struct Tracer Tracer;

// `changed` is the part of `term` that `rule` (or NULL, at the start) has just produced.
void classic_trace(Tracer *tracer, const char *rule, const Closure *term, const Closure *changed);
