import type { ScreenName } from '../formats/package/scene-data.ts';
import type { Eye } from '../formats/photo/description.ts';
import type { HostEvent, Reply } from './api.ts';

/** What a page sends to the browser host. The services validate `name` and `request`. */
export interface PageMessage {
  id: number;
  name: string;
  request: unknown;
}

export type HostMessage =
  | { type: 'reply'; id: number; reply: Reply }
  | { type: 'event'; event: HostEvent }
  /** Sent on each socket after what was waiting. Any earlier call not in `running` was lost. */
  | { type: 'connected'; running: number[] };

/** What `diorama render` asks its page to draw. The page posts back a `Reply` of the pictures. */
export interface RenderJob {
  bytes: Uint8Array;
  camera?: string;
  frame: number;
  size?: { width: number; height: number };
  /** A picture for each. Without this, one picture from the camera itself. */
  eyes?: Eye[];
  slider?: number;
  /** Whose texts are drawn. It also gives the picture its default shape. */
  screen?: ScreenName;
}

/** The close code for a page that asks to resume a session which the host does not have. */
export const UNKNOWN_SESSION = 4001;

export const MAX_MESSAGE_BYTES = 2 ** 30;

const ARRAY_KINDS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};
type ArrayKind = keyof typeof ARRAY_KINDS;
type AttachmentTable = [kind: ArrayKind, bytes: number][];

/** Begins a string that stands for what JSON lacks. The next letter says what. */
const MARK = '\0';
const HEADER_BYTES = 8;

/**
 * Frames a message: the lengths of two JSON texts (32 bits each, little-endian), the table of
 * attachments, the message, then the bytes of each typed array that it holds.
 */
export function encodeMessage(message: unknown): Uint8Array<ArrayBuffer> {
  const attached = new Map<ArrayBufferView, number>();
  const body = JSON.stringify(toJson(message, attached));
  const arrays = [...attached.keys()];
  const table = JSON.stringify(arrays.map((array) => [kindOf(array), array.byteLength]));

  const encoder = new TextEncoder();
  const [tableBytes, bodyBytes] = [encoder.encode(table), encoder.encode(body)];
  const parts = [tableBytes, bodyBytes, ...arrays];
  const frame = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, HEADER_BYTES));
  const header = new DataView(frame.buffer);
  header.setUint32(0, tableBytes.length, true);
  header.setUint32(4, bodyBytes.length, true);
  let offset = HEADER_BYTES;
  for (const part of parts) {
    frame.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset);
    offset += part.byteLength;
  }
  return frame;
}

/** Throws on a malformed frame. Each array gets a buffer of its own, as over Electron's IPC. */
export function decodeMessage(frame: Uint8Array): unknown {
  let offset = 0;
  const take = (length: number) => {
    if (!Number.isInteger(length) || length < 0 || offset + length > frame.length) {
      throw new RangeError('The frame ends early.');
    }
    return frame.subarray(offset, (offset += length));
  };
  const takeCopy = (length: number) => new Uint8Array(take(length)).buffer;
  const takeText = (length: number) => new TextDecoder().decode(take(length));

  const header = new DataView(takeCopy(HEADER_BYTES));
  const table = JSON.parse(takeText(header.getUint32(0, true))) as AttachmentTable;
  const body = takeText(header.getUint32(4, true));
  const arrays = table.map(([kind, bytes]) => {
    if (!Object.hasOwn(ARRAY_KINDS, kind)) throw new TypeError('An attachment has no known kind.');
    return new ARRAY_KINDS[kind](takeCopy(bytes));
  });
  return JSON.parse(body, (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(MARK) ? fromMark(value, arrays) : value,
  );
}

function kindOf(array: ArrayBufferView): string {
  const kind = Object.entries(ARRAY_KINDS).find(([, Kind]) => array instanceof Kind)?.[0];
  if (!kind) throw new TypeError(`A ${array.constructor.name} cannot be sent.`);
  return kind;
}

// Not a replacer for JSON.stringify, which would first have a Buffer list its bytes as numbers.
function toJson(value: unknown, attached: Map<ArrayBufferView, number>): unknown {
  if (value === undefined) return `${MARK}u`;
  if (typeof value === 'number') return Number.isFinite(value) ? value : `${MARK}n${value}`;
  if (typeof value === 'string') return value.startsWith(MARK) ? `${MARK}s${value}` : value;
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) {
    if (!attached.has(value)) attached.set(value, attached.size);
    return `${MARK}a${attached.get(value)}`;
  }
  if (Array.isArray(value)) return Array.from(value, (item) => toJson(item, attached));
  if (Symbol.toStringTag in value) {
    throw new TypeError(`A ${String(value[Symbol.toStringTag])} cannot be sent.`);
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, toJson(item, attached)]),
  );
}

function fromMark(mark: string, arrays: ArrayBufferView[]): unknown {
  const rest = mark.slice(2);
  switch (mark[1]) {
    case 'u':
      return undefined;
    case 'n':
      return Number(rest);
    case 's':
      return rest;
    default: {
      const array = arrays[Number(rest)];
      if (!array) throw new RangeError('The frame lacks an attachment.');
      return array;
    }
  }
}
