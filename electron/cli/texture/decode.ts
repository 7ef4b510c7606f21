import { decodeT3x } from '#shared/formats/t3x/decode.ts';
import { isT3x, readT3x } from '#shared/formats/t3x/read.ts';
import { badFile, naming } from '../../services/failures.ts';
import { readBytes } from '../../services/files.ts';
import { identifyAsset } from '../../workers/import/identify.ts';
import { encodePng } from '../../workers/photo/encoders.ts';
import type { Outputs } from './encode.ts';
import type { DecodePlan } from './plan.ts';

export async function decodeOutputs({ input, output, selection }: DecodePlan): Promise<Outputs> {
  const bytes = await readBytes(input);
  if (!isT3x(bytes) && identifyAsset(bytes) === 'image') {
    throw badFile(input, 'it is a picture, and only a .t3x can become a .png');
  }
  const content = await naming(input, () => encodePng(decodeT3x(readT3x(bytes), selection)));
  return { files: [{ path: output, content }], warnings: [] };
}
