// The contractions of the calculus of streams: what frames do with results, and choices with
// failures.
#include "semantics/reduction/stream.h"

// ---- Combinators

Stream stream_bind(Reducer *r, Stream m, const Task *k) {
  Stream bind = framed(r, STREAM_BIND, m);
  bind.task = k;
  return bind;
}

Stream stream_else(Reducer *r, Stream m, const Choice *choice) {
  Stream frame = framed(r, STREAM_ELSE, m);
  frame.choice = choice;
  return frame;
}

Choice *stream_handler(Reducer *r, LevelRule handler, Yield y, const Task *k) {
  return NEW(r->arena, Choice, .kind = CHOICE_HANDLER, .task = k, .yield = y, .handler = handler,
             .sees_marks = !r->options->catches_only_listed);
}

Stream stream_if(Reducer *r, Stream m, const Task *then, const Choice *otherwise) {
  Stream frame = framed(r, STREAM_IF, m);
  frame.task = then;
  frame.choice = otherwise;
  return frame;
}

Stream stream_filter(Reducer *r, LevelRule handler, Stream m) {
  if (handler == LEVEL_KEEP)
    return m;
  return stream_if(r, m, NULL, stream_handler(r, handler, (Yield){0}, &bottom_task));
}

Stream stream_unmark(Reducer *r, Mark mark, Stream m) {
  Stream frame = framed(r, STREAM_UNMARK, m);
  frame.failure.mark = mark;
  return frame;
}

// K1 ⊕ K2
static const Choice *either(Reducer *r, const Choice *first, const Choice *second) {
  return NEW(r->arena, Choice, .kind = CHOICE_ELSE, .first = first, .second = second);
}

// y :: K
static Stream succeeds_with(Yield y, const Choice *choice) {
  return (Stream){.kind = STREAM_SUCCESS, .yield = y, .choice = choice};
}

static bool has_failed(const Stream *frame) {
  return frame->inner->kind == STREAM_FAILURE;
}

// ---- Exceptions. `Internal` is always taken off, so that Ltac1 finds its own failures again.

Failure failure_of_exception(const Ltac2Value *exception) {
  static const Mark marks[] = {
      [LTAC2_UNMARKED] = MARK_NONE, [LTAC2_MARK_COUNT] = MARK_COUNT, [LTAC2_MARK_MANY] = MARK_MANY};
  const Ltac2Error *error = ltac2_error_of(exception);
  if (error)
    return (Failure){.level = error->level, .mark = marks[error->mark]};
  return (Failure){.mark = MARK_EXCEPTION, .exception = exception};
}

const Ltac2Value *exception_of_failure(Run *run, Failure failure) {
  static const Ltac2Mark marks[] = {
      [MARK_NONE] = LTAC2_UNMARKED, [MARK_COUNT] = LTAC2_MARK_COUNT, [MARK_MANY] = LTAC2_MARK_MANY};
  return failure.exception ? failure.exception
                           : ltac2_internal(run, failure.level, marks[failure.mark]);
}

// ---- Frames

static Rewrite rewrite_bind(Reducer *r, const Stream *m) {
  if (has_failed(m))
    return TO(bind_bot, *m->inner);
  const Stream next = given(m->inner->yield, m->task);
  if (!m->inner->choice)
    return TO(bind_plain, next);
  const Choice *again =
      NEW(r->arena, Choice, .kind = CHOICE_BIND, .first = m->inner->choice, .task = m->task);
  return TO(bind_choice, stream_else(r, next, again));
}

static Rewrite rewrite_else(Reducer *r, const Stream *m) {
  const Stream *inner = m->inner;
  // Choices that pile up are joined, so that they do not deepen the term.
  if (inner->kind == STREAM_ELSE)
    return TO(else_assoc, stream_else(r, *inner->inner, either(r, inner->choice, m->choice)));
  if (has_failed(m))
    return TO(else_bot, resume(m->choice, inner->failure));
  if (!inner->choice)
    return TO(else_plain, succeeds_with(inner->yield, m->choice));
  return TO(else_choice, succeeds_with(inner->yield, either(r, inner->choice, m->choice)));
}

