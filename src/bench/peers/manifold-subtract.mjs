// Times Manifold's difference of two meshes that it has taken in already.
// Prints the milliseconds of the best of five, and the volume of the result.
import { readFileSync } from 'node:fs';
import Module from 'manifold-3d';

const wasm = await Module();
wasm.setup();
const bytesOf = name => Uint8Array.from(readFileSync(name)).buffer;
const [first, second] = ['first-', 'second-'].map(prefix => new wasm.Manifold(new wasm.Mesh({
  numProp: 3,
  vertProperties: new Float32Array(bytesOf(`${prefix}positions.bin`)),
  triVerts: new Uint32Array(bytesOf(`${prefix}indices.bin`)),
})));

let best = Infinity;
let volume = 0;
for (let pass = 0; pass < 5; pass++) {
  const start = performance.now();
  const rest = first.subtract(second);
  // Manifold is lazy, and works only when it is asked for something.
  rest.numTri();
  best = Math.min(best, performance.now() - start);
  volume = rest.volume();
  rest.delete();
}
console.log(`${best} ${volume}`);
