// Makes the model and the sounds that assets/sample/Island.diorama links: `node scripts/sample/make.mjs`.
// The project itself, with its cameras, lights and emitters, is not generated.
import { writeFileSync } from 'node:fs';
import { fromRoot } from '../lib/project.mjs';
import { writeGlb } from './glb.mjs';
import { campfire, logs, signpost } from './models/camp.mjs';
import { boat, jetty, lantern } from './models/harbour.mjs';
import { beach, bedrock, meadow } from './models/land.mjs';
import { mushrooms, plants } from './models/plants.mjs';
import { rocks } from './models/rocks.mjs';
import { sea, SEABED } from './models/sea.mjs';
import { tent } from './models/tent.mjs';
import { maple, pines } from './models/trees.mjs';
import { drawCharts } from './pictures/charts.mjs';
import { drawTiles } from './pictures/tiles.mjs';
import { createShade, shadeModel } from './shade.mjs';
import { crackle } from './sounds/crackle.mjs';
import { surf } from './sounds/surf.mjs';
import { writeLoop } from './sounds/wav.mjs';

function save(name, bytes) {
  writeFileSync(fromRoot(`assets/sample/assets/${name}`), bytes);
  console.log(`${name}: ${bytes.length} bytes`);
}

save('Crackle.wav', writeLoop(crackle()));
save('Surf.wav', writeLoop(surf()));

const models = [
  ...[campfire(), logs(), tent(), signpost()],
  ...[jetty(), lantern(), boat()],
  ...[pines(), maple(), plants(), mushrooms(), rocks()],
  ...[meadow(), beach(), sea(), bedrock(SEABED)],
];
const shade = createShade(models);
const shaded = models.map((model) => shadeModel(model, shade));

save('Island.glb', await writeGlb(shaded, { ...drawTiles(), ...drawCharts(models, shade) }));
