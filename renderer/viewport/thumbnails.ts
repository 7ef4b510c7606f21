import { WebGLRenderer, type Camera } from 'three';
import { compileScene } from '#shared/compile/compile.ts';
import { createDocument, createNode, type Id, type Material } from '#shared/document/document.ts';
import { projectFromModel } from '#shared/document/from-model.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { NONE, type SceneData, type TextureData } from '#shared/formats/package/scene-data.ts';
import { Scene } from '#shared/runtime/scene.ts';

const PIXELS = 128;
/** With more, the context starts afresh. */
const MOST_PROGRAMS = 128;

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
/** One context for all thumbnails, and one scene for the still ones, so that programs are compiled once. */
let renderer: WebGLRenderer | undefined;
let stillScene: Scene | undefined;
const kept = new Set<object>();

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
  if (renderer && kept.size > MOST_PROGRAMS) {
    stillScene?.releaseGpu();
    renderer.dispose();
    renderer.forceContextLoss();
    renderer = undefined;
    kept.clear();
  }
  if (!renderer) {
    renderer = new WebGLRenderer({ antialias: true });
    renderer.setSize(PIXELS, PIXELS, false);
  }
  scene.draw(renderer, camera);
  copyPicture(renderer.domElement, canvas);
  // three.js would delete a program with its last material, which is as soon as the next is drawn.
  for (const program of renderer.info.programs ?? []) {
    if (!kept.has(program)) program.usedTimes++;
    kept.add(program);
  }
}

export function copyPicture(from: HTMLCanvasElement, to: HTMLCanvasElement): void {
  Object.assign(to, { width: PIXELS, height: PIXELS });
  to.getContext('2d')?.drawImage(from, 0, 0);
}

export function drawThumbnail(canvas: HTMLCanvasElement, data: SceneData): void {
  stillScene ??= new Scene(data);
  stillScene.update(data);
  paint(canvas, stillScene);
}
