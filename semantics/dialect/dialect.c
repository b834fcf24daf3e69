// Dialect files, in and out.
#include "semantics/dialect/dialect.h"

#include "semantics/base/document.h"
#include "semantics/base/embedded.h"
#include "semantics/base/system.h"
#include "semantics/dialect/option_table.h"
#include "semantics/dialect/variation.h"

#include <unistd.h>

enum { DIALECT_FORMAT = 1, LONGEST_CHAIN = 32 };

const char *const engine_names[ENGINE_COUNT] = {"natural", "machine", "reduction"};

static const char *const builtin_names[] = {"paper",   "coq8.1",  "coq8.4", "coq8.5",
                                            "coq8.13", "coq8.16", "ltac2"};

Strings dialect_builtin_names(Arena *arena) {
  return (Strings){arena_copy(arena, builtin_names, sizeof builtin_names), COUNT_OF(builtin_names),
                   COUNT_OF(builtin_names)};
}

static const Source *builtin_source(Arena *arena, const char *name) {
  return embedded_find(string_format(arena, "semantics/dialect/builtin/%s.yaml", name));
}

// ---- Reading

typedef struct Loading {
  DocReader reader;
  Dialect *dialect;
  size_t depth; // in the chain of `extends`
} Loading;

static Dialect *read_dialect(Arena *arena, const Source *source, size_t depth, Diagnostic *error);

static bool is_builtin(const Source *source) {
  return embedded_find(source->name) == source;
}

// Finds a built-in dialect, or a file beside `referrer` (if any). `at` is where the name stands.
static Dialect *load_dialect(Arena *arena, const char *name, const Source *referrer, Position at,
                             size_t depth, Diagnostic *error) {
  const Source *builtin = builtin_source(arena, name);
  const char *path = referrer ? path_beside(arena, referrer->name, name) : name;
  const bool is_path = strchr(name, '/') || string_ends_with(name, ".yaml") ||
                       string_ends_with(name, ".yml") || string_equal(name, "-");
  if (!builtin && !is_path && access(path, F_OK) != 0) {
    const char *hint = string_suggestion(arena, name, builtin_names, COUNT_OF(builtin_names));
    diagnose(error, arena, referrer, at, "'%s' is neither a file nor a built-in dialect (%s)%s",
             name, string_join(arena, dialect_builtin_names(arena), ", "), hint);
    return NULL;
  }
  const Source *source = builtin ? builtin : source_read(arena, path, error);
  Dialect *dialect = source ? read_dialect(arena, source, depth, error) : NULL;
  if (dialect && builtin)
    dialect->name = dialect->base = string_copy(arena, name);
  return dialect;
}

static void read_parent(Loading *loading, const Doc *root) {
  DocReader *reader = &loading->reader;
  // Only a built-in dialect can start from nothing.
  const Doc *extends =
      is_builtin(reader->source) ? doc_get(root, "extends") : doc_require(reader, root, "extends");
  const char *name = doc_as_string(reader, extends, NULL);
  if (name && loading->depth >= LONGEST_CHAIN)
    doc_fail(reader, extends->at, "'extends' goes round in a circle, or through over %d files",
             LONGEST_CHAIN);
  if (!name || doc_failed(reader))
    return;
  const Dialect *parent = load_dialect(reader->arena, name, reader->source, extends->at,
                                       loading->depth + 1, reader->error);
  if (parent)
    *loading->dialect = *parent;
}

static void read_rules(DocReader *reader, const Doc *doc, Options *options) {
  const Doc *rules = doc_as_mapping(reader, doc, option_keys(reader->arena));
  for (size_t i = 0; i < rules->items.count; i++) {
    const Doc *value = rules->items.items[i];
    const OptionInfo *option = option_find(value->key);
    option_set(options, option,
               doc_as_choice(reader, value, option->values, option->value_count, 0));
  }
  // An option that no rule reads would make a proposal look harmless.
  for (size_t i = 0; i < rules->items.count; i++) {
    const Doc *value = rules->items.items[i];
    if (!option_applies(option_find(value->key), options->language))
      doc_fail(reader, value->key_at, "'%s' is not an option of the language '%s'", value->key,
               option_find("language")->values[options->language]);
  }
}

static void read_syntax(DocReader *reader, const Doc *doc, Options *options) {
  const char *keys[FEATURE_COUNT + 1] = {0};
  for (size_t i = 0; i < FEATURE_COUNT; i++)
    keys[i] = feature_table[i].key;
  const Doc *syntax = doc_as_mapping(reader, doc, keys);
  for (size_t i = 0; i < FEATURE_COUNT; i++)
    options->syntax[i] = doc_as_bool(reader, doc_get(syntax, keys[i]), options->syntax[i]);
}

