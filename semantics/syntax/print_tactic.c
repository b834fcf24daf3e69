// Tacticals and matches, and where they need parentheses.
#include "semantics/syntax/ltac2/printing.h"
#include "semantics/syntax/notation.h"
#include "semantics/syntax/prelude.h"
#include "semantics/syntax/printing.h"

// ---- Parentheses

static TacticLevel tactic_level(const Node *tactic) {
  switch (tactic->kind) {
  case NODE_FUN:
  case NODE_LET:
  case NODE_INFO:
    return LEVEL_BINDER;
  case NODE_THEN:
  case NODE_THEN_EACH:
    return LEVEL_SEQUENCE;
  case NODE_TRY:
  case NODE_DO:
  case NODE_REPEAT:
  case NODE_PROGRESS:
  case NODE_ABSTRACT:
  case NODE_ONCE:
  case NODE_EXACTLY_ONCE:
  case NODE_ONLY:
  case NODE_TIME:
  case NODE_TIMEOUT:
  // These three end in an operand of this level.
  case NODE_ASSERT_FAILS:
  case NODE_ASSERT_SUCCEEDS:
  case NODE_BY:
    return LEVEL_TACTICAL;
  case NODE_ORELSE:
  case NODE_PLUS:
  case NODE_TRYIF:
    return LEVEL_CHOICE;
  case NODE_NOTATION_CALL:
    return notation_level(tactic->name) > LEVEL_APPLICATION
               ? (TacticLevel)notation_level(tactic->name)
               : LEVEL_APPLICATION;
  case NODE_VARIABLE:
  case NODE_GLOBAL:
  case NODE_UNIT:
  case NODE_REFERENCE:
  case NODE_DISPATCH:
    return LEVEL_ATOM;
  default:
    return LEVEL_APPLICATION;
  }
}

static bool foreign_swallows(Printer *p, const char *text, Follower follower) {
  if (follower != FOLLOWER_SEMICOLON)
    return strchr(text, ' ') || (follower != FOLLOWER_CHOICE && prelude_has_tactic(text));
  const char *head = string_slice(p->text->arena, text, strcspn(text, " ("));
  return prelude_operand_level(head) == LEVEL_BINDER || strstr(text, "let ") ||
         strstr(text, "fun ");
}

// Whether the end of this tactic itself could take in what follows. Operands answer for themselves.
static bool swallows(Printer *p, const Node *tactic, Follower follower) {
  if (follower == FOLLOWER_NONE)
    return false;
  switch (tactic->kind) {
  case NODE_FUN:
  case NODE_LET:
  case NODE_INFO:
    return follower != FOLLOWER_WORD;
  case NODE_UNKNOWN:
  case NODE_UNSUPPORTED:
    return follower == FOLLOWER_ANY || foreign_swallows(p, tactic->name, follower);
  case NODE_NOTATION_CALL:
    return follower != FOLLOWER_SEMICOLON ||
           (tactic->count > 0 && node_last(tactic)->kind == NODE_DELAYED);
  case NODE_ATOMIC: // the term of `pose proof` may hold any of these
    return follower >= FOLLOWER_WORD ||
           (follower == FOLLOWER_CHOICE && tactic->number == ATOMIC_POSE_PROOF);
  case NODE_CONSTRUCTOR:
    return follower >= FOLLOWER_WORD;
  case NODE_DISPATCH:
    return false;
  default:
    return follower == FOLLOWER_ANY;
  }
}

// ---- Parts

static void print_whole(Printer *p, const Node *tactic) {
  print_tactic(p, tactic, LEVEL_BINDER, FOLLOWER_NONE);
}

static void print_parameters(Printer *p, const Node *function) {
  for (size_t i = 0; i + 1 < function->count; i++) {
    put(p, " ");
    put_name(p, function->children[i]->name);
  }
}

