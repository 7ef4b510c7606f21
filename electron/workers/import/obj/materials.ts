import { isBlack, phongValues, WHITE } from '../phong.ts';
import { asNormals } from '../pictures/conversions.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import type { RawMaterial, RawSampler, RawSlot } from '../raw-model.ts';
import { REFLECTED, usedAs } from '../slots.ts';
import { storable } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { leadingNumbers, parseMap, type LibraryMaterial, type TextureMap } from './parse-mtl.ts';

const IS_MAP = /^(map_|disp$|decal$|refl$)/;
const IS_PHYSICAL = /^(pm|ps|pc|aniso)$/;
const CHANNELS: Partial<Record<string, RawSlot['channel']>> = { r: 'r', g: 'g', b: 'b', m: 'a' };
/** How much of a reflection map shows. The format has no number for it. */
const REFLECTIVITY = 0.5;

/** The maps whose pictures a material shows. */
export function mapsOf({ statements, linear }: LibraryMaterial) {
  const first = (...keywords: string[]) =>
    keywords.map((keyword) => parseMap(statements.get(keyword))).find(Boolean);
  const reflection = first('refl', 'map_refl');
  // Blender writes its metalness map under this name.
  const isSphere = !linear && !reflection?.options.get('type')?.[0]?.startsWith('cube');
  return {
    base: first('map_kd'),
    opacity: first('map_d'),
    emission: first('map_ke'),
    ambient: first('map_ka'),
    normal: first('norm', 'map_kn', 'map_bump', 'bump'),
    specular: first('map_ks'),
    reflection: isSphere ? reflection : undefined,
  };
}

export function convertMaterial(
  name: string,
  material: LibraryMaterial,
  pictureOf: (uri: string) => PictureFile,
  warnings: Warnings,
): RawMaterial {
  const { statements, linear } = material;
  const warn = (statement: string) => warnings.add(statement, quoted(name));
  const numbers = (keyword: string) => {
    const words = statements
      .get(keyword)
      ?.replace(/^-halo\s+/, '')
      .split(/\s+/);
    const values = leadingNumbers(words);
    if (words && values.length === 0) warn('Values that are not plain numbers are ignored in');
    return values;
  };
  const color = (keyword: string) => {
    const [red, green = red, blue = red] = numbers(keyword);
    return red === undefined ? undefined : [red, green!, blue!];
  };
  // A map is multiplied by its colour, but Maya and Blender write black for a colour that has one.
  const tint = (keyword: string, map: TextureMap | undefined) => {
    const stated = color(keyword);
    return map && (!stated || isBlack(stated)) ? WHITE : stated;
  };

  const maps = mapsOf(material);
  const { base, opacity, emission, ambient, normal, specular, reflection } = maps;
  const shown = Object.values(maps).map((map) => map?.uri);
  for (const [keyword, statement] of statements) {
    const uri = IS_MAP.test(keyword) && parseMap(statement)?.uri;
    if (uri && !shown.includes(uri)) warn(`The map ${quoted(keyword)} is dropped from`);
    if (IS_PHYSICAL.test(keyword) && numbers(keyword)[0])
      warn('Metal, sheen and clear coat are dropped from');
  }

  const [illumination = 2] = numbers('illum');
  const values = phongValues({
    linear,
    shading: illumination === 0 ? 'unlit' : 'blinn',
    diffuse: tint('kd', base),
    specular: illumination >= 2 ? tint('ks', specular) : undefined,
    shininess: numbers('ns')[0],
    emission: tint('ke', emission),
    alpha: alphaOf(numbers, warn),
    seeThrough: opacity !== undefined,
  });
  const sampler = (map: TextureMap | undefined) => map && samplerOf(map, pictureOf(map.uri));
  // The colour map's alpha shows anyway, and 3ds Max repeats that map as the ambient one.
  const unlessBase = (map: TextureMap | undefined) =>
    sampler(map?.uri === base?.uri ? undefined : map);
  const [bumpiness] = leadingNumbers(normal?.options.get('bm'));
  const slots = [
    ...usedAs('base', sampler(base)),
    ...usedAs('opacity', unlessBase(opacity)),
    ...usedAs('emission', sampler(emission)),
    ...usedAs('shade', unlessBase(ambient)),
    ...usedAs('normal', sampler(normal), { conversion: asNormals(bumpiness) }),
    ...usedAs('reflection', sampler(reflection), REFLECTED),
    ...usedAs('specular', sampler(illumination >= 2 ? specular : undefined)),
  ];
  return { name, values: { ...values, ...(reflection && { reflectivity: REFLECTIVITY }) }, slots };
}

function alphaOf(
  numbers: (keyword: string) => number[],
  warn: (statement: string) => void,
): number {
  const [[dissolve], [transparency], filter] = [numbers('d'), numbers('tr'), numbers('tf')];
  if (dissolve !== undefined) return dissolve;
  if (transparency === 1) warn('"Tr 1" would hide everything, so it is read as opaque in');
  if (transparency !== undefined) return 1 - transparency || 1;
  // Maya writes its opacity as the transmission filter, and nothing else.
  return filter.reduce((sum, value) => sum + value, 0) / filter.length || 1;
}

function samplerOf({ options }: TextureMap, picture: PictureFile): RawSampler {
  const [scaleU = 1, scaleV = 1] = leadingNumbers(options.get('s'));
  const [offsetU = 0, offsetV = 0] = leadingNumbers(options.get('o'));
  const wrap = options.get('clamp')?.[0]?.toLowerCase() === 'on' ? 'clamp' : 'repeat';
  return {
    picture,
    channel: CHANNELS[options.get('imfchan')?.[0]?.toLowerCase() ?? ''],
    scale: [storable(scaleU), storable(scaleV)],
    offset: [storable(offsetU), storable(offsetV)],
    wrapU: wrap,
    wrapV: wrap,
  };
}
