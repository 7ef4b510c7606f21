import { z } from 'zod';
import { MAX_FRAMES } from './animation/animation.ts';
import { ASSET_KINDS, type AssetLink, type ProjectDocument } from './document.ts';
import { fontSchema } from './schema/font.ts';
import { importSchema } from './schema/import-settings.ts';
import { materialSchema } from './schema/material/material.ts';
import { nodeSchemas, type NodeKind } from './schema/node.ts';
import {
  BURST_BOUNDS,
  LARGEST_NUMBER,
  SEED_BOUNDS,
  type Bounds,
  type Property,
  type Schema,
} from './schema/property.ts';
import { sceneSchema } from './schema/scene.ts';
import { bankRowSchema, soundAssetSchema, soundPlayerSchema } from './schema/sound-asset.ts';
import { textureSchema } from './schema/texture.ts';

export const MAX_KEYS = 32;

const ownId = z.string().regex(/^[a-z][\w-]*$/i, 'expected an id of letters and digits');
const linkedId = z.string().regex(/^[a-z][\w-]*\//i, 'expected an id such as "owner/name"');
const share = z.number().min(0).max(1);
const hexColor = z
  .string()
  .regex(/^#[\da-f]{6}$/i, 'expected a colour such as "#ff8800"')
  .toLowerCase();

function bounded({ min = -LARGEST_NUMBER, max = LARGEST_NUMBER, whole }: Bounds) {
  return (whole ? z.int() : z.number()).min(min).max(max);
}

function keys<Key extends { time: number }>(key: z.ZodType<Key>) {
  const inOrder = (list: Key[]) => list.every(({ time }, i) => time >= (list[i - 1]?.time ?? 0));
  return z.array(key).min(1).max(MAX_KEYS).refine(inOrder, 'expected keys in order of time');
}

function buildValidator(property: Property): z.ZodType {
  switch (property.type) {
    case 'number':
      return bounded(property);
    case 'vec2':
      return z.array(bounded(property)).length(2);
    case 'vec3':
      return z.array(bounded(property)).length(3);
    case 'range':
      return z
        .tuple([bounded(property), bounded(property)])
        .refine(([least, most]) => least <= most, 'expected the smaller value first');
    case 'curve':
      return keys(z.strictObject({ time: share, value: share }));
    case 'gradient':
      return keys(z.strictObject({ time: share, color: hexColor }));
    case 'bursts':
      return z
        .array(
          z.strictObject({ time: bounded(BURST_BOUNDS.time), count: bounded(BURST_BOUNDS.count) }),
        )
        .max(MAX_KEYS);
    case 'seed':
      return bounded(SEED_BOUNDS);
    case 'weights':
      return z.array(bounded({}));
    case 'color':
      return hexColor;
    case 'text':
      return z.string();
    case 'flag':
      return z.boolean();
    case 'choice':
      return z.enum(Object.keys(property.options));
    case 'reference':
      return z.string().nullable();
  }
}

const validators = new WeakMap<Property, z.ZodType>();

export function validatorOf(property: Property): z.ZodType {
  const validator = validators.get(property) ?? buildValidator(property);
  validators.set(property, validator);
  return validator;
}

/** A missing property takes its default, so adding one to a schema needs no migration. */
function fieldsOf(schema: Schema): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries(schema).map(([key, each]) => [key, validatorOf(each).default(each.default)]),
  );
}

const placement = { name: z.string(), parent: z.string().nullable(), order: z.number() };

function nodeValidator(kind: NodeKind) {
  return z.strictObject({
    kind: z.literal(kind),
    ...placement,
    ...(kind === 'model' ? { asset: ownId } : {}),
    ...fieldsOf(nodeSchemas[kind]),
  });
}

/** An edit's target is unknown until its file loads, so any property of that name may vouch. */
function editValidator() {
  const candidates = new Map<string, Set<z.ZodType>>();
  for (const schema of [...Object.values<Schema>(nodeSchemas), materialSchema]) {
    for (const [key, property] of Object.entries(schema)) {
      candidates.set(key, (candidates.get(key) ?? new Set()).add(validatorOf(property)));
    }
  }
  const fields = Object.fromEntries([...candidates].map(([key, all]) => [key, z.union([...all])]));
  return z.strictObject({ ...placement, removed: z.literal(true), ...fields }).partial();
}

const numbers = z.array(bounded({}));
const frame = z.int().min(0).max(MAX_FRAMES);

/** Like an edit's, a track's target is unknown until its file loads. Its values are checked then. */
const keyValidator = z.strictObject({
  frame,
  value: z.union([bounded({}), z.boolean(), z.string(), z.null(), numbers]),
  ease: z.enum(['step', 'linear', 'cubic']),
  slopeIn: numbers.optional(),
  slopeOut: numbers.optional(),
});

const trackValidator = z
  .array(keyValidator)
  .min(1)
  .refine(
    (list) => list.every((key, at) => key.frame > (list[at - 1]?.frame ?? -1)),
    'expected keys in order, at most one on a frame',
  );

const animationValidator = z.strictObject({
  name: z.string(),
  frames: frame.min(1),
  loop: z.boolean(),
  tracks: z.record(z.string(), z.record(z.string(), trackValidator)),
});

const settingsValidator = (schema: Schema) =>
  z.strictObject(
    Object.fromEntries(
      Object.entries(schema).map(([key, each]) => [key, validatorOf(each).optional()]),
    ),
  );

const bankRowValidator = z
  .strictObject(fieldsOf(bankRowSchema))
  .refine((row) => Number(row.lowKey) <= Number(row.highKey), 'expected the lower key first');

const fingerprintValidator = z.strictObject({
  name: z.string(),
  marks: z.string(),
  namesakes: z.int().min(2).optional(),
  gone: z.literal(true).optional(),
});

export const assetLinkValidator: z.ZodType<AssetLink> = z.strictObject({
  kind: z.enum(ASSET_KINDS),
  name: z.string(),
  path: z.string().min(1),
  settings: settingsValidator(importSchema).optional(),
  located: z.record(z.string(), z.string().min(1)).optional(),
});

const kinds = (Object.keys(nodeSchemas) as NodeKind[]).map(nodeValidator);
type KindValidator = (typeof kinds)[number];

/** Its output has its keys in schema order, which is the order that they are saved in. */
export const documentValidator = z.strictObject({
  scene: z.strictObject(fieldsOf(sceneSchema)),
  assets: z.record(ownId, assetLinkValidator),
  nodes: z.record(ownId, z.discriminatedUnion('kind', kinds as [KindValidator])),
  materials: z.record(ownId, z.strictObject({ name: z.string(), ...fieldsOf(materialSchema) })),
  edits: z.record(linkedId, editValidator()),
  textures: z.record(ownId.or(linkedId), settingsValidator(textureSchema)).default({}),
  fonts: z.record(ownId, settingsValidator(fontSchema)).default({}),
  sounds: z.record(ownId, settingsValidator(soundAssetSchema)).default({}),
  banks: z.record(ownId, z.array(bankRowValidator)).default({}),
  players: z
    .record(ownId, z.strictObject({ name: z.string(), ...fieldsOf(soundPlayerSchema) }))
    .default({}),
  animations: z.record(ownId, animationValidator).default({}),
  fingerprints: z.record(ownId, z.record(z.string(), fingerprintValidator)).optional(),
  // The fields come from the schemas at run time, where the compiler cannot follow.
}) as unknown as z.ZodType<ProjectDocument>;
