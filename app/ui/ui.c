// Lays out the window, and runs each pass.
#include "ui/ui.h"

#include "ui/lesson/lessons.h"
#include "ui/panels/panels.h"

#include <inttypes.h>
#include <string.h>

enum { MARGIN = 8, TOP_BAR = 58, TRANSPORT = 74, SCENE_PANEL = 268, FOLDED = 26 };

static void introduce_example(Session *session, const SceneSource *source) {
  if (strstr(source->path, "/lessons/examples/") && strncmp(source->text, "# ", 2) == 0)
    session_notify(session, "%.*s", (int)strcspn(source->text + 2, "\n"), source->text + 2);
}

Ui *ui_create(const UiStart *start, void (*wake)(void)) {
  Ui *ui = NEW(Ui);
  ui->gui = (Gui){.fonts = fonts_create(), .theme = &light_theme, .mouse = {.position = {-1, -1}}};
  ui->views = (Views){.gui = &ui->gui, .session = &ui->session, .object = {.node = -1}};
  ui->density = 1;
  ui->info_panel = true;
  ui->dark = start->dark;
  ui->views.presenting = start->presenting;
  Session *session = &ui->session;
  session_start(session, start->source, start->overrides, start->cache, wake);
  if (start->mistake)
    session_break(session, start->mistake);
  if (start->has_pixel) {
    session_select_pixel(session, start->pixel);
    ui->tab = TAB_HISTORY;
  }
  ui->practice.wake = wake;
  practice_choose(&ui->practice, start->practice);
  ui->tab = start->practice.exercise ? TAB_EXERCISE : ui->tab;
  session_choose_stage(session, start->stage);
  if (start->has_step)
    session_move(session, (Move){.kind = MOVE_TO_STEP, .amount = start->step});
  else if (start->has_pixel && start->stage == STAGE_MODELVIEW)
    session_move(session, (Move){.kind = MOVE_TO_SELECTION});
  if (start->introduces)
    introduce_example(session, start->source);
  Problem problem;
  ui->remembers = start->remembers;
  if (start->lesson) {
    ui_open_lesson(ui, start->lesson, start->page);
    ui->reader.beat = start->beat;
  }
  if (start->shows_course)
    ui_show_course(ui);
  else if (ui->remembers) // a fault is reported once there is something to add
    record_load(&ui->home.record, &problem);
  return ui;
}

void ui_destroy(Ui *ui) {
  practice_destroy(&ui->practice);
  catalogue_destroy(&ui->catalogue);
  views_destroy(&ui->views);
  session_destroy(&ui->session);
  reader_destroy(&ui->reader);
  covers_destroy(&ui->home.covers);
  course_destroy(&ui->home.course);
  record_destroy(&ui->home.record);
  fonts_destroy(ui->gui.fonts);
  canvas_destroy(&ui->gui.canvas);
  free(ui->gui.placed.items);
  free(ui->history.lines.items);
  free(ui->history.fragments.items);
  free(ui);
}

// Everything grows with the window and the user's zoom until the controls would no longer fit.
// From there on, only the text that is for reading does.
static Area prepare_canvas(Ui *ui, PwSize pixels) {
  Gui *gui = &ui->gui;
  float width = (float)pixels.width;
  float height = (float)pixels.height;
  float natural = pw_max(ui->density, pw_min(width / 1400, height / 790));
  float most = pw_min(width / 1000, height / 600);
  canvas_resize(&gui->canvas, pixels);
  gui->canvas.scale = pw_min(natural * powf(1.15F, (float)ui->zoom), most);
  gui->reading =
      pw_max(pw_min(natural, most) * powf(1.15F, (float)ui->zoom) / gui->canvas.scale, 1);
  gui->reading = ui->views.presenting ? pw_max(gui->reading, 1.4F) : gui->reading;
  gui->theme = ui->dark ? &dark_theme : &light_theme;
  Area window = {0, 0, width / gui->canvas.scale, height / gui->canvas.scale};
  canvas_fill(&gui->canvas, window, gui->theme->page);
  return area_inset(window, MARGIN, MARGIN);
}

