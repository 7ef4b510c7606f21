import { soundNodeSchema } from '#shared/document/schema/sound-node.ts';
import type { StreamDescription } from '#shared/formats/compression/describe.ts';
import { readerNames } from '#shared/formats/compression/readers.ts';
import type { PictureSummary, SceneSummary } from './summary.ts';

/** Deeper nodes stop moving right, so that a long chain stays readable. */
const DEEPEST_INDENT = 24;

export function counted(count: number, noun: string): string {
  // `toLocaleString` would first load its tables, which takes longer than a small job.
  const grouped = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${grouped} ${noun}${count === 1 ? '' : 's'}`;
}

export function section(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  return ['', `${title} (${lines.length})`, ...lines.map((line) => `  ${line}`)];
}

function nodeLines(nodes: SceneSummary['nodes']): string[] {
  const depths: number[] = [];
  return nodes.map(({ name, parent, triangles }) => {
    const depth = parent === null ? 0 : depths[parent]! + 1;
    depths.push(depth);
    const detail = triangles > 0 ? `: ${counted(triangles, 'triangle')}` : '';
    return `${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}${name}${detail}`;
  });
}

function cameraLine({ name, mode, projection, fovy, height }: SceneSummary['cameras'][number]) {
  const extent = projection === 'perspective' ? `${fovy}°` : `${height} high`;
  return `${name}: ${mode}, ${projection}, ${extent}`;
}

function sceneLines(scene: SceneSummary): string[] {
  const lights = scene.lights.map(({ name, type }) => `${name}: ${type}`);
  const materials = scene.materials.map(
    ({ name, blend, commandListBytes: bytes }) =>
      `${name}: ${blend}${bytes ? `, command list of ${counted(bytes, 'byte')}` : ''}`,
  );
  const emitters = scene.emitters.map(
    ({ name, effect, enabled, shape, drawAs }) =>
      `${name} in ${effect}: ${enabled ? `${shape}, drawn as ${drawAs}` : 'off'}`,
  );
  const fonts = scene.fonts.map(
    ({ name, format, lineFeed, bytes }) =>
      `${name}: ${format}, lines of ${lineFeed} pixels, ${counted(bytes, 'byte')}`,
  );
  const texts = scene.texts.map(
    ({ name, font, place, text }) =>
      `${name}: ${JSON.stringify(text)} in ${font}, ${place === 'world' ? 'in the world' : `on the ${place} screen`}`,
  );
  const sounds = scene.sounds.map(
    ({ name, kind, encoding = 'MIDI', seconds, bytes }) =>
      `${name}: ${kind}, ${encoding}, ${seconds} s, ${counted(bytes, 'byte')}`,
  );
  const soundNodes = scene.soundNodes.map(
    ({ name, sound, plays }) =>
      `${name}: ${sound}, ${soundNodeSchema.plays.options[plays].toLowerCase()}`,
  );
  return [
    counted(scene.triangles, 'triangle'),
    ...(scene.joints > 0 ? [counted(scene.joints, 'joint')] : []),
    ...section('Nodes', nodeLines(scene.nodes)),
    ...section('Cameras', scene.cameras.map(cameraLine)),
    ...section('Lights', lights),
    ...section('Emitters', emitters),
    ...section('Texts', texts),
    ...section('Fonts', fonts),
    ...section('Sound nodes', soundNodes),
    ...section('Sounds', sounds),
    ...section(
      'Clips',
      scene.clips.map(({ name, seconds }) => `${name}: ${seconds} s`),
    ),
    ...section('Materials', materials),
  ];
}

export function streamLines(stream: StreamDescription): string[] {
  return [
    `Compressed stream: ${stream.method}`,
    `Packed: ${counted(stream.packedBytes, 'byte')}`,
    `Unpacked: ${counted(stream.unpackedBytes, 'byte')}`,
    `Read by: ${readerNames(stream.readers)}`,
  ];
}

export function summaryLines(summary: SceneSummary | PictureSummary): string[] {
  const textures = summary.textures.map(
    ({ name, format, width, height, levels, cube }) =>
      `${name}: ${cube ? '6 faces of ' : ''}${width}×${height}, ${format}, ${counted(levels, 'level')}`,
  );
  return [
    ...('nodes' in summary ? sceneLines(summary) : []),
    ...section('Textures', textures),
    ...section('Warnings', summary.warnings),
  ];
}
