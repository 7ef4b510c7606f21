import { dirname, join } from 'node:path';
import type {
  ConvertedFont,
  ConvertedGrid,
  FontRecipe,
  GridRecipe,
} from '#shared/contract/font.ts';
import { OWN_TITLE } from '../../workers/fonts/lists/letter-order.ts';
import { badFile } from '../failures.ts';
import { readBytes, refuseInputs, writeFilesAtomic, type NewFile } from '../files.ts';
import { isFile, stemOf } from '../paths.ts';
import { refuseSample } from '../projects/sample.ts';
import type { Task } from '../task.ts';
import type { FontConverter } from './font-converter.ts';
import { pathReader, type ReadFile } from './font-files.ts';

/** Where the letter order of a grid image goes when none was given, and is sought when none is. */
export const orderBeside = (image: string): string => join(dirname(image), `${stemOf(image)}.xlor`);

export async function saveFont(
  fonts: FontConverter,
  recipe: FontRecipe,
  output: string,
  task: Task,
  read = pathReader(),
): Promise<ConvertedFont> {
  const inputs: string[] = [];
  const font = await fonts.font(recipe, noting(inputs, read), task);
  await write([{ path: output, content: font.bytes }], inputs, task);
  return font;
}

/** Also writes the letter order, if the recipe has none. */
export async function saveGrid(
  fonts: FontConverter,
  recipe: GridRecipe,
  output: string,
  task: Task,
  read = pathReader(),
): Promise<ConvertedGrid> {
  const inputs: string[] = [];
  const grid = await fonts.grid(recipe, noting(inputs, read), task);
  const order =
    grid.order === undefined ? [] : [{ path: orderBeside(output), content: grid.order }];
  for (const { path } of order) await refuseOthersOrder(path);
  await write([{ path: output, content: grid.bytes }, ...order], inputs, task);
  return grid;
}

/** Nobody named this file as an output, so only one that we wrote may be replaced. */
async function refuseOthersOrder(path: string): Promise<void> {
  if (!(await isFile(path)) || Buffer.from(await readBytes(path)).includes(OWN_TITLE)) return;
  const advice = "give it as the image's order, or choose another name for the image";
  throw badFile(path, `the image's letter order would replace it; ${advice}`);
}

function noting(inputs: string[], read: ReadFile<string>): ReadFile<string> {
  return (path) => {
    inputs.push(path);
    return read(path);
  };
}

async function write(files: NewFile[], inputs: readonly string[], task: Task): Promise<void> {
  const outputs = files.map(({ path }) => path);
  await refuseInputs(outputs, inputs);
  for (const output of outputs) await refuseSample(output);
  task.signal.throwIfAborted();
  await writeFilesAtomic(files);
}
