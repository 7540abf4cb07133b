#!/bin/sh
# Usage: man-page.sh PROGRAM
# Prints the manual page, which is made from the program's own help and so cannot fall behind it.
set -eu
program=$1

# Usage lines and flags become roff's; everything else is plain text.
to_roff() {
  sed -e 's/\\/\\e/g; s/-/\\-/g; s/^[.'\'']/\\\&&/' |
    awk '/^Commands,/ { exit }
         /^Usage: / { sub(/^Usage: /, ""); print ".B " $0; next }
         /^Flags:/ { next }
         /^$/ { if (!blank++) print ".PP"; next }
         /^  \\-/ { sub(/^  /, "")
                    match($0, /  +| [A-Z][a-z ]/)
                    print ".TP\n.B " substr($0, 1, RSTART - 1)
                    $0 = substr($0, RSTART); sub(/^ +/, "") }
         { print }'
}

cat <<END
.TH PIXELWALK 1 "" "$("$program" --version)"
.nh
.SH NAME
pixelwalk \\- show how a 3D picture is made, one step at a time
.SH SYNOPSIS
.B pixelwalk
[FILE] [FLAGS]
.br
.B pixelwalk
COMMAND ...
.SH "THE WINDOW"
END
"$program" --help | to_roff
echo '.SH COMMANDS'
for command in $("$program" --help | sed -n '/^Commands,/,$s/^  \([a-z]*\) .*/\1/p'); do
  echo ".SS $command"
  "$program" "$command" --help | to_roff
done
cat <<'END'
.SH "EXIT STATUS"
0 for success, 1 when a check or comparison fails, and 2 for bad usage or input.
.SH FILES
.TP
.I ~/.local/state/pixelwalk/progress.json
The place in the course, and the exercises passed. XDG_STATE_HOME moves it.
.TP
.I share/pixelwalk/docs
The manual, under the prefix that the program is installed in.
END
