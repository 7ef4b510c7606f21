import { expect, it } from 'vitest';
import * as formats from './index.ts';

it('exports exactly the names that releases have promised', () => {
  expect(Object.keys(formats).sort()).toEqual([
    'COMPRESSION_METHODS',
    'COMPRESSION_TARGETS',
    'FormatError',
    'NONE',
    'TEXTURE_FORMATS',
    'TRANSFER_FORMATS',
    'TransferError',
    'compress',
    'compressAuto',
    'decodeLevel',
    'decodeStream',
    'decodeT3x',
    'decodeTexture',
    'decompress',
    'encodeTexture',
    'extractEye',
    'isPackage',
    'isPhoto',
    'isT3x',
    'readPackage',
    'readPhoto',
    'readT3x',
    'transferToLinear',
    'writeMpo',
    'writePackage',
    'writeT3x',
  ]);
});
