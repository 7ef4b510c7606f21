import { ArrowUp, File, Folder } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { FileDialog as Request } from '#shared/contract/api.ts';
import { attempt } from '../../store/notices.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { formatBytes, formatCount } from '../../ui/format.ts';
import { Modal } from '../../ui/modal.tsx';
import { useFileBrowser, type Entry } from './file-browser.ts';
import { QuestionDialog } from './questions.tsx';

interface Props {
  id: number;
  dialog: Request;
  answer: (paths: string[] | null) => void;
}

/** Stands in for the system's file dialog, which a browser window cannot get paths from. */
export function FileDialog({ id, dialog, answer }: Props) {
  const { listing, error, replacing, ...browser } = useFileBrowser(id, dialog, answer);
  const [name, setName] = useState(dialog.name ?? '');
  const [picked, setPicked] = useState<readonly Entry[]>([]);
  const input = useRef<HTMLInputElement>(null);
  const parent = listing?.parent;

  const enter = (folder: string) => {
    setPicked([]);
    if (dialog.type === 'open') setName('');
    browser.enter(folder);
  };
  const submit = (typed: string) =>
    attempt(async () => {
      if (await browser.submit(typed)) setName(dialog.name ?? '');
    });
  const activate = (entry: Entry) => (entry.isFolder ? enter(entry.path) : submit(entry.path));
  const confirm = () => {
    if (picked.length > 1) answer(picked.map(({ path }) => path));
    else if (picked[0]) activate(picked[0]);
    else if (name.trim()) submit(name.trim());
  };
  const pick = (entry: Entry, adds: boolean) => {
    const others =
      adds && dialog.multiple && !entry.isFolder ? picked.filter((each) => !each.isFolder) : [];
    setPicked(
      others.includes(entry) ? others.filter((each) => each !== entry) : [...others, entry],
    );
    if (!entry.isFolder) setName(entry.name);
  };

  return (
    <Modal
      title={dialog.title}
      size="medium"
      onClose={() => answer(null)}
      onOpenAutoFocus={(event) => {
        event.preventDefault();
        input.current?.focus();
        input.current?.setSelectionRange(0, Math.max(0, name.lastIndexOf('.')));
      }}
    >
      <div className="file-location">
        <IconButton
          icon={ArrowUp}
          label="Parent folder"
          disabled={!parent}
          onClick={() => parent && enter(parent)}
        />
        <span className="truncated soft">{listing?.folder}</span>
      </div>
      <div className="file-browser">
        <nav aria-label="Places">
          {listing?.places.map((place) => (
            <button
              key={place.path}
              type="button"
              className="file-row"
              onClick={() => enter(place.path)}
            >
              <Folder />
              <span className="truncated">{place.name}</span>
            </button>
          ))}
        </nav>
        <FileList entries={listing?.entries} picked={picked} onPick={pick} onActivate={activate} />
      </div>
      {error && (
        <p className="file-error" role="alert">
          {error}
        </p>
      )}
      <form
        className="modal-actions"
        onSubmit={(event) => {
          event.preventDefault();
          confirm();
        }}
      >
        <div className="field file-name">
          <input
            ref={input}
            aria-label="File name"
            placeholder={`${dialog.filter.label}: choose one, or type a path`}
            spellCheck={false}
            value={picked.length > 1 ? formatCount(picked.length, 'file') : name}
            onChange={({ target }) => {
              setPicked([]);
              setName(target.value);
            }}
          />
        </div>
        <Button onClick={() => answer(null)}>Cancel</Button>
        <Button primary type="submit" disabled={!name.trim() && picked.length === 0}>
          {dialog.action}
        </Button>
      </form>
      {replacing && (
        <QuestionDialog
          title="Replace the file?"
          message={`“${replacing.name}” already exists.`}
          action="Replace"
          answer={(agreed) => (agreed ? answer([replacing.path]) : browser.keepExisting())}
        />
      )}
    </Modal>
  );
}

interface ListProps {
  entries: readonly Entry[] | undefined;
  picked: readonly Entry[];
  onPick: (entry: Entry, adds: boolean) => void;
  onActivate: (entry: Entry) => void;
}

function FileList({ entries, picked, onPick, onActivate }: ListProps) {
  const adds = (event: MouseEvent | KeyboardEvent) =>
    event.shiftKey || event.ctrlKey || event.metaKey;
  const handleKey = (event: KeyboardEvent) => {
    const current = picked.at(-1);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && current) onActivate(current);
    if (!step || !entries) return;
    event.preventDefault();
    const index = (current ? entries.indexOf(current) : -1) + step;
    if (entries[index]) onPick(entries[index], adds(event));
    event.currentTarget.children[index]?.scrollIntoView({ block: 'nearest' });
  };
  if (entries?.length === 0)
    return <div className="file-list empty-state">Nothing to choose in this folder.</div>;
  return (
    <div className="file-list" role="listbox" aria-label="Files" tabIndex={0} onKeyDown={handleKey}>
      {entries?.map((entry) => (
        <div
          key={entry.path}
          className="file-row"
          role="option"
          aria-label={entry.name}
          aria-selected={picked.includes(entry)}
          onClick={(event) => onPick(entry, adds(event))}
          onDoubleClick={() => onActivate(entry)}
        >
          {entry.isFolder ? <Folder /> : <File />}
          <span className="truncated spacer">{entry.name}</span>
          {!entry.isFolder && <span className="soft">{formatBytes(entry.bytes)}</span>}
        </div>
      ))}
    </div>
  );
}