static void draw_picture(Ui *ui, Area area) {
  if (ui_practising(ui))
    draw_exercise_view(ui, area);
  else if (!ui->session.frame)
    pane_message(&ui->views, area,
                 ui->session.error.text[0] ? "The scene could not be loaded." : "Loading…");
  else if (ui->session.comparand.on)
    draw_compare_view(&ui->views, area);
  else
    draw_stage_view(&ui->views, area);
}

// A folded panel is a strip that opens it again.
static void draw_folded(Ui *ui, Area area, const char *name, Icon icon, bool *open) {
  Gui *gui = &ui->gui;
  Touch touch = gui_touch(gui, widget_id(name, 0), area);
  canvas_round(&gui->canvas, area, 8, touch.hover ? gui->theme->accent_tint : gui->theme->card,
               gui->theme->border);
  draw_icon(&gui->canvas, icon, area_centre(cut_top(&area, 38)), 5, gui->theme->accent);
  for (; *name; name++)
    gui_label(gui, cut_top(&area, 15), (Style){FACE_BOLD, 12, gui->theme->muted}, ALIGN_CENTRE,
              pw_text("%c", *name).text);
  *open = *open || touch.clicked;
}

// The scene's controls take the lesson's place while they are open.
static void draw_left_panel(Ui *ui, Area *area) {
  bool has_lesson = ui->reader.lesson != NULL;
  float wanted =
      pw_clamp(area->width * (ui->info_panel ? 0.24F : 0.29F), 262, 400) * ui->gui.reading;
  if (ui->scene_panel)
    draw_scene_panel(ui, cut_left(area, SCENE_PANEL));
  else if (has_lesson && ui->lesson_panel)
    draw_lesson_panel(
        ui, cut_left(area, roundf(pw_min(wanted, area->width * (ui->info_panel ? 0.27F : 0.45F)))));
  else
    draw_folded(ui, cut_left(area, FOLDED), has_lesson ? "LESSON" : "SCENE", ICON_RIGHT,
                has_lesson ? &ui->lesson_panel : &ui->scene_panel);
  cut_left(area, MARGIN);
}

static Area draw_presentation(Ui *ui, Area area) {
  bool with_lesson = ui->reader.lesson && ui->lesson_panel;
  if (with_lesson) {
    draw_lesson_panel(ui, cut_left(&area, roundf(0.34F * area.width)));
    cut_left(&area, MARGIN);
  }
  if (with_lesson && ui->info_panel && (ui->tab == TAB_HISTORY || ui->tab == TAB_BUFFER)) {
    draw_info_panel(ui, cut_right(&area, roundf(0.5F * area.width)));
    cut_right(&area, MARGIN);
  } else if (!with_lesson || ui->info_panel)
    draw_caption(ui, &area);
  draw_picture(ui, area);
  return area;
}

static Area draw_workbench(Ui *ui, Area area) {
  Area bar = cut_top(&area, TOP_BAR);
  draw_stage_bar(ui, bar);
  if (ui_practising(ui) && ui->gui.mouse.released && !ui->gui.covered &&
      area_contains(bar, ui->gui.mouse.position))
    ui->tab = TAB_STEP;
  cut_top(&area, MARGIN);
  draw_transport(ui, cut_bottom(&area, TRANSPORT));
  cut_bottom(&area, MARGIN);

  draw_left_panel(ui, &area);
  float info_width =
      pw_min(pw_clamp(area.width * 0.32F, 330, 450) * ui->gui.reading, 0.41F * area.width);
  Area info = cut_right(&area, ui->info_panel ? roundf(pw_max(info_width, 330)) : FOLDED);
  cut_right(&area, MARGIN);
  gui_card(&ui->gui, area);
  draw_picture(ui, area_inset(area, 9, 8));
  if (ui->info_panel)
    draw_info_panel(ui, info);
  else
    draw_folded(ui, info, "STEP", ICON_LEFT, &ui->info_panel);
  return area;
}

static void follow_pick(Ui *ui) {
  const Session *session = &ui->session;
  if (!ui->views.picked)
    return;
  ui->views.picked = false;
  if (ui_take_pixel_guess(ui))
    return;

  ui->tab = ui->tab == TAB_STEP || ui->tab == TAB_EXERCISE ? TAB_HISTORY : ui->tab;
  PwFaceRange faces = pw_faces_of_primitive(&session->frame->eye, session->selection.primitive);
  if (faces.first < faces.end)
    ui->edited_node = frame_node_of_face(session->frame, faces.first);
}

