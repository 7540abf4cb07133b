version: 1
mistakes:
  - id: bilinear-no-half-texel
    title: Texel centres at the corners
    diagnosis: You give a texel all the weight at its bottom left corner, not at its centre. The texture is shifted by half a texel.
    edits:
      - {replace: "(float)size.width - 0.5F", with: "(float)size.width"}
      - {replace: "(float)size.height - 0.5F", with: "(float)size.height"}
  - id: bilinear-weights-reversed
    title: The farther texel weighs more
    diagnosis: You choose the right texels, but each has the weight of the one opposite. The nearer a texel is, the more it should count.
    edits:
      - {replace: "x - floorf(x)", with: "1 - (x - floorf(x))"}
      - {replace: "y - floorf(y)", with: "1 - (y - floorf(y))"}
  - id: bilinear-axes-swapped
    title: Two weights exchanged
    diagnosis: The lower right texel has the upper left one's weight, and the other way round. The two axes have been mixed up.
    edits:
      - {replace: "first.y}, across * (1 - up)", with: "first.y}, (1 - across) * up"}
      - {replace: "first.y + 1}, (1 - across) * up", with: "first.y + 1}, across * (1 - up)"}
  - id: bilinear-truncated
    title: Negative weights beside the edge
    diagnosis: You are right except to the left of the first centre or below it, where some weights are negative. Negative coordinates are being rounded towards zero.
    edits:
      - {replace: "(int)floorf(", with: "(int)truncf("}
      - {replace: "pw_clamp(x - floorf(x), 0, 1)", with: "x - truncf(x)"}
      - {replace: "pw_clamp(y - floorf(y), 0, 1)", with: "y - truncf(y)"}
