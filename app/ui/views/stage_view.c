// Which panes each stage has, and where they go.
#include "pipeline/refinement.h"
#include "ui/views/views.h"

enum { GAP = 7 };

typedef void DrawPane(Views *views, Area area);

typedef struct {
  DrawPane *draw;
  float share;
  bool yields; // to the step's figures, when it has any
} Pane;

// Each list ends with an empty pane.
typedef struct {
  Pane main[3], small[4];
  const char *hint;
  // What goes under the step's figures while there is room, the most useful first. If this is set,
  // the small panes are always a column, so that the main one holds still from step to step.
  DrawPane *under_figures[3];
} Arrangement;

static const char ORBIT_HINT[] =
    "Drag to orbit, Shift-drag to pan, scroll to zoom. Drag a square handle to move it.";
static const char PIXEL_HINT[] = "Click a pixel for its history. Scroll to zoom.";

static const Arrangement arrangements[MOST_STAGES] = {
    [STAGE_MODELVIEW] = {{{draw_space_pane, 1, false}},
                         {{draw_close_up_pane, 1.3F, false}, {draw_final_pane, 1, false}},
                         ORBIT_HINT,
                         {NULL}},
    [STAGE_PROJECTION] = {{{draw_space_pane, 1, false}},
                          {{draw_image_plane_pane, 1, false},
                           {draw_plot_pane, 1, false},
                           {draw_final_pane, 1, false}},
                          ORBIT_HINT,
                          {NULL}},
    [STAGE_CLIPPING] = {{{draw_space_pane, 1, false}},
                        {{draw_close_up_pane, 1, false},
                         {draw_image_plane_pane, 1, false},
                         {draw_final_pane, 1, false}},
                        ORBIT_HINT,
                        {NULL}},
    [STAGE_RASTERIZATION] = {{{draw_pixel_pane, 1, false}},
                             {{draw_overview_pane, 1, false}, {draw_final_pane, 1, false}},
                             PIXEL_HINT,
                             {NULL}},
    [STAGE_SHADING] = {{{draw_pixel_pane, 1.25F, false}, {draw_surface_pane, 1, true}},
                       {{draw_terms_pane, 2.7F, false},
                        {draw_scan_line_pane, 1.5F, false},
                        {draw_final_pane, 1, false}},
                       PIXEL_HINT,
                       {NULL}},
    [STAGE_TEXTURING] = {{{draw_pixel_pane, 1.25F, false}, {draw_texture_pane, 1, true}},
                         {{draw_pyramid_pane, 4.2F, false}, {draw_final_pane, 1, false}},
                         PIXEL_HINT,
                         {NULL}},
    [STAGE_VIRTUAL] = {{{draw_space_pane, 1, false}},
                       {{draw_tree_pane, 2.3F, false}, {draw_overview_pane, 1, false}},
                       ORBIT_HINT,
                       {NULL}},
    [STAGE_RAYTRACING] = {{{draw_space_pane, 1, false}},
                          {{draw_tree_pane, 2.3F, false}, {draw_overview_pane, 1, false}},
                          ORBIT_HINT,
                          {NULL}},
};

static void draw_panes(Views *views, Area area, const Pane *panes, bool across) {
  float total = 0;
  int count = 0;
  for (; panes[count].draw; count++)
    total += panes[count].share;
  float unit = ((across ? area.width : area.height) - (float)(GAP * (count - 1))) / total;
  for (int i = 0; i < count; i++) {
    PwRect clip = views->gui->canvas.clip;
    Area pane = (across ? cut_left : cut_top)(&area, roundf(unit * panes[i].share));
    if (!panes[i].yields || !draw_figures(views, pane))
      panes[i].draw(views, pane);
    views->gui->canvas.clip = clip;
    (across ? cut_left : cut_top)(&area, GAP);
  }
}

static bool has_textures(const PwScene *scene) {
  for (int i = 0; i < scene->material_count; i++)
    if (scene->materials[i].texture)
      return true;
  return false;
}

// Garcia's renderer works in the scene until it comes to its pixels. A ray-traced picture is shown
// while it is being refined.
static bool shows_pixels(const Views *views) {
  Stage stage = views->session->stage;
  const ShownStep *step = session_step(views->session);
  const Frame *frame = views->session->frame;
  return !stage_is_renderer(stage) || views->traced_image_large ||
         (stage == STAGE_RAYTRACING && frame_refines(frame) && !frame->steps[stage].ready &&
          views->drag.id == 0) ||
         (stage == STAGE_VIRTUAL && step && step->subject.has_pixel);
}

// Before its first pixel, shading may have work to do on the scene itself, such as casting shadows.
static bool prepares_scene(const Views *views) {
  const Session *session = views->session;
  const ShownStep *step = session_step(session);
  return session->stage == STAGE_SHADING && views->layers[STAGE_SHADING] == 0 &&
         !views->picture_alone && step && !step->subject.has_pixel &&
         !piece_subject(session->frame, STAGE_SHADING, step->piece).has_pixel;
}

