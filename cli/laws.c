// tacdiff laws: which laws hold in which dialect, and which a proposal would break or gain.
#include "fuzz/laws.h"
#include "cli/subjects.h"
#include "reports/outcome_format.h"

#include <stdio.h>

typedef struct Column {
  const Dialect *dialect;
  bool is_proposal; // then the column before it is its base
} Column;

typedef struct Sheet {
  const Arguments *arguments;
  Effort effort;
  LIST(Column) columns;
  Doc *rows; // for YAML
  int name_width;
  Text remarks;
  Status status;
} Sheet;

// Both are in the order of Standing.
static const char *const standing_names[] = {"absent", "holds", "holds-when-run", "fails",
                                             "unknown"};
static const char *const standing_marks[] = {"-", "yes", "run", "NO", "?"};

static bool read_columns(Sheet *sheet, Diagnostic *error) {
  const Arguments *arguments = sheet->arguments;
  Arena *arena = arguments->arena;
  const Strings names = dialect_names_of(arguments);
  for (size_t i = 0; i < names.count; i++) {
    const Dialect *dialect = dialect_load(arena, names.items[i], error);
    if (!dialect)
      return false;
    const bool is_proposal = !dialect_is_builtin(dialect);
    const bool follows_base = i > 0 && string_equal(names.items[i - 1], dialect->base);
    if (is_proposal && !follows_base)
      LIST_PUSH(arena, &sheet->columns, (Column){dialect_load(arena, dialect->base, error), false});
    LIST_PUSH(arena, &sheet->columns, (Column){dialect, is_proposal});
  }
  return true;
}

static const char *heading(const Column *column) {
  return column->is_proposal ? "proposal" : column->dialect->name;
}

static void print_headings(const Sheet *sheet) {
  printf("%*s", sheet->name_width, "");
  for (size_t i = 0; i < sheet->columns.count; i++)
    printf(" %s", heading(&sheet->columns.items[i]));
  putchar('\n');
}

// What is remarkable about a standing: against the catalogue's claim, or against the base's
// standing.
static const char *change_of(const Law *law, const Column *column, Standing standing,
                             Standing before) {
  if (!column->is_proposal)
    before = law_is_claimed(law, column->dialect) ? STANDING_HOLDS : STANDING_FAILS;
  if (standing_holds(before) && standing == STANDING_FAILS)
    return column->is_proposal ? "broken" : "refuted";
  if (before == STANDING_FAILS && standing_holds(standing))
    return column->is_proposal ? "gained" : "unrefuted";
  return NULL;
}

static void add_remark(Sheet *sheet, const Law *law, const Column *column, const char *change,
                       const Equivalence *verdict) {
  Arena *arena = sheet->arguments->arena;
  sheet->status = STATUS_DIFFERENT;
  text_format(&sheet->remarks, "\n%s, %s %s: %s\n", change,
              column->is_proposal ? "by" : "against the catalogue, in",
              printable(arena, column->dialect->name), printable(arena, law_string(arena, law)));
  if (verdict->judgement == JUDGEMENT_DIFFERENT && !verdict->only_as_values)
    text_add_lines(&sheet->remarks, "    ", verdict->witness.script);
}

static void check_law(Sheet *sheet, const Law *law) {
  Arena *arena = sheet->arguments->arena;
  Doc *cells = doc_sequence(arena);
  Text marks = {.arena = arena};
  Standing before = STANDING_ABSENT;
  bool is_present = false;
  for (size_t i = 0; i < sheet->columns.count; i++) {
    const Column *column = &sheet->columns.items[i];
    Equivalence verdict;
    const Standing standing = law_decide(arena, law, column->dialect, &sheet->effort, &verdict);
    const char *change = change_of(law, column, standing, before);
    Doc *cell = doc_mapping(arena);
    doc_set(arena, cell, "dialect", doc_text(arena, column->dialect->name));
    doc_set(arena, cell, "standing", doc_word(arena, standing_names[standing]));
    doc_set(arena, cell, "change", change ? doc_word(arena, change) : NULL);
    if (standing != STANDING_ABSENT)
      equivalence_write(arena, cell, &verdict);
    if (change)
      add_remark(sheet, law, column, change, &verdict);
    doc_add(arena, cells, cell);
    text_format(&marks, "%-*s ", (int)strlen(heading(column)), standing_marks[standing]);
    is_present |= standing != STANDING_ABSENT;
    before = standing;
  }
  Doc *row = doc_mapping(arena);
  doc_set(arena, row, "name", doc_text(arena, law->name));
  doc_set(arena, row, "left", doc_text(arena, law->sides[0]));
  doc_set(arena, row, "right", doc_text(arena, law->sides[1]));
  doc_set(arena, row, "dialects", cells);
  doc_add(arena, sheet->rows, is_present ? row : NULL);
  if (is_present && !wants_yaml(sheet->arguments))
    printf("%-*s %s %s = %s\n", sheet->name_width, printable(arena, law->name), text_string(&marks),
           printable(arena, law->sides[0]), printable(arena, law->sides[1]));
}

static Status laws(const Arguments *arguments) {
  Arena *arena = arguments->arena;
  Diagnostic error = {0};
  const Source *source = arguments->operands.count > 0
                             ? source_read(arena, arguments->operands.items[0], &error)
                             : NULL;
  const Laws catalogue = source ? catalogue_read(arena, source, &error) : catalogue_builtin(arena);
  Sheet sheet = {arguments, .rows = doc_sequence(arena), .remarks = {.arena = arena},
                 .effort = {.behaviours = flag_count(arguments, OPT_BUDGET, LAW_BEHAVIOURS),
                            .samples = flag_count(arguments, OPT_SAMPLES, LAW_SAMPLES),
                            .fuel = flag_count(arguments, OPT_FUEL, DEFAULT_EQUIVALENCE_FUEL),
                            .seed = flag_count(arguments, OPT_SEED, 1)}};
  if (error.cause || !read_columns(&sheet, &error))
    return complain_of(arena, &error);
  for (size_t i = 0; i < catalogue.count; i++)
    if ((int)strlen(catalogue.items[i].name) > sheet.name_width)
      sheet.name_width = (int)strlen(catalogue.items[i].name);
  if (!wants_yaml(arguments))
    print_headings(&sheet);
  for (size_t i = 0; i < catalogue.count; i++)
    check_law(&sheet, &catalogue.items[i]);

  Doc *report = report_heading(arena, "laws");
  doc_set(arena, report, "laws", sheet.rows);
  if (wants_yaml(arguments))
    fputs(doc_string(arena, report), stdout);
  else
    printf(
        "\nyes: equivalent within bounds; run: the same, but different as values; NO: different;\n"
        "?: unknown; -: not in the dialect. `tacdiff equiv` gives the bounds or the witness.\n%s",
        text_string(&sheet.remarks));
  return sheet.status;
}

const Command laws_command = {
    .name = "laws",
    .operands = "[FILE.yaml]",
    .most_operands = 1,
    .summary = "check a catalogue of laws in each dialect, or under a proposal",
    .details =
        "Prints a table of law by dialect, for the built-in catalogue or for FILE.yaml, and\n"
        "for every built-in dialect unless --dialect names one or more. A proposal stands\n"
        "beside its base. Exits 1 if it breaks or gains a law, or if a verdict is not what\n"
        "the catalogue claims.",
    .flags = {OPT_DIALECT, OPT_BUDGET, OPT_SAMPLES, OPT_FUEL, OPT_SEED, OPT_FORMAT},
    .run = laws,
};