static void read_options(Loading *loading, const Doc *root) {
  DocReader *reader = &loading->reader;
  Dialect *dialect = loading->dialect;
  const Language inherited = dialect->rules.language;
  read_rules(reader, doc_get(root, "rules"), &dialect->rules);
  read_syntax(reader, doc_get(root, "syntax"), &dialect->rules);
  const Doc *engines = doc_as_mapping(reader, doc_get(root, "engines"),
                                      DOC_KEYS(engine_names[0], engine_names[1], engine_names[2]));
  for (size_t i = 0; i < ENGINE_COUNT; i++) {
    Options *own = &dialect->engines[i];
    read_rules(reader, doc_get(root, "rules"), own);
    read_syntax(reader, doc_get(root, "syntax"), own);
    read_rules(reader, doc_get(engines, engine_names[i]), own);
    if (!is_builtin(reader->source) &&
        (own->language != inherited || dialect->rules.language != inherited))
      doc_fail(reader, root->at,
               "a proposal cannot change 'language'; extend a dialect that has it");
  }
}

static void read_redefinitions(Loading *loading, const Doc *root) {
  DocReader *reader = &loading->reader;
  const Doc *list = doc_as_sequence(reader, doc_get(root, "define"));
  for (size_t i = 0; i < list->items.count; i++) {
    const Doc *item = list->items.items[i];
    const char *text = doc_as_string(reader, item, "");
    if (!doc_failed(reader))
      dialect_add_redefinition(loading->dialect, reader->arena, text, reader->source, item->at,
                               reader->error);
  }
}

static Dialect *read_dialect(Arena *arena, const Source *source, size_t depth, Diagnostic *error) {
  Loading loading = {{arena, source, error}, NEW_ZEROED(arena, Dialect, 1), depth};
  DocReader *reader = &loading.reader;
  const Doc *root = doc_as_mapping(
      reader, doc_parse_stored(reader, "a proposal", DIALECT_FORMAT),
      DOC_KEYS("format", "description", "extends", "rules", "syntax", "engines", "define"));
  read_parent(&loading, root);
  read_options(&loading, root);
  read_redefinitions(&loading, root);
  loading.dialect->name = source->name;
  loading.dialect->description = doc_as_string(reader, doc_get(root, "description"), "");
  return doc_failed(reader) ? NULL : loading.dialect;
}

const Dialect *dialect_read(Arena *arena, const Source *source, Diagnostic *error) {
  *error = (Diagnostic){0};
  return read_dialect(arena, source, 0, error);
}

const Dialect *dialect_load(Arena *arena, const char *name, Diagnostic *error) {
  *error = (Diagnostic){0};
  const size_t length = variation_start(name);
  if (!name[length] || access(name, F_OK) == 0)
    return load_dialect(arena, name, NULL, (Position){0}, 0, error);
  const Dialect *plain = dialect_load(arena, string_slice(arena, name, length), error);
  return dialect_varied_as_named(arena, plain, name, error);
}

// ---- Writing

static Doc *unless_empty(Doc *collection) {
  return collection->items.count > 0 ? collection : NULL;
}

static Doc *changed_rules(Arena *arena, const Options *from, const Options *to) {
  Doc *rules = doc_mapping(arena);
  for (const OptionInfo *option = option_table; option < option_table + option_count; option++)
    if (option_get(from, option) != option_get(to, option))
      doc_set(arena, rules, option->key, doc_word(arena, option->values[option_get(to, option)]));
  return unless_empty(rules);
}

const char *dialect_string(Arena *arena, const Dialect *dialect) {
  Diagnostic error;
  const Dialect *base = dialect_load(arena, dialect->base, &error);
  Doc *syntax = doc_mapping(arena);
  for (size_t i = 0; i < FEATURE_COUNT; i++)
    if (base->rules.syntax[i] != dialect->rules.syntax[i])
      doc_set(arena, syntax, feature_table[i].key, doc_bool(arena, dialect->rules.syntax[i]));
  Doc *engines = doc_mapping(arena);
  for (size_t i = 0; i < ENGINE_COUNT; i++)
    doc_set(arena, engines, engine_names[i],
            changed_rules(arena, &dialect->rules, &dialect->engines[i]));
  Doc *define = doc_sequence(arena);
  for (size_t i = 0; i < dialect->redefinitions.count; i++)
    doc_add(arena, define, doc_text(arena, dialect->redefinitions.items[i].text));

  Doc *root = doc_mapping(arena);
  doc_set(arena, root, "format", doc_count(arena, DIALECT_FORMAT));
  doc_set(arena, root, "extends", doc_word(arena, dialect->base));
  doc_set(arena, root, "rules", changed_rules(arena, &base->rules, &dialect->rules));
  doc_set(arena, root, "syntax", unless_empty(syntax));
  doc_set(arena, root, "engines", unless_empty(engines));
  doc_set(arena, root, "define", unless_empty(define));
  return doc_string(arena, root);
}
