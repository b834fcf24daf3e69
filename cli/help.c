#include "cli/help.h"

#include "cli/flags.h"

const Command *const commands[] = {
#define COMMAND(name) &name##_command,
#include "cli/commands.def"
#undef COMMAND
};

const size_t command_count = COUNT_OF(commands);

static const char introduction[] =
    "Runs programs in Coq's tactic language on three independent engines, and\n"
    "reports every difference in results or failure levels.\n";

// The words that the help of the commands takes for granted.
static const struct {
  const char *term;
  const char *meaning;
} glossary[] = {
    {"case", "one proof: a goal, and the tactics that are run on it"},
    {"engine", "one of the three semantics: natural, machine or reduction"},
    {"dialect", "the rules of one version of the language, such as coq8.16 or ltac2"},
    {"proposal", "a YAML file that changes some rules; it may stand for any dialect"},
    {"subject", "what runs cases: a dialect, DIALECT/ENGINE, coq:PATH or exec:COMMAND"},
    {"divergence", "a case on which two engines or two subjects disagree"},
    {"fuel", "a bound on the events of a case, such as calls and atomic tactics"},
};

void print_overview(FILE *out) {
  fprintf(out, "usage: tacdiff COMMAND [ARGUMENT...]\n\n%s\n", introduction);
  for (size_t i = 0; i < command_count; i++)
    fprintf(out, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
  fputc('\n', out);
  for (size_t i = 0; i < COUNT_OF(glossary); i++)
    fprintf(out, "%-11s %s\n", glossary[i].term, glossary[i].meaning);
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
    const char *usage =
        string_format(arena, "%s%s%s%s%s", info->letter ? info->letter : "  ",
                      info->letter ? ", " : "  ", info->name, *info->value ? " " : "", info->value);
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
       ".SH DESCRIPTION");
  print_roff(introduction);
  for (size_t i = 0; i < COUNT_OF(glossary); i++) {
    printf(".TP\n.B %s\n", glossary[i].term);
    print_roff(glossary[i].meaning);
    putchar('\n');
  }
  puts(".SH COMMANDS");
  for (size_t i = 0; i < command_count; i++)
    print_man_section(commands[i]);
  puts(".SH EXIT STATUS\n0 for no difference, 1 for a difference, 2 for trouble.\n"
       ".SH EXAMPLES\n.nf\n"
       "tacdiff fuzz \\-\\-dialect coq8.16 \\-\\-time 10s\n"
       "tacdiff compare coq8.16 coq8.16+first.level=keep theories/\n"
       "tacdiff equiv \\(aqt || u\\(aq \\(aqfirst [ progress t | u ]\\(aq\n.fi\n"
       ".SH FILES\nUnder the prefix of the installation, such as /usr, the manual is in "
       "share/doc/tacdiff, and the proposals, campaigns and schemas are in share/tacdiff.");
}
