// Inference for what elaborates to a message: `printf`, and the queries.
#include "semantics/syntax/ltac2/checker.h"
#include "semantics/syntax/printer.h"
#include "semantics/syntax/spelling.h"

#include <ctype.h>

static const Core *message_call(Checker *c, const char *name, const Core *first,
                                const Core *second) {
  return core_call(c, prelude_meaning(c, SPACE_VALUE, "Message", name),
                   (const Core *[]){first, second});
}

static const Core *text_message(Checker *c, const char *text) {
  return message_call(c, "of_string", core_leaf(c, CORE_STRING, text), NULL);
}

// ---- printf

typedef struct Formatting {
  Strings names; // of the parameters
  Types types;
} Formatting;

static const Core *format_parameter(Checker *c, Formatting *format, Type *type) {
  const char *name = local_temporary(c);
  LIST_PUSH(c->arena, &format->names, name);
  LIST_PUSH(c->arena, &format->types, type);
  return core_leaf(c, CORE_VARIABLE, name);
}

static const Core *conversion(Checker *c, const Node *node, Formatting *format, char letter) {
  static const struct {
    char letter;
    const char *type;
  } plain[] = {{'s', "string"}, {'i', "int"}, {'t', "constr"}, {'I', "ident"}};
  for (size_t i = 0; i < COUNT_OF(plain); i++)
    if (letter == plain[i].letter) {
      const Core *value = format_parameter(c, format, prelude_type(c, "Init", plain[i].type));
      const char *name = string_format(c->arena, "of_%s", plain[i].type);
      return CORE_OF(c, CORE_APPLY, core_prelude(c, "Message", name), value);
    }
  if (letter == '%')
    return text_message(c, "%");
  if (letter != 'a')
    check_fail(c, VERDICT_ILL_TYPED, node, "a format has only %%s, %%i, %%t, %%I, %%a and %%%%");
  Type *any = type_variable(c);
  Type *show = type_arrow(c, type_unit(c), type_arrow(c, any, prelude_type(c, "Init", "message")));
  const Core *function = format_parameter(c, format, show);
  return CORE_OF(c, CORE_APPLY, function, core_known(c, KNOWN_TUPLE, NULL, NULL),
                 format_parameter(c, format, any));
}

Inferred infer_printf(Checker *c, const Node *node) {
  Formatting format = {0};
  const size_t depth = c->depth;
  const Core *message = text_message(c, "");
  for (const char *rest = node->name; *rest;) {
    check_descend(c);
    const size_t plain = strcspn(rest, "%");
    const Core *part = plain > 0 ? text_message(c, string_slice(c->arena, rest, plain))
                                 : conversion(c, node, &format, rest[1]);
    message = core_let(c, "%", message,
                       message_call(c, "concat", core_leaf(c, CORE_VARIABLE, "%"), part));
    rest += plain > 0 ? plain : 2;
  }
  c->depth = depth;
  Inferred result = {message, prelude_type(c, "Init", "message"), false};
  if (!node_has(node, FLAG_EXPLICIT))
    result = (Inferred){message_call(c, "print", message, NULL), type_unit(c), false};
  for (size_t i = format.names.count; i-- > 0;) {
    result.core = core_fun(c, format.names.items[i], result.core);
    result.type = type_arrow(c, format.types.items[i], result.type);
  }
  return result;
}

// ---- Queries

static const char *definition_string(Checker *c, const Node *query) {
  if (node_has(query, FLAG_EXPLICIT)) {
    note_newer(c, query, "`Print Ltac2 Type`");
    const Meaning *meaning = meaning_lookup(c, SPACE_TYPE, query, query->name);
    return string_format(c->arena, "Ltac2 Type %s",
                         meaning->syntax ? node_string(c->arena, meaning->syntax) : meaning->name);
  }
  if (isupper((unsigned char)unqualified(query->name)[0]))
    check_fail(c, VERDICT_UNSUPPORTED, query, "`Print Ltac2` of a constructor");
  const Meaning *meaning = meaning_lookup(c, SPACE_VALUE, query, query->name);
  const Node *body = meaning->primitive ? NULL : node_last(meaning->syntax);
  if (!meaning->global)
    return string_format(c->arena, "Alias to %s", node_string(c->arena, body));
  return string_format(c->arena, "%s : %s %s := %s", query->name,
                       type_string(c, type_instance(c, meaning->scheme)), query->name,
                       body ? node_string(c->arena, body) : "<primitive>");
}

Inferred infer_query(Checker *c, const Node *query) {
  const char *text = NULL;
  if (query->kind == NODE_L2_PRINT) {
    text = definition_string(c, query);
  } else {
    const Inferred asked = infer(c, query->children[0]);
    const char *type = type_string(c, asked.type);
    if (query->kind == NODE_L2_EVAL)
      return (Inferred){CORE_OF(c, CORE_APPLY, core_prelude(c, "Expansion", "evaluate"),
                                text_message(c, string_format(c->arena, "- : %s = ", type)),
                                core_fun(c, NULL, asked.core)),
                        type_unit(c), false};
    note_newer(c, query, "`Ltac2 Check`");
    text = string_format(c->arena, "%s : %s", node_string(c->arena, query->children[0]), type);
  }
  return (Inferred){message_call(c, "print", text_message(c, text), NULL), type_unit(c), false};
}
