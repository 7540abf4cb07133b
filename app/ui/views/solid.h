// The scene's surfaces from any viewpoint, as scenery for the marks. The stages themselves do the
// clipping and rasterizing. The result is kept, so that stepping only has to recolour it.
#ifndef APP_UI_VIEWS_SOLID_H
#define APP_UI_VIEWS_SOLID_H

#include "ui/widgets/gui.h"

// The frame's eye-space geometry, simplified if there is too much to draw at once.
typedef struct {
  const Frame *frame;
  unsigned serial; // changes whenever the frame does
  PwGeometry geometry;
  bool simplified;
} Scenery;

void scenery_rebuild(Scenery *scenery, const Frame *frame);
// Just the faces near one, exactly.
void scenery_around(Scenery *scenery, const Frame *frame, uint32_t face);
void scenery_destroy(Scenery *scenery);

typedef struct {
  PwMat4 clip_from_eye;
  PwVec3 to_light;   // in eye space
  PwFaceRange moved; // these faces of the frame are first moved by...
  PwMat4 movement;   // ...this, in eye space
  bool moved_alone;  // and the others are left out
} SolidView;

typedef struct {
  uint32_t face;  // in the frame's eye geometry, plus 1; 0 where empty
  uint32_t color; // with SolidFlags in place of alpha
} SolidPixel;

typedef enum {
  SOLID_SURVIVES = 1 << 24, // clipping keeps this point
  SOLID_WIRE_SHIFT = 25,    // the bits above say how strongly to outline the face
} SolidFlags;

typedef struct {
  SolidView view;
  const Scenery *scenery;
  unsigned serial; // of the scenery
  PwSize size;
  SolidPixel *pixels;
} Solid;

// Does nothing if it is up to date. `hurried` trades sharpness for speed.
void solid_render(Solid *solid, const Scenery *scenery, SolidView view, PwRect pixels,
                  bool hurried);
void solid_destroy(Solid *solid);

typedef struct {
  uint32_t finished; // faces before this are in colour, and the rest wait in grey
  bool clipping;     // of the finished ones, what clipping drops is a ghost
  bool pale;
  PwFaceRange lit; // in colour regardless
  PwFaceRange selected;
} SolidLook;

void solid_draw(const Solid *solid, Gui *gui, Area area, SolidLook look);

// False where there is no face.
bool solid_pick(const Solid *solid, Area area, PwVec2 position, uint32_t *face);

#endif
