// The stages along the top, each with its buffer in small and its counts.
#include "pipeline/virtual/virtual.h"
#include "ui/panels/panels.h"

#include <inttypes.h>

PwText count_text(uint64_t count) {
  if (count < 1000)
    return pw_text("%" PRIu64, count);
  return pw_text("%s,%03d", count_text(count / 1000).text, (int)(count % 1000));
}

static PwText brief_count(uint64_t count) {
  if (count < 1000)
    return count_text(count);
  return count < 999500 ? pw_text("%.3gk", (double)count / 1e3)
                        : pw_text("%.3gM", (double)count / 1e6);
}

// A solid or an environment counts once for each material that has it, and an image only once.
static int count_textures(const Frame *frame) {
  const PwTexture *seen[100];
  int images = 0;
  int others = 0;
  for (int i = 0; i < frame->scene->material_count; i++) {
    const PwMaterial *material = &frame->scene->materials[i];
    others += (material->maps.solid.type != PW_SOLID_NONE) +
              (material->maps.environment.type != PW_ENVIRONMENT_NONE);
    for (int use = 0; use < 2 && images < (int)COUNT_OF(seen); use++) {
      const PwTexture *texture = use == 0 ? material->texture : material->maps.relief.texture;
      for (int k = 0; k < images; k++)
        texture = seen[k] == texture ? NULL : texture;
      if (texture)
        seen[images++] = texture;
    }
  }
  return images + others;
}

// Three lengths of wording, of which the longest that fits is used.
static PwText counts_of(const Frame *frame, Stage stage, int brevity) {
  static const char *const nouns[MOST_STAGES][3] = {
      {"vertex", "vertices", "verts"}, {"face", "faces", "faces"},
      {"kept", "kept", "kept"},        {"fragment", "fragments", "frags"},
      {"light", "lights", "lights"},   {"texture", "textures", "tex"},
      {"ray", "rays", "rays"},         {"image", "images", "images"}};
  if (!frame->done[stage])
    return pw_text("%s", worker_puts_off(frame, stage) ? (brevity == 0 ? "Click to trace" : "Click")
                                                       : "…");
  PwRayCounts rays = stage == STAGE_RAYTRACING ? frame->traced.counts : (PwRayCounts){0};
  const uint64_t counts[MOST_STAGES] = {frame->eye.vertex_count,
                                        frame->eye.face_count,
                                        frame->clipped.face_count,
                                        frame->fragments,
                                        (uint64_t)frame->scene->light_count,
                                        (uint64_t)count_textures(frame),
                                        rays.eye + rays.reflect + rays.refract + rays.shadow,
                                        stage == STAGE_VIRTUAL ? virtual_counts(frame).images : 0};
  if (stage == STAGE_VIRTUAL && virtual_counts(frame).cut_short)
    return pw_text("Cut short");
  if (stage == STAGE_CLIPPING && brevity == 0)
    return pw_text("%s in, %s out", brief_count(counts[STAGE_PROJECTION]).text,
                   brief_count(counts[stage]).text);
  return pw_text("%s %s", (brevity == 0 ? count_text : brief_count)(counts[stage]).text,
                 nouns[stage][counts[stage] == 1 ? 0 : pw_max_int(brevity, 1)]);
}

static void draw_thumbnail(Ui *ui, Area area, Stage stage) {
  const Session *session = &ui->session;
  const Frame *frame = session->frame;
  Gui *gui = &ui->gui;
  PwRect clip = canvas_clip(&gui->canvas, area);
  canvas_fill(&gui->canvas, area, gui->theme->pane);
  if (frame && frame->done[stage] && stage_has_pixels(stage)) {
    Layer layer = layer_of(frame, stage, main_layer(stage),
                           stage == session->stage && session->stepping ? &session->stepper : NULL);
    Area image = area_fit(area, pw_aspect(layer.view.size));
    layer_draw(&layer, gui, (PwVec2){image.x, image.y}, image.width / (float)layer.view.size.width);
  } else if (frame && !stage_has_pixels(stage)) {
    draw_geometry_thumbnail(&ui->views, area, stage);
  }
  canvas_frame(&gui->canvas, area, 1, gui->theme->border);
  gui->canvas.clip = clip;
}

static void draw_card(Ui *ui, Area area, Stage stage) {
  Gui *gui = &ui->gui;
  const Theme *theme = gui->theme;
  bool current = stage == ui->session.stage;
  Touch touch = gui_touch(gui, widget_id("stage", (int)stage), area);
  canvas_round(&gui->canvas, area, 8, touch.hover ? theme->hover : theme->card, theme->border);
  for (int ring = 0; current && ring < 2; ring++)
    canvas_round(&gui->canvas, area_inset(area, (float)ring, (float)ring), 8 - (float)ring,
                 theme->accent_tint, theme->accent);
  if (touch.clicked) {
    session_play(&ui->session, false);
    session_choose_stage(&ui->session, stage);
  }

  Style title = {FACE_BOLD, area.width < 150 ? 12 : 14, theme->ink};
  Style counts = {FACE_TEXT, title.size - 1.5F, theme->muted};
  area = area_inset(area, 6, 7);
  float width = pw_min(area.width - gui_width(gui, title, stage_titles[STAGE_RASTERIZATION]) - 7,
                       area.height * 4 / 3);
  Area slot = cut_left(&area, floorf(width));
  draw_thumbnail(ui, area_fit(slot, 4.0F / 3), stage);
  cut_left(&area, 6);
  area = area_inset(area, 0, 3);
  gui_label(gui, cut_top(&area, area.height / 2), title, ALIGN_LEFT, stage_titles[stage]);
  int brevity = 0;
  while (ui->session.frame && brevity < 2 &&
         gui_width(gui, counts, counts_of(ui->session.frame, stage, brevity).text) > area.width)
    brevity++;
  if (ui->session.frame)
    gui_name(gui, area, counts, ALIGN_LEFT, counts_of(ui->session.frame, stage, brevity).text);
}

void draw_stage_bar(Ui *ui, Area area) {
  const float gap = 10;
  Stage count = session_stage_count(&ui->session);
  float width = (area.width - gap * (float)(count - 1)) / (float)count;
  for (Stage stage = 0; stage < count; stage++) {
    draw_card(ui, cut_left(&area, width), stage);
    PwVec2 between = area_centre(cut_left(&area, gap));
    if (stage < STAGE_TEXTURING) // ray tracing does not follow on from texturing
      draw_icon(&ui->gui.canvas, ICON_RIGHT, between, 3.5F, ui->gui.theme->muted);
  }
}
