import { targetDistance } from '../document/camera-values.ts';
import type { NodeOf } from '../document/document.ts';
import type { Edit } from '../document/edits/edit.ts';
import { withoutAutoKey } from '../document/edits/keys.ts';
import { setValues } from '../document/edits/values.ts';
import type { Problem } from '../document/problem.ts';
import type { Project } from '../document/resolve.ts';
import { tidy } from '../document/rotation.ts';
import type { FogSettings } from '../formats/gpu/fog.ts';
import { fogCurves } from './fog-curves.ts';

type Camera = NodeOf<'camera'>;

/** As a share of the fog's colour. Less than this cannot be told from the fog that was asked for. */
const VISIBLE_ERROR = 0.06;
const SAMPLES = 200;

/** The distance at which the device's fog is furthest from what was asked for. */
function worstPlace(fog: FogSettings, camera: Camera) {
  const { asked, given } = fogCurves(fog, camera);
  const { near, far } = camera;
  let worst = { distance: near, asked: 0, given: 0, error: 0 };
  for (let step = 0; step <= SAMPLES; step++) {
    const distance = near * (far / near) ** (step / SAMPLES);
    const here = { distance, asked: asked(distance), given: given(distance) };
    const error = Math.abs(here.asked - here.given);
    if (error > worst.error) worst = { ...here, error };
  }
  return worst;
}

const looksRight = (fog: FogSettings, camera: Camera) =>
  fog.fog === 'none' || camera.far <= camera.near || worstPlace(fog, camera).error <= VISIBLE_ERROR;

export interface FogRemedy {
  readonly label: string;
  readonly values: Partial<Pick<Camera, 'wScale' | 'near' | 'far'>>;
}

const evenDepth = ({ projection, near }: Camera) => ({
  wScale: projection === 'perspective' ? tidy(1 / near) : 0,
});

/** In order of how little else they change. Only the first clips nothing. */
function* remediesFor(camera: Camera): Generator<FogRemedy> {
  const isPerspective = camera.projection === 'perspective';
  const even = evenDepth(camera);
  yield { label: 'Spread depth evenly', values: even };
  const round = (distance: number) => Number(distance.toPrecision(2));
  const nearest = isPerspective ? Math.min(targetDistance(camera) / 4, camera.far / 2) : 0;
  for (let near = round(camera.near * 2); near <= nearest; near = round(near * 2)) {
    yield { label: `Set Near to ${near} m`, values: { near, wScale: 0 } };
  }
  const farthest = Math.max(targetDistance(camera), camera.near) * 2;
  for (let far = round(camera.far / 2); far >= farthest; far = round(far / 2)) {
    yield { label: `Set Far to ${far} m`, values: { ...even, far } };
  }
}

export function fogRemedy(fog: FogSettings, camera: Camera): FogRemedy | undefined {
  for (const remedy of remediesFor(camera)) {
    if (looksRight(fog, { ...camera, ...remedy.values })) return remedy;
  }
  return undefined;
}

/** Reads after the camera's name. */
export function fogWarning(fog: FogSettings, camera: Camera): string | undefined {
  if (looksRight(fog, camera)) return undefined;
  const { distance, asked, given } = worstPlace(fog, camera);
  const percent = (share: number) => `${Math.round(share * 100)}%`;
  return `shows ${percent(given)} fog at ${Number(distance.toPrecision(2))} m, where you asked for ${percent(asked)}: the device’s fog goes by depth, in steps that are too long there.`;
}

export function* checkFog({ nodes, document: { scene } }: Project): Generator<Problem> {
  for (const [id, camera] of scene.fog === 'none' ? [] : nodes) {
    const warning = camera.kind === 'camera' && fogWarning(scene, camera);
    if (!warning) continue;
    const remedy = fogRemedy(scene, camera);
    yield {
      severity: 'warning',
      message: `“${camera.name}” ${warning}${remedy ? '' : ' Make the fog build up more slowly.'}`,
      subject: { type: 'node', id },
      ...(remedy && { fix: { type: 'setValues', id, ...remedy } }),
    };
  }
}

/** Spreads the depth of each camera whose fog would otherwise be wrong, where that alone cures it. */
export const readyCamerasForFog: Edit = (draft, project) => {
  const fog = { ...project.scene, fog: draft.scene.fog };
  for (const [id, camera] of project.nodes) {
    if (camera.kind !== 'camera' || looksRight(fog, camera)) continue;
    const even = evenDepth(camera);
    if (looksRight(fog, { ...camera, ...even }))
      setValues(id, even)(draft, withoutAutoKey(project));
  }
};
