// Coq's commands for debugging tactics.
#include "semantics/syntax/commands.h"

enum { DEFAULT_CUTOFF = 2 };

static bool accept_both(Parser *p, const char *first, const char *second) {
  const bool is_there = at(p, first) && token_is(ahead(p, 1), second);
  p->token += is_there ? 2 : 0;
  return is_there;
}

// setting := ('Set' | 'Unset') ('Info' 'Level' natural? | 'Ltac' 'Debug' | ...)
static bool read_setting(Parser *p, Directive *directive) {
  static const char *const names[][2] = {
      [DIRECTIVE_INFO_LEVEL] = {"Info", "Level"},
      [DIRECTIVE_BACKTRACE] = {"Ltac", "Backtrace"},
      [DIRECTIVE_LTAC2_BACKTRACE] = {"Ltac2", "Backtrace"},
      [DIRECTIVE_DEBUG] = {"Ltac", "Debug"},
      [DIRECTIVE_PROFILING] = {"Ltac", "Profiling"},
  };
  for (DirectiveKind kind = 0; kind < COUNT_OF(names); kind++) {
    if (ahead(p, 2)->kind == TOKEN_IDENTIFIER || !accept_both(p, names[kind][0], names[kind][1]))
      continue;
    directive->kind = kind;
    if (kind == DIRECTIVE_INFO_LEVEL && directive->is_on)
      directive->number = (uint64_t)read_natural(p);
    return true;
  }
  return false;
}

// profile := 'Reset' 'Ltac' 'Profile' | 'Show' 'Ltac' 'Profile' ('CutOff' natural | string)?
static bool read_profile(Parser *p, const Token *keyword, Directive *directive) {
  if (!token_among(keyword, "Show Reset") || !accept_both(p, "Ltac", "Profile"))
    return false;
  directive->kind = token_is(keyword, "Show") ? DIRECTIVE_SHOW_PROFILE : DIRECTIVE_RESET_PROFILE;
  directive->number = DEFAULT_CUTOFF;
  if (directive->kind == DIRECTIVE_SHOW_PROFILE && accept(p, "CutOff"))
    directive->number = (uint64_t)read_natural(p);
  else if (directive->kind == DIRECTIVE_SHOW_PROFILE && at_kind(p, TOKEN_STRING))
    directive->prefix = read_string(p);
  return true;
}

bool read_directive(ScriptReader *s) {
  Parser *p = &s->parser;
  Directive directive = {.at = s->keyword->at, .is_on = !token_is(s->keyword, "Unset")};
  if (token_among(s->keyword, "Set Unset") ? !read_setting(p, &directive)
                                           : !read_profile(p, s->keyword, &directive))
    return false;
  expect_end(p);
  LIST_PUSH(p->arena, &s->directives, directive);
  return true;
}
