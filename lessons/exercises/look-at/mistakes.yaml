version: 1
mistakes:
  - id: look-at-from-target
    title: The target at the origin
    diagnosis: Your matrix brings the target to the origin, not the eye. Moving the camera back then makes nothing smaller.
    edits:
      - {replace: "pw_dot(right, eye)", with: "pw_dot(right, target)"}
      - {replace: "pw_dot(above, eye)", with: "pw_dot(above, target)"}
      - {replace: "pw_dot(back, eye)", with: "pw_dot(back, target)"}
  - id: look-at-along-up
    title: Nothing to see straight down
    diagnosis: When up lies along the line of sight, your first two rows are zero and the picture shrinks to a point. Two parallel vectors have no cross product, so that case needs a direction from elsewhere.
    edits:
      - {replace: "right = pw_perpendicular(back);", with: "right = pw_grey(0);"}
  - id: look-at-down-plus-z
    title: The camera faces away
    diagnosis: Your camera has turned its back on the target, which lands on the +z axis. In eye space, what is ahead has negative z.
    edits:
      - {replace: "pw_sub(eye, target)", with: "pw_sub(target, eye)"}
  - id: look-at-moves-last
    title: Turned first and moved afterwards
    diagnosis: The turn is right, but your last column moves along the world's axes after the world has been turned. The eye therefore misses the origin.
    edits:
      - {replace: "pw_dot(right, eye)", with: "eye.x"}
      - {replace: "pw_dot(above, eye)", with: "eye.y"}
      - {replace: "pw_dot(back, eye)", with: "eye.z"}
  - id: look-at-transposed
    title: A view matrix typed by columns
    diagnosis: Your matrix is the transpose of the right one, with the translation in the bottom row. OpenGL stores columns first, but here the first index is the row.
    edits:
      - {replace: "return view;", with: "return pw_transpose(view);"}
  - id: look-at-raw-up
    title: Up taken as the camera's y axis
    diagnosis: Your second row is just the direction of up. That is the camera's y axis only when it is at right angles to the line of sight; otherwise the view is sheared.
    edits:
      - {replace: "pw_cross(back, right)", with: "pw_normalize(up)"}
