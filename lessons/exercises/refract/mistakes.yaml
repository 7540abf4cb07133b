version: 1
mistakes:
  - id: refract-ratio-inverted
    title: The ratio of indices is upside down
    diagnosis: Your ray bends away from the normal when it enters glass, and towards it when it leaves. It should be the other way round.
    edits:
      - {replace: "float cos_in =", with: "ratio = 1 / ratio; float cos_in ="}
  - id: refract-always-entering
    title: Leaving glass is treated as entering it
    diagnosis: You are right on the way into glass, but on the way out you bend the ray towards the normal again. The ratio that you are given already allows for which way the ray is going.
    edits:
      - {replace: "float cos_in =", with: "ratio = pw_min(ratio, 1 / ratio); float cos_in ="}
  - id: refract-cosine-sign
    title: A cosine of the wrong sign
    diagnosis: Your ray is right along the surface, but goes too far into it and is longer than 1. The direction and the normal point against each other, so their dot product is negative.
    edits:
      - {replace: "-pw_dot(direction, normal)", with: "pw_dot(direction, normal)"}
  - id: refract-no-total-reflection
    title: No total internal reflection
    diagnosis: Past the critical angle you still say that the ray gets through, and its direction is not a number. No angle has a sine above 1.
    edits:
      - {replace: "sin_out_squared <= 1", with: "true"}
  - id: refract-ratio-not-squared
    title: A sine and its square mixed up
    diagnosis: Your ray is right along the surface, but not of unit length, and your critical angle is wrong. The ratio scales the sine, not the square of the sine.
    edits:
      - {replace: "ratio * ratio *", with: "ratio *"}
