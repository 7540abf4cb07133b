// Marks say what to draw for a step, without saying how. Each lies in a named
// space and has a role, from which the viewer chooses colour and line style.
#ifndef PW_COMMON_MARKS_H
#define PW_COMMON_MARKS_H

#include "common/box.h"
#include "common/matrix.h"
#include "common/texture.h"

#include <stddef.h>
#include <stdint.h>

typedef enum {
  PW_SPACE_OBJECT, // of the node that the step's primitive belongs to
  PW_SPACE_WORLD,
  PW_SPACE_EYE,
  PW_SPACE_CLIP,   // homogeneous, so a point may lie behind the eye
  PW_SPACE_SCREEN, // pixels; the centre of pixel (0, 0) is (0.5, 0.5)
  // Eye-space directions from the point being lit. The first named arrow is
  // its normal, and the second leads to the light. Without arrows it is a flat
  // diagram.
  PW_SPACE_SURFACE,
  PW_SPACE_TEXTURE, // uv, before wrapping
  PW_SPACE_PLOT,    // a graph
  PW_SPACE_TREE,    // nodes with parents
  PW_SPACE_LIST,    // rows of labelled items
  PW_SPACE_DIAGRAM, // a flat drawing, with one scale for both axes
  PW_SPACE_TABLE,   // rows of cells
  PW_SPACE_COUNT,
} PwSpace;

typedef enum {
  PW_ROLE_GUIDE, // there only to help the eye
  PW_ROLE_INPUT,
  PW_ROLE_OUTPUT,
  PW_ROLE_CURRENT,
  PW_ROLE_ACCEPTED,
  PW_ROLE_REJECTED,
  // Three things of equal rank, such as a triangle's edges. A formula line with
  // the same role gets the same colour.
  PW_ROLE_FIRST,
  PW_ROLE_SECOND,
  PW_ROLE_THIRD,
  PW_ROLE_COUNT,
} PwRole;

typedef enum {
  PW_MARK_POINT,
  PW_MARK_ARROW,     // from the first point to the second
  PW_MARK_DIRECTION, // at the first point, along the second; any handy length
  PW_MARK_RAY,       // the same, but without end
  PW_MARK_CURVE,     // straight lines through the points
  PW_MARK_POLYGON,
  PW_MARK_PLANE, // a polygon that stands for something unbounded
  PW_MARK_BOX,   // between two opposite corners
  PW_MARK_PIXEL, // the cell that holds the point
  PW_MARK_TEXEL, // the same, in mip level `id`; with no point, the level itself
  PW_MARK_AXES,  // the coordinate frame that `matrix` places
  PW_MARK_OBJECT, // scene node `id` and its children, placed by `matrix`
  PW_MARK_NODE,   // tree node `id`; a later mark with that id replaces it
  PW_MARK_ITEM,   // the next item of list `id`; the first is its heading
                  // The lower left and upper right of a graph, labelled "x
                  // label|title", or of a diagram, labelled
  // with its title. A diagram's y may run either way.
  PW_MARK_RANGE,
  PW_MARK_DOT,   // a small point, for when there are many
  PW_MARK_CELL,  // a rectangle between two corners, with its label inside
  PW_MARK_TEXT,  // the same, but only the label
  PW_MARK_IMAGE, // the same; `image` has its row 0 at the first corner
  PW_MARK_ROW,   // the table's next row, as "a|b|c"; the first is its heading
  PW_MARK_TITLE, // of the table or the tree
} PwMarkKind;

typedef enum {
  PW_LIFE_STEP,
  PW_LIFE_SECTION, // until a step begins a new section: the next light or ray
  PW_LIFE_PIECE,   // until the face or pixel is finished
} PwLife;

enum { PW_LABEL_SIZE = 64 };

typedef struct {
  PwMarkKind kind;
  PwSpace space;
  PwRole role;
  PwLife life;
  char label[PW_LABEL_SIZE];
  size_t first_point, point_count; // in PwMarks.points
  int id, parent;                  // a root's parent is 0
  PwMat4 matrix;
  float weight;   // a texel's share of the result
  int figure;     // which graph or diagram, if the step has several
  PwImage image;  // borrowed from the step, so it must outlast the frame
  bool has_color; // a colour that the mark is about; it fills a shape
  PwVec3 color;
} PwMark;

// A zeroed list is empty. Marks that memory cannot hold are left out.
typedef struct {
  PwMark *items;
  size_t count, capacity;
  PwVec4 *points;
  size_t point_count, point_capacity;
  PwMark spare; // takes the writes meant for a mark that was left out
} PwMarks;

// What most marks of a step have in common.
typedef struct {
  PwMarks *marks;
  PwSpace space;
  PwLife life;
  int figure;
} PwPen;

void pw_marks_clear(PwMarks *marks);
void pw_marks_destroy(PwMarks *marks);
void pw_marks_append(PwMarks *marks, const PwMarks *from, const PwMark *mark);

// Each returns the new mark, which is valid until the next is added. `label`
// may be NULL.
PwMark *pw_mark(PwPen pen, PwMarkKind kind, PwRole role, const char *label);
// Adds a point to the newest mark.
void pw_mark_through(PwPen pen, PwVec4 point);
PwMark *pw_mark_at(PwPen pen, PwMarkKind kind, PwRole role, PwVec4 point,
                   const char *label);
PwMark *pw_mark_between(PwPen pen, PwMarkKind kind, PwRole role, PwVec4 from,
                        PwVec4 to, const char *label);

// A closed curve in the xy plane.
PwMark *pw_mark_circle(PwPen pen, PwRole role, PwVec2 centre, float radius);

// A linear colour for each primitive, unlike those of its neighbours in number.
PwVec3 pw_primitive_color(int32_t primitive);

static inline void pw_mark_color(PwMark *mark, PwVec3 color) {
  mark->has_color = true;
  mark->color = color;
}

static inline PwVec4 pw_xy(float x, float y) {
  return (PwVec4){x, y, 0, 1};
}

static inline PwVec4 pw_point2(PwVec2 v) {
  return (PwVec4){v.x, v.y, 0, 1};
}

static inline PwVec4 pw_pixel_centre(PwPixel pixel) {
  return (PwVec4){(float)pixel.x + 0.5F, (float)pixel.y + 0.5F, 0, 1};
}

#endif
