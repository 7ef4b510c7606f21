import { isBlack, phongValues, WHITE } from '../phong.ts';
import type { PictureFile } from '../pictures/load-picture.ts';
import type { RawMaterial, RawSlot } from '../raw-model.ts';
import { storable } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import {
  leadingNumbers,
  parseMap,
  type LibraryMaterial,
  type Statements,
  type TextureMap,
} from './parse-mtl.ts';

const NORMAL_MAPS = ['norm', 'map_kn', 'map_bump', 'bump'];
const KEPT_MAPS = ['map_kd', 'map_ke', 'map_d', ...NORMAL_MAPS];
const IS_MAP = /^(map_|disp$|decal$|refl$)/;
const IS_PHYSICAL = /^(pm|ps|pc|aniso)$/;

/** The maps whose pictures a material shows. */
export function mapsOf(statements: Statements) {
  const first = (...keywords: string[]) =>
    keywords.map((keyword) => parseMap(statements.get(keyword))).find(Boolean);
  return { base: first('map_kd'), emission: first('map_ke'), normal: first(...NORMAL_MAPS) };
}

export function convertMaterial(
  name: string,
  { statements, linear }: LibraryMaterial,
  pictureOf: (uri: string) => PictureFile,
  warnings: Warnings,
): RawMaterial {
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

  const { base, emission, normal } = mapsOf(statements);
  const opacity = parseMap(statements.get('map_d'));
  if (opacity && opacity.uri !== base?.uri) {
    warn("Opacity maps are dropped, and the colour texture's own alpha is used, in");
  }
  for (const [keyword, statement] of statements) {
    const isLost = IS_MAP.test(keyword) && !KEPT_MAPS.includes(keyword);
    // 3ds Max repeats the colour map as the ambient one, which is how it is drawn anyway.
    if (isLost && parseMap(statement)?.uri !== base?.uri)
      warn(`The map ${quoted(keyword)} is dropped from`);
    if (IS_PHYSICAL.test(keyword) && numbers(keyword)[0])
      warn('Metal, sheen and clear coat are dropped from');
  }

  const [illumination = 2] = numbers('illum');
  const values = phongValues({
    linear,
    lit: illumination !== 0,
    diffuse: tint('kd', base),
    ambient: color('ka'),
    specular: illumination >= 2 ? color('ks') : undefined,
    shininess: numbers('ns')[0],
    emission: tint('ke', emission),
    alpha: alphaOf(numbers, warn),
    seeThrough: opacity !== undefined,
  });
  const slot = (map: TextureMap | undefined) => map && slotOf(map, pictureOf(map.uri));
  return { name, values, base: slot(base), emission: slot(emission), normal: slot(normal) };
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

function slotOf({ options }: TextureMap, picture: PictureFile): RawSlot {
  const [scaleU = 1, scaleV = 1] = leadingNumbers(options.get('s'));
  const [offsetU = 0, offsetV = 0] = leadingNumbers(options.get('o'));
  const wrap = options.get('clamp')?.[0]?.toLowerCase() === 'on' ? 'clamp' : 'repeat';
  return {
    picture,
    scale: [storable(scaleU), storable(scaleV)],
    offset: [storable(offsetU), storable(offsetV)],
    wrapU: wrap,
    wrapV: wrap,
  };
}
