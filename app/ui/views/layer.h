// A buffer as the window shows it: perhaps only part filled, and with NaN flagged.
#ifndef APP_UI_VIEWS_LAYER_H
#define APP_UI_VIEWS_LAYER_H

#include "pipeline/stepper.h"
#include "ui/widgets/gui.h"

typedef enum {
  LAYER_BUFFER,
  LAYER_COVERAGE,   // vertex colours where there are any, and otherwise primitives
  LAYER_ALL_LIGHT,  // the sum of the three terms
  LAYER_DIFFERENCE, // between two buffers
} LayerKind;

typedef struct {
  LayerKind kind;
  const Frame *frame;
  BufferView view, other;
  bool fills_background; // the buffer has values where nothing is
  bool is_picture, is_depth;
  const PwSampleBuffer *samples;
  const Stepper *stepper; // hides the pixels that it has not reached; may be NULL
  int32_t in_hand;        // the primitive being drawn, beside which the others are pale
} Layer;

typedef struct {
  const char *name;
  LayerKind kind;
  Buffer buffer;
} LayerChoice;

enum { MOST_LAYERS = 22 };

typedef struct {
  LayerChoice items[MOST_LAYERS];
  int count;
} LayerChoices;

// What a stage with pixels can show under the frame's options, and the first of those.
LayerChoices layer_choices(const Frame *frame, Stage stage);
LayerChoice main_layer(Stage stage);
// What a lesson calls it: its buffer's name, or "light".
const char *layer_name(LayerChoice choice);

// The stage must have run. With a stepper for it, the layer is as of the stepper's step.
Layer layer_of(const Frame *frame, Stage stage, LayerChoice choice, const Stepper *stepper);

typedef enum { CELL_EMPTY, CELL_WAITING, CELL_VALUE, CELL_NOT_A_NUMBER } CellState;

typedef struct {
  CellState state;
  int count;
  float values[3];
} Cell;

Cell layer_cell(const Layer *layer, size_t index);
Color layer_color(const Layer *layer, size_t index, const Theme *theme);
PwText cell_text(Cell cell);

// Of the finished buffer: the range of its values, and how many are not numbers.
typedef struct {
  float low, high;
  size_t not_numbers, not_zero;
} LayerSurvey;

LayerSurvey layer_survey(const Layer *layer);

// Draws it with its top left corner at `origin`, within the canvas's clip.
void layer_draw(const Layer *layer, Gui *gui, PwVec2 origin, float cell);

#endif