static Rewrite rewrite_if(Reducer *r, const Stream *m) {
  if (has_failed(m))
    return TO(if_bot, resume(m->choice, m->inner->failure));
  return TO(if_ok, m->task ? stream_bind(r, *m->inner, m->task) : *m->inner);
}

static Rewrite rewrite_once(const Stream *m) {
  return has_failed(m) ? TO(once_bot, *m->inner) : TO(once_ok, succeeds(m->inner->yield));
}

static Rewrite rewrite_exactly(Reducer *r, const Stream *m) {
  if (has_failed(m))
    return TO(exactly_bot, *m->inner);
  if (!m->inner->choice)
    return TO(exactly_plain, *m->inner);
  Stream probe = framed(r, STREAM_PROBE, resume(m->inner->choice, (Failure){0}));
  probe.yield = m->inner->yield;
  return TO(exactly_choice, probe);
}

static Rewrite rewrite_probe(const Stream *m) {
  if (!has_failed(m))
    return TO(probe_ok, fails(0, MARK_MANY));
  if (m->inner->failure.mark == MARK_FATAL)
    return TO(probe_fatal, *m->inner);
  return TO(probe_bot, succeeds(m->yield));
}

static Rewrite rewrite_unmark(const Stream *m) {
  if (!has_failed(m) || m->inner->failure.mark != m->failure.mark)
    return TO(unmark_miss, *m->inner);
  const Ltac2Value *thrown = m->inner->failure.exception;
  return TO(unmark_hit, thrown ? fails_with(failure_of_exception(thrown)) : fails(0, MARK_NONE));
}

static Rewrite rewrite_deadline(const Reducer *r, const Stream *m) {
  if (r->clock > m->deadline)
    return TO(deadline_missed, fails(0, MARK_NONE));
  return TO(deadline_met, *m->inner);
}

// ---- Choices

static Rewrite handle(const Choice *choice, Failure failure) {
  if (failure.mark == MARK_FATAL)
    return TO(handle_fatal, fails_with(failure));
  if (failure.mark != MARK_NONE && !choice->sees_marks)
    return TO(handle_marked, fails_with(failure));
  if (!is_caught(choice->handler, failure.level)) {
    failure.level = level_after(choice->handler, failure.level);
    return TO(handle_botS, fails_with(failure));
  }
  Stream alternative = given(choice->yield, choice->task);
  alternative.failure = failure;
  return TO(handle_bot0, alternative);
}

static Rewrite rewrite_resume(Reducer *r, const Stream *m) {
  const Choice *choice = m->choice;
  switch (choice->kind) {
  case CHOICE_HANDLER:
    return handle(choice, m->failure);
  case CHOICE_BIND:
    return TO(resume_bind, stream_bind(r, resume(choice->first, m->failure), choice->task));
  case CHOICE_ELSE:
    return TO(resume_else, stream_else(r, resume(choice->first, m->failure), choice->second));
  default: {
    Stream next =
        m->failure.mark == MARK_FATAL ? fails(0, MARK_FATAL) : given(choice->yield, choice->task);
    next.failure = m->failure;
    return TO(resume_unknown, next);
  }
  }
}

Rewrite stream_contract(Reducer *r, const Stream *redex) {
  static Perform *const rules_of[] = {
#define TASK(kind, function, shown) function,
#include "semantics/reduction/tasks.def"
#undef TASK
  };
  switch (redex->kind) {
  case STREAM_TASK:
    return rules_of[redex->task->kind](r, redex->task, redex);
  case STREAM_RESUME:
    return rewrite_resume(r, redex);
  case STREAM_BIND:
    return rewrite_bind(r, redex);
  case STREAM_ELSE:
    return rewrite_else(r, redex);
  case STREAM_IF:
    return rewrite_if(r, redex);
  case STREAM_ONCE:
    return rewrite_once(redex);
  case STREAM_EXACTLY:
    return rewrite_exactly(r, redex);
  case STREAM_PROBE:
    return rewrite_probe(redex);
  case STREAM_CASE:
    return rewrite_case(r, redex);
  case STREAM_UNMARK:
    return rewrite_unmark(redex);
  default:
    return rewrite_deadline(r, redex);
  }
}
