import { AudioWaveform, Download, Music } from 'lucide-react';
import { useMemo } from 'react';
import { soundWarnings } from '#shared/compile/sound/asset-problems.ts';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { ProjectSound } from '#shared/document/sounds.ts';
import type { SampledSource, SequenceSource } from '#shared/document/sources.ts';
import { DEFAULT_ENVELOPE } from '#shared/formats/audio/midi/bank.ts';
import { describeSequence } from '#shared/formats/audio/midi/describe.ts';
import { buildSoundAgain } from '../../actions/sound-building.ts';
import { saveSound } from '../../actions/sound-saving.ts';
import { builtFacts, sequenceFacts, sourceFacts } from '../../sound/asset/facts.ts';
import { SamplePreview } from '../../sound/asset/sample-preview.tsx';
import { SequencePreview } from '../../sound/asset/sequence-preview.tsx';
import { useEditor } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { Button } from '../../ui/button.tsx';
import { Note } from '../../ui/note.tsx';
import { Header } from './header.tsx';
import { FileSection, RelinkButton } from './linked-file.tsx';
import { Properties } from './properties.tsx';
import { Facts, Section } from './section.tsx';
import { SoundBank } from './sound-bank.tsx';
import { SoundPlayers } from './sound-players.tsx';
import { soundTarget } from './sound-target.ts';

const CAPTIONS = { wave: 'Wave', stream: 'Stream', sequence: 'Sequence' };

interface Props {
  project: Project;
  id: Id;
}

export function SoundInspector({ project, id }: Props) {
  const sound = project.sounds.get(id);
  const source = sound?.source;
  return (
    <>
      <Header
        picture={source?.sequence ? <Music /> : <AudioWaveform />}
        name={project.document.assets[id]?.name ?? ''}
        caption={sound ? CAPTIONS[sound.kind] : 'Linked sound'}
        renames={{ id, label: 'Sound name' }}
      />
      {sound && source?.sequence && <SequenceParts {...{ project, id, sound, source }} />}
      {sound && source && !source.sequence && <SampledParts {...{ project, id, sound, source }} />}
      {sound && <SoundPlayers project={project} />}
      <FileSection project={project} id={id}>
        {source && !source.sequence && <Facts facts={sourceFacts(source)} />}
        <div className="section-actions">
          <RelinkButton id={id} />
        </div>
      </FileSection>
    </>
  );
}

type PartsProps<Source> = Props & { sound: ProjectSound; source: Source };

function SampledParts({ project, id, sound, source }: PartsProps<SampledSource>) {
  const { shown, stage, failure } = sound;
  const save = (container: 'bcwav' | 'bcstm') => (
    <Button icon={Download} onClick={() => attempt(() => saveSound(sound.plan, container))}>
      Save .{container}…
    </Button>
  );
  const noLoop = sound.settings.loop === 'file' && !source.loop && (
    <p className="inspector-note">The file marks no loop.</p>
  );
  const footer = (
    <div className="section-actions">
      {save('bcwav')}
      {save('bcstm')}
    </div>
  );
  return (
    <>
      <SamplePreview {...{ id, sound, source }} />
      <Section title="What ships">
        {failure !== undefined && (
          <>
            <Note warns>{failure}</Note>
            <div className="section-actions">
              <Button onClick={() => buildSoundAgain(id)}>Try again</Button>
            </div>
          </>
        )}
        {shown?.built ? (
          <div className="sound-facts" aria-busy={stage !== 'best'}>
            <Facts facts={builtFacts(shown.kind, shown.built)} />
          </div>
        ) : (
          failure === undefined && <p className="inspector-note">Encoding…</p>
        )}
        <Notes {...{ project, id, sound }} />
      </Section>
      <Properties target={soundTarget(project, id)} footers={{ Loop: noLoop, Format: footer }} />
    </>
  );
}

function SequenceParts({ project, id, sound, source }: PartsProps<SequenceSource>) {
  const rows = project.document.banks[id];
  const summary = useMemo(() => {
    const bank = rows?.flatMap((row) => (row.wave === null ? [] : { ...DEFAULT_ENVELOPE, ...row }));
    return describeSequence(source.sequence, bank);
  }, [source, rows]);
  return (
    <>
      <SequencePreview id={id} sequence={source.sequence} tracks={summary.tracks} />
      <Section title="What ships">
        <Facts facts={sequenceFacts(summary, source.bytes)} />
        <Notes {...{ project, id, sound }} />
      </Section>
      <SoundBank project={project} id={id} programs={summary.programs} />
      <Properties target={soundTarget(project, id)} />
    </>
  );
}

function Notes({ project, id, sound }: Props & { sound: ProjectSound }) {
  const ships = useEditor(({ compiled }) => compiled.soundIds.includes(id));
  const warnings = [...sound.source.warnings, ...soundWarnings(project, sound)];
  return (
    <>
      {warnings.map((clause) => (
        <Note key={clause} warns>
          {clause.charAt(0).toUpperCase() + clause.slice(1)}.
        </Note>
      ))}
      {!ships && <Note>Nothing uses it, so it ships only with “Always ship”.</Note>}
    </>
  );
}