void print_bindings(Printer *p, const Node *const *bindings, size_t count, Follower follower) {
  for (size_t i = 0; i < count; i++) {
    const Node *value = bindings[i]->children[0];
    put(p, i > 0 ? " with " : "");
    put_name(p, bindings[i]->name);
    if (value->kind == NODE_FUN && !is_ltac2_function(value) && bindings[i]->name &&
        !p->hook.print) {
      print_parameters(p, value);
      value = node_last(value);
    }
    put(p, node_has(bindings[i], FLAG_REDEFINE) ? " ::= " : " := ");
    print_tactic(p, value, LEVEL_BINDER, i + 1 < count ? FOLLOWER_WORD : follower);
  }
}

void print_selector(Printer *p, const Node *selector) {
  static const char *const words[] = {[SELECTOR_RANGES] = "",
                                      [SELECTOR_ALL] = "all",
                                      [SELECTOR_PARALLEL] = "par",
                                      [SELECTOR_SOLE] = "!"};
  put(p, words[selector->number]);
  for (size_t i = 0; i < selector->count; i++) {
    put(p, i > 0 ? "," : "");
    print_tactic_part(p, selector->children[i]);
  }
  put(p, ":");
}

static void print_branches(Printer *p, const Node *node, size_t first, int64_t repeated) {
  for (size_t i = first; i < node->count; i++) {
    const Node *branch = node->children[i];
    const bool is_empty = branch->kind == NODE_IDTAC && node_has(branch, FLAG_IMPLICIT) &&
                          branch->count == 0 && node->kind != NODE_FIRST &&
                          node->kind != NODE_SOLVE;
    const bool is_repeated = (int64_t)(i - first) == repeated;
    put(p, i > first ? " |" : "");
    if (!is_empty) {
      put(p, " ");
      print_tactic(p, branch, LEVEL_BINDER, is_repeated ? FOLLOWER_CHOICE : FOLLOWER_NONE);
    }
    put(p, is_repeated ? " .." : "");
  }
  put(p, " ]");
}

// ---- Matching

static void print_pattern(Printer *p, const Node *pattern) {
  if (node_sort(pattern) == SORT_TERM)
    print_term(p, pattern, pattern->kind == NODE_CAST ? TERM_LEVEL_ATOM : TERM_LEVEL_BINDER);
  else
    print_tactic_part(p, pattern);
}

static void print_hypothesis_pattern(Printer *p, const Node *hypothesis) {
  const Node *type = hypothesis->children[0];
  const Node *body = hypothesis->count > 1 ? hypothesis->children[1] : NULL;
  put_name(p, hypothesis->name);
  if (body && (node_sort(body) != SORT_TERM || node_sort(type) != SORT_TERM ||
               body->kind == NODE_OPAQUE || body->kind == NODE_CAST)) {
    put(p, " := [ ");
    print_pattern(p, body);
    put(p, " ]");
  } else if (body) {
    put(p, " := ");
    print_term(p, body, TERM_LEVEL_ARROW - 1);
    if (type->kind == NODE_HOLE && node_has(type, FLAG_IMPLICIT))
      return;
  }
  put(p, " : ");
  print_pattern(p, type);
}

static void print_goal_pattern(Printer *p, const Node *goal) {
  for (size_t i = 0; i + 1 < goal->count; i++) {
    print_hypothesis_pattern(p, goal->children[i]);
    put(p, i + 2 < goal->count ? ", " : " ");
  }
  put(p, "|- ");
  print_pattern(p, node_last(goal));
}

static void print_clause(Printer *p, const Node *clause) {
  if (clause->children[0]->kind == NODE_HOLE)
    put(p, "(_)"); // a bare _ is ANY
  else
    print_pattern(p, clause->children[0]);
  put(p, " => ");
  print_whole(p, clause->children[1]);
}

static void print_match(Printer *p, const Node *match) {
  const size_t first = match->kind == NODE_MATCH_TERM;
  put(p, node_title(match));
  if (match->kind == NODE_MATCH_TERM) {
    put(p, " ");
    const size_t start = p->text->length;
    print_tactic(p, match->children[0], LEVEL_BINDER, FOLLOWER_WORD);
    guard_subject(p, start);
  }
  put(p, " with ");
  for (size_t i = first; i < match->count; i++) {
    put(p, i > first ? " | " : "");
    print_clause(p, match->children[i]);
  }
  put(p, " end");
}

