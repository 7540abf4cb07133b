// What the panes have in common.
#include "ui/views/views.h"

#include <string.h>

void views_recentre(Views *views) {
  views->world_orbit = views->frustum_orbit = views->surface_orbit = views->rays.orbit = (Orbit){0};
  views->rays.manual = false;
  for (size_t i = 0; i < COUNT_OF(views->cameras); i++) {
    views->cameras[i].manual = false;
    views->cameras[i].region = (PwRect){0};
  }
  if (views->session->frame)
    views->world = frame_the_world(views->session->frame);
}

void views_refresh(Views *views) {
  const Session *session = views->session;
  views->readout.text[0] = '\0';
  views->handles.count = 0;
  if (views->drag.id != views->gui->active)
    views->drag.id = 0;
  if (views->frame_serial != session->result->serial) {
    if (views->frame_serial == 0 || views->opened != session->opened) {
      views_recentre(views);
      views->object.node = -1;
    }
    views->frame_serial = session->result->serial;
    views->opened = session->opened;
    for (int i = 0; i < option_count(); i++)
      views->option_matters[i] = option_matters(&session->frame->options, i, session->frame->scene);
    // The new options may not have the buffer that was on show.
    for (Stage stage = STAGE_RASTERIZATION; stage < MOST_STAGES; stage++)
      if (views->layers[stage] >= layer_choices(session->frame, stage).count)
        views->layers[stage] = 0;
    views->surveyed.known = false;
    views->frustum_stale = true;
    views->neighbourhood_face = NO_FACE;
    views->rays.piece = views->marked.piece = -1;
    scenery_rebuild(&views->scenery, session->frame);
  }
  // The view holds still under a drag.
  if (views->frustum_stale && views->drag.id == 0) {
    views->frustum = frame_the_frustum(session->frame);
    views->frustum_stale = false;
  }
}

void views_destroy(Views *views) {
  for (int i = 0; i < SOLID_COUNT; i++)
    solid_destroy(&views->solids[i]);
  scenery_destroy(&views->scenery);
  scenery_destroy(&views->neighbourhood);
  text_list_destroy(&views->drag.paths);
  free(views->handles.items);
  free(views->rays.hits.items);
}

bool views_racing(const Views *views) {
  const Session *session = views->session;
  return (session->play.on && play_speeds[session->play.speed] > 5) ||
         (views->gui->active == widget_id("timeline", 0) && views->gui->moved);
}

bool views_hurried(const Views *views) {
  return views_racing(views) || (views->gui->mouse.down && views->gui->moved);
}

int64_t views_current_face(const Views *views) {
  const ShownStep *step = session_step(views->session);
  return step ? piece_face(views->session->frame, views->session->stage, step->piece) : NO_FACE;
}

// If even its shortest wording is too long, it takes a second line where the pane can spare one.
static void draw_title(Gui *gui, Area *area, Style style, const char *title) {
  const char *bar = strrchr(title, '|');
  const char *shortest = bar ? bar + 1 : title;
  float width = area->width - 14;
  float height = gui_paragraph_height(gui, width, style, shortest);
  if (gui_width(gui, style, shortest) <= width || height > area->height / 3) {
    gui_either(gui, area_inset(cut_top(area, style.size + 9), 7, 0), style, title);
    return;
  }
  cut_top(area, 2);
  gui_paragraph(gui, area_inset(cut_top(area, height), 7, 0), style, shortest);
}

Area pane_begin(Views *views, Area area, const char *title) {
  Gui *gui = views->gui;
  canvas_round(&gui->canvas, area, 7, gui->theme->pane, gui->theme->border);
  area = area_inset(area, 2, 2);
  float size = 12 * pw_min(gui->reading, views->presenting ? 1.5F : 1.1F);
  if (title)
    draw_title(gui, &area, (Style){FACE_BOLD, size, gui->theme->muted}, title);
  canvas_clip(&gui->canvas, area);
  return area;
}

void pane_message(Views *views, Area area, const char *text) {
  Gui *gui = views->gui;
  Style style = {FACE_TEXT, area.height > 150 ? 16 : 12, gui->theme->muted};
  float width = pw_min(gui_width(gui, style, text) + 1, area.width - 20);
  float height = gui_paragraph_height(gui, width, style, text);
  if (height <= area.height)
    gui_paragraph(gui, area_around(area_centre(area), width, height), style, text);
}

