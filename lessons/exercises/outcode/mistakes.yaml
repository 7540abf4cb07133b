version: 1
mistakes:
  - id: outcode-ignores-w
    title: Limits of 1 in place of w
    diagnosis: You test against the cube from -1 to 1, but the point has not been divided yet. In clip space the limits grow with w.
    edits:
      - {replace: "p = position_clip;", with: "p = pw_point(pw_xyz(position_clip));"}
  - id: outcode-after-divide
    title: Outcodes after the divide
    diagnosis: Your codes are right ahead of the eye and wrong behind it. Dividing by a negative w throws a point to the opposite side, so it seems to be beyond the far plane.
    edits:
      - {replace: "p = position_clip;", with: "p = pw_point(pw_divide_by_w(position_clip));"}
  - id: outcode-near-at-zero
    title: The near plane at z = 0
    diagnosis: You call every negative z too near, as Direct3D and Vulkan do. Here z has the same limits as x and y.
    edits:
      - {replace: "p.z < -p.w", with: "p.z < 0"}
  - id: outcode-one-of-each-pair
    title: Never outside two opposite planes
    diagnosis: Once a point is outside one plane, you do not try the opposite one. Behind the eye a point can be outside both.
    edits:
      - {replace: "p.z > p.w", with: "p.z >= -p.w && p.z > p.w"}
      - {replace: "p.x > p.w", with: "p.x >= -p.w && p.x > p.w"}
      - {replace: "p.y > p.w", with: "p.y >= -p.w && p.y > p.w"}
  - id: outcode-plane-is-outside
    title: On a plane counts as outside
    diagnosis: You set a plane's bit for a point that lies exactly on it. The view volume includes its own walls.
    edits:
      - {replace: "p.z < -p.w", with: "p.z <= -p.w"}
      - {replace: "p.z > p.w", with: "p.z >= p.w"}
      - {replace: "p.x < -p.w", with: "p.x <= -p.w"}
      - {replace: "p.x > p.w", with: "p.x >= p.w"}
      - {replace: "p.y < -p.w", with: "p.y <= -p.w"}
      - {replace: "p.y > p.w", with: "p.y >= p.w"}
