// The type checker's state and its parts, file by file. Internal to the type checker.
//
// A function that meets a fault does not return: it jumps to the nearest `check_guarded`.
#pragma once

#include "semantics/base/table.h"
#include "semantics/syntax/ltac2/primitive.h"
#include "semantics/syntax/ltac2/program.h"

#include <setjmp.h>

// ---- Types

typedef enum TypeKind {
  TYPE_VARIABLE,  // number is the depth of `let` that it belongs to; link once it is solved
  TYPE_PARAMETER, // number: of a scheme or a type definition
  TYPE_ARROW,
  TYPE_TUPLE,
  TYPE_NAMED, // definition
} TypeKind;

// Only a variable ever changes, and the prelude's types have none, so threads can share those.
typedef struct Type Type;
struct Type {
  TypeKind kind;
  size_t number;
  Type *link;
  const TypeDefinition *definition;
  size_t count;
  Type *parts[];
};

typedef LIST(Type *) Types;

typedef struct Scheme {
  Type *type;
  size_t parameters;
} Scheme;

// A constructor, or a field of a record.
typedef struct Member {
  const TypeDefinition *owner;
  const char *name;
  const Constructor *constructor; // of the record, for a field
  size_t index;
  Types types; // of its arguments, or of the field
  bool is_mutable;
} Member;

typedef enum TypeForm { FORM_ABSTRACT, FORM_ALIAS, FORM_VARIANT, FORM_OPEN, FORM_RECORD } TypeForm;

struct TypeDefinition {
  const char *name; // see full_name
  TypeForm form;
  size_t parameters;
  Type *alias;
  LIST(const Member *) members; // not those of an open type
  bool has_mutable_field;
};

// ---- Names

typedef enum Space {
  SPACE_VALUE,
  SPACE_CONSTRUCTOR,
  SPACE_FIELD,
  SPACE_TYPE,
  SPACE_NOTATION,
  SPACE_MODULE,
  SPACE_COUNT
} Space;

// A file of the prelude, or the script.
typedef struct Module Module;

// A module or a section inside the script.
typedef struct Enclosure Enclosure;

// Where names are looked up: in a module, after its first `time` commands.
typedef struct Viewpoint {
  const Module *module;
  size_t time;
} Viewpoint;

// What one definition gives a name.
typedef struct Meaning Meaning;
struct Meaning {
  const char *name; // as it is shown
  Viewpoint origin;
  size_t until; // the time at which its enclosure ended, or 0
  const Meaning *earlier;
  const Meaning *target;      // of a mere second name, which has none of the fields below
  bool is_newer;              // than Coq 8.16
  TypeDefinition *abstracted; // a type that becomes abstract at the end of its module
  const Enclosure *enclosure;
  const char *unsupported; // why its definition is outside the model, or NULL
  const Node *syntax;      // the command, or the binding of a value
  const Member *member;
  const TypeDefinition *type;
  // Of a value:
  Scheme scheme;
  Global *global; // NULL for an abbreviation
  bool is_mutable;
  const Core *primitive; // of an external
  size_t operands;
};

typedef struct Import {
  const Module *module;
  size_t time;
  size_t until; // as in a Meaning
} Import;

struct Module {
  const char *name; // NULL for the script
  Table names[SPACE_COUNT];
  LIST(Import) imports;
  NodeList notations; // those in force
};

typedef struct Library {
  Table modules;
  Quotations quotations;
} Library;

typedef struct Local Local;
struct Local {
  const char *name;
  Scheme scheme;
  const Local *outer;
  const Global *global; // if it stands for a definition that no name of the module reaches
};

struct Checker {
  Arena *arena;
  const Library *library;
  Module *module;
  size_t time;          // the commands of the module so far
  Enclosure *enclosure; // the innermost that is open, or NULL
  bool has_untyped_notations;
  Ltac2Program program;

  Viewpoint viewpoint;
  const Local *locals;
  const Local *type_variables; // 'a means one type throughout a command
  size_t level;                // of `let`
  size_t temporaries;

  const Node *command;
  Position at; // of the script's own expression that is being checked
  size_t depth;
  size_t effort;
  jmp_buf *handler;
  Finding finding;
};

