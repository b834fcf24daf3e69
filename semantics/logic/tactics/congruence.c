// `congruence`: the congruence closure of the equations in a goal, with constructors that are
// injective and distinct. Propositions are terms too, so `P a`, `a = b` and `~ P b` conflict.
#include "semantics/logic/reduce.h"
#include "semantics/logic/tactics/introduction.h"

#define NO_VERTEX SIZE_MAX

// A symbol, or the application of one vertex to another.
typedef struct Vertex {
  const Term *symbol; // NULL for an application, and for the arrow
  size_t function;
  size_t argument;
  size_t parent;     // in its class
  Builtin injection; // `conj`, `or_introl` or `or_intror` if it is a full call of one
} Vertex;

typedef struct Pair {
  size_t left;
  size_t right;
} Pair;

typedef LIST(size_t) Vertices;

typedef struct Graph {
  Logic *logic;
  const Hypothesis *context;
  LIST(Vertex) vertices;
  LIST(Pair) unequal;
  Vertices affirmed;
  Vertices denied;
  TermList triggers; // the heads of the terms at which a quantified equation could be used
} Graph;

// ---- Vertices

static size_t vertex_with(Graph *graph, const Term *symbol, size_t function, size_t argument) {
  logic_spend(graph->logic, graph->vertices.count);
  for (size_t i = 0; i < graph->vertices.count; i++) {
    const Vertex *known = &graph->vertices.items[i];
    if (known->symbol == symbol && known->function == function && known->argument == argument)
      return i;
  }
  const size_t added = graph->vertices.count;
  LIST_PUSH(&graph->logic->arena, &graph->vertices,
            (Vertex){symbol, function, argument, added, BUILTIN_NONE});
  return added;
}

static size_t symbol_vertex(Graph *graph, const Term *symbol) {
  return vertex_with(graph, symbol ? symbol->shape : NULL, NO_VERTEX, NO_VERTEX);
}

// The constructors of proofs whose arguments can be recovered.
static Builtin injection_of(const Term *call) {
  const Builtin head = term_head_builtin(call);
  const bool is_disjunct = head == BUILTIN_OR_INTROL || head == BUILTIN_OR_INTROR;
  const size_t count = term_argument_count(call);
  return (head == BUILTIN_CONJ && count == 4) || (is_disjunct && count == 3) ? head : BUILTIN_NONE;
}

static size_t vertex_of(Graph *graph, const Term *term) {
  Logic *logic = graph->logic;
  logic_descend(logic);
  const Term *reduced = reduce_head_beta(logic, term);
  const Term *function;
  const Term *argument;
  size_t vertex;
  if (term_split(logic, reduced, &function, &argument)) {
    const size_t applied = vertex_of(graph, function);
    vertex = vertex_with(graph, NULL, applied, vertex_of(graph, argument));
    graph->vertices.items[vertex].injection = injection_of(reduced);
  } else if (reduced->kind == TERM_PRODUCT && reduced->body->reach == 0) {
    const size_t arrow = symbol_vertex(graph, NULL);
    const size_t from = vertex_with(graph, NULL, arrow, vertex_of(graph, reduced->domain));
    vertex = vertex_with(graph, NULL, from, vertex_of(graph, reduced->body));
  } else {
    // Coq reduces a term to see what it is, but makes a symbol of the term as it was.
    const bool is_global = reduced->kind == TERM_CONSTANT || reduced->kind == TERM_NUMERAL;
    vertex = symbol_vertex(graph, is_global ? reduced : term);
  }
  logic_ascend(logic);
  return vertex;
}

static size_t class_of(Graph *graph, size_t vertex) {
  Vertex *vertices = graph->vertices.items;
  while (vertices[vertex].parent != vertex) {
    vertices[vertex].parent = vertices[vertices[vertex].parent].parent;
    vertex = vertices[vertex].parent;
  }
  return vertex;
}

static bool same_class(Graph *graph, size_t a, size_t b) {
  return class_of(graph, a) == class_of(graph, b);
}

// Whether the classes were different.
static bool merge(Graph *graph, size_t a, size_t b) {
  const size_t from = class_of(graph, a);
  const size_t to = class_of(graph, b);
  graph->vertices.items[from].parent = to;
  return from != to;
}

// ---- Reading the goal

static bool is_equation(const Graph *graph, const Term *claim, const Term *sides[3]) {
  return term_is_call(reduce_head(graph->logic, graph->context, claim), BUILTIN_EQ, sides, 3);
}

static Pair pair_of(Graph *graph, const Term *const sides[3]) {
  const size_t left = vertex_of(graph, sides[1]);
  return (Pair){left, vertex_of(graph, sides[2])};
}

static void deny(Graph *graph, const Term *claim) {
  const Term *sides[3];
  if (is_equation(graph, claim, sides))
    LIST_PUSH(&graph->logic->arena, &graph->unequal, pair_of(graph, sides));
  else
    LIST_PUSH(&graph->logic->arena, &graph->denied, vertex_of(graph, claim));
}

static bool uses_every_variable(const Term *side, size_t variables) {
  for (size_t i = 0; i < variables; i++)
    if (!term_uses_bound(side, i))
      return false;
  return true;
}

