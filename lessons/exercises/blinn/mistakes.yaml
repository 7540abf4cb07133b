version: 1
mistakes:
  - id: blinn-unlit-side
    title: Blinn's highlight on the unlit side
    diagnosis: You give a highlight when the light is behind the surface or on its horizon. The halfway vector can be above the surface although the light is not.
    edits:
      - {replace: "if (pw_dot(normal, to_light) <= 0) return 0;", with: ""}
  - id: blinn-halfway-averaged
    title: A halfway vector that is too short
    diagnosis: Your highlight is too dim, and more so as the light and the eye move apart. The mean of two unit vectors is shorter than they are.
    edits:
      - {replace: "pw_normalize(pw_add(to_light, to_eye))", with: "pw_scale(pw_add(to_light, to_eye), 0.5F)"}
  - id: blinn-halfway-too-long
    title: A halfway vector of any length
    diagnosis: Your highlight can be far brighter than 1. The halfway vector points the right way, but it does not have unit length.
    edits:
      - {replace: "pw_normalize(pw_add(to_light, to_eye))", with: "pw_add(to_light, to_eye)"}
      - {replace: "fminf(cosine, 1)", with: "cosine"}
  - id: blinn-eye-reversed
    title: The way to the eye reversed
    diagnosis: Your halfway vector lies between the light and the direction away from the eye. Both vectors that you are given already point away from the surface.
    edits:
      - {replace: "pw_add(to_light, to_eye)", with: "pw_sub(to_light, to_eye)"}
  - id: blinn-against-eye
    title: The halfway vector compared with the eye
    diagnosis: Your highlight is much the same all over the lit side. You compare the halfway vector with the way to the eye or the light, instead of the normal.
    edits:
      - {replace: "pw_dot(normal, halfway)", with: "pw_dot(to_eye, halfway)"}
