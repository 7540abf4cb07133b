version: 1
title: Beyond a texture's edge
stage: texturing
level: 2
function: pw_wrap
solution:
  - {from: stages/texturing/wrap.c, take: [modulo, pw_wrap]}
scene: scene.yaml
exact: true
inputs: {index: integer, size: integer, wrap: [repeat, clamp, mirror]}
outputs: {wrapped: integer}
cases:
  - {name: already inside, index: 2, size: 4, wrap: repeat}
  - {name: repeating just past the end, index: 4, size: 4, wrap: repeat}
  - {name: repeating just before the start, index: -1, size: 4, wrap: repeat}
  - {name: repeating a whole texture before the start, index: -3, size: 3, wrap: repeat}
  - {name: repeating far before the start, index: -1001, size: 5, wrap: repeat}
  - {name: clamping just past the end, index: 4, size: 4, wrap: clamp}
  - {name: clamping before the start, index: -2, size: 4, wrap: clamp}
  - {name: mirroring just past the end, index: 4, size: 4, wrap: mirror}
  - {name: mirroring just before the start, index: -1, size: 4, wrap: mirror}
  - {name: mirrored twice, index: 9, size: 4, wrap: mirror}
  - {name: mirroring far before the start, index: -1004, size: 5, wrap: mirror}
  - {name: a texture of one texel, index: -7, size: 1, wrap: mirror}
