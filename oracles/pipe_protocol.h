// The protocol of `exec:` subjects and of `tacdiff serve`: one line of JSON each way for each case.
#pragma once

#include "oracles/external.h"

enum { PROTOCOL_FORMAT = 1 };

typedef struct Request {
  uint64_t id;
  const char *dialect;  // a built-in name
  const char *proposal; // the text of one that extends it, or NULL
  const char *script;
  uint64_t fuel;
  uint64_t successes;
} Request;

// The lines end in a newline. After reading one, check `doc_failed`.
const char *request_line(Arena *arena, const Request *request);
Request request_read(DocReader *reader);
const char *answer_line(Arena *arena, uint64_t id, const Outcome *outcome);
Outcome answer_read(DocReader *reader, uint64_t id);

// The program that a shell makes of `command`.
External *program_open(const char *command);
