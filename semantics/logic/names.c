#include "semantics/logic/names.h"

#include "semantics/base/utf8.h"
#include "semantics/logic/elaborate.h"
#include "semantics/logic/prelude.h"
#include "semantics/syntax/prelude_constants.h"

#include <ctype.h>

// ---- Constants

// What a name means in the present case, outside any goal.
typedef struct Global {
  const char *name;
  const Node *declaration; // NULL if the script has none
  const Term *constant;    // of the declaration, once it has been used
  const Term *builtin;
} Global;

static Global *global_entry(Logic *logic, const char *name) {
  const uint64_t hash = name_hash(name);
  uint64_t cursor = hash;
  for (const Global *known; (known = interner_next(&logic->globals, hash, &cursor));)
    if (string_equal(known->name, name))
      return (Global *)known;
  Global *global = NEW(&logic->arena, Global, .name = name, .builtin = prelude_find(logic, name),
                       .declaration = case_find(logic->current, NAMESPACE_TERM, name));
  interner_add(&logic->globals, &logic->arena, hash, global);
  return global;
}

// The type of a declaration sees only the commands before it. Generated ones have no places.
static bool is_visible(const Logic *logic, const Node *declaration) {
  const Node *reader = logic->declaration;
  if (!reader || reader->at.line == 0)
    return true;
  return declaration->at.line != reader->at.line ? declaration->at.line < reader->at.line
                                                 : declaration->at.column < reader->at.column;
}

static const Term *declared_constant(Logic *logic, const char *name, const Node *declaration) {
  if (declaration->kind == NODE_SKIPPED)
    logic_unsupported(logic, "`%s`, which is defined by `%s`", name, declaration->name);
  const Node *outer = logic->declaration;
  const char *cause = NULL;
  logic->declaration = declaration;
  const Term *type = elaborate_statement(logic, declaration->children[0], &cause);
  logic->declaration = outer;
  if (!type)
    logic_unsupported(logic, "`%s`, whose declaration is wrong: %s", name, cause);
  return term_constant(logic, name, BUILTIN_NONE, type, NULL);
}

const Term *global_find(Logic *logic, const char *name) {
  if (!logic->current)
    return prelude_find(logic, name);
  Global *global = global_entry(logic, name);
  if (global->declaration && is_visible(logic, global->declaration)) {
    if (!global->constant)
      global->constant = declared_constant(logic, name, global->declaration);
    return global->constant;
  }
  if (!global->builtin && (strchr(name, '.') || prelude_has_constant(name)))
    logic_unsupported(logic, "the constant `%s`", name);
  return global->builtin;
}

bool global_exists(Logic *logic, const char *name) {
  return global_entry(logic, name)->declaration != NULL;
}

// ---- New names

static size_t stem_length(const char *name) {
  size_t length = strlen(name);
  while (length > 0 && isdigit((unsigned char)name[length - 1]))
    length--;
  return length;
}

// Counts up in place. There must be room for one more digit.
static void increment(char *name, size_t stem) {
  const size_t length = stem + strlen(name + stem);
  for (size_t i = length; i > stem; i--) {
    if (name[i - 1] != '9') {
      name[i - 1]++;
      return;
    }
    name[i - 1] = '0';
  }
  name[length] = '0';
  name[length + 1] = '\0';
  if (length > stem)
    name[stem] = '1';
}

static char *copy_with_room(Logic *logic, const char *name, size_t room) {
  const size_t size = strlen(name) + 1;
  return memcpy(arena_take(&logic->arena, size + room), name, size);
}

const char *name_successor(Logic *logic, const char *name) {
  char *next = copy_with_room(logic, name, 1);
  increment(next, stem_length(name));
  return next;
}

// The hypotheses that a search for a name may hit. Many are hashed, to keep the search linear.
typedef struct Taken {
  const Hypothesis *context;
  Interner names;
  const Avoided *also;
} Taken;

