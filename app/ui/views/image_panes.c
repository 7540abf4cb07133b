// The panes that show a buffer: large with the step's marks on it, or small.
#include "ui/views/views.h"

static void mark_current_pixel(Painter *painter, const ShownStep *step) {
  bool marked = false;
  for (size_t i = 0; i < step->marks.count; i++)
    marked = marked || (step->marks.items[i].kind == PW_MARK_PIXEL &&
                        painter->projector.shows[PW_SPACE_CLIP]);
  PwVec4 centre = pw_pixel_centre(step->subject.pixel);
  if (step->subject.has_pixel && !marked)
    paint_mark(painter,
               &(PwMark){.kind = PW_MARK_PIXEL,
                         .space = PW_SPACE_SCREEN,
                         .role = PW_ROLE_CURRENT,
                         .point_count = 1},
               &centre);
}

// The directions at the point being lit, standing on that point in the picture.
static void paint_surface_arrows(Painter *painter, const ShownStep *step) {
  PwVec2 anchor = {0, 0};
  bool anchored =
      step->subject.has_pixel && project_point(&painter->projector, PW_SPACE_SCREEN,
                                               pw_pixel_centre(step->subject.pixel), &anchor);
  for (size_t i = 0; i < step->marks.count && !step->subject.has_pixel; i++) {
    const PwMark *mark = &step->marks.items[i];
    if (mark->kind == PW_MARK_POINT && mark->space == PW_SPACE_EYE && mark->point_count > 0)
      anchored = project_point(&painter->projector, PW_SPACE_EYE,
                               step->marks.points[mark->first_point], &anchor);
  }
  float length = 72 * painter->size;
  projector_set_flat(&painter->projector, PW_SPACE_SURFACE, anchor, (PwVec2){length, -length});
  for (size_t i = 0; anchored && i < step->marks.count; i++) {
    const PwMark *mark = &step->marks.items[i];
    // One that points at the viewer has nothing to show.
    if (mark->space == PW_SPACE_SURFACE && mark->kind == PW_MARK_ARROW && mark->label[0] &&
        mark->point_count > 1 && fabsf(step->marks.points[mark->first_point + 1].z) < 0.97F)
      paint_mark(painter, mark, &step->marks.points[mark->first_point]);
  }
}

void draw_pixel_pane(Views *views, Area area) {
  const Session *session = views->session;
  const ShownStep *step = views->picture_alone ? NULL : session_step(session);
  Layer layer;
  area = pane_begin(views, area, NULL);
  if (!views_layer(views, &layer)) {
    if (session->stage != STAGE_RAYTRACING || !draw_preview(views, area))
      pane_message(views, area, "Working on it…");
    return;
  }
  PixelGrid grid = {
      .layer = &layer, .camera = &views->cameras[session->stage], .id = widget_id("pixels", 0)};
  if (step) {
    grid.has_pixel = step->subject.has_pixel;
    grid.pixel = step->subject.pixel;
    // Zooming from face to face is dizzying at speed.
    grid.close_in = session->stage == STAGE_RASTERIZATION && !views_racing(views);
    RasterPiece piece =
        grid.close_in ? raster_piece(session->frame, step->piece) : (RasterPiece){.face = NO_FACE};
    grid.focus = piece.face == NO_FACE || piece.one_pixel ? (PwRect){0} : piece.bounds;
  }
  Painter painter = draw_pixel_grid(views, area, grid);
  if (step) {
    painter.projector.shows[PW_SPACE_EYE] = !stage_is_renderer(session->stage);
    paint_marks(&painter, &step->marks);
    paint_surface_arrows(&painter, step);
    mark_current_pixel(&painter, step);
    paint_lists(&painter, &step->marks);
  }
  draw_cell_values(views, &painter, &layer);
  // Beside a figure they would be taken for marks, so they wait for the mouse.
  if (!session->frame->steps[session->stage].has_figures || views->drag.id != 0 ||
      area_contains(area, views->gui->mouse.position))
    offer_handles(views, &painter, false);
  Painter loupe;
  if (step && grid.has_pixel && begin_loupe(views, &painter, &layer, grid.pixel, &loupe)) {
    loupe.projector.shows[PW_SPACE_EYE] = false;
    paint_marks(&loupe, &step->marks);
    mark_current_pixel(&loupe, step);
  } else {
    painter_finish(&painter);
  }
}

