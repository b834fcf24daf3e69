// What the two files of the resolver share.
#pragma once

#include "semantics/syntax/resolve.h"

// Where an expression stands decides what a bare name may be.
typedef enum Place {
  PLACE_TACTIC,  // it is run
  PLACE_RESULT,  // it is the body of a function
  PLACE_OPERAND, // its value is taken at once
} Place;

typedef struct Resolver {
  Parser *p;
  Environment *environment;
  Strictness strictness;
  Reliances reliances;
  NodeList pattern_names; // what the patterns of the current clause bind
  bool is_in_pattern;
  bool is_in_intro;
  bool is_in_ltac2;
  size_t depth;
} Resolver;

static inline void rely_on(Resolver *r, Reliance reliance) {
  r->reliances |= reliance_bit(reliance);
}

static inline Node *wrapped(Resolver *r, NodeKind kind, const Node *child) {
  Node *node = flagged(NODE_OF(r->p->arena, kind, child), FLAG_IMPLICIT);
  node->at = child->at;
  return node;
}

static inline Node *turned_into(Node *node, NodeKind kind) {
  node->kind = kind;
  return node;
}

// ---- resolve.c

const Node *resolve_node(Resolver *r, const Node *node, Place place);
const Node *resolve_kind(Resolver *r, Node *node, Place place);
Node *resolve_children(Resolver *r, Node *node, size_t first, Place place);
const Node *resolve_term_name(Resolver *r, Node *node);
void bind_all_in(Resolver *r, Span span);
bool may_be_imported(const Resolver *r, const Word *word);
_Noreturn void refuse_unbound(Resolver *r, const Node *node, const char *what);
Node *note_surroundings(const Resolver *r, Node *name);

// ---- resolve_tactic_name.c

const Node *resolve_isolated_name(Resolver *r, Node *node, Place place);
const Node *resolve_argument_name(Resolver *r, Node *node);
const Node *resolve_call(Resolver *r, Node *node, Place place);
const Node *resolve_foreign_tactic(Resolver *r, Node *node, Span span, Place place);
