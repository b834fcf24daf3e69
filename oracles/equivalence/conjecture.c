#include "oracles/equivalence/conjecture.h"

#include "semantics/syntax/parser.h"

static const char *const assumption_names[ASSUMPTION_COUNT] = {
#define X(assumption, name) name,
    ASSUMPTIONS(X)
#undef X
};

static const Node *find_lacking(const Options *options, const Node *node) {
  const Node *lacking = options_accept(options, node) ? NULL : node;
  for (size_t i = 0; i < node->count && !lacking; i++)
    lacking = find_lacking(options, node->children[i]);
  return lacking;
}

bool rival_parse(Arena *arena, const Source *source, const Dialect *dialect, const Globals *globals,
                 Rival *rival, Diagnostic *error) {
  const bool is_ltac2 = dialect->rules.language == LANGUAGE_LTAC2;
  *rival = (Rival){dialect,
                   (is_ltac2 ? parse_ltac2_tactic : parse_tactic)(arena, source, globals, error)};
  const Node *lacking = rival->tactic ? find_lacking(&dialect->rules, rival->tactic) : NULL;
  if (lacking)
    return diagnose(error, arena, source, lacking->at, "%s has no `%s`", dialect->name,
                    node_title(lacking));
  return rival->tactic != NULL;
}

// Whether `NAME :` stands here, as it does after a comma between hypotheses and no other.
static bool begins_hypothesis(const char *text) {
  text += strspn(text, " ");
  const size_t length = strcspn(text, " :,()");
  const char *after = text + length + strspn(text + length, " ");
  return length > 0 && after[0] == ':';
}

bool conjecture_fix_goal(Arena *arena, const Source *source, Conjecture *conjecture,
                         Diagnostic *error) {
  const char *turnstile = strstr(source->text, "|-");
  Text statement = {.arena = arena};
  NodeList names = {0};
  for (const char *c = source->text; turnstile && c + strspn(c, " ") < turnstile;) {
    c += strspn(c, " ");
    const char *end = c;
    while (end < turnstile && !(*end == ',' && begins_hypothesis(end + 1)))
      end++;
    if (!begins_hypothesis(c))
      return diagnose(error, arena, source, source_position(source, (size_t)(c - source->text)),
                      "expected a hypothesis, such as `H : A`");
    LIST_PUSH(arena, &names,
              node_named(arena, NODE_INTRO_NAME, string_slice(arena, c, strcspn(c, " :"))));
    text_format(&statement, "forall %.*s, ", (int)(end - c), c);
    c = end + (end < turnstile);
  }
  text_add(&statement, turnstile ? turnstile + strlen("|-") : source->text);
  conjecture->statement =
      parse_term(arena, source_of_string(arena, source->name, text_string(&statement)), error);
  if (names.count > 0) {
    Node *intros = node_with(arena, NODE_ATOMIC, names.items, names.count);
    intros->number = ATOMIC_INTROS;
    conjecture->setup = intros;
  }
  return conjecture->statement != NULL;
}

const char *conjecture_assume(Arena *arena, Conjecture *conjecture, const char *text) {
  const char *colon = strrchr(text, ':');
  const char *name = colon ? colon + 1 + strspn(colon + 1, " ") : text;
  for (Assumption assumption = 0; assumption < ASSUMPTION_COUNT; assumption++) {
    if (string_equal(name, assumption_names[assumption])) {
      const char *unknown = colon ? string_slice(arena, text, (size_t)(colon - text)) : NULL;
      LIST_PUSH(arena, &conjecture->restrictions, (Restriction){unknown, assumption});
      return NULL;
    }
  }
  const Strings names = {(const char **)assumption_names, ASSUMPTION_COUNT, 0};
  return string_format(arena, "an assumption is one of %s, not '%s'%s",
                       string_join(arena, names, ", "), name,
                       string_suggestion(arena, name, names.items, names.count));
}

const char *restriction_string(Arena *arena, Restriction restriction) {
  const char *name = assumption_names[restriction.assumption];
  return restriction.unknown ? string_format(arena, "%s:%s", restriction.unknown, name) : name;
}
