#include "fuzz/fuzz.h"
#include "load/nff.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  Nff nff;
  Problem problem;
  Asset *asset = asset_create(NULL);
  if (nff_parse((const char *)data, size, "a.nff", &nff, &problem))
    nff_add_to_asset(asset, &nff, "a.nff", &problem);
  asset_release(asset);
  nff_destroy(&nff);
  return 0;
}
