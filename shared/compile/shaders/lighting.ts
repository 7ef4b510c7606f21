import { MAX_LIGHTS } from '../../formats/package/scene-data.ts';

/**
 * Defines `passToLighting(eye)`. Normals go through the cofactor matrix, which points the way the
 * inverse transpose does and still exists when a scale of zero flattens the mesh.
 */
export const VERTEX_LIGHTING = `in vec3 normal;
out vec3 vPosition;
out vec3 vNormal;
out vec3 vView;
void passToLighting(vec3 eye) {
  mat3 m = mat3(modelViewMatrix);
  mat3 cofactor = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  float handedness = dot(m[0], cofactor[0]) < 0.0 ? -1.0 : 1.0;
  bool orthographic = projectionMatrix[2][3] == 0.0;
  vPosition = eye;
  vNormal = unit(cofactor * normal) * handedness;
  vView = orthographic ? vec3(0.0, 0.0, 1.0) : -eye;
}`;

/** Defines `light(glow, primary, secondary)`, where `glow` is the emission that primary includes. */
export const FRAGMENT_LIGHTING = `uniform vec3 materialAmbient;
uniform vec3 materialSpecular;
uniform float materialShininess;
uniform vec3 sceneAmbient;
uniform int lightCount;
uniform vec4 lightPosition[${MAX_LIGHTS}];
uniform vec3 lightColor[${MAX_LIGHTS}];
uniform vec3 lightAxis[${MAX_LIGHTS}];
uniform vec3 lightFalloff[${MAX_LIGHTS}];
in vec3 vPosition;
in vec3 vNormal;
in vec3 vView;
void light(vec3 glow, out vec4 primary, out vec4 secondary) {
  vec3 N = unit(gl_FrontFacing ? vNormal : -vNormal);
  vec3 V = unit(vView);
  vec3 diffuse = vec3(0.0);
  vec3 specular = vec3(0.0);
  for (int i = 0; i < lightCount; i++) {
    vec3 toLight = lightPosition[i].xyz - vPosition * lightPosition[i].w;
    vec3 L = unit(toLight);
    vec3 falloff = lightFalloff[i];
    float reach = max(1.0 - length(toLight) * falloff.x, 0.0);
    float cone = smoothstep(0.0, 1.0, (dot(-L, lightAxis[i]) - falloff.y) * falloff.z);
    vec3 arriving = lightColor[i] * (reach * reach * cone);
    float facing = dot(N, L);
    if (facing > 0.0) {
      diffuse += arriving * facing;
      specular += arriving * pow(clamp(dot(N, unit(L + V)), 1e-8, 1.0), materialShininess);
    }
  }
  primary = to8Bits(vec4(glow + materialAmbient * sceneAmbient + materialDiffuse * diffuse, 1.0));
  secondary = to8Bits(vec4(materialSpecular * specular, 1.0));
}`;
