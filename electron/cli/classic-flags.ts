import type { Command } from 'commander';

/** Another tool's flags, each with the options of ours that it stands for. */
export type ClassicFlags = Readonly<Record<string, readonly string[]>>;

/**
 * Respells flags that commander cannot parse, such as `-lex`, in a command's arguments. An option's
 * value and whatever follows `--` are names, however they look.
 */
export function respell(command: Command, flags: ClassicFlags, args: readonly string[]): string[] {
  const takesValue = (arg: string) =>
    command.options.some(({ required, short, long }) => required && [short, long].includes(arg));
  const respelt: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at]!;
    if (arg === '--') return [...respelt, ...args.slice(at)];
    if (takesValue(arg)) respelt.push(...args.slice(at, ++at + 1));
    else respelt.push(...(Object.hasOwn(flags, arg) ? flags[arg]! : [arg]));
  }
  return respelt;
}
