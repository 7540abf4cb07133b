version: 1
mistakes:
  - id: nearest-truncated
    title: Negative coordinates rounded towards zero
    diagnosis: You are right inside the texture, but one too high to the left of it and below it. Negative coordinates are being rounded towards zero, so column 0 and row 0 are twice as wide as the others.
    edits:
      - {replace: "(int)floorf(", with: "(int)truncf("}
  - id: nearest-rounded
    title: Rounded to the nearest corner
    diagnosis: Your answer changes in the middle of each texel, not at its edge, so the texture is shifted by half a texel. Whole numbers of texels are corners, not centres.
    edits:
      - {replace: "(int)floorf(", with: "(int)roundf("}
  - id: nearest-upside-down
    title: Rows counted from the top
    diagnosis: Your columns are right, but the texture is upside down. Here v and the rows both count up from the bottom.
    edits:
      - {replace: "uv.y *", with: "(1 - uv.y) *"}
  - id: nearest-size-less-one
    title: A texture one texel too small
    diagnosis: You stretch the range from 0 to 1 over one texel too few, so the last column and row are reached only at the very edge.
    edits:
      - {replace: "(float)size.width", with: "(float)(size.width - 1)"}
      - {replace: "(float)size.height", with: "(float)(size.height - 1)"}
  - id: nearest-clamped
    title: Texels kept inside the texture
    diagnosis: You are right inside the texture, but you stop at its edges, so it can never repeat. What lies beyond them is for a later step to decide.
    edits:
      - {replace: "pw_texel_floor(uv.x * (float)size.width)", with: "pw_min_int(pw_texel_floor(pw_max(uv.x, 0) * (float)size.width), size.width - 1)"}
      - {replace: "pw_texel_floor(uv.y * (float)size.height)", with: "pw_min_int(pw_texel_floor(pw_max(uv.y, 0) * (float)size.height), size.height - 1)"}
