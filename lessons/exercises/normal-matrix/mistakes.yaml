version: 1
mistakes:
  - id: normals-as-directions
    title: Normals stretched with the surface
    diagnosis: You move normals just as the modelview moves any direction. That is right for a turn, but after a stretch or a shear they are no longer at right angles to the surface.
    edits:
      - {replace: "pw_transpose(inverse)", with: "linear"}
  - id: normals-turned-backwards
    title: Normals that turn the other way
    diagnosis: Your matrix undoes the modelview. That suits a stretch along an axis, but when the object turns one way its normals turn the other.
    edits:
      - {replace: "pw_transpose(inverse)", with: "inverse"}
  - id: normals-with-translation
    title: A translation left in the normal matrix
    diagnosis: Your upper left 3x3 is right, but the modelview's translation has leaked into the bottom row. Moving an object does nothing to its normals.
    edits:
      - {replace: "linear.m[row][3] = 0;", with: "linear.m[3][row] = 0;"}
  - id: normals-unscaled
    title: Normals scaled by the change in volume
    diagnosis: Your 3x3 is the right one multiplied by the modelview's determinant. In a mirror image, that makes every normal point into the object.
    edits:
      - {replace: "invertible ? pw_transpose(inverse) : cofactors(linear);", with: "cofactors(linear); (void)invertible;"}
