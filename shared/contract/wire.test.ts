import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeMessage, encodeMessage } from './wire.ts';

const carried = (message: unknown) => decodeMessage(encodeMessage(message));

function frameOf(table: string, body: string, ...bytes: number[]): Uint8Array {
  const lengths = Uint32Array.of(table.length, body.length);
  return Buffer.concat([
    Buffer.from(lengths.buffer),
    Buffer.from(table + body),
    Buffer.from(bytes),
  ]);
}

describe('the wire format', () => {
  it('lays a frame out as documented', () => {
    const frame = frameOf('[["Uint16Array",4]]', '{"a":"\\u0000a0"}', 1, 0, 0, 2);
    expect([...encodeMessage({ a: Uint16Array.of(1, 512) })]).toEqual([...frame]);
  });

  it('carries what structuredClone carries', () => {
    const leaf = fc.oneof(
      fc.constantFrom(undefined, null, true, NaN, Infinity, -Infinity, '\0u', '\0a0', '\0'),
      fc.double().filter((number) => !Object.is(number, -0)),
      fc.string({ unit: 'binary' }),
      fc.int8Array(),
      fc.uint8Array(),
      fc.uint16Array(),
      fc.int16Array(),
      fc.uint32Array(),
      fc.float32Array(),
      fc.float64Array(),
    );
    fc.assert(
      fc.property(fc.anything({ values: [leaf], maxDepth: 3 }), (message) => {
        expect(carried(message)).toEqual(structuredClone(message));
      }),
      { seed: 1 },
    );
  });

  it('sends only the viewed part of a buffer, once, and gives it a buffer of its own', () => {
    const view = new Float32Array(1000).fill(7).subarray(10, 13);
    const frame = encodeMessage([Buffer.of(1), view, view]);
    expect(frame.length).toBeLessThan(120);
    const [byte, first, second] = decodeMessage(Buffer.from(frame)) as Float32Array[];
    expect(byte).toEqual(Uint8Array.of(1));
    expect([...new Float32Array(first.buffer)]).toEqual([7, 7, 7]);
    expect(second).toBe(first);
  });

  it('keeps __proto__ an ordinary key', () => {
    const received = carried(JSON.parse('{"__proto__":{"admin":true}}')) as object;
    expect(Object.keys(received)).toEqual(['__proto__']);
    expect('admin' in received).toBe(false);
  });

  it('refuses to send what it would lose', () => {
    expect(() => encodeMessage({ ids: new Set([1]) })).toThrow('A Set cannot be sent.');
    expect(() => encodeMessage(new ArrayBuffer(4))).toThrow('cannot be sent');
  });

  it('refuses malformed frames', () => {
    const whole = encodeMessage({ bytes: new Uint8Array(5) });
    for (let end = 0; end < whole.length; end++) {
      expect(() => decodeMessage(whole.subarray(0, end))).toThrow('ends early');
    }
    expect(() => decodeMessage(frameOf('[["constructor",0]]', '0'))).toThrow('no known kind');
    expect(() => decodeMessage(frameOf('[["Uint8Array",-1]]', '0'))).toThrow('ends early');
    expect(() => decodeMessage(frameOf('[]', '"\\u0000a0"'))).toThrow('lacks an attachment');
    expect(() => decodeMessage(frameOf('[]', '"\\u0000alength"'))).toThrow('lacks an attachment');
  });
});
