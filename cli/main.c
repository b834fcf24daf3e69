// Finds the command, reads its flags and runs it.
#include "cli/flags.h"
#include "cli/help.h"
#include "semantics/base/system.h"

#include <errno.h>
#include <stdio.h>

Status complain(const char *format, ...) {
  fflush(stdout);
  va_list arguments;
  va_start(arguments, format);
  fputs("tacdiff: ", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
  return STATUS_TROUBLE;
}

Status complain_of(Arena *arena, const Diagnostic *diagnostic) {
  fflush(stdout);
  // Editors follow a line that begins FILE:LINE:COLUMN.
  fprintf(stderr, "%s%s\n",
          diagnostic->at.line > 0 ? "" : "tacdiff: ", diagnostic_string(arena, diagnostic));
  return STATUS_TROUBLE;
}

static bool asks_for_help(const char *word) {
  return string_equal(word, "--help") || string_equal(word, "-h");
}

static bool has_help_flag(const char *const *words, size_t count) {
  for (size_t i = 0; i < count && !string_equal(words[i], "--"); i++)
    if (asks_for_help(words[i]))
      return true;
  return false;
}

static const Command *find_command(Arena *arena, const char *name) {
  Strings names = {0};
  for (size_t i = 0; i < command_count; i++) {
    if (string_equal(name, commands[i]->name))
      return commands[i];
    LIST_PUSH(arena, &names, commands[i]->name);
  }
  complain("unknown %s '%s'%s\nSee `tacdiff --help`.", *name == '-' ? "flag" : "command", name,
           string_suggestion(arena, name, names.items, names.count));
  return NULL;
}

static Status dispatch(Arena *arena, const char *const *words, size_t count) {
  const bool is_help = count > 0 && (asks_for_help(words[0]) || string_equal(words[0], "help"));
  if (count == 0 || (is_help && count == 1)) {
    print_overview(is_help ? stdout : stderr);
    return is_help ? STATUS_SAME : STATUS_TROUBLE;
  }
  if (string_equal(words[0], "--version") || string_equal(words[0], "-V")) {
    puts("tacdiff " TACDIFF_VERSION);
    return STATUS_SAME;
  }
  if (string_equal(words[0], "--man")) {
    print_man_page();
    return STATUS_SAME;
  }
  Arguments arguments = {.arena = arena, .command = find_command(arena, words[is_help ? 1 : 0])};
  if (!arguments.command)
    return STATUS_TROUBLE;
  if (is_help || has_help_flag(words, count)) {
    print_help(arena, arguments.command);
    return STATUS_SAME;
  }
  const char *complaint = arguments_read(&arguments, words + 1, count - 1);
  if (complaint)
    return complain("%s\nSee `tacdiff %s --help`.", complaint, arguments.command->name);
  return arguments.command->run(&arguments);
}

typedef struct Invocation {
  const char *const *words;
  size_t count;
  Status status;
} Invocation;

static void invoke(void *context) {
  Invocation *invocation = context;
  Arena arena = {0};
  invocation->status = dispatch(&arena, invocation->words, invocation->count);
  arena_free(&arena);
  if (fflush(stdout) != 0 || ferror(stdout))
    invocation->status = complain("cannot write to standard output: %s", strerror(errno));
}

int main(int argc, char **argv) {
  Invocation invocation = {.words = (const char *const *)argv + 1,
                           .count = argc > 0 ? (size_t)argc - 1 : 0};
  stack_call_with_room(invoke, &invocation);
  return (int)invocation.status;
}
