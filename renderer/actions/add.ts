import { Vector3 } from 'three';
import { viewValues } from '#shared/document/camera-values.ts';
import {
  createMaterial,
  createNode,
  type NodeOf,
  type ProjectNode,
} from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { addMaterial } from '#shared/document/edits/library.ts';
import { addNode } from '#shared/document/edits/nodes.ts';
import { randomId } from '#shared/document/ids.ts';
import { toVec3 } from '#shared/document/placement.ts';
import { tidy } from '#shared/document/rotation.ts';
import { lightSchema } from '#shared/document/schema/light.ts';
import { shapeSchema } from '#shared/document/schema/shape.ts';
import type { LightType, Vec3 } from '#shared/formats/package/scene-data.ts';
import { edit } from '../store/editor.ts';
import { nodes } from '../store/selection.ts';
import { currentViewport } from '../viewport/current.ts';

/** At the view's usual distance, new things have their default size. */
const USUAL_DISTANCE = 8;

/** Where new things go, and how much to enlarge them so that they show in a scene of any size. */
export function stage(): { centre: Vector3; unit: number } {
  const view = currentViewport()?.viewpoint();
  if (!view) return { centre: new Vector3(), unit: 1 };
  const unit = 10 ** Math.round(Math.log10(view.distance / USUAL_DISTANCE));
  const centre = view.focus
    .clone()
    .divideScalar(unit / 10)
    .round();
  return { centre: centre.multiplyScalar(unit / 10), unit };
}

const times = ([x, y, z]: Vec3, unit: number) => toVec3(new Vector3(x, y, z).multiplyScalar(unit));

function add(node: ProjectNode, ...along: Edit[]): void {
  const id = randomId();
  edit(`Add ${node.name}`, allOf([...along, addNode(id, node)]), nodes(id));
}

export function addEmpty(): void {
  add(createNode('empty', 'Empty', { position: toVec3(stage().centre) }));
}

export function addShape(shape: NodeOf<'shape'>['shape']): void {
  const { centre, unit } = stage();
  const name = shapeSchema.shape.options[shape];
  const material = randomId();
  const size = times(shapeSchema.size.default, unit);
  add(
    createNode('shape', name, { shape, size, material, position: toVec3(centre) }),
    addMaterial(material, createMaterial(name, { diffuse: '#d0d0d0' })),
  );
}

/** The new camera sees what the viewport does. */
export function addCamera(): void {
  const view = currentViewport()?.viewpoint();
  const { unit } = stage();
  const camera = createNode('camera', 'Camera', {
    frame: 'top',
    depthLevel: Number((view?.distance ?? 5).toPrecision(3)),
  });
  const placed = view && viewValues(camera, view.position, view.orientation, view.distance);
  add({ ...camera, near: tidy(camera.near * unit), far: tidy(camera.far * unit), ...placed });
}

const LIGHTS: Record<LightType, Partial<NodeOf<'light'>>> = {
  ambient: { intensity: 0.25 },
  directional: { rotation: [-50, 35, 0], intensity: 0.8 },
  point: {},
  spot: { rotation: [-90, 0, 0], intensity: 1.5 },
};

export function addLight(type: LightType): void {
  const { centre, unit } = stage();
  add(
    createNode('light', `${lightSchema.type.options[type]} light`, {
      type,
      position: toVec3(centre.add(new Vector3(0, 2 * unit, 0))),
      range: tidy(lightSchema.range.default * unit),
      ...LIGHTS[type],
    }),
  );
}

export function addNewMaterial(): void {
  const id = randomId();
  edit('Add Material', addMaterial(id, createMaterial('Material')), {
    type: 'material',
    ids: [id],
  });
}
