import { TEXTURE_UNITS, type TextureBinding } from '../../../package/material-data.ts';
import type { TextureData } from '../../../package/scene-data.ts';
import { levelOffset } from '../../../texture/levels.ts';
import type { CommandBuffer } from '../buffer.ts';
import { checkWhole } from '../checks.ts';
import { pack } from '../registers/field.ts';
import { FACE_REGISTERS, TEXTURE_SWITCHES, UNIT_REGISTERS } from '../registers/texture.ts';
import { writeFields } from './write-fields.ts';

/** All that a command list needs to know of a texture. */
export type TextureShape = Pick<TextureData, 'format' | 'width' | 'height' | 'levels'>;

const FLUSH_BYTE = 0b0100;
const SWITCH_BYTES = 0b1011;

/** Its addresses are left for `setTextureAddresses`. Its transform is the vertex shader's work. */
export function recordTextureUnit(
  buffer: CommandBuffer,
  unit: number,
  binding: TextureBinding,
  texture: TextureShape,
): void {
  const { mapping } = binding;
  const kind = mapping === 'cube' || mapping === 'projection' ? mapping : 'flat';
  checkWhole('texture unit', unit, TEXTURE_UNITS - 1);
  if (kind !== 'flat' && unit > 0) throw new RangeError(`only unit 0 has ${kind} mapping`);
  const { border, size, parameters, detail, address, format } = UNIT_REGISTERS[unit]!;
  buffer.writeConsecutive(border.id, [
    pack(border, { color: binding.border }),
    pack(size, texture),
    pack(parameters, {
      magnify: binding.filter,
      minify: binding.minFilter,
      mips: binding.mipFilter,
      wrapU: binding.wrapU,
      wrapV: binding.wrapV,
      etc1: texture.format === 'etc1' ? 'yes' : 'no',
      kind,
    }),
    pack(detail, { bias: binding.mipBias, last: texture.levels - 1 }),
  ]);
  const faceBytes = levelOffset(texture, texture.levels);
  [address, ...(kind === 'cube' ? FACE_REGISTERS : [])].forEach(({ id, fields }, face) => {
    const { bits } = fields.address;
    buffer.writeAddress(id, { texture: binding.texture, start: face * faceBytes, bits });
  });
  writeFields(buffer, format, texture);
}

/** Binds each in turn, switches the other units off, and flushes the texture cache. */
export function recordTextures(
  buffer: CommandBuffer,
  bindings: readonly TextureBinding[],
  textures: readonly TextureShape[],
): void {
  bindings.forEach((binding, unit) => {
    const texture = textures[binding.texture];
    if (!texture) throw new RangeError(`there is no texture ${binding.texture} for unit ${unit}`);
    recordTextureUnit(buffer, unit, binding, texture);
  });
  writeFields(buffer, TEXTURE_SWITCHES, { units: [...bindings.keys()] }, SWITCH_BYTES);
  writeFields(buffer, TEXTURE_SWITCHES, { flushes: true }, FLUSH_BYTE);
}
