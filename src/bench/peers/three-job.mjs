// What `sightline pick sphere.stl --points pixels.txt` does, with three-mesh-bvh: read, index, pick and print.
import { readFileSync, writeFileSync } from 'node:fs';
import { DoubleSide, Ray, Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { MeshBVH } from 'three-mesh-bvh';

const [WIDTH, HEIGHT] = [1600, 1000];
const PER_PIXEL = (2 * Math.tan(Math.PI / 8)) / HEIGHT;

const file = readFileSync('sphere.stl');
const index = new MeshBVH(new STLLoader().parse(file.buffer.slice(file.byteOffset, file.byteOffset + file.length)));
const ray = new Ray(new Vector3(0, 0, 3));
const answers = [];
for (const line of readFileSync('pixels.txt', 'utf8').split('\n')) {
  if (line) {
    const [x, y] = line.split(',').map(parseFloat);
    ray.direction.set((x - WIDTH / 2) * PER_PIXEL, (HEIGHT / 2 - y) * PER_PIXEL, -1).normalize();
    const hit = index.raycastFirst(ray, DoubleSide);
    const answer = { at: [x, y], object: hit ? 'sphere' : null };
    if (hit) {
      answer.triangle = hit.faceIndex;
      answer.point = [...hit.point];
      answer.normal = [...hit.face.normal];
      answer.distance = hit.distance;
    }
    answers.push(JSON.stringify(answer));
  }
}
writeFileSync(1, answers.join('\n') + '\n');
