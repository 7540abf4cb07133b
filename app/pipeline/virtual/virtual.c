// The renderer's three parts in order, and its pieces.
#include "pipeline/maps.h"
#include "pipeline/virtual/tree.h"

// Texturing finds a sample's corners in a frame's clipped geometry, so it is given a frame that
// has the tree's. That copy owns nothing.
static Frame *view_of_tree(const Frame *frame) {
  const VirtualTree *tree = frame->virtual_tree;
  Frame *view = NEW(Frame);
  view->scene = frame->scene;
  view->options = frame->options;
  view->rig = frame->rig;
  view->layout = frame->layout;
  view->clip_from_eye = frame->clip_from_eye;
  view->pattern.side = 1;
  view->maps = frame->maps;
  view->eye = pw_geometry_borrow(&frame->eye);
  view->clipped = (PwGeometry){.cut_vertices = tree->vertices.items,
                               .cut_count = (uint32_t)tree->vertices.count,
                               .faces = tree->faces.items,
                               .face_count = (uint32_t)tree->faces.count,
                               .corners = tree->corners.items};
  return view;
}

bool virtual_run(Frame *frame) {
  // The difference from the ray-traced picture is one of its buffers.
  if (!maps_prepare(frame) || (frame->wants_extras && frame->options.renderer == RENDERER_VIRTUAL &&
                               !frame_run(frame, STAGE_RAYTRACING)))
    return false;
  virtual_destroy(frame->virtual_tree);
  frame->virtual_tree = NEW(VirtualTree);
  facets_create(&frame->virtual_tree->facets, frame);
  if (!grow_tree(frame) || !cast_shadows(frame))
    return false;
  frame->virtual_tree->view = view_of_tree(frame);
  return scan_tree(frame);
}

void virtual_destroy(VirtualTree *tree) {
  if (!tree)
    return;
  for (size_t i = 0; i < tree->images.count; i++) {
    pw_polygons_destroy(&tree->images.items[i].polygons);
    pw_bins_destroy(&tree->images.items[i].bins);
    free(tree->images.items[i].order);
  }
  for (size_t i = 0; i < tree->receivers.count; i++) {
    Receiver *receiver = &tree->receivers.items[i];
    free(receiver->points.items);
    free(receiver->polygons.items);
    free(receiver->first);
    free(receiver->listed);
  }
  facets_destroy(&tree->facets);
  free(tree->images.items);
  free(tree->openings.items);
  free(tree->faces.items);
  free(tree->vertices.items);
  free(tree->corners.items);
  free(tree->facet_of_face.items);
  free(tree->view);
  free(tree->first_receiver);
  free(tree->receivers.items);
  free(tree->shadowed.items);
  free(tree);
}

VirtualCounts virtual_counts(const Frame *frame) {
  return frame->virtual_tree->counts;
}

size_t virtual_first_pixel_piece(const Frame *frame) {
  return frame->virtual_tree->images.count + frame->virtual_tree->shadowed.count;
}

static const Receiver *receiver_of_piece(const VirtualTree *tree, size_t piece) {
  return &tree->receivers.items[tree->shadowed.items[piece - tree->images.count]];
}

PwSubject virtual_piece_subject(const Frame *frame, size_t piece) {
  const VirtualTree *tree = frame->virtual_tree;
  size_t first = virtual_first_pixel_piece(frame);
  if (piece < tree->images.count)
    return (PwSubject){.primitive = tree->images.items[piece].window_primitive};
  if (piece < first)
    return (PwSubject){
        .primitive =
            frame->eye.faces[tree->facets.facets.items[receiver_of_piece(tree, piece)->facet].face]
                .primitive};
  return (PwSubject){.primitive = frame->virtual_image.primitive[piece - first],
                     .has_pixel = true,
                     .pixel = pw_pixel_at(frame->scene->size, piece - first)};
}

void virtual_replay(const Frame *frame, size_t piece, PwListener *listener) {
  const VirtualTree *tree = frame->virtual_tree;
  size_t first = virtual_first_pixel_piece(frame);
  if (piece < tree->images.count)
    replay_image(frame, (uint32_t)piece, listener);
  else if (piece < first)
    replay_receiver(frame, receiver_of_piece(tree, piece), listener);
  else
    replay_virtual_pixel(frame, pw_pixel_at(frame->scene->size, piece - first), listener);
}
