import { materialSchema } from '#shared/document/schema/material/material.ts';
import { asNormals, asOcclusion } from '../pictures/conversions.ts';
import type { RawMaterial, RawSampler } from '../raw-model.ts';
import { REFLECTED, usedAs } from '../slots.ts';
import { linearToHex } from '../srgb.ts';
import { storable } from '../transforms.ts';
import { quoted, type Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import type { Pictures } from './pictures.ts';
import { plainName, surfaceOf } from './shading-models.ts';
import { isTexture, picturedIn, samplerOf, type Layer } from './textures.ts';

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
  normal: [
    'normalmap',
    'normmap',
    'texnormalmap',
    'normalcamera',
    'geometrynormalmap',
    'bump',
    'bumpmap',
  ],
  specular: ['specularcolor', 'specularfactor', 'specularmap'],
  ambient: ['ambientcolor'],
  occlusion: ['texaomap', 'aomap', 'ambientocclusionmap'],
  reflection: ['reflectioncolor'],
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
const USES = Object.keys(INPUTS) as Use[];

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

function layersOf(material: FbxObject, pictures: Pictures, use: Use): Layer[] {
  const inputs = inputsOf(material);
  return (
    INPUTS[use]
      .flatMap((name) => inputs.get(name) ?? [])
      .map((input) => picturedIn(input, pictures))
      .find((layers) => layers.length > 0) ?? []
  );
}

/** Only colour keeps its layers. */
const isKept = (use: Use) => (layer: Layer, at: number) =>
  at === 0 || (use === 'base' && layer.blend !== undefined);

/** Those whose pictures it may show. */
export const texturesOf = (material: FbxObject, pictures: Pictures): FbxObject[] =>
  USES.flatMap((use) => layersOf(material, pictures, use).filter(isKept(use))).map(
    ({ texture }) => texture,
  );

export function readMaterial(
  material: FbxObject,
  file: FbxFile,
  pictures: Pictures,
  warnings: Warnings,
): RawMaterial {
  const samplers = (use: Use): RawSampler[] =>
    layersOf(material, pictures, use)
      .filter(isKept(use))
      .map(({ texture, blend }) => ({ ...samplerOf(texture, pictures, warnings), blend }));
  const first = (use: Use) => samplers(use).at(0);
  const [base, emission, specular, mask, reflection] = [
    first('base'),
    first('emission'),
    first('specular'),
    first('opacity'),
    first('reflection'),
  ];
  const surface = surfaceOf(material, file, {
    base: !!base,
    emission: !!emission,
    specular: !!specular,
  });
  // The colour map's alpha shows anyway, and exporters repeat that map as the ambient one.
  const unlessBase = (map?: RawSampler) => (map?.picture === base?.picture ? undefined : map);
  // The value that a picture replaces is stale, and often fully clear.
  const alpha = mask ? 1 : storable(surface.alpha, materialSchema.alpha);

  const losses = {
    'Only the first picture of a mixed texture is kept in': USES.some(
      (use) => !layersOf(material, pictures, use).every(isKept(use)),
    ),
    'Transmission becomes blending in': surface.transmits,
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
      transparency: mask || alpha < 1 ? 'alpha' : 'opaque',
      ...(reflection && { reflectivity: storable(material.number('ReflectionFactor', 1)) }),
    },
    slots: [
      ...samplers('base').flatMap((layer) => usedAs('base', layer)),
      ...usedAs('opacity', unlessBase(mask)),
      ...usedAs('emission', emission),
      ...usedAs('shade', unlessBase(first('ambient'))),
      ...usedAs('shade', first('occlusion'), { conversion: asOcclusion(), spare: 'occlusion' }),
      // Exporters write a factor of 0 for a map that they have no factor for.
      ...usedAs('normal', first('normal'), {
        conversion: asNormals(material.number('BumpFactor', 1) || 1),
      }),
      ...usedAs('reflection', reflection, REFLECTED),
      ...usedAs('specular', specular),
    ],
    losses: Object.entries(losses).flatMap(([statement, applies]) => (applies ? statement : [])),
  };
}
