// The commands that start with `Ltac2`, from the word after that.
#include "semantics/syntax/ltac2/grammar.h"

static void add(Parser *p, NodeList *parts, const Node *part) {
  LIST_PUSH(p->arena, parts, part);
}

// ---- Values

// values := 'mutable'? 'rec'? name binding ('with' name binding)*
static const Node *values(Parser *p, const Token *first) {
  unsigned flags = accept(p, "mutable") ? FLAG_MUTABLE : 0;
  flags |= accept(p, "rec") ? FLAG_RECURSIVE : 0;
  NodeList bindings = {0};
  do {
    Node *name = make_leaf(p, p->token, NODE_L2_PATTERN_VARIABLE);
    add(p, &bindings, read_ltac2_binding(p, named(name, read_variable(p))));
  } while (accept(p, "with"));
  return flagged(make_list(p, first, NODE_L2_DEFINITION, bindings), flags);
}

// redefinition := 'Set' qualid ('as' name)? ':=' expression
static const Node *redefinition(Parser *p, const Token *first) {
  const char *name = read_qualified(p);
  NodeList parts = {0};
  if (accept(p, "as")) {
    Node *old = make_leaf(p, p->token, NODE_BINDER);
    add(p, &parts, named(old, read_variable(p)));
  }
  expect(p, ":=");
  add(p, &parts, read_expression(p, L2_LEVEL_SEQUENCE));
  return named(make_list(p, first, NODE_L2_REDEFINITION, parts), name);
}

// external := '@' 'external' name ':' type ':=' string string
static const Node *external(Parser *p, const Token *first) {
  expect(p, "external");
  const char *name = read_variable(p);
  expect(p, ":");
  const Node *type = read_type(p);
  expect(p, ":=");
  const Node *plugin = named(make_leaf(p, first, NODE_STRING), read_string(p));
  const Node *function = named(make_leaf(p, first, NODE_STRING), read_string(p));
  return named(MAKE(p, first, NODE_L2_EXTERNAL, type, plugin, function), name);
}

// ---- Types

// variants := '..' ']' | ('|'? constructor ('|' constructor)*)? ']'
// constructor := attributes* name ('(' (type (',' type)*)? ')')?
static const Node *variants(Parser *p, const Token *first) {
  const bool is_open = accept(p, "..");
  NodeList members = {0};
  for (bool more = !is_open && (accept(p, "|") || !at(p, "]")); more; more = accept(p, "|")) {
    while (at(p, "#["))
      skip_balanced(p);
    const Token *start = p->token;
    const char *name = read_identifier(p);
    NodeList types = {0};
    if (accept(p, "(")) {
      for (bool another = !at(p, ")"); another; another = accept(p, ","))
        add(p, &types, read_type(p));
      expect(p, ")");
    }
    add(p, &members, named(make_list(p, start, NODE_L2_MEMBER, types), name));
  }
  expect(p, "]");
  return flagged(make_list(p, first, NODE_L2_VARIANTS, members), is_open ? FLAG_IMPLICIT : 0);
}

// fields := ('mutable'? name ':' type ';')* '}', the last `;` being optional
static const Node *fields(Parser *p, const Token *first) {
  NodeList members = {0};
  for (bool more = true; more && !at(p, "}"); more = accept(p, ";")) {
    const Token *start = p->token;
    const unsigned flags = accept(p, "mutable") ? FLAG_MUTABLE : 0;
    const char *name = read_identifier(p);
    expect(p, ":");
    add(p, &members, flagged(named(MAKE(p, start, NODE_L2_MEMBER, read_type(p)), name), flags));
  }
  expect(p, "}");
  return make_list(p, first, NODE_L2_FIELDS, members);
}

// type_definition := parameters qualid ((':=' | '::=') ('[' variants | '{' fields | type))?
// parameters := ("'" name | '(' "'" name (',' "'" name)* ')')?
static const Node *type_definition(Parser *p) {
  const Token *first = p->token;
  NodeList parts = {0};
  const bool has_several = accept(p, "(");
  for (bool more = has_several || at(p, "'"); more; more = has_several && accept(p, ",")) {
    Node *parameter = make_leaf(p, p->token, NODE_BINDER);
    expect(p, "'");
    add(p, &parts, named(parameter, read_identifier(p)));
  }
  if (has_several)
    expect(p, ")");
  const char *name = read_qualified(p);
  const bool extends = accept(p, "::=");
  if (extends || accept(p, ":=")) {
    const Token *start = p->token;
    add(p, &parts,
        accept(p, "[")   ? variants(p, start)
        : accept(p, "{") ? fields(p, start)
                         : read_type(p));
  }
  return flagged(named(make_list(p, first, NODE_L2_TYPE_DEFINITION, parts), name),
                 extends ? FLAG_REDEFINE : 0);
}

// types := 'Type' 'rec'? type_definition ('with' type_definition)*
static const Node *types(Parser *p, const Token *first) {
  const unsigned flags = accept(p, "rec") ? FLAG_RECURSIVE : 0;
  NodeList definitions = {0};
  do
    add(p, &definitions, type_definition(p));
  while (accept(p, "with"));
  return flagged(make_list(p, first, NODE_L2_TYPES, definitions), flags);
}

// Of the attributes, which end at `keyword`.
static unsigned attribute_flags(const Parser *p, const Token *keyword, const Node *command) {
  unsigned flags = 0;
  for (const Token *token = p->lexer.sentence.items; token < keyword; token++) {
    flags |= token_among(token, "Local local") ? FLAG_LOCAL : 0;
    flags |= token_is(token, "abstract") && command->kind == NODE_L2_TYPES ? FLAG_ABSTRACT : 0;
  }
  return flags;
}

const Node *read_ltac2_definition(Parser *p) {
  const Token *first = p->token - 1;
  const Node *command = accept(p, "Type")       ? types(p, first)
                        : accept(p, "Set")      ? redefinition(p, first)
                        : accept(p, "@")        ? external(p, first)
                        : accept(p, "Notation") ? placed((Node *)read_ltac2_notation(p), first)
                                                : values(p, first);
  expect_end(p);
  flagged((Node *)command, attribute_flags(p, first, command));
  return resolve(p, command, STRICTNESS_DEFINITION).node;
}
