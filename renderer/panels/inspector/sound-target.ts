import type { Id, ProjectDocument } from '#shared/document/document.ts';
import type { Edit } from '#shared/document/edits/edit.ts';
import { setBankRow, setPlayer, setSoundSettings } from '#shared/document/edits/sound-settings.ts';
import type { Project } from '#shared/document/resolve.ts';
import { choice, type Schema, type Values } from '#shared/document/schema/property.ts';
import {
  bankRowSchema,
  sampledSchema,
  sequenceSchema,
  soundPlayerSchema,
} from '#shared/document/schema/sound-asset.ts';
import { loopOf, soundSettingsOf } from '#shared/document/sounds.ts';
import type { SampledSource } from '#shared/document/sources.ts';
import { ANY_PROGRAM } from '#shared/formats/audio/midi/bank.ts';
import { DRUMS } from '#shared/formats/audio/midi/sequence.ts';
import { programName } from '../../sound/asset/programs.ts';
import { settingsTarget, type Target } from './target.ts';

export function soundTarget({ document, sounds }: Project, id: Id): Target {
  const source = sounds.get(id)?.source;
  if (source && !source.sequence) return sampledTarget(document, id, source);
  return settingsTarget(document, {
    schema: sequenceSchema,
    read: (from) => soundSettingsOf(from, id),
    write: (changes) => setSoundSettings(id, changes),
  });
}

/** The loop's rows show where it really lies, and neither end can pass the other. */
function sampledTarget(document: ProjectDocument, id: Id, source: SampledSource): Target {
  const read = (from: ProjectDocument) => {
    const settings = soundSettingsOf(from, id);
    const { start, end } = loopOf(source, { ...settings, loop: 'custom' })!;
    return { ...settings, loopStart: start, loopEnd: end };
  };
  const write =
    (changes: Values): Edit =>
    (draft, before) => {
      const { loopStart, loopEnd } = soundSettingsOf(before.document, id);
      const isFresh = changes.loop === 'custom' && loopStart === 0 && loopEnd === 0;
      const seed = isFresh && { loopStart: source.loop?.start, loopEnd: source.loop?.end };
      setSoundSettings(id, { ...(source.loop && seed), ...changes })(draft, before);
    };
  const now = read(document);
  const { loopStart, loopEnd } = sampledSchema;
  const schema = {
    ...sampledSchema,
    loopStart: { ...loopStart, max: now.loopEnd - 1 },
    loopEnd: { ...loopEnd, min: now.loopStart + 1, max: source.length, default: source.length },
  };
  return settingsTarget(document, { schema, read, write });
}

/** A key that is a number would be listed first, whatever its place. */
const programKey = (program: number) => `p${program}`;

/** The programs that the sequence plays are listed first. */
export function bankRowTarget(
  document: ProjectDocument,
  id: Id,
  at: number,
  played: readonly number[],
): Target {
  const programs = [...played, ANY_PROGRAM, DRUMS, ...Array.from({ length: DRUMS }).keys()];
  const names = Object.fromEntries(programs.map((each) => [programKey(each), programName(each)]));
  const row = document.banks[id]![at]!;
  const program = choice(bankRowSchema.program.label, programKey(row.program), names);
  const schema: Schema = { ...bankRowSchema, program };
  return settingsTarget(document, {
    schema,
    read({ banks }) {
      const now = banks[id]?.[at] ?? row;
      return { ...now, program: programKey(now.program) };
    },
    write: ({ program: key, ...changes }) =>
      setBankRow(id, at, typeof key === 'string' ? { program: Number(key.slice(1)) } : changes),
  });
}

export const playerTarget = (document: ProjectDocument, id: Id): Target =>
  settingsTarget(document, {
    schema: soundPlayerSchema,
    read: ({ players }) => players[id] ?? {},
    write: (changes) => setPlayer(id, changes),
  });
