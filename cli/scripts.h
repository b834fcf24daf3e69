// The user's .v files, for the commands that take them.
#pragma once

#include "cli/command.h"
#include "semantics/dialect/dialect.h"
#include "semantics/syntax/parser.h"

typedef struct ScriptFiles {
  Strings paths;          // as they were given
  LIST(ScriptFile) files; // those that could be read
  Status status;          // trouble if anything has been complained of
  bool all_read;
} ScriptFiles;

// Reads each path, or every .v file under it, and complains of the errors outside proofs.
ScriptFiles scripts_read(const Arguments *arguments, Strings paths);

// Complains if there is no proof, or none that --case names. That is trouble, and so is anything
// that `scripts_read` complained of.
Status scripts_check(const Arguments *arguments, const ScriptFiles *scripts);

// Whether --case is absent, or names this case or the line at which it begins.
bool case_is_selected(const Arguments *arguments, const Case *c);

// That of --dialect; or else the last that the script names, or the newest that it can be in.
// Complains and returns NULL if it cannot be loaded.
const Dialect *script_dialect(const Arguments *arguments, const ScriptFile *file);
