import { Group } from 'three';
import type { Id } from '#shared/document/document.ts';
import type { View } from '../../store/view.ts';
import { bonesOf } from '../bones.ts';
import { positionOf, type Stage } from '../stage.ts';
import { OVERLAY_COLORS } from './colors.ts';
import { DottedWire } from './dotted-wire.ts';
import { struts } from './wires.ts';

/** Each path poses its node on hundreds of frames, and more than a few would be a tangle. */
const MOST_PATHS = 8;

/** The paths that the selected nodes take, and the skeletons of the selected models. */
export class MotionGuides extends Group {
  readonly #paths = new DottedWire(OVERLAY_COLORS.path, 2.5);
  readonly #bones = new DottedWire(OVERLAY_COLORS.bone, 4);
  readonly #selectedBones = new DottedWire(OVERLAY_COLORS.selected, 6);

  constructor() {
    super();
    this.add(this.#paths, this.#bones, this.#selectedBones);
  }

  show(stage: Stage, selected: readonly Id[], view: View): void {
    const traced = view.motionPaths ? selected.slice(-MOST_PATHS) : [];
    const paths = traced.flatMap((id) => stage.pathsOf(id)).map(({ points }) => points);
    this.#paths.show(
      paths.flatMap((points) => struts(points.slice(1), points)),
      paths.flat(),
    );

    const bones = bonesOf(stage.project, view.bones && view.camera === null ? selected : []);
    const joints = [...bones].flatMap((id) => {
      const [node, parent] = [stage.node(id), stage.project.nodes.get(id)?.parent ?? ''];
      if (!node?.shown) return [];
      const at = positionOf(node);
      return { id, parent, at, from: bones.has(parent) && node.parent && positionOf(node.parent) };
    });
    for (const isSelected of [false, true]) {
      // A bone reaches from its joint to those of its children.
      const matches = (id: Id) => selected.includes(id) === isSelected;
      (isSelected ? this.#selectedBones : this.#bones).show(
        joints.flatMap(({ parent, from, at }) => (from && matches(parent) ? [from, at] : [])),
        joints.flatMap(({ id, at }) => (matches(id) ? at : [])),
      );
    }
  }

  free(): void {
    for (const each of [this.#paths, this.#bones, this.#selectedBones]) each.free();
  }
}
