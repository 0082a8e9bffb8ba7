// Times Embree's watertight first hit, one ray at a time on one thread, given the files of positions and indices.
// Prints microseconds for a ray, milliseconds for the build, and the count of hits.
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

static void fill(RTCGeometry ball, enum RTCBufferType type, enum RTCFormat format, const char *name) {
  read_into(rtcSetNewGeometryBuffer(ball, type, 0, format, TRIPLE, triples_in(name)), name);
}

static double milliseconds(void) {
  struct timespec time;
  timespec_get(&time, TIME_UTC);
  return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

static int is_hit(RTCScene scene, const float *direction) {
  struct RTCRayHit query = {0};
  query.ray.org_z = 3;
  query.ray.dir_x = direction[0];
  query.ray.dir_y = direction[1];
  query.ray.dir_z = direction[2];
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

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int count, char **arguments) {
  if (count != 3) {
    fputs("Usage: embree POSITIONS INDICES\n", stderr);
    return 2;
  }
  RTCDevice device = rtcNewDevice("threads=1");
  RTCGeometry ball = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  fill(ball, RTC_BUFFER_TYPE_VERTEX, RTC_FORMAT_FLOAT3, arguments[1]);
  fill(ball, RTC_BUFFER_TYPE_INDEX, RTC_FORMAT_UINT3, arguments[2]);
  rtcCommitGeometry(ball);
  RTCScene scene = rtcNewScene(device);
  rtcSetSceneFlags(scene, RTC_SCENE_FLAG_ROBUST);
  rtcAttachGeometry(scene, ball);
  double build = -milliseconds();
  rtcCommitScene(scene);
  build += milliseconds();

  size_t rays = triples_in("directions.bin"), hits = 0;
  float *directions = malloc(TRIPLE * rays);
  read_into(directions, "directions.bin");
  double passes[PASSES];
  for (int pass = 0; pass < PASSES; pass++) {
    hits = 0;
    passes[pass] = -milliseconds();
    for (size_t ray = 0; ray < rays; ray++) {
      hits += is_hit(scene, directions + 3 * ray);
    }
    passes[pass] += milliseconds();
  }
  qsort(passes, PASSES, sizeof *passes, ascending);
  printf("%f %f %zu\n", 1e3 * passes[0] / rays, build, hits);
}
