import { FormatError } from '#shared/formats/errors.ts';
import { FbxObject, propertiesOf, type Properties } from './objects.ts';
import { parseBinary } from './parse-binary.ts';
import { parseText } from './parse-text.ts';
import {
  checkVersion,
  childOf,
  childrenOf,
  numberIn,
  textIn,
  type FbxRecord,
  type Value,
} from './records.ts';

export interface FbxFile {
  readonly objects: readonly FbxObject[];
  readonly settings: FbxObject;
  readonly metresPerUnit: number;
  readonly ticksPerSecond: number;
  /** Such as 2.79, if Blender wrote it. Its materials, lights and cameras are in terms of its own. */
  readonly blender: number | undefined;
  /** Whether the colours of lights and classic materials are linear, or else as displayed. */
  readonly linearColors: boolean;
}

const BINARY_SIGNATURE = 'Kaydara FBX';
const TICKS_PER_SECOND = { classic: 46_186_158_000, revised: 141_120_000 };
/** The first header that may choose the revised ticks. */
const TIME_CODE_HEADER = 1004;
const COLOR_MANAGED_MAYA = 2016;

export function parseFbx(bytes: Uint8Array): FbxFile {
  const binary = String.fromCharCode(...bytes.subarray(0, 32)).startsWith(BINARY_SIGNATURE);
  const root = { name: '', values: [], children: binary ? parseBinary(bytes) : parseText(bytes) };
  const header = childOf(root, 'FBXHeaderExtension');
  if (!binary) checkVersion(numberIn(header, 'FBXVersion') ?? Infinity);

  const settings = new FbxObject(childOf(root, 'GlobalSettings') ?? root);
  const centimetres = settings.number('UnitScaleFactor', 1);
  const revised =
    (numberIn(header, 'FBXHeaderVersion') ?? 0) >= TIME_CODE_HEADER &&
    numberIn(childOf(header, 'OtherFlags'), 'TCDefinition') === 0;
  const creator = textIn(header, 'Creator') || textIn(root, 'Creator');
  const blender = /^Blender\D*(\d+\.\d+)/.exec(creator)?.[1];
  return {
    objects: connectedObjects(root),
    settings,
    metresPerUnit: (centimetres > 0 ? centimetres : 1) / 100,
    ticksPerSecond: TICKS_PER_SECOND[revised ? 'revised' : 'classic'],
    blender: blender === undefined ? undefined : Number(blender),
    linearColors: blender !== undefined || mayaYear(header) >= COLOR_MANAGED_MAYA,
  };
}

function mayaYear(header: FbxRecord | undefined): number {
  const info = propertiesOf(childOf(header, 'SceneInfo'));
  const read = (name: string) => String(info.get(`Original|Application${name}`)?.[0]);
  return read('Name').startsWith('Maya') ? Number(read('Version').slice(0, 4)) : 0;
}

function connectedObjects(root: FbxRecord): FbxObject[] {
  const [records, connections] = ['Objects', 'Connections'].map((name) => {
    const section = childOf(root, name);
    if (!section) throw new FormatError('truncated', `it has no ${name} section`);
    return section.children;
  }) as [FbxRecord[], FbxRecord[]];

  const templateOf = templateFinder(root);
  const byId = new Map<Value | undefined, FbxObject>();
  for (const record of records) {
    const [id] = record.values;
    if (!byId.has(id)) byId.set(id, new FbxObject(record, templateOf(record)));
  }
  // That is the scene itself.
  byId.delete(0);

  for (const { values } of connections) {
    const [kind, from, to, named] = values;
    const [source, owner] = [byId.get(from), byId.get(to)];
    if (!source || !owner || (kind !== 'OO' && kind !== 'OP')) continue;
    const property = kind === 'OP' && typeof named === 'string' ? named : '';
    owner.sources.push({ object: source, property });
    source.owners.push({ object: owner, property });
  }
  return [...byId.values()];
}

/** A file has one template for all node attributes, which suits only the kind that it was made for. */
function templateFinder(root: FbxRecord): (record: FbxRecord) => Properties | undefined {
  const templates = new Map<Value | undefined, Properties>();
  for (const type of childrenOf(childOf(root, 'Definitions'), 'ObjectType')) {
    for (const template of childrenOf(type, 'PropertyTemplate')) {
      const kind = String(template.values[0]).replace(/^K?Fbx/, '');
      const [name] = type.values;
      templates.set(name === 'NodeAttribute' ? kind : name, propertiesOf(template));
    }
  }
  return ({ name, values }) => templates.get(name === 'NodeAttribute' ? values[2] : name);
}
