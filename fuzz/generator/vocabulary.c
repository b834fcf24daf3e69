#include "fuzz/generator/vocabulary.h"

#include "semantics/syntax/parser.h"
#include "semantics/syntax/printer.h"

const char constant_names[CONSTANT_COUNT][NAME_ROOM] = {
    "A",  "B",  "C", "D", "True", "False", "P",     "Q",   "R",    "a",    "b",   "f",
    "ab", "pq", "I", "O", "S",    "true",  "false", "nat", "bool", "Prop", "not", "iff",
};

const char hypothesis_names[HYPOTHESIS_NAME_COUNT][NAME_ROOM] = {"H",  "H0", "H1", "H2",
                                                                 "H3", "H4", "H5", "H6"};

static Node *parameter(Arena *arena, Constant which, const Node *type) {
  return named(NODE_OF(arena, NODE_PARAMETER, type), constant_names[which]);
}

const Node *prelude_script(Arena *arena) {
  const Node *prop = constant(arena, CONSTANT_PROP);
  const Node *nat = constant(arena, CONSTANT_NAT);
  const Node *predicate = infix(arena, OPERATOR_IMPLIES, nat, prop);
  const Node *n = node_named(arena, NODE_NAME, "n");
  const Node *a_implies_b =
      infix(arena, OPERATOR_IMPLIES, constant(arena, CONSTANT_A), constant(arena, CONSTANT_B));
  const Node *p_implies_q =
      infix(arena, OPERATOR_IMPLIES, NODE_OF(arena, NODE_APPLY, constant(arena, CONSTANT_P), n),
            NODE_OF(arena, NODE_APPLY, constant(arena, CONSTANT_Q), n));
  const Node *commands[] = {
      parameter(arena, CONSTANT_A, prop),
      parameter(arena, CONSTANT_B, prop),
      parameter(arena, CONSTANT_C, prop),
      parameter(arena, CONSTANT_D, prop),
      parameter(arena, CONSTANT_P, predicate),
      parameter(arena, CONSTANT_Q, predicate),
      parameter(arena, CONSTANT_R, infix(arena, OPERATOR_IMPLIES, nat, predicate)),
      parameter(arena, CONSTANT_FIRST_NUMBER, nat),
      parameter(arena, CONSTANT_SECOND_NUMBER, nat),
      parameter(arena, CONSTANT_FUNCTION, infix(arena, OPERATOR_IMPLIES, nat, nat)),
      flagged(parameter(arena, CONSTANT_A_IMPLIES_B, a_implies_b), FLAG_AXIOM),
      flagged(parameter(arena, CONSTANT_P_IMPLIES_Q,
                        named(NODE_OF(arena, NODE_FORALL, nat, p_implies_q), "n")),
              FLAG_AXIOM),
  };
  return node_with(arena, NODE_SCRIPT, commands, COUNT_OF(commands));
}

const Node *ltac2_prelude_script(Arena *arena) {
  const char *text = string_format(arena,
                                   "%sFrom Ltac2 Require Import Ltac2.\n"
                                   "Ltac2 Type exn ::= [ Oops (int) ].\n"
                                   "Ltac2 Type rec tree := [ Leaf | Node (tree, int, tree) ].\n"
                                   "Ltac2 Type cell := { mutable held : int; label : string }.\n"
                                   "Ltac2 say s := Message.print (Message.of_string s).\n"
                                   "Ltac2 say_int n := Message.print (Message.of_int n).\n"
                                   "Ltac2 say_name h := Message.print (Message.of_ident h).\n"
                                   "Ltac2 say_term t := Message.print (Message.of_constr t).\n"
                                   "Ltac2 loud s x := say s; x.\n"
                                   "Ltac2 either x y := Control.plus (fun () => x) (fun _ => y).\n",
                                   node_string(arena, prelude_script(arena)));
  return parse_script(arena, source_of_string(arena, "the generator's prelude", text)).root;
}

static char *digits_before(char *end, uint64_t number) {
  do {
    *--end = (char)('0' + number % 10);
    number /= 10;
  } while (number > 0);
  return end;
}

// Written backwards by hand, since every case needs a name and printf would take longer than a
// tenth of the case.
const char *numbered_name(Arena *arena, char letter, uint64_t number, size_t part) {
  enum { ROOM = 48 };
  char *start = NEW_ARRAY(arena, char, ROOM) + ROOM;
  *--start = '\0';
  if (part > 0) {
    start = digits_before(start, part);
    *--start = '_';
  }
  start = digits_before(start, number);
  *--start = letter;
  return start;
}
