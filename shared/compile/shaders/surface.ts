import type { LightingData } from '../../formats/package/scene-data.ts';
import { UNIT, type Piece } from '../../formats/gpu/glsl.ts';

/**
 * Gives `eyeNormal`. Normals go through the cofactor matrix, which points the way the inverse
 * transpose does and still exists when a scale of zero flattens the mesh.
 */
export const EYE_NORMAL: Piece = {
  declarations: ['in vec3 normal;', UNIT],
  statements: [
    'mat3 m = mat3(modelViewMatrix);',
    'mat3 cofactor = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));',
    'vec3 eyeNormal = unit(cofactor * normal) * (dot(m[0], cofactor[0]) < 0.0 ? -1.0 : 1.0);',
  ],
};

const hasTangent = ({ bump, lookups }: LightingData) =>
  bump === 'normal' || lookups.some(({ input }) => input === 'tangent');

/** Follows `EYE_NORMAL`. */
export function surfaceVertex(lighting: LightingData): Piece {
  const tangent = hasTangent(lighting);
  return {
    declarations: ['out vec3 vNormal;', tangent && 'in vec4 tangent;\nout vec3 vTangent;'],
    statements: ['vNormal = eyeNormal;', tangent && 'vTangent = unit(m * tangent.xyz);'],
  };
}

/** Gives `N`, and `T` if anything reads it. As on the device, a map's vector keeps its length. */
export function surfaceFragment(lighting: LightingData): Piece {
  const { bump, bumpUnit, bumpKeepsZ } = lighting;
  const tangent = hasTangent(lighting);
  const mapped = tangent && bump !== 'none';
  return {
    declarations: ['in vec3 vNormal;', tangent && 'in vec3 vTangent;', 'vec3 surfaceNormal;', UNIT],
    statements: [
      'vec3 N = unit(vNormal);',
      tangent && 'vec3 T = unit(vTangent - N * dot(N, vTangent));',
      mapped && `vec3 bump = texture${bumpUnit}.rgb * 2.0 - 1.0;`,
      bump === 'normal' && !bumpKeepsZ && 'bump.z = sqrt(max(1.0 - dot(bump.xy, bump.xy), 0.0));',
      mapped && `${bump === 'normal' ? 'N' : 'T'} = mat3(T, cross(N, T), N) * bump;`,
      'surfaceNormal = N;',
    ],
  };
}
