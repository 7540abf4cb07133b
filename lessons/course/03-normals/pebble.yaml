# A squashed sphere, beside one whose vertices and normals were made in that shape. They should look alike.
version: 1
image: {width: 160, height: 120, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 4, 7], target: [0, 0, 0], projection: orthographic, height: 4.4, near: 4, far: 12}
ambient: 0.08
lights:
  - {direction: [0.35, -1, 0.2]}
materials:
  stone: {diffuse: [0.85, 0.35, 0.1], specular: 0.5, shininess: 40}
objects:
  - name: made flat
    shape: sphere
    segments: 24
    material: stone
    deform: [{scale: [1.35, 0.4, 1.35]}]
    transform: [{translate: [-1.45, 0, 0]}]
  - name: squashed
    shape: sphere
    segments: 24
    material: stone
    transform: [{scale: [1.35, 0.4, 1.35]}, {translate: [1.45, 0, 0]}]