static Arrangement with_figures(Arrangement arrangement, Stage stage) {
  DrawPane **under = arrangement.under_figures;
  if (stage == STAGE_CLIPPING)
    *under++ = draw_image_plane_pane;
  *under++ = stage_is_renderer(stage) && arrangement.main[0].draw == draw_space_pane
                 ? draw_overview_pane
                 : draw_final_pane;
  if (stage == STAGE_MODELVIEW || stage == STAGE_PROJECTION || stage == STAGE_RASTERIZATION)
    *under = arrangement.small[0].draw;
  else if (stage == STAGE_RAYTRACING && arrangement.main[0].draw == draw_space_pane)
    *under = draw_final_pane;
  return arrangement;
}

static Arrangement arrangement_for(const Views *views) {
  Stage stage = views->session->stage;
  Arrangement arrangement = arrangements[stage];
  if (views->picture_alone && stage_has_pixels(stage) && shows_pixels(views))
    return (Arrangement){.main = {{draw_pixel_pane, 1, false}}, .hint = PIXEL_HINT};

  if (prepares_scene(views))
    return with_figures(
        (Arrangement){
            {{draw_space_pane, 1, false}}, {{draw_final_pane, 1, false}}, ORBIT_HINT, {NULL}},
        stage);
  if (shows_pixels(views) && stage_is_renderer(stage))
    arrangement.main[0].draw = draw_pixel_pane;
  if (stage == STAGE_TEXTURING && !has_textures(views->session->frame->scene))
    arrangement = (Arrangement){{{draw_pixel_pane, 1, false}},
                                {{draw_texture_pane, 1.2F, false}, {draw_final_pane, 1, false}},
                                PIXEL_HINT,
                                {NULL}};
  const StepIndex *steps = &views->session->frame->steps[stage];
  return steps->ready && steps->has_figures && !arrangement.main[1].draw
             ? with_figures(arrangement, stage)
             : arrangement;
}

// The figures take what they can use, and pictures have the rest.
static void draw_figure_column(Views *views, Area area, const Arrangement *arrangement) {
  float wanted = figures_height(views, area.width);
  if (wanted == 0) {
    draw_panes(views, area, arrangement->small, false);
    return;
  }
  float picture = 24 + area.width / pw_max(pw_aspect(views->session->frame->scene->size), 1);
  float least = pw_min(picture, 0.3F * area.height);
  float height = floorf(pw_min(wanted, area.height - least - GAP));
  Pane panes[COUNT_OF(arrangement->under_figures) + 1] = {
      {arrangement->under_figures[0], 1, false}};
  if (area.height - height > 1.45F * picture)
    panes[1] = (Pane){arrangement->under_figures[1], 1, false};

  draw_figures(views, cut_top(&area, height));
  cut_top(&area, GAP);
  draw_panes(views, area, panes, false);
}

static bool has_deep_trees(const Frame *frame) {
  bool deep = frame->options.raytracing.method == PW_METHOD_PATH || frame->scene->light_count > 3;
  for (int i = 0; i < frame->scene->material_count; i++) {
    const PwMaterial *material = &frame->scene->materials[i];
    deep = deep || material->reflect > 0 || material->transmit > 0 || material->transparency > 0;
  }
  return deep;
}

