version: 1
mistakes:
  - id: shadow-acne
    title: A surface shadows itself
    diagnosis: Your ray starts on the surface. Rounding then often lets it hit that same surface at once, which speckles the picture with false shadows.
    edits:
      - {replace: "side * margin", with: "side * 0"}
  - id: shadow-past-light
    title: Shadows from beyond the light
    diagnosis: Your ray never ends, so things on the far side of the light cast shadows too.
    edits:
      - {replace: "distance - 2 * margin", with: "distance + INFINITY"}
  - id: shadow-step-to-light
    title: A step towards the light
    diagnosis: You move the ray's start towards the light. When the light is low, that hardly lifts it off the surface.
    edits:
      - {replace: "normal, side * margin", with: "to_light, fabsf(side) * margin"}
  - id: shadow-one-side
    title: Always on the normal's side
    diagnosis: When the light is behind the surface, your ray still starts in front of it, and so has to pass through it.
    edits:
      - {replace: "? -1 : 1", with: "? 1 : 1"}
  - id: shadow-under-surface
    title: A start on the dark side
    diagnosis: Your ray starts on the side of the surface that is away from the light, so every surface blocks its own light.
    edits:
      - {replace: "? -1 : 1", with: "? 1 : -1"}
  - id: shadow-reaches-light
    title: The ray goes all the way to the light
    diagnosis: Your ray starts in the right place but does not stop short of the light. A wall or a ceiling that the light lies on would block it.
    edits:
      - {replace: "distance - 2 * margin", with: "distance"}
