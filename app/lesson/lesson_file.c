// Cuts a lesson's file into its header and pages, and reads their blocks.
#include "lesson/course.h"
#include "lesson/view_reader.h"

#include <string.h>

typedef struct {
  Lesson *lesson;
  cmark_node *view, *question; // of the page in hand
} Parser;

static void add_fault(Lesson *lesson, const Problem *problem) {
  text_list_add(&lesson->faults, text_copy(problem->text));
  if (lesson->pages.count > 0)
    lesson->pages.items[lesson->pages.count - 1].faulty = true;
}

static void fault_at(Lesson *lesson, int line, const char *cause) {
  Problem problem;
  problem_write(&problem, (Place){lesson->path, line}, "%s", cause);
  add_fault(lesson, &problem);
}

typedef void BlockReader(Lesson *lesson, Document *doc, const DocNode *root);

// Blank lines stand in for what comes before, so that libyaml's line numbers are the file's.
static void read_yaml(Lesson *lesson, const char *text, int lines_before, BlockReader *read) {
  char *padded = text_format("%*s%s", lines_before, "", text);
  memset(padded, '\n', (size_t)lines_before);
  Document doc;
  Problem problem;
  bool parsed = doc_parse(&doc, lesson->path, padded, &problem);
  if (parsed) {
    if (doc.repeated > MOST_REPEATED_IN_A_BLOCK)
      doc_fail(&doc, doc_root(&doc),
               "the aliases here repeat too much for a lesson. Put them in a scene file.");
    read(lesson, &doc, doc_root(&doc));
    doc_destroy(&doc);
  }
  if (!parsed || doc.failed)
    add_fault(lesson, &problem);
  free(padded);
}

static void read_header(Lesson *lesson, Document *doc, const DocNode *root) {
  doc_check_version(doc, "lesson", LESSON_FORMAT_VERSION);
  root = doc_mapping(doc, root, "the header", KEYS("version", "title", "summary", VIEW_KEYS));
  const char *title = lesson_text(lesson, FIELD(doc, root, "title"));
  const char *summary = lesson_text(lesson, FIELD(doc, root, "summary"));
  lesson->title = title ? title : lesson->title;
  lesson->summary = summary ? summary : "";
  read_view(lesson, doc, root, &lesson->defaults);
}

static LessonPage *page_in_hand(const Lesson *lesson) {
  return &lesson->pages.items[lesson->pages.count - 1];
}

static void read_view_block(Lesson *lesson, Document *doc, const DocNode *root) {
  LessonPage *page = page_in_hand(lesson);
  root = doc_mapping(doc, root, "a view", KEYS(VIEW_KEYS, "exercise"));
  read_view(lesson, doc, root, &page->view);
  page->exercise = lesson_text(lesson, FIELD(doc, root, "exercise"));
  page->exercise_line = doc_place(doc, doc_get(doc, root, "exercise")).line;
}

static void read_prose(Document *doc, const DocNode *node, const char *what, Prose *prose) {
  prose_add_text(prose, doc_text(doc, node, what, ""), doc_place(doc, node).line);
}

static void read_question_block(Lesson *lesson, Document *doc, const DocNode *root) {
  LessonPage *page = page_in_hand(lesson);
  Question *question = &page->question;
  root = doc_mapping(doc, root, "a question",
                     KEYS("ask", "answer", "choices", "within", "because", VIEW_KEYS));
  read_prose(FIELD(doc, root, "ask"), &question->ask);
  read_prose(FIELD(doc, root, "because"), &question->because);
  question->answer = lesson_text(lesson, FIELD(doc, root, "answer"));
  question->within = doc_number_in(FIELD(doc, root, "within"), (Range){0, 1e12}, -1);
  question->choice_count = read_conditions(lesson, FIELD(doc, root, "choices"), question->choices);

  // Unless it names a step of its own, the answer is at the page's last stop.
  StepSought *step = &question->view.step;
  question->view = page->view;
  question->view.line = question->line;
  step->nth += (int)fmin((double)(step->count - 1) * step->every, 1e9);
  step->count = 1;
  read_view(lesson, doc, root, &question->view);
  if (doc->failed)
    return;
  if (question->ask.count == 0 || (!question->answer && question->choice_count == 0))
    fault_at(lesson, question->line,
             "a question needs 'ask', which is its words, and 'answer', the name of one of the "
             "step's values.");
  else if (step->count > 1)
    fault_at(lesson, step->line, "an answer is at one step. Remove 'count'.");
  else if (question->choice_count == 1)
    fault_at(lesson, question->line, "one choice is no choice. Add another.");
  else if (question->choice_count > 0 || !question->answer)

    question->kind = ASK_CHOICE;
  else
    question->kind = strcmp(question->answer, "pixel") == 0 ? ASK_PIXEL : ASK_VALUE;
}

// The question starts from the view, whichever of them is written first.
static void finish_page(Parser *parser) {
  Lesson *lesson = parser->lesson;
  if (parser->view) {
    int line = page_in_hand(lesson)->view.line = cmark_node_get_start_line(parser->view);
    read_yaml(lesson, cmark_node_get_literal(parser->view), line, read_view_block);
  }
  if (parser->question) {
    int line = page_in_hand(lesson)->question.line = cmark_node_get_start_line(parser->question);
    read_yaml(lesson, cmark_node_get_literal(parser->question), line, read_question_block);
  }
  parser->view = parser->question = NULL;
}

