// `#wasm`, for tests and scripts that run the source. Bundles get the same from plugin.mjs.
import { fromRoot } from '../lib/project.mjs';
import { compiled } from './compile.mjs';

export const ETC1_SOURCE = fromRoot('shared/formats/texture/etc1/assembly');

export const etc1Wasm = () => compiled(ETC1_SOURCE);
