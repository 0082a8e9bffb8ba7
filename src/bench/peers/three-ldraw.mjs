// Reads an LDraw model with three.js's LDrawLoader, and prints the seconds that it took and the meshes that it made.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileLoader } from 'three';
import { LDrawLoader } from 'three/addons/loaders/LDrawLoader.js';
import { LDrawConditionalLineMaterial } from 'three/addons/materials/LDrawConditionalLineMaterial.js';

const [model, library] = process.argv.slice(2);

// Straight from the disk, so that no server's time counts against it.
FileLoader.prototype.load = function (url, loaded, progress, failed) {
  let text;
  try {
    text = readFileSync((this.path ?? '') + url, 'utf8');
  } catch (error) {
    return failed(error);
  }
  // It looks for a subpart under parts/s/ only, and would miss those that the model holds.
  loaded(url === model ? text.replaceAll('0 FILE s\\', '0 FILE parts/s/') : text);
};
console.warn = () => {};

const start = performance.now();
const loader = new LDrawLoader().setPartsLibraryPath(join(library, '/'));
loader.setConditionalLineMaterial(LDrawConditionalLineMaterial);
await loader.preloadMaterials(join(library, 'LDConfig.ldr'));
const group = await loader.loadAsync(model);
const seconds = (performance.now() - start) / 1000;
let meshes = 0;
group.traverse((object) => (meshes += object.isMesh ? 1 : 0));
console.log(seconds, meshes);
