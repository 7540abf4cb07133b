version: 1
mistakes:
  - id: phong-unlit-side
    title: Phong's highlight on the unlit side
    diagnosis: You give a highlight when the light is behind the surface or on its horizon. No light reaches the surface from there.
    edits:
      - {replace: "if (incidence <= 0) return 0;", with: ""}
  - id: phong-mirror-reversed
    title: The mirror direction reversed
    diagnosis: Your mirror direction points into the surface. You reflect the light's vector as if it were arriving, but it points towards the light.
    edits:
      - {replace: "pw_dot(mirror, to_eye)", with: "-pw_dot(mirror, to_eye)"}
  - id: phong-half-reflection
    title: A reflection that goes only halfway
    diagnosis: Your mirror direction lies flat along the surface. You have taken away the part along the normal, but not put it back on the other side.
    edits:
      - {replace: "2 * incidence", with: "incidence"}
  - id: phong-negative-cosine
    title: A second highlight opposite the first
    diagnosis: You raise a negative cosine to the power. An even shininess makes a false highlight of it, an odd one gives negative light, and a fraction gives NaN.
    edits:
      - {replace: "cosine > 0 ? powf(fminf(cosine, 1), shininess) : 0", with: "powf(fminf(cosine, 1), shininess)"}
  - id: phong-against-normal
    title: A highlight that ignores the eye
    diagnosis: Your highlight stays put when the eye moves. You compare the mirror direction with the normal instead of the way to the eye.
    edits:
      - {replace: "pw_dot(mirror, to_eye)", with: "((void)to_eye, pw_dot(mirror, normal))"}
