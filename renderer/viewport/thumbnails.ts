import { WebGLRenderer, type Camera } from 'three';
import { compileScene } from '#shared/compile/compile.ts';
import { createDocument, createNode, type Id, type Material } from '#shared/document/document.ts';
import { projectFromModel } from '#shared/document/from-model.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { NONE, type SceneData, type TextureData } from '#shared/formats/package/scene-data.ts';
import { Scene } from '#shared/runtime/scene.ts';

const PIXELS = 128;
/** Enough for every preset and every stage of a material. Each holds its last textures. */
const MOST_STILL_SCENES = 32;

/** A ball in the material, under the runtime's default camera and light. */
export function materialPreview(
  material: Material,
  textures: ReadonlyMap<Id, TextureData>,
): SceneData {
  const document = {
    ...createDocument(),
    nodes: {
      ball: createNode('shape', 'Ball', { shape: 'sphere', segments: 32, material: 'shown' }),
    },
    materials: { shown: material },
  };
  return compileScene({ ...resolveProject(document, new Map()), textures }).data;
}

/** The whole model, whatever cameras and lights it brings. `shown` are its textures, in order. */
export function modelPreview(state: LoadedAsset, shown: readonly TextureData[]): SceneData {
  const document = projectFromModel({ kind: 'model', name: 'Model', path: state.file });
  const assets = new Map(Object.keys(document.assets).map((id) => [id, state]));
  const project = resolveProject(document, assets);
  const textures = new Map(
    [...project.textures].map(([id, usual], at) => [id, shown[at] ?? usual]),
  );
  const { data } = compileScene({ ...project, textures });
  return { ...data, cameras: [], lights: [], settings: { ...data.settings, camera: NONE } };
}

const waiting = new Set<() => void>();
/** One context for all thumbnails. */
let renderer: WebGLRenderer | undefined;
/** By their shaders, the latest last: three.js deletes a program along with its last material. */
const stillScenes = new Map<string, Scene>();

/** Runs soon, one piece at a time between other work. Returns the function that withdraws it. */
export function whenFree(work: () => void): () => void {
  if (waiting.size === 0) setTimeout(runNext);
  waiting.add(work);
  return () => waiting.delete(work);
}

function runNext(): void {
  const [work] = waiting;
  if (!work) return;
  waiting.delete(work);
  if (waiting.size > 0) setTimeout(runNext);
  work();
}

export function paint(canvas: HTMLCanvasElement, scene: Scene, camera?: Camera): void {
  if (!renderer) {
    renderer = new WebGLRenderer({ antialias: true });
    renderer.setSize(PIXELS, PIXELS, false);
  }
  scene.draw(renderer, camera);
  copyPicture(renderer.domElement, canvas);
}

export function copyPicture(from: HTMLCanvasElement, to: HTMLCanvasElement): void {
  Object.assign(to, { width: PIXELS, height: PIXELS });
  to.getContext('2d')?.drawImage(from, 0, 0);
}

export function drawThumbnail(canvas: HTMLCanvasElement, data: SceneData): void {
  // Whole models take turns in one scene, since they are large and seldom drawn twice.
  const key = data.geometries.length > 1 ? '' : JSON.stringify(data.shaders);
  const scene = stillScenes.get(key) ?? new Scene(data);
  stillScenes.delete(key);
  stillScenes.set(key, scene);
  scene.update(data);
  paint(canvas, scene);
  if (stillScenes.size <= MOST_STILL_SCENES) return;
  const [oldestKey, oldest] = stillScenes.entries().next().value!;
  stillScenes.delete(oldestKey);
  oldest.dispose();
}
