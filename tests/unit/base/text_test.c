#include "semantics/base/source.h"
#include "semantics/base/table.h"
#include "tests/support/fixture.h"

#include <criterion/criterion.h>

TestSuite(text, .fini = free_test_arena);

Test(text, counts_are_whole_and_fit) {
  uint64_t count = 7;
  cr_assert(string_to_count("10_000", &count) && count == 10000);
  cr_assert(string_to_count("18446744073709551615", &count) && count == UINT64_MAX);
  const char *const bad[] = {"", "-1", "1e3", "1 ", "_1", "18446744073709551616"};
  for (size_t i = 0; i < COUNT_OF(bad); i++)
    cr_assert_not(string_to_count(bad[i], &count), "%s", bad[i]);
}

Test(text, durations_have_units) {
  double seconds = 0;
  cr_assert(string_to_seconds("1.5h", &seconds) && seconds == 5400);
  cr_assert(string_to_seconds("250ms", &seconds) && seconds == 0.25);
  cr_assert(string_to_seconds("60", &seconds) && seconds == 60);
  const char *const bad[] = {"", "s", "1e9", "-1s", "1.2.3", "5 weeks", "inf"};
  for (size_t i = 0; i < COUNT_OF(bad); i++)
    cr_assert_not(string_to_seconds(bad[i], &seconds), "%s", bad[i]);
}

Test(text, shell_words_are_quoted_when_they_need_it) {
  Text text = {.arena = &test_arena};
  const char *const words[] = {"a/b.yaml", "", "it's $HOME"};
  for (size_t i = 0; i < COUNT_OF(words); i++) {
    text_add_shell_word(&text, words[i]);
    text_add_char(&text, ' ');
  }
  cr_assert_str_eq(text_string(&text), "a/b.yaml '' 'it'\\''s $HOME' ");
}

Test(text, only_a_close_word_is_suggested) {
  const char *const words[] = {"keep", "catch", "decrement"};
  cr_assert_str_eq(string_suggestion(&test_arena, "Decremnet", words, 3),
                   "; did you mean 'decrement'?");
  cr_assert_str_eq(string_suggestion(&test_arena, "absorb", words, 3), "");
}

Test(text, a_table_keeps_every_key_as_it_grows) {
  Table table = {0};
  for (int i = 0; i < 1000; i++) {
    const char *key = string_format(&test_arena, "k%d", i);
    table_set(&table, &test_arena, key, key);
  }
  cr_assert_str_eq(table_get(&table, "k0"), "k0");
  cr_assert_str_eq(table_get(&table, "k999"), "k999");
  cr_assert_null(table_get(&table, "k1000"));
}

static const char *decoded(const char *bytes, size_t length) {
  Diagnostic error = {0};
  const Source *source = source_decode(&test_arena, "f", bytes, length, &error);
  return source ? source->text : diagnostic_string(&test_arena, &error);
}

#define DECODED(literal) decoded(literal, sizeof(literal) - 1)

Test(text, files_are_read_as_they_were_saved) {
  cr_assert_str_eq(DECODED("\xEF\xBB\xBFx\r\ny\rz"), "x\ny\nz");
  cr_assert_str_eq(DECODED("\xFF\xFEx\0\0\x22"), "x∀");
  cr_assert_str_eq(DECODED("\0x\0y"), "xy");
  cr_assert_str_eq(DECODED("caf\xE9 ∀"), "café ∀");
}

Test(text, what_is_not_text_is_refused_at_its_place) {
  cr_assert(string_starts_with(DECODED("one\ntw\0o"), "f:2:3: a NUL byte"));
  cr_assert(string_starts_with(DECODED("\xFF\xFEx\0\0\xD8"), "f:1:2: the file begins as UTF-16LE"));
}

static void fill(void *arena) {
  for (;;)
    arena_take(arena, 1000);
}

Test(text, an_arena_halts_at_its_limit) {
  Halt halt;
  Arena arena = {.limit = 1 << 20, .halt = &halt};
  cr_assert_not(halt_guard(&halt, fill, &arena));
  cr_assert(halt.kind == HALT_EXHAUSTED && arena.held <= arena.limit);
  arena_free(&arena);
}
