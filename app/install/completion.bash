# Completion for bash; zsh can use it after `autoload -U bashcompinit && bashcompinit`.
# The words come from the program's own help and lists.

_pixelwalk_ids() {
  "$1" list "$2" 2>/dev/null | sed -n 's/^\([a-z][^ ]*\).*/\1/p'
}

# Usage: _pixelwalk_words PROGRAM COMMAND PREVIOUS CURRENT
_pixelwalk_words() {
  local program=$1 command=$2 previous=$3 current=$4
  case $previous in
  --stage | --at) echo modelview projection clipping rasterization shading texturing raytracing virtual-image ;;
  --buffer) _pixelwalk_ids "$program" buffers ;;
  --break) _pixelwalk_ids "$program" mistakes ;;
  --set) _pixelwalk_ids "$program" options ;;
  --exercise | start | check) _pixelwalk_ids "$program" exercises ;;
  list) echo options buffers lessons exercises mistakes ;;
  *)
    if [[ $current == -* ]]; then
      "$program" ${command:+"$command"} --help | sed -n 's/^  \(-[-a-z]*\).*/\1/p'
    elif [[ $previous != -* ]]; then
      _pixelwalk_ids "$program" lessons
    fi
    ;;
  esac
}

_pixelwalk() {
  local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]} commands command words
  commands=$("$program" --help | sed -n '/^Commands,/,$s/^  \([a-z]*\) .*/\1/p')
  command=$(grep -Fx -e "${COMP_WORDS[1]}" <<<"$commands")
  words=$(_pixelwalk_words "$program" "$command" "${COMP_WORDS[COMP_CWORD - 1]}" "$current")
  ((COMP_CWORD > 1)) || words="$words $commands"
  # shellcheck disable=SC2207 # none of these words has a space in it
  COMPREPLY=($(compgen -W "$words" -- "$current"))
  # A file may do as well, and the shell knows best how to quote one.
  [[ -z $current ]] || ! compgen -G "$current*" >/dev/null || COMPREPLY=()
}

complete -o default -F _pixelwalk pixelwalk
