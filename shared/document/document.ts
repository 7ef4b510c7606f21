import type { Animation } from './animation/animation.ts';
import type { Fingerprints } from './identity/fingerprint.ts';
import type { FontSettings } from './schema/font.ts';
import type { ImportSettings } from './schema/import-settings.ts';
import { materialSchema, type MaterialValues } from './schema/material/material.ts';
import { nodeSchemas, type NodeKind } from './schema/node.ts';
import { defaultsOf, type Values, type ValuesOf } from './schema/property.ts';
import { sceneSchema } from './schema/scene.ts';
import type { BankRow, SoundAssetSettings, SoundPlayerSettings } from './schema/sound-asset.ts';
import type { TextureSettings } from './schema/texture.ts';

export type Id = string;

/** The artist's work. It holds no geometry or pixels: it links files and stores edits to them. */
export interface ProjectDocument {
  readonly scene: ValuesOf<typeof sceneSchema>;
  readonly assets: Readonly<Record<Id, AssetLink>>;
  /** Nodes and materials that were made in the studio. */
  readonly nodes: Readonly<Record<Id, ProjectNode>>;
  readonly materials: Readonly<Record<Id, Material>>;
  /** Changes to the nodes and materials that come from linked files, by their linked id. */
  readonly edits: Readonly<Record<Id, Values>>;
  /** The settings that differ from the defaults, by the id of a linked picture or a model's texture. */
  readonly textures: Readonly<Record<Id, Partial<TextureSettings>>>;
  /** The settings that differ from the defaults, by the id of a linked font. */
  readonly fonts: Readonly<Record<Id, Partial<FontSettings>>>;
  /** The settings that differ from the defaults, by the id of a linked sound. */
  readonly sounds: Readonly<Record<Id, Partial<SoundAssetSettings>>>;
  /** By the id of a linked MIDI file. */
  readonly banks: Readonly<Record<Id, readonly BankRow[]>>;
  readonly players: Readonly<Record<Id, SoundPlayerSettings>>;
  readonly animations: Readonly<Record<Id, Animation>>;
  /** By asset, as of the last save: what the parts that the document points at looked like. */
  readonly fingerprints?: Readonly<Record<Id, Fingerprints>>;
}

export const ASSET_KINDS = ['model', 'image', 'font', 'sound'] as const;
export type AssetKind = (typeof ASSET_KINDS)[number];

export interface AssetLink {
  readonly kind: AssetKind;
  readonly name: string;
  /** Relative to the project's folder, with `/` between names. */
  readonly path: string;
  /** Those that differ from the defaults. */
  readonly settings?: Partial<ImportSettings>;
  /** The paths of pictures that the artist found for it, by the names that the model has for them. */
  readonly located?: Readonly<Record<string, string>>;
}

type Placement = {
  readonly name: string;
  readonly parent: Id | null;
  /** Siblings sort by this. A move changes one number, which keeps merges clean. */
  readonly order: number;
};

export type NodeOf<Kind extends NodeKind> = Kind extends NodeKind
  ? { readonly kind: Kind } & Placement &
      (Kind extends 'model' ? { readonly asset: Id } : unknown) &
      ValuesOf<(typeof nodeSchemas)[Kind]>
  : never;

export type ProjectNode = NodeOf<NodeKind>;
export type Material = { readonly name: string } & MaterialValues;

export function createDocument(): ProjectDocument {
  return {
    scene: defaultsOf(sceneSchema),
    assets: {},
    nodes: {},
    materials: {},
    edits: {},
    textures: {},
    fonts: {},
    sounds: {},
    banks: {},
    players: {},
    animations: {},
  };
}

export function createNode<Kind extends NodeKind>(
  kind: Kind,
  name: string,
  values?: Partial<NodeOf<Kind>>,
): NodeOf<Kind> {
  const placement: Placement = { name, parent: null, order: 0 };
  return { kind, ...placement, ...defaultsOf(nodeSchemas[kind]), ...values } as NodeOf<Kind>;
}

export function createMaterial(name: string, values?: Partial<MaterialValues>): Material {
  return { name, ...defaultsOf(materialSchema), ...values };
}
