version: 1
mistakes:
  - id: wrap-negative-remainder
    title: A negative remainder
    diagnosis: You are right past the end of the texture, but before its start you give a negative index. In C, the remainder of a negative number is negative or zero.
    edits:
      - {replace: "(value % period + period) % period", with: "value % period"}
  - id: wrap-absolute-index
    title: The sign of the index is dropped
    diagnosis: You treat a negative index as if it were positive, so the pattern is reflected about texel 0 instead of carrying on.
    edits:
      - {replace: "(value % period + period) % period", with: "(value < 0 ? -value : value) % period"}
  - id: wrap-clamp-past-end
    title: Clamped one texel past the end
    diagnosis: When clamping, you can give the size itself. The last texel is one before that, so this would read outside the texture.
    edits:
      - {replace: "0), size - 1)", with: "0), size)"}
  - id: wrap-mirror-skips-edge
    title: A mirror through the edge texel
    diagnosis: Your mirror stands in the middle of the edge texel, which is therefore seen only once. It should stand at the texture's edge.
    edits:
      - {replace: "modulo(index, 2 * size)", with: "modulo(index, pw_max_int(2 * size - 2, 1))"}
      - {replace: "2 * size - 1 - there_and_back", with: "2 * size - 2 - there_and_back"}
  - id: wrap-only-once
    title: Only one copy on each side
    diagnosis: You are right close to the texture, but an index that is several textures away is not brought all the way back.
    edits:
      - {replace: "(value % period + period) % period", with: "value < 0 ? value + period : value >= period ? value - period : value"}
