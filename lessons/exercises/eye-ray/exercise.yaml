version: 1
title: The ray through a pixel
stage: raytracing
level: 2
function: pw_eye_ray
solution:
  - {from: stages/raytracing/eye_ray.c, take: [pw_eye_ray]}
scene: scene.yaml
inputs: {projection: [perspective, orthographic], fov_degrees: number, height: number, near: number, far: number, image: size, point: vec2}
outputs: {origin: vec3, direction: vec3, t_min: number, t_max: number}
cases:
  - {name: the middle of the image, projection: perspective, fov_degrees: 90, height: 6, near: 1, far: 10, image: [4, 4], point: [2, 2]}
  - {name: the middle of the top edge, projection: perspective, fov_degrees: 90, height: 6, near: 1, far: 10, image: [4, 4], point: [2, 0]}
  - {name: the middle of the right edge, projection: perspective, fov_degrees: 90, height: 6, near: 1, far: 10, image: [4, 4], point: [4, 2]}
  - {name: the centre of the top left pixel, projection: perspective, fov_degrees: 90, height: 6, near: 2, far: 10, image: [2, 2], point: [0.5, 0.5]}
  - {name: a narrower view, projection: perspective, fov_degrees: 60, height: 6, near: 0.5, far: 10, image: [4, 4], point: [2, 4]}
  - {name: a wide image, projection: perspective, fov_degrees: 90, height: 6, near: 1, far: 10, image: [6, 4], point: [6, 1]}
  - {name: a tall image, projection: perspective, fov_degrees: 90, height: 6, near: 1, far: 10, image: [2, 4], point: [0, 3]}
  - {name: outside the image, projection: perspective, fov_degrees: 90, height: 6, near: 1, far: 10, image: [4, 4], point: [4.5, 4.5]}
  - {name: the middle of an orthographic view, projection: orthographic, fov_degrees: 90, height: 6, near: 1, far: 10, image: [4, 4], point: [2, 2]}
  - {name: the corner of a wide orthographic view, projection: orthographic, fov_degrees: 90, height: 6, near: 2, far: 10, image: [6, 4], point: [0, 0]}
  - {name: an orthographic view that starts behind the eye, projection: orthographic, fov_degrees: 90, height: 6, near: -3, far: 3, image: [4, 4], point: [2.5, 3.5]}
