import type { SceneAnimator } from './animation/animator.ts';
import type { SceneAnimation } from './animation/scene-animation.ts';
import type { SceneCamera } from './camera.ts';
import type { Contents } from './contents.ts';
import type { SceneLight } from './light.ts';
import type { SceneMaterial } from './material.ts';
import type { SceneMesh } from './mesh.ts';
import type { SceneNode } from './node.ts';
import type { SceneEffect } from './particles/effect.ts';
import type { SceneEmitter } from './particles/emitter.ts';
import type { SceneSound } from './placed-sound/scene-sound.ts';
import type { Soundscape } from './placed-sound/soundscape.ts';
import type { ArchivePlayer } from './sound/archive-player.ts';
import type { SceneText } from './text/text.ts';

/** The things in a scene, listed in the package's order and found by name. */
export abstract class SceneHandles {
  /** @internal */
  protected contents!: Contents;
  /** @internal */
  protected animation!: SceneAnimation;
  /** @internal */
  protected placed: readonly SceneEffect[] = [];
  /** @internal */
  protected soundscape!: Soundscape;

  get nodes(): readonly SceneNode[] {
    return this.contents.nodes;
  }

  get meshes(): readonly SceneMesh[] {
    return this.contents.meshes;
  }

  get cameras(): readonly SceneCamera[] {
    return this.contents.cameras;
  }

  get lights(): readonly SceneLight[] {
    return this.contents.lights;
  }

  get texts(): readonly SceneText[] {
    return this.contents.texts;
  }

  /** Plays the package's sounds by name. Give its `voices` an output to hear the scene. */
  get sound(): ArchivePlayer {
    return this.soundscape.archive;
  }

  get soundNodes(): readonly SceneSound[] {
    return this.soundscape.nodes;
  }

  get materials(): readonly SceneMaterial[] {
    return this.contents.materials;
  }

  /** The effects that are placed in the package, and their emitters. */
  get effects(): readonly SceneEffect[] {
    return this.placed;
  }

  get emitters(): readonly SceneEmitter[] {
    return this.placed.flatMap(({ emitters }) => emitters);
  }

  /** One for each placed model that has clips. */
  get animators(): readonly SceneAnimator[] {
    return this.animation.animators;
  }

  /** Plays the studio's animations. Its values win over the models'. */
  get timeline(): SceneAnimator | undefined {
    return this.animation.timeline;
  }

  findAnimator(name: string): SceneAnimator | undefined {
    return named(this.animators, name);
  }

  findNode(name: string): SceneNode | undefined {
    return named(this.nodes, name);
  }

  findMesh(name: string): SceneMesh | undefined {
    return named(this.meshes, name);
  }

  findCamera(name: string): SceneCamera | undefined {
    return named(this.cameras, name);
  }

  findLight(name: string): SceneLight | undefined {
    return named(this.lights, name);
  }

  findText(name: string): SceneText | undefined {
    return named(this.texts, name);
  }

  findSoundNode(name: string): SceneSound | undefined {
    return named(this.soundNodes, name);
  }

  findMaterial(name: string): SceneMaterial | undefined {
    return named(this.materials, name);
  }

  findEffect(name: string): SceneEffect | undefined {
    return named(this.effects, name);
  }

  findEmitter(name: string): SceneEmitter | undefined {
    return named(this.emitters, name);
  }
}

function named<T extends { readonly name: string }>(items: readonly T[], name: string) {
  return items.find((item) => item.name === name);
}
