import { basename } from 'node:path';
import { isatty } from 'node:tty';
import { naming } from '../../services/failures.ts';
import { readBytes, refuseInputs, writeFileAtomic } from '../../services/files.ts';
import { convert, type Converted } from '../compress/convert.ts';
import type { CompressFlags } from '../compress/flags.ts';
import { operationOf, routesOf, type Refuse, type Route } from '../compress/plan.ts';
import { inForeground } from '../foreground.ts';
import {
  readStandardInput,
  STANDARD_INPUT,
  STANDARD_OUTPUT,
  writeStandardOutput,
} from '../standard-streams.ts';
import { print, printWarnings } from '../terminal.ts';

/** Both `compress` and `decompress`. Nothing is written until every input has been converted. */
export async function runCompress(
  files: readonly string[],
  flags: CompressFlags,
  refuse: Refuse,
): Promise<void> {
  const operation = operationOf(flags, refuse);
  const routes = routesOf(files, flags, { input: isatty(0), output: isatty(1) }, refuse);
  await refuseInputs(
    routes.flatMap(({ output }) => output ?? []),
    routes.flatMap(({ input }) => input ?? []),
  );

  const results: (Route & Converted)[] = [];
  for (const route of routes) {
    const name = route.input ?? STANDARD_INPUT;
    const bytes = await (route.input === null ? readStandardInput() : readBytes(route.input));
    const label = `${operation.kind === 'pack' ? 'Packing' : 'Unpacking'} ${basename(name)}`;
    const converted = await inForeground(label, (task) =>
      naming(name, () => convert({ ...route, name, bytes }, operation, flags, task)),
    );
    results.push({ ...route, ...converted });
  }

  const messages = routes.some(({ output }) => output === null) ? process.stderr : process.stdout;
  for (const { output, content, summary, warning } of results) {
    if (output !== null) await writeFileAtomic(output, content);
    else if (!(await writeStandardOutput(content))) continue;
    if (warning) printWarnings([warning]);
    if (!flags.silent) print([`${output ?? STANDARD_OUTPUT}: ${summary}`], messages);
  }
}
