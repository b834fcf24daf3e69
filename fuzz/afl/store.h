// The folder of one search with AFL++. Each file in it is a stream, named by its hash.
//   queue/        what afl-fuzz starts from
//   crashes/      divergences and crashes that no checkpoint holds yet
//   hangs/        the same for cases that ran out of time
//   unconfirmed/  crashes of the target that tacdiff could not repeat
//   work/         a folder for each afl-fuzz, while it runs
// Files only ever move by renaming, so a kill at any moment loses none.
#pragma once

#include "fuzz/supply.h"
#include "semantics/base/source.h"

// Makes what is missing. Returns false and fills `error` if it cannot.
bool store_open(Arena *arena, const char *store, Diagnostic *error);

bool store_add_to_queue(Arena *arena, const char *store, Tape stream, Diagnostic *error);

// Takes what every afl-fuzz has saved, also one of a run that was killed, and empties work/.
void store_harvest(Arena *arena, const char *store);

// Those in one of its folders.
Tapes store_streams(Arena *arena, const char *store, const char *shelf);

void store_keep_unconfirmed(Arena *arena, const char *store);
void store_forget_findings(Arena *arena, const char *store);

// Empty if the file cannot be read.
Tape stream_read(Arena *arena, const char *path);
