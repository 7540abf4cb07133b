#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the image.
set -euo pipefail
cd "$(dirname "$0")"

if ! command -v make >/dev/null || ! command -v cc >/dev/null || ! pkg-config --exists yaml-0.1 jansson; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    gcc libc6-dev make pkg-config libyaml-dev libjansson-dev
fi

make -j2 grader CFLAGS=-O1
# Students' code is compiled and run as another user, who must not see the answers.
chmod 700 .
