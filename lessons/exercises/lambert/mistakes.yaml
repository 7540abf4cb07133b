version: 1
mistakes:
  - id: lambert-negative
    title: Negative light
    diagnosis: You give a negative amount when the light is behind the surface. That takes away the ambient light and that of other lamps.
    edits:
      - {replace: "cosine > 0 ? cosine : 0", with: "cosine"}
  - id: lambert-both-sides
    title: Lit from behind
    diagnosis: You light a surface as brightly from behind as from in front. A light behind it should give nothing.
    edits:
      - {replace: "cosine > 0 ? cosine : 0", with: "fabsf(cosine)"}
  - id: lambert-light-reversed
    title: The wrong side is lit
    diagnosis: You light the side that faces away. The vector that you are given points towards the light; it is not the way the light travels.
    edits:
      - {replace: "pw_dot(normal, to_light)", with: "-pw_dot(normal, to_light)"}
  - id: lambert-cosine-twice
    title: The cosine of a cosine
    diagnosis: Your surface gets dimmer as it turns to face the light. You treat a number as an angle when it is already that angle's cosine.
    edits:
      - {replace: "? cosine : 0", with: "? cosf(cosine) : 0"}