// ---- program.c

// Runs `check`, and returns the fault that ended it, if any.
Finding check_guarded(Checker *c, void (*check)(Checker *c, const Node *node), const Node *node);

_Noreturn void check_fail(Checker *c, Verdict verdict, const Node *culprit, const char *format, ...)
    PRINTF_LIKE(4, 5);

// Every recursion passes between these two. `check_descend` also counts the work.
void check_descend(Checker *c);
void check_ascend(Checker *c);

void note_newer(Checker *c, const Node *node, const char *what);

// Elaborates each LTAC2 and LTAC2_VALUE in a tree of Ltac1.
void check_quotations(Checker *c, const Node *node);
void sort_quotations(Quotations quotations);

// ---- types.c

Type *type_variable(Checker *c);
Type *type_with(Checker *c, TypeKind kind, Type *const *parts, size_t count);
Type *type_arrow(Checker *c, Type *from, Type *to);
Type *type_unit(Checker *c);
Type *type_parameter(Checker *c, size_t index);
// With a new variable for each parameter, if `arguments` is NULL.
Type *type_named(Checker *c, const TypeDefinition *definition, Type *const *arguments);

// What it stands for at its head, through solved variables and aliases.
Type *type_head(Checker *c, Type *type);
Type *type_substitute(Checker *c, Type *type, Type *const *arguments);
Type *type_instance(Checker *c, Scheme scheme);
// Makes a parameter of each variable that belongs to `level` or deeper.
Scheme type_generalize(Checker *c, Type *type, size_t level);
// Keeps its variables from being generalized at the present level.
void type_fix(Checker *c, Type *type);

bool type_unify(Checker *c, Type *a, Type *b);
// Rejects `node` unless its `type` unifies with `expected`.
void type_require(Checker *c, const Node *node, Type *type, Type *expected);
const char *type_string(Checker *c, Type *type);

// ---- library.c

const Library *library_get(void);

// Whether Coq's library has this name, which the prelude lacks.
bool library_lacks(const char *module, const char *name);
// Whether the prelude has this name, which Coq 8.16 lacks.
bool library_is_newer(const char *module, const char *name);

// ---- scope.c

// Fails if the name means nothing from the present viewpoint, or nothing that is modelled.
const Meaning *meaning_lookup(Checker *c, Space space, const Node *use, const char *name);
// What the name means after the commands so far, or NULL. It never fails.
const Meaning *meaning_find(const Checker *c, Space space, const char *name);
// Whether the name cannot be defined again here.
bool meaning_is_taken(const Checker *c, Space space, const char *name);
Meaning *meaning_define(Checker *c, Space space, const char *name, const Node *syntax);
Meaning *meaning_alias(Checker *c, Space space, const char *name, const Meaning *target);
void import_module(Checker *c, const char *module);

const Local *local_find(const Local *locals, const char *name);
void local_bind(Checker *c, const char *name, Scheme scheme);
// A name that no script can write.
const char *local_temporary(Checker *c);

// Parts of the prelude that elaboration builds on.
const Meaning *prelude_meaning(const Checker *c, Space space, const char *module, const char *name);
Type *prelude_type(Checker *c, const char *module, const char *name);
Type *prelude_type_of(Checker *c, const char *name, Type *argument);

// ---- shown_name.c

// The name of a new type or constructor, with the modules around it but for Init.
const char *full_name(const Checker *c, const char *name);
// The shortest part of that which now means the type.
const char *type_name(const Checker *c, const TypeDefinition *type);

// ---- enclosure.c

// An L2_OPEN, an L2_CLOSE or an L2_USE.
void declare_enclosure(Checker *c, const Node *command);
// When the innermost enclosure began, or 0.
size_t enclosure_start(const Checker *c);
// The name after those of the modules that are open.
const char *enclosure_qualify(const Checker *c, const char *name);
// Makes a name end with the innermost enclosure. If `is_exported`, it lives on as `M.name`.
void enclosure_own(Checker *c, Space space, const char *name, Meaning *meaning, bool is_exported);
// Notes a notation, a mutable definition or an `Ltac2 Set`, which each import does anew.
void enclosure_export(Checker *c, const Node *command, Global *global);
// Changes a mutable definition until the innermost enclosure ends.
void enclosure_set(Checker *c, Global *global, const Core *body);

