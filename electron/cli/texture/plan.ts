import type { MipFilter } from '#shared/compile/texture/filters.ts';
import type { T3xSelection } from '#shared/formats/t3x/decode.ts';
import type { CubeFace } from '#shared/formats/t3x/t3x.ts';
import { hasExtension } from '../../services/paths.ts';
import type { T3xOptions } from '../../services/textures/build-t3x.ts';

/** Options that no one flag gives as they are. */
type Derived = 'mode' | 'filter' | 'fit' | 'largestSide' | 'resizeHint';

export interface TextureFlags extends Omit<T3xOptions, Derived> {
  readonly output?: string;
  readonly include?: readonly string[];
  readonly header?: string;
  readonly depends?: string;
  readonly preview?: string;
  readonly mipmap?: MipFilter;
  readonly atlas?: boolean;
  readonly cubemap?: boolean;
  readonly skybox?: boolean;
  readonly resize?: boolean;
  readonly largestSide?: string;
  readonly level?: number;
  readonly subTexture?: number;
  readonly sheet?: boolean;
  readonly face?: CubeFace;
}

export interface EncodePlan extends Pick<
  TextureFlags,
  'output' | 'header' | 'depends' | 'preview'
> {
  readonly kind: 'encode';
  readonly inputs: readonly string[];
  /** The .t3s files that were read. */
  readonly includes: readonly string[];
  readonly options: T3xOptions;
}

export interface DecodePlan {
  readonly kind: 'decode';
  readonly input: string;
  readonly output: string;
  readonly selection: T3xSelection;
}

type Refuse = (why: string) => never;

const DECODING = ['level', 'subTexture', 'sheet', 'face'];
const EITHER_WAY = ['output', 'include', 'cubemap', 'skybox'];

const flagOf = (key: string) =>
  `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** What the command is to do. The output's name decides which way it converts. */
export function planOf(
  files: readonly string[],
  flags: TextureFlags,
  refuse: Refuse,
): EncodePlan | DecodePlan {
  const [input, second] = files;
  const { output, level, subTexture, sheet, face, skybox } = flags;
  if (input === undefined) refuse('name a picture, a .t3s file or a .t3x');
  if (output === undefined || !hasExtension(output, 'png')) return encodePlan(files, flags, refuse);

  const stray = Object.keys(flags).find((key) => ![...DECODING, ...EITHER_WAY].includes(key));
  if (stray) refuse(`${flagOf(stray)} is for making a .t3x; --preview writes a .png of the result`);
  if (second !== undefined) refuse('a .png is made from one .t3x');
  const cross = skybox ? 'skybox' : 'cubemap';
  const selection = { level, subTexture: sheet ? 'sheet' : subTexture, face, cross } as const;
  return { kind: 'decode', input, output, selection };
}

function encodePlan(inputs: readonly string[], flags: TextureFlags, refuse: Refuse): EncodePlan {
  const { output, header, depends, preview, include: includes = [], ...settings } = flags;
  const { mipmap, atlas, cubemap, skybox, resize, largestSide, ...same } = settings;
  const stray = DECODING.find((key) => key in flags);
  if (stray) refuse(`${flagOf(stray)} needs a .t3x to read and a .png to write`);
  if ((output ?? header ?? preview) === undefined) refuse('name the file to write with -o');
  if (inputs.length > 1 && !atlas) refuse('several pictures need --atlas');
  if (same.floor !== undefined && same.format !== 'smallest') {
    refuse('--floor needs --format smallest');
  }
  if (resize && (same.border ?? 'none') !== 'none') refuse('--resize leaves no room for a border');

  const options: T3xOptions = {
    ...same,
    format: same.format ?? (same.normalMap ? 'auto' : undefined),
    mode: atlas ? 'atlas' : cubemap ? 'cubemap' : skybox ? 'skybox' : 'single',
    mipmaps: (same.mipmaps ?? mipmap ?? same.levels) !== undefined,
    filter: mipmap,
    resizeHint: 'add --resize or --largest-side 1024',
    fit: resize ? 'resize' : 'pad',
    largestSide: largestSide === undefined ? undefined : Number(largestSide),
  };
  return { kind: 'encode', inputs, includes, output, header, depends, preview, options };
}
