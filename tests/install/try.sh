#!/bin/sh
# Usage: try.sh PREFIX
# Uses an installed pixelwalk from an empty folder, as each of its three users would.
set -eu
prefix=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
PATH=$prefix/bin:$PATH
export XDG_STATE_HOME="$folder/state"

pixelwalk render teapot --size 64x48 -o teapot.png 2>warnings
test ! -s warnings
pixelwalk validate tour
pixelwalk tour --page 5 --screenshot page.png
pixelwalk start lambert --solution -o lambert.c
pixelwalk check lambert lambert.c
echo 'exercises: [lambert]' >week.yaml
pixelwalk autograder --assignment week.yaml -o autograder.zip
pixelwalk handout --assignment week.yaml -o handout
handout/bin/pixelwalk check lambert lambert.c

# The headers can all be included together, and the library needs nothing but libm.
flags=$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs pixelwalk)
(cd "$prefix/include/pixelwalk" && printf '#include "%s"\n' */*.h) >mine.c
echo 'int main(void) { return pw_perspective(90, 1, 1, 3, NULL).m[2][3] != -3; }' >>mine.c
eval "cc -std=c11 mine.c $flags -o mine"
./mine

# shellcheck disable=SC2016 # it is for bash to expand
bash -c '. "$1/share/bash-completion/completions/pixelwalk"
  try() { COMP_WORDS=(pixelwalk "${@:2}"); COMP_CWORD=$(($# - 1)); _pixelwalk; [[ ${COMPREPLY[*]} == "$1" ]]; }
  try render rend && try --stats render teapot --stat && try ray-sphere check ray-sp && try tour tou' bash "$prefix"
