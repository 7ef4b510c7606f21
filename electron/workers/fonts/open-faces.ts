import { LRUCache } from 'lru-cache';
import { FormatError } from '#shared/formats/errors.ts';
import { loadCanvasKit, type CanvasKit } from './canvaskit.ts';
import { openFace, parseFace, type OpenFace } from './open-face.ts';

/** A face of a file, which a thread keeps open under the file's ID. */
export interface FaceSource {
  readonly id: string;
  /** In shared memory, so that sending them again costs nothing. */
  readonly bytes: Uint8Array;
  readonly face: number;
}

const MOST_OPEN_FACES = 8;

const noFaces = () =>
  new LRUCache<string, OpenFace>({
    max: MOST_OPEN_FACES,
    dispose: ({ drawer }) => {
      drawer.close();
    },
  });

let kit: Promise<CanvasKit> | undefined;
let faces = noFaces();

export async function withFace<Value>(
  { id, bytes, face }: FaceSource,
  work: (face: OpenFace) => Value,
): Promise<Value> {
  const key = `${id}/${face}`;
  try {
    let open = faces.get(key);
    if (!open) {
      const parts = await Promise.all([(kit ??= loadCanvasKit()), parseFace(bytes, face)]);
      open = openFace(...parts);
      faces.set(key, open);
    }
    return work(open);
  } catch (error) {
    if (!(error instanceof Error && error.name === 'RuntimeError')) throw error;
    // WebAssembly that has trapped cannot be trusted with the next font.
    kit = undefined;
    faces = noFaces();
    throw new FormatError('corrupt', 'its outlines are too damaged to draw', { cause: error });
  }
}