enum { FEW_HYPOTHESES = 24, MOST_DIGITS = 20 };

static void hash_hypotheses(Logic *logic, Arena *arena, Taken *taken) {
  logic_spend(logic, taken->context->count);
  size_t capacity = 2;
  while (capacity <= 2 * taken->context->count)
    capacity *= 2;
  taken->names = interner_new(arena, capacity);
  for (const Hypothesis *each = taken->context; each; each = each->older)
    interner_add(&taken->names, arena, name_hash(each->name), each->name);
}

static bool is_hypothesis(const Taken *taken, const char *name) {
  if (!taken->names.table.slots)
    return hypothesis_find(taken->context, name) != NULL;
  const uint64_t hash = name_hash(name);
  uint64_t cursor = hash;
  for (const char *known; (known = interner_next(&taken->names, hash, &cursor));)
    if (string_equal(known, name))
      return true;
  return false;
}

static bool is_taken(const Taken *taken, const char *name) {
  return is_hypothesis(taken, name) || (taken->also && taken->also->has(taken->also->data, name));
}

const char *name_fresh(Logic *logic, const Hypothesis *context, const char *base,
                       const Avoided *also) {
  Taken taken = {.context = context, .also = also};
  const bool restarts = is_taken(&taken, base);
  if (!restarts && !global_exists(logic, base))
    return base;

  char *name = copy_with_room(logic, base, MOST_DIGITS);
  const size_t stem = stem_length(base);
  if (restarts) {
    size_t number = stem; // leading zeros stay
    while (name[number] == '0' && name[number + 1])
      number++;
    name[number] = '0';
    name[number + 1] = '\0';
  }
  Arena scratch = {0};
  if (context && context->count > FEW_HYPOTHESES)
    hash_hypotheses(logic, &scratch, &taken);
  while (is_taken(&taken, name) || case_find(logic->current, NAMESPACE_TERM, name))
    increment(name, stem);
  arena_free(&scratch);
  return name;
}

const char *name_unqualified(const char *name) {
  const char *dot = strrchr(name, '.');
  return dot ? dot + 1 : name;
}

// Up to the first letter, which is put in lower case: "_f" for `_Foo`.
static const char *initial_of(Logic *logic, const char *name) {
  const size_t lead = strspn(name, "_'0123456789");
  if (name[lead] == '\0')
    return "x";
  uint32_t letter = 0;
  utf8_decode(name + lead, strnlen(name + lead, UTF8_MOST_BYTES), &letter);
  char *initial = memcpy(arena_take(&logic->arena, lead + UTF8_MOST_BYTES + 1), name, lead);
  initial[lead + utf8_encode(unicode_lower_case(letter), initial + lead)] = '\0';
  return initial;
}

const char *name_initial(Logic *logic, const Term *type) {
  while (term_has_children(type))
    type = term_is_binder(type) ? type->body : type->left;
  if (type->kind == TERM_BOUND)
    return "p";
  if (type->kind == TERM_NUMERAL)
    return type->number == 0 ? "o" : "s";
  if (term_is_sort(type))
    return string_slice(&logic->arena, type->name, 1);
  return type->name ? initial_of(logic, name_unqualified(type->name)) : "y";
}

// ---- Names that Ltac variables hold

const char *name_held_by(const Datum *datum) {
  if (datum_is_name(datum))
    return datum->text;
  return datum->kind == DATUM_TERM && datum->term->kind == TERM_VARIABLE ? datum->term->name : NULL;
}

const char *name_to_introduce(const Scope *scope, const char *name) {
  const Datum *datum = scope ? scope_find(scope, name) : NULL;
  return datum ? name_held_by(datum) : name;
}

const Hypothesis *name_to_hypothesis(const Scope *scope, const Hypothesis *context,
                                     const char *name) {
  const char *held = name_to_introduce(scope, name);
  return held ? hypothesis_find(context, held) : NULL;
}
