#include "check/assignment.h"

#include "base/folders.h"
#include "load/document.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

Assignment assignment_create(void) {
  return (Assignment){.seed = DEFAULT_SEED, .reveal = REVEAL_ALL};
}

// An id alone, or {id: ..., points: ...}.
static void read_entry(Assignment *assignment, Document *doc, const DocNode *node) {
  const DocNode *entry =
      doc_is_mapping(node) ? doc_mapping(doc, node, "an exercise", KEYS("id", "points")) : NULL;
  const char *id = doc_text(doc, entry ? doc_get(doc, entry, "id") : node, "id", NULL);
  double points =
      round(doc_number_in(FIELD(doc, entry, "points"), (Range){0, 10000}, DEFAULT_POINTS) * 100.0) /
      100;
  if (!id)
    doc_fail(doc, node, "this exercise has no id. Write it like {id: lambert, points: 10}.");
  Exercise *exercise =
      id && !doc->failed ? exercise_find(id, doc_place(doc, node), doc->problem) : NULL;
  doc->failed = !exercise;
  for (size_t i = 0; exercise && i < assignment->exercises.count; i++)
    if (strcmp(assignment->exercises.items[i].exercise->id, exercise->id) == 0)
      doc_fail(doc, node, "'%s' is listed twice. Remove one.", exercise->id);
  if (exercise)
    LIST_ADD(assignment->exercises, (AssignedExercise){exercise, points, NULL});
}

static void read_assignment(Assignment *assignment, Document *doc) {
  doc_check_version(doc, "assignment", ASSIGNMENT_FORMAT_VERSION);
  const DocNode *root = doc_mapping(doc, doc_root(doc), "an assignment",
                                    KEYS("exercises", "version", "title", "seed", "reveal"));
  assignment->seed = doc_integer(FIELD(doc, root, "seed"), (Range){0, GREATEST_SEED}, DEFAULT_SEED);
  assignment->reveal = doc_choice(FIELD(doc, root, "reveal"), reveal_names, REVEAL_ALL);
  const DocNode *list = doc_list(FIELD(doc, root, "exercises"));
  if (doc_count(list) == 0)
    doc_fail(doc, root,
             "it lists no exercises. Add some, like exercises: [{id: lambert, points: 10}].");
  for (int i = 0; !doc->failed && i < doc_count(list); i++)
    read_entry(assignment, doc, doc_item(doc, list, i));
}

bool assignment_read(Assignment *assignment, const char *path, Problem *problem) {
  char *text = file_read_text(path, problem);
  Document doc;
  bool ok = text && doc_parse(&doc, path, text, problem);
  if (ok) {
    read_assignment(assignment, &doc);
    ok = !doc.failed;
    doc_destroy(&doc);
  }
  free(text);
  return ok;
}

bool assignment_prepare(Assignment *assignment, Problem *problem) {
  for (size_t i = 0; i < assignment->exercises.count; i++) {
    AssignedExercise *item = &assignment->exercises.items[i];
    item->exam = exam_create(item->exercise, assignment->seed, problem);
    if (!item->exam)
      return false;
  }
  return true;
}

void assignment_destroy(Assignment *assignment) {
  for (size_t i = 0; i < assignment->exercises.count; i++) {
    exam_destroy(assignment->exercises.items[i].exam);
    exercise_destroy(assignment->exercises.items[i].exercise);
  }
  free(assignment->exercises.items);
  *assignment = assignment_create();
}

// The exact name first, and then the shallowest. A link could point at someone else's answer.
char *find_answer(const char *folder, const char *name) {
  enum { MOST_FOLDERS = 200 };
  TextList folders = {0};
  char *found = NULL;
  LIST_ADD(folders, text_copy(folder));
  for (size_t next = 0; !found && next < folders.count; next++) {
    TextList names = folder_names(folders.items[next]);
    for (size_t i = 0; i < names.count; i++) {
      char *path = text_format("%s/%s", folders.items[next], names.items[i]);
      bool better =
          found ? strcmp(names.items[i], name) == 0 : strcasecmp(names.items[i], name) == 0;
      struct stat status;
      if (better && lstat(path, &status) == 0 && S_ISREG(status.st_mode)) {
        free(found);
        found = path;
      } else if (is_plain_folder(path) && folders.count < MOST_FOLDERS) {
        LIST_ADD(folders, path);
      } else {
        free(path);
      }
    }
    text_list_destroy(&names);
  }
  text_list_destroy(&folders);
  return found;
}

Submission submission_mark(const Assignment *assignment, const char *folder) {
  Submission submission = {0};
  for (size_t i = 0; i < assignment->exercises.count; i++) {
    const AssignedExercise *item = &assignment->exercises.items[i];
    char *name = text_format("%s.c", item->exercise->id);
    char *path = find_answer(folder, name);
    Verdict verdict =
        path ? judge_file(item->exam, path)
             : verdict_missing(item->exam, name,
                               "no file of this name was handed in, so it scores zero.");
    LIST_ADD(submission.names, name);
    LIST_ADD(submission.marked, (Marked){verdict, item->points, name});
    free(path);
  }
  return submission;
}

Report submission_report(const Submission *submission, Reveal reveal) {
  return (Report){submission->marked.items, submission->marked.count, reveal, true, 0};
}

void submission_destroy(Submission *submission) {
  for (size_t i = 0; i < submission->marked.count; i++)
    verdict_destroy(&submission->marked.items[i].verdict);
  free(submission->marked.items);
  text_list_destroy(&submission->names);
}
