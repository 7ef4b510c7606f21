import { describe, expect, it } from 'vitest';
import { readVector } from '../../testing/corpus.ts';
import { CommandBuffer } from './buffer.ts';
import { describeCommands } from './describe.ts';
import { recordBlending, recordCulling } from './record/draw-state.ts';
import { recordStage } from './record/stages.ts';
import { RegisterState } from './register-state.ts';
import { bytesOfWords, wordsText } from './testing/words.ts';

function recorded(record) {
  const buffer = new CommandBuffer();
  record(buffer);
  return wordsText(buffer.bytes);
}

describe.each(['quad.cgfx', 'skinned.cgfx'])("pycgfx's commands in %s", (name) => {
  const file = Buffer.from(readVector(`cgfx/${name}`));
  /** The command with this header. */
  const command = (header, size = 8) => {
    const at = file.indexOf(bytesOfWords(header));
    expect(at).toBeGreaterThan(0);
    return file.subarray(at - 4, at - 4 + size);
  };
  const stages = ['C0', 'C8', 'D0', 'D8', 'F0', 'F8'].map((base) => command(`804F00${base}`, 24));
  const fieldsIn = (bytes) =>
    Object.fromEntries(
      describeCommands(bytes)
        .flatMap(({ writes }) => writes)
        .flatMap(({ name, fields }) => fields.map(({ label, text }) => [`${name} ${label}`, text])),
    );

  it('decode to the stages that SPICA read', () => {
    const read = stages
      .map(fieldsIn)
      .map((fields) => [
        fields['Functions colour'],
        ...['A', 'B', 'C'].map((input) => fields[`Sources colour ${input}`]),
      ]);
    expect(read).toEqual([
      ['modulate', 'vertex colour', 'texture0', 'vertex colour'],
      ['modulate', 'primary', 'previous', 'vertex colour'],
      ['multiply add', 'secondary', 'constant', 'previous'],
      ...Array(3).fill(['replace', 'previous', 'previous', 'previous']),
    ]);
  });

  it('are word for word what the recorders give', () => {
    const half = (operand, operation, ...sources) => ({
      function: operation,
      sources,
      operands: [operand, operand, operand],
      scale: 1,
    });
    const textured = ['modulate', 'vertexColor', 'texture0', 'vertexColor'];
    const idle = ['replace', 'previous', 'previous', 'previous'];
    [
      [textured, textured],
      [['modulate', 'primary', 'previous', 'vertexColor'], idle],
      [['multiplyAdd', 'secondary', 'constant', 'previous'], idle],
      ...Array(3).fill([idle, idle]),
    ].forEach(([color, alpha], at) => {
      const stage = {
        color: half('rgb', ...color),
        alpha: half('a', ...alpha),
        constant: [0, 0, 0, 0],
      };
      expect(recorded((buffer) => recordStage(buffer, at, stage))).toBe(wordsText(stages[at]));
    });
    // pycgfx leaves the unused logic operation 0, and masks the culling write to its one byte.
    const opaque = { blended: false, blendConstant: [0, 0, 0, 255] };
    expect(
      recorded((buffer) => recordBlending(buffer, opaque)).replace('00000003', '00000000'),
    ).toBe(wordsText(command('803F0100', 24)));
    expect(recorded((buffer) => recordCulling(buffer, { cull: 'back' })).slice(0, 8)).toBe(
      wordsText(command('00010040')).slice(0, 8),
    );
  });

  it('set the tests and the texture unit, under masks', () => {
    expect(fieldsIn(command('00010107'))).toEqual({
      'Depth and writes tested': 'yes',
      'Depth and writes passes if': 'less',
    });
    expect(fieldsIn(command('809F0081', 48))).toMatchObject({
      'Border RGBA': '0, 0, 0, 255',
      'Parameters wrap U': 'repeat',
      'Parameters wrap V': 'repeat',
      'Address of -Z address': 'not set',
    });
    const { registers } = new RegisterState().replay(command('000201C3'));
    expect(registers.get(0x1c3)).toEqual({ value: 0x400, mask: 2 });
  });
});
