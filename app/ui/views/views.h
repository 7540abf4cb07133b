// The pictures in the middle of the window, and what each remembers between passes.
#ifndef APP_UI_VIEWS_VIEWS_H
#define APP_UI_VIEWS_VIEWS_H

#include "ui/session/scene_changes.h"
#include "ui/views/layer.h"
#include "ui/views/observer.h"
#include "ui/views/painter.h"
#include "ui/views/solid.h"

// Which part of an image a pane shows.
typedef struct {
  PwVec2 centre; // in the image's pixels
  float cell;    // the size of one of them
} PixelWindow;

typedef struct {
  bool manual;        // the user has zoomed or panned
  PixelWindow window; // if so, to here
  PwRect region;      // what a lesson would have in view; empty for none
  uint64_t step_followed;
  Tween tween;
} PixelCamera;

typedef enum { HANDLE_VERTEX, HANDLE_EYE, HANDLE_TARGET, HANDLE_LIGHT } HandleKind;

typedef struct {
  HandleKind kind;
  int index; // of the node or the light
  PwVec3 position_world, position_object;
  PwVec2 at; // in the window
} Handle;

typedef struct {
  WidgetId id; // 0 when nothing is being dragged
  Handle handle;
  Projector projector; // as it was at the start, so that the drag cannot feed back
  PwMat4 object_from_world;
  PwVec3 light_focus;
  TextList paths;
} Drag;

typedef enum { MORPH_AUTOMATIC, MORPH_FRUSTUM, MORPH_CUBE } MorphChoice;

typedef enum {
  SOLID_MAIN,
  SOLID_CLOSE,
  SOLID_PLANE,
  SOLID_THUMBNAILS,
  SOLID_COUNT = SOLID_THUMBNAILS + 3
} SolidUse;

typedef struct {
  Gui *gui;
  Session *session;
  bool presenting;        // only the main panes are shown
  bool still;             // for export: nothing is drawn that is there to be clicked
  bool in_lesson;         // so handles wait for the mouse, and presenting keeps the small panes
  bool shows_finished;    // the buffer, though the stage is still filling it
  bool picture_alone;     // without the step's marks or the small panes
  bool withholds_picture; // since it would answer a lesson's question

  // Remade when the frame changes.
  unsigned frame_serial, opened;
  Scenery scenery, neighbourhood;
  int64_t neighbourhood_face;
  Framing world, frustum;
  struct {
    int64_t piece; // or -1
    Framing framing;
  } marked;
  bool frustum_stale;
  bool option_matters[MOST_OPTIONS]; // finding out can mean looking at every face
  struct {
    bool known;
    Stage stage;
    int layer;
    LayerSurvey survey;
  } surveyed;

  Solid solids[SOLID_COUNT];
  Orbit world_orbit, frustum_orbit, surface_orbit;
  struct {
    Orbit orbit;
    bool manual; // the user has zoomed or panned
    Tween tween;
    int64_t piece; // whose hits these are, or -1
    LIST_OF(PwVec3) hits;
  } rays;
  struct {
    uint64_t step;
    int rows; // that the user has scrolled by since that step
  } tree;
  double last_wheel;
  MorphChoice morph_choice;
  Tween morph, texture;
  struct {
    int node; // or -1
    PwMat4 from, to, now;
    double start;
  } object;

  PixelCamera cameras[MOST_STAGES + 1]; // the last is the comparison's
  PwRect in_view;                       // the part of the image that the main pixel pane shows
  PwVec2 grid_origin;                   // and where it put the image
  float grid_cell;
  int layers[MOST_STAGES]; // in layer_choices
  bool traced_image_large; // ray tracing shows its buffer in place of the scene
  bool as_difference;
  int compared_layer;

  Drag drag;
  unsigned gestures;
  LIST_OF(Handle) handles; // those on offer in this pass
  PwText readout;          // about what is under the mouse
  bool picked;             // the user has just clicked a pixel or a face
} Views;

// Before each pass, once there is a frame.
void views_refresh(Views *views);
void views_destroy(Views *views);
// Undoes all orbiting, panning and zooming.
void views_recentre(Views *views);

// The whole middle: toolbar, panes and legend.
void draw_stage_view(Views *views, Area area);
void draw_compare_view(Views *views, Area area);
void views_toggle_compare(Views *views);
LayerChoices compared_layer_choices(void);
// Shows the stage's next buffer.
void views_next_layer(Views *views);

// --- For the files of this folder ---

// Draws a pane's ground and its title (as for gui_either, or NULL) and clips to it. Returns the
// room left for the picture.
Area pane_begin(Views *views, Area area, const char *title);
void pane_message(Views *views, Area area, const char *text);
// Whether steps are going by too fast for a view to follow them: in play, or on the timeline.
bool views_racing(const Views *views);
// Whether the view should be drawn coarsely, to keep up with that or with the mouse.
bool views_hurried(const Views *views);
// The face of modelview's output that the step is about, or NO_FACE.
int64_t views_current_face(const Views *views);

