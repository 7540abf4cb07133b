#include "app/ui/audit.h"

#include "support/check.h"

static Area clip_of(const Gui *gui, const PlacedText *placed) {
  PwRect clip = placed->clip;
  float scale = gui->canvas.scale;
  return (Area){(float)clip.left / scale, (float)clip.top / scale,
                (float)(clip.right - clip.left) / scale, (float)(clip.bottom - clip.top) / scale};
}

static const char *fault_of(const Gui *gui, size_t index) {
  const PlacedText *placed = &gui->placed.items[index];
  Area ink = area_inset(placed->ink, 0.75F, 0.75F);
  Area clip = clip_of(gui, placed);
  if (!area_holds(placed->box, ink))
    return "leaves its box";
  if (!area_holds(placed->scrolls ? (Area){clip.x, -1e7F, clip.width, 2e7F} : clip, ink))
    return "is cut off";
  if (placed->shortened)
    return "is shortened";
  for (size_t i = 0; i < index && area_holds(clip, ink); i++) {
    const PlacedText *other = &gui->placed.items[i];
    if (other->layer == placed->layer && areas_overlap(other->ink, ink) &&
        area_holds(clip_of(gui, other), other->ink))
      return "covers other text";
  }
  return NULL;
}

int count_faults(const Ui *ui, bool report) {
  int faults = 0;
  for (size_t i = 0; i < ui->gui.placed.count; i++) {
    const char *fault = fault_of(&ui->gui, i);
    if (fault && report)
      print_error("%dx%d, %s: '%s' %s\n", ui->gui.canvas.size.width, ui->gui.canvas.size.height,
                  ui_title(ui).text, ui->gui.placed.items[i].text.text, fault);
    faults += fault != NULL;
  }
  return faults;
}
