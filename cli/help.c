#include "cli/help.h"

#include "cli/flags.h"

const Command *const commands[] = {
#define COMMAND(name) &name##_command,
#include "cli/commands.def"
#undef COMMAND
};

const size_t command_count = COUNT_OF(commands);

void print_overview(FILE *out) {
  fputs("usage: tacdiff COMMAND [ARGUMENT...]\n\n"
        "Runs programs in Coq's tactic language on three independent engines, and\n"
        "reports every difference in results or failure levels.\n\n",
        out);
  for (size_t i = 0; i < command_count; i++)
    fprintf(out, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
  fputs("\n`tacdiff COMMAND --help` says more, and `tacdiff --version` gives the version.\n"
        "Exit status: 0 no difference, 1 a difference, 2 trouble.\n",
        out);
}

void print_help(Arena *arena, const Command *command) {
  enum { FLAG_COLUMNS = 22 };
  printf("usage: tacdiff %s%s%s [FLAG...]\n\n%s\n\n", command->name, *command->operands ? " " : "",
         command->operands, command->details);
  for (const Flag *flag = command->flags; *flag; flag++) {
    const FlagInfo *info = &flag_table[*flag];
    const char *usage = string_format(arena, "%s%s%s %s", info->letter ? info->letter : "  ",
                                      info->letter ? ", " : "  ", info->name, info->value);
    if (strlen(usage) > FLAG_COLUMNS)
      printf("  %s\n", usage);
    printf("  %-*s %s\n", FLAG_COLUMNS, strlen(usage) > FLAG_COLUMNS ? "" : usage, info->help);
  }
}

// ---- The man page

static void print_roff(const char *text) {
  for (const char *c = text; *c; c++) {
    if (c == text || c[-1] == '\n')
      fputs("\\&", stdout); // a line that begins with a dot or a quote would be a request
    if (*c == '-' || *c == '\\')
      putchar('\\');
    putchar(*c == '\\' ? 'e' : *c);
  }
}

static void print_man_section(const Command *command) {
  printf(".SS tacdiff %s ", command->name);
  print_roff(command->operands);
  putchar('\n');
  print_roff(command->details);
  for (const Flag *flag = command->flags; *flag; flag++) {
    const FlagInfo *info = &flag_table[*flag];
    fputs("\n.TP\n\\fB", stdout);
    print_roff(info->letter ? info->letter : "");
    fputs(info->letter ? ", " : "", stdout);
    print_roff(info->name);
    fputs("\\fR ", stdout);
    print_roff(info->value);
    putchar('\n');
    print_roff(info->help);
  }
  putchar('\n');
}

void print_man_page(void) {
  puts(".TH TACDIFF 1 \"\" \"tacdiff " TACDIFF_VERSION "\"\n"
       ".SH NAME\ntacdiff \\- differential tester and equivalence checker for Coq's tactic "
       "language\n"
       ".SH SYNOPSIS\n.B tacdiff\n.I COMMAND\n[\\fIARGUMENT\\fR...]\n"
       ".SH COMMANDS");
  for (size_t i = 0; i < command_count; i++)
    print_man_section(commands[i]);
  puts(".SH EXIT STATUS\n0 for no difference, 1 for a difference, 2 for trouble.\n"
       ".SH FILES\nThe manual is in share/doc/tacdiff, and the proposals, campaigns and schemas in "
       "share/tacdiff.");
}
