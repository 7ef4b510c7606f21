import { FormatError } from '../formats/errors.ts';
import { decodeText } from '../formats/text.ts';
import type { ProjectDocument } from './document.ts';
import { FORMAT_VERSION, migrate, type StoredDocument } from './migrations.ts';
import { materialSchema } from './schema/material/material.ts';
import { changedValues, type Values } from './schema/property.ts';
import { swapsSchema } from './schema/swaps.ts';
import { documentValidator } from './validation.ts';

const FORMAT = 'diorama';

export function parseProject(bytes: Uint8Array): ProjectDocument {
  const { format, version, ...stored } = parseJson(bytes);
  if (format !== FORMAT) throw notAProject();
  const result = documentValidator.safeParse(migrate(stored, version));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue?.path.join(' > ') || 'its top level';
  throw new FormatError('corrupt', `it has a bad value at ${place} (${issue?.message})`);
}

/**
 * The same document always gives the same text: ids sorted, and one property a line. A material has
 * hundreds, so it keeps only those that differ from the defaults.
 */
export function serializeProject(document: ProjectDocument): string {
  const { scene, assets, nodes, materials, edits, animations, fingerprints, ...optional } =
    documentValidator.parse(document);
  const stored = {
    format: FORMAT,
    version: FORMAT_VERSION,
    scene,
    assets: sortedById(assets, (link) => ({
      ...link,
      located: link.located && sortedById(link.located),
    })),
    nodes: sortedById<Values>(nodes, withoutIdleSwaps),
    materials: sortedById<Values>(materials, ({ name, ...values }) => ({
      name,
      ...changedValues(materialSchema, values),
    })),
    edits: sortedById(edits),
    textures: unlessEmpty(optional.textures),
    fonts: unlessEmpty(optional.fonts),
    sounds: unlessEmpty(optional.sounds),
    banks: unlessEmpty(optional.banks),
    players: unlessEmpty(optional.players),
    animations: sortedById(animations, (animation) => ({
      ...animation,
      tracks: sortedById(animation.tracks, (tracks) => sortedById(tracks)),
    })),
    fingerprints: fingerprints && sortedById(fingerprints, (prints) => sortedById(prints)),
  };
  // A JSON string cannot hold a raw line break, so these match only real vectors and keys.
  const vector = /\[\n[\d\s,.e+-]+\]/g;
  const key = /\{\n\s*"(time": |frame": \d)[^}]+\}/g;
  const text = JSON.stringify(stored, null, 2)
    .replace(vector, (list) => list.replace(/\s+/g, '').replaceAll(',', ', '))
    .replace(key, (object) => object.replace(/\n\s*/g, ' '));
  return `${text}\n`;
}

const unlessEmpty = (table: Values) =>
  Object.keys(table).length > 0 ? sortedById(table) : undefined;

const withoutIdleSwaps = (node: Values): Values =>
  Object.fromEntries(
    Object.entries(node).filter(([key, value]) => value !== null || !(key in swapsSchema)),
  );

function sortedById<Value>(
  record: Readonly<Record<string, Value>>,
  tidied = (value: Value) => value,
) {
  const entries = Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([id, value]) => [id, tidied(value)]));
}

const notAProject = () => new FormatError('wrong-type', 'it is not a Diorama project');

function parseJson(bytes: Uint8Array): StoredDocument {
  if (bytes.length === 0) throw new FormatError('truncated', 'it is empty');
  const text = decodeText(bytes);
  if (!text.trimStart().startsWith('{')) throw notAProject();
  try {
    return JSON.parse(text) as StoredDocument;
  } catch (error) {
    throw explainBadJson(text, error as SyntaxError);
  }
}

function explainBadJson(text: string, error: SyntaxError): FormatError {
  const lineAt = (offset: number) => text.slice(0, offset).split('\n').length;
  const conflict = text.search(/^<{7} /m);
  if (conflict >= 0) {
    return new FormatError('corrupt', `it has a merge conflict at line ${lineAt(conflict)}`);
  }
  const position = /position (\d+)/.exec(error.message)?.[1];
  const end = text.trimEnd().length;
  if (error.message.includes('end of JSON') || Number(position) >= end) {
    return new FormatError('truncated', `it is cut off at line ${lineAt(end)}`);
  }
  const detail = position
    ? ` at line ${lineAt(Number(position))}`
    : ` (${error.message.replace(/\s+/g, ' ')})`;
  return new FormatError('corrupt', `it is not valid JSON${detail}`);
}
