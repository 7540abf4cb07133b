#!/bin/sh
# Usage: embed.sh TABLE FILE...
# Prints a C source that defines TABLE, an array of EmbeddedFile, holding the files.
set -eu
table=$1
shift
echo '#include "base/embedded.h"'
number=0
for file in "$@"; do
  echo "static const unsigned char file_${number}[] = {"
  od -An -v -tu1 "$file" | sed 's/^ *//; s/ *$//; /^$/d; s/  */,/g; s/$/,/'
  echo '0};'
  number=$((number + 1))
done
echo "const EmbeddedFile ${table}[] = {"
number=0
for file in "$@"; do
  echo "{\"$file\", file_$number, sizeof file_$number - 1},"
  number=$((number + 1))
done
echo '{NULL, NULL, 0}};'
