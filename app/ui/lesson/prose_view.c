// Flows a lesson's styled words into a column.
#include "ui/lesson/lessons.h"

#include <string.h>

typedef struct {
  Gui *gui;
  Area *column;
  float indent, x, pitch;
  Style plain;
} Flow;

static Style style_of(const Flow *flow, const Span *span) {
  Style style = flow->plain;
  if (span->strong || span->emphasis)
    style.face = span->strong ? FACE_BOLD : FACE_SLANTED;
  if (span->link)
    style.color = flow->gui->theme->accent;
  if (span->code) {
    style.face = FACE_MONO;
    style.size = roundf(style.size * 0.9F);
  }
  return style;
}

static float width_of(const Flow *flow, Style style, const char *text, size_t length) {
  return fonts_width(flow->gui->fonts, &flow->gui->canvas, style, (Slice){text, length});
}

// A short bracket of numbers, such as a pixel's place, stays on one line.
static size_t word_length(const char *text) {
  size_t length = strcspn(text, " \n");
  size_t bracket = text[0] == '(' ? strspn(text + 1, "0123456789.,-−e ") + 1 : 0;
  return bracket > length && bracket < 30 && text[bracket] == ')'
             ? bracket + strcspn(text + bracket, " \n")
             : length;
}

// What follows a span with no space between, such as a comma, must fit on the same line.
static float glued_width(const Flow *flow, const Span *span, const Span *end) {
  const Span *next = span + 1;
  return next < end ? width_of(flow, style_of(flow, next), next->text, word_length(next->text)) : 0;
}

static void new_line(Flow *flow) {
  cut_top(flow->column, flow->pitch);
  flow->x = flow->indent;
}

static size_t words_that_fit(const Flow *flow, Style style, const char *text, float glued) {
  float room = flow->column->width - flow->x;
  size_t most =
      fonts_fit(flow->gui->fonts, &flow->gui->canvas, style, (Slice){text, strlen(text)}, room);
  if (!text[most] && glued > 0 && most > 0 && text[most - 1] != ' ' &&
      width_of(flow, style, text, most) + glued > room)
    most--;
  size_t fits = 0;
  while (text[fits]) {
    size_t next = fits + strspn(text + fits, " ");
    next += word_length(text + next);
    if (next > most || next == fits)
      break;
    fits = next;
  }
  return fits == 0 && flow->x == flow->indent ? most : fits; // a word too long for any line is cut
}

static void flow_text(Flow *flow, Style style, const char *text, float glued) {
  while (*text) {
    size_t fits = *text == '\n' ? 0 : words_that_fit(flow, style, text, glued);
    if (fits == 0 && *text != '\n' && flow->x == flow->indent)
      return;
    char *run = text_format("%.*s", (int)fits, text);
    float width = width_of(flow, style, run, fits);
    gui_label(flow->gui, (Area){flow->column->x + flow->x, flow->column->y, width + 1, flow->pitch},
              style, ALIGN_LEFT, run);
    free(run);
    flow->x += width;
    text += fits;
    if (*text)
      new_line(flow);
    text += strspn(text, " \n");
  }
}

static void flow_block(Flow *flow, const Block *block) {
  const Span *end = block->spans.items + block->spans.count;
  for (const Span *span = block->spans.items; span < end; span++) {
    const char *text = span->text;
    if (block->kind != BLOCK_CODE && flow->x == flow->indent)
      text += strspn(text, " ");
    flow_text(flow, style_of(flow, span), text, glued_width(flow, span, end));
    // Nothing here can be clicked, so a link's address is written out.
    if (span->link && strcmp(span->link, span->text) != 0 && (span + 1 == end || !span[1].link)) {
      char *address = text_format(" (%s)", span->link);
      flow_text(flow, flow->plain, address, 0);
      free(address);
    }
  }
  new_line(flow);
}

void column_prose(Gui *gui, Area *column, const Prose *prose, float size, Color ink) {
  for (size_t i = 0; i < prose->count; i++) {
    const Block *block = &prose->items[i];
    bool quote = block->kind == BLOCK_QUOTE;
    float indent =
        pw_min(1.3F * size * (float)block->depth, column->width / 2) + (quote ? 0.8F * size : 0);
    Flow flow = {gui,
                 column,
                 indent,
                 indent,
                 roundf(1.38F * size),
                 {block->kind == BLOCK_HEADING ? FACE_BOLD : FACE_TEXT, size,
                  quote ? gui->theme->muted : ink}};
    float top = column->y;
    gui_label(gui, (Area){column->x + indent - 1.7F * size, top, 1.35F * size, flow.pitch},
              flow.plain, ALIGN_RIGHT, block->marker.text);
    flow_block(&flow, block);
    if (quote)
      canvas_fill(&gui->canvas, (Area){column->x + indent - 0.8F * size, top, 3, column->y - top},
                  gui->theme->border);
    const Block *next = i + 1 < prose->count ? block + 1 : NULL;
    if (!next || next->kind != BLOCK_CODE || block->kind != BLOCK_CODE)
      cut_top(column, (next && next->depth > 0 ? 0.25F : 0.6F) * size);
  }
}
