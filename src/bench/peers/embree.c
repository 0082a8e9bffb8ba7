// Times Embree's watertight first hit, one ray at a time on one thread, on positions.bin and indices.bin.
// For each file of origins and directions, prints the microseconds for a ray and the count of hits.
#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

enum { PASSES = 5, TRIPLE = 12 };

static size_t triples_in(const char *name) {
  struct stat file;
  if (stat(name, &file) != 0) {
    perror(name);
    exit(1);
  }
  return file.st_size / TRIPLE;
}

static void read_into(void *buffer, const char *name) {
  size_t count = triples_in(name);
  FILE *file = fopen(name, "rb");
  if (!file || fread(buffer, TRIPLE, count, file) != count) {
    perror(name);
    exit(1);
  }
  fclose(file);
}

static void fill(RTCGeometry mesh, enum RTCBufferType type, enum RTCFormat format, const char *name) {
  read_into(rtcSetNewGeometryBuffer(mesh, type, 0, format, TRIPLE, triples_in(name)), name);
}

static double milliseconds(void) {
  struct timespec time;
  timespec_get(&time, TIME_UTC);
  return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

static int is_hit(RTCScene scene, const float *ray) {
  struct RTCRayHit query = {0};
  query.ray.org_x = ray[0];
  query.ray.org_y = ray[1];
  query.ray.org_z = ray[2];
  query.ray.dir_x = ray[3];
  query.ray.dir_y = ray[4];
  query.ray.dir_z = ray[5];
  query.ray.tfar = INFINITY;
  query.ray.mask = ~0u;
#if RTC_VERSION_MAJOR >= 4
  rtcIntersect1(scene, &query, NULL);
#else
  struct RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcIntersect1(scene, &context, &query);
#endif
  return isfinite(query.ray.tfar);
}

static void time_rays(RTCScene scene, const char *name) {
  size_t count = triples_in(name) / 2, hits = 0;
  float *rays = malloc(2 * TRIPLE * count);
  read_into(rays, name);
  double best = INFINITY;
  for (int pass = 0; pass < PASSES; pass++) {
    hits = 0;
    double start = milliseconds();
    for (size_t ray = 0; ray < count; ray++) {
      hits += is_hit(scene, rays + 6 * ray);
    }
    best = fmin(best, milliseconds() - start);
  }
  printf("%f %zu ", 1e3 * best / count, hits);
  free(rays);
}

int main(int count, char **arguments) {
  RTCDevice device = rtcNewDevice("threads=1");
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  fill(mesh, RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, "positions.bin");
  fill(mesh, RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, "indices.bin");
  rtcCommitGeometry(mesh);
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  rtcAttachGeometry(scene, mesh);
  rtcCommitScene(scene);
  for (int file = 1; file < count; file++) {
    time_rays(scene, arguments[file]);
  }
}
