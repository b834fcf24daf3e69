// Where the engines enter the checked program and the shared primitives.
#include "semantics/base/hash.h"
#include "semantics/dialect/option_table.h"
#include "semantics/run/ltac2_primitive.h"
#include "semantics/syntax/ltac2/program.h"

void ltac2_unsupported(Run *run, const char *what) {
  halt_with(&run->halt, HALT_UNSUPPORTED, what);
}

// ---- The program

static bool refuse(Run *run, OutcomeKind kind, Position at, const char *reason) {
  run->at = at.line > 0 ? at : run->at;
  run_answer(run, (Answer){.kind = kind, .reason = reason});
  return false;
}

bool ltac2_prepare(Run *run) {
  const Ltac2Program *program = run->ltac2;
  if (!program)
    return true;
  const Finding *finding = &program->finding;
  if (finding->cause)
    return refuse(run,
                  finding->verdict == VERDICT_UNSUPPORTED ? OUTCOME_UNSUPPORTED : OUTCOME_REJECTED,
                  finding->at, finding->cause);
  if (program->newer.cause && !run->options->syntax[FEATURE_LTAC2_ROCQ9])
    return refuse(
        run, OUTCOME_REJECTED, program->newer.at,
        string_format(run->arena, "the Ltac2 of Coq 8.16 lacks %s", program->newer.cause));
  finding = &program->untyped_notation;
  if (finding->cause && run->options->ltac2_notations_are_typed)
    return refuse(run, OUTCOME_REJECTED, finding->at, finding->cause);
  return true;
}

const Core *ltac2_quoted(Run *run, const Node *quotation) {
  const Core *core = ltac2_program_core(run->ltac2, node_last(quotation));
  if (!core)
    run_stuck(run, "this Ltac2 expression was not type checked");
  return core;
}

// Definitions that are not functions can refer to each other without end.
const Core *ltac2_global(Run *run, const Core *reference) {
  const Core *body = reference->global->body;
  if (body->kind != CORE_FUN)
    run_event(run, EVENT_CALL, NULL);
  return body;
}

// ---- Primitives

static bool option_is(const Run *run, const Ltac2Value *key, const Ltac2Value *value) {
  const OptionInfo *option = option_find(key->string.bytes);
  return ltac2_string_is(value, option->values[option_get(run->options, option)]);
}

static void print(const Ltac2Call *call) {
  Run *run = call->run;
  if (!ltac2_is_printable(call->operands[0]))
    ltac2_unsupported(run, "a message that is not text");
  const Datum *text = NEW(run->arena, Datum, DATUM_STRING, .text = call->operands[0]->string.bytes);
  run_idtac(run, &(Message){arena_copy(run->arena, &text, sizeof text), 1, call->goal});
}

// Enough of an answer that engines which part ways soon differ in an event.
static uint64_t answer_hash(Ltac2Answer answer) {
  const Ltac2Value *value = answer.value;
  const uint64_t hash = hash_mix(answer.verdict, value->kind);
  switch (value->kind) {
  case LTAC2_INTEGER:
  case LTAC2_CHARACTER:
    return hash_mix(hash, (uint64_t)value->integer);
  case LTAC2_DATA:
    return hash_mix(hash, hash_string(value->data.constructor->name));
  case LTAC2_IDENTIFIER:
    return hash_mix(hash, hash_string(value->identifier));
  default:
    return hash;
  }
}

static Ltac2Answer perform(const Ltac2Call *call) {
  const bool is_about_terms = call->id >= PRIMITIVE_MESSAGE_OF_TERM;
  return is_about_terms || call->id == PRIMITIVE_IDENT_AWAY_FROM ? ltac2_consult_logic(call)
                                                                 : ltac2_compute(call);
}

Ltac2Answer ltac2_primitive(Run *run, const Core *call, const Ltac2Value *const *operands,
                            const Goal *goal) {
  const Ltac2Call made = {run, (PrimitiveId)call->primitive->id, call, operands, goal};
  switch (made.id) {
  case PRIMITIVE_UNSUPPORTED:
    ltac2_unsupported(run, call->count > 0 ? operands[0]->string.bytes : call->name);
  case PRIMITIVE_OPTION_IS:
    return ltac2_returns(ltac2_bool(run, option_is(run, operands[0], operands[1])));
  case PRIMITIVE_ERROR:
    return ltac2_returns(ltac2_internal(run, 0, LTAC2_UNMARKED));
  case PRIMITIVE_MESSAGE_PRINT:
    print(&made);
    return ltac2_returns(&ltac2_unit);
  // These have no event, or log one of their own kind.
  case PRIMITIVE_FIELD_GET:
  case PRIMITIVE_PATTERN:
  case PRIMITIVE_QUOTE:
  case PRIMITIVE_QUOTE_UNTYPED:
  case PRIMITIVE_TACTIC:
  case PRIMITIVE_SEARCH_RESULT:
    return perform(&made);
  default:
    break;
  }
  run_event(run, EVENT_DATA, goal);
  const Ltac2Answer answer = perform(&made);
  run->result.events.items[run_event_count(run) - 1].detail =
      hash_mix(answer_hash(answer), made.id);
  return answer;
}
