#include "oracles/equivalence/conjecture.h"

#include "semantics/base/utf8.h"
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

// Reads the term between two places in the source, so that an error points into what the user
// wrote.
static const Node *term_between(Arena *arena, const Source *source, const char *start,
                                const char *end, Diagnostic *error) {
  Text alone = {.arena = arena};
  for (const char *c = source->text; c < start; c++)
    if (!utf8_is_continuation(*c))
      text_add_char(&alone, *c == '\n' ? '\n' : ' ');
  text_add_bytes(&alone, start, (size_t)(end - start));
  const Node *term =
      parse_term(arena, source_of_string(arena, source->name, text_string(&alone)), error);
  if (!term)
    error->source = source;
  return term;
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
    if (!term_between(arena, source, strchr(c, ':') + 1, end, error))
      return false;
    LIST_PUSH(arena, &names,
              node_named(arena, NODE_INTRO_NAME, string_slice(arena, c, strcspn(c, " :"))));
    text_format(&statement, "forall %.*s, ", (int)(end - c), c);
    c = end + (end < turnstile);
  }
  const char *conclusion = turnstile ? turnstile + strlen("|-") : source->text;
  if (!term_between(arena, source, conclusion, conclusion + strlen(conclusion), error))
    return false;
  text_add(&statement, conclusion);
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
