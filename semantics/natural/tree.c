#include "semantics/natural/tree.h"

#include "semantics/natural/derivation.h"

typedef struct Line Line;
struct Line {
  const char *rule;
  const char *claim;
  const char *result; // NULL while the judgment is open
  Goals focus;
  size_t depth;
  size_t events;    // before it was opened
  Line *conclusion; // of which this is a premise
  Line *next;
};

// A tree has memory of its own, so that tracing does not bring a case nearer to its limit.
struct Tree {
  Run *run;
  Arena arena;
  Arena scratch; // holds `draft`
  Text draft;
  const char **draft_for;
  Line *first;
  Line **end;
  Line *open;
  size_t count;
  size_t open_unshown; // how many judgments below `open` are open and have no line
};

Tree *tree_new(Run *run) {
  Tree *tree = NEW(run->arena, Tree, .run = run);
  tree->end = &tree->first;
  return tree;
}

static void keep_draft(Tree *tree) {
  if (tree->draft_for)
    *tree->draft_for = string_copy(&tree->arena, text_string(&tree->draft));
  tree->draft_for = NULL;
}

static Text *begin_draft(Tree *tree, const char **destination) {
  keep_draft(tree);
  arena_reset(&tree->scratch);
  tree->draft = (Text){.arena = &tree->scratch};
  tree->draft_for = destination;
  return &tree->draft;
}

Text *tree_open(Tree *tree) {
  if (++tree->count > TREE_MOST_LINES) {
    tree->open_unshown++;
    return NULL;
  }
  Line *line = NEW(&tree->arena, Line, .depth = tree->open ? tree->open->depth + 1 : 0,
                   .events = run_event_count(tree->run), .conclusion = tree->open);
  *tree->end = line;
  tree->end = &line->next;
  tree->open = line;
  return begin_draft(tree, &line->claim);
}

Text *tree_close(Tree *tree) {
  if (tree->open_unshown > 0) {
    tree->open_unshown--;
    return NULL;
  }
  Line *line = tree->open;
  tree->open = line->conclusion;
  // A value evaluates to itself, which is not worth a second printing.
  if (line->rule == natural_rule_names[VAL]) {
    line->result = "itself";
    return NULL;
  }
  return begin_draft(tree, &line->result);
}

void tree_name_rule(Tree *tree, const char *rule) {
  if (tree->open_unshown == 0)
    tree->open->rule = rule;
}

Goals *tree_focus(Tree *tree) {
  return &tree->open->focus;
}

const char *tree_claim(Tree *tree) {
  keep_draft(tree);
  return tree->open->claim;
}

void tree_finish(Tree *tree) {
  Run *run = tree->run;
  const Observer *observer = run->settings->observer;
  keep_draft(tree);
  for (const Line *line = tree->first; line; line = line->next) {
    arena_reset(&tree->scratch);
    const char *result = line->result ? line->result : "(unfinished)";
    const char *text = string_format(&tree->scratch, "%s %s", line->claim, result);
    observer->on_step(observer->context, &(Step){line->depth, line->rule, text, line->events});
  }
  if (tree->count > TREE_MOST_LINES)
    run_trace(
        run, 0, NULL,
        string_format(&tree->scratch, "... and %zu more judgments", tree->count - TREE_MOST_LINES));
  arena_free(&tree->arena);
  arena_free(&tree->scratch);
}
