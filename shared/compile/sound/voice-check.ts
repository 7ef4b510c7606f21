import type { Id } from '../../document/document.ts';
import type { Problem } from '../../document/problem.ts';
import type { Project } from '../../document/resolve.ts';
import { regionOf, type Bank } from '../../formats/audio/midi/bank.ts';
import { describeSequence, type SequenceSummary } from '../../formats/audio/midi/describe.ts';
import type { Sequence } from '../../formats/audio/midi/sequence.ts';
import type { SoundData } from '../../formats/package/sound-data.ts';
import { voicesFor } from '../../runtime/sound/cost.ts';
import { sourceOf } from '../../runtime/sound/kinds.ts';
import { VOICE_COUNT } from '../../runtime/sound/voices.ts';

/** Sequences that lose notes even with every voice to themselves. `ids` are those of `sounds`. */
export function* checkVoices(
  project: Project,
  sounds: readonly SoundData[],
  ids: readonly Id[],
): Generator<Problem> {
  for (const [at, { name, bank = [] }] of sounds.entries()) {
    const id = ids[at]!;
    const sequence = project.sounds.get(id)?.source.sequence;
    if (!sequence) continue;
    const costs = bank.map((region) => ({
      ...region,
      wave: voicesFor(sourceOf(sounds[region.wave]!)!.reader),
    }));
    const { notes: voices, time } = peakOf(sequence, costs);
    if (voices <= VOICE_COUNT) continue;
    yield {
      severity: 'warning',
      message: `“${name}” needs ${voices} voices at ${time.toFixed(1)} s, and the device has ${VOICE_COUNT}, so notes will drop. Thin its chords${costs.some(({ wave }) => wave > 1) ? ', or make its bank’s waves mono' : ''}.`,
      subject: { type: 'asset', id },
    };
  }
}

const peaks = new WeakMap<Sequence, { key: string; peak: SequenceSummary['peak'] }>();

/** Each region's `wave` is the number of voices that one of its notes takes. */
function peakOf(sequence: Sequence, costs: Bank): SequenceSummary['peak'] {
  const key = JSON.stringify(costs);
  const known = peaks.get(sequence);
  if (known?.key === key) return known.peak;
  const notes = sequence.notes.flatMap((note) =>
    Array.from({ length: regionOf(costs, note)?.wave ?? 1 }, () => note),
  );
  const { peak } = describeSequence({ ...sequence, notes });
  peaks.set(sequence, { key, peak });
  return peak;
}