void ui_pass(Ui *ui, PwSize pixels, double now) {
  Gui *gui = &ui->gui;
  gui->now = now;
  Progress before = worker_progress(&ui->session.worker);
  ui->stopped = before.paused;
  session_update(&ui->session, now);
  practice_update(&ui->practice, false);
  if (ui->session.edits.file_changed && ui->dialog.kind == DIALOG_NONE)
    ui->dialog.kind = DIALOG_FILE_CHANGED;
  Area area = prepare_canvas(ui, pixels);
  gui_begin(gui);
  gui->covered = ui->dialog.kind != DIALOG_NONE || (gui->menu.owner != 0 && gui->menu.choice < 0);
  if (ui->session.frame)
    views_refresh(&ui->views);
  ui_follow_lesson(ui);
  if (ui->home.on)
    draw_course(ui, area);
  else
    area = (ui->views.presenting ? draw_presentation : draw_workbench)(ui, area);
  follow_pick(ui);
  draw_banners(ui, area);
  gui_draw_menu(gui);
  draw_dialog(ui);
  // A field that is no longer on show cannot keep the keyboard.
  if (gui->entry.owner != 0 && !gui->entry.drawn)
    gui->entry.owner = 0;
  gui_end(gui);
  // A screenshot waits for things to come to rest, but not for long.
  if (ui->wants_screenshot && !gui->again && (!before.busy || is_worth_reporting(before)))
    save_screenshot(ui);
}

void ui_settle(Ui *ui, PwSize pixels) {
  int passes = 0;
  do {
    session_settle(&ui->session);
    practice_update(&ui->practice, true);
    covers_wait(&ui->home.covers);

    ui_pass(ui, pixels, ui->gui.now + 1000);
  } while ((ui->gui.again || ui->practice.wanted || worker_progress(&ui->session.worker).busy ||
            !session_is_current(&ui->session) || reader_is_waiting(&ui->reader)) &&
           ++passes < 16);
}

int ui_next_pass_in(Ui *ui) {
  Session *session = &ui->session;
  if (ui->gui.again || session->search.on || ui->wants_screenshot)
    return 0;
  if (session->play.on)
    return session->stepping ? pw_min_int(1000 / play_speeds[session->play.speed] / 4, 50) : 50;
  if (worker_progress(&session->worker).busy)
    return 100;
  return session->notice.text[0] ? 500 : -1;
}

bool ui_poll(Ui *ui) {
  bool saved = practice_watch(&ui->practice);
  saved = reader_watch(&ui->reader, &ui->session) || saved;
  return session_watch_files(&ui->session) || saved;
}

bool ui_save_picture(const Ui *ui, const char *path, Problem *problem) {
  Picture picture = canvas_picture(&ui->gui.canvas);
  bool ok = picture_write_png(path, &picture, problem);
  free(picture.rgb);
  return ok;
}

Sentence ui_title(const Ui *ui) {
  const Session *session = &ui->session;
  const Selection *selection = &session->selection;
  const ShownStep *step = session_step(session);
  Sentence title = {""};
  if (ui->home.on)
    return (Sentence){"The course - pixelwalk"};
  const PwText parts[] = {
      ui->reader.lesson ? pw_text("%s, page %zu - ", ui->reader.lesson->id, ui->reader.page + 1)
                        : (PwText){""},

      pw_text(
          "%s%s", session_is_edited(session) ? "*" : "",
          path_name((session->result ? &session->result->source : &session->edits.source)->path)),
      pw_text(" - %s", stage_names[session->stage]),
      step ? pw_text(":%" PRIu64, step->number) : (PwText){""},
      selection->has_pixel ? pw_text(" - pixel %d,%d", selection->pixel.x, selection->pixel.y)
                           : (PwText){""},
      pw_text(" - pixelwalk"),
  };
  for (size_t i = 0; i < COUNT_OF(parts); i++)
    pw_append_text(title.text, sizeof title.text, parts[i].text);
  return title;
}
