version: 1
mistakes:
  - id: reflect-backwards
    title: The mirror ray points backwards
    diagnosis: Your ray is the exact opposite of the right one, so it goes into the mirror. The direction that you are given points at the surface, not away from it.
    edits:
      - {replace: "return pw_sub(direction, pw_scale(normal, 2 * pw_dot(direction, normal)));", with: "return pw_sub(pw_scale(normal, 2 * pw_dot(direction, normal)), direction);"}
  - id: reflect-slides
    title: The mirror ray slides along the surface
    diagnosis: You remove the ray's motion into the mirror, but give it none back out.
    edits:
      - {replace: "2 * pw_dot", with: "pw_dot"}
  - id: reflect-deeper
    title: The mirror ray is pushed further in
    diagnosis: Your ray goes into the mirror three times as fast as it arrived. The change is of the right size, but the wrong way.
    edits:
      - {replace: "pw_sub(", with: "pw_add("}
  - id: reflect-to-sender
    title: The ray goes back the way it came
    diagnosis: You reverse the whole direction. That is right only head on, because a mirror leaves the motion along its surface alone.
    edits:
      - {replace: "return pw_sub(direction, pw_scale(normal, 2 * pw_dot(direction, normal)));", with: "(void)normal; return pw_negate(direction);"}
