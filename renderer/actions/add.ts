import { Vector3 } from 'three';
import { viewValues } from '#shared/document/camera-values.ts';
import {
  createMaterial,
  createNode,
  type Id,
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
import { textSchema } from '#shared/document/schema/text.ts';
import type { LightType, TextPlace, Vec3 } from '#shared/formats/package/scene-data.ts';
import { edit } from '../store/editor.ts';
import { nodes } from '../store/selection.ts';
import { currentViewport } from '../viewport/current.ts';
import { placeAt } from '../viewport/picking.ts';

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

/** `centre`, or else `clearance` in front of whatever hides it. */
function inPlainSight(centre: Vector3, clearance: number): Vector3 {
  const viewport = currentViewport();
  if (!viewport) return centre;
  const { stage: shown, picture } = viewport;
  const middle = picture.size.clone().divideScalar(2);
  const cover = placeAt(shown, { ...picture, markers: [] }, middle, '')?.point;
  const eye = viewport.viewpoint().position;
  if (!cover || cover.distanceTo(eye) > centre.distanceTo(eye) + clearance) return centre;
  const back = eye.clone().sub(cover);
  const step = clearance / 50;
  back.setLength(Math.min(3 * clearance, back.length() / 2));
  return cover.add(back).divideScalar(step).round().multiplyScalar(step);
}

export function addText(place: TextPlace, font: Id | null = null): void {
  const { centre } = stage();
  const distance = currentViewport()?.viewpoint().distance ?? USUAL_DISTANCE;
  const size = Number(((textSchema.size.default * distance) / USUAL_DISTANCE).toPrecision(1));
  add(
    createNode('text', 'Text', { place, font, size, position: toVec3(inPlainSight(centre, size)) }),
  );
}

export function addNewMaterial(): void {
  const id = randomId();
  edit('Add Material', addMaterial(id, createMaterial('Material')), {
    type: 'material',
    ids: [id],
  });
}
