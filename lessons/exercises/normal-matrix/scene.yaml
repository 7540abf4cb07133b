version: 1
image: {width: 48, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [2, 2, 6], target: [0, 0, 0], fov: 30, near: 1, far: 20}
ambient: 0.1
lights:
  - {direction: [-0.3, -1, -0.5]}
materials:
  orange: {diffuse: [0.9, 0.4, 0.1], specular: 0.4, shininess: 12}
  blue: {diffuse: [0.15, 0.4, 0.9], specular: 0.4, shininess: 12}
objects:
  - {name: pebble, shape: sphere, segments: 16, material: orange, transform: [{scale: [1.3, 0.45, 1.3]}, {translate: [-1, 0, 0]}]}
  - name: egg
    shape: sphere
    segments: 16
    material: blue
    transform: [{scale: [0.55, 1.2, 0.55]}, {rotate: {axis: [0, 0, 1], degrees: -25}}, {translate: [1.4, 0, 0]}]
