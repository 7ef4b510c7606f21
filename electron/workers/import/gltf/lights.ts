import { Light } from '@gltf-transform/extensions';
import { MathUtils, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { lightSchema } from '#shared/document/schema/light.ts';
import { lightLevels, type PhysicalLight } from '../light-levels.ts';
import type { SceneExtent } from '../scene-extent.ts';
import { linearToHex } from '../srgb.ts';
import { storable } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';
import type { PlacedNode } from './hierarchy.ts';

/** The values of every light node. They are converted together, since they share an exposure. */
export function convertLights(
  nodes: readonly PlacedNode[],
  extent: SceneExtent,
  warnings: Warnings,
): Map<PlacedNode, Partial<NodeOf<'light'>>> {
  const lights = nodes.flatMap((node) =>
    node.content instanceof Light ? { node, light: node.content } : [],
  );
  if (lights.length > 0)
    warnings.add('Lights keep their balance, but not their physical strength or falloff');
  const levels = lightLevels(
    lights.map(({ node, light }) => physical(light, node)),
    extent,
  );
  return new Map(
    lights.map(({ node, light }, index) => [
      node,
      {
        type: light.getType(),
        color: linearToHex(light.getColor()),
        ...levels[index],
        ...coneOf(light),
      },
    ]),
  );
}

function physical(light: Light, { world }: PlacedNode): PhysicalLight {
  const intensity = light.getIntensity();
  if (light.getType() === 'directional') return { intensity };
  const range = light.getRange() ?? 0;
  const position = new Vector3().setFromMatrixPosition(world);
  return { intensity, position, range: range > 0 ? range : undefined };
}

function coneOf(light: Light) {
  if (light.getType() !== 'spot') return {};
  const outerAngle = storable(
    MathUtils.radToDeg(light.getOuterConeAngle()),
    lightSchema.outerAngle,
  );
  const innerAngle = storable(
    MathUtils.radToDeg(light.getInnerConeAngle()),
    lightSchema.innerAngle,
  );
  return { innerAngle: Math.min(innerAngle, outerAngle), outerAngle };
}
