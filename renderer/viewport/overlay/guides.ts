import { BufferGeometry, Group, LineBasicMaterial, LineSegments, Matrix4 } from 'three';
import { findMesh } from '#shared/built-in/built-in.ts';
import type { Id } from '#shared/document/document.ts';
import { meanScale } from '#shared/runtime/matrix-math.ts';
import { isSign, signCorners } from '#shared/runtime/text/sign.ts';
import { lightSpace } from '../handles/light-handles.ts';
import { soundSpace } from '../handles/sound-handles.ts';
import { smallLength, type Viewpoint } from '../orbit.ts';
import { positionOf, type Stage } from '../stage.ts';
import { aimWire, bodyWire, frustumWire } from './camera-wire.ts';
import { OVERLAY_COLORS } from './colors.ts';
import { forceWire, shapeWire } from './emitter-wire.ts';
import { lightWire } from './light-wire.ts';
import { soundWire } from './sound-wire.ts';
import { loop, placed, type Wire } from './wires.ts';

/** Lines that show what a camera sees, where a light or a sound reaches, where particles start and where a text lies. */
export class Guides extends Group {
  readonly #plain = lines(OVERLAY_COLORS.guide, 0.55);
  readonly #selected = lines(OVERLAY_COLORS.selected, 0.95);
  /** Never hidden, like the outline of a mesh. */
  readonly #signs = lines(OVERLAY_COLORS.selected, 0.95);

  constructor() {
    super();
    this.#signs.material.depthTest = false;
    this.add(this.#plain, this.#selected, this.#signs);
  }

  show(stage: Stage, selected: ReadonlySet<Id>, lookedThrough: Id | null, view: Viewpoint): void {
    const unit = smallLength(view);
    const wires: Record<'plain' | 'selected', Wire[]> = { plain: [], selected: [] };
    for (const [id, { kind }] of stage.project.nodes) {
      const isSelected = selected.has(id);
      if (!['camera', 'light', 'emitter', 'sound'].includes(kind)) continue;
      if (id === lookedThrough || !(isSelected || (kind === 'camera' && !lookedThrough))) continue;
      // From inside a camera, its body would only be stray lines at the picture's edges.
      const node = stage.node(id);
      if (!isSelected && node && positionOf(node).distanceTo(view.position) < unit) continue;
      wires[isSelected ? 'selected' : 'plain'].push(wireOf(stage, id, isSelected, unit));
    }
    const facing = new Matrix4().makeRotationFromQuaternion(view.orientation);
    const signs = stage.shown([...selected]).flatMap(({ node }) => node.texts.filter(isSign));
    replace(
      this.#signs,
      signs.flatMap((sign) => loop(signCorners(sign, facing))),
    );
    replace(this.#plain, wires.plain.flat());
    replace(this.#selected, wires.selected.flat());
  }

  free(): void {
    for (const { geometry, material } of [this.#plain, this.#selected, this.#signs]) {
      geometry.dispose();
      material.dispose();
    }
  }
}

function lines(color: string, opacity: number) {
  const material = new LineBasicMaterial({ color, opacity, transparent: true, depthWrite: false });
  return new LineSegments(new BufferGeometry(), material);
}

function replace(object: LineSegments, wire: Wire): void {
  object.geometry.dispose();
  object.geometry = new BufferGeometry().setFromPoints(wire);
  object.visible = wire.length > 0;
}

function wireOf(stage: Stage, id: Id, selected: boolean, unit: number): Wire {
  const [values, node] = [stage.valuesOf(id), stage.node(id)];
  if (!values || !node?.shown) return [];
  if (values.kind === 'emitter') {
    const effect = stage.effectSpaceOf(id);
    const mesh = findMesh(stage.project, values.shapeMesh)?.parts[0]?.geometry;
    const forces = forceWire(values, unit / (meanScale(effect) || 1));
    return [...placed(shapeWire(values, mesh), node.worldMatrix), ...placed(forces, effect)];
  }
  if (values.kind === 'light') {
    return placed(lightWire(values, unit), lightSpace(node.worldMatrix));
  }
  if (values.kind === 'sound') return placed(soundWire(values), soundSpace(node.worldMatrix));
  const camera = values.kind === 'camera' ? stage.camera(id) : undefined;
  if (values.kind !== 'camera' || !camera) return [];
  const own = placed(
    [...bodyWire(camera, unit), ...(selected ? frustumWire(camera) : [])],
    camera.worldMatrix,
  );
  return selected
    ? [...own, ...placed(aimWire(values), node.parent?.worldMatrix ?? new Matrix4())]
    : own;
}
