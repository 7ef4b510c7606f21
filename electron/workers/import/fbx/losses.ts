import type { Warnings } from '../warnings.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import { ZEROS } from './pose.ts';
import { childOf, numberIn, numbersIn } from './records.ts';
import { hasTunedTangents } from './tangents.ts';

const LOSSES: Readonly<Record<string, (object: FbxObject) => boolean>> = {
  'NURBS, patches and curves are dropped, so convert these to polygons': ({ type, subtype }) =>
    type === 'Geometry' && subtype !== 'Mesh' && subtype !== 'Shape',
  'These meshes are not subdivided': ({ type, record }) =>
    type === 'Geometry' && (numberIn(record, 'Smoothness') ?? 0) > 0,
  'Faces marked as holes are filled in': ({ record }) =>
    numbersIn(childOf(record, 'LayerElementHole'), 'Hole').some(Boolean),
  'Constraints are dropped, so bake these into keys': ({ type }) => type === 'Constraint',
  'Vertex caches are dropped': ({ subtype }) => subtype === 'VertexCacheDeformer',
  'All but the finest level of detail are hidden in': ({ type, subtype }) =>
    type === 'Model' && subtype === 'LodGroup',
  'Sounds are dropped': ({ type }) => type === 'Audio',
};

/** Names what the file holds that nothing else reads. */
export function noteLosses({ objects, settings }: FbxFile, warnings: Warnings): void {
  for (const [statement, applies] of Object.entries(LOSSES)) {
    for (const { label } of objects.filter(applies)) warnings.add(statement, label);
  }
  if (objects.some(({ type, record }) => type === 'AnimationCurve' && hasTunedTangents(record))) {
    warnings.add('The velocity and automatic bias of tangents are ignored, so bake the animation');
  }
  if (settings.vector('AmbientColor', ZEROS).some(Boolean)) {
    warnings.add("The file's ambient colour is dropped in favour of the scene's");
  }
}
