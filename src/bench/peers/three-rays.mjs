// Times three-mesh-bvh's first hit with its best index.
// Prints microseconds for a ray, milliseconds for the build, and the count of hits.
import { readFileSync } from 'node:fs';
import { BufferAttribute, BufferGeometry, DoubleSide, Ray, Vector3 } from 'three';
import { MeshBVH, SAH } from 'three-mesh-bvh';

const bytesOf = name => Uint8Array.from(readFileSync(name)).buffer;

function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

const ball = new BufferGeometry();
ball.setAttribute('position', new BufferAttribute(new Float32Array(bytesOf('positions.bin')), 3));
ball.setIndex(new BufferAttribute(new Uint32Array(bytesOf('indices.bin')), 1));
const build = timed(() => new MeshBVH(ball, { strategy: SAH }));

const directions = new Float32Array(bytesOf('directions.bin'));
const ray = new Ray(new Vector3(0, 0, 3));

function countHits() {
  let hits = 0;
  for (let at = 0; at < directions.length; at += 3) {
    ray.direction.fromArray(directions, at);
    hits += build.result.raycastFirst(ray, DoubleSide) ? 1 : 0;
  }
  return hits;
}

const best = Array.from({ length: 5 }, () => timed(countHits)).sort((a, b) => a.milliseconds - b.milliseconds)[0];
console.log([(3e3 * best.milliseconds) / directions.length, build.milliseconds, best.result].join(' '));
