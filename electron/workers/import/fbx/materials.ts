import { materialSchema } from '#shared/document/schema/material/material.ts';
import type { RawMaterial } from '../raw-model.ts';
import { linearToHex } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import type { Pictures } from './pictures.ts';
import { ZEROS } from './pose.ts';
import { plainName, surfaceOf } from './shading-models.ts';
import { isTexture, picturedIn, slotOf } from './textures.ts';

/** The plain names of the properties that feed each use, the most fitting first. */
const INPUTS = {
  base: ['basecolor', 'basecolormap', 'texcolormap', 'diffusecolor', 'diffuse'],
  emission: [
    'emissioncolor',
    'emissioncolormap',
    'emitcolormap',
    'emissionmap',
    'texemissivemap',
    'emissivecolor',
    'emissivefactor',
  ],
  normal: ['normalmap', 'normmap', 'texnormalmap', 'normalcamera', 'geometrynormalmap'],
  opacity: [
    'opacity',
    'opacitymap',
    'alphamap',
    'cutoutmap',
    'geometryopacity',
    'geometryopacitymap',
    'transparentcolor',
    'transparencyfactor',
  ],
};
/** Stingray's own lighting, which every such material carries. */
const BUILT_IN = /^tex(global|brdf)/;

type Use = keyof typeof INPUTS;

/** The textures that feed a material, by the plain name of the property. */
function inputsOf(material: FbxObject): Map<string, FbxObject> {
  const inputs = new Map<string, FbxObject>();
  for (const { object, property } of material.sources) {
    // Stingray and Max keep a picture that is switched off.
    const toggle = property.includes('|TEX_')
      ? property.replace('|TEX_', '|use_')
      : `${property}_on`;
    const name = plainName(property) || 'diffusecolor';
    const wanted = isTexture(object) && material.number(toggle, 1) !== 0 && !BUILT_IN.test(name);
    if (wanted && !inputs.has(name)) inputs.set(name, object);
  }
  return inputs;
}

/** For each use, the textures with pictures that feed it. Only the first is kept. */
export function texturesOf(material: FbxObject, pictures: Pictures): Record<Use, FbxObject[]> {
  const inputs = inputsOf(material);
  const feeding = (use: Use) =>
    INPUTS[use]
      .flatMap((name) => inputs.get(name) ?? [])
      .map((input) => picturedIn(input, pictures))
      .find((textures) => textures.length > 0) ?? [];
  return {
    base: feeding('base'),
    emission: feeding('emission'),
    normal: feeding('normal'),
    opacity: feeding('opacity'),
  };
}

export function readMaterial(
  material: FbxObject,
  file: FbxFile,
  pictures: Pictures,
  warnings: Warnings,
): RawMaterial {
  const textures = texturesOf(material, pictures);
  const [base, emission, normal] = [textures.base, textures.emission, textures.normal].map(
    ([texture]) => texture && slotOf(texture, pictures, warnings),
  );
  const surface = surfaceOf(material, file, { base: !!base, emission: !!emission });
  const [mask] = textures.opacity;
  const masked = mask !== undefined && pictures.fileOf(mask) === base?.picture;
  // The value that a picture replaces is stale, and often fully clear.
  const alpha = mask ? 1 : storable(surface.alpha, materialSchema.alpha);

  const losses = {
    'Only one picture of a layered or mixed texture is kept in': Object.values(textures).some(
      ({ length }) => length > 1,
    ),
    "Opacity maps other than the base picture's alpha are dropped from": mask && !masked,
    'Metal and roughness become one even highlight, with no reflections, in':
      surface.metalness > 0.5,
    'Ambient light follows the diffuse colour in': !file.blender && hasOwnAmbient(material),
    'Transmission becomes even blending in': surface.transmits,
    'Emission brighter than white is dimmed in': Math.max(...surface.emission) > 1,
  };
  const known = Object.values(INPUTS).flat();
  for (const [name, input] of inputsOf(material)) {
    if (known.includes(name) && picturedIn(input, pictures).length > 0) continue;
    const { property } =
      material.sources.find((source) => plainName(source.property) === name) ?? {};
    const what = quoted(property?.replace(/^.*\|/, '') ?? name);
    warnings.add('These texture maps are dropped', `${what} of ${material.label}`);
  }

  return {
    name: material.name,
    values: {
      ...surface.values,
      diffuse: linearToHex(surface.color),
      emission: linearToHex(surface.emission),
      alpha,
      transparency: masked || alpha < 1 ? 'alpha' : 'opaque',
    },
    base,
    emission,
    normal,
    losses: Object.entries(losses).flatMap(([statement, applies]) => (applies ? statement : [])),
  };
}

/** Maya's is black and Max's the diffuse colour, unless the artist chose another. */
function hasOwnAmbient(material: FbxObject): boolean {
  const ambient = material.own.has('AmbientColor') ? material.vector('AmbientColor', ZEROS) : ZEROS;
  const diffuse = material.vector('DiffuseColor', ambient);
  return ambient.some(Boolean) && ambient.some((value, at) => value !== diffuse[at]);
}
