import { Terminal } from 'lucide-react';
import { useRef, useState } from 'react';
import { filesOf, isDropped, type FontJob } from '#shared/contract/font-tool.ts';
import { Button } from '../../ui/button.tsx';
import { Modal } from '../../ui/modal.tsx';
import { Note } from '../../ui/note.tsx';
import { commandLineOf } from './command-line.ts';

export function CommandButton({ job }: { job: FontJob }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Terminal} onClick={() => setOpen(true)}>
        Command line…
      </Button>
      {isOpen && <CommandDialog job={job} onClose={() => setOpen(false)} />}
    </>
  );
}

function CommandDialog({ job, onClose }: { job: FontJob; onClose: () => void }) {
  const text = useRef<HTMLTextAreaElement>(null);
  const { command, omitted } = commandLineOf(job);
  const copy = () => {
    text.current?.select();
    // The newer call needs a permission, and the desktop window grants none.
    if (document.execCommand('copy')) onClose();
  };
  return (
    <Modal title="Command line" size="medium" onClose={onClose}>
      <textarea
        ref={text}
        className="field font-text font-command"
        aria-label="Command"
        readOnly
        value={command}
      />
      {filesOf(job).some(isDropped) && <Note>Run it in the folder of the dropped files.</Note>}
      {omitted.length > 0 && <Note warns>It has no flag for {omitted.join(', nor for ')}.</Note>}
      <div className="modal-actions">
        <Button primary onClick={copy}>
          Copy
        </Button>
      </div>
    </Modal>
  );
}
