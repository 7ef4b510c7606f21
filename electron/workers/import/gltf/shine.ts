import type { Material, Texture } from '@gltf-transform/core';
import type { Anisotropy, Clearcoat, IOR, Sheen } from '@gltf-transform/extensions';
import { MathUtils } from 'three';
import type { MaterialValues } from '#shared/document/schema/material/material.ts';
import type { Rgba, Vec3 } from '#shared/formats/package/scene-data.ts';
import { highlightOf, metalOf } from '../highlight.ts';
import { linearToHex, mapRgb, toLinear } from '../srgb.ts';
import { storable } from '../transforms.ts';
import type { Surface } from './surface.ts';

const WHITE: Rgba = [255, 255, 255, 255];
const USUAL_IOR = 1.5;
/** Sheen only reaches its colour at the very edge, and a rim is broader. */
const SHEEN_SHARE = 0.25;

const reflectanceAt = (ior: number) => ((ior - 1) / (ior + 1)) ** 2;

/**
 * The highlight, and the preset if one suits it. `masked` is whether a texture varies the highlight.
 * Metal keeps its diffuse colour, which tints or stands in for what it reflects.
 */
export function shineOf(
  material: Material,
  { color, base, shineMap, glossy, specular }: Surface,
  meanBytesOf: (texture?: Texture) => Rgba | undefined,
  masked: boolean,
): Partial<MaterialValues> {
  const meanOf = (texture?: Texture) => (meanBytesOf(texture) ?? WHITE).map((byte) => byte / 255);
  const shine = meanOf(shineMap);
  if (glossy) {
    const reflectance = mapRgb(glossy.getSpecularFactor(), (value, at) =>
      masked ? value : value * toLinear(shine[at]!),
    );
    return highlightOf(reflectance, 1 - glossy.getGlossinessFactor() * shine[3]!);
  }
  const tint = meanOf(base?.texture);
  const metalness = MathUtils.clamp(material.getMetallicFactor() * shine[2]!, 0, 1);
  const roughness = material.getRoughnessFactor() * shine[1]!;
  const ior = material.getExtension<IOR>('KHR_materials_ior')?.getIOR() ?? USUAL_IOR;
  const dielectric = reflectanceAt(Math.max(0, ior)) * (specular?.getSpecularFactor() ?? 1);
  const reflectance = mapRgb(specular?.getSpecularColorFactor() ?? [1, 1, 1], (value, at) =>
    MathUtils.lerp(dielectric * value, color[at]! * toLinear(tint[at]!), metalness),
  );
  return {
    ...coatedHighlight(material, reflectance, roughness),
    ...metalOf(metalness, roughness),
    ...finishOf(material, roughness),
  };
}

/** A preset has one highlight, so a smoother coat's takes the place of the surface's own. */
function coatedHighlight(material: Material, reflectance: Vec3, roughness: number) {
  const coat = material.getExtension<Clearcoat>('KHR_materials_clearcoat');
  const cover = coat?.getClearcoatFactor() ?? 0;
  const coatRoughness = coat?.getClearcoatRoughnessFactor() ?? 1;
  if (cover < 0.5 || coatRoughness >= roughness) return highlightOf(reflectance, roughness);
  const clear = reflectanceAt(USUAL_IOR) * cover;
  return highlightOf([clear, clear, clear], coatRoughness);
}

function finishOf(material: Material, roughness: number): Partial<MaterialValues> {
  const grain = material.getExtension<Anisotropy>('KHR_materials_anisotropy');
  const strength = grain?.getAnisotropyStrength();
  if (strength) {
    // glTF widens a highlight one way, and our preset narrows a wide one the other, up to 8 times.
    const narrow = Math.max(roughness ** 2, 0.01);
    const wide = MathUtils.lerp(narrow, 1, strength ** 2);
    const shininess = Math.round(2 / wide ** 2 - 2);
    return { preset: 'anisotropic', shininess, stretch: storable((wide / narrow - 1) / 7) };
  }
  const sheen = material.getExtension<Sheen>('KHR_materials_sheen');
  if (!sheen?.getSheenColorFactor().some(Boolean)) return {};
  return {
    preset: 'rim',
    specular2: linearToHex(mapRgb(sheen.getSheenColorFactor(), (value) => value * SHEEN_SHARE)),
    rimWidth: storable(MathUtils.lerp(0.6, 1, sheen.getSheenRoughnessFactor())),
  };
}