static void arrange(Views *views, Area area, Arrangement arrangement) {
  if (!arrangement.small[0].draw) {
    draw_panes(views, area, arrangement.main, true);
    return;
  }
  bool has_figures = arrangement.under_figures[0] != NULL;
  // For the back row, and when large text leaves little room, only what matters most is shown.
  // A lesson's words may point at any pane.
  if ((views->presenting && !views->in_lesson) ||
      (views->gui->reading > 1.1F && area.width < 640)) {
    bool roomy = area.width > 1.5F * area.height;
    if (has_figures)
      arrangement.main[1] = (Pane){arrangement.small[0].draw, 0.7F, true};
    else if (!arrangement.main[1].draw && roomy && views->session->stage != STAGE_RASTERIZATION)
      arrangement.main[1] = (Pane){arrangement.small[0].draw, 0.48F, false};
    draw_panes(views, area, arrangement.main, true);
    return;
  }
  // A scene with its rays or virtual images is long and low, and needs the whole of a small area's
  // width, unless its trees need the height.
  Stage stage = views->session->stage;
  if (has_figures && stage_is_renderer(stage) && !shows_pixels(views) && area.width < 760 &&
      (stage == STAGE_VIRTUAL || !has_deep_trees(views->session->frame))) {
    Area strip = cut_bottom(&area, roundf(0.37F * area.height));
    cut_bottom(&area, GAP);
    draw_panes(views, area, arrangement.main, true);
    draw_panes(views, strip,
               (const Pane[3]){{draw_tree_pane, 2.3F, true}, {draw_overview_pane, 1, false}}, true);
    return;
  }
  if (has_figures) {
    // Trees of rays are deep, and need more width.
    float wanted = views->session->stage == STAGE_RAYTRACING ? 280 : 222;
    Area column =
        cut_right(&area, roundf(pw_clamp(wanted, 0.37F * area.width, 0.45F * area.width)));
    cut_right(&area, GAP);
    draw_panes(views, area, arrangement.main, true);
    draw_figure_column(views, column, &arrangement);
    return;
  }

  bool beside = !arrangement.main[1].draw && area.width > 1.15F * area.height;
  Area small = beside ? cut_right(&area, roundf(pw_clamp(area.width * 0.28F, 190, 320)))
                      : cut_bottom(&area, roundf(pw_clamp(area.height * 0.31F, 110, 220)));
  (beside ? cut_right : cut_bottom)(&area, GAP);
  // In a narrow window, two main panes are better one above the other.
  draw_panes(views, area, arrangement.main, area.width > 1.1F * area.height);
  // Where the strip is too short for all, the first gives way. The buffer menu still has its
  // images.
  bool crowded = !beside && small.width < 570 && arrangement.small[0].draw == draw_terms_pane;
  if (!beside && small.width < 640 && arrangement.small[0].draw == draw_pyramid_pane)
    arrangement.small[0].share = 2.4F;
  draw_panes(views, small, arrangement.small + crowded, !beside);
}

static void choose_layer(Views *views, Toolbar *toolbar, float most) {
  Stage stage = views->session->stage;
  int first = stage_is_renderer(stage); // which has the scene as one more choice
  const char *labels[MOST_LAYERS + 2] = {stage == STAGE_VIRTUAL ? "Follow the step" : "Rays"};
  LayerChoices choices = layer_choices(views->session->frame, stage);
  for (int i = 0; i < choices.count; i++)
    labels[first + i] = choices.items[i].name;
  int before = first && !views->traced_image_large ? 0 : first + views->layers[stage];
  int chosen = toolbar_choice(views, toolbar, labels, before, most);
  if (first)
    views->traced_image_large = chosen > 0;
  views->layers[stage] = pw_max_int(chosen - first, 0);
}

void views_next_layer(Views *views) {
  Stage stage = views->session->stage;
  int *layer = &views->layers[stage];
  if (!stage_has_pixels(stage))
    return;
  if (!stage_is_renderer(stage) || views->traced_image_large)
    ++*layer;
  bool wrapped =
      !views->session->frame || *layer >= layer_choices(views->session->frame, stage).count;
  *layer = wrapped ? 0 : *layer;
  if (stage_is_renderer(stage))
    views->traced_image_large = !wrapped;
}

static void draw_toolbar(Views *views, Area *area) {
  static const char *const morphs[] = {"Follow the step", "Frustum", "Cube", NULL};
  Gui *gui = views->gui;
  Stage stage = views->session->stage;
  Toolbar toolbar = {.room = area};
  toolbar.row = toolbar_place(&toolbar, area->width);
  if (gui_button(gui, cut_right(&toolbar.row, gui_button_width(gui, "Compare")), "Compare",
                 BUTTON_PLAIN, "Two settings of an option, side by side (C)"))
    views_toggle_compare(views);
  cut_right(&toolbar.row, GAP);

  float recentre = gui_button_width(gui, "Recentre") + GAP;
  float most = toolbar.row.width - recentre - options_width(views);
  if (stage_has_pixels(stage))
    choose_layer(views, &toolbar, most);
  else if (stage != STAGE_MODELVIEW)
    views->morph_choice =
        (MorphChoice)toolbar_choice(views, &toolbar, morphs, (int)views->morph_choice, most);
  else if (options_width(views) == 0)
    gui_either(gui, (Area){toolbar.row.x, toolbar.row.y, most, toolbar.row.height},
               (Style){FACE_TEXT, 13, gui->theme->muted},
               "The scene and its camera, seen from outside|Seen from outside");
  toolbar_options(views, &toolbar);
}

void draw_stage_view(Views *views, Area area) {
  if (views->presenting) {
    arrange(views, area, arrangement_for(views));
    return;
  }
  if (!views->still)
    draw_toolbar(views, &area);
  Area legend = area_inset(cut_bottom(&area, 24), 2, 0);
  cut_top(&legend, 4);
  arrange(views, area, arrangement_for(views));
  Layer layer;
  bool has_layer = views_layer(views, &layer) && shows_pixels(views) && !prepares_scene(views);
  draw_legend(views, legend, has_layer ? &layer : NULL, views->surveyed.survey,
              has_layer ? PIXEL_HINT : arrangement_for(views).hint);
}
