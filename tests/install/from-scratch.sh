#!/bin/sh
# Usage: from-scratch.sh TARBALL
# Builds and installs the tarball with clang and a git clone with gcc, warnings being errors. Each
# source tree is deleted before its installation is tried. `make distcheck` runs it.
set -eu
project=$(cd "$(dirname "$0")/../.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
unset MAKEFLAGS

# Usage: install_from SOURCE COMPILER
install_from() {
  make -s -C "$1" install CC="$2" WERROR=1 PREFIX="$folder/$2" >/dev/null
  rm -rf "$1"
  sh "$project/tests/install/try.sh" "$folder/$2" >"$folder/log" 2>&1 || { cat "$folder/log"; exit 1; }
  echo "$(basename "$1"), built with $2, works once installed."
}

tar -xzf "$1" -C "$folder"
install_from "$folder/$(basename "$1" .tar.gz)" clang
if [ -e "$project/.git" ]; then
  git clone -q "$project" "$folder/clone"
  install_from "$folder/clone" gcc
fi
