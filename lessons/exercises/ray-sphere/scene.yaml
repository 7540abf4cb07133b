version: 1
image: {width: 40, height: 30, background: [0.02, 0.03, 0.06]}
camera: {eye: [0, 1, 4], target: [0, 0.2, 0], fov: 40, near: 0.5, far: 20}
pipeline: {renderer: raytrace}
ambient: [0.15, 0.15, 0.15]
lights:
  - {type: point, position: [-3, 4, 3]}
materials:
  orange: {diffuse: [0.9, 0.4, 0.1], specular: [0.4, 0.4, 0.4], shininess: 20}
  blue: {diffuse: [0.15, 0.4, 0.9]}
objects:
  - {name: large, shape: sphere, material: orange, transform: [{translate: [-0.6, 0.2, 0]}]}
  - {name: small, shape: sphere, material: blue, transform: [{scale: 0.5}, {translate: [1.1, -0.2, 0.3]}]}