bool print_tactic_part(Printer *p, const Node *part) {
  switch (part->kind) {
  case NODE_LTAC:
  case NODE_DELAYED:
    put(p, part->kind == NODE_LTAC ? "ltac:(" : "(");
    print_whole(p, part->children[0]);
    put(p, ")");
    return true;
  case NODE_BINDER:
  case NODE_ANY:
    put_name(p, part->name);
    return true;
  case NODE_BINDING:
    print_bindings(p, &part, 1, FOLLOWER_NONE);
    return true;
  case NODE_CLAUSE:
    print_clause(p, part);
    return true;
  case NODE_GOAL_PATTERN:
    print_goal_pattern(p, part);
    return true;
  case NODE_HYPOTHESIS_PATTERN:
    print_hypothesis_pattern(p, part);
    return true;
  case NODE_CONTEXT_PATTERN:
    text_format(p->text, "%scontext %s%s[ ", node_has(part, FLAG_PARTIAL) ? "app" : "",
                part->name ? part->name : "", part->name ? " " : "");
    print_term(p, part->children[0], TERM_LEVEL_BINDER);
    put(p, " ]");
    return true;
  case NODE_SELECTOR:
    print_selector(p, part);
    return true;
  case NODE_RANGE:
    for (size_t i = 0; i < part->count; i++) {
      put(p, i > 0 ? "-" : "");
      put_integer(p, part->children[i]->number);
    }
    return true;
  default:
    return false;
  }
}

// ---- Tactics

static void print_tokens(Printer *p, const Node *node, size_t first, size_t end) {
  for (size_t i = first; i < end; i++) {
    put(p, " ");
    print_token(p, node->children[i]);
  }
}

// The level can be left out unless a message would then be taken for it.
static void print_fail(Printer *p, const Node *fail) {
  const Node *level = fail->children[0];
  const bool is_silent = level->kind == NODE_INTEGER && level->number == 0 &&
                         node_has(level, FLAG_IMPLICIT) &&
                         (fail->count == 1 || fail->children[1]->kind == NODE_STRING);
  put(p, node_title(fail));
  print_tokens(p, fail, is_silent, fail->count);
}

// `try (a || b)` needs no parentheses, but few readers are sure of that.
static void print_operand(Printer *p, const Node *operand, Follower follower) {
  put(p, " ");
  print_tactic(p, operand,
               tactic_level(operand) == LEVEL_TACTICAL ? LEVEL_TACTICAL : LEVEL_APPLICATION,
               follower);
}

static void print_sequence(Printer *p, const Node *then, Follower follower) {
  print_tactic(p, then->children[0], LEVEL_SEQUENCE, FOLLOWER_SEMICOLON);
  if (then->kind == NODE_THEN_EACH) {
    put(p, "; [");
    print_branches(p, then, 1, then->number);
    return;
  }
  const Node *next = then->children[1];
  put(p, "; ");
  print_tactic(p, next, tactic_level(next) == LEVEL_BINDER ? LEVEL_BINDER : LEVEL_TACTICAL,
               follower);
}

static void print_choice(Printer *p, const Node *choice, Follower follower) {
  const Node *right = choice->children[1];
  print_tactic(p, choice->children[0], LEVEL_APPLICATION, FOLLOWER_CHOICE);
  put(p, choice->kind == NODE_PLUS ? " + " : " || ");
  print_tactic(p, right, right->kind == choice->kind ? LEVEL_CHOICE : LEVEL_APPLICATION, follower);
}

