#include "ui/views/layer.h"

#include "pipeline/blend.h"

// A colour without this bit of alpha is drawn hatched, so that grey is never taken for a value.
static const Color HATCHED = 0x01000000;

static const LayerChoice *usual_layers(Stage stage) {
  static const LayerChoice choices[MOST_STAGES][8] = {
      [STAGE_RASTERIZATION] = {{"Coverage", LAYER_COVERAGE, BUFFER_PRIMITIVE},
                               {"Depth", LAYER_BUFFER, BUFFER_DEPTH},
                               {"Weights", LAYER_BUFFER, BUFFER_WEIGHTS},
                               {"Overdraw", LAYER_BUFFER, BUFFER_OVERDRAW}},
      [STAGE_SHADING] = {{"All light", LAYER_ALL_LIGHT, BUFFER_DIFFUSE},
                         {"Normal", LAYER_BUFFER, BUFFER_NORMAL},
                         {"Ambient", LAYER_BUFFER, BUFFER_AMBIENT},
                         {"Diffuse", LAYER_BUFFER, BUFFER_DIFFUSE},
                         {"Specular", LAYER_BUFFER, BUFFER_SPECULAR}},
      [STAGE_TEXTURING] = {{"Colour", LAYER_BUFFER, BUFFER_COLOR},
                           {"Texel", LAYER_BUFFER, BUFFER_TEXEL},
                           {"uv", LAYER_BUFFER, BUFFER_UV},
                           {"Mip level", LAYER_BUFFER, BUFFER_MIP}},
      [STAGE_VIRTUAL] = {{"Colour", LAYER_BUFFER, BUFFER_COLOR},
                         {"Depth", LAYER_BUFFER, BUFFER_DEPTH},
                         {"Primitive", LAYER_BUFFER, BUFFER_PRIMITIVE}},
      [STAGE_RAYTRACING] = {{"Colour", LAYER_BUFFER, BUFFER_COLOR},
                            {"Depth", LAYER_BUFFER, BUFFER_DEPTH},
                            {"Primitive", LAYER_BUFFER, BUFFER_PRIMITIVE},
                            {"Normal", LAYER_BUFFER, BUFFER_NORMAL},
                            {"Ray count", LAYER_BUFFER, BUFFER_RAYS},
                            {"Test count", LAYER_BUFFER, BUFFER_TESTS}},
  };
  return choices[stage];
}

LayerChoice main_layer(Stage stage) {
  return usual_layers(stage)[0];
}

const char *layer_name(LayerChoice choice) {
  return choice.kind == LAYER_ALL_LIGHT ? "light" : buffer_name(choice.buffer);
}

LayerChoices layer_choices(const Frame *frame, Stage stage) {
  LayerChoices choices = {.count = 0};
  for (const LayerChoice *choice = usual_layers(stage); choice->name; choice++)
    choices.items[choices.count++] = *choice;
  for (Buffer buffer = BUFFER_COUNT; (int)buffer < buffer_count() && choices.count < MOST_LAYERS;
       buffer++)
    if (buffer_stage(buffer, RENDERER_RASTER) == stage && !buffer_needs(frame, buffer))
      choices.items[choices.count++] = (LayerChoice){buffer_title(buffer), LAYER_BUFFER, buffer};
  return choices;
}

Layer layer_of(const Frame *frame, Stage stage, LayerChoice choice, const Stepper *stepper) {
  Layer layer = {.kind = choice.kind,
                 .frame = frame,
                 .samples = &frame->samples,
                 .stepper = stepper,
                 .in_hand = PW_NO_PRIMITIVE};
  if (stage == STAGE_RASTERIZATION && stepper && choice.buffer < BUFFER_COUNT) {
    // This stage's unfinished buffer is a real one, not the finished one masked.
    layer.samples = &stepper->replayer.raster.samples;
    layer.stepper = NULL;
    bool by_face = raster_piece(frame, stepper->shown.piece).face != NO_FACE &&
                   !frame->options.method.antialias;
    layer.in_hand = by_face ? stepper->shown.subject.primitive : PW_NO_PRIMITIVE;
    layer.view = buffer_view_of_samples(layer.samples, choice.buffer);
  } else {
    layer.view = buffer_view(frame, choice.buffer, stage_renderer(stage));
  }
  if (stage == STAGE_RASTERIZATION ||
      (stage == STAGE_VIRTUAL && stepper &&
       !stepper->shown.subject
            .has_pixel)) // an extra buffer, or a picture not yet begun, is shown finished
    layer.stepper = NULL;
  layer.is_depth = choice.buffer == BUFFER_DEPTH;
  layer.is_picture = choice.buffer == BUFFER_COLOR;
  layer.fills_background = choice.buffer == BUFFER_COLOR || choice.buffer == BUFFER_RAYS ||
                           choice.buffer == BUFFER_TESTS;
  if (choice.kind == LAYER_ALL_LIGHT)
    layer.view.about = "Ambient + diffuse + specular";
  if (choice.kind == LAYER_COVERAGE)
    layer.view.about = "Who holds each pixel";
  size_t piece = stepper ? stepper->shown.piece : 0;
  if (choice.kind == LAYER_COVERAGE && stepper && !raster_pass_of(frame, &piece)->keep) {
    // While polygons are being sorted the buffer is empty, which would leave nothing to steer by.
    layer.samples = &frame->samples;
    layer.view = buffer_view_of_samples(layer.samples, choice.buffer);
    layer.view.about = "Nothing is painted yet; pale is how it will end";
    layer.in_hand = INT32_MAX;
  }
  return layer;
}

