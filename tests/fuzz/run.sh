#!/bin/sh
# Usage: run.sh BUILD SECONDS FUZZER...
# Makes seeds from the project's own files, and runs each fuzzer. What they learn is kept in
# BUILD/fuzz/corpus for the next run.
set -eu
build=$1 seconds=$2
shift 2
program=$build/pixelwalk
seeds=$build/fuzz/seeds

rm -rf "$seeds"
mkdir -p "$build/fuzz/found" "$seeds"
for name in scene lesson nff model dump npy text yaml_set; do
  mkdir "$seeds/$name"
done

cp lessons/examples/*.yaml "$seeds/scene"
cp tests/fuzz/seeds/*.nff "$seeds/nff"
for lesson in lessons/course/*/lesson.md; do
  cp "$lesson" "$seeds/lesson/$(basename "$(dirname "$lesson")").md"
done
for model in tests/fuzz/seeds/model.* assets/models/teapot.mtl; do
  { echo "${model##*.}"; cat "$model"; } > "$seeds/model/$(basename "$model")"
done
{ printf 'stl\n%80s\001\0\0\0' solid; printf '%50s' ''; } > "$seeds/model/binary.stl"
{ echo ply; sed '/^comment/d; s/ascii/binary_little_endian/; /^end_header/q' tests/fuzz/seeds/model.ply
  printf '%16s\001\0\0\0\0' ''; } > "$seeds/model/binary.ply"
{ printf 'glb\nglTF\002\0\0\0\0\0\0\0\0\004\0\0JSON%-1024s' "$(sed 's/, "uri": "[^"]*"//' tests/fuzz/seeds/model.gltf)"
  printf '\050\0\0\0BIN\0%36s\0\001\002\0' ''; } > "$seeds/model/binary.glb"
for stage in modelview clipping rasterization shading; do
  "$program" dump triangle --size 3x2 --stage $stage > "$seeds/dump/$stage"
  "$program" dump triangle --size 3x2 --stage $stage --set rasterization.antialias=area > "$seeds/dump/$stage-blended"
done
echo 'objects: [{shape: sphere, segments: 3}, {shape: cone, segments: 3}]' > "$seeds/scene/round.yaml"
"$program" dump "$seeds/scene/round.yaml" --stage modelview > "$seeds/dump/round"
for buffer in color primitive; do
  "$program" render triangle --size 3x2 --buffer $buffer -o "$seeds/npy/$buffer.npy"
done
for encoding in UTF-8 UTF-16 UTF-16BE UTF-32 WINDOWS-1252; do
  printf 'name: “café” \r\n' | iconv -f UTF-8 -t $encoding > "$seeds/text/$encoding"
done
for name in triangle mirror csg; do
  { printf 'objects/0/material/diffuse\n[1, 0, 0]\n'; cat lessons/examples/$name.yaml; } > "$seeds/yaml_set/$name"
done
printf 'a/1/b\n{c: 2}\n{"a": [1, {"b": null}]}' > "$seeds/yaml_set/json"
printf 'b/x\n2\na: &a\n  x: |\n    é\nb: *a\n' > "$seeds/yaml_set/alias"

status=0
for name in "$@"; do
  corpus=$build/fuzz/corpus/$name log=$build/fuzz/$name.log
  mkdir -p "$corpus"
  if LSAN_OPTIONS=suppressions=$PWD/tests/leaks.supp nice "$build/fuzz/fuzz_$name" "$corpus" "$seeds/$name" \
    -max_total_time="$seconds" -dict=tests/fuzz/words.dict -max_len=4096 -timeout=20 -rss_limit_mb=4000 \
    -artifact_prefix="$build/fuzz/found/$name-" > "$log" 2>&1; then
    echo "$name: $(grep '^Done' "$log")"
  else
    echo "$name failed; see $log"
    grep -E 'runtime error|^SUMMARY|Test unit written' "$log" || true
    status=1
  fi
done
exit $status
