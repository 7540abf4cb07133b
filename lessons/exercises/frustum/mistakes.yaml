version: 1
mistakes:
  - id: frustum-window-at-one
    title: The window one unit from the eye
    diagnosis: Your x and y scales are right only when near is 1. The window lies on the near plane, so the further away that is, the narrower the view.
    edits:
      - {replace: "2 * near / width", with: "2 / width"}
      - {replace: "2 * near / height", with: "2 / height"}
  - id: frustum-shift-reversed
    title: The window shifted the wrong way
    diagnosis: Centred windows are right, but the others move to the opposite side. The shift is multiplied by z and then divided by -z, which changes its sign.
    edits:
      - {replace: "(volume.right + volume.left)", with: "-(volume.right + volume.left)"}
      - {replace: "(volume.top + volume.bottom)", with: "-(volume.top + volume.bottom)"}
  - id: frustum-depth-reversed
    title: Near and far change places
    diagnosis: Your near plane goes to +1 and your far plane to -1. The depth test then keeps the furthest surface at each pixel.
    edits:
      - {replace: "{0, 0, a, b}", with: "{0, 0, -a, -b}"}
  - id: frustum-transposed
    title: A frustum typed by columns
    diagnosis: Your matrix is the transpose of the right one. OpenGL stores columns first, but here the first index is the row.
    edits:
      - {replace: "return projection;", with: "return pw_transpose(projection);"}
