version: 1
title: Texture and light together
stage: texturing
level: 1
function: pw_combine
solution:
  - {from: stages/texturing/texturing.c, take: [pw_combine]}
scene: scene.yaml
inputs: {texel: vec3, vertex_color: vec3, ambient: vec3, diffuse: vec3, specular: vec3}
outputs: {color: vec3}
cases:
  - {name: a white surface, texel: [1, 1, 1], vertex_color: [1, 1, 1], ambient: [0.1, 0.1, 0.1], diffuse: [0.5, 0.4, 0.3], specular: [0.2, 0.2, 0.2]}
  - {name: an orange texel in diffuse light, texel: [1, 0.5, 0], vertex_color: [1, 1, 1], ambient: [0, 0, 0], diffuse: [0.8, 0.8, 0.8], specular: [0, 0, 0]}
  - {name: an orange texel in shadow, texel: [1, 0.5, 0], vertex_color: [1, 1, 1], ambient: [0.2, 0.2, 0.2], diffuse: [0, 0, 0], specular: [0, 0, 0]}
  - {name: a highlight on a black texel, texel: [0, 0, 0], vertex_color: [1, 1, 1], ambient: [0.1, 0.1, 0.1], diffuse: [0.5, 0.5, 0.5], specular: [0.6, 0.6, 0.6]}
  - {name: a highlight on a red vertex, texel: [1, 1, 1], vertex_color: [1, 0, 0], ambient: [0.1, 0.1, 0.1], diffuse: [0.4, 0.4, 0.4], specular: [0.3, 0.3, 0.3]}
  - {name: a texel and a vertex colour, texel: [0.5, 1, 0.5], vertex_color: [0.5, 0.5, 1], ambient: [0.2, 0.2, 0.2], diffuse: [0.6, 0.6, 0.6], specular: [0, 0, 0]}
  - {name: no light at all, texel: [1, 0.5, 0.25], vertex_color: [1, 1, 1], ambient: [0, 0, 0], diffuse: [0, 0, 0], specular: [0, 0, 0]}
  - {name: brighter than white, texel: [1, 1, 0.5], vertex_color: [1, 1, 1], ambient: [0.5, 0.5, 0.5], diffuse: [1.5, 1, 1], specular: [1, 0, 0]}
