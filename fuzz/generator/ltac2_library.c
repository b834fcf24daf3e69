// Calls of Ltac2's library, chosen by the type that they return.
#include "fuzz/generator/ltac2.h"

// Types are in prefix notation: u unit, i int, b bool, s string, d ident, t constr; L list, O
// option and A array of one type; P pair and F function of two; x and y are variables.
typedef struct Entry {
  const char *name;
  const char *result;
  const char *parameters;
} Entry;

static const Entry library[] = {
    {"Int.add", "i", "ii"},
    {"Int.sub", "i", "ii"},
    {"Int.mul", "i", "ii"},
    {"Int.div", "i", "ii"},
    {"Int.mod", "i", "ii"},
    {"Int.neg", "i", "i"},
    {"Int.compare", "i", "ii"},
    {"Int.equal", "b", "ii"},
    {"Int.lt", "b", "ii"},
    {"Int.ge", "b", "ii"},
    {"Bool.and", "b", "bb"},
    {"Bool.or", "b", "bb"},
    {"Bool.neg", "b", "b"},
    {"String.length", "i", "s"},
    {"Ident.equal", "b", "dd"},
    {"Ident.to_string", "s", "d"},
    {"Ident.of_string", "Od", "s"},
    {"Fresh.in_goal", "d", "d"},
    {"Constr.equal", "b", "tt"},
    {"Constr.type", "t", "t"},
    {"Control.goal", "t", "u"},
    {"Control.hyp", "t", "d"},
    {"List.length", "i", "Lx"},
    {"List.rev", "Lx", "Lx"},
    {"List.append", "Lx", "LxLx"},
    {"List.map", "Ly", "FxyLx"},
    {"List.filter", "Lx", "FxbLx"},
    {"List.iter", "u", "FxuLx"},
    {"List.exist", "b", "FxbLx"},
    {"List.for_all", "b", "FxbLx"},
    {"List.find_opt", "Ox", "FxbLx"},
    {"List.hd", "x", "Lx"},
    {"Option.map", "Oy", "FxyOx"},
    {"Option.default", "x", "xOx"},
    {"Option.get_bt", "x", "Ox"},
    {"Option.may", "u", "FxuOx"},
    {"Array.length", "i", "Ax"},
    {"Array.map", "Ay", "FxyAx"},
    {"Array.iter", "u", "FxuAx"},
    {"Array.copy", "Ax", "Ax"},
    {"Array.to_list", "Lx", "Ax"},
};

static const char letters[] = "uibsdtLOAPF";
static const ValueKind lettered[] = {
    VALUE_UNIT, VALUE_INTEGER, VALUE_BOOLEAN, VALUE_STRING, VALUE_IDENTIFIER, VALUE_PROPOSITION,
    VALUE_LIST, VALUE_OPTION,  VALUE_ARRAY,   VALUE_PAIR,   VALUE_FUNCTION};

static ValueKind kind_of_letter(char letter) {
  return lettered[strchr(letters, letter) - letters];
}

// What x and y stand for, or NULL.
typedef struct Instance {
  const ValueType *variables[2];
} Instance;

// No result has a variable twice, or more than one component.
static bool fits(const char *result, const ValueType *type, Instance *instance) {
  if (*result == 'x' || *result == 'y') {
    instance->variables[*result - 'x'] = type;
    return true;
  }
  return type->kind == kind_of_letter(*result) &&
         (result[1] == '\0' || fits(result + 1, type->parameter, instance));
}

static const ValueType *read_type(Generator *g, const char **text, Instance *instance) {
  const char letter = *(*text)++;
  if (letter == 'x' || letter == 'y') {
    const ValueType **variable = &instance->variables[letter - 'x'];
    return *variable = *variable ? *variable : l2_choose_type(g, 0);
  }
  const ValueKind kind = kind_of_letter(letter);
  if (letter >= 'a')
    return &plain_types[kind];
  const ValueType *first = read_type(g, text, instance);
  return l2_type(g, kind, first,
                 letter == 'P' || letter == 'F' ? read_type(g, text, instance) : NULL);
}

static const Node *call_entry(Generator *g, const Place *place, const Entry *entry,
                              Instance *instance) {
  const Node *parts[3] = {l2_name(g, entry->name)};
  size_t count = 1;
  for (const char *text = entry->parameters; *text;) {
    const ValueType *type = read_type(g, &text, instance);
    parts[count++] = l2_make_operand(g, place, type, 2);
  }
  return l2_counted(g, node_with(g->arena, NODE_L2_APPLY, parts, count));
}

// A function whose result has another type is called too, and its result consumed.
Made l2_make_library_call(Generator *g, const Place *place) {
  if (chance(g, 2)) {
    const Node *text = L2_CALL(g, "Message.of_exn", l2_make_exception(g, place));
    return l2_consume(g, place, L2_CALL(g, "Message.print", text), TYPE_OF(UNIT));
  }
  size_t proposal = roll(g, COUNT_OF(library));
  if (place->type->kind != VALUE_UNIT)
    while (!fits(library[proposal].result, place->type, &(Instance){0}))
      proposal = (proposal + 1) % COUNT_OF(library);
  const Entry *entry = &library[decide(g, COUNT_OF(library), proposal)];
  Instance instance = {0};
  const char *result = entry->result;
  const ValueType *type =
      fits(result, place->type, &instance) ? place->type : read_type(g, &result, &instance);
  const Node *call = call_entry(g, place, entry, &instance);
  if (string_starts_with(entry->name, "Control.") && chance(g, 20))
    call = l2_without_goals(g, call);
  return l2_consume(g, place, call, type);
}