static void begin_page(Parser *parser, cmark_node *heading) {
  Lesson *lesson = parser->lesson;
  Prose title = {0};
  finish_page(parser);
  prose_add_node(&title, heading, 0);
  LessonPage page = {.line = cmark_node_get_start_line(heading),
                     .title = lesson_keep(lesson, prose_plain(&title)),
                     .view = lesson->defaults};
  page.view.line = page.line;
  LIST_ADD(lesson->pages, page);
  prose_destroy(&title);
}

static void add_to_page(Parser *parser, cmark_node *node) {
  enum { VIEW, QUESTION, NOTES };
  static const char *const blocks[] = {"view", "question", "notes", NULL};
  Lesson *lesson = parser->lesson;
  int line = cmark_node_get_start_line(node);
  const char *info =
      cmark_node_get_type(node) == CMARK_NODE_CODE_BLOCK ? cmark_node_get_fence_info(node) : "";
  int block = find_choice(info, blocks);
  cmark_node **slot = block == VIEW ? &parser->view : &parser->question;
  if (block == NOTES)
    prose_add_text(&page_in_hand(lesson)->notes, cmark_node_get_literal(node), line + 1);
  else if (block >= 0 && *slot)
    fault_at(lesson, line,
             pw_text("this page has a %s already. Start a new page with a heading.", info).text);
  else if (block >= 0)
    *slot = node;
  else if (strlen(info) > 3 && likely_choice(info, blocks))
    fault_at(
        lesson, line,
        pw_text("there is no '%.40s' block. Did you mean '%s'?", info, likely_choice(info, blocks))
            .text);
  else
    prose_add_node(&page_in_hand(lesson)->text, node, 0);
}

static void read_pages(Lesson *lesson, const char *body) {
  Parser parser = {.lesson = lesson};
  cmark_node *root = cmark_parse_document(body, strlen(body), CMARK_OPT_DEFAULT);
  for (cmark_node *node = cmark_node_first_child(root); node; node = cmark_node_next(node)) {
    int level = cmark_node_get_heading_level(node);
    int line = cmark_node_get_start_line(node);
    if ((level == 1 || level == 2) && lesson->pages.count == MOST_PAGES) {
      fault_at(lesson, line,
               pw_text("a lesson may have %d pages. Split it here.", MOST_PAGES).text);
      break;
    }
    if (level == 1 || level == 2)
      begin_page(&parser, node);
    else if (lesson->pages.count > 0)
      add_to_page(&parser, node);
    else if (lesson->faults.count == 0)
      fault_at(lesson, line,
               "this is on no page. Put a heading, such as '# First page', above it.");
  }
  finish_page(&parser);
  cmark_node_free(root);
  if (lesson->pages.count == 0 && lesson->faults.count == 0)
    fault_at(lesson, 1,
             "the lesson has no pages. Start each with a heading, such as '# First page'.");
}

static bool is_rule(const char *line) {
  return strncmp(line, "---", 3) == 0 && strchr("\n", line[3]);
}

// Reads the header and blanks it out, which leaves the pages on their own lines.
static bool take_header(Lesson *lesson, char *text) {
  const char *first = text_next_line(text);
  const char *end = first;
  while (*end && !is_rule(end))
    end = text_next_line(end);
  if (!is_rule(text) || !*end) {
    fault_at(lesson, 1,
             "a lesson starts with a header: a line of ---, its title and scene in YAML, and "
             "another line of ---.");
    return false;
  }
  char *header = text_format("%.*s", (int)(end - first), first);
  read_yaml(lesson, header, 1, read_header);
  free(header);
  for (const char *rest = text_next_line(end); text < rest; text++)
    *text = *text == '\n' ? '\n' : ' ';
  return lesson->faults.count == 0;
}

Lesson *lesson_parse(const char *path, const char *text) {
  Lesson *lesson = NEW(Lesson);
  lesson->path = lesson_keep(lesson, text_copy(path));
  lesson->title = lesson->id = lesson_keep(lesson, lesson_id(path));
  lesson->summary = "";
  lesson->defaults = default_view();
  lesson->defaults.line = 1;
  char *body = text_copy(text);
  text_tidy_lines(body);
  if (take_header(lesson, body))
    read_pages(lesson, body);
  free(body);
  return lesson;
}

Lesson *lesson_load(const char *path, Problem *problem) {
  char *text = file_read_text(path, problem);
  Lesson *lesson = text ? lesson_parse(path, text) : NULL;
  free(text);
  if (!lesson || lesson->faults.count == 0)
    return lesson;
  problem_write(problem, NOWHERE, "%s", lesson->faults.items[0]);
  lesson_destroy(lesson);
  return NULL;
}

void lesson_destroy(Lesson *lesson) {
  if (!lesson)
    return;
  for (size_t i = 0; i < lesson->pages.count; i++) {
    LessonPage *page = &lesson->pages.items[i];
    prose_destroy(&page->text);
    prose_destroy(&page->notes);
    prose_destroy(&page->question.ask);
    prose_destroy(&page->question.because);
  }
  free(lesson->pages.items);
  text_list_destroy(&lesson->faults);
  text_list_destroy(&lesson->strings);
  free(lesson);
}
