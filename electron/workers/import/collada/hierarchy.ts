import { Matrix4, Vector3 } from 'three';
import { FormatError } from '#shared/formats/errors.ts';
import { remembered } from '../remembered.ts';
import { decomposeMatrix } from '../transforms.ts';
import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { numberOf, settingOf } from './numbers.ts';
import { place, type Formula, type Placed } from './placed.ts';
import { splitLike, stackMatrix, stackOf, statedScale, type Pose } from './transform-stack.ts';
import { childOf, childrenOf, fault, nameOf, type Element } from './xml.ts';

const MAX_NODES = 250_000;

/** The scene's nodes with every `<instance_node>` spelt out, parents first. */
export function placeNodes(document: Document, rest: Pose): Placed[] {
  const instance = childOf(document.root, 'scene', 'instance_visual_scene');
  const scenes = document.all('visual_scene');
  const shown = document.find(instance?.attributes.url, 'visual_scene') ?? scenes[0];
  for (const other of scenes) {
    if (other !== shown)
      document.warnings.add('Only one scene is imported, and not', quoted(nameOf(other)));
  }
  const top = shown ?? childOf(document.root, 'library_nodes');
  const below = remembered((parent: Element) =>
    childrenOf(parent, 'node', 'instance_node').flatMap((child) =>
      child.name === 'node' ? child : (document.instanced(child, 'node') ?? []),
    ),
  );
  if (!top) return [];
  checkExpansion(top, below);

  const scene: Placed[] = [];
  for (const root of below(top)) place(scene, nameOf(root), undefined, root);
  for (const placed of scene) {
    const element = placed.element!;
    placed.formulas.push(transformFormula(document, placed, rest), visibilityFormula(placed, rest));
    for (const child of below(element)) place(scene, nameOf(child), placed, child);
  }
  return scene;
}

/** What a channel for a node's visibility drives. A node that does not state it stands in itself. */
export function visibilityHolder(node: Element): Element {
  return settingOf(node, 'visibility', 'visible') ?? node;
}

/** Counts without placing, since a few lines of instances can stand for billions of nodes. */
function checkExpansion(top: Element, below: (parent: Element) => readonly Element[]): void {
  const sizes = new Map<Element, number>();
  const open = new Set<Element>();
  for (const pending = [top]; pending.length > 0;) {
    const element = pending.at(-1)!;
    if (sizes.has(element)) pending.pop();
    else if (open.delete(element)) {
      sizes.set(
        element,
        below(element).reduce((sum, child) => sum + sizes.get(child)!, 1),
      );
    } else {
      open.add(element);
      for (const child of below(element)) {
        if (open.has(child))
          throw fault(child, `is in a cycle: ${quoted(nameOf(child))} contains itself`);
        pending.push(child);
      }
    }
  }
  if (sizes.get(top)! > MAX_NODES) {
    throw new FormatError('too-large', `it has more than ${MAX_NODES} nodes and instances`);
  }
}

function transformFormula(
  document: Document,
  { element, parent, node }: Placed,
  rest: Pose,
): Formula {
  const stack = stackOf(element!);
  const hasMatrix = stack.some(({ name }) => name === 'matrix');
  // A Maya joint may undo its parent's scale. A baked matrix has that in it already.
  const compensates =
    !hasMatrix &&
    parent?.element?.attributes.type === 'JOINT' &&
    numberOf(settingOf(element, 'segmentScaleCompensate', 'segment_scale_compensate'));
  const undone = compensates ? childrenOf(parent.element, 'scale') : [];
  const matrixIn = (pose: Pose) => {
    const matrix = stackMatrix(stack, pose);
    if (undone.length === 0) return matrix;
    const { x, y, z } = statedScale(undone, pose);
    const position = new Vector3().setFromMatrixPosition(matrix);
    return matrix
      .premultiply(new Matrix4().makeScale(1 / (x || 1), 1 / (y || 1), 1 / (z || 1)))
      .setPosition(position);
  };
  const restScale = hasMatrix ? decomposeMatrix(matrixIn(rest).elements).scale : undefined;
  const transformIn = (pose: Pose) => {
    const matrix = matrixIn(pose);
    if (!matrix.elements.every((value) => Number.isFinite(Math.fround(value)))) {
      throw fault(element!, 'has a transform that is not finite');
    }
    const { sheared, ...transform } = splitLike(
      matrix,
      restScale ?? statedScale(stack, pose).toArray(),
    );
    if (sheared) document.warnings.add('Shear is dropped from', quoted(node.name));
    return transform;
  };

  node.transform = transformIn(rest);
  return {
    inputs: [...stack, ...undone],
    curved: undone.length > 0,
    values(pose) {
      const { translation, rotation, scale } = transformIn(pose);
      // A matrix that is scaled to nothing no longer says which way it faces.
      const isCollapsed = scale.filter((value) => value === 0).length > 1;
      return {
        'node.position': translation,
        'node.rotation': isCollapsed ? node.transform.rotation : rotation,
        'node.scale': scale,
      };
    },
  };
}

function visibilityFormula({ element, node }: Placed, rest: Pose): Formula {
  const holder = visibilityHolder(element!);
  const isVisible = (pose: Pose) => (pose(holder)[0] ?? 1) > 0;
  node.visible = isVisible(rest);
  return { inputs: [holder], values: (pose) => ({ 'node.visible': [Number(isVisible(pose))] }) };
}
