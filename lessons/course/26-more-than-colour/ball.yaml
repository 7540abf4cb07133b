# A smooth ball with a bump map.
version: 1
image: {width: 120, height: 90, background: [0.025, 0.035, 0.06]}
camera: {eye: [0, 0, 6], target: [0, 0, 0], fov: 22, near: 4, far: 8}
ambient: 0.12
lights:
  - {direction: [1, -0.8, -0.9]}
objects:
  - name: ball
    shape: sphere
    segments: 32
    material:
      diffuse: [0.85, 0.42, 0.08]
      specular: 0.4
      shininess: 30
      bump: {image: studs, height: 0.06}
      mapping: {repeat: [3, 2]}