// ---- build.c

typedef LIST(const Core *) Cores;

Core *core_with(Checker *c, CoreKind kind, const Core *const *children, size_t count);

#define CORE_OF(c, kind, ...)                           \
  core_with((c), (kind), (const Core *[]){__VA_ARGS__}, \
            sizeof((const Core *[]){__VA_ARGS__}) / sizeof(const Core *))

const Core *core_leaf(Checker *c, CoreKind kind, const char *name);
const Core *core_global(Checker *c, const Meaning *meaning);
const Core *core_prelude(Checker *c, const char *module, const char *name);
const Core *core_fun(Checker *c, const char *name, const Core *body);
const Core *core_let(Checker *c, const char *name, const Core *value, const Core *body);
const Core *core_build(Checker *c, const Constructor *constructor, Cores items);
const Core *core_known(Checker *c, KnownConstructor known, const Core *first, const Core *second);
const Core *core_list(Checker *c, Cores items);
const Core *core_if(Checker *c, const Core *test, const Core *yes, const Core *no);
const Core *core_match_one(Checker *c, const Core *subject, const CorePattern *pattern,
                           const Core *body);
Core *core_primitive(Checker *c, PrimitiveId id, Cores operands);
// The external of this meaning, on exactly its operands.
const Core *core_call(Checker *c, const Meaning *external, const Core *const *operands);
CorePattern *pattern_new(Checker *c, CorePatternKind kind, size_t count);

// ---- infer.c

typedef struct Inferred {
  const Core *core;
  Type *type;
  bool is_value; // so that it may be polymorphic, or a definition
} Inferred;

Inferred infer(Checker *c, const Node *expression);
Inferred infer_as(Checker *c, const Node *expression, Type *expected);
Inferred thunk_of(Checker *c, Inferred body);
// For a `let`, at the level outside it.
Scheme scheme_of(Checker *c, Inferred value);

// ---- infer_data.c

Inferred infer_data(Checker *c, const Node *expression);
const Member *find_member(Checker *c, Space space, const Node *use);
// The L2_FIELDs among the children of `node`, in the order of their record. NULL for an absent one.
const Node **arrange_fields(Checker *c, const Node *node, const TypeDefinition **record);

// ---- infer_pattern.c

// Binds the variables of a pattern of `fun` or `let`, which must fit every value.
const CorePattern *infer_binder(Checker *c, const Node *pattern, Type *type);
Inferred infer_match(Checker *c, const Node *match);

// ---- coverage.c

// Rejects `node` unless some pattern fits each value.
void check_coverage(Checker *c, const Node *node, const CorePattern *const *patterns, size_t count);

// ---- infer_quotation.c

Inferred infer_quotation(Checker *c, const Node *expression);
// A term, as `constr:` or as `open_constr:`.
Inferred infer_term(Checker *c, const Node *term, bool is_open);
Inferred infer_preterm(Checker *c, const Node *term);
Inferred infer_term_pattern(Checker *c, const Node *pattern);

// ---- infer_notation.c

Inferred infer_notation(Checker *c, const Node *expression);
// The body of an abbreviation or a notation, which sees `locals` and what was defined before it.
Inferred infer_expansion(Checker *c, const Meaning *meaning, const Local *locals);

// ---- infer_message.c

Inferred infer_printf(Checker *c, const Node *node);
Inferred infer_query(Checker *c, const Node *query);

// ---- declare.c and declare_type.c

void declare(Checker *c, const Node *command);
// Carries out an `Ltac2 Set`.
void redefine(Checker *c, const Node *command);
// Makes each name that the command defines unsupported.
void declare_unsupported(Checker *c, const Node *command, const char *cause);
void declare_types(Checker *c, const Node *command);
void declare_builtin_types(Checker *c);
// A type as it is written in an expression.
Type *read_annotation(Checker *c, const Node *type);
