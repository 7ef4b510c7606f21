import { availableParallelism } from 'node:os';
import { stacked } from '#shared/compile/texture/cube-faces.ts';
import { layoutOf } from '#shared/compile/texture/levels.ts';
import type { TextureRecipe } from '#shared/compile/texture/recipe.ts';
import type { CallRequest } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import type { Examination } from '#shared/contract/texture-examination.ts';
import type { TextureData, TextureFormat } from '#shared/formats/package/scene-data.ts';
import type { Size } from '#shared/formats/photo/pixels.ts';
import { facesOfCross } from '#shared/formats/t3x/cross.ts';
import { joinFaces } from '#shared/formats/texture/cube.ts';
import { isEtc1 } from '#shared/formats/texture/texel-formats.ts';
import type { Picture } from '#shared/formats/texture/texture.ts';
import { hashOf, type Converter } from '../converter.ts';
import { cancelled } from '../failures.ts';
import { ResultCache } from '../result-cache.ts';
import type { Task } from '../task.ts';
import { Turns } from '../turns.ts';
import { encodeLevels } from './encode-levels.ts';

type Workers = Pick<Converter, 'run'>;

interface Held {
  readonly id: number;
  readonly name: string;
  readonly recipe: TextureRecipe;
  /** The largest level of each face, and those as one picture. */
  readonly faces: readonly Picture[];
  readonly picture: Picture;
  readonly content: Size;
  readonly hash: string;
}

/** Some thousands of figures. */
const CACHE_BYTES = 1 << 17;

const taskOf = (...signals: AbortSignal[]): Task => ({
  signal: AbortSignal.any(signals),
  report: () => undefined,
});

/** The texture in one window's inspector, and what each format would make of it. */
export class TextureExaminer {
  readonly #workers: Workers;
  readonly #closed: AbortSignal;
  readonly #figures = new ResultCache<{ psnr: number }>(CACHE_BYTES);
  /** Bands wait here and not in the pool, where they would hold up what the artist chooses next. */
  readonly #turns = new Turns(Math.max(1, availableParallelism() >> 1));
  #held: Held | null = null;
  #lastId = 0;
  #wanted = new AbortController();

  constructor(workers: Workers, closed: AbortSignal) {
    this.#workers = workers;
    this.#closed = closed;
  }

  async examine({ name, picture, recipe }: CallRequest<'textures.examine'>): Promise<Examination> {
    this.release();
    const id = ++this.#lastId;
    const { signal } = this.#wanted;
    const found = await this.#workers.run(
      name,
      'examineTexture',
      { picture, recipe },
      this.#brief(),
    );
    const faces = recipe.cube ? facesOfCross(found.levels[0]!, 'skybox') : [found.levels[0]!];
    const base = stacked(faces);
    const { width, height } = recipe.cube ? base : layoutOf(picture, recipe).content;
    const content = { width, height };
    const traits = [base.width, content, recipe.role, recipe.dither];
    const hash = await hashOf([JSON.stringify(traits), base.rgba]);
    signal.throwIfAborted();
    this.#held = { id, name, recipe, faces, picture: base, content, hash };
    return { ...found, id };
  }

  async measure({ id, format, quality }: CallRequest<'textures.measure'>): Promise<number> {
    const held = this.#held;
    if (held?.id !== id) {
      throw new StudioError('bad-request', 'That texture is no longer being examined.');
    }
    const { name, picture, content, recipe, hash } = held;
    const isSlow = quality === 'best' && isEtc1(format);
    const task = isSlow ? taskOf(this.#closed, this.#wanted.signal) : this.#brief();
    const { psnr } = await this.#figures.get(
      `${hash} ${format} ${isSlow}`,
      task,
      async (shared) => {
        const texels = isSlow ? await this.#encodeBest(held, format, shared) : undefined;
        const job = { picture, content, format, role: recipe.role, dither: recipe.dither, texels };
        return { psnr: await this.#workers.run(name, 'measureFormat', job, shared) };
      },
    );
    return psnr;
  }

  release(): void {
    this.#wanted.abort(cancelled('Comparing formats'));
    this.#wanted = new AbortController();
    this.#held = null;
  }

  /** For work that ends sooner than its thread could be replaced, and so is left to finish. */
  #brief(): Task {
    return taskOf(this.#closed);
  }

  async #encodeBest({ name, faces, recipe }: Held, format: TextureFormat, task: Task) {
    const inTurn: Workers = {
      run: (file, job, input, { signal }) =>
        this.#turns.take(() => this.#workers.run(file, job, input, this.#brief()), signal),
    };
    const options = { dither: recipe.dither, quality: 'best' } as const;
    const encoded: TextureData[] = [];
    for (const face of faces) {
      encoded.push(await encodeLevels(inTurn, name, format, [face], options, task));
    }
    return joinFaces(encoded).texels;
  }
}
