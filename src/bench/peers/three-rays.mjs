// Times three-mesh-bvh's first hit with its best index, on positions.bin and indices.bin.
// For each file of origins and directions, prints the microseconds for a ray and the count of hits.
import { readFileSync } from 'node:fs';
import { BufferAttribute, BufferGeometry, DoubleSide, Ray } from 'three';
import { MeshBVH, SAH } from 'three-mesh-bvh';

const bytesOf = name => Uint8Array.from(readFileSync(name)).buffer;

const mesh = new BufferGeometry();
mesh.setAttribute('position', new BufferAttribute(new Float32Array(bytesOf('positions.bin')), 3));
mesh.setIndex(new BufferAttribute(new Uint32Array(bytesOf('indices.bin')), 1));
const index = new MeshBVH(mesh, { strategy: SAH });
const ray = new Ray();

function pass(rays) {
  const start = performance.now();
  let hits = 0;
  for (let at = 0; at < rays.length; at += 6) {
    ray.origin.fromArray(rays, at);
    ray.direction.fromArray(rays, at + 3);
    hits += index.raycastFirst(ray, DoubleSide) ? 1 : 0;
  }
  return [(6e3 * (performance.now() - start)) / rays.length, hits];
}

const best = rays => Array.from({ length: 5 }, () => pass(rays)).sort((a, b) => a[0] - b[0])[0];
console.log(process.argv.slice(2).flatMap(name => best(new Float32Array(bytesOf(name)))).join(' '));
