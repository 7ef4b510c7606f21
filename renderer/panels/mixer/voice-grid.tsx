import { Pin } from 'lucide-react';
import { Meter } from './meter.tsx';
import type { Reading, VoiceReading } from './reading.ts';
import { selectSound } from './select-sound.ts';

const describe = ({ sound, priority, noDrop }: VoiceReading) =>
  `${sound}, priority ${priority}${noDrop ? ', never dropped' : ''}`;

export function VoiceGrid({ voices }: Pick<Reading, 'voices'>) {
  return (
    <ol className="scrolls mixer-voices" aria-label="Voices">
      {voices.map((voice, slot) => (
        <li key={slot} aria-label={`Voice ${slot + 1}${voice ? '' : ', free'}`}>
          {voice ? (
            <button
              type="button"
              aria-label={describe(voice)}
              title={`${describe(voice)}, at ${voice.level}%`}
              onClick={() => selectSound(voice.sound)}
            >
              <span className="truncated spacer">{voice.sound}</span>
              {voice.noDrop && <Pin />}
              <span className="soft">{voice.priority}</span>
              <Meter label="Level" value={voice.level} most={100} />
            </button>
          ) : (
            slot + 1
          )}
        </li>
      ))}
    </ol>
  );
}