// Coq takes an equation or a disequation for a rule if a side mentions all its variables.
static bool read_rule(Graph *graph, const Term *type) {
  size_t variables = 0;
  while (type->kind == TERM_PRODUCT && !term_is(type->body, BUILTIN_FALSE)) {
    type = reduce_head(graph->logic, graph->context, type->body);
    variables++;
  }
  const Term *sides[3];
  if (!is_equation(graph, type->kind == TERM_PRODUCT ? type->domain : type, sides))
    return false;
  const size_t known = graph->triggers.count;
  for (size_t i = 1; i < 3; i++)
    if (uses_every_variable(sides[i], variables))
      LIST_PUSH(&graph->logic->arena, &graph->triggers, term_head(sides[i]));
  return graph->triggers.count > known;
}

static bool some_rule_may_apply(const Graph *graph) {
  for (size_t i = 0; i < graph->triggers.count; i++) {
    const Term *trigger = graph->triggers.items[i];
    if (trigger->kind != TERM_CONSTANT && trigger->kind != TERM_VARIABLE)
      return true;
    for (size_t j = 0; j < graph->vertices.count; j++)
      if (graph->vertices.items[j].symbol == trigger->shape)
        return true;
  }
  return false;
}

static void read_hypothesis(Graph *graph, const Term *written) {
  const Term *type = reduce_head(graph->logic, graph->context, written);
  const Term *sides[3];
  if (type->kind == TERM_PRODUCT && term_is(type->body, BUILTIN_FALSE)) {
    deny(graph, type->domain);
  } else if (term_is_call(type, BUILTIN_EQ, sides, 3)) {
    const Pair equal = pair_of(graph, sides);
    merge(graph, equal.left, equal.right);
  } else if (type->kind != TERM_PRODUCT || !read_rule(graph, type)) {
    LIST_PUSH(&graph->logic->arena, &graph->affirmed, vertex_of(graph, written));
  }
}

// ---- Closing

// For two equal calls of one injection. Whether any classes were different.
static bool merge_arguments(Graph *graph, Vertex a, Vertex b) {
  const Vertex *vertices = graph->vertices.items;
  const bool merged = a.injection == BUILTIN_CONJ &&
                      merge(graph, vertices[a.function].argument, vertices[b.function].argument);
  return merge(graph, a.argument, b.argument) || merged;
}

static void close_classes(Graph *graph, size_t successor) {
  for (bool merged = true; merged;) {
    merged = false;
    for (size_t i = 0; i < graph->vertices.count; i++) {
      const Vertex a = graph->vertices.items[i];
      logic_spend(graph->logic, i);
      for (size_t j = 0; a.function != NO_VERTEX && j < i; j++) {
        const Vertex b = graph->vertices.items[j];
        if (a.injection != BUILTIN_NONE && a.injection == b.injection && same_class(graph, i, j))
          merged |= merge_arguments(graph, a, b);
        if (b.function == NO_VERTEX || !same_class(graph, a.function, b.function))
          continue;
        if (same_class(graph, a.argument, b.argument))
          merged |= merge(graph, i, j);
        else if (same_class(graph, i, j) && same_class(graph, a.function, successor))
          merged |= merge(graph, a.argument, b.argument);
      }
    }
  }
}

static bool is_refuted(Graph *graph) {
  Logic *logic = graph->logic;
  const size_t zero = symbol_vertex(graph, term_numeral(logic, 0));
  const size_t successor = symbol_vertex(graph, term_builtin(logic, BUILTIN_S));
  const size_t yes = symbol_vertex(graph, term_builtin(logic, BUILTIN_BOOL_TRUE));
  const size_t no = symbol_vertex(graph, term_builtin(logic, BUILTIN_BOOL_FALSE));
  close_classes(graph, successor);
  for (size_t i = 0; i < graph->vertices.count; i++) {
    const size_t function = graph->vertices.items[i].function;
    if (function != NO_VERTEX && same_class(graph, function, successor) &&
        same_class(graph, i, zero))
      return true;
  }
  for (size_t i = 0; i < graph->unequal.count; i++)
    if (same_class(graph, graph->unequal.items[i].left, graph->unequal.items[i].right))
      return true;
  for (size_t i = 0; i < graph->affirmed.count; i++)
    for (size_t j = 0; j < graph->denied.count; j++)
      if (same_class(graph, graph->affirmed.items[i], graph->denied.items[j]))
        return true;
  return same_class(graph, yes, no);
}

bool tactic_congruence(Step *step, const Node *node, Sequent goal) {
  (void)node;
  Logic *logic = step->logic;
  for (;;) {
    introduce_all(logic, &goal);
    const Term *reduced = reduce_head(logic, goal.context, goal.conclusion);
    if (reduced->kind != TERM_PRODUCT)
      break;
    goal.conclusion = reduced;
  }
  Graph graph = {.logic = logic, .context = goal.context};
  for (const Hypothesis *h = goal.context; h; h = h->older)
    read_hypothesis(&graph, h->type);
  deny(&graph, goal.conclusion);
  const bool is_ground = !some_rule_may_apply(&graph);
  if (is_refuted(&graph))
    return true;
  if (!is_ground)
    logic_unsupported(logic, "`congruence` with a quantified equation");
  return false;
}
