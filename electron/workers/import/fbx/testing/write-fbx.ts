import { deflateSync } from 'node:zlib';

/** A record. An object among its arguments is a child; a typed array or a `Buffer` is a value. */
export function record(name, ...rest) {
  const isChild = (each) => each?.children !== undefined;
  return { name, values: rest.filter((each) => !isChild(each)), children: rest.filter(isChild) };
}

export function writeText(records, { version = 7400, newline = '\n' } = {}) {
  const spell = (value) => {
    if (typeof value === 'string') {
      const named = value.split('\0\x01').reverse().join('::');
      return `"${named.replaceAll('"', '&quot;')}"`;
    }
    if (Buffer.isBuffer(value)) return `,\n"${value.toString('base64')}"`;
    return ArrayBuffer.isView(value) ? `*${value.length} {\na: ${value.join(',')}\n}` : `${value}`;
  };
  const write = ({ name, values, children }) =>
    `${name}: ${values.map(spell).join(', ')}` +
    (children.length > 0 || name.match(/^(Objects|Connections)$/)
      ? ` {\n${children.map(write).join('')}}\n`
      : '\n');
  const header = record('FBXHeaderExtension', record('FBXVersion', version));
  const text = `; FBX project file\n${[header, ...records].map(write).join('; a comment\n')}`;
  return text.replaceAll('\n', newline);
}

const ARRAY_TYPES = { Float64Array: 'd', Float32Array: 'f', Int32Array: 'i', BigInt64Array: 'l' };
const bytesOf = (array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);
const words = (...numbers) => bytesOf(Uint32Array.from(numbers));

export function writeBinary(records, { version = 7400, packed = true } = {}) {
  const sizes = (...numbers) =>
    version < 7500 ? words(...numbers) : bytesOf(BigUint64Array.from(numbers, BigInt));
  const valueOf = (value) => {
    const tagged = (type, ...parts) => Buffer.concat([Buffer.from(type), ...parts]);
    if (typeof value === 'string' || Buffer.isBuffer(value)) {
      const bytes = Buffer.from(value);
      return tagged(typeof value === 'string' ? 'S' : 'R', words(bytes.length), bytes);
    }
    if (typeof value === 'bigint') return tagged('L', bytesOf(BigInt64Array.of(value)));
    if (value === (value | 0)) return tagged('I', words(value));
    if (typeof value === 'number') return tagged('D', bytesOf(Float64Array.of(value)));
    const stored = packed ? deflateSync(bytesOf(value), { level: 1 }) : bytesOf(value);
    const head = words(value.length, Number(packed), stored.length);
    return tagged(ARRAY_TYPES[value.constructor.name], head, stored);
  };
  const terminator = Buffer.alloc(sizes(0, 0, 0).length + 1);
  const list = (children, start) => {
    const parts = [];
    for (const { name, values, children: inner } of children) {
      const data = Buffer.concat(values.map(valueOf));
      const innerStart = start + terminator.length + name.length + data.length;
      const nested = inner.length > 0 ? list(inner, innerStart) : Buffer.alloc(0);
      start = innerStart + nested.length;
      parts.push(sizes(start, values.length, data.length), Buffer.of(name.length));
      parts.push(Buffer.from(name), data, nested);
    }
    return Buffer.concat([...parts, terminator]);
  };
  const head = Buffer.concat([Buffer.from('Kaydara FBX Binary  \0\x1a\0'), words(version)]);
  return Buffer.concat([head, list(records, head.length)]);
}
