// The table of flags, and the reading of a command line against it.
#pragma once

#include "cli/command.h"

typedef enum FlagType { TYPE_SWITCH, TYPE_TEXT, TYPE_COUNT, TYPE_DURATION, TYPE_CHOICE } FlagType;

typedef struct FlagInfo {
  const char *name;
  const char *letter;
  FlagType type;
  uint64_t least;
  uint64_t most;
  const char *value;
  const char *help;
} FlagInfo;

extern const FlagInfo flag_table[OPT_COUNT];

// Fills in the operands and values from the words after the command's name. Returns what is wrong
// with them, or NULL.
const char *arguments_read(Arguments *arguments, const char *const *words, size_t count);
