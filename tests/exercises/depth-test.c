// By the sign of the gap, in doubles.
#include "depth-test.h"

bool pw_depth_test(float depth, float stored) {
  const double gap = (double)depth - stored;
  return signbit(gap) && gap != 0;
}
