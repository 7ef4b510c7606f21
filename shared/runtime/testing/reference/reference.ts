/**
 * The device's fragment pipeline on the CPU, to hold the shaders to. It shares no equation with the
 * shader generator, the runtime or `formats/gpu`, and must not come to.
 */
import type { SceneData } from '../../../formats/package/scene-data.ts';
import { runStages } from './combiners.ts';
import { light } from './lighting.ts';
import { lightsOf } from './lights.ts';
import { unpack } from './lookups.ts';
import { blend, fogOf, passesAlphaTest } from './output.ts';
import { toEye, type Fragment } from './raster.ts';
import { samplerOf } from './textures.ts';
import { toByte, type Vector } from './vectors.ts';

/** The RGB bytes that each fragment leaves over the background, in the scene's first material. */
export function shade(scene: SceneData, fragments: readonly Fragment[]): Vector[] {
  const {
    settings,
    materials: [material],
    cameras: [camera],
  } = scene;
  const { lighting, textures } = material;
  const tables = scene.tables.map(({ words }) => unpack(words));
  const lights = lightsOf(scene, material, (node) => toEye(scene, node));
  const samplers = textures.map((each) => samplerOf(each, scene.textures[each.texture]));
  const clearness = fogOf(material.fogged ? settings : { ...settings, fog: 'none' }, camera);

  return fragments.map((fragment) => {
    const { view, normal, tangent, color = [1, 1, 1, 1] } = fragment;
    const texels = textures.map(({ mapping }, at) => samplers[at](fragment[mapping] ?? [0, 0]));
    const [texture0, texture1, texture2] = texels;
    const texel = texels[lighting.bumpUnit];
    const { primary, secondary } = light(lighting, tables, lights, {
      view,
      normal,
      tangent,
      texel,
    });
    const vertexColor = color.map(toByte);
    const out = runStages(material, {
      vertexColor,
      primary,
      secondary,
      texture0,
      texture1,
      texture2,
    });
    if (!passesAlphaTest(material, out[3])) return settings.background;
    const left = clearness(view[2]);
    const fogged = settings.fogColor.map((fog, at) =>
      Math.round(left * out[at] + (1 - left) * fog),
    );
    return blend(material, [...fogged, out[3]], settings.background);
  });
}
