#!/usr/bin/env bash
# fuzz-reader.sh BUILD NAME TIME: fuzzes one of our own readers, with seeds made from corpus/.
# Its queue stays in BUILD/fuzz-reader/NAME for the next time. It exits 1 if an input fails.
set -euo pipefail

corpus=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../corpus" && pwd)
build=$(cd "$1" && pwd)
name=${2-}
tacdiff=$build/tacdiff
reader=$build/afl-readers-build/tacdiff-afl-reader

if [[ ! ${3-} =~ ^([1-9][0-9]*)([smh]?)$ ]]; then
  echo "usage: ./run fuzz-reader NAME TIME, with a time such as 90s, 10m or 8h" >&2
  exit 2
fi
case ${BASH_REMATCH[2]} in
h) seconds=$((BASH_REMATCH[1] * 3600)) ;;
m) seconds=$((BASH_REMATCH[1] * 60)) ;;
*) seconds=${BASH_REMATCH[1]} ;;
esac
# With no such reader, this names those that there are.
"$reader" "$name" /dev/null || exit 2

# pieces START EVERY FILE...: every so many pieces that begin with a line like START, each in a file
# of its own after the lines before the first piece.
pieces() {
  awk -v start="$1" -v every="$2" '
    FNR == 1 { head = ""; in_piece = 0 }
    $0 ~ start { in_piece = 1; close(out); out = ++n % every ? "/dev/null" : "piece-" n; printf "%s", head >out }
    in_piece { print >out; next }
    { head = head $0 "\n" }' "${@:3}"
}

# Both sides of a real conversation.
converse() {
  TACDIFF=$tacdiff "$tacdiff" compare "$corpus/proposals/try-backtracks.yaml" \
    "exec:tee -a ../request | \"\$TACDIFF\" serve | tee -a ../answer" --cases 30 --size 6 --out /dev/null
  TACDIFF=$tacdiff "$tacdiff" compare paper "exec:tee -a ../request | \"\$TACDIFF\" serve | tee -a ../answer" \
    "$corpus/classic/paper-levels.v" --out /dev/null
  sed -E 's/"id": ?[0-9]+/"id": 1/' "../$name" | split -l 1 - line-
  rm ../request ../answer
}

make_seeds() {
  case $name in
  script) pieces '^(Goal|Lemma) ' 12 "$corpus"/*/*.v ;;
  proposal) cp "$corpus"/proposals/*.yaml . ;;
  campaign)
    cp "$corpus"/campaigns/*.yaml .
    echo '{format: 1, name: n, cases: 9, seed: 2, size: 5, timeout: 1s, known: [{id: a, reason: b}],
      subjects: [[paper/machine, "exec:false"], [coq8.4, coq8.16]]}' >all-keys
    ;;
  laws) pieces '^ *- ' 4 "$corpus"/laws/*.yaml ;;
  report)
    cp "$corpus/proposals/paper-literal.yaml" ..
    echo '{format: 1, subjects: [paper-literal.yaml], cases: 50, known: [{id: a, reason: b}]}' >../plan.yaml
    "$tacdiff" campaign ../plan.yaml --folder ../night --out campaign || (($? == 1))
    "$tacdiff" compare coq8.16 "$corpus/proposals/plus-keeps-levels.yaml" --cases 500 --out compare || (($? == 1))
    ;;
  request | answer) converse ;;
  esac
}

folder=$build/fuzz-reader/$name
mkdir -p "$folder/seeds"
cd "$folder"
(cd seeds && make_seeds >/dev/null)
for file in out/default/queue/id* out/default/{crashes,hangs}/id*; do
  [[ -f $file ]] || continue
  # afl-fuzz links its seeds into the queue, and mv refuses to move a file onto itself.
  seed=seeds/$(cksum <"$file" | tr ' ' -)
  [[ -e $seed ]] || mv "$file" "$seed"
done
rm -rf out

# afl-fuzz would only pass over a seed that fails, such as a finding of the last run.
echo "fuzzing the reader '$name' for $seconds seconds; the log is $folder/log" >&2
if ! timeout 300 "$reader" "$name" seeds/*; then
  echo "a seed fails; to see which: $reader $name $folder/seeds/FILE" >&2
  exit 1
fi
env -u ASAN_OPTIONS -u LSAN_OPTIONS AFL_NO_UI=1 AFL_FAST_CAL=1 AFL_NO_AFFINITY=1 AFL_SKIP_CPUFREQ=1 \
  AFL_DISABLE_TRIM=1 AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES=1 \
  afl-fuzz -i seeds -o out -t 5000 -V "$seconds" -- "$reader" "$name" >log 2>&1 </dev/null || {
  tail -n 20 log >&2
  exit 2
}

grep -E '^(execs_done|corpus_count|edges_found|saved_crashes|saved_hangs) ' out/default/fuzzer_stats
status=0
for file in "$folder"/out/default/{crashes,hangs}/id*; do
  [[ -f $file ]] || continue
  printf '%q %q %q\n' "$reader" "$name" "$file"
  status=1
done
exit "$status"
