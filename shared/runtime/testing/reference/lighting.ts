/** Fragment lighting, in eye space. */
import type { LightingData } from '../../../formats/package/scene-data.ts';
import type { Lights } from './lights.ts';
import { lookUp, type Entries } from './lookups.ts';
import { clamp, cross, dot, plus, times, toByte, unit, type Vector } from './vectors.ts';

export interface Surface {
  /** From the fragment to the eye. */
  view: Vector;
  normal: Vector;
  tangent: Vector;
  /** On the bump unit. */
  texel?: Vector;
}

function frameOf({ bump, bumpKeepsZ }: LightingData, { normal, tangent, texel }: Surface) {
  const N = unit(normal);
  const T = unit(plus(tangent, N, -dot(N, tangent)));
  if (bump === 'none') return { N, T };
  const [x, y, blue] = texel.map((byte) => byte / 127.5 - 1);
  const z = bump === 'normal' && !bumpKeepsZ ? Math.sqrt(Math.max(0, 1 - x * x - y * y)) : blue;
  const turned = plus(plus(times(T, x), cross(N, T), y), N, z);
  return bump === 'normal' ? { N: turned, T } : { N, T: turned };
}

export function light(
  lighting: LightingData,
  tables: readonly Entries[],
  { ambient, lights }: Lights,
  surface: Surface,
) {
  if (!lighting.enabled) return { primary: [0, 0, 0, 0], secondary: [0, 0, 0, 0] };
  const { twoSided, fresnelTo } = lighting;
  const { N, T } = frameOf(lighting, surface);
  const V = unit(surface.view);
  const primary = [ambient[0], ambient[1], ambient[2], 1];
  const secondary = [0, 0, 0, 1];

  for (const each of lights) {
    const toLight = each.directional ? each.position : plus(each.position, surface.view);
    const L = unit(toLight);
    const halfway = plus(L, V);
    const H = unit(halfway);
    const inputs = {
      nh: dot(N, H),
      vh: dot(V, H),
      nv: dot(N, V),
      ln: dot(L, N),
      spot: dot(L, each.spotVector),
      tangent: dot(plus(H, N, -dot(N, H)), T),
    };
    const found = { d0: 1, d1: 1, fresnel: 1, red: 1, green: undefined, blue: undefined };
    for (const { name, table, input, signed, scale } of lighting.lookups) {
      found[name] = scale * lookUp(tables[table], inputs[input], signed, twoSided);
    }
    const reflection = [found.red, found.green ?? found.red, found.blue ?? found.red];

    const facing = twoSided ? Math.abs(inputs.ln) : Math.max(inputs.ln, 0);
    const spread = dot(halfway, halfway);
    const geometric = spread === 0 ? 0 : Math.min(facing / spread, 1);
    const shines = lighting.clampHighlights && facing === 0 ? 0 : 1;
    const first = shines * found.d0 * (lighting.geometric0 ? geometric : 1);
    const second = shines * found.d1 * (lighting.geometric1 ? geometric : 1);
    const reach = clamp(each.distanceScale * Math.sqrt(dot(toLight, toLight)));
    const strength =
      (each.spot ? lookUp(each.spot, inputs.spot, false, twoSided) : 1) *
      (each.distance ? lookUp(each.distance, reach) : 1);

    for (let at = 0; at < 3; at++) {
      primary[at] += strength * each.diffuse[at] * facing;
      secondary[at] +=
        strength * (each.specular0[at] * first + each.specular1[at] * second * reflection[at]);
    }
    if (fresnelTo !== 'secondary') primary[3] = found.fresnel;
    if (fresnelTo !== 'primary') secondary[3] = found.fresnel;
  }
  return { primary: primary.map(toByte), secondary: secondary.map(toByte) };
}
