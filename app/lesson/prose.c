#include "lesson/prose.h"

#include <string.h>

typedef struct {
  Prose *prose;
  int lines_before, line;
  int strong, emphasis, quotes, lists; // how many of each it is inside
  const char *link;
  PwText marker; // for the next block
} Walk;

static void begin_block(Walk *walk, BlockKind kind) {
  LIST_ADD(*walk->prose, (Block){.kind = kind, .depth = walk->lists, .marker = walk->marker});
  walk->marker.text[0] = '\0';
}

static void add_span(Walk *walk, const char *text, size_t length, bool code) {
  Block *block = &walk->prose->items[walk->prose->count - 1];
  LIST_ADD(block->spans,
           (Span){text_format("%.*s", (int)length, text), walk->link ? text_copy(walk->link) : NULL,
                  walk->strong > 0, walk->emphasis > 0, code, walk->line});
}

static void add_lines(Walk *walk, const char *text, BlockKind kind) {
  for (size_t length = 0; *text; text += length + (text[length] == '\n'), walk->line++) {
    length = strcspn(text, "\n");
    begin_block(walk, kind);
    add_span(walk, text, length, kind == BLOCK_CODE);
  }
}

static PwText item_marker(cmark_node *item) {
  cmark_node *list = cmark_node_parent(item);
  int number = cmark_node_get_list_start(list);
  if (cmark_node_get_list_type(list) != CMARK_ORDERED_LIST)
    return pw_text("•");
  while ((item = cmark_node_previous(item)))
    number++;
  return pw_text("%d.", number);
}

static void enter_block(Walk *walk, cmark_node *node) {
  walk->line = walk->lines_before + cmark_node_get_start_line(node);
  switch (cmark_node_get_type(node)) {
  case CMARK_NODE_PARAGRAPH:
    begin_block(walk, walk->quotes > 0 ? BLOCK_QUOTE : BLOCK_PARAGRAPH);
    break;
  case CMARK_NODE_HEADING:
    begin_block(walk, BLOCK_HEADING);
    break;
  case CMARK_NODE_ITEM:
    walk->marker = item_marker(node);
    break;
  case CMARK_NODE_CODE_BLOCK:
    walk->line++;
    add_lines(walk, cmark_node_get_literal(node), BLOCK_CODE);
    break;
  case CMARK_NODE_HTML_BLOCK:
    add_lines(walk, cmark_node_get_literal(node), BLOCK_PARAGRAPH);
    break;
  default:
    break;
  }
}

static void visit(Walk *walk, cmark_node *node, bool entering) {
  cmark_node_type type = cmark_node_get_type(node);
  int change = entering ? 1 : -1;
  walk->strong += type == CMARK_NODE_STRONG ? change : 0;
  walk->emphasis += type == CMARK_NODE_EMPH ? change : 0;
  walk->quotes += type == CMARK_NODE_BLOCK_QUOTE ? change : 0;
  walk->lists += type == CMARK_NODE_LIST ? change : 0;
  if (type <= CMARK_NODE_LAST_BLOCK && entering) {
    enter_block(walk, node);
  } else if (type == CMARK_NODE_LINK) {
    walk->link = entering ? cmark_node_get_url(node) : NULL;
  } else if (type == CMARK_NODE_SOFTBREAK || type == CMARK_NODE_LINEBREAK) {
    add_span(walk, type == CMARK_NODE_SOFTBREAK ? " " : "\n", 1, false);
    walk->line++;
  } else if (type == CMARK_NODE_TEXT || type == CMARK_NODE_CODE || type == CMARK_NODE_HTML_INLINE) {
    const char *text = cmark_node_get_literal(node);
    add_span(walk, text, strlen(text), type == CMARK_NODE_CODE);
  }
}

void prose_add_node(Prose *prose, cmark_node *root, int lines_before) {
  Walk walk = {.prose = prose, .lines_before = lines_before};
  cmark_iter *iterator = cmark_iter_new(root);
  for (cmark_event_type event; (event = cmark_iter_next(iterator)) != CMARK_EVENT_DONE;)
    visit(&walk, cmark_iter_get_node(iterator), event == CMARK_EVENT_ENTER);
  cmark_iter_free(iterator);
}

void prose_add_text(Prose *prose, const char *markdown, int line) {
  cmark_node *root = cmark_parse_document(markdown, strlen(markdown), CMARK_OPT_DEFAULT);
  prose_add_node(prose, root, line - 1);
  cmark_node_free(root);
}

void prose_destroy(Prose *prose) {
  for (size_t i = 0; i < prose->count; i++) {
    for (size_t k = 0; k < prose->items[i].spans.count; k++) {
      free(prose->items[i].spans.items[k].text);
      free(prose->items[i].spans.items[k].link);
    }
    free(prose->items[i].spans.items);
  }
  free(prose->items);
  *prose = (Prose){0};
}

typedef LIST_OF(char) Letters;

static void add_letters(Letters *letters, const char *text, size_t length) {
  for (size_t i = 0; i < length; i++)
    LIST_ADD(*letters, text[i]);
}

static char *fill_span(Span span, Filler *filler) {
  Letters filled = {0};
  const char *rest = span.text;
  for (const char *open, *close; (open = strstr(rest, "{{")) && (close = strstr(open, "}}"));
       rest = close + 2) {
    const char *start = open + 2 + strspn(open + 2, " ");
    PwText name = pw_text("%.*s", (int)strcspn(start, " }"), start);
    PwText value = filler ? filler->value(filler, name.text, span.line) : pw_text("…");
    add_letters(&filled, rest, (size_t)(open - rest));
    add_letters(&filled, value.text, strlen(value.text));
  }
  add_letters(&filled, rest, strlen(rest) + 1);
  return filled.items;
}

Prose prose_filled(const Prose *prose, Filler *filler) {
  Prose copy = {0};
  for (size_t i = 0; i < prose->count; i++) {
    const Block *old = &prose->items[i];
    Block block = {.kind = old->kind, .depth = old->depth, .marker = old->marker};
    for (size_t k = 0; k < old->spans.count; k++) {
      Span span = old->spans.items[k];
      span.text = fill_span(span, filler);
      span.link = span.link ? text_copy(span.link) : NULL;
      LIST_ADD(block.spans, span);
    }
    LIST_ADD(copy, block);
  }
  return copy;
}

char *prose_plain(const Prose *prose) {
  Letters plain = {0};
  for (size_t i = 0; i < prose->count; i++) {
    add_letters(&plain, " ", i > 0);
    for (size_t k = 0; k < prose->items[i].spans.count; k++) {
      const char *text = prose->items[i].spans.items[k].text;
      add_letters(&plain, *text == '\n' ? " " : text, strlen(text));
    }
  }
  LIST_ADD(plain, '\0');
  return plain.items;
}
