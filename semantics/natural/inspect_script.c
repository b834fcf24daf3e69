// The deeds of a sentence as a script that does them again.
#include "semantics/base/limits.h"
#include "semantics/natural/inspect_info.h"
#include "semantics/syntax/printer.h"

#include <inttypes.h>

typedef struct Piece Piece;
typedef LIST(Piece) Pieces;

typedef enum PieceKind {
  PIECE_ATOMIC,
  PIECE_OTHER,
  PIECE_COMMENT,
  PIECE_ONLY,
  PIECE_DISPATCH
} PieceKind;

struct Piece {
  PieceKind kind;
  const char *text;      // ONLY: the selector; DISPATCH: what follows the branches
  LIST(Pieces) branches; // ONLY has one
};

typedef struct Writer {
  Derivation *d;
  Arena *arena;
  size_t bytes;
} Writer;

static bool is_spent(Writer *w) {
  if ((const char *)__builtin_frame_address(0) < w->d->run->stack_floor)
    w->bytes = LIMIT_OUTPUT_BYTES;
  return ++w->bytes > LIMIT_OUTPUT_BYTES;
}

// ---- From deeds to pieces

static void apply_retractions(Writer *w, const Deed *deed) {
  for (; deed && !is_spent(w); deed = deed->earlier) {
    if (deed->kind == DEED_RETRACTION)
      ((Deed *)deed->retracted)->is_retracted = true;
    apply_retractions(w, deed->inner);
  }
}

static void add_piece(Writer *w, Pieces *pieces, Piece piece) {
  w->bytes += strlen(piece.text);
  LIST_PUSH(w->arena, pieces, piece);
}

// Coq reads comments and strings inside a comment.
static const char *comment(Writer *w, size_t index) {
  Text message = {.arena = w->arena};
  message_print(w->d->run->logic, &message, &w->d->run->result.messages.items[index]);
  Text text = {.arena = w->arena};
  text_add(&text, "(* ");
  for (const char *c = text_string(&message); *c; c++) {
    text_add_char(&text, *c);
    if (*c == '"' || string_starts_with(c, "(*") || string_starts_with(c, "*)"))
      text_add_char(&text, *c == '"' ? '"' : ' ');
  }
  text_add(&text, " *)");
  return text_string(&text);
}

// A notation that ends in a tactic would take in what follows it.
static void add_tactic(Writer *w, Pieces *pieces, const Node *tactic) {
  const char *text = node_string(w->arena, tactic);
  if (tactic->kind == NODE_NOTATION_CALL && node_part(tactic, NODE_DELAYED))
    text = string_format(w->arena, "(%s)", text);
  add_piece(w, pieces,
            (Piece){tactic->kind == NODE_ATOMIC ? PIECE_ATOMIC : PIECE_OTHER, .text = text});
}

static bool has_tactic(Pieces pieces) {
  for (size_t i = 0; i < pieces.count; i++)
    if (pieces.items[i].kind != PIECE_COMMENT)
      return true;
  return false;
}

// An atomic tactic acts on each goal by itself.
static bool is_one_atomic(const Piece *dispatch) {
  for (size_t i = 0; i < dispatch->branches.count; i++) {
    const Pieces branch = dispatch->branches.items[i];
    if (branch.count != 1 || branch.items[0].kind != PIECE_ATOMIC ||
        !string_equal(branch.items[0].text, dispatch->branches.items[0].items[0].text))
      return false;
  }
  return true;
}

static void add_dispatch(Writer *w, Pieces *pieces, Piece dispatch) {
  bool acts = false;
  for (size_t i = 0; i < dispatch.branches.count; i++)
    acts |= has_tactic(dispatch.branches.items[i]);
  if (is_one_atomic(&dispatch) && !*dispatch.text)
    add_piece(w, pieces, dispatch.branches.items[0].items[0]);
  else if (acts)
    add_piece(w, pieces, dispatch);
  for (size_t i = 0; i < dispatch.branches.count && !acts; i++)
    for (size_t j = 0; j < dispatch.branches.items[i].count; j++)
      add_piece(w, pieces, dispatch.branches.items[i].items[j]);
}

static const char *selector(Writer *w, const Subject *subject) {
  if (subject->node)
    return node_string(w->arena, subject->node->children[0]);
  const int64_t from = subject->operands[0]->ltac2->integer;
  const int64_t to = subject->operands[1]->ltac2->integer;
  if (to < from)
    return NULL;
  return from == to ? string_format(w->arena, "%" PRId64 ":", from)
                    : string_format(w->arena, "%" PRId64 "-%" PRId64 ":", from, to);
}

static void add_deeds(Writer *w, Pieces *pieces, const Deed *latest, uint64_t level);

