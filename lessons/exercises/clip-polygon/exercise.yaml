version: 1
title: Clipping a polygon to one plane
stage: clipping
level: 3
function: pw_sutherland_hodgman
solution:
  - {from: stages/common/geometry.c, take: [pw_vertex_between]}
  - {from: stages/clipping/planes.c, take: [pw_plane_distance, pw_plane_crossing]}
  - {from: stages/clipping/sutherland_hodgman.c, take: [pw_sutherland_hodgman]}
scene: scene.yaml
inputs: {in: vertex list, plane: [near, far, left, right, bottom, top]}
outputs: {out: vertex ring}
cases:
  - {name: wholly inside, plane: right, in: [[0, 0, 0, 1], [0.5, 0, 0, 1], [0, 0.5, 0, 1]]}
  - {name: wholly outside, plane: right, in: [[2, 0, 0, 1], [3, 0, 0, 1], [2, 1, 0, 1]]}
  - {name: one corner outside, plane: right, in: [[0, 0, 0, 1], [4, 0, 0, 1], [0, 1, 0, 1]]}
  - {name: two corners outside, plane: top, in: [[0, 0, 0, 1], [1, 4, 0, 1], [-1, 2, 0, 1]]}
  - {name: the first corner outside, plane: left, in: [[-4, 0, 0, 1], [0, -1, 0, 1], [0, 1, 0, 1]]}
  - {name: outside other planes only, plane: bottom, in: [[-3, 0, 0, 1], [3, 0, 0, 1], [0, 3, 0, 1]]}
  - {name: corners with different w, plane: far, in: [[-1, 0, 0.5, 2], [1, 0, 2, 3], [0, 1, 8, 7]]}
  - {name: a corner behind the eye, plane: near, in: [[0, 1, 0.5, 2], [-1, -1, 0.5, 2], [1, -1, -4, -1]]}
  - {name: a cut through a corner, plane: bottom, in: [[0, -1, 0, 1], [1, -2, 0, 1], [1, 0, 0, 1]]}
  - {name: touching from outside, plane: right, in: [[1, 0, 0, 1], [2, 0, 0, 1], [1, 1, 0, 1]]}
  - {name: lying in the plane, plane: near, in: [[0, 0, -1, 1], [1, 0, -1, 1], [0, 1, -1, 1]]}
  - {name: a concave polygon cut twice, plane: top, in: [[0, -1, 0, 1], [1, 3, 0, 1], [0, 0, 0, 1], [-1, 3, 0, 1]]}
