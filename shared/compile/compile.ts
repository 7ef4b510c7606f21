import { findTexture } from '../built-in/built-in.ts';
import { hexToRgb } from '../document/color.ts';
import type { Id } from '../document/document.ts';
import { linkProblems } from '../document/link-problems.ts';
import type { Problem } from '../document/problem.ts';
import type { Project } from '../document/resolve.ts';
import {
  NONE,
  type CameraData,
  type LightData,
  type NodeData,
  type SceneData,
} from '../formats/package/scene-data.ts';
import { compileAnimation } from './animation/animators.ts';
import { checkBudget } from './budget-check.ts';
import { checkScene } from './checks.ts';
import { compileEffects } from './effects.ts';
import { float } from './floats.ts';
import { checkFog } from './fog-checks.ts';
import { checkLights } from './light-check.ts';
import { materialProblems } from './material/problems.ts';
import { compileCamera, compileLight, compileNode } from './nodes.ts';
import { mirroredBumpProblems } from './part-tangents.ts';
import { Resources } from './resources.ts';
import { Skins } from './skins.ts';
import { checkSkybox } from './skybox-checks.ts';
import { soundAssetProblems } from './sound/asset-problems.ts';
import { compileSoundNodes } from './sound/sound-nodes.ts';
import { checkVoices } from './sound/voice-check.ts';
import { textProblems } from './text/problems.ts';
import { compileTexts } from './text/texts.ts';
import { textureProblems } from './texture/notes.ts';

export interface CompiledScene {
  readonly data: SceneData;
  /** The id of each of `data.nodes`, and the other way round. */
  readonly nodeIds: readonly Id[];
  readonly nodeIndices: ReadonlyMap<Id, number>;
  /** The id of each of `data.textures`. */
  readonly textureIds: readonly Id[];
  /** The id of each of `data.materials`, or `null` for the plain one. */
  readonly materialIds: readonly (Id | null)[];
  /** The linked fonts that ship. */
  readonly fontIds: readonly Id[];
  /** The id of each of `data.sounds`, and after them those that ship but are not built yet. */
  readonly soundIds: readonly Id[];
  readonly problems: readonly Problem[];
}

/**
 * Turns a project into what the runtime plays, for the viewport and for export alike. Meshes and
 * textures were made beforehand and are only referred to, so this is cheap enough for every edit.
 */
export function compileScene(project: Project): CompiledScene {
  const resources = new Resources(project);
  const nodeIds = [...project.nodes.keys()];
  const nodeIndices = new Map(nodeIds.map((id, index) => [id, index]));
  const skins = new Skins(project, nodeIndices);
  const indexOf = (id: Id | null) => (id === null ? NONE : (nodeIndices.get(id) ?? NONE));
  const nodes: NodeData[] = [];
  const cameras: CameraData[] = [];
  const lights: LightData[] = [];

  for (const [id, node] of project.nodes) {
    const index = nodes.length;
    nodes.push(
      compileNode(node, indexOf(node.parent), resources.meshOf(id, node), skins.of(id, node)),
    );
    if (node.kind === 'camera') cameras.push(compileCamera(node, index));
    if (node.kind === 'light') lights.push(compileLight(node, index));
  }

  const { problems: effectProblems, ...particles } = compileEffects(
    project,
    nodeIndices,
    resources,
  );
  const { fontIds, fonts, texts } = compileTexts(project, nodeIndices);
  const placedSound = compileSoundNodes(project, nodeIndices, resources, particles);
  const animation = compileAnimation({ project, nodeIndices, cameras, resources });
  const { scene } = project.document;
  const chosen = cameras.findIndex(({ node }) => node === indexOf(scene.camera));
  const settings = {
    background: hexToRgb(scene.background),
    ambient: hexToRgb(scene.ambient),
    camera: cameras.length === 0 ? NONE : Math.max(chosen, 0),
    skybox: findTexture(project, scene.skybox)?.cube ? resources.texture(scene.skybox) : NONE,
    fog: scene.fog,
    fogColor: hexToRgb(scene.fogColor),
    fogStart: float(scene.fogStart),
    fogEnd: float(scene.fogEnd),
    fogDensity: float(scene.fogDensity),
    soundBudget: float(scene.soundBudget),
  };
  const data = {
    settings,
    nodes,
    ...resources.tables,
    cameras,
    lights,
    ...particles,
    fonts,
    texts,
    ...resources.soundArchive,
    soundNodes: placedSound.soundNodes,
    skins: skins.items,
    ...animation,
    warnings: [],
  };
  const { textureIds, materialIds, soundIds } = resources;
  const problems = [
    ...linkProblems(project),
    ...textureProblems(project, textureIds),
    ...materialProblems(
      project,
      materialIds.filter((id) => id !== null),
    ),
    ...mirroredBumpProblems(data, nodeIds),
    ...checkScene(project),
    ...checkLights(data, nodeIds),
    ...checkFog(project),
    ...checkSkybox(project),
    ...textProblems(project, data, nodeIds),
    ...soundAssetProblems(project, soundIds),
    ...placedSound.problems,
    ...checkVoices(project, data.sounds, soundIds),
    ...effectProblems,
    ...checkBudget(data, nodeIds),
  ];
  const warnings = problems.map(({ message }) => message);
  return {
    data: { ...data, warnings },
    nodeIds,
    nodeIndices,
    textureIds,
    materialIds,
    fontIds,
    soundIds,
    problems,
  };
}
