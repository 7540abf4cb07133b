// The "Break it" menu: the functions of the stage on show, and then one's known mistakes.
#include "ui/panels/panels.h"

#include <string.h>

static MenuItems mistakes_of(const Exercise *exercise, const Breakage *breakage) {
  MenuItems items = {.count = 0};
  for (size_t i = 0; i < exercise->mistakes.count && i < MOST_MENU_ITEMS; i++)
    items.items[items.count++] = (MenuItem){
        .label = pw_text("%s", exercise->mistakes.items[i].title),
        .chosen = breakage && strcmp(breakage->mistake->id, exercise->mistakes.items[i].id) == 0};
  return items;
}

// The first item has no exercise.
static MenuItems exercises_of(const Catalogue *catalogue, const Session *session,
                              const Exercise *exercises[MOST_MENU_ITEMS]) {
  MenuItems items = {.items = {{.label = {"Nothing broken"}, .chosen = !session->breakage}},
                     .count = 1};
  for (size_t i = 0; i < catalogue->count && items.count < MOST_MENU_ITEMS; i++) {
    const Exercise *exercise = exercises[items.count] = catalogue->items[i];
    if (exercise->stage == session->stage && built_exercise(exercise))
      items.items[items.count++] =
          (MenuItem){.label = pw_text("%s…", exercise->title),
                     .chosen = session->breakage &&
                               strcmp(session->breakage->exercise->id, exercise->id) == 0};
  }
  return items;
}

void draw_break_menu(Ui *ui, Area area) {
  Gui *gui = &ui->gui;
  Session *session = &ui->session;
  WidgetId id = widget_id("break", 0);
  const Exercise *exercises[MOST_MENU_ITEMS] = {NULL};
  // The exercises are read only once the mouse comes here.
  const Catalogue *catalogue =
      area_contains(area, gui->mouse.position) ? ui_catalogue(ui) : &ui->catalogue;
  ui->breaking = gui->menu.owner == id ? ui->breaking : NULL;
  MenuItems items = ui->breaking ? mistakes_of(ui->breaking, session->breakage)
                                 : exercises_of(catalogue, session, exercises);
  int choice = gui_menu(gui, area, id, "Break it", &items);
  if (choice < 0)
    return;
  if (ui->breaking || choice == 0) {
    session_break(session, ui->breaking ? ui->breaking->mistakes.items[choice].id : NULL);
    return;
  }
  ui->breaking = exercises[choice];
  gui->menu.owner = id;
  gui->menu.items = mistakes_of(ui->breaking, session->breakage);
  gui->menu.choice = -1;
}
