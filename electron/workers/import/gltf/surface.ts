import type { Material, Texture, TextureInfo } from '@gltf-transform/core';
import type {
  EmissiveStrength,
  PBRSpecularGlossiness,
  Specular,
  Transmission,
} from '@gltf-transform/extensions';
import type { Vec3 } from '#shared/formats/package/scene-data.ts';
import { mapRgb } from '../srgb.ts';

export interface Slot {
  readonly texture: Texture;
  readonly info: TextureInfo;
}

/** What a material shows, whichever of glTF's workflows and extensions describe it. Colours are linear. */
export interface Surface {
  readonly lit: boolean;
  /** RGBA. */
  readonly color: readonly number[];
  readonly base: Slot | undefined;
  readonly emissionColor: Vec3;
  readonly emission: Slot | undefined;
  readonly normal: Slot | undefined;
  readonly occlusion: Slot | undefined;
  /** Where it has highlights: in colour if it is `glossy`, and else in alpha. */
  readonly highlights: Slot | undefined;
  readonly clarity: Slot | undefined;
  /** The picture that varies its shine: metal and roughness, or specular and glossiness. */
  readonly shineMap: Texture | undefined;
  readonly glossy: PBRSpecularGlossiness | undefined;
  readonly specular: Specular | undefined;
  readonly transmission: Transmission | undefined;
}

export function surfaceOf(material: Material): Surface {
  const lit = !material.getExtension('KHR_materials_unlit');
  const glossy = material.getExtension<PBRSpecularGlossiness>(
    'KHR_materials_pbrSpecularGlossiness',
  );
  const strength = material.getExtension<EmissiveStrength>('KHR_materials_emissive_strength');
  const transmission = material.getExtension<Transmission>('KHR_materials_transmission');
  const specular = material.getExtension<Specular>('KHR_materials_specular') ?? undefined;
  const litSlot: typeof slot = (texture, info) => (lit ? slot(texture, info) : undefined);
  const shineMap = glossy
    ? glossy.getSpecularGlossinessTexture()
    : material.getMetallicRoughnessTexture();
  const glow = lit ? (strength?.getEmissiveStrength() ?? 1) : 0;
  const emissionColor = mapRgb(material.getEmissiveFactor(), (value) => value * glow);
  const emits = emissionColor.some((value) => value > 0);
  return {
    lit,
    color: glossy ? glossy.getDiffuseFactor() : material.getBaseColorFactor(),
    base: glossy
      ? slot(glossy.getDiffuseTexture(), glossy.getDiffuseTextureInfo())
      : slot(material.getBaseColorTexture(), material.getBaseColorTextureInfo()),
    emissionColor,
    emission: emits
      ? slot(material.getEmissiveTexture(), material.getEmissiveTextureInfo())
      : undefined,
    normal: litSlot(material.getNormalTexture(), material.getNormalTextureInfo()),
    occlusion: litSlot(material.getOcclusionTexture(), material.getOcclusionTextureInfo()),
    highlights: glossy
      ? litSlot(shineMap, glossy.getSpecularGlossinessTextureInfo())
      : litSlot(specular?.getSpecularTexture(), specular?.getSpecularTextureInfo()),
    clarity: litSlot(
      transmission?.getTransmissionTexture(),
      transmission?.getTransmissionTextureInfo(),
    ),
    specular,
    shineMap: lit && shineMap ? shineMap : undefined,
    glossy: glossy ?? undefined,
    transmission: lit && transmission?.getTransmissionFactor() ? transmission : undefined,
  };
}

function slot(texture?: Texture | null, info?: TextureInfo | null): Slot | undefined {
  return texture && info ? { texture, info } : undefined;
}
