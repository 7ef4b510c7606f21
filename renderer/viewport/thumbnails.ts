import { WebGLRenderer } from 'three';
import { compileScene } from '#shared/compile/compile.ts';
import { createDocument, createNode, type Id, type Material } from '#shared/document/document.ts';
import { projectFromModel } from '#shared/document/from-model.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import type { LoadedAsset } from '#shared/document/sources.ts';
import { NONE, type SceneData, type TextureData } from '#shared/formats/package/scene-data.ts';
import { Scene } from '#shared/runtime/scene.ts';

const PIXELS = 128;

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

/** The whole model, whatever cameras and lights it brings. */
export function modelPreview(state: LoadedAsset): SceneData {
  const document = projectFromModel({ kind: 'model', name: 'Model', path: state.file });
  const assets = new Map(Object.keys(document.assets).map((id) => [id, state]));
  const { data } = compileScene(resolveProject(document, assets));
  return { ...data, cameras: [], lights: [], settings: { ...data.settings, camera: NONE } };
}

const waiting = new Map<HTMLCanvasElement, SceneData>();
/** One context and one scene for all thumbnails, so that programs are compiled once. */
let studio: { renderer: WebGLRenderer; scene: Scene } | undefined;

/** Draws soon, one picture at a time between other work. Returns the function that withdraws it. */
export function drawThumbnail(canvas: HTMLCanvasElement, data: SceneData): () => void {
  if (waiting.size === 0) setTimeout(drawNext);
  waiting.set(canvas, data);
  return () => waiting.delete(canvas);
}

function drawNext(): void {
  const [next] = waiting;
  if (!next) return;
  const [canvas, data] = next;
  waiting.delete(canvas);
  if (waiting.size > 0) setTimeout(drawNext);

  studio ??= { renderer: new WebGLRenderer({ antialias: true }), scene: new Scene(data) };
  const { renderer, scene } = studio;
  renderer.setSize(PIXELS, PIXELS, false);
  scene.update(data);
  scene.draw(renderer);
  Object.assign(canvas, { width: PIXELS, height: PIXELS });
  canvas.getContext('2d')?.drawImage(renderer.domElement, 0, 0);
}
