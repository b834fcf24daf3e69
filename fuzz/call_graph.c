#include "fuzz/call_graph.h"

#include "semantics/base/table.h"

#include <ctype.h>

typedef LIST(void *) Bucket;

typedef struct Linker {
  Arena *arena;
  const ScriptFile *files;
  Table files_by_name;      // without the folder and ".v"
  Table shared_by_word;     // the vertices that other files can call
  const ScriptFile **users; // for each file, the latest that was found to require it

  // Of the file in hand.
  Table own_by_name;
  Table own_by_word;
  Vertex *caller;
  Table variables; // of the caller
} Linker;

static void file_under(Linker *linker, Table *table, const char *key, void *item) {
  Bucket *bucket = (Bucket *)table_get(table, key);
  if (!bucket) {
    bucket = NEW_ZEROED(linker->arena, Bucket, 1);
    table_set(table, linker->arena, key, bucket);
  }
  LIST_PUSH(linker->arena, bucket, item);
}

static Bucket bucket_of(const Table *table, const char *key) {
  const Bucket *bucket = table_get(table, key);
  return bucket ? *bucket : (Bucket){0};
}

static const char *after_last(const char *text, char separator) {
  const char *last = strrchr(text, separator);
  return last ? last + 1 : text;
}

// ---- Files

static size_t stem_length(const char *path) {
  return strlen(path) - (string_ends_with(path, ".v") ? 2 : 0);
}

// How many of their last names a path and a library such as Coq.Lists.List have in common.
static size_t likeness(const char *path, const char *library) {
  size_t names = 0;
  for (size_t i = stem_length(path), j = strlen(library);; i--, j--) {
    const bool path_breaks = i == 0 || path[i - 1] == '/';
    const bool library_breaks = j == 0 || library[j - 1] == '.';
    names += path_breaks && library_breaks;
    if (i == 0 || j == 0 || (path[i - 1] != library[j - 1] && !(path_breaks && library_breaks)))
      return names;
  }
}

// Folders need not be named as their libraries are, so the likest paths are taken.
static void add_library(Linker *linker, const ScriptFile *user, const char *library,
                        Bucket *found) {
  const Bucket named = bucket_of(&linker->files_by_name, after_last(library, '.'));
  size_t best = 0;
  for (size_t i = 0; i < named.count; i++) {
    const size_t own = likeness(((const ScriptFile *)named.items[i])->source->name, library);
    best = own > best ? own : best;
  }
  for (size_t i = 0; i < named.count; i++) {
    const ScriptFile *file = named.items[i];
    const ScriptFile **known_user = &linker->users[file - linker->files];
    if (*known_user != user && file != user && likeness(file->source->name, library) == best) {
      *known_user = user;
      LIST_PUSH(linker->arena, found, named.items[i]);
    }
  }
}

static void mark_required(Linker *linker, const ScriptFile *user) {
  Bucket found = {0};
  LIST_PUSH(linker->arena, &found, (void *)user);
  add_library(linker, user, "Coq.Init.Prelude", &found);
  for (size_t i = 0; i < found.count; i++) {
    const Strings required = ((const ScriptFile *)found.items[i])->script.interface.required;
    for (size_t j = 0; j < required.count; j++)
      add_library(linker, user, required.items[j], &found);
  }
}

// ---- Calls

static void add_call(Linker *linker, Vertex *callee, bool is_hidden) {
  LIST_PUSH(linker->arena, &callee->calls, (Call){linker->caller, is_hidden});
}

// Whether `text`, which begins with the callee's word, has the other tokens of its notation.
static bool may_call(const char *text, const Vertex *callee) {
  const Node *node = callee->definition->node;
  for (size_t i = 0; node->kind == NODE_NOTATION && i < node->children[0]->count && text; i++) {
    const Node *item = node->children[0]->children[i];
    if (item->kind == NODE_STRING && (text = strstr(text, item->name)))
      text += strlen(item->name);
  }
  return text != NULL;
}

// The file's own latest definition hides the others.
static void link_word(Linker *linker, const char *word, const char *text) {
  const Bucket own = bucket_of(&linker->own_by_word, word);
  for (size_t i = own.count; i-- > 0;) {
    if (may_call(text, own.items[i])) {
      add_call(linker, own.items[i], true);
      if (((const Vertex *)own.items[i])->definition->node->kind == NODE_BINDING)
        return;
    }
  }
  const Bucket shared = bucket_of(&linker->shared_by_word, word);
  for (size_t i = 0; i < shared.count; i++) {
    Vertex *callee = shared.items[i];
    if (linker->users[callee->file - linker->files] == linker->caller->file &&
        may_call(text, callee))
      add_call(linker, callee, true);
  }
}