static void add_branch(Writer *w, Piece *piece, const Deed *deed, uint64_t level) {
  Pieces branch = {0};
  add_deeds(w, &branch, deed->inner, level);
  LIST_PUSH(w->arena, &piece->branches, branch);
}

// A call that cannot be written out is unfolded.
static void add_call(Writer *w, Pieces *pieces, const Deed *call, uint64_t level) {
  const Node *written = level == 0 ? subject_instance(w->d, w->arena, &call->subject, true) : NULL;
  if (written)
    add_tactic(w, pieces, written);
  else
    add_deeds(w, pieces, call->inner, level > 0 ? level - 1 : 0);
}

static void add_deed(Writer *w, Pieces *pieces, const Deed *deed, uint64_t level) {
  Piece piece = {PIECE_ONLY,
                 .text = deed->kind == DEED_SELECTION ? selector(w, &deed->subject) : NULL};
  if (deed->kind == DEED_TACTIC) {
    add_tactic(w, pieces, subject_instance(w->d, w->arena, &deed->subject, false));
  } else if (deed->kind == DEED_MESSAGE) {
    add_piece(w, pieces, (Piece){PIECE_COMMENT, .text = comment(w, deed->number)});
  } else if (deed->kind == DEED_CALL) {
    add_call(w, pieces, deed, level);
  } else if (deed->kind == DEED_BY) {
    piece = (Piece){PIECE_DISPATCH, .text = " | .."};
    add_branch(w, &piece, deed, level);
    add_dispatch(w, pieces, piece);
  } else if (piece.text) {
    add_branch(w, &piece, deed, level);
    add_piece(w, pieces, piece);
  } else {
    add_deeds(w, pieces, deed->inner, level);
  }
}

static void add_deeds(Writer *w, Pieces *pieces, const Deed *latest, uint64_t level) {
  LIST(const Deed *) deeds = {0};
  for (const Deed *deed = latest; deed && !is_spent(w); deed = deed->earlier)
    if (!deed->is_retracted)
      LIST_PUSH(w->arena, &deeds, deed);
  Piece dispatch = {PIECE_DISPATCH, .text = ""};
  for (size_t i = deeds.count; i-- > 0 && !is_spent(w);) {
    const Deed *deed = deeds.items[i];
    if (deed->kind != DEED_BRANCH || (deed->number == 1 && dispatch.branches.count == 0)) {
      add_deed(w, pieces, deed, level);
      continue;
    }
    add_branch(w, &dispatch, deed, level);
    if (deed->number == 1) {
      add_dispatch(w, pieces, dispatch);
      dispatch = (Piece){PIECE_DISPATCH, .text = ""};
    }
  }
}

// ---- From pieces to text

static void print_pieces(const Writer *w, Text *text, Pieces pieces);

static void print_piece(const Writer *w, Text *text, const Piece *piece) {
  if (piece->kind == PIECE_ONLY) {
    const bool is_compound = piece->branches.items[0].count > 1;
    text_format(text, "only %s %s", piece->text, is_compound ? "(" : "");
    print_pieces(w, text, piece->branches.items[0]);
    text_add(text, is_compound ? ")" : "");
  } else if (piece->kind == PIECE_DISPATCH) {
    text_add(text, w->d->options->language == LANGUAGE_CLASSIC ? "[ " : "[> ");
    for (size_t i = 0; i < piece->branches.count; i++) {
      text_add(text, i > 0 ? " | " : "");
      print_pieces(w, text, piece->branches.items[i]);
    }
    text_format(text, "%s ]", piece->text);
  } else {
    text_add(text, piece->text);
  }
}

static void print_pieces(const Writer *w, Text *text, Pieces pieces) {
  bool follows_tactic = false;
  for (size_t i = 0; i < pieces.count; i++) {
    const bool is_tactic = pieces.items[i].kind != PIECE_COMMENT;
    text_add(text, i == 0 ? "" : is_tactic && follows_tactic ? "; " : " ");
    print_piece(w, text, &pieces.items[i]);
    follows_tactic |= is_tactic;
  }
  if (!follows_tactic)
    text_add(text, pieces.count > 0 ? " idtac" : "idtac");
}

const char *info_script(Derivation *d, Arena *arena) {
  Writer w = {.d = d, .arena = arena};
  Pieces pieces = {0};
  apply_retractions(&w, innermost(d)->deeds);
  add_deeds(&w, &pieces, innermost(d)->deeds, d->inspector->asked->info_level);
  if (is_spent(&w))
    return "(* past the limit on output *)";
  Text text = {.arena = arena};
  print_pieces(&w, &text, pieces);
  return text_string(&text);
}
