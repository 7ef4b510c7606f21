import type { Reply } from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import { decodeMessage, encodeMessage, type RenderJob } from '#shared/contract/wire.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { drawPictures } from './draw-picture.ts';

async function work(): Promise<Reply<Picture[]>> {
  try {
    const response = await fetch('job');
    const job = decodeMessage(new Uint8Array(await response.arrayBuffer())) as RenderJob;
    return { ok: true, value: drawPictures(job) };
  } catch (error) {
    const otherCode = error instanceof FormatError ? 'bad-file' : 'failed';
    const code = error instanceof StudioError ? error.code : otherCode;
    return { ok: false, code, message: messageOf(error) };
  }
}

// The command holds this request open, and learns of a crashed page when it drops.
void fetch('presence');
await fetch('result', { method: 'POST', body: encodeMessage(await work()) });
