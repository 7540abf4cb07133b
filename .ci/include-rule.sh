#!/bin/sh
# Usage: include-rule.sh [ROOT]
# Checks that includes point one way, as docs/architecture.md describes.
set -eu
cd "${1:-.}"

stages='common modelview projection clipping rasterization shading texturing raytracing'
standard='assert ctype float limits math stdarg stdbool stddef stdint stdio stdlib string'

may_include() {
  case $1 in
  stages/*) echo "common ${1#stages/}" ;;
  app/base) echo "common base" ;;
  app/load) echo "$stages base load" ;;
  app/pipeline) echo "$stages base load pipeline" ;;
  app/check) echo "$stages base load pipeline check call.h protocol.h" ;;
  app/lesson) echo "$stages base load pipeline lesson" ;;
  app/ui) echo "$stages base load pipeline check lesson ui" ;;
  app/export) echo "$stages base load pipeline lesson ui export" ;;
  app/cli) echo "$stages base load pipeline check lesson ui export cli" ;;
  esac
}

faults=$(grep -rnE '^[[:space:]]*#[[:space:]]*include' stages app --include='*.[ch]' |
  sed -E 's,^(([^/]+/[^/]+)/[^:]*:[0-9]+):[^<"]*([<"])([^>"]*).*,\1 \2 \3 \4,' |
  while read -r place folder bracket header; do
    if [ "$bracket" = '"' ]; then
      allowed=$(may_include "$folder") used=${header%%/*}
    elif [ "${folder%%/*}" = stages ]; then
      allowed=$standard used=${header%.h}
    else
      continue
    fi
    case $header in *..*) used=.. ;; esac
    # The window draws steps and marks, so it must not know any one kind of step.
    case $folder:$header in app/ui:*steps.h) used=steps ;; esac
    case " $allowed " in *" $used "*) ;; *) echo "$place: $folder may not include $header" ;; esac
  done)

[ -z "$faults" ] || { echo "$faults" >&2; exit 1; }
echo "The include rule holds."
