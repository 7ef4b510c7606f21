import type { Id } from '../../document/document.ts';
import type { Problem } from '../../document/problem.ts';
import type { Project } from '../../document/resolve.ts';
import type { ProjectSound } from '../../document/sounds.ts';

/** What is wrong with the sounds that ship. */
export function* soundAssetProblems(project: Project, ids: readonly Id[]): Generator<Problem> {
  const names = new Set<string>();
  for (const id of ids) {
    const sound = project.sounds.get(id)!;
    const { name, failure } = sound;
    const subject = { type: 'asset', id } as const;
    if (failure !== undefined) {
      const message = `The sound “${name}” was not built. ${failure}`;
      yield { severity: 'error', message, subject, fix: { type: 'buildSound', id } };
    }
    const warnings = soundWarnings(project, sound);
    if (names.has(name)) warnings.push('another sound has this name, and a game finds only one');
    names.add(name);
    for (const each of warnings)
      yield { severity: 'warning', message: `${name}: ${each}`, subject };
  }
}

/** As clauses. The source's own are reported with its link. */
export function soundWarnings(
  { document, sounds }: Project,
  { source, settings, bank, shown, stage }: ProjectSound,
): string[] {
  const built = stage === 'best' ? (shown?.built?.warnings ?? []) : [];
  const warnings = built.filter((each) => !source.warnings.includes(each));
  const { loop, loopStart, loopEnd, player } = settings;
  if (!source.sequence && loop === 'custom') {
    if (loopEnd > source.length || loopStart >= (loopEnd || source.length)) {
      warnings.push('its loop does not lie within the file, and was changed to fit');
    }
  }
  if (player !== null && !document.players[player]) {
    warnings.push('its player is missing, so no limit applies');
  }
  for (const wave of new Set(bank.flatMap((row) => row.wave ?? []))) {
    const [link, kind = 'wave'] = [document.assets[wave], sounds.get(wave)?.kind];
    if (link?.kind === 'sound' && kind === 'wave') continue;
    const what = link ? `“${link.name}”, which is not a wave` : 'a wave that is missing';
    warnings.push(`its bank uses ${what}, so the built-in instrument plays instead`);
  }
  return warnings;
}
