import { basename, resolve } from 'node:path';
import { cIdentifier } from '#shared/formats/c-source/identifier.ts';
import type { CompressionMethod } from '#shared/formats/compression/methods.ts';
import { readsMethod } from '#shared/formats/compression/readers.ts';
import { outputName, UNPACKED } from '../../services/compression/names.ts';
import { stemOf } from '../../services/paths.ts';
import type { PackOptions } from '../../workers/compression/pack.ts';
import type { CompressFlags } from './flags.ts';

/** Ends the command as bad usage. */
export type Refuse = (why: string) => never;

export type Operation =
  | { readonly kind: 'pack'; readonly options: PackOptions }
  | { readonly kind: 'unpack'; readonly method?: CompressionMethod };

/** `null` is standard input or output. */
export interface Route {
  readonly input: string | null;
  readonly output: string | null;
  readonly arrayName: string;
}

export interface Terminals {
  readonly input: boolean;
  readonly output: boolean;
}

export function operationOf(flags: CompressFlags, refuse: Refuse): Operation {
  const { method, level, target, vramSafe, longHeader, rawPrefix, align } = flags;
  if (flags.unpack) {
    const forPacking = Object.entries({
      '-A (--align)': align,
      '--level': level,
      '--target': target,
      '--long-header': longHeader,
      '--raw-prefix': rawPrefix,
      '--no-vram-safe': vramSafe === false || undefined,
    }).find(([, value]) => value !== undefined);
    if (forPacking) refuse(`${forPacking[0]} is for packing, so it cannot be used with -x`);
    return { kind: 'unpack', method: method === 'auto' ? undefined : method };
  }

  if (!method) refuse('choose a method, such as --method auto or -l, or unpack with -x');
  if (method === 'blz' && align) {
    refuse('-A (--align) cannot be used with -lb (blz), whose footer must end the file');
  }
  if (method !== 'blz' && rawPrefix !== undefined) refuse('--raw-prefix is for blz alone');
  if (method === 'blz' && longHeader) refuse('--long-header is not for blz, which has no header');
  if (longHeader && (target || method === 'auto')) {
    refuse('--long-header cannot be used with auto or --target, since the target sets the form');
  }
  if (target && method !== 'auto' && !readsMethod(target, method)) {
    refuse(`the ${target} target cannot unpack ${method}`);
  }
  return { kind: 'pack', options: { method, level, target, vramSafe, longHeader, rawPrefix } };
}

export function routesOf(
  files: readonly string[],
  flags: CompressFlags,
  terminals: Terminals,
  refuse: Refuse,
): Route[] {
  if (files.includes('') || flags.output === '') refuse('a file name is empty');
  if (flags.output?.endsWith('/')) refuse(`-o names a file, but ${flags.output} is a folder`);
  if (files.length === 0 && terminals.input) refuse('name a file, or pipe data to standard input');
  if (files.length > 1 && flags.output !== undefined) {
    refuse(`-o names one output, but there are ${files.length} inputs`);
  }
  const routes = (files.length > 0 ? files : ['-']).map((file) => routeOf(file, flags));
  const isImplied = flags.output === undefined && routes.some(({ output }) => output === null);
  if (isImplied && terminals.output && !flags.cArray) {
    refuse('standard output is a terminal, so redirect it or name a file with -o');
  }
  const writers = new Map<string | null, Route>();
  for (const route of routes) {
    const place = route.output && resolve(route.output);
    const rival = writers.get(place);
    if (rival) {
      const inputs = `${rival.input ?? '-'} and ${route.input ?? '-'}`;
      refuse(`${inputs} would both be written to ${route.output ?? 'standard output'}`);
    }
    writers.set(place, route);
  }
  return routes;
}

function routeOf(file: string, { method, unpack, output: named }: CompressFlags): Route {
  const suffix = unpack || !method ? UNPACKED : method;
  const input = file === '-' ? null : file;
  const folder = file.slice(0, file.lastIndexOf(basename(file)));
  const beside = input && folder + outputName(input, suffix);
  const output = named === '-' ? null : (named ?? beside);
  const stem = input ? stemOf(input) : stemOf(output ?? 'stdin').replace(`_${suffix}`, '');
  return { input, output, arrayName: cIdentifier(stem, suffix) };
}
