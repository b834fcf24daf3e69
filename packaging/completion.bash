# shellcheck shell=bash
# Completion for tacdiff. It reads the program's own help, so it cannot fall behind.

_tacdiff() {
  local program=$1 current=$2 previous=$3 command=${COMP_WORDS[1]} words=""
  if ((COMP_CWORD == 1)); then
    words="$("$program" --help | awk '/^  [a-z]/ { print $1 }') --help --version"
  elif [[ $current == -* ]]; then
    words=$("$program" "$command" --help 2>/dev/null | grep -oE '^ +(-., )?--[a-z-]+' | grep -oE -- '--.*')
  elif [[ $previous =~ ^(-d|--dialect|--left|--right|--against|show)$ || $command == compare ]]; then
    words=$("$program" dialect list | cut -d' ' -f1)
  elif [[ $previous == -* ]]; then
    words=$("$program" "$command" --help 2>/dev/null |
      grep -oE -- "$previous(, --[a-z-]+)? [a-z]+(\|[a-z]+)+" | sed 's/.* //; s/|/ /g')
  elif ((COMP_CWORD == 2)); then
    words=$("$program" "$command" --help 2>/dev/null | head -n 1 | cut -d' ' -f4- | grep -owE '[a-z]{4,}')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _tacdiff tacdiff
