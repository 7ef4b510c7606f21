import type { Question } from '#shared/contract/api.ts';
import { useEditor } from '../../store/editor.ts';
import type { UnsavedChoice } from '../../store/workbench.ts';
import { Button } from '../../ui/button.tsx';
import { Modal } from '../../ui/modal.tsx';

export function UnsavedDialog({ answer }: { answer: (choice: UnsavedChoice) => void }) {
  const name = useEditor(({ info }) => info.name);
  return (
    <Modal title="Save your changes?" role="alertdialog" onClose={() => answer('cancel')}>
      <p>The changes to “{name}” will be lost if you do not save them.</p>
      <div className="modal-actions">
        <Button onClick={() => answer('discard')}>Don’t save</Button>
        <span className="spacer" />
        <Button onClick={() => answer('cancel')}>Cancel</Button>
        <Button primary autoFocus onClick={() => answer('save')}>
          Save
        </Button>
      </div>
    </Modal>
  );
}

type Props = Omit<Question, 'type'> & { answer: (agreed: boolean) => void };

/** Cancel has the focus, so that a stray Enter agrees to nothing. */
export function QuestionDialog({ title, message, action, answer }: Props) {
  return (
    <Modal title={title} role="alertdialog" onClose={() => answer(false)}>
      <p>{message}</p>
      <div className="modal-actions">
        <Button onClick={() => answer(false)}>Cancel</Button>
        <Button primary onClick={() => answer(true)}>
          {action}
        </Button>
      </div>
    </Modal>
  );
}
