#include "semantics/logic/memo.h"

#include "semantics/base/hash.h"
#include "semantics/logic/state.h"

// A recursion can ask one question with ever new values, and each would lengthen the search.
enum { MOST_VARIANTS = 4 };

struct Reading {
  const char *name;
  const Datum *value; // NULL if there was no such variable
  const Reading *earlier;
};

static uint64_t question_hash(Question question) {
  return hash_mix((uintptr_t)question.node + question.variant,
                  (uintptr_t)question.goal ^ (uintptr_t)question.subject);
}

static bool same_datum(const Datum *a, const Datum *b) {
  if (a == b || !a || !b || a->kind != b->kind)
    return a == b;
  if (datum_is_name(a))
    return string_equal(a->text, b->text);
  return a->kind == DATUM_INTEGER ? a->integer == b->integer
                                  : a->kind == DATUM_TERM && a->term == b->term;
}

static bool memo_answers(const Memo *memo, Question question, const Scope *scope) {
  if (memo->question.node != question.node || memo->question.goal != question.goal ||
      memo->question.subject != question.subject || memo->question.variant != question.variant ||
      memo->sentence_goal != memo->logic->sentence_goal)
    return false;
  for (const Reading *reading = memo->readings; reading; reading = reading->earlier)
    if (!same_datum(reading->value, scope_find(scope, reading->name)))
      return false;
  return true;
}

const Memo *memo_find(const Logic *logic, Question question, const Scope *scope) {
  const uint64_t hash = question_hash(question);
  uint64_t cursor = hash;
  for (const Memo *memo; (memo = interner_next(&logic->memos, hash, &cursor));)
    if (memo_answers(memo, question, scope))
      return memo;
  return NULL;
}

static const Datum *read_variable(const void *bindings, const char *name) {
  Memo *memo = (Memo *)bindings;
  const Datum *value = scope_find(memo->asker, name);
  memo->readings = NEW(&memo->logic->arena, Reading, name, value, memo->readings);
  return value;
}

Memo *memo_begin(Logic *logic, Question question, const Scope *scope) {
  Memo *memo = NEW(&logic->arena, Memo, .question = question, .hash = question_hash(question),
                   .logic = logic, .sentence_goal = logic->sentence_goal, .asker = scope);
  memo->scope = (Scope){.bindings = memo, .find = read_variable};
  return memo;
}

void memo_keep(Memo *memo, void *answer) {
  Logic *logic = memo->logic;
  memo->answer = answer;
  size_t variants = 0;
  for (uint64_t cursor = memo->hash; interner_next(&logic->memos, memo->hash, &cursor);)
    variants++;
  if (variants < MOST_VARIANTS)
    interner_add(&logic->memos, &logic->arena, memo->hash, memo);
}
