import { Plus, Trash2 } from 'lucide-react';
import { removePlayer, setPlayer } from '#shared/document/edits/sound-settings.ts';
import { randomId } from '#shared/document/ids.ts';
import type { Project } from '#shared/document/resolve.ts';
import { soundPlayerSchema } from '#shared/document/schema/sound-asset.ts';
import { playersOf } from '#shared/document/sounds.ts';
import { edit } from '../../store/editor.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { DraftInput } from '../../ui/fields/draft-input.tsx';
import { Control } from './properties.tsx';
import { Section } from './section.tsx';
import { playerTarget } from './sound-target.ts';

/** All the project's players, whichever sound is selected. */
export function SoundPlayers({ project: { document } }: { project: Project }) {
  return (
    <Section title="Players">
      <p className="inspector-note">
        The project’s players, and how many sounds each holds at once.
      </p>
      {playersOf(document).map(([id, { name }]) => (
        <div key={id} className="sound-bar sound-player" role="group" aria-label={name}>
          <div className="field">
            <DraftInput
              aria-label="Player name"
              value={name}
              onAccept={(text) => {
                edit(`Rename ${name}`, setPlayer(id, { name: text }));
                return true;
              }}
            />
          </div>
          <Control
            target={playerTarget(document, id)}
            name="limit"
            property={soundPlayerSchema.limit}
          />
          <IconButton
            icon={Trash2}
            label={`Remove ${name}`}
            onClick={() => edit(`Remove ${name}`, removePlayer(id))}
          />
        </div>
      ))}
      <div className="section-actions">
        <Button icon={Plus} onClick={() => edit('Add Player', setPlayer(randomId(), {}))}>
          Add a player
        </Button>
      </div>
    </Section>
  );
}
