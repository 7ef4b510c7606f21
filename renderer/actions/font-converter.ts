import type { CallRequest } from '#shared/contract/api.ts';
import type { FontFileRole, FontJob } from '#shared/contract/font-tool.ts';
import { codeOf } from '../font/characters.ts';
import { placeFiles } from '../font/converter/place-files.ts';
import { call } from '../host/client.ts';
import { fontJob, useFontJob } from '../store/font-converter.ts';
import { attempt, notify } from '../store/notices.ts';
import { useWorkbench } from '../store/workbench.ts';
import { fileNameOf, formatCount } from '../ui/format.ts';
import { announceSaved } from './saved.ts';

const REMEMBER_MILLISECONDS = 400;
const MOST_NAMED = 8;

let recalled: Promise<void> | undefined;

/** Once for the page, which then knows more than is stored: files that were dropped on it. */
async function recall(): Promise<void> {
  useFontJob.setState(await call('font.recall'));
  let timer: ReturnType<typeof setTimeout>;
  useFontJob.subscribe((job) => {
    clearTimeout(timer);
    timer = setTimeout(() => attempt(() => call('font.remember', job)), REMEMBER_MILLISECONDS);
  });
}

export async function openFontConverter(): Promise<void> {
  await (recalled ??= recall());
  useWorkbench.setState({ overlay: 'fontConverter' });
}

export async function releaseFontConverter(): Promise<void> {
  await Promise.all([call('font.remember', fontJob()), call('font.close')]);
}

/** Asks for files, and hands over any that were chosen. */
export function chooseFontFiles(
  role: FontFileRole,
  take: (files: [string, ...string[]]) => void,
): void {
  attempt(async () => {
    const [first, ...others] = await call('font.choose', { role });
    if (first !== undefined) take([first, ...others]);
  });
}

export async function takeFontFiles(given: Omit<CallRequest<'font.choose'>, 'role'>) {
  const files = await call('font.choose', { role: 'font', ...given });
  useFontJob.setState(placeFiles(fontJob(), files));
}

export async function saveFont(job: FontJob): Promise<void> {
  const saved = await call('font.save', job);
  announceSaved(saved);
  if (!saved || saved.unplaced.length === 0) return;
  const { file, unplaced } = saved;
  const named = unplaced.slice(0, MOST_NAMED).map(codeOf).join(' ');
  const more = unplaced.length > MOST_NAMED ? '…' : '';
  const lack = `the letter order has no cell for ${formatCount(unplaced.length, 'character')}`;
  notify({ tone: 'error', message: `${fileNameOf(file)}: ${lack} (${named}${more})` });
}
