version: 1
mistakes:
  - id: encode-no-clamp
    title: Bytes that wrap round
    diagnosis: An amount above 1 or below 0 overflows your byte and wraps round. That puts garish specks in the brightest parts of a picture.
    edits:
      - {replace: "pw_clamp(linear, 0, 1)", with: "linear"}
  - id: encode-times-256
    title: White becomes 256
    diagnosis: You spread the range over 256 steps, so full white needs a number that no byte can hold and wraps round to black.
    edits:
      - {replace: "value = pw_srgb_encode(value);", with: "value = value < 1 ? pw_srgb_encode(value) : 1;"}
      - {replace: "lroundf(value * 255)", with: "(int)(value * 256)"}
  - id: encode-truncated
    title: Bytes rounded down
    diagnosis: About half of your bytes are one too small. You drop the fraction instead of choosing the nearest byte.
    edits:
      - {replace: "lroundf(value * 255)", with: "(value * 255)"}
  - id: encode-no-curve
    title: No sRGB curve
    diagnosis: You store the linear amount whichever encoding is asked for, so the middle tones of an sRGB picture are much too dark.
    edits:
      - {replace: "encoding == PW_ENCODING_SRGB", with: "encoding == PW_ENCODING_SRGB && false"}
  - id: encode-plain-gamma
    title: A gamma of 2.2 for sRGB
    diagnosis: Your curve is a plain power. It is close to sRGB in the middle tones, but too bright near black, where sRGB is a straight line.
    edits:
      - {replace: "value = pw_srgb_encode(value);", with: "value = ((void)pw_srgb_encode, powf(value, 1 / 2.2F));"}
