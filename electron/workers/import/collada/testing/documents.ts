import { rounded } from '../../testing/inspect-model.ts';
import type { RawPart } from '../../raw-model.ts';
import { Warnings } from '../../warnings.ts';
import { colladaReader } from '../reader.ts';

type Values = readonly (number | string)[];

/** `params` are its columns' names, with `-` for one to skip. */
export function source(id: string, values: Values, params = 'X', array = 'float_array') {
  const columns = params
    .split(' ')
    .map((name) =>
      name === '-'
        ? '<param type="float"/>'
        : `<param name="${name}" type="${name === 'TRANSFORM' ? 'float4x4' : 'float'}"/>`,
    );
  const stride = params === 'TRANSFORM' ? 16 : columns.length;
  return `<source id="${id}"><${array} id="${id}-array">${values.join(' ')}</${array}><technique_common>
    <accessor source="#${id}-array" count="${values.length / stride}" stride="${stride}">${columns.join('')}</accessor>
    </technique_common></source>`;
}

export const input = (semantic: string, id: string, offset = 0, set = 0) =>
  `<input semantic="${semantic}" source="#${id}" offset="${offset}" set="${set}"/>`;

export const SQUARE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];

/** In `body`, `@` stands for the VERTEX input. */
export function geometry(
  id = 'g',
  body = '<triangles material="s">@<p>0 1 2</p></triangles>',
  points: Values = SQUARE,
) {
  return `<geometry id="${id}"><mesh>${source(`${id}-points`, points, 'X Y Z')}
    <vertices id="${id}-vertices">${input('POSITION', `${id}-points`)}</vertices>
    ${body.replaceAll('@', input('VERTEX', `${id}-vertices`))}</mesh></geometry>`;
}

export interface Keys {
  times: Values;
  values: Values;
  params?: string;
  kinds?: Values;
  arriving?: Values;
  leaving?: Values;
}

export function animation(
  id: string,
  target: string,
  { times, values, params, kinds, arriving, leaving }: Keys,
) {
  const sources = Object.entries({
    INPUT: source(`${id}-INPUT`, times, 'TIME'),
    OUTPUT: source(`${id}-OUTPUT`, values, params),
    INTERPOLATION: kinds && source(`${id}-INTERPOLATION`, kinds, 'X', 'Name_array'),
    IN_TANGENT: arriving && source(`${id}-IN_TANGENT`, arriving),
    OUT_TANGENT: leaving && source(`${id}-OUT_TANGENT`, leaving),
  }).filter(([, text]) => text);
  return `<animation id="${id}">${sources.map(([, text]) => text).join('')}
    <sampler id="${id}-sampler">${sources.map(([semantic]) => input(semantic, `${id}-${semantic}`)).join('')}</sampler>
    <channel source="#${id}-sampler" target="${target}"/></animation>`;
}

export const MESH_NODE = '<node id="n"><instance_geometry url="#g"/></node>';

export const extra = (body: string) =>
  `<extra><technique profile="FCOLLADA">${body}</technique></extra>`;

/** The reader finds things by id, so one library does for all. */
export const collada = (nodes: string, library = '', asset = '') =>
  `<?xml version="1.0" encoding="utf-8"?>
<COLLADA version="1.4.1"><asset>${asset}</asset><library>${library}</library>
<library_visual_scenes><visual_scene id="scene">${nodes}</visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#scene"/></scene></COLLADA>`;

export function readBytes(bytes: Uint8Array) {
  const warnings = new Warnings();
  const model = colladaReader.read({ name: 'test.dae', bytes, sideFiles: new Map() }, warnings);
  return { ...model, warnings: warnings.sentences() };
}

export const read = (...parts: Parameters<typeof collada>) =>
  readBytes(Buffer.from(collada(...parts)));

/** Some values of each vertex, corner by corner. */
export const atCorners = (part: RawPart, values = part.positions, size = 3) =>
  rounded([...part.indices!].flatMap((at) => [...values.subarray(at * size, (at + 1) * size)]));
