// Every limit on input and on work, with its reason.
#pragma once

#include <stddef.h>
#include <stdint.h>

// Bytes in one input file. The largest file of Coq's standard library has under 1 MiB.
#define LIMIT_FILE_BYTES ((size_t)64 << 20)

// Depth of a syntax tree or a term, which are walked by recursion.
#define LIMIT_NESTING ((size_t)2000)

// Tokens in one sentence, which are all held at once.
#define LIMIT_SENTENCE_TOKENS ((size_t)1000000)

// Sections and modules that are open at one time. Each module lengthens the names inside it.
#define LIMIT_BLOCK_NESTING ((size_t)64)

// Tactic Notations that begin with one word. Each use of the word considers them all.
#define LIMIT_RIVAL_NOTATIONS ((size_t)500)

// Depth of a YAML document. libyaml's time is quadratic in it, and no format here passes ten.
#define LIMIT_YAML_NESTING ((size_t)64)

// An integer in a script, and a numeral that a term computes.
#define LIMIT_NUMERAL ((int64_t)1000000000)

// Open goals at one time.
#define LIMIT_GOALS ((size_t)100000)

// Bytes of goals and messages that one case may print.
#define LIMIT_OUTPUT_BYTES ((size_t)16 << 20)

// Bytes that one engine, or the logic, may take for one case.
#define LIMIT_CASE_BYTES ((size_t)512 << 20)

// Events that one case may be given.
#define LIMIT_FUEL ((size_t)1000000)

// Steps of checking the Ltac2 of one command. A type can be exponentially larger than its program.
#define LIMIT_TYPING_STEPS ((size_t)2000000)

// Bytes of a string or a message of Ltac2, and items of an array.
#define LIMIT_LTAC2_ITEMS ((size_t)1000000)
