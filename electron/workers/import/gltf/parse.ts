import * as z from 'zod';
import { FormatError } from '#shared/formats/errors.ts';
import { decodeText } from '#shared/formats/text.ts';
import { fileTypeOf } from '../identify.ts';
import { checkRequiredExtensions } from './extensions.ts';
import { unpackGlb, versionError, type GltfParts } from './glb.ts';
import { gltfSchema, type GltfJson } from './json-schema.ts';

export interface ParsedGltf {
  readonly json: GltfJson;
  /** A GLB's own buffer. */
  readonly binary?: Uint8Array;
}

/** What decides whether the rest can be understood at all. */
const preamble = z.object({
  asset: z.object({ version: z.union([z.string(), z.number()]).default('1.0') }),
  extensionsRequired: z.array(z.string()).default([]),
});

/** Reads a .gltf or .glb file as far as JSON whose types and references are sound. */
export function parseGltf(bytes: Uint8Array): ParsedGltf {
  const parts: GltfParts = fileTypeOf(bytes) === 'glb' ? unpackGlb(bytes) : { text: bytes };
  const raw = parseJson(decodeText(parts.text));
  const { asset, extensionsRequired } = check(preamble, raw);
  if (!/^2(\.|$)/.test(String(asset.version))) throw versionError(String(asset.version));
  checkRequiredExtensions(extensionsRequired);

  const lengthOf = (list: string) => {
    const items = valueAt(
      raw,
      list === 'lights' ? ['extensions', 'KHR_lights_punctual', list] : [list],
    );
    return Array.isArray(items) ? items.length : 0;
  };
  return { json: check(gltfSchema(lengthOf), raw), binary: parts.binary };
}

function parseJson(padded: string): unknown {
  // Some writers pad with zeros instead of spaces, or end a file with Ctrl+Z.
  let end = padded.length;
  while (end > 0 && padded.charCodeAt(end - 1) <= 0x20) end--;
  const text = padded.slice(0, end);
  try {
    return JSON.parse(text);
  } catch (cause) {
    // The parser's own words differ between versions of Node, so only its position is used.
    const position = Number(/position (\d+)/.exec(String(cause))?.[1]);
    if (position >= end || !text.endsWith('}')) {
      throw new FormatError('truncated', 'its JSON ends early', { cause });
    }
    const line = position >= 0 ? ` at line ${text.slice(0, position).split('\n').length}` : '';
    throw new FormatError('corrupt', `its JSON is not valid${line}`, { cause });
  }
}

function check<Schema extends z.ZodType>(schema: Schema, raw: unknown): z.output<Schema> {
  const result = schema.safeParse(raw, { error: describeIssue });
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0]!;
  throw new FormatError('corrupt', `its ${z.core.toDotPath(path) || 'JSON'} ${message}`);
}

function describeIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.input === undefined) return 'is missing';
  if (issue.code === 'invalid_type') return `is not a valid ${issue.expected}`;
  if (issue.code !== 'too_small' && issue.code !== 'too_big')
    return 'has a value that glTF does not allow';
  return issue.origin === 'array' ? 'has the wrong number of values' : 'is out of range';
}

function valueAt(root: unknown, path: string[]): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], root);
}
