// Makes the window follow the reader.
#include "ui/lesson/lessons.h"

#include <string.h>

void ui_open_lesson(Ui *ui, Lesson *lesson, size_t page) {
  // A page's mistake was not the user's choice, and goes with it.
  if (!lesson && ui->reader.view && ui->reader.view->mistake)
    ui->session.breakage = NULL;
  reader_open(&ui->reader, &ui->session, lesson, page);
  ui->scene_panel = ui->scene_panel && !lesson;
  ui->home.on = ui->notes = false;
  ui->lesson_panel = true;
  ui->remembered_page = 0;
  ui->gui.again = true;
}

void ui_open_file(Ui *ui, const char *file) {
  char *path = lesson_path(file);
  Problem problem;
  Lesson *lesson = path ? lesson_load(path, &problem) : NULL;
  SceneSource source;
  if (lesson) {
    ui_open_lesson(ui, lesson, 0);
  } else if (!path && scene_source_read(file, &source, &problem)) {
    ui_open_lesson(ui, NULL, 0);
    session_take_source(&ui->session, source, LOAD_OPEN);
  } else {
    session_notify(&ui->session, "%s", problem.text);
  }
  free(path);
}

static void tell_of_failure(Ui *ui, bool recorded, const Problem *problem) {
  if (!recorded)
    session_notify(&ui->session, "Your progress is not being saved. %s", problem->text);
  ui->remembers = recorded;
}

static void remember_place(Ui *ui, bool finished) {
  const Lesson *lesson = ui->reader.lesson;
  Problem problem;
  ui->remembered_page = ui->reader.page + 1;
  if (ui->remembers && lesson_is_shipped(lesson))
    tell_of_failure(
        ui, record_place(lesson->id, finished ? 0 : (int)ui->remembered_page, finished, &problem),
        &problem);
}

void ui_advance_lesson(Ui *ui, int direction) {
  ui->gui.entry.owner = 0;
  if (reader_advance(&ui->reader, direction))
    return;
  if (!lesson_is_shipped(ui->reader.lesson)) {
    session_notify(&ui->session,
                   direction > 0 ? "That was the last page." : "This is the first page.");
    return;
  }
  remember_place(ui, direction > 0);
  if (ui_show_course(ui) && direction > 0 && ui->home.chosen + 1 < ui->home.course.count)
    ui->home.chosen++;
}

// Its position, or -1.
static int find_layer(LayerChoices choices, const char *name) {
  for (int i = 0; i < choices.count; i++)
    if (strcmp(name, layer_name(choices.items[i])) == 0)
      return i;
  return -1;
}

static LayerChoices layers_of_view(const View *view, const Frame *frame) {
  return view->compare.key ? compared_layer_choices() : layer_choices(frame, view->stage);
}

bool view_check_buffer(const Lesson *lesson, const View *view, const Frame *frame,
                       Problem *problem) {
  LayerChoices choices = layers_of_view(view, frame);
  const char *names[MOST_LAYERS + 1] = {NULL};
  for (int i = 0; i < choices.count; i++)
    names[i] = layer_name(choices.items[i]);
  if (!view->buffer || find_layer(choices, view->buffer) >= 0)
    return true;
  return FAIL(problem, (Place){lesson->path, view->line}, "%s cannot show a buffer '%s' here. %s",
              view->compare.key ? "a comparison" : stage_names[view->stage], view->buffer,
              choices.count > 0 ? advise_choice(view->buffer, names).text
                                : "Choose a later stage.");
}

static void frame_the_view(Views *views, const View *view) {
  const float radians = (float)PW_PI / 180;
  Orbit orbit = {view->orbit.x * radians, view->orbit.y * radians, logf(view->orbit.z), {0, 0}};
  views_recentre(views);
  views->world_orbit = views->frustum_orbit = views->rays.orbit = orbit;
  views->rays.manual = view->orbit.z != 1;
  views->morph_choice = (MorphChoice)view->volume;
  views->cameras[view->compare.key ? MOST_STAGES : view->stage].region = view->zoom;
}

