import { planTexture, type TexturePlan, type Wearer } from '../compile/texture/plan.ts';
import type { TextureData } from '../formats/package/scene-data.ts';
import type { Id, Material, ProjectDocument, ProjectNode } from './document.ts';
import type { Outcome, Outcomes } from './outcome.ts';
import { filledSlots, slotOf, type SlotName } from './schema/material/slots.ts';
import { defaultsOf } from './schema/property.ts';
import { textureSchema, type TextureSettings } from './schema/texture.ts';
import type { SourceTexture } from './sources.ts';

export type Encoding = Outcome<TextureData>;

export interface Encodings {
  readonly results: Outcomes<TextureData>;
  /** What each texture showed until now, which stays until there is a result. */
  readonly held?: ReadonlyMap<Id, TextureData>;
}

export const NO_ENCODINGS: Encodings = { results: new Map() };

/** A linked picture or a model's texture, with all that follows from the document. */
export interface ProjectTexture extends TexturePlan {
  readonly source: SourceTexture;
  readonly settings: TextureSettings;
  readonly shown: TextureData;
  /** `best` is what ships. `fast` has its format. `stale` is from other settings or another picture. */
  readonly stage: 'best' | 'fast' | 'stale';
  readonly failure?: string;
}

const DEFAULT_SETTINGS = defaultsOf(textureSchema);
const UNWORN: ReadonlySet<Wearer> = new Set();

export function resolveTextures(
  document: ProjectDocument,
  sources: ReadonlyMap<Id, SourceTexture>,
  wearers: ReadonlyMap<Id, ReadonlySet<Wearer>>,
  { results, held }: Encodings,
): Map<Id, ProjectTexture> {
  return new Map(
    [...sources].map(([id, source]): [Id, ProjectTexture] => {
      const settings = { ...DEFAULT_SETTINGS, ...document.textures[id] };
      const plan = planTexture(source, settings, wearers.get(id) ?? UNWORN);
      const { usual } = source;
      const { data, isBest, failure }: Encoding =
        plan.key === usual.key ? { ...usual, isBest: true } : (results.get(plan.key) ?? {});
      const stage = isBest ? 'best' : data ? 'fast' : 'stale';
      const shown = data ?? held?.get(id) ?? usual.data;
      return [id, { ...plan, source, settings, shown, stage, failure }];
    }),
  );
}

/** Whether it still shows flat where it will be a cube map, or the other way round. */
export const isChangingKind = (texture: ProjectTexture | undefined): boolean =>
  texture !== undefined && (texture.use === 'cube') !== (texture.shown.cube === true);

/** What shows each texture, by its id. */
export function wearersOf(
  materials: Iterable<Material>,
  nodes: Iterable<ProjectNode>,
  skybox: Id | null,
): Map<Id, Set<Wearer>> {
  const wearers = new Map<Id, Set<Wearer>>();
  const add = (id: Id | null, wearer: Wearer) => {
    if (id !== null) wearers.set(id, (wearers.get(id) ?? new Set<Wearer>()).add(wearer));
  };
  for (const material of materials) {
    for (const slot of filledSlots(material)) {
      add(material[`${slot}.texture`], wearerOf(material, slot));
      if (material[`${slot}.mapping`] === 'cube') add(material[`${slot}.texture`], 'cube');
    }
  }
  for (const node of nodes) {
    if (node.kind !== 'emitter' || node.drawAs === 'none') continue;
    add(node.texture, node.drawAs === 'mesh' ? 'surface' : 'sprite');
  }
  add(skybox, 'solid');
  add(skybox, 'cube');
  return wearers;
}

function wearerOf(material: Material, slot: SlotName): Wearer {
  const { use, blend, channel } = slotOf(material, slot);
  if (use === 'normal' || use === 'tangent') return 'normal';
  const showsAlpha = use === 'base' && material.transparency !== 'opaque';
  const readsAlpha = showsAlpha || material.ownStages || blend === 'decal' || channel === 'a';
  return readsAlpha ? 'surface' : 'solid';
}
