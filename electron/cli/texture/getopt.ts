import type { Command } from 'commander';

/** One option, by its long name, or else a file. */
export type Argument =
  | { readonly flag: string; readonly value?: string }
  | { readonly flag?: undefined; readonly value: string };

/**
 * Reads arguments as GNU's getopt does: `-tfrgba8`, `--format=rgba8` and `--for rgba8`. A short
 * form of a long name means one of `preferred` if it can. An unknown flag is left as it is.
 */
export function parseArguments(
  command: Command,
  args: readonly string[],
  preferred: readonly string[],
): Argument[] {
  const rest = [...args].reverse();
  const parsed: Argument[] = [];
  const add = (flag: string, glued: string | undefined) => {
    const takesValue = command.options.some(({ long, required }) => long === flag && required);
    const value = glued ?? (takesValue ? rest.pop() : undefined);
    if (takesValue && !value) command.error(`error: option '${flag}' needs a value`);
    parsed.push({ flag, value });
  };
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    if (arg === '--') return [...parsed, ...rest.reverse().map((value) => ({ value }))];
    if (arg.startsWith('--')) {
      const [name, ...glued] = arg.split('=');
      add(longFlag(command, name!, preferred), glued.length > 0 ? glued.join('=') : undefined);
    } else if (arg.startsWith('-') && arg !== '-') {
      const [short, tail] = [arg.slice(0, 2), arg.slice(2)];
      const option = command.options.find((each) => each.short === short);
      add(option?.long ?? short, option?.required && tail ? tail : undefined);
      if (option && !option.required && tail) rest.push(`-${tail}`);
    } else {
      parsed.push({ value: arg });
    }
  }
  return parsed;
}

function longFlag(command: Command, name: string, preferred: readonly string[]): string {
  const flags = command.options.map(({ long }) => long!);
  if (flags.includes(name)) return name;
  const starting = (among: readonly string[]) => among.filter((flag) => flag.startsWith(name));
  const matches = starting(preferred).length > 0 ? starting(preferred) : starting(flags);
  if (matches.length > 1) command.error(`error: option '${name}' could be ${matches.join(' or ')}`);
  return matches[0] ?? name;
}
