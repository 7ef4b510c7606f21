import type { ModelReader } from '../formats.ts';
import { readAxes } from './axes.ts';
import { everIn, readClips } from './clips.ts';
import { noteLosses } from './losses.ts';
import { texturesOf } from './materials.ts';
import { meshReader } from './meshes.ts';
import { Nodes } from './nodes.ts';
import { parseFbx } from './parse.ts';
import { Pictures } from './pictures.ts';
import { Stack } from './stacks.ts';

export const fbxReader = {
  references(bytes) {
    const { objects } = parseFbx(bytes);
    const pictures = new Pictures(objects, new Map());
    return objects
      .filter(({ type, owners }) => type === 'Material' && owners.length > 0)
      .flatMap((material) => texturesOf(material, pictures))
      .flatMap((texture) => pictures.reference(texture) ?? []);
  },

  read({ bytes, sideFiles }, warnings) {
    const file = parseFbx(bytes);
    const { objects, metresPerUnit, ticksPerSecond } = file;
    const { upAxis, orientation } = readAxes(file.settings, warnings);
    const stacks = objects
      .filter(({ type }) => type === 'AnimationStack')
      .map((stack) => new Stack(stack, ticksPerSecond));
    const meshOf = meshReader(file, new Pictures(objects, sideFiles), warnings);
    const { nodes, drivers } = new Nodes({
      file,
      orientation,
      ever: everIn(stacks),
      meshOf,
      warnings,
    });
    const clips = readClips(stacks, drivers, ticksPerSecond, warnings);
    noteLosses(file, warnings);
    return { nodes, clips, metresPerUnit, upAxis };
  },
} satisfies ModelReader;
