import * as z from 'zod';
import { name, number, numbers, some, whole, type IndexInto } from './json-values.ts';

/** An extension's picture serves only where there is no ordinary one. */
export function texture(index: IndexInto) {
  const source = index('images').optional();
  const extensions = z.record(z.string(), z.object({ source })).optional();
  return z
    .object({ source, sampler: index('samplers').optional(), extensions })
    .transform(({ source, sampler, extensions = {} }) => ({
      sampler,
      source: source ?? (extensions.EXT_texture_webp ?? Object.values(extensions)[0])?.source,
    }));
}

export function material(index: IndexInto) {
  const texCoord = whole.optional();
  const transform = z.object({ offset: numbers(2), rotation: number, scale: numbers(2), texCoord });
  const slot = z
    .object({
      index: index('textures'),
      texCoord,
      scale: number,
      strength: number,
      extensions: some({ KHR_texture_transform: transform }),
    })
    .optional();
  return z.object({
    name,
    pbrMetallicRoughness: some({
      baseColorFactor: numbers(4),
      baseColorTexture: slot,
      metallicFactor: number,
      roughnessFactor: number,
      metallicRoughnessTexture: slot,
    }),
    normalTexture: slot,
    occlusionTexture: slot,
    emissiveTexture: slot,
    emissiveFactor: numbers(3),
    alphaMode: z.enum(['OPAQUE', 'MASK', 'BLEND']).optional(),
    alphaCutoff: number,
    doubleSided: z.boolean().optional(),
    extensions: some({
      KHR_materials_unlit: z.object({}),
      KHR_materials_anisotropy: z.object({ anisotropyStrength: number }),
      KHR_materials_clearcoat: z.object({
        clearcoatFactor: number,
        clearcoatRoughnessFactor: number,
      }),
      KHR_materials_ior: z.object({ ior: number }),
      KHR_materials_sheen: z.object({ sheenColorFactor: numbers(3), sheenRoughnessFactor: number }),
      KHR_materials_specular: z.object({
        specularFactor: number,
        specularColorFactor: numbers(3),
        specularTexture: slot,
      }),
      KHR_materials_emissive_strength: z.object({ emissiveStrength: number }),
      KHR_materials_transmission: z.object({
        transmissionFactor: number,
        transmissionTexture: slot,
      }),
      KHR_materials_pbrSpecularGlossiness: z.object({
        diffuseFactor: numbers(4),
        diffuseTexture: slot,
        specularFactor: numbers(3),
        glossinessFactor: number,
        specularGlossinessTexture: slot,
      }),
    }),
  });
}