static bool is_word_character(char c) {
  return isalnum((unsigned char)c) || c == '_' || c == '\'' || (c & 0x80) != 0;
}

static void link_text(Linker *linker, const char *text) {
  for (bool is_quoted = false; *text;) {
    size_t length = 0;
    while (is_word_character(text[length]))
      length++;
    is_quoted ^= *text == '"';
    const char *word = length > 0 && !is_quoted ? string_slice(linker->arena, text, length) : NULL;
    if (word && !table_get(&linker->variables, word))
      link_word(linker, word, text);
    text += length > 0 ? length : 1;
  }
}

static void note_variables(Linker *linker, const Node *node) {
  const bool binds = node->kind == NODE_BINDER || node->kind == NODE_BINDING ||
                     node->kind == NODE_METAVARIABLE || node->kind == NODE_HYPOTHESIS_PATTERN ||
                     node->kind == NODE_INTRO_NAME;
  if (binds && node->name)
    table_set(&linker->variables, linker->arena, node->name, node);
  for (size_t i = 0; i < node->count; i++)
    note_variables(linker, node->children[i]);
}

// The text of the node in which a tactic may be named, or NULL.
static const char *tactic_text(const Node *node) {
  if (node->kind == NODE_UNKNOWN || node->kind == NODE_UNSUPPORTED)
    return node->name;
  if (node->kind == NODE_OPAQUE && node->name)
    return strstr(node->name, "ltac:");
  // An imported name, as an argument, is read as a term.
  const bool is_argument = node->kind == NODE_CONSTR && node_has(node, FLAG_IMPLICIT) &&
                           node->children[0]->kind == NODE_OPAQUE;
  return is_argument && !strchr(node->children[0]->name, ' ') ? node->children[0]->name : NULL;
}

static void link_calls(Linker *linker, const Node *node) {
  if (node->kind == NODE_GLOBAL || node->kind == NODE_NOTATION_CALL) {
    const Bucket callees = bucket_of(&linker->own_by_name, node->name);
    for (size_t i = 0; i < callees.count; i++)
      add_call(linker, callees.items[i], false);
  }
  const char *text = tactic_text(node);
  if (text)
    link_text(linker, text);
  for (size_t i = 0; i < node->count; i++)
    link_calls(linker, node->children[i]);
}

static void link_file(Linker *linker, Vertex *vertices, size_t count) {
  mark_required(linker, vertices->file);
  linker->own_by_name = linker->own_by_word = (Table){0};
  for (size_t i = 0; i < count; i++)
    if (vertices[i].definition->node->name)
      file_under(linker, &linker->own_by_name, vertices[i].definition->node->name, &vertices[i]);
  for (size_t i = 0, seen = 0; i < count; i++) {
    const Definition *definition = vertices[i].definition;
    for (; seen < count && vertices[seen].definition->visible <= definition->visible; seen++)
      file_under(linker, &linker->own_by_word, vertices[seen].definition->word, &vertices[seen]);
    linker->caller = &vertices[i];
    linker->variables = (Table){0};
    for (size_t j = 0; j < definition->node->count; j++)
      note_variables(linker, definition->node->children[j]);
    link_calls(linker, definition->node);
  }
}

CallGraph call_graph_of(Arena *arena, const ScriptFile *files, size_t count) {
  Linker linker = {arena, files, .users = NEW_ZEROED(arena, const ScriptFile *, count)};
  CallGraph graph = {0};
  for (const ScriptFile *file = files; file < files + count; file++) {
    const char *name = after_last(file->source->name, '/');
    file_under(&linker, &linker.files_by_name, string_slice(arena, name, stem_length(name)),
               (void *)file);
    for (size_t i = 0; i < file->script.interface.definitions.count; i++)
      LIST_PUSH(arena, &graph,
                (Vertex){.definition = &file->script.interface.definitions.items[i], .file = file});
  }
  for (size_t i = 0; i < graph.count; i++)
    if (graph.items[i].definition->is_shared)
      file_under(&linker, &linker.shared_by_word, after_last(graph.items[i].definition->word, '.'),
                 &graph.items[i]);
  for (size_t i = 0; i < graph.count; i += graph.items[i].file->script.interface.definitions.count)
    link_file(&linker, &graph.items[i], graph.items[i].file->script.interface.definitions.count);
  return graph;
}
