#!/bin/sh
# Usage: screenshots.sh PROGRAM
# Remakes the pictures in docs/images. `make screenshots` runs it.
set -eu
program=$1
folder=$(dirname "$0")/images
mkdir -p "$folder"

# Usage: shot NAME SCENE STAGE KIND NTH TRACE_FLAGS [WINDOW_FLAGS]
# Steps are found by their kind, so the pictures survive a change in the numbering.
shot() {
  step=$("$program" trace "$2" --stage "$3" $6 | sed -n "s/^$3:\([0-9]*\) \[$4[],].*/\1/p" | sed -n "$5p")
  "$program" "$2" --at "$3:${step:?no such step for $1}" ${7:-} --screenshot "$folder/$1.png"
  echo "$folder/$1.png"
}

answers=$(mktemp -d)
"$program" start coverage --solution -o "$answers/coverage.c" 2>/dev/null
sed -i.old 's/top_or_left);/(top_or_left || true));/' "$answers/coverage.c"
"$program" --exercise coverage --answer "$answers/coverage.c" --screenshot "$folder/exercise.png"
rm -r "$answers"

"$program" --screenshot "$folder/course.png"
"$program" tour --page 5 --beat 2 --screenshot "$folder/lesson.png"
shot clipping clipping clipping clip-edge 3 '--primitive 0'
shot shading teapot shading phong 1 '--pixel 121,124'
shot texturing teapot texturing trilinear 1 '--pixel 140,150'
shot raytracing glass raytracing ray-color '$' '--pixel 110,130'
shot presenter teapot projection face 1 '--primitive 300' '--present --dark'