// Returns where the image went.
static Area draw_small_image(Views *views, Area area, const Layer *layer, int number) {
  const ShownStep *step = session_step(views->session);
  Area image = area_fit(area_inset(area, 4, 3), pw_aspect(layer->view.size));
  PwVec2 origin = {image.x, image.y};
  float cell = image.width / (float)layer->view.size.width;
  layer_draw(layer, views->gui, origin, cell);
  canvas_frame(&views->gui->canvas, area_inset(image, -1, -1), 1, views->gui->theme->border);
  Painter painter = painter_create(views->gui, image);
  project_onto_image(views->session->frame, &painter.projector, origin, cell);
  touch_image(views, &painter, layer,
              gui_touch(views->gui, widget_id("small image", number), image), origin, cell);
  painter.projector.shows[PW_SPACE_CLIP] = false;
  Stage stage = views->session->stage;
  if (step && (stage == STAGE_VIRTUAL || stage == STAGE_SHADING) && !step->subject.has_pixel) {
    painter.projector.shows[PW_SPACE_EYE] = stage == STAGE_SHADING;
    painter.size *= stage == STAGE_SHADING ? 0.6F : 1;
    canvas_clip(&views->gui->canvas, image);
    paint_marks(&painter, &step->marks);
  }
  if (step)
    mark_current_pixel(&painter, step);
  return image;
}

void draw_overview_pane(Views *views, Area area) {
  Stage stage = views->session->stage;
  Layer layer;
  area = pane_begin(views, area,
                    stage == STAGE_VIRTUAL      ? "The picture"
                    : stage == STAGE_RAYTRACING ? "Traced so far"
                                                : "The whole buffer so far|So far");
  if (!views_layer(views, &layer)) {
    if (stage == STAGE_RAYTRACING)
      draw_preview(views, area);
    return;
  }
  Area image = draw_small_image(views, area, &layer, 0);
  float cell = image.width / (float)layer.view.size.width;
  PwRect seen = views->in_view;
  bool zoomed = seen.right - seen.left < layer.view.size.width ||
                seen.bottom - seen.top < layer.view.size.height;
  if (zoomed && (!stage_is_renderer(stage) || views->traced_image_large))
    canvas_frame(&views->gui->canvas,
                 (Area){image.x + (float)seen.left * cell - 1, image.y + (float)seen.top * cell - 1,
                        (float)(seen.right - seen.left) * cell + 2,
                        (float)(seen.bottom - seen.top) * cell + 2},
                 1.5F, views->gui->theme->ink);
}

void draw_final_pane(Views *views, Area area) {
  const Frame *frame = views->session->frame;
  Stage stage = frame_final_stage(frame);
  area = pane_begin(views, area, "Final image|Final");
  if (views->withholds_picture) {
    pane_message(views, area, "Shown with the answer");
    return;
  }

  if (!frame->done[stage]) {
    if (stage != STAGE_RAYTRACING || !draw_preview(views, area))
      pane_message(views, area, "Not traced yet");
    return;
  }
  Layer layer = layer_of(frame, stage, main_layer(stage), NULL);
  draw_small_image(views, area, &layer, 1);
}

void draw_terms_pane(Views *views, Area area) {
  const Session *session = views->session;
  float width = floorf((area.width - 14) / 3);
  int shown = 0;
  LayerChoices choices = layer_choices(session->frame, STAGE_SHADING);
  for (const LayerChoice *choice = choices.items; choice < choices.items + choices.count;
       choice++) {
    if (choice->kind != LAYER_BUFFER || choice->buffer >= BUFFER_COUNT)
      continue;
    Layer layer = layer_of(session->frame, STAGE_SHADING, *choice, views_stepper(views));
    if (layer.view.paint != PAINT_LIGHT)
      continue;
    PwRect clip = views->gui->canvas.clip;
    Area pane =
        pane_begin(views, cut_left(&area, width),
                   pw_text("%s%s|%s", shown > 0 ? "+ " : "", choice->name, choice->name).text);
    draw_small_image(views, pane, &layer, 2 + shown++);
    views->gui->canvas.clip = clip;
    cut_left(&area, 7);
  }
}
