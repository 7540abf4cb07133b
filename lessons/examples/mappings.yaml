# One texture on one shape by four mappings: planar and cylindrical above, spherical and box below.
version: 1
image: {width: 240, height: 200, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 14], target: [0, 0, 0], fov: 21, near: 10, far: 18}
ambient: 0.25
materials:
  planar:
    texture: &squares {checker: {squares: 8, colors: [[0.9, 0.85, 0.7], [0.05, 0.2, 0.5]]}}
    mapping: planar
    wrap: clamp
  cylindrical: {texture: *squares, mapping: {type: cylindrical, repeat: [2, 1]}, wrap: [repeat, clamp]}
  spherical: {texture: *squares, mapping: {type: spherical, repeat: [2, 1]}, wrap: [repeat, clamp]}
  box: {texture: *squares, mapping: box, wrap: clamp}
objects:
  - name: planar
    shape: sphere
    segments: 20
    material: planar
    transform:
      - &turn {rotate: {axis: [0, 1, 0], degrees: -50}}
      - &tip {rotate: {axis: [1, 0, 0], degrees: 35}}
      - &grow {scale: 1.15}
      - translate: [-1.4, 1.25, 0]
  - name: cylindrical
    shape: sphere
    segments: 20
    material: cylindrical
    transform: [*turn, *tip, *grow, {translate: [1.4, 1.25, 0]}]
  - name: spherical
    shape: sphere
    segments: 20
    material: spherical
    transform: [*turn, *tip, *grow, {translate: [-1.4, -1.25, 0]}]
  - name: box
    shape: sphere
    segments: 20
    material: box
    transform: [*turn, *tip, *grow, {translate: [1.4, -1.25, 0]}]