Cell layer_cell(const Layer *layer, size_t index) {
  const BufferView *view = &layer->view;
  if (layer->stepper && !stepper_pixel_is_done(layer->stepper, index))
    return (Cell){.state = CELL_WAITING};
  Cell cell = {CELL_VALUE, view->channels, {0, 0, 0}};
  for (int i = 0; i < view->channels; i++)
    cell.values[i] = view->floats ? view->floats[index * (size_t)view->channels + (size_t)i]
                                  : (float)view->integers[index];
  const PwVec3 *unfinished =
      layer->stepper && layer->is_picture ? stepper_unfinished_color(layer->stepper, index) : NULL;
  for (int i = 0; unfinished && i < 3; i++)
    cell.values[i] = pw_component(*unfinished, i);
  if (layer->kind == LAYER_ALL_LIGHT) {
    PwVec3 rest = pw_add(layer->frame->light.ambient[index], layer->frame->light.specular[index]);
    for (int i = 0; i < 3; i++)
      cell.values[i] += pw_component(rest, i);
  }
  if (!isfinite(cell.values[0] + cell.values[1] + cell.values[2])) {
    cell.state = CELL_NOT_A_NUMBER;
  } else if (layer->kind == LAYER_DIFFERENCE) {
    float largest = 0;
    for (int i = 0; i < view->channels; i++)
      largest =
          pw_max(largest, fabsf(cell.values[i] - (float)buffer_value(&layer->other, index, i)));
    cell = (Cell){isfinite(largest) ? CELL_VALUE : CELL_NOT_A_NUMBER, 1, {largest}};
  } else if (view->primitive[index] == PW_NO_PRIMITIVE && !layer->fills_background &&
             !(layer->is_depth && cell.values[0] < 1)) {
    cell.state = CELL_EMPTY;
  }
  return cell;
}

PwText cell_text(Cell cell) {
  if (cell.state == CELL_EMPTY || cell.state == CELL_WAITING)
    return pw_text(cell.state == CELL_EMPTY ? "empty" : "not reached yet");
  if (cell.count == 1)
    return cell.values[0] == floorf(cell.values[0]) && fabsf(cell.values[0]) < 1e9F
               ? pw_text("%.0f", cell.values[0])
               : pw_text("%.5g", cell.values[0]);
  PwValue value = pw_vec3_value("", (PwVec3){cell.values[0], cell.values[1], cell.values[2]});
  value.columns = cell.count;
  return pw_value_text(&value);
}

static Color sample_color(const Layer *layer, const PwSample *sample, const Theme *theme) {
  const Frame *frame = layer->frame;
  const PwFace *face = &frame->clipped.faces[sample->face];
  Color color = color_of_light(pw_primitive_color(sample->primitive), PW_ENCODING_SRGB);
  if (frame->scene->nodes[frame_node_of_face(frame, face->source)].mesh->colors) {
    PwVertex v[3];
    pw_face_triangle(&frame->clipped, face, sample->corners, v);
    color = color_of_light(pw_blend(v[0].color, v[1].color, v[2].color, sample->weights),
                           frame->scene->encoding);
  }
  if (layer->in_hand == PW_NO_PRIMITIVE || layer->in_hand == sample->primitive)
    return color;
  // Greyed a little first, or a light colour would be lost on the page.
  return color_mix(color_mix(color, theme->muted, 56), theme->pane,
                   layer->in_hand == INT32_MAX ? 170 : 120);
}

// When the question is how a pixel is sampled, a hint of the texture shows what is being sampled.
static Color with_texture_hint(const Layer *layer, size_t index, Color color) {
  const Frame *frame = layer->frame;
  if (!frame->options.method.antialias || !frame->done[STAGE_TEXTURING] ||
      frame->samples.primitive[index] == PW_NO_PRIMITIVE)
    return color;
  const PwFace *face = &frame->clipped.faces[pw_sample_at(&frame->samples, index).face];
  if (!frame->scene->materials[face->material].texture)
    return color;
  uint32_t lightness =
      color_lightness(color_of_light(frame->colors.texel[index], PW_ENCODING_SRGB));
  return color_mix(color, 0xFF000000, (255 - lightness) / 2);
}

