# A bump map on the ball and a normal map on the wall. Only the light changes: the ball's outline stays smooth.
version: 1
image: {width: 240, height: 180, background: [0.025, 0.035, 0.06]}
camera: {eye: [1, 0.6, 6], target: [0, 0, 0], fov: 30, near: 3, far: 12}
ambient: 0.12
lights:
  - {position: [-4, 4, 3.5], color: 1.1}
objects:
  - name: ball
    shape: sphere
    segments: 24
    material:
      diffuse: [0.1, 0.35, 0.7]
      specular: 0.5
      shininess: 40
      bump: {image: studs, height: 0.05}
      mapping: {repeat: [4, 2]}
  - name: wall
    shape: plane
    material: {diffuse: [0.65, 0.25, 0.12], normal_map: bricks, mapping: {repeat: [3, 2]}}
    transform:
      - scale: [3.6, 1, 2.4]
      - rotate: {axis: [1, 0, 0], degrees: 90}
      - translate: [-0.3, -0.1, -1.3]
