// What the window has to tell the user without stopping them.
#include "ui/panels/panels.h"

#include <string.h>

bool is_worth_reporting(Progress progress) {
  return progress.busy && progress.milliseconds > 700;
}

typedef struct {
  const char *text, *button;
  Color fill, border;
  float fraction; // of a progress bar, or negative for none
} Banner;

// Stacks up from the bottom of the area. Returns whether the button was clicked.
static bool draw_banner(Gui *gui, Area *area, Banner banner) {
  Style style = {FACE_TEXT, 14, gui->theme->ink};
  float button = gui_button_width(gui, banner.button);
  float width = pw_min(pw_max(gui_width(gui, style, banner.text) + 2, 190) + button + 36,
                       pw_min(area->width, 720));
  float height =
      pw_max(gui_paragraph_height(gui, width - button - 36, style, banner.text), 26) + 16;
  Area box = area_around(area_centre(cut_bottom(area, height + 6)), width, height);
  gui->layer++;
  gui_touch(gui, widget_id("banner", gui->layer), box); // so that clicks do not fall through
  canvas_round(&gui->canvas, box, 8, banner.fill, banner.border);
  if (banner.fraction >= 0)
    canvas_round(&gui->canvas,
                 (Area){box.x + 8, area_bottom(box) - 6, (box.width - 16) * banner.fraction, 3},
                 1.5F, banner.border, CLEAR);
  box = area_inset(box, 12, 8);
  bool clicked = gui_button(gui, area_around(area_centre(cut_right(&box, button)), button, 24),
                            banner.button, BUTTON_PLAIN, NULL);
  cut_right(&box, 12);
  cut_top(&box, (box.height - gui_paragraph_height(gui, box.width, style, banner.text)) / 2);
  gui_paragraph(gui, box, style, banner.text);
  return clicked;
}

static void draw_progress(Ui *ui, Area *area) {
  const Theme *theme = ui->gui.theme;
  Session *session = &ui->session;
  Progress progress = worker_progress(&session->worker);
  if (progress.paused) {
    const char *text = session_is_current(session)
                           ? "Stopped before everything was rendered."
                           : "Stopped. The picture is from before the last change.";
    if (draw_banner(&ui->gui, area, (Banner){text, "Go on", theme->card, theme->muted, -1}))
      worker_pause(&session->worker, false);
  } else if (is_worth_reporting(progress)) {
    PwText text = pw_text("%s… %.0f%%", progress.doing, 100 * progress.fraction);
    if (draw_banner(&ui->gui, area,
                    (Banner){text.text, "Stop", theme->card, theme->accent, progress.fraction}))
      worker_pause(&session->worker, true);
  }
  if (session->search.on) {
    float fraction =
        (float)session->search.from / (float)step_count(session->frame, session->stage);
    session->search.on = !draw_banner(
        &ui->gui, area,
        (Banner){"Looking for a rejection…", "Stop", theme->card, theme->accent, fraction});
  }
}

static void draw_breakage(Ui *ui, Area *area) {
  const Breakage *breakage = ui->session.breakage;
  const Theme *theme = ui->gui.theme;
  Progress progress = worker_progress(&ui->session.worker);
  bool unseen = !breakage->called && !progress.busy && !progress.paused;
  char *text = text_format("Broken on purpose. %s.%s", breakage->mistake->title,
                           unseen ? " Nothing in this scene calls that function." : "");
  bool clicked = draw_banner(&ui->gui, area,
                             (Banner){text, unseen ? "Open one that does" : "Mend it",
                                      theme->warning_tint, theme->roles[PW_ROLE_REJECTED], -1});
  if (clicked && unseen)
    ui_request_open(ui, breakage->exercise->scene);
  else if (clicked)
    session_break(&ui->session, NULL);
  ui->gui.again = ui->gui.again || clicked;
  free(text);
}

void draw_banners(Ui *ui, Area area) {
  Session *session = &ui->session;
  const Theme *theme = ui->gui.theme;
  Area foot = area_inset(area, 14, 0);
  if (session->breakage && !ui_practising(ui))
    draw_breakage(ui, &foot);
  if (ui->wants_screenshot)
    return;
  area = area_inset(area, 14, 36);
  area.height = pw_min(area.height, area_bottom(foot) - area.y);
  draw_progress(ui, &area);
  if (session->error.text[0]) {
    char *text = text_format("%s%s", session->error.text,
                             session->frame ? " The last good scene is still on show." : "");
    if (draw_banner(
            &ui->gui, &area,
            (Banner){text, "Dismiss", theme->warning_tint, theme->roles[PW_ROLE_REJECTED], -1}))
      session->error.text[0] = '\0';
    free(text);
  }
  // Longer news stays longer.
  if (clock_milliseconds() - session->notice_time >
          3000 + 45 * (double)strlen(session->notice.text) ||
      (session->notice.text[0] &&
       draw_banner(&ui->gui, &area,
                   (Banner){session->notice.text, "OK", theme->accent_tint, theme->accent, -1})))
    session->notice.text[0] = '\0';
}

void save_screenshot(Ui *ui) {
  int number = 1;
  while (file_exists(pw_text("pixelwalk-%d.png", number).text))
    number++;
  PwText name = pw_text("pixelwalk-%d.png", number);
  Problem problem;
  char *path = ui_save_picture(ui, name.text, &problem) ? realpath(name.text, NULL) : NULL;
  session_notify(&ui->session, "%s%s", path ? "Saved " : "", path ? path : problem.text);
  free(path);
  ui->wants_screenshot = false;
  ui->gui.again = true;
}

void tell_of_file(Ui *ui, const char *done, const char *path) {
  char *whole = realpath(path, NULL);
  session_notify(&ui->session, "%s %s", done, whole ? whole : path);
  free(whole);
}
