import { ArrowUp, FolderOpen, Monitor, Type } from 'lucide-react';
import { Fragment, useState } from 'react';
import type { SourceFacts } from '#shared/contract/font-tool.ts';
import type { FontSource } from '#shared/contract/font.ts';
import { chooseFontFiles } from '../../actions/font-converter.ts';
import { Section } from '../../panels/inspector/section.tsx';
import { AmountRow, Row } from '../../photo/form.tsx';
import { changeRecipe, fontJob, useFontJob } from '../../store/font-converter.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { fileNameOf } from '../../ui/format.ts';
import { InstalledFontDialog } from './installed-dialog.tsx';
import { sourceFor, withFont } from './place-files.ts';
import { Item, ListRow, OrderRow, pixelBounds } from './rows.tsx';
import { nameOf, sizeOf, type Described } from './sources.ts';

const LEVELS = [
  [undefined, 'All that the format holds'],
  [2, '2, with hard edges'],
  [16, '16'],
  [64, '64'],
  [256, '256'],
] as const;

const addFallbacks = (added: FontSource[]) =>
  changeRecipe({ sources: [...fontJob().recipe.sources, ...added] });
const replaceFont = (added: FontSource[]) => useFontJob.setState(withFont(fontJob(), added));

export function SourceButtons({ isFallback = false }: { isFallback?: boolean }) {
  const [isListing, setListing] = useState(false);
  const take = isFallback ? addFallbacks : replaceFont;
  const noun = isFallback ? 'fallback' : 'font';
  return (
    <>
      <Button
        icon={FolderOpen}
        aria-label={`Choose a ${noun} file`}
        onClick={() => chooseFontFiles('font', (files) => take(files.map(sourceFor)))}
      >
        File…
      </Button>
      <Button
        icon={Monitor}
        aria-label={`Choose an installed ${noun}`}
        onClick={() => setListing(true)}
      >
        Installed…
      </Button>
      {isListing && (
        <InstalledFontDialog
          onChoose={(installed) => take([{ installed }])}
          onClose={() => setListing(false)}
        />
      )}
    </>
  );
}

export function SourceSection({ described }: { described: Described }) {
  const { sources, size, levels } = useFontJob(({ recipe }) => recipe);
  const outlines = sources.map(described).filter((facts) => facts?.kind === 'outline');
  const crisp = outlines[0]?.crispSizes ?? [];
  const shownSize = size ?? sizeOf(outlines[0]);
  return (
    <Section title="Font">
      {sources.map((source, index) => (
        <Fragment key={index}>
          <SourceRows sources={sources} index={index} facts={described(source)} />
          {index === 0 && (
            <Row label="Replace with">
              <SourceButtons />
            </Row>
          )}
        </Fragment>
      ))}
      <Row label="Add fallback" hint="Each font fills in what those above it lack.">
        <SourceButtons isFallback />
      </Row>
      {outlines.length > 0 && (
        <>
          <AmountRow
            label="Size"
            hint="Pixels to the em."
            bounds={pixelBounds(4)}
            value={shownSize}
            onChange={(size) => changeRecipe({ size })}
          />
          {crisp.length > 0 && (
            <Row label="Crisp at" hint="This is a pixel font, drawn for these sizes.">
              {crisp.map((each) => (
                <Button
                  key={each}
                  aria-pressed={each === shownSize}
                  onClick={() => changeRecipe({ size: each })}
                >
                  {each} px
                </Button>
              ))}
            </Row>
          )}
          <ListRow
            label="Levels"
            hint="Steps of coverage, from clear to solid."
            choices={LEVELS}
            value={levels}
            onChange={(levels) => changeRecipe({ levels })}
          />
        </>
      )}
    </Section>
  );
}

interface SourceProps {
  sources: readonly FontSource[];
  index: number;
  facts: SourceFacts | undefined;
}

function SourceRows({ sources, index, facts }: SourceProps) {
  const source = sources[index]!;
  const name = nameOf(source);
  const others = sources.toSpliced(index, 1);
  const change = (changed: FontSource) => changeRecipe({ sources: sources.with(index, changed) });
  return (
    <div className="font-source" role="group" aria-label={fileNameOf(name)}>
      <Item name={name} icon={<Type />} onRemove={() => changeRecipe({ sources: others })}>
        {index > 0 && (
          <>
            <small className="soft">Fallback {index}</small>
            <IconButton
              icon={ArrowUp}
              label={`Move ${fileNameOf(name)} up`}
              onClick={() => changeRecipe({ sources: others.toSpliced(index - 1, 0, source) })}
            />
          </>
        )}
      </Item>
      {'file' in source && facts && facts.faces.length > 1 && (
        <ListRow
          label="Face"
          choices={[...facts.faces.entries()]}
          value={source.face ?? 0}
          onChange={(face) => change({ ...source, face })}
        />
      )}
      {'file' in source && facts?.kind === 'image' && (
        <OrderRow
          label="Letter order"
          hint="Which character each of the image’s cells holds."
          value={source.order}
          onChange={(order) => change({ ...source, order })}
        />
      )}
    </div>
  );
}
