version: 1
mistakes:
  - id: weights-affine
    title: No perspective correction
    diagnosis: You give back the screen weights unchanged. They are right only when the corners are equally far away, so a texture bends on a slanted face.
    edits:
      - {replace: "pw_mul(screen_weights, inverse_w)", with: "((void)inverse_w, screen_weights)"}
  - id: weights-times-w
    title: Perspective corrected the wrong way
    diagnosis: Your far corners gain weight, when the near ones should. What you are given for each corner is already 1 / w.
    edits:
      - {replace: "pw_mul(screen_weights, inverse_w)", with: "pw_mul(screen_weights, (PwVec3){1 / inverse_w.x, 1 / inverse_w.y, 1 / inverse_w.z})"}
  - id: weights-not-normalised
    title: Weights that do not sum to 1
    diagnosis: Your weights are in the right proportions, but they do not sum to 1. Everything that they mix shrinks with distance.
    edits:
      - {replace: "pw_scale(over_w, 1 / sum)", with: "((void)sum, over_w)"}
  - id: weights-wrong-total
    title: Weights divided by the wrong total
    diagnosis: Your weights are in the right proportions, but you divide by a total that is the same all over the triangle. It should be 1 / w at this pixel.
    edits:
      - {replace: "over_w.x + over_w.y + over_w.z", with: "inverse_w.x + inverse_w.y + inverse_w.z"}
