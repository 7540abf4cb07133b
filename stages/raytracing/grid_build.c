// Building a uniform grid: cells as near to cubes as may be, a few for each
// target, and fewer if large targets would make their lists too long.
#include "common/array.h"
#include "raytracing/grid.h"

enum { CELLS_PER_TARGET = 4, MOST_CELLS_ALONG = 512 };

typedef struct {
  PwTargets *targets;
  PwBuildHost *host;
  float reach; // no ray starts farther than this from a target
  PwGridAxis axes[3];
} Builder;

// The cells low..high on each axis.
typedef struct {
  int low[3], high[3];
} Block;

static Block block_of(const Builder *builder, uint32_t target) {
  PwBox box =
      pw_widen_box(pw_target_box(builder->targets, target), builder->reach);
  Block block;
  for (int i = 0; i < 3; i++) {
    block.low[i] = pw_grid_cell_at(builder->axes[i], pw_component(box.low, i));
    block.high[i] =
        pw_grid_cell_at(builder->axes[i], pw_component(box.high, i));
  }
  return block;
}

// Returns how many cells that makes.
static size_t divide(Builder *builder, int along_longest) {
  PwIndex *index = &builder->targets->index;
  PwVec3 size = pw_box_size(index->bounds);
  float longest = pw_component(size, pw_longest_axis(size));
  size_t count = 1;
  for (int axis = 0; axis < 3; axis++) {
    float cells = pw_component(size, axis) / longest * (float)along_longest;
    index->grid.cells[axis] = (int)pw_clamp(roundf(cells), 1, MOST_CELLS_ALONG);
    builder->axes[axis] = pw_grid_axis(index, axis);
    count *= (size_t)index->grid.cells[axis];
  }
  return count;
}

static bool lists_would_fit(const Builder *builder) {
  uint32_t count = pw_target_count(builder->targets);
  double room = pw_cell_budget(count);
  for (uint32_t i = 0; i < count && room >= 0; i++) {
    Block b = block_of(builder, i);
    room -= (b.high[0] - b.low[0] + 1.0) * (b.high[1] - b.low[1] + 1.0) *
            (b.high[2] - b.low[2] + 1.0);
  }
  return room >= 0;
}

// A counting sort. The first pass counts each cell's targets; the second,
// given where each list ends, fills it from the back.
static bool list_targets(const Builder *builder, int pass) {
  const PwUniformGrid *grid = &builder->targets->index.grid;
  uint32_t count = pw_target_count(builder->targets);
  for (uint32_t i = count; i-- > 0;) {
    if (i % PW_TARGETS_BETWEEN_ASKING == 0 &&
        !pw_build_goes_on(builder->host, (pass + 1 - (double)i / count) / 2))
      return false;
    Block b = block_of(builder, i);
    for (int z = b.low[2]; z <= b.high[2]; z++)
      for (int y = b.low[1]; y <= b.high[1]; y++)
        for (int x = b.low[0]; x <= b.high[0]; x++) {
          uint32_t *first = &grid->lists.first[pw_grid_list(grid, x, y, z)];
          if (pass == 0)
            ++*first;
          else
            grid->lists.order[--*first] = i;
        }
  }
  return true;
}

bool pw_grid_build(PwTargets *targets, PwBuildHost *host) {
  if (pw_target_count(targets) == 0)
    return true;
  // Rays start at the eye or on a target. The DDA's ray has no width, so the
  // boxes take all the slack.
  PwBox all = pw_box_of_targets(targets);
  float reach = 2 * pw_length(pw_box_size(pw_box_with(all, pw_grey(0))));
  Builder builder = {.targets = targets, .host = host, .reach = reach};
  targets->index.bounds = pw_widen_box(all, reach);

  size_t most = CELLS_PER_TARGET * (size_t)pw_target_count(targets);
  int along = MOST_CELLS_ALONG;
  size_t cells = divide(&builder, along);
  while (cells > most || !lists_would_fit(&builder)) {
    if (!pw_build_goes_on(host, 0))
      return false;
    along = along * 7 / 8;
    cells = divide(&builder, along);
  }

  PwTargetLists *lists = &targets->index.grid.lists;
  lists->first = PW_ARRAY(uint32_t, cells + 1);
  if (!lists->first || !list_targets(&builder, 0))
    return false;
  for (size_t cell = 0; cell < cells; cell++)
    lists->first[cell + 1] += lists->first[cell];
  lists->order = PW_ARRAY(uint32_t, lists->first[cells]);
  return lists->order && list_targets(&builder, 1);
}
