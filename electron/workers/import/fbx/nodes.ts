import { Quaternion } from 'three';
import type { Member, Vec3 } from '#shared/formats/package/scene-data.ts';
import type { RawNode } from '../raw-model.ts';
import { IDENTITY, type Transform } from '../transforms.ts';
import type { Warnings } from '../warnings.ts';
import type { Orientation } from './axes.ts';
import { cameraAt, fieldOfView, twistAt, viewHeight } from './cameras.ts';
import type { Driver } from './clips.ts';
import { placeModels, type Placed } from './hierarchy.ts';
import { movementsOf, type EverTrue } from './inheritance.ts';
import { lightAt, lightReaders } from './lights.ts';
import type { ShownMesh } from './meshes.ts';
import type { FbxObject } from './objects.ts';
import type { FbxFile } from './parse.ts';
import { REST, type Pose } from './pose.ts';
import { skinOf } from './skins.ts';
import { geometricTransform, turnOf } from './transform-chain.ts';

/** Skins and targets name other nodes, so a node is made first and filled in after. */
type Draft = { -readonly [Key in keyof RawNode]: RawNode[Key] };

interface Context {
  readonly file: FbxFile;
  readonly orientation: Orientation;
  readonly ever: EverTrue;
  readonly meshOf: (model: FbxObject) => ShownMesh | undefined;
  readonly warnings: Warnings;
}

/** These turn -Z to where FBX has them face: a camera along +X, and a light down -Y. */
const CAMERA_FACING: Vec3 = [0, -90, 0];
const LIGHT_FACING: Vec3 = [-90, 0, 0];

export class Nodes {
  readonly nodes: RawNode[] = [];
  readonly drivers: Driver[] = [];
  readonly #byModel = new Map<FbxObject, Draft>();
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
    for (const placed of placeModels(context.file.objects, context.warnings)) this.#place(placed);
    for (const [model, node] of this.#byModel) {
      const [camera] = model.parts('NodeAttribute', 'Camera');
      const [light] = model.parts('NodeAttribute', 'Light');
      const shown = context.meshOf(model);
      if (shown) this.#addMesh(node, model, shown);
      else if (camera) this.#addCamera(node, model, camera);
      else if (light) this.#addLight(node, model, light);
    }
  }

  #place(placed: Placed): void {
    const { orientation, ever, warnings } = this.#context;
    const { model } = placed;
    const movements = movementsOf(placed, orientation, ever);
    if (movements.length > 1) {
      warnings.add("An added node undoes the parent's uneven scale for each of", model.label);
    }
    let parent = placed.parent && this.#byModel.get(placed.parent.model);
    for (const movement of movements) {
      const { translation, rotation, scale } = movement;
      const node: Draft = {
        name: movement === movements.at(-1) ? model.name : `${model.name} scale`,
        parent,
        visible: true,
        transform: {
          translation: translation(REST).toArray(),
          rotation: rotation(REST).toArray(),
          scale: scale(REST).toArray(),
        },
      };
      this.#drive(node, 'node.position', (pose) => translation(pose).toArray());
      this.#drive(node, 'node.rotation', (pose) => rotation(pose).toArray());
      this.#drive(node, 'node.scale', (pose) => scale(pose).toArray());
      this.nodes.push(node);
      parent = node;
    }
    const node = parent!;
    const shown = isShown(placed);
    const visible = (pose: Pose) => pose.number(model, 'Visibility', 1) > 0 && shown;
    node.visible = visible(REST);
    this.#drive(node, 'node.visible', (pose) => Number(visible(pose)));
    this.#byModel.set(model, node);
  }

  #addMesh(node: Draft, model: FbxObject, { mesh, shapes, weights }: ShownMesh): void {
    node.mesh = mesh;
    if (weights) node.skin = skinOf(weights, model, (bone) => this.#byModel.get(bone)!);
    else node.contentTransform = geometricTransform(model);
    if (shapes.length === 0) return;
    const morphWeights = (pose: Pose) => shapes.map(({ weight }) => weight(pose));
    node.morphWeights = morphWeights(REST);
    this.#drive(node, 'node.morphWeights', morphWeights);
  }

  #addCamera(node: Draft, model: FbxObject, camera: FbxObject): void {
    const { file, warnings } = this.#context;
    const target = this.#targetOf(model);
    node.camera = {
      ...cameraAt(camera, file, REST),
      ...(target && { target, twist: twistAt(camera, REST) }),
    };
    node.contentTransform = facing(model, CAMERA_FACING);
    if (node.camera.projection === 'perspective') {
      this.#drive(node, 'camera.fovy', (pose) => fieldOfView(camera, pose));
    } else this.#drive(node, 'camera.height', (pose) => viewHeight(camera, file, pose));
    this.#drive(node, 'camera.near', (pose) => pose.number(camera, 'NearPlane', 0));
    this.#drive(node, 'camera.far', (pose) => pose.number(camera, 'FarPlane', 0));
    if (target) this.#drive(node, 'camera.twist', (pose) => twistAt(camera, pose));
    if (model.input('UpVectorProperty', 'Model')) {
      warnings.add('These cameras no longer follow their up targets', model.label);
    }
    if (camera.number('FilmOffsetX', 0) || camera.number('FilmOffsetY', 0)) {
      warnings.add('The lens shift of these cameras is dropped', model.label);
    }
  }

  #addLight(node: Draft, model: FbxObject, light: FbxObject): void {
    const { file, warnings } = this.#context;
    node.light = { ...lightAt(light, file, REST, warnings), target: this.#targetOf(model) };
    node.contentTransform = facing(model, LIGHT_FACING);
    const readers = lightReaders(light, file);
    for (const name of Object.keys(readers) as (keyof typeof readers)[]) {
      this.#drive(node, `light.${name}`, readers[name]!);
    }
  }

  #targetOf(model: FbxObject): RawNode | undefined {
    const target = model.input('LookAtProperty', 'Model');
    return target && target !== model ? this.#byModel.get(target) : undefined;
  }

  #drive(node: RawNode, member: Member, read: (pose: Pose) => number | readonly number[]): void {
    const numbers = (pose: Pose) => {
      const value = read(pose);
      return typeof value === 'number' ? [value] : value;
    };
    this.drivers.push({ node, member, read: numbers });
  }
}

/** A display layer can hide a model, and a group of levels of detail shows only its finest. */
function isShown({ model, parent }: Placed): boolean {
  const layers = model.owners
    .map(({ object }) => object)
    .filter(({ subtype }) => subtype === 'DisplayLayer');
  const coarse = parent?.model.subtype === 'LodGroup' && parent.model.parts('Model')[0] !== model;
  return !coarse && [model, ...layers].every((object) => object.number('Show', 1) !== 0);
}

function facing(model: FbxObject, angles: Vec3): Transform {
  const { translation, rotation } = geometricTransform(model) ?? IDENTITY;
  const turn = new Quaternion(...rotation).multiply(turnOf(angles));
  return { ...IDENTITY, translation, rotation: turn.toArray() };
}
