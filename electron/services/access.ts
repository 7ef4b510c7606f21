import { parse, resolve } from 'node:path';
import { StudioError } from '#shared/contract/errors.ts';
import { isInside, realPathOf } from './paths.ts';

/** Says whether a file may be looked at. The answer never depends on whether it exists. */
export interface Access {
  /** With `model`, the question is about a side file of that model. */
  allows(path: string, model?: string): Promise<boolean>;
}

/** On the command line, naming a project or a model is the agreement. */
export const FULL_ACCESS: Access = { allows: () => Promise.resolve(true) };

/** An asset needs files that the user has not agreed to. */
export class BlockedError extends StudioError {
  readonly asset: string;
  readonly paths: readonly string[];

  constructor(asset: string, paths: readonly string[]) {
    super(
      'forbidden',
      `${asset}: it needs your permission to read ${paths.join(', ')}, outside the project's folder`,
    );
    this.asset = asset;
    this.paths = paths;
  }
}

/** Merely looking at a Windows share sends it the user's credentials. */
export function shareOf(path: string): string | null {
  const { root } = parse(path);
  return /^[\\/]{2}/.test(root) ? root.toLowerCase() : null;
}

/** Real paths that the user has opened, chosen or agreed to. */
export class Grants implements Access {
  readonly folders = new Set<string>();
  readonly files = new Set<string>();
  readonly #outer: Grants | undefined;

  /** Whatever `outer` allows, now or later, is allowed here too. */
  constructor(outer?: Grants) {
    this.#outer = outer;
  }

  async addFile(path: string): Promise<void> {
    this.files.add(await realPathOf(path));
    // Its real path may be on another share, and then this one must be known as well.
    if (shareOf(path) !== null) this.files.add(path);
  }

  async allows(path: string, model?: string): Promise<boolean> {
    const layers = this.#layers();
    const folders = layers.flatMap((layer) => [...layer.folders]);
    const share = shareOf(path);
    if (share !== null) {
      const known = [...folders, ...layers.flatMap((layer) => [...layer.files])];
      if (!known.some((each) => shareOf(each) === share)) return false;
    }
    const isGranted = (real: string) => layers.some((layer) => layer.files.has(real));
    const real = await realPathOf(path);
    if (isGranted(real) || folders.some((folder) => isInside(folder, real))) return true;
    if (model === undefined || !isGranted(await realPathOf(model))) return false;
    return isInside(await realPathOf(resolve(model, '..')), real);
  }

  #layers(): Grants[] {
    return this.#outer ? [this, ...this.#outer.#layers()] : [this];
  }
}
