import { Box3, Matrix4, Quaternion, Vector3 } from 'three';
import type { CompiledScene } from '#shared/compile/compile.ts';
import { chainOf, motionPathsOf, type MotionPath } from '#shared/document/animation/motion-path.ts';
import { poseProject } from '#shared/document/animation/pose.ts';
import type { Id, ProjectNode } from '#shared/document/document.ts';
import { effectOf } from '#shared/document/effects.ts';
import type { Project } from '#shared/document/resolve.ts';
import { walk } from '#shared/document/tree.ts';
import type { SceneCamera } from '#shared/runtime/camera.ts';
import type { SceneNode } from '#shared/runtime/node.ts';
import type { SceneEffect } from '#shared/runtime/particles/effect.ts';
import { visitReach } from '#shared/runtime/particles/reach.ts';
import { Scene } from '#shared/runtime/scene.ts';
import { notify } from '../store/notices.ts';
import type { Viewpoint } from './orbit.ts';

export interface Placed {
  readonly id: Id;
  readonly node: SceneNode;
}

/** The runtime's scene for the open project, looked up by the document's ids. */
export class Stage {
  readonly scene: Scene;
  #project: Project;
  #compiled: CompiledScene;
  #bounds: { box: Box3; frame: number } | undefined;
  readonly #paths = new Map<Id, MotionPath[]>();

  constructor(project: Project, compiled: CompiledScene) {
    this.scene = new Scene(compiled.data, {
      particles: { onReport: ({ message }) => notify({ tone: 'error', message }) },
    });
    this.#project = project;
    this.#compiled = compiled;
  }

  get project(): Project {
    return this.#project;
  }

  /** Whether anything changed. */
  show(project: Project, compiled: CompiledScene): boolean {
    if (compiled === this.#compiled) return false;
    this.scene.update(compiled.data);
    if (project !== this.#project) this.#paths.clear();
    [this.#project, this.#compiled, this.#bounds] = [project, compiled, undefined];
    return true;
  }

  node(id: Id): SceneNode | undefined {
    return this.scene.nodes[this.#compiled.nodeIndices.get(id) ?? -1];
  }

  /** The frame that nodes are posed at. It stays 0 while nothing can move them. */
  get poseFrame(): number {
    return this.scene.data.animators.length > 0 ? this.scene.frame : 0;
  }

  /** With its animated values in place. */
  valuesOf(id: Id): ProjectNode | undefined {
    return poseProject(chainOf(this.#project, id), this.poseFrame).nodes.get(id);
  }

  pathsOf(id: Id): MotionPath[] {
    const paths = this.#paths.get(id) ?? motionPathsOf(this.#project, id);
    this.#paths.set(id, paths);
    return paths;
  }

  camera(id: Id | null): SceneCamera | undefined {
    const node = id === null ? undefined : this.node(id);
    return node && this.scene.cameras.find((camera) => camera.node === node);
  }

  /** The camera that a player looks through on this frame. */
  get cutCamera(): Id | null {
    const { camera, cameras, data } = this.scene;
    return this.#compiled.nodeIds[data.cameras[cameras.indexOf(camera)]?.node ?? -1] ?? null;
  }

  effect(id: Id | null): SceneEffect | undefined {
    const node = id === null ? undefined : this.node(id);
    return node && this.scene.effects.find((effect) => effect.node === node);
  }

  /** The space that an emitter's forces are in. */
  effectSpaceOf(emitter: Id): Matrix4 {
    return this.node(effectOf(this.#project, emitter) ?? emitter)?.worldMatrix ?? new Matrix4();
  }

  /** The shown ones among these nodes and all below them; by default, the whole scene. */
  shown(roots = this.#project.children.get(null) ?? []): Placed[] {
    return [...new Set(walk(this.#project.children, roots))].flatMap((id) => {
      const node = this.node(id);
      return node?.shown ? { id, node } : [];
    });
  }

  /** A lock covers everything below the locked node. */
  isLocked(id: Id | null): boolean {
    for (let node = this.#project.nodes.get(id ?? ''); node;) {
      if (node.locked) return true;
      node = this.#project.nodes.get(node.parent ?? '');
    }
    return false;
  }

  /** The middle of its meshes, or else its origin. */
  centreOf(id: Id): Vector3 {
    const node = this.node(id);
    const box = node ? this.scene.bounds(node) : new Box3();
    return node && box.isEmpty() ? positionOf(node) : box.getCenter(new Vector3());
  }

  get bounds(): Box3 {
    const frame = this.poseFrame;
    if (this.#bounds?.frame !== frame) this.#bounds = { box: this.scene.bounds(), frame };
    return this.#bounds.box;
  }

  /** Around the meshes in these nodes; else around their particles; else around the nodes themselves. */
  boundsOf(ids: readonly Id[]): Box3 {
    const nodes = ids.flatMap((id) => this.node(id) ?? []);
    const box = nodes.reduce((sum, node) => sum.union(this.scene.bounds(node)), new Box3());
    const effects = box.isEmpty()
      ? this.shown(ids).map(({ id }) => effectOf(this.#project, id) ?? null)
      : [];
    for (const effect of [...new Set(effects)].flatMap((id) => this.effect(id) ?? [])) {
      visitReach(effect, (point) => box.expandByPoint(point));
    }
    return box.isEmpty() ? box.setFromPoints(nodes.map(positionOf)) : box;
  }
}

export const positionOf = (node: SceneNode): Vector3 =>
  new Vector3().setFromMatrixPosition(node.worldMatrix);

export function viewpointOf(camera: SceneCamera): Viewpoint {
  const position = positionOf(camera.node);
  const orientation = new Quaternion().setFromRotationMatrix(camera.worldMatrix);
  const target = new Vector3(...camera.values.target);
  if (camera.node.parent) target.applyMatrix4(camera.node.parent.worldMatrix);
  const distance = target.distanceTo(position) || 1;
  const focus = new Vector3(0, 0, -distance).applyQuaternion(orientation).add(position);
  return { position, orientation, focus, distance };
}
