// Labels and wrapped paragraphs.
#include "ui/widgets/gui.h"

#include <string.h>

static Slice whole(const char *text) {
  return (Slice){text, strlen(text)};
}

float gui_width(Gui *gui, Style style, const char *text) {
  return fonts_width(gui->fonts, &gui->canvas, style, whole(text));
}

static void place(Gui *gui, Area box, Style style, Align align, Slice slice) {
  float width = fonts_width(gui->fonts, &gui->canvas, style, slice);
  PwVec2 start = {box.x + (box.width - width) * (float)align / 2, area_centre(box).y};
  fonts_draw(gui->fonts, &gui->canvas, style, slice, start);
  if (gui->auditing && slice.length > 0)
    LIST_ADD(gui->placed, (PlacedText){pw_text("%.*s", (int)slice.length, slice.text),
                                       {start.x, start.y - style.size / 2, width, style.size},
                                       box,
                                       gui->canvas.clip,
                                       gui->scrolling,
                                       gui->layer,
                                       false});
}

void gui_label(Gui *gui, Area box, Style style, Align align, const char *text) {
  place(gui, box, style, align, whole(text));
}

void gui_name(Gui *gui, Area box, Style style, Align align, const char *text) {
  if (gui_width(gui, style, text) <= box.width) {
    gui_label(gui, box, style, align, text);
    return;
  }
  float dots = gui_width(gui, style, "…");
  if (dots > box.width)
    return;
  Slice head = {text, fonts_fit(gui->fonts, &gui->canvas, style, whole(text), box.width - dots)};
  place(gui, cut_left(&box, fonts_width(gui->fonts, &gui->canvas, style, head)), style, ALIGN_LEFT,
        head);
  gui_label(gui, box, style, ALIGN_LEFT, "…");
  if (gui->auditing) {
    PlacedText *last = &gui->placed.items[gui->placed.count - 1];
    last->text = pw_text("%s", text);
    last->shortened = true;
  }
}

void gui_either(Gui *gui, Area box, Style style, const char *wordings) {
  for (;;) {
    size_t length = strcspn(wordings, "|");
    PwText text = pw_text("%.*s", (int)length, wordings);
    if (!wordings[length] || gui_width(gui, style, text.text) <= box.width) {
      gui_name(gui, box, style, ALIGN_LEFT, text.text);
      return;
    }
    wordings += length + 1;
  }
}

// Of the spaces that fit, the best is before a formula's equals sign, and the next best outside
// brackets.
static size_t choose_break(Style style, const char *text, size_t fits) {
  size_t best = fits;
  int best_rank = 0;
  int depth = 0;
  for (size_t at = strspn(text, " ") + 1; at <= fits; at++) {
    depth += (text[at - 1] == '(') - (text[at - 1] == ')');
    if (text[at] != ' ') { // code with no space to break at may break after a bracket
      best = best_rank == 0 && text[at - 1] == '(' ? at : best;
      continue;
    }
    int rank = depth <= 0 && at > fits / 3 ? 2 : 1;
    if (rank == 2 && style.face == FACE_MONO && text[at + 1] == '=' && !strpbrk(text, ";{"))
      rank = 3;
    if (rank >= best_rank) {
      best = at;
      best_rank = rank;
    }
  }
  return best;
}

// Monospaced text is a formula or code, whose later lines hang in from the first.
static float flow(Gui *gui, Area box, Style style, const char *text, bool draw) {
  float line_height = roundf(style.size * 1.4F);
  float hang = style.face == FACE_MONO
                   ? pw_min((float)(strspn(text, " ") + 2) * 0.6F * style.size, box.width / 3)
                   : 0;
  float height = 0;
  do {
    Area line = {box.x, box.y + height, box.width, line_height};
    cut_left(&line, height > 0 ? hang : 0);
    Slice slice = whole(text);
    size_t fits = fonts_fit(gui->fonts, &gui->canvas, style, slice, line.width);
    if (fits == 0 && slice.length > 0)
      break;
    if (fits < slice.length)
      slice.length = choose_break(style, text, fits);
    if (draw)
      place(gui, line, style, ALIGN_LEFT, slice);
    text += slice.length;
    text += strspn(text, " ");
    height += line_height;
  } while (*text);
  return height;
}

float gui_paragraph(Gui *gui, Area box, Style style, const char *text) {
  return flow(gui, box, style, text, true);
}

float gui_paragraph_height(Gui *gui, float width, Style style, const char *text) {
  return flow(gui, (Area){.width = width}, style, text, false);
}