static void print_tactical(Printer *p, const Node *tactic, Follower follower) {
  put(p, node_title(tactic));
  switch (tactic->kind) {
  case NODE_FUN:
    print_parameters(p, tactic);
    put(p, " => ");
    print_tactic(p, node_last(tactic), LEVEL_BINDER, follower);
    break;
  case NODE_LET:
    put(p, " ");
    print_bindings(p, tactic->children, tactic->count - 1, FOLLOWER_WORD);
    put(p, " in ");
    print_tactic(p, node_last(tactic), LEVEL_BINDER, follower);
    break;
  case NODE_FIRST:
  case NODE_SOLVE:
    put(p, " [");
    print_branches(p, tactic, 0, NO_REPEATED_BRANCH);
    break;
  case NODE_TRYIF:
    put(p, " ");
    print_whole(p, tactic->children[0]);
    put(p, " then ");
    print_whole(p, tactic->children[1]);
    put(p, " else ");
    print_tactic(p, tactic->children[2], LEVEL_APPLICATION, follower);
    break;
  case NODE_ABSTRACT:
    put(p, " ");
    print_tactic(p, tactic->children[0], LEVEL_APPLICATION,
                 tactic->name ? FOLLOWER_WORD : follower);
    if (tactic->name)
      text_format(p->text, " using %s", tactic->name);
    break;
  case NODE_GUARD:
    print_tokens(p, tactic, 0, 1);
    text_format(p->text, " %s", comparison_symbols[tactic->number]);
    print_tokens(p, tactic, 1, 2);
    break;
  case NODE_ONLY:
    put(p, " ");
    print_selector(p, tactic->children[0]);
    print_operand(p, tactic->children[1], follower);
    break;
  default:
    if (tactic->kind == NODE_TIME && tactic->name) {
      put(p, " ");
      put_string(p, tactic->name);
    }
    if (tactic_level(tactic) < LEVEL_TACTICAL) {
      print_tokens(p, tactic, 0, tactic->count);
    } else {
      print_tokens(p, tactic, 0, tactic->count - 1);
      print_operand(p, node_last(tactic), follower);
    }
  }
}

static void print_bare(Printer *p, const Node *tactic, Follower follower) {
  switch (tactic->kind) {
  case NODE_VARIABLE:
  case NODE_GLOBAL:
  case NODE_UNKNOWN:
  case NODE_UNSUPPORTED:
    put(p, tactic->name);
    break;
  case NODE_CALL:
    print_call(p, tactic);
    break;
  case NODE_NOTATION_CALL:
    print_notation_call(p, tactic);
    break;
  case NODE_MATCH_GOAL:
  case NODE_MATCH_TERM:
    print_match(p, tactic);
    break;
  case NODE_FAIL:
    print_fail(p, tactic);
    break;
  case NODE_THEN:
  case NODE_THEN_EACH:
    print_sequence(p, tactic, follower);
    break;
  case NODE_ORELSE:
  case NODE_PLUS:
    print_choice(p, tactic, follower);
    break;
  case NODE_DISPATCH:
    put(p, "[>");
    print_branches(p, tactic, 0, tactic->number);
    break;
  case NODE_ATOMIC:
    print_atomic(p, tactic);
    break;
  case NODE_BY:
    print_tactic(p, tactic->children[0], LEVEL_APPLICATION, FOLLOWER_NONE);
    put(p, " by");
    print_operand(p, tactic->children[1], follower);
    break;
  default:
    if (node_sort(tactic) == SORT_DATA)
      print_data(p, tactic);
    else if (!print_tactic_part(p, tactic))
      print_tactical(p, tactic, follower);
  }
}

void print_tactic(Printer *p, const Node *tactic, TacticLevel level, Follower follower) {
  if (offer_to_hook(p, tactic))
    return;
  if (tactic->kind == NODE_LTAC2 || tactic->kind == NODE_LTAC2_VALUE || is_ltac2_function(tactic)) {
    print_ltac2_quotation(p, tactic->kind == NODE_FUN ? node_last(tactic) : tactic);
    return;
  }
  const bool is_bracketed = tactic_level(tactic) > level || swallows(p, tactic, follower) ||
                            (tactic->kind == NODE_INTEGER && tactic->number < 0);
  put(p, is_bracketed ? "(" : "");
  print_bare(p, tactic, is_bracketed ? FOLLOWER_NONE : follower);
  put(p, is_bracketed ? ")" : "");
}
