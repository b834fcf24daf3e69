// What a command is, and what it is handed.
#pragma once

#include "semantics/base/source.h"

// As for diff. A worse status overrides a better one.
typedef enum Status { STATUS_SAME, STATUS_DIFFERENT, STATUS_TROUBLE } Status;

static inline Status worse(Status a, Status b) {
  return a > b ? a : b;
}

typedef enum Flag {
  OPT_NONE,
#define FLAG(id, ...) OPT_##id,
#include "cli/flags.def"
#undef FLAG
  OPT_COUNT
} Flag;

typedef struct Command Command;

typedef struct Arguments {
  Arena *arena; // lasts as long as the command
  const Command *command;
  Strings operands;
  Strings values[OPT_COUNT]; // each time that a flag was given, already checked against its type
} Arguments;

enum { ANY_NUMBER = 1 << 30, MOST_FLAGS = 20 };

struct Command {
  const char *name;
  const char *operands; // as the usage line shows them
  size_t fewest_operands;
  size_t most_operands;
  const char *summary;
  const char *details;    // for --help, in lines of at most 80 columns
  Flag flags[MOST_FLAGS]; // up to the first OPT_NONE
  Status (*run)(const Arguments *arguments);
};

#define COMMAND(name) extern const Command name##_command;
#include "cli/commands.def"
#undef COMMAND

// ---- Flags. Of one that is given twice, the last value counts.

bool flag_given(const Arguments *arguments, Flag flag);
const char *flag_text(const Arguments *arguments, Flag flag, const char *fallback);
uint64_t flag_count(const Arguments *arguments, Flag flag, uint64_t fallback);
double flag_seconds(const Arguments *arguments, Flag flag, double fallback);
size_t flag_choice(const Arguments *arguments, Flag flag, size_t fallback);

static inline bool wants_yaml(const Arguments *arguments) {
  return string_equal(flag_text(arguments, OPT_FORMAT, NULL), "yaml");
}

// ---- Standard error. Both return STATUS_TROUBLE.

Status complain(const char *format, ...) PRINTF_LIKE(1, 2);
Status complain_of(Arena *arena, const Diagnostic *diagnostic);
