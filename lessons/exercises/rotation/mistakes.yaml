version: 1
mistakes:
  - id: rotation-clockwise
    title: Turning the wrong way
    diagnosis: Your matrix is the transpose of the right one, so it turns clockwise. Either its rows and columns are swapped, or the sine has the wrong sign throughout.
    edits:
      - {replace: "(float)sin(", with: "-(float)sin("}
  - id: rotation-degrees-as-radians
    title: Degrees taken for radians
    diagnosis: You turn about the right axis, but by the wrong angle. The angle comes in degrees, and C's sine and cosine expect radians.
    edits:
      - {replace: "cos(pw_radians(degrees))", with: "cos((double)degrees)"}
      - {replace: "sin(pw_radians(degrees))", with: "sin((double)degrees)"}
  - id: rotation-axis-length
    title: An axis left at its own length
    diagnosis: Your matrix is right only when the axis has unit length. With any other axis it stretches the object as well.
    edits:
      - {replace: "pw_normalize(axis)", with: "axis"}
  - id: rotation-y-reversed
    title: The turn about y goes backwards
    diagnosis: Turns about x and z are right, but the turn about y is clockwise. A positive quarter turn about y takes z to x, not x to z.
    edits:
      - {replace: "k * x * z + s * y", with: "k * z * x - s * y"}
      - {replace: "k * x * z - s * y", with: "k * x * z + s * y"}
