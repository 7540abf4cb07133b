# A ball 20 pixels in radius, centred on pixel (32, 24), where N = V = (0, 0, 1).
# The way to the lamp is L = (0.8, 0, 0.6) everywhere.
version: 1
image: {width: 65, height: 49, background: [0.05, 0.06, 0.09]}
camera: {eye: [0, 0, 5], target: [0, 0, 0], projection: orthographic, height: 2.4505}
ambient: 0.1
lights:
  - {direction: [-0.8, 0, -0.6]}
objects:
  - name: ball
    shape: sphere
    material: {diffuse: [0.5, 0.08, 0.04], specular: 0.5, shininess: 10}
