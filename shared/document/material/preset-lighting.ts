import type { CurveKey } from '../../formats/package/scene-data.ts';
import { inGroup } from '../schema/material/group.ts';
import { lightingSchema, type LightingValues } from '../schema/material/lighting.ts';
import type { MaterialValues } from '../schema/material/material.ts';
import { defaultsOf } from '../schema/property.ts';

const PLAIN = defaultsOf(lightingSchema);

/** The terms and tables that a material's preset and sliders come to. */
export function presetLighting(material: MaterialValues): LightingValues {
  return { ...PLAIN, ...changesFor(material) };
}

export const isLit = (material: MaterialValues): boolean =>
  material.ownLighting ? material.lit : !['unlit', 'additive'].includes(material.preset);

function changesFor(material: MaterialValues): Partial<LightingValues> {
  switch (material.preset) {
    case 'unlit':
    case 'additive':
      return { lit: false };
    case 'lambert':
      return { specular0Term: 'black' };
    // The device has no reflected ray. A half-way highlight of four times the exponent is as wide.
    case 'phong':
      return { 'd0.shape': 'phong' };
    case 'anisotropic':
      return anisotropic(material);
    case 'toon':
      return toon(material);
    case 'rim':
      return { 'd0.shape': 'blinn', ...rim(material) };
    case 'blinn':
    case 'normalMapped':
    case 'metal':
    case 'cutout':
      return { 'd0.shape': 'blinn' };
  }
}

/** A round highlight, narrowed along the tangent. */
function anisotropic({ shininess, stretch }: MaterialValues): Partial<LightingValues> {
  const narrowing = (shininess / 2) * ((1 + 7 * stretch) ** 2 - 1);
  const reach = Math.min(1, Math.sqrt(6 / narrowing));
  const bell = sampled(16, (share) => {
    const input = (2 * share - 1) * reach;
    return [(input + 1) / 2, Math.exp(-narrowing * input ** 2)];
  });
  return {
    specular0Term: 'black',
    specular1Term: 'specular',
    'd1.shape': 'blinn',
    ...inGroup('red', { shape: 'curve', input: 'tangent', signed: true, curve: bell } as const),
  };
}

/** The diffuse term has no table, so the first specular term does its work. */
function toon({ bands, softness, shininess }: MaterialValues): Partial<LightingValues> {
  // Short of full, since a whole band would burn out where a smooth surface has only a spot.
  const levelOf = (band: number) => (0.85 * band) / bands;
  const steps = Array.from({ length: bands }, (_, band) => {
    const edge = (0.05 + band * 0.85) / bands;
    return [key(edge, levelOf(band)), key(edge + (0.85 * softness) / bands, levelOf(band + 1))];
  });
  const halfBright = 0.5 ** (1 / shininess);
  const spot = [key(halfBright, 0), key(halfBright + (1 - halfBright) * softness, 1)];
  return {
    diffuseTerm: 'black',
    specular0Term: 'diffuse',
    specular1Term: 'specular',
    ...inGroup('d0', { shape: 'curve', input: 'ln', curve: steps.flat() } as const),
    ...inGroup('d1', { shape: 'curve', curve: spot } as const),
  };
}

function rim({ rimWidth }: MaterialValues): Partial<LightingValues> {
  const curve = sampled(8, (share) => [share * (0.45 + 0.55 * rimWidth), (1 - share ** 2) ** 2]);
  return inGroup('fresnel', { shape: 'curve', input: 'nv', curve } as const);
}

const rounded = (value: number) => Math.round(value * 1e4) / 1e4;
const key = (time: number, value: number): CurveKey => ({
  time: rounded(time),
  value: rounded(value),
});

const sampled = (spans: number, pointAt: (share: number) => [time: number, value: number]) =>
  Array.from({ length: spans + 1 }, (_, at) => key(...pointAt(at / spans)));
