version: 1
# The lamp lies on the wall, so a ray that goes too far is blocked. The post has smoothed normals.
image: {width: 44, height: 32, background: [0.02, 0.03, 0.06]}
camera: {eye: [0.5, 3, 6], target: [0, 0.7, 0], fov: 38, near: 0.5, far: 30}
pipeline: {renderer: raytrace}
ambient: 0.1
lights:
  - {type: point, position: [-2, 2, 0.5], color: 1.2}
  - {type: directional, direction: [-1, -2, -1], color: 0.25}
objects:
  - {name: floor, shape: plane, transform: [{scale: 4}]}
  - name: wall
    mesh: {positions: [[-2, 0, 2], [-2, 0, -2], [-2, 2.5, -2], [-2, 2.5, 2]], faces: [[0, 1, 2, 3]]}
    material: {diffuse: [0.15, 0.4, 0.9]}
  - {name: ball, shape: sphere, material: {diffuse: [0.9, 0.4, 0.1]}, transform: [{scale: 0.6}, {translate: [-0.2, 0.6, 0.9]}]}
  - {name: post, shape: cylinder, segments: 5, material: {diffuse: [0.3, 0.8, 0.3]}, transform: [{scale: [0.6, 0.8, 0.6]}, {translate: [1.2, 0.8, -0.8]}]}