// A pixel that blends shows those of its fragments that have arrived, by their shares.
static Color coverage_color(const Layer *layer, size_t index, const Theme *theme) {
  const Frame *frame = layer->frame;
  FragmentRange range = blend_range(frame, index);
  PwSample sample = pw_sample_at(layer->samples, index);
  Color color = theme->pane;
  float mixed = pw_max(1 - blend_coverage(frame, index), 0);
  bool any = false;
  for (uint32_t i = range.first; i < range.end; i++) {
    const PwBlendFragment *fragment = &frame->blend.lists.fragments[i];
    if (fragment->sample.overdraw > sample.overdraw || fragment->share <= 0)
      continue;
    mixed += fragment->share;
    float share = frame->options.method.antialias ? fragment->share / mixed : fragment->share;
    color = color_mix(color, sample_color(layer, &fragment->sample, theme),
                      (uint32_t)(256 * pw_min(share, 1)));
    any = true;
  }
  return any ? color : sample_color(layer, &sample, theme);
}

Color layer_color(const Layer *layer, size_t index, const Theme *theme) {
  const BufferView *view = &layer->view;
  Cell cell = layer_cell(layer, index);
  if (cell.state == CELL_NOT_A_NUMBER)
    return theme->not_a_number;
  if (cell.state == CELL_EMPTY && layer->kind == LAYER_COVERAGE && layer->samples->depth[index] < 1)
    return color_mix(theme->pane, theme->muted, 48); // it has a depth, to hide lines with
  if (cell.state == CELL_EMPTY)
    return view->paint == PAINT_LIGHT ? 0xFF0C1018 : theme->pane;
  if (cell.state == CELL_WAITING) {
    // A faint relief of what is to come.
    int32_t primitive = view->primitive[index];
    return ~HATCHED & color_mix(0x46516B, 0x1C2233,
                                primitive == PW_NO_PRIMITIVE ? 190 : (uint32_t)primitive * 37 % 80);
  }
  float fraction = (cell.values[0] - view->low) / (view->high - view->low);
  if (layer->kind == LAYER_DIFFERENCE)
    return cell.values[0] == 0 ? 0xFF000000
                               : color_of_rgb(rgb_of_ramp(sqrtf(pw_clamp(fraction, 0, 1))));
  if (layer->kind == LAYER_COVERAGE)
    return with_texture_hint(layer, index, coverage_color(layer, index, theme));
  if (view->paint == PAINT_LIGHT)
    return color_of_light((PwVec3){cell.values[0], cell.values[1], cell.values[2]}, view->encoding);
  if (view->paint == PAINT_GREY) // short of white, which is the empty page
    return color_of_light(pw_grey(0.12F + 0.72F * fraction), PW_ENCODING_LINEAR);
  return color_of_rgb(buffer_color(view, index));
}

LayerSurvey layer_survey(const Layer *layer) {
  LayerSurvey survey = {INFINITY, -INFINITY, 0, 0};
  for (size_t i = 0; i < pw_pixel_count(layer->view.size); i++) {
    Cell cell = layer_cell(layer, i);
    survey.not_numbers += cell.state == CELL_NOT_A_NUMBER;
    if (cell.state == CELL_VALUE) {
      survey.low = pw_min(cell.values[0], survey.low);
      survey.high = pw_max(cell.values[0], survey.high);
      survey.not_zero += cell.values[0] != 0;
    }
  }
  if (!(survey.low < survey.high)) {
    survey.low = 0;
    survey.high = survey.high > 0 ? survey.high : 1;
  }
  return survey;
}

// Each cell's colour is worked out once, and then copied along the row and down.
void layer_draw(const Layer *layer, Gui *gui, PwVec2 origin, float cell) {
  Canvas *canvas = &gui->canvas;
  PwSize size = layer->view.size;
  PwRect rect = pw_rect_overlap(
      canvas->clip, canvas_pixels_of(canvas, (Area){origin.x, origin.y, cell * (float)size.width,
                                                    cell * (float)size.height}));
  double per_pixel = 1 / ((double)cell * canvas->scale);
  if (pw_rect_is_empty(rect))
    return;
  Color *colors = NEW_ARRAY(Color, (size_t)(rect.right - rect.left));
  int stripe = pw_max_int((int)lrintf(canvas->scale), 1);
  int last_row = -1;
  for (int y = rect.top; y < rect.bottom; y++) {
    int v = (int)pw_clamp((float)((y + 0.5 - origin.y * canvas->scale) * per_pixel), 0,
                          (float)size.height - 1);
    int last_column = -1;
    for (int i = 0; v != last_row && i < rect.right - rect.left; i++) {
      int u = (int)pw_clamp((float)((rect.left + i + 0.5 - origin.x * canvas->scale) * per_pixel),
                            0, (float)size.width - 1);
      colors[i] = u == last_column
                      ? colors[i - 1]
                      : layer_color(layer, pw_pixel_index(size, (PwPixel){u, v}), gui->theme);
      last_column = u;
    }
    last_row = v;
    Color *row = canvas_row(canvas, y);
    for (int x = rect.left; x < rect.right; x++) {
      Color color = colors[x - rect.left];
      row[x] =
          !(color & HATCHED) && (x + y) / stripe % 5 == 0 ? color_mix(color, 0x9DB4E0, 70) : color;
    }
  }
  free(colors);
}
