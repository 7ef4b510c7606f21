import { CaseSensitive, Plus } from 'lucide-react';
import { useMemo } from 'react';
import type { Id } from '#shared/document/document.ts';
import { hasExtras, textsIn } from '#shared/document/fonts.ts';
import type { Project } from '#shared/document/resolve.ts';
import { readBcfnt } from '#shared/formats/font/bcfnt.ts';
import { charactersOf } from '#shared/formats/font/glyphs-of.ts';
import { addText } from '../../actions/add.ts';
import { SheetViewer } from '../../font/sheet-viewer.tsx';
import { ShownFont } from '../../font/shown-font.ts';
import { FontSample } from '../../text/font-sample.tsx';
import { Button } from '../../ui/button.tsx';
import { formatBytes, formatSize } from '../../ui/format.ts';
import { Note } from '../../ui/note.tsx';
import { fontTarget } from './font-target.ts';
import { Header } from './header.tsx';
import { FileSection, RelinkButton } from './linked-file.tsx';
import { Properties } from './properties.tsx';
import { Facts, Section } from './section.tsx';

export function FontInspector({ project, id }: { project: Project; id: Id }) {
  const font = project.fonts.get(id);
  return (
    <>
      <Header
        picture={<CaseSensitive />}
        name={project.document.assets[id]?.name ?? ''}
        caption="Linked font"
      />
      <div className="inspector-actions">
        <Button icon={Plus} onClick={() => addText('world', id)}>
          Add a text
        </Button>
        <RelinkButton id={id} />
      </div>
      {font && (
        <Section title="Sample">
          <FontSample font={font} />
        </Section>
      )}
      <Properties target={fontTarget(project, id)} />
      {font && (
        <Section title="What ships">
          {font.failure !== undefined && <Note warns>{font.failure}</Note>}
          {!hasExtras(font) && textsIn(project.nodes.values(), id).length === 0 ? (
            <Note>No text uses it, so it ships only what other fonts fall back on.</Note>
          ) : (
            font.shown && <Built bytes={font.shown.bytes} of={font.source.characters} />
          )}
          <Note>A font needs a licence that lets you ship it in a game.</Note>
        </Section>
      )}
      <FileSection project={project} id={id} />
    </>
  );
}

function Built({ bytes, of }: { bytes: Uint8Array; of: number }) {
  const font = useMemo(() => ShownFont.of(readBcfnt(bytes)), [bytes]);
  const count = useMemo(() => charactersOf(font.tables).size, [font]);
  const { layout, lineFeed } = font.tables;
  return (
    <>
      <Facts
        facts={{
          Characters: `${count.toLocaleString('en')} (it has ${of.toLocaleString('en')})`,
          Bytes: formatBytes(bytes.length),
          Cell: `${formatSize({ width: layout.cellWidth, height: layout.cellHeight })}, ${layout.format.toUpperCase()}`,
          'Line feed': `${lineFeed} px`,
        }}
      />
      <SheetViewer font={font} />
    </>
  );
}