// Buttons that run from left to right and go on to another row when they must.
typedef struct {
  Area *room; // rows are cut from the top of this
  Area row;
} Toolbar;

Area toolbar_place(Toolbar *toolbar, float width);
void toolbar_option(Views *views, Toolbar *toolbar, int option, const char *label);
// The current stage's options with the Recentre button, and the width that the options would like.
void toolbar_options(Views *views, Toolbar *toolbar);
float options_width(Views *views);
MenuItems option_menu(const Options *options, int option);
// What the window calls one of an option's values, and a menu of such names.
PwText value_name(int option, PwText value);
MenuItems named_values(int option, MenuItems values);
// As buttons if they fit in `most`, and otherwise as a menu.
int toolbar_choice(Views *views, Toolbar *toolbar, const char *const *labels, int chosen,
                   float most);

// Each pane takes its whole area, title included.
void draw_space_pane(Views *views, Area area);
void draw_close_up_pane(Views *views, Area area);
void draw_image_plane_pane(Views *views, Area area);
void draw_geometry_thumbnail(Views *views, Area area, Stage stage);
void draw_pixel_pane(Views *views, Area area);
void draw_overview_pane(Views *views, Area area);
void draw_final_pane(Views *views, Area area);
// The latest pass of a picture that is being refined. False if there is none.
bool draw_preview(Views *views, Area area);
void draw_terms_pane(Views *views, Area area);
void draw_surface_pane(Views *views, Area area);
void draw_scan_line_pane(Views *views, Area area);
void draw_plot_pane(Views *views, Area area);
void draw_texture_pane(Views *views, Area area);
void draw_pyramid_pane(Views *views, Area area);
void draw_tree_pane(Views *views, Area area);

// Whatever diagrams, graphs, table and tree the step has. False, having drawn nothing, if none.
bool draw_figures(Views *views, Area area);
// How much of a column of that width they could use; 0 if there are none.
float figures_height(const Views *views, float width);
// The same for the step's tree.
float tree_height(const Views *views);
void draw_plot(Views *views, Area area, const PwMarks *marks, const PwMark *range);
const char *figure_title(const PwMarks *marks, PwSpace space, const char *fallback);
// The marks of PW_SPACE_LIST, along the top of a pane.
void paint_lists(Painter *painter, const PwMarks *marks);
// Zooms and pans ray tracing's view to suit the step. True while it is moving.
bool follow_rays(Views *views, Viewpoint viewpoint);
// The world, and the polygons that the current piece will have drawn beyond it.
const Framing *frame_the_marks(Views *views);
// Axes, the camera, its view volume and the lights.
void paint_ground(Views *views, Painter *painter);
// The view volume after the divide.
void paint_cube(Views *views, Painter *painter);
void paint_fixtures(Views *views, Painter *painter, bool whole_volume);

// What hides the pixels that the stage has not reached, or NULL.
const Stepper *views_stepper(const Views *views);
// The current stage's chosen buffer as of the current step. False while there is none yet.
bool views_layer(Views *views, Layer *layer);
LayerSurvey views_survey(Views *views, Stage stage, int number, const Layer *finished);
void draw_legend(Views *views, Area area, const Layer *layer, LayerSurvey survey, const char *hint);

// A zoomable picture with rulers, grid and values. `wanted` is its view unless the user has chosen
// another. Returns a painter for marks on it, whose area the canvas is left clipped to.
typedef struct {
  const Layer *layer;
  PixelCamera *camera;
  WidgetId id;
  bool close_in; // on `focus` or `pixel`, rather than show the whole image
  PwRect focus;
  bool has_pixel;
  PwPixel pixel;
} PixelGrid;

Painter draw_pixel_grid(Views *views, Area area, PixelGrid grid);
// The numbers in that grid's cells, once the marks are on it.
void draw_cell_values(Views *views, const Painter *painter, const Layer *layer);
// While the pixels are too small to see, magnifies those around one in a corner of the main
// painter's area. It finishes that painter, and gives one for marks in the magnified view.
bool begin_loupe(Views *views, Painter *main, const Layer *layer, PwPixel pixel, Painter *loupe);
// Lets the painter show the scene's own spaces over an image.
void project_onto_image(const Frame *frame, Projector *projector, PwVec2 origin, float cell);
// Reads out and selects the pixel under the mouse, and shows the selected one.
void touch_image(Views *views, Painter *painter, const Layer *layer, Touch touch, PwVec2 origin,
                 float cell);

// Draws what can be dragged in a pane that shows world space, and does the dragging.
void offer_handles(Views *views, Painter *painter, bool fixtures_too);
// Where a light is drawn, which for a directional one is some way up its beam.
PwVec3 light_marker(const Views *views, int light);

#endif
