import { Box3, Matrix4, Vector3 } from 'three';
import type { Id } from '../document/document.ts';
import type { Problem } from '../document/problem.ts';
import { MAX_LIGHTS, type GeometryData, type SceneData } from '../formats/package/scene-data.ts';
import { SceneLight } from '../runtime/light.ts';
import type { PlacedLight } from '../runtime/lighting/placed-light.ts';
import { SceneLighting } from '../runtime/lighting/scene-lighting.ts';
import { SceneNode } from '../runtime/node.ts';

const MOST_NAMED = 3;
const list = new Intl.ListFormat('en-GB');

/** Asks the runtime's own choice which lights a mesh in their reach goes without, as all stand at rest. */
export function* checkLights(data: SceneData, nodeIds: readonly Id[]): Generator<Problem> {
  if (data.lights.length <= MAX_LIGHTS) return;
  const nodes: SceneNode[] = [];
  for (const node of data.nodes) nodes.push(new SceneNode(node, nodes[node.parent]));
  const lighting = new SceneLighting(data.lights.map((of) => new SceneLight(nodes[of.node]!, of)));
  lighting.catchUp(data.settings.ambient);
  if (!lighting.crowded) return;

  const losers = new Map<PlacedLight, Set<SceneNode>>(lighting.shown.map((of) => [of, new Set()]));
  nodes.forEach((node, at) => {
    if (!node.shown) return;
    for (const { geometry, material } of data.meshes[data.nodes[at]!.mesh]?.parts ?? []) {
      if (!data.materials[material]!.lighting.enabled) continue;
      const box = restingBox(data, nodes, at, data.geometries[geometry]!);
      const chosen = lighting.choose(box);
      for (const [light, without] of losers) {
        if (!chosen.includes(light) && light.strengthAt(box) > 0) without.add(node);
      }
    }
  });

  for (const [{ source, index }, without] of losers) {
    if (without.size === 0) continue;
    const names = [...without].slice(0, MOST_NAMED).map(({ name }) => `“${name}”`);
    if (without.size > MOST_NAMED) names.push(`${without.size - MOST_NAMED} more`);
    yield {
      severity: 'warning',
      message: `“${source.name}” does not light ${list.format(names)}: the device gives a mesh only its ${MAX_LIGHTS} strongest lights. Shorten a range, hide a light, or split the mesh.`,
      subject: { type: 'node', id: nodeIds[data.lights[index]!.node]! },
    };
  }
}

/** At rest a skin's bones all put it in much the same place, so the first stands for them. */
function restingBox(
  data: SceneData,
  nodes: readonly SceneNode[],
  at: number,
  { min, max, palette: [bone] }: GeometryData,
): Box3 {
  const box = new Box3(new Vector3(...min), new Vector3(...max));
  const skin = data.skins[data.nodes[at]!.skin];
  const joint = bone === undefined ? undefined : skin && nodes[skin.joints[bone]!];
  if (!joint) return box.applyMatrix4(nodes[at]!.worldMatrix);
  const bind = new Matrix4().fromArray(skin!.inverseBinds, bone! * 16);
  return box.applyMatrix4(bind.premultiply(joint.worldMatrix));
}
