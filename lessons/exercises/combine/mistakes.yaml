version: 1
mistakes:
  - id: combine-tinted-highlight
    title: A tinted highlight
    diagnosis: Your highlight takes the surface's colour, and vanishes where that is black. It should keep the colour of the light.
    edits:
      - {replace: "pw_add(tinted, light.specular)", with: "pw_add(tinted, pw_mul(pw_mul(texel, vertex_color), light.specular))"}
  - id: combine-plain-ambient
    title: Ambient light without the texture
    diagnosis: Your ambient light is not filtered, so the texture fades to a plain colour wherever no lamp reaches.
    edits:
      - {replace: "pw_add(light.ambient, light.diffuse)", with: "light.diffuse"}
      - {replace: "pw_add(tinted, light.specular)", with: "pw_add(pw_add(tinted, light.ambient), light.specular)"}
  - id: combine-no-vertex-colour
    title: The vertex colour is ignored
    diagnosis: You are right only when the vertex colour is white. It filters the light just as the texel does.
    edits:
      - {replace: "pw_mul(texel, vertex_color)", with: "((void)vertex_color, texel)"}
  - id: combine-clamped
    title: Light clamped too early
    diagnosis: You cut the colour off at 1. Brighter light must survive this step, because a mirror or glass may yet dim it.
    edits:
      - {replace: "return pw_add(tinted, light.specular);", with: "PwVec3 sum = pw_add(tinted, light.specular); return (PwVec3){pw_min(sum.x, 1), pw_min(sum.y, 1), pw_min(sum.z, 1)};"}
