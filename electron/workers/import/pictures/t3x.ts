import { decodeT3x } from '#shared/formats/t3x/decode.ts';
import { readT3x } from '#shared/formats/t3x/read.ts';
import type { Decoder } from './codecs.ts';

export const decodeT3xPicture: Decoder = (bytes, _size, { warn }) => {
  const t3x = readT3x(bytes);
  if (t3x.faces.length > 1) warn?.("A cube map's faces are laid out as a cross");
  else if (t3x.subTextures.length > 1) warn?.('An atlas is read as one sheet');
  return decodeT3x(t3x);
};
