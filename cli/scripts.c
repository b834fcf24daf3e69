#include "cli/scripts.h"

#include "oracles/expectation.h"
#include "semantics/base/system.h"

#include <sys/stat.h>
#include <unistd.h>

// Links inside a folder are followed to files but not to folders, so the walk cannot go round.
static void add_path(Arena *arena, Strings *files, const char *path, bool is_given) {
  struct stat status;
  const bool is_folder =
      (is_given ? stat(path, &status) : lstat(path, &status)) == 0 && S_ISDIR(status.st_mode);
  const bool can_list = is_folder && access(path, R_OK | X_OK) == 0;
  if (!can_list && (is_given || is_folder || string_ends_with(path, ".v")))
    LIST_PUSH(arena, files, path);
  const Strings names = can_list ? folder_names(arena, path) : (Strings){0};
  for (size_t i = 0; i < names.count; i++)
    add_path(arena, files,
             string_format(arena, "%s%s%s", path, string_ends_with(path, "/") ? "" : "/",
                           names.items[i]),
             false);
}

bool case_is_selected(const Arguments *arguments, const Case *c) {
  const char *name = flag_text(arguments, OPT_CASE, NULL);
  uint64_t line = 0;
  return !name || string_equal(name, c->name) ||
         (string_to_count(name, &line) && c->proof && c->proof->at.line == line);
}

Status scripts_check(const Arguments *arguments, const ScriptFiles *scripts) {
  Arena *arena = arguments->arena;
  Strings names = {0};
  for (size_t i = 0; i < scripts->files.count; i++) {
    const CaseList cases = scripts->files.items[i].script.cases;
    for (size_t j = 0; j < cases.count; j++) {
      if (case_is_selected(arguments, &cases.items[j]))
        return scripts->status;
      LIST_PUSH(arena, &names, cases.items[j].name);
    }
  }
  const char *where = string_join(arena, scripts->paths, ", ");
  const char *wanted = flag_text(arguments, OPT_CASE, NULL);
  if (names.count > 0)
    return complain("%s: no case is named '%s'%s", where, wanted,
                    string_suggestion(arena, wanted, names.items, names.count));
  if (scripts->status == STATUS_TROUBLE)
    return STATUS_TROUBLE;
  const bool is_empty = scripts->files.count == 1 && scripts->files.items[0].source->length == 0;
  return complain("%s: %s; a case begins with `Goal` or `Lemma`", where,
                  is_empty ? "the file is empty" : "there is no proof to run");
}

ScriptFiles scripts_read(const Arguments *arguments, Strings paths) {
  Arena *arena = arguments->arena;
  Strings files = {0};
  for (size_t i = 0; i < paths.count; i++)
    add_path(arena, &files, paths.items[i], true);
  ScriptFiles scripts = {.paths = paths};
  for (size_t i = 0; i < files.count; i++) {
    Diagnostic error = {0};
    const Source *source = source_read(arena, files.items[i], &error);
    if (!source) {
      scripts.status = complain_of(arena, &error);
      continue;
    }
    const ScriptFile file = {source, parse_script(arena, source)};
    for (size_t j = 0; j < file.script.errors.count; j++)
      scripts.status = complain_of(arena, &file.script.errors.items[j]);
    LIST_PUSH(arena, &scripts.files, file);
  }
  scripts.all_read = scripts.files.count == files.count;
  return scripts;
}

const Dialect *script_dialect(const Arguments *arguments, const ScriptFile *file) {
  Arena *arena = arguments->arena;
  const Strings named = script_dialects(arena, &file->script);
  const char *own = named.count > 0                                ? named.items[named.count - 1]
                    : node_part(file->script.root, NODE_L2_IMPORT) ? "ltac2"
                                                                   : DEFAULT_DIALECT;
  Diagnostic error;
  const Dialect *dialect = NULL;
  // A script names only built-in dialects: it must not make this program read other files.
  if (flag_given(arguments, OPT_DIALECT) || strings_contain(dialect_builtin_names(arena), own))
    dialect = dialect_load(arena, flag_text(arguments, OPT_DIALECT, own), &error);
  else
    diagnose(&error, arena, file->source, (Position){0}, "'%s' is not a built-in dialect", own);
  if (!dialect)
    complain_of(arena, &error);
  return dialect;
}