LayerSurvey views_survey(Views *views, Stage stage, int number, const Layer *finished) {
  if (!views->surveyed.known || views->surveyed.stage != stage || views->surveyed.layer != number) {
    views->surveyed.known = true;
    views->surveyed.stage = stage;
    views->surveyed.layer = number;
    views->surveyed.survey = layer_survey(finished);
  }
  return views->surveyed.survey;
}

const Stepper *views_stepper(const Views *views) {
  return views->session->stepping && !views->shows_finished ? &views->session->stepper : NULL;
}

bool views_layer(Views *views, Layer *layer) {
  const Session *session = views->session;
  Stage stage = session->stage;
  if (!stage_has_pixels(stage) || !session->frame->steps[stage].ready)
    return false;
  LayerChoice choice = layer_choices(session->frame, stage).items[views->layers[stage]];
  Layer finished = layer_of(session->frame, stage, choice, NULL);
  LayerSurvey survey = views_survey(views, stage, views->layers[stage], &finished);
  *layer = layer_of(session->frame, stage, choice, views_stepper(views));
  layer->view.low = survey.low;
  layer->view.high = survey.high;
  return true;
}

static void draw_ramp(Gui *gui, Area *area, const Layer *layer, LayerSurvey survey) {
  enum { STEPS = 32 };
  Style style = {FACE_TEXT, 12, gui->theme->ink};
  PwText low = pw_number_text(survey.low);
  PwText high = pw_number_text(survey.high);
  gui_label(gui, cut_left(area, gui_width(gui, style, low.text) + 5), style, ALIGN_LEFT, low.text);
  for (int i = 0; i < STEPS; i++) {
    float t = (float)i / (STEPS - 1);
    Color color = color_of_rgb(rgb_of_ramp(layer->kind == LAYER_DIFFERENCE ? sqrtf(t) : t));
    if (layer->view.paint == PAINT_GREY && layer->kind != LAYER_DIFFERENCE)
      color = color_of_light(pw_grey(0.12F + 0.72F * t), PW_ENCODING_LINEAR);
    canvas_fill(&gui->canvas, area_inset(cut_left(area, 2), 0, 5), color);
  }
  gui_label(gui, cut_left(area, gui_width(gui, style, high.text) + 14), style, ALIGN_CENTRE,
            high.text);
}

// The value under the mouse takes the place of the hint.
void draw_legend(Views *views, Area area, const Layer *layer, LayerSurvey survey,
                 const char *hint) {
  Gui *gui = views->gui;
  Style style = {FACE_TEXT, 12, gui->theme->ink};
  if (layer && (layer->view.paint == PAINT_GREY || layer->view.paint == PAINT_RAMP ||
                layer->kind == LAYER_DIFFERENCE))
    draw_ramp(gui, &area, layer, survey);
  if (layer && survey.not_numbers > 0) {
    PwText text = pw_text("NaN or ∞ in %zu pixels", survey.not_numbers);
    Area swatch = area_around(area_centre(cut_left(&area, 18)), 12, 12);
    canvas_fill(&gui->canvas, swatch, gui->theme->not_a_number);
    draw_icon(&gui->canvas, ICON_CROSS, area_centre(swatch), 3.5F, 0xFFFFFFFF);
    gui_name(gui, cut_left(&area, gui_width(gui, style, text.text) + 12), style, ALIGN_LEFT,
             text.text);
  }
  const char *note = gui->tip ? gui->tip : hint;
  note = views->readout.text[0] ? views->readout.text : note;
  float about = layer ? gui_width(gui, style, layer->view.about) + 14 : 0;
  if (layer && (note == hint || about + gui_width(gui, style, note) <= area.width))
    gui_name(gui, cut_left(&area, about), style, ALIGN_LEFT, layer->view.about);
  style.color = note == hint ? gui->theme->muted : gui->theme->ink;
  if (note != hint || gui_width(gui, style, note) <= area.width)
    gui_name(gui, area, style, layer ? ALIGN_RIGHT : ALIGN_LEFT, note);
}
