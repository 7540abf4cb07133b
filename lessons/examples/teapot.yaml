# A painted teapot on a tiled floor. The floor reaches out of view, so clipping has work to do,
# and it shines a little, which only the ray tracer shows.
version: 1
image: {width: 320, height: 240, background: [0.025, 0.035, 0.06]}
camera: {eye: [1.4, 2.4, 4.4], target: [0.1, 0.6, 0], fov: 36, near: 2.5, far: 9}
ambient: [0.16, 0.16, 0.18]
lights:
  - {type: point, position: [-2, 3.5, 3], color: [0.95, 0.92, 0.85]}
materials:
  tiles:
    texture: {checker: {squares: 8, colors: [[0.62, 0.55, 0.45], [0.2, 0.13, 0.09]]}}
    reflect: 0.15
objects:
  - name: floor
    shape: plane
    material: tiles
    transform:
      - scale: [2.4, 1, 2.4]
  - name: teapot
    model: ../../assets/models/teapot.obj
    transform:
      - rotate: {axis: [0, 1, 0], degrees: -12}
