// `Ltac2 Notation`. Coq 8.16 cannot keep a quotation in one, so each only calls a definition.
#include "fuzz/generator/ltac2.h"

#include "semantics/syntax/ltac2/classes.h"
#include "semantics/syntax/ltac2/levels.h"

typedef enum Piece { PIECE_THUNK, PIECE_VALUE, PIECE_LIST, PIECE_NAME, PIECE_TERM, PIECES } Piece;

static const Node *class_of(Arena *arena, const char *name, const Node *first, const Node *second) {
  const Node *arguments[] = {first, second};
  return named(node_with(arena, NODE_L2_CLASS, arguments, second ? 2 : first ? 1 : 0), name);
}

static const Node *class_syntax(Arena *arena, Piece class) {
  const Node *expression = class_of(arena, "tactic", integer(arena, 0), NULL);
  switch (class) {
  case PIECE_THUNK:
    return class_of(arena, "thunk", expression, NULL);
  case PIECE_LIST:
    return class_of(arena, "list0", expression, node_named(arena, NODE_STRING, ","));
  case PIECE_NAME:
    return class_of(arena, "opt", class_of(arena, "ident", NULL, NULL), NULL);
  case PIECE_TERM:
    return class_of(arena, "constr", NULL, NULL);
  default:
    return expression;
  }
}

// The type that the notation's body sees, for an argument made of `item`s.
static const ValueType *class_type(Generator *g, Piece class, const ValueType *item) {
  switch (class) {
  case PIECE_THUNK:
    return l2_type(g, VALUE_FUNCTION, TYPE_OF(UNIT), item);
  case PIECE_LIST:
    return l2_type(g, VALUE_LIST, item, NULL);
  case PIECE_NAME:
    return l2_type(g, VALUE_OPTION, TYPE_OF(IDENTIFIER), NULL);
  case PIECE_TERM:
    return TYPE_OF(PROPOSITION);
  default:
    return item;
  }
}

static const Node *make_piece(Generator *g, const Place *place, Piece class,
                              const ValueType *item) {
  Arena *arena = g->arena;
  if (class == PIECE_TERM)
    return make_proposition(g, NULL, 1);
  if (class == PIECE_NAME) {
    const Node *name = node_named(arena, NODE_INTRO_NAME, "K");
    return node_with(arena, NODE_L2_GROUP, &name, choose(g->choices, 2));
  }
  if (class != PIECE_LIST)
    return l2_make_operand(g, place, item, 1);
  const size_t count = choose(g->choices, 3);
  Node *group = node_new(arena, NODE_L2_GROUP, count > 0 ? 2 * count - 1 : 0);
  for (size_t i = 0; i < group->count; i++)
    group->children[i] =
        i % 2 ? node_named(arena, NODE_L2_TOKEN, ",") : l2_make_operand(g, place, item, 2);
  return group;
}

// `x (); x 0` has a type only once `x` is known to be polymorphic.
static const Node *polymorphic_use(Generator *g, const Node *rest) {
  return L2(g, SEQUENCE, L2_CALL(g, "x", l2_unit(g)),
            L2(g, SEQUENCE, L2_CALL(g, "x", l2_integer(g, 0)), rest));
}

// Ltac2 Notation "c1_2" "[" x(CLASS) "]" := BODY.
static const Node *call_notation(Generator *g, const Node *body, Piece class, const Node *piece) {
  Arena *arena = g->arena;
  const char *keyword = next_definition_name(g);
  const Node *syntax = class_syntax(arena, class);

  Node *notation = NODE_OF(arena, NODE_L2_NOTATION, node_named(arena, NODE_STRING, keyword),
                           node_named(arena, NODE_STRING, "["), class_of(arena, "x", syntax, NULL),
                           node_named(arena, NODE_STRING, "]"), body);
  const char *name = ltac2_notation_name(arena, notation);
  add_command(g, named(numbered(notation, L2_LEVEL_BINDER), name));
  return named(L2(g, NOTATION_CALL, node_named(arena, NODE_L2_TOKEN, keyword),
                  node_named(arena, NODE_L2_TOKEN, "["), piece,
                  node_named(arena, NODE_L2_TOKEN, "]")),
               name);
}

// An abbreviation thunks its arguments.
static const Node *call_abbreviation(Generator *g, const char *function, const Node *argument) {
  const char *name = next_definition_name(g);
  add_command(g, named(NODE_OF(g->arena, NODE_L2_ABBREVIATION, l2_name(g, function)), name));
  return L2_CALL(g, name, argument);
}

Made l2_make_notation(Generator *g, const Place *place) {
  if (!g->may_define)
    return l2_make_let(g, place);
  const Piece class = (Piece)CHOOSE_AMONG(g, PIECES, PIECE_THUNK, PIECE_THUNK, PIECE_THUNK,
                                          PIECE_VALUE, PIECE_LIST, PIECE_NAME, PIECE_TERM);
  const ValueType *item = chance(g, 50) ? l2_choose_type(g, 0) : TYPE_OF(UNIT);
  const ValueType *type = l2_type(g, VALUE_FUNCTION, class_type(g, class, item), place->type);
  const Place own = l2_definition_place(g, place, type, place->end - 6);
  const Made made = l2_make_function(g, &own);
  const char *function = l2_define(g, made.node, 0);
  if (class == PIECE_VALUE && item == TYPE_OF(UNIT) && g->profile->untyped_notations &&
      chance(g, 50)) {
    const Node *body = polymorphic_use(g, L2_CALL(g, function, l2_unit(g)));
    return as_made(call_notation(g, body, class, L2(g, FUN, l2_binder(g, NULL), l2_unit(g))), made);
  }
  const Node *piece = make_piece(g, place, class, item);
  if (class == PIECE_THUNK && !chance(g, 50))
    return as_made(call_abbreviation(g, function, piece), made);
  return as_made(call_notation(g, L2_CALL(g, function, l2_name(g, "x")), class, piece), made);
}
