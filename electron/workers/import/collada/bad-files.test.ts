import { describe, expect, it } from 'vitest';
import { fuzzText } from '../testing/mutations.ts';
import { collada, geometry, MESH_NODE, readBytes } from './testing/documents.ts';
import { rigged } from './testing/rigged.ts';

const triangles = (body: string) =>
  collada(MESH_NODE, geometry('g', `<triangles count="1">@${body}</triangles>`));
const doubling = Array.from(
  { length: 60 },
  (_, at) => `<node id="n${at}">${`<instance_node url="#n${at + 1}"/>`.repeat(2)}</node>`,
);

describe('a bad COLLADA file', () => {
  it.each([
    [
      'corrupt',
      'the <node> on line 3 is in a cycle: "a" contains itself',
      collada('<node id="a"><node><instance_node url="#a"/></node></node>'),
    ],
    [
      'too-large',
      'more than 250000 nodes',
      collada('<instance_node url="#n0"/>', `${doubling.join('')}<node id="n60"/>`),
    ],
    ['too-large', 'nested over 2048 deep', collada('<node>'.repeat(1e5))],
    [
      'corrupt',
      'on line 6 has the index 4, which is out of range: "g-points" has 4 entries',
      triangles('<p>0 1 4</p>'),
    ],
    ['corrupt', 'has the index 4294967296', triangles('<p>0 1 4294967296</p>')],
    ['corrupt', 'has 2 corners, but its faces need 3', triangles('<p>0 1</p>')],
    ['corrupt', 'has "x" where a number belongs', triangles('<p>0 1 x</p>')],
    [
      'corrupt',
      'refers to the <source> "#gone", which is missing',
      triangles('<input semantic="NORMAL" source="#gone"/><p>0 1 2</p>'),
    ],
    ['corrupt', 'refers to the <geometry> "#g", which is missing', collada(MESH_NODE)],
    ['corrupt', 'the <node> on line 3 is never closed', collada('<node>')],
    ['corrupt', '"skin" deforms itself', rigged().replace('source="#morph"', 'source="#skin"')],
    ['corrupt', 'has the joint 2, which is out of range', rigged().replace('<v>1', '<v>2')],
    [
      'truncated',
      'it ends early, on line 6, inside <p>',
      triangles('<p>0 1 2</p>').split('2</p>')[0]!,
    ],
    ['unsupported', 'it is COLLADA 1.3.1', '<COLLADA version="1.3.1"/>'],
  ])('is %s: %s', (code, cause, text) => {
    const expected = { name: 'FormatError', code, message: expect.stringContaining(cause) };
    expect(() => readBytes(Buffer.from(text))).toThrow(expect.objectContaining(expected));
  });

  it('cannot expand entities', () => {
    const entities =
      '<!DOCTYPE COLLADA [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "other.txt">]>';
    const { nodes, warnings } = readBytes(
      Buffer.from(collada('<node name="&b;&c;"/>').replace('<COLLADA', `${entities}$&`)),
    );
    expect(nodes[0]!.name).toBe('&b;&c;');
    expect(warnings).toEqual(['XML entities that it declares are left as text.']);
  });

  it('imports or is refused with a cause, however it is damaged', () => fuzzText(rigged()), 30_000);
});
