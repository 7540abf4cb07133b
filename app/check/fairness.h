// Which outputs are really wrong, and which differ only as two correct programs may.
//
// Floating-point code gives the exact answer to a slightly different question. So an output is
// excused if the trusted answer gives it for inputs a hair's breadth away: that covers near ties,
// such as a ray that grazes, and inputs to which the result is very sensitive.
#ifndef APP_CHECK_FAIRNESS_H
#define APP_CHECK_FAIRNESS_H

#include "check/exam.h"

// Sets wrong[i] for each of the `actual` rows, which may be fewer than the case has.
// `expected` is what `trusted` gives for the case.
bool find_wrong_calls(const Exercise *exercise, const Answer *trusted, const Case *item,
                      const Rows *expected, const Rows *actual, bool *wrong, Problem *problem);

#endif
