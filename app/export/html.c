#include "export/html.h"

#include <stdarg.h>
#include <string.h>
#include <strings.h>

static void write_escaped(FILE *out, const char *text) {
  char *printable = text_printable(text, strlen(text));
  for (const char *c = printable; *c; c++)
    if (strchr("&<>\"'", *c))
      fprintf(out, "&#%d;", *c);
    else
      putc(*c, out);
  free(printable);
}

void html(FILE *out, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  for (; *format; format++)
    if (*format != '%')
      putc(*format, out);
    else if (*++format == 's')
      write_escaped(out, va_arg(arguments, const char *));
    else
      fprintf(out, "%d", va_arg(arguments, int));
  va_end(arguments);
}

static bool is_safe_link(const char *link) {
  static const char *const schemes[] = {"http://", "https://", "mailto:"};
  for (size_t i = 0; link && i < COUNT_OF(schemes); i++)
    if (strncasecmp(link, schemes[i], strlen(schemes[i])) == 0)
      return true;
  return false;
}

static void write_span(FILE *out, const Span *span) {
  const char *const tags[] = {span->strong ? "strong" : NULL, span->emphasis ? "em" : NULL,
                              span->code ? "code" : NULL};
  if (is_safe_link(span->link))
    html(out, "<a href=\"%s\" rel=\"noopener noreferrer\">", span->link);
  for (size_t i = 0; i < COUNT_OF(tags); i++)
    if (tags[i])
      html(out, "<%s>", tags[i]);
  if (strcmp(span->text, "\n") == 0)
    html(out, "<br>");
  else
    html(out, "%s", span->text);
  for (size_t i = COUNT_OF(tags); i-- > 0;)
    if (tags[i])
      html(out, "</%s>", tags[i]);
  if (is_safe_link(span->link))
    html(out, "</a>");
}

void html_prose(FILE *out, const Prose *prose) {
  static const char *const tags[] = {[BLOCK_PARAGRAPH] = "p",
                                     [BLOCK_HEADING] = "h3",
                                     [BLOCK_QUOTE] = "blockquote",
                                     [BLOCK_CODE] = "pre"};
  for (const Block *block = prose->items; block && block < prose->items + prose->count; block++) {
    html(out, "<%s", tags[block->kind]);
    if (block->depth > 0)
      html(out, " class=\"listed\" style=\"--depth:%d\"", block->depth);
    html(out, ">");
    if (block->marker.text[0])
      html(out, "<span class=\"marker\">%s </span>", block->marker.text);
    for (size_t i = 0; i < block->spans.count; i++)
      write_span(out, &block->spans.items[i]);
    html(out, "</%s>\n", tags[block->kind]);
  }
}

void html_png_source(FILE *out, Bytes png) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  html(out, " src=\"data:image/png;base64,");
  for (size_t at = 0; at < png.size; at += 3) {
    uint32_t bits = 0;
    char group[4];
    for (size_t i = at; i < at + 3; i++)
      bits = bits << 8 | (i < png.size ? (uint8_t)png.data[i] : 0);
    for (size_t i = 0; i < 4; i++)
      group[i] = at + i <= png.size ? digits[bits >> (18 - 6 * i) & 63] : '=';
    fwrite(group, 1, sizeof group, out);
  }
  html(out, "\"");
}

static void write_asset(FILE *out, const char *name) {
  const EmbeddedFile *file = embedded_find(embedded_web, pw_text("assets/web/%s", name).text);
  fwrite(file->data, 1, file->size, out);
}

void html_begin(FILE *out, const char *title, const char *style) {
  html(out,
       "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
       "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
       "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
       "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
       "<meta name=\"generator\" content=\"pixelwalk\">\n<title>%s</title>\n<style>\n",
       title);
  write_asset(out, "common.css");
  write_asset(out, style);
  html(out, "</style>\n</head>\n<body>\n");
}

void html_end(FILE *out, const char *script) {
  if (script) {
    html(out, "<script>\n");
    write_asset(out, script);
    html(out, "</script>\n");
  }
  html(out, "</body>\n</html>\n");
}
