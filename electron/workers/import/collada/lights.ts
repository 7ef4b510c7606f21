import { MathUtils } from 'three';
import type { RawLight } from '../raw-model.ts';
import { mapRgb } from '../srgb.ts';
import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { numberOf, settingOf } from './numbers.ts';
import { listed, type Formula } from './placed.ts';
import type { Pose } from './transform-stack.ts';
import { childOf, childrenOf, nameOf, type Element } from './xml.ts';

const TYPES = ['ambient', 'directional', 'point', 'spot'] as const;
/** No one overexposes by more than this, so a brighter light is in watts or candela. */
const BRIGHTEST_PLAIN = 8;
/** The share of its range at which each of our falloffs is at half. */
const HALF_WAY = { smooth: 1 - Math.SQRT1_2, inverseSquare: 0.2 };
/** Bits of the `mode` that Blender writes. */
const [NO_DIFFUSE, NO_SPECULAR] = [2048, 4096];
/** A spot's inner cone ends where its exponent has dimmed it to this. */
const NEARLY_FULL = 0.9;

/** Undefined for one that only some program's own technique describes. */
export function readLight(
  document: Document,
  element: Element,
  rest: Pose,
): { light: RawLight; formula: Formula } | undefined {
  const [common] = childrenOf(childOf(element, 'technique_common'), ...TYPES);
  const type = TYPES.find((each) => each === common?.name);
  if (!common || !type) return undefined;
  const settings = {
    color: childOf(common, 'color'),
    constant: childOf(common, 'constant_attenuation'),
    linear: childOf(common, 'linear_attenuation'),
    quadratic: childOf(common, 'quadratic_attenuation'),
    cone: childOf(common, 'falloff_angle'),
    exponent: childOf(common, 'falloff_exponent'),
    // Blender's energy is in its colour already.
    intensity: settingOf(element, 'intensity', 'multiplier'),
    innerCone: settingOf(element, 'hotspot_beam'),
    outerCone: settingOf(element, 'outer_cone', 'falloff', 'decay_falloff'),
    penumbra: settingOf(element, 'penumbra_angle'),
    blend: settingOf(element, 'spotblend'),
  };
  const reader = (pose: Pose) => (key: keyof typeof settings) =>
    settings[key] && pose(settings[key])[0];
  const glowIn = (pose: Pose) => {
    const [red = 1, green = red, blue = red] = settings.color ? pose(settings.color) : [];
    const peak = Math.max(1, red, green, blue);
    return {
      color: mapRgb([red, green, blue], (value) => Math.max(0, value) / peak),
      intensity: peak * (reader(pose)('intensity') ?? 1),
    };
  };
  const physical = type !== 'ambient' && glowIn(rest).intensity > BRIGHTEST_PLAIN;
  const falloff = reader(rest)('quadratic') ? 'inverseSquare' : 'smooth';
  const mode = numberOf(settingOf(element, 'mode')) ?? 0;

  const lightIn = (pose: Pose): RawLight => {
    const value = reader(pose);
    const fades = !physical && (type === 'point' || type === 'spot');
    return {
      name: nameOf(element),
      type,
      physical,
      ...glowIn(pose),
      falloff,
      diffuse: (mode & NO_DIFFUSE) === 0,
      specular: (mode & NO_SPECULAR) === 0,
      range: fades
        ? rangeOf(HALF_WAY[falloff], value('constant'), value('linear'), value('quadratic'))
        : undefined,
      ...(type === 'spot' && coneOf(value)),
    };
  };
  const light = lightIn(rest);
  if (light.range)
    document.warnings.add(
      'Attenuation becomes a range with a similar falloff in',
      quoted(light.name),
    );

  const values = (pose: Pose) => {
    const { color, intensity, range, innerAngle, outerAngle } = lightIn(pose);

    return {
      'light.color': color,
      'light.intensity': [intensity],
      'light.range': listed(light.range && (range ?? light.range)),
      'light.innerAngle': listed(innerAngle),
      'light.outerAngle': listed(outerAngle),
    };
  };
  const inputs = Object.values(settings).filter((setting) => setting !== undefined);
  return { light, formula: { inputs, curved: true, values } };
}

/** The range that is half as bright at the same distance. */
function rangeOf(halfWay: number, constant = 1, linear = 0, quadratic = 0): number | undefined {
  const near = Math.max(1, constant);
  const halved = (2 * near) / (linear + Math.sqrt(linear ** 2 + 4 * quadratic * near));
  return Number.isFinite(halved) && halved > 0 ? halved / halfWay : undefined;
}

type ConeSetting = 'cone' | 'exponent' | 'innerCone' | 'outerCone' | 'penumbra' | 'blend';

/** The file's cones are whole angles, but Maya's penumbra is added on each side. */
function coneOf(value: (key: ConeSetting) => number | undefined) {
  const half = (value('innerCone') ?? value('cone') ?? 180) / 2;
  const [outerCone, penumbra, blend, exponent] = [
    value('outerCone'),
    value('penumbra'),
    value('blend'),
    value('exponent'),
  ];
  let edge = half;
  if (outerCone) edge = outerCone / 2;
  else if (penumbra) edge = half + penumbra;
  else if (blend !== undefined) edge = half * (1 - blend);
  else if (exponent && exponent > 0)
    edge = Math.min(half, MathUtils.radToDeg(Math.acos(NEARLY_FULL ** (1 / exponent))));
  return { innerAngle: Math.max(0, Math.min(half, edge)), outerAngle: Math.max(half, edge) };
}
