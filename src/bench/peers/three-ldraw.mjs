// Reads an LDraw model with three.js's LDrawLoader, as often as asked, and prints the seconds that each time took.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FileLoader } from 'three';
import { LDrawLoader } from 'three/addons/loaders/LDrawLoader.js';
import { LDrawConditionalLineMaterial } from 'three/addons/materials/LDrawConditionalLineMaterial.js';

const [model, library, rounds] = process.argv.slice(2);

// Straight from the disk, so that no server's time counts against it.
FileLoader.prototype.load = function (url, loaded, progress, failed) {
  let text;
  try {
    text = readFileSync((this.path ?? '') + url, 'utf8');
  } catch (error) {
    return failed(error);
  }
  loaded(text);
};
console.warn = () => {};

const seconds = [];
for (let round = 0; round < rounds; round++) {
  const start = performance.now();
  const loader = new LDrawLoader().setPartsLibraryPath(join(library, '/'));
  loader.setConditionalLineMaterial(LDrawConditionalLineMaterial);
  await loader.preloadMaterials(join(library, 'LDConfig.ldr'));
  const group = await loader.loadAsync(model);
  seconds.push((performance.now() - start) / 1000);
  let meshes = 0;
  group.traverse((object) => (meshes += object.isMesh ? 1 : 0));
  if (meshes === 0) {
    throw new Error(`three.js found no parts in ${basename(model)}.`);
  }
  console.error(meshes);
}
console.log(seconds.join(' '));
