import { Check, FolderOpen, ListPlus } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { chooseFontFiles } from '../../actions/font-converter.ts';
import { Section } from '../../panels/inspector/section.tsx';
import { Row } from '../../photo/form.tsx';
import { changeFilter, useFontJob } from '../../store/font-converter.ts';
import { Button } from '../../ui/button.tsx';
import { DraftInput } from '../../ui/fields/draft-input.tsx';
import { BLOCKS, hasRange, toggleRange } from './blocks.ts';
import { Item, ListRow } from './rows.tsx';

const TEXT_ENCODINGS = [
  [undefined, 'Tell from each file'],
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16, little-endian'],
  ['utf-16be', 'UTF-16, big-endian'],
  ['sjis', 'Shift-JIS'],
  ['cp1252', 'CP1252'],
] as const;

export function FilterSection() {
  const filter = useFontJob(({ recipe }) => recipe.filter);
  const { ranges = '', text = '', files = [], encoding } = filter ?? {};
  const add = (added: string[]) => changeFilter({ files: [...new Set([...files, ...added])] });
  return (
    <Section title="Characters">
      <p className="soft">
        {ranges || text || files.length > 0
          ? 'Keeping each character that is named below.'
          : 'Keeping all. Name some to keep only those.'}
      </p>
      <Row label="Ranges" hint="Unicode ranges, with commas between.">
        <div className="field">
          <DraftInput
            aria-label="Ranges"
            placeholder="U+20-7E"
            value={ranges}
            onAccept={(typed) => {
              changeFilter({ ranges: typed.trim() });
              return true;
            }}
          />
        </div>
        <BlockMenu ranges={ranges} />
      </Row>
      <Row label="Typed" hint="Each of these characters is kept.">
        <textarea
          className="field font-text"
          aria-label="Typed characters"
          spellCheck={false}
          value={text}
          onChange={({ target }) => changeFilter({ text: target.value })}
        />
      </Row>
      <Row label="From files" hint="The game’s text files, or .xllt and .xlor lists.">
        <Button icon={FolderOpen} onClick={() => chooseFontFiles('filter', add)}>
          Add text or lists…
        </Button>
      </Row>
      <div className="font-source font-files" hidden={files.length === 0}>
        {files.map((file) => (
          <Item
            key={file}
            name={file}
            onRemove={() => changeFilter({ files: files.filter((each) => each !== file) })}
          />
        ))}
      </div>
      {files.length > 0 && (
        <ListRow
          label="Text is in"
          choices={TEXT_ENCODINGS}
          value={encoding}
          onChange={(encoding) => changeFilter({ encoding })}
        />
      )}
    </Section>
  );
}

/** It stays open, since a language takes several. */
function BlockMenu({ ranges }: { ranges: string }) {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger asChild>
        <Button icon={ListPlus}>Blocks</Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" side="right" sideOffset={4} collisionPadding={8}>
          {Object.entries(BLOCKS).map(([name, range]) => (
            <DropdownMenu.CheckboxItem
              key={name}
              className="menu-item"
              checked={hasRange(ranges, range)}
              onSelect={(event) => {
                event.preventDefault();
                changeFilter({ ranges: toggleRange(ranges, range) });
              }}
            >
              <span className="menu-icon">{hasRange(ranges, range) && <Check />}</span>
              <span className="spacer">{name}</span>
              <kbd aria-hidden>{range}</kbd>
            </DropdownMenu.CheckboxItem>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
