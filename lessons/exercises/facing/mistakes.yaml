version: 1
mistakes:
  - id: facing-clockwise
    title: Clockwise taken for the front
    diagnosis: Every sign is the opposite of the right one, so the insides of objects are drawn. In clip space y points up, and the front is counter-clockwise.
    edits:
      - {replace: "return sum;", with: "return -sum;"}
  - id: facing-after-divide
    title: Winding judged after the divide
    diagnosis: Your sign is right while every corner is ahead of the eye. A corner behind the eye is thrown to the other side by the divide, and the winding seems to reverse.
    edits:
      - replace: "return a.x *"
        with: "a = pw_point(pw_divide_by_w(a)); b = pw_point(pw_divide_by_w(b)); c = pw_point(pw_divide_by_w(c)); return a.x *"
  - id: facing-ignores-w
    title: Winding judged without perspective
    diagnosis: You use x and y alone, as if the view were orthographic. A floor or a side wall that only perspective shows then seems to be edge on, or to face away.
    edits:
      - {replace: "return a.x *", with: "a.w = b.w = c.w = 1; return a.x *"}
  - id: facing-first-three
    title: Only the first three corners
    diagnosis: You judge the polygon by its first three corners. They may lie in a line, or go round a dent and so turn the other way from the whole.
    edits:
      - {replace: "i + 1 < count", with: "i == 1 && count > 2"}
