// The commands, described for a terminal and as a man page.
#pragma once

#include "cli/command.h"

#include <stdio.h>

extern const Command *const commands[];
extern const size_t command_count;

void print_overview(FILE *out);
void print_help(Arena *arena, const Command *command);
void print_man_page(void);
