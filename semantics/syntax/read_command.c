// Finds out what a sentence is, and hands it to the grammar that reads it. This is the one place
// where another language of tactics comes in: its commands go into the table, and the commands that
// switch to it set the parser's `proof_mode`.
#include "semantics/syntax/commands.h"
#include "semantics/syntax/grammar.h"
#include "semantics/syntax/ltac2/hooks.h"

static const struct {
  const char *keywords;
  Command *read;
} commands[] = {
    {"Lemma Theorem Fact Remark Corollary Proposition Property Example", read_lemma},
    {"Abort Qed Defined Admitted Save", read_proof_end},
    {"Ltac", read_ltac},
    {"Ltac2", read_ltac2_command},
    {"Goal", read_goal},
    {"Proof", read_proof_start},
    {"Parameter Parameters Axiom Axioms Conjecture Conjectures Variable Variables Hypothesis "
     "Hypotheses",
     read_parameters},
    {"Tactic", read_tactic_notation},
    {"Print", read_print},
};

static Command *find_command(const Token *token) {
  const char *word = token->word->text;
  if (token->kind != TOKEN_IDENTIFIER || word[0] < 'A' || word[0] > 'Z')
    return NULL;
  for (size_t i = 0; i < COUNT_OF(commands); i++)
    if (word_among(word, commands[i].keywords))
      return commands[i].read;
  return token->word->tactic ? NULL : find_skipped_command(word);
}

// controls := ('Fail' | 'Succeed' | 'Time' | 'Timeout' natural | 'Redirect' string)*
static Controls read_controls(Parser *p) {
  Controls controls = {0};
  for (;;) {
    if (accept(p, "Fail")) {
      controls.is_undone |= controls.must_fail;
      controls.must_fail = true;
    } else if (accept(p, "Succeed") || (accept(p, "Redirect") && read_string(p))) {
      controls.is_undone = true;
    } else if (accept(p, "Timeout")) {
      controls.timeout = read_integer(p);
    } else if (!accept(p, "Time")) {
      return controls;
    }
  }
}

// attributes := ('#[' ... ']' | 'Local' | 'Global' | 'Program' | ...)*
static void read_attributes(ScriptReader *s) {
  Parser *p = &s->parser;
  s->is_local = s->is_refined = false;
  while (at(p, "#[") ||
         (ahead(p, 1)->kind == TOKEN_IDENTIFIER &&
          token_among(p->token, "Local Global Program Polymorphic Monomorphic Cumulative "
                                "NonCumulative Private"))) {
    const Token *first = p->token;
    skip_balanced(p);
    for (const Token *token = first; token < p->token; token++) {
      s->is_local |= token_among(token, "Local local");
      s->is_refined |= token_is(token, "refine");
    }
  }
}

static void read_tactic_step(ScriptReader *s, Controls controls) {
  Parser *p = &s->parser;
  const bool may_be_command = at_kind(p, TOKEN_IDENTIFIER) && !p->token->word->tactic &&
                              p->token->word->text[0] >= 'A' && p->token->word->text[0] <= 'Z';
  check_flaw(p);
  if (s->proof.state == PROOF_STATE_SKIPPED)
    return;
  if (s->proof.state == PROOF_STATE_OPEN && controls.is_undone)
    add_unsupported_step(s, "a sentence whose effect is undone or redirected");
  else if (s->proof.state == PROOF_STATE_OPEN)
    read_step(s, controls);
  else if (may_be_command && p->environment.has_imports)
    skip_foreign_command(s);
  else if (!controls.must_fail)
    expected(p, may_be_command ? "a command" : "a command, since no proof is open");
}

// sentence := controls (attributes command | step)
void read_sentence(ScriptReader *s) {
  Parser *p = &s->parser;
  const Controls controls = read_controls(p);
  read_attributes(s);
  s->keyword = p->token;
  Command *command = find_command(s->keyword);
  if (!command) {
    read_tactic_step(s, controls);
    return;
  }
  p->token++;
  if (command != read_lemma && command != read_goal)
    check_flaw(p); // those two first open their proof, which the flaw then rejects
  if (!controls.must_fail && !controls.is_undone)
    (read_directive(s) ? skip_command : command)(s);
  else if (s->proof.state == PROOF_STATE_OPEN && command == read_proof_end)
    add_unsupported_step(s, "the end of a proof whose effect is undone");
  else
    skip_command(s);
}