static void show_view(Ui *ui, const View *view) {
  Views *views = &ui->views;
  const Frame *frame = ui->session.frame;
  int layer =
      view->buffer ? pw_max_int(find_layer(layers_of_view(view, frame), view->buffer), 0) : 0;
  if (!ui->reader.fault.text[0])
    view_check_buffer(ui->reader.lesson, view, frame, &ui->reader.fault);
  *(view->compare.key ? &views->compared_layer : &views->layers[view->stage]) = layer;
  views->as_difference = view->difference;
  views->traced_image_large = view->buffer != NULL;
  frame_the_view(views, view);

  // A view that is about no step in particular needs only its picture.
  ViewPanel usual = view->step.kinds[0] && !view->compare.key ? PANEL_STEP : PANEL_NONE;
  ViewPanel panel = view->panel == PANEL_UNSAID ? usual : view->panel;
  ui->tab = panel == PANEL_NONE ? TAB_STEP : (InfoTab)panel;
  ui->info_panel = panel != PANEL_NONE;
  ui->lesson_scroll.offset = 0;
  ui->gui.again = true;
}

static void remember(Ui *ui) {
  const Reader *reader = &ui->reader;
  Attempt *attempt = ui->practice.shown;
  Problem problem;
  if (reader->lesson && ui->remembered_page != reader->page + 1)
    remember_place(ui, false);
  if (ui->remembers && attempt && attempt->exam && attempt->verdict.status == STATUS_PASSED &&
      !attempt->recorded) {
    attempt->recorded = true;
    tell_of_failure(ui, record_pass(attempt->exercise->id, &problem), &problem);
    record_load(&ui->home.record, &problem);
  }
}

// A view that names no step is of the finished picture, until the user takes a step.
static bool is_at_finished_picture(const Ui *ui) {
  const View *view = ui->reader.view;
  const ShownStep *step = session_step(&ui->session);
  return view && view->step.line == 0 && view->stage == ui->session.stage && step &&
         step->number + 1 == step_count(ui->session.frame, view->stage);
}

// A page about how one pixel is coloured reads better with the rest of the picture there. Filling,
// blending and dithering are about the order, and so are left half done.
static bool is_at_lone_pixel(const Ui *ui) {
  const Session *session = &ui->session;
  const ShownStep *step = session_step(session);
  Stage stage = session->stage;
  if (!ui->reader.view || ui->reader.view->stage != stage || !step ||
      step->piece != ui->reader.piece)
    return false;
  return stage == STAGE_SHADING || stage == STAGE_VIRTUAL ||
         (stage == STAGE_TEXTURING && step->piece < session->frame->visible.count) ||
         (stage == STAGE_RAYTRACING && ui->views.traced_image_large);
}

void ui_follow_lesson(Ui *ui) {
  if (reader_update(&ui->reader, &ui->session))
    show_view(ui, ui->reader.view);
  ui->views.withholds_picture = reader_is_asking(&ui->reader) &&
                                ui->session.stage == STAGE_RASTERIZATION &&
                                reader_page(&ui->reader)->question.kind == ASK_PIXEL;
  ui->views.in_lesson = ui->reader.lesson != NULL;
  ui->views.shows_finished = is_at_lone_pixel(ui);
  ui->views.picture_alone = is_at_finished_picture(ui);
  remember(ui);
}

bool question_key(Ui *ui, KeyPress press) {
  if (!reader_is_asking(&ui->reader) || press.holding != HOLD_NOTHING)
    return false;
  const Question *question = &reader_page(&ui->reader)->question;
  int choice = press.key - SDLK_a;
  if (choice >= 0 && choice < question->choice_count)
    reader_answer(&ui->reader, question->choices[choice].name);
  else if (press.key == SDLK_RETURN && question->kind != ASK_CHOICE)
    gui_entry_begin(&ui->gui, widget_id("guess", 0), "");
  else
    return false;
  return true;
}

bool ui_take_pixel_guess(Ui *ui) {
  const Selection *selection = &ui->session.selection;
  if (!reader_is_asking(&ui->reader) || reader_page(&ui->reader)->question.kind != ASK_PIXEL ||
      !selection->has_pixel)
    return false;
  reader_answer(&ui->reader, pw_text("(%d, %d)", selection->pixel.x, selection->pixel.y).text);
  ui->gui.again = true;
  return true;
}
