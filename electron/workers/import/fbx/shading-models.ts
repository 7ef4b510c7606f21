import { MathUtils } from 'three';
import { materialSchema, type MaterialValues } from '#shared/document/schema/material/material.ts';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { highlightOf, metalOf } from '../highlight.ts';
import { linearToHex, mapRgb, toLinear } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { PHYSICAL_BLENDER } from './lights.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import { ONES, ZEROS } from './pose.ts';
import { textIn } from './records.ts';

/** What a material shows, whichever program's properties describe it. Colours are linear. */
export interface Surface {
  readonly color: Vec3;
  readonly emission: Vec3;
  readonly alpha: number;
  readonly transmits?: boolean;
  readonly values: Partial<MaterialValues>;
}

/** Which have a picture. It takes the place of the colour, though not of the colour's factor. */
export interface Pictured {
  readonly base: boolean;
  readonly emission: boolean;
  readonly specular: boolean;
}

const DIELECTRIC_REFLECTANCE = 0.04;
/** The factor that Blender writes for that reflectance. */
const BLENDER_SPECULAR = 0.25;
/** Clear glass keeps this much alpha, since it has no refraction to show that it is there. */
const GLASS_ALPHA = 0.3;

const times = (color: Vec3, factor: number) =>
  mapRgb(color, (value) => Math.max(0, value * factor));
const mean = ([r, g, b]: Vec3) => (r + g + b) / 3;

/** Without the program and group before it, or its case and underscores, which vary. */
export function plainName(property: string): string {
  return property.replace(/^.*\|/, '').replaceAll('_', '').toLowerCase();
}

export function surfaceOf(material: FbxObject, file: FbxFile, pictured: Pictured): Surface {
  return physicalSurface(material, pictured) ?? classicSurface(material, file, pictured);
}

/** Lambert and Phong. */
function classicSurface(
  material: FbxObject,
  { blender = 0, linearColors }: FbxFile,
  pictured: Pictured,
): Surface {
  const colorOf = (name: string, fallback: Vec3, replaced = false) => {
    // The short name is the product of colour and factor, and some writers give nothing else.
    const short = material.own.has(name) && !material.own.has(`${name}Color`);
    const color = replaced ? ONES : material.vector(short ? name : `${name}Color`, fallback);
    const shown = times(color, short && !replaced ? 1 : material.number(`${name}Factor`, 1));
    return linearColors ? shown : mapRgb(shown, toLinear);
  };
  const color = colorOf('Diffuse', [0.8, 0.8, 0.8], pictured.base);
  const surface = {
    color,
    emission: colorOf('Emissive', ZEROS, pictured.emission),
    alpha: classicAlpha(material),
  };
  const short = material.own.has('Shininess') && !material.own.has('ShininessExponent');
  const exponent = material.number(short ? 'Shininess' : 'ShininessExponent', 20);

  if (blender >= PHYSICAL_BLENDER) {
    const metalness = material.number('ReflectionFactor', 0);
    const roughness = 1 - Math.sqrt(Math.max(0, exponent)) / 10;
    const strength = material.number('SpecularFactor', BLENDER_SPECULAR) / BLENDER_SPECULAR;
    return {
      ...surface,
      values: {
        ...highlightOf(reflectanceOf(color, metalness, strength), roughness),
        ...metalOf(metalness, roughness),
      },
    };
  }
  const matte = textIn(material.record, 'ShadingModel').toLowerCase() === 'lambert';
  const values: Surface['values'] = {
    preset: 'phong',
    specular: linearToHex(matte ? ZEROS : colorOf('Specular', [0.2, 0.2, 0.2], pictured.specular)),
    shininess: storable(exponent, materialSchema.shininess),
  };
  return { ...surface, values };
}

/**
 * Maya puts transparency in the colour, with a factor of 1. Max and Blender put it in the factor,
 * with any colour. Most also state the outcome.
 */
function classicAlpha(material: FbxObject): number {
  if (material.own.has('Opacity')) return material.number('Opacity', 1);
  const factor = material.number('TransparencyFactor', 1);
  const tint = mean(material.vector('TransparentColor', ZEROS));
  return 1 - factor * (factor < 1 && tint === 0 ? 1 : tint);
}

/** Maya's Standard Surface, Arnold and Stingray; Max's Physical, PBR and glTF; OpenPBR in either. */
function physicalSurface(material: FbxObject, pictured: Pictured): Surface | undefined {
  const names = [...material.own.keys()].filter((name) => /^(Maya|3dsMax)\|/.test(name));
  const byPlainName = new Map(names.map((name) => [plainName(name), name]));
  if (!byPlainName.has('basecolor')) return undefined;
  const find = (plain: string[]) => plain.map((name) => byPlainName.get(name)).find(Boolean) ?? '';
  const number = (fallback: number, ...plain: string[]) => material.number(find(plain), fallback);
  const vector = (fallback: Vec3, ...plain: string[]) => material.vector(find(plain), fallback);

  const color = times(
    pictured.base ? ONES : vector(ONES, 'basecolor'),
    number(1, 'base', 'baseweight'),
  );
  const glow = pictured.emission ? ONES : vector(ZEROS, 'emissioncolor', 'emitcolor', 'emissive');
  // OpenPBR in Maya has no weight, and is dark until it is given a luminance.
  const lit = Math.min(1, number(1, 'emissionluminance'));
  const metalness = MathUtils.clamp(number(0, 'metalness', 'basemetalness', 'metallic'), 0, 1);
  const stated = number(0.5, 'specularroughness', 'roughness', 'glossiness');
  const glossy = number(0, 'roughnessinv') === 1 || number(0, 'useglossiness') === 1;
  const roughness = glossy ? 1 - stated : stated;
  const reflectance =
    byPlainName.has('glossiness') && !byPlainName.has('metalness')
      ? times(vector(ZEROS, 'specular'), 1)
      : reflectanceOf(color, metalness, number(1, 'specular', 'specularweight', 'reflectivity'));
  const clarity =
    number(1, 'enabletransmission') *
    number(0, 'transmission', 'transmissionweight', 'transparency');
  const cover = number(1, 'opacity', 'geometryopacity');
  return {
    color,
    emission: times(glow, lit * number(1, 'emission', 'emissionweight', 'emissiveintensity')),
    alpha:
      mean(vector([cover, cover, cover], 'opacity')) *
      MathUtils.lerp(1, GLASS_ALPHA, clarity * (1 - metalness)),
    transmits: clarity > 0,
    values: {
      ...highlightOf(reflectance, roughness),
      ...metalOf(metalness, roughness),
      ...(number(0, 'unlit') !== 0 && { preset: 'unlit' }),
      cull: number(0, 'doublesided') ? 'none' : 'back',
    },
  };
}

function reflectanceOf(color: Vec3, metalness: number, strength: number): Vec3 {
  const dielectric = DIELECTRIC_REFLECTANCE * Math.max(0, strength);
  return mapRgb(color, (value) =>
    MathUtils.lerp(dielectric, value, MathUtils.clamp(metalness, 0, 1)),
  );
}
