version: 1
title: From light to a byte
stage: shading
level: 1
function: pw_encode_byte
solution:
  - {from: stages/texturing/srgb.c, take: [pw_srgb_encode, pw_encode_byte]}
scene: scene.yaml
inputs: {linear: number, encoding: [srgb, linear]}
outputs: {byte: integer}
cases:
  - {name: black, linear: 0, encoding: srgb}
  - {name: white, linear: 1, encoding: srgb}
  - {name: white with no curve, linear: 1, encoding: linear}
  - {name: a middle grey, linear: 0.18, encoding: srgb}
  - {name: a grey that rounds up, linear: 0.25, encoding: linear}
  - {name: a grey that rounds down, linear: 0.75, encoding: linear}
  - {name: on the straight part of the curve, linear: 0.001, encoding: srgb}
  - {name: just past the straight part, linear: 0.0045, encoding: srgb}
  - {name: brighter than white, linear: 1.2, encoding: linear}
  - {name: far brighter than white, linear: 1000, encoding: srgb}
  - {name: darker than black, linear: -0.25, encoding: srgb}
  - {name: halfway between two bytes, tie: true, linear: 0.5, encoding: linear}
