import { dirname } from 'node:path';
import { badFile } from '../failures.ts';
import { sampleProject } from '../locations.ts';
import { isInside, realPathOf } from '../paths.ts';

export async function isInSample(path: string): Promise<boolean> {
  return isInside(dirname(await realPathOf(sampleProject)), await realPathOf(path));
}

export async function refuseSample(output: string): Promise<void> {
  if (await isInSample(output)) {
    throw badFile(output, "it is in the sample's folder, which belongs to the app");
  }
}
