import {
  MAX_LIGHTS,
  type LightingData,
  type TableInput,
  type TableName,
} from '../../formats/package/scene-data.ts';
import { block, LOOK_UP, SCENE_TABLES, TO_8_BITS, type Piece } from '../../formats/gpu/glsl.ts';

const INPUTS: Readonly<Record<TableInput, string>> = {
  nh: 'dot(N, H)',
  vh: 'dot(V, H)',
  nv: 'dot(N, V)',
  ln: 'dot(L, N)',
  spot: 'dot(L, spot.xyz)',
  tangent: 'dot(H - N * dot(N, H), T)',
};

const FRESNEL_ALPHAS = {
  primary: 'primary.a',
  secondary: 'secondary.a',
  both: 'primary.a = secondary.a',
};

const perLight = (type: string, name: string) => `uniform ${type} ${name}[${MAX_LIGHTS}];`;

/** What an unsigned table, or the diffuse term, makes of a cosine. */
const positive = ({ twoSided }: LightingData, cosine: string) =>
  twoSided ? `abs(${cosine})` : `max(${cosine}, 0.0)`;

/** Nothing, if the table is off. Its scale is in the row's values. */
function tableValue(lighting: LightingData, name: TableName): string | undefined {
  const row = lighting.lookups.findIndex((lookup) => lookup.name === name);
  if (row < 0) return undefined;
  const { input, signed } = lighting.lookups[row]!;
  return signed
    ? `lookUp(materialTables, ${row}, ${INPUTS[input]} * 128.0, -128.0, 127.0)`
    : `lookUp(materialTables, ${row}, ${positive(lighting, INPUTS[input])} * 256.0, 0.0, 255.0)`;
}

const product = (...factors: (string | false | undefined)[]) => factors.filter(Boolean).join(' * ');

/** Statements that add one light's highlights to `secondary`. A black term costs nothing. */
function highlights(lighting: LightingData): (string | false)[] {
  const { specular0, specular1, geometric0, geometric1, clampHighlights } = lighting;
  const [first, second] = [specular0 !== 'black', specular1 !== 'black'];
  if (!first && !second) return [];
  const table = (name: TableName) => tableValue(lighting, name);
  const reflection = `vec3(red, ${table('green') ?? 'red'}, ${table('blue') ?? 'red'})`;
  const terms = [
    first && product('lightSpecular0[i]', table('d0'), geometric0 && 'geometric'),
    second && product('lightSpecular1[i]', table('d1'), reflection, geometric1 && 'geometric'),
  ];
  return [
    (geometric0 || geometric1) && 'float span = dot(L + V, L + V);',
    (geometric0 || geometric1) && 'float geometric = span > 0.0 ? min(facing / span, 1.0) : 0.0;',
    second && `float red = ${table('red') ?? '1.0'};`,
    clampHighlights && 'if (facing == 0.0) strength = 0.0;',
    `secondary.rgb += strength * (${terms.filter(Boolean).join(' + ')});`,
  ];
}

/** Gives `primary` and `secondary`, from `vView`, `N` and `T`. */
export function lightingFragment(lighting: LightingData): Piece {
  const cone = `${positive(lighting, INPUTS.spot)} * 256.0`;
  const fresnel = tableValue(lighting, 'fresnel');
  return {
    declarations: [
      'uniform vec3 globalAmbient;',
      'uniform int lightCount;',
      perLight('vec4', 'lightPosition'),
      perLight('vec4', 'lightSpot'),
      perLight('vec2', 'lightReach'),
      perLight('vec3', 'lightDiffuse'),
      lighting.specular0 !== 'black' && perLight('vec3', 'lightSpecular0'),
      lighting.specular1 !== 'black' && perLight('vec3', 'lightSpecular1'),
      lighting.lookups.length > 0 && 'uniform highp sampler2D materialTables;',
      SCENE_TABLES,
      LOOK_UP,
      TO_8_BITS,
    ],
    statements: [
      'vec4 primary = vec4(globalAmbient, 1.0);',
      'vec4 secondary = vec4(0.0, 0.0, 0.0, 1.0);',
      'vec3 V = unit(vView);',
      'vec3 L, H;',
      'vec4 spot;',
      block(
        'for (int i = 0; i < lightCount; i++)',
        'vec4 place = lightPosition[i];',
        'vec2 reach = lightReach[i];',
        'vec3 toLight = place.xyz + vView * place.w;',
        'spot = lightSpot[i];',
        'L = unit(toLight);',
        'H = unit(L + V);',
        'float strength = 1.0;',
        `if (spot.w > 0.0) strength = lookUp(sceneTables, int(spot.w), ${cone}, 0.0, 255.0);`,
        'float away = min(length(toLight) * reach.x, 1.0) * 256.0;',
        'if (reach.y > 0.0) strength *= lookUp(sceneTables, int(reach.y), away, 0.0, 255.0);',
        `float facing = ${positive(lighting, INPUTS.ln)};`,
        'primary.rgb += lightDiffuse[i] * (strength * facing);',
        ...highlights(lighting),
      ),
      // The device reads this table for the last light alone.
      fresnel !== undefined && `${FRESNEL_ALPHAS[lighting.fresnelTo]} = ${fresnel};`,
      'primary = to8Bits(primary);',
      'secondary = to8Bits(secondary);',
    ],
  };
}
