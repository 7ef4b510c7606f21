import type { CallRequest, FileDialog, HostEvent, Question } from '#shared/contract/api.ts';
import { StudioError } from '#shared/contract/errors.ts';
import { listFolder, resolveTyped } from './folder-listing.ts';

type Answer = CallRequest<'dialog.answer'>['answer'];

/** Dialogs that the page draws. The page sees the disk only through one that is open. */
export class PageDialogs {
  readonly #open = new Map<number, { dialog: FileDialog | Question; end(answer: Answer): void }>();
  readonly #emit: (event: HostEvent) => void;
  #nextId = 1;

  constructor(emit: (event: HostEvent) => void) {
    this.#emit = emit;
  }

  async chooseFiles(dialog: FileDialog): Promise<string[] | null> {
    const answer = await this.#show(dialog);
    return Array.isArray(answer) ? answer : null;
  }

  async ask(question: Question): Promise<boolean> {
    return (await this.#show(question)) === true;
  }

  async list({ id, folder }: CallRequest<'dialog.list'>) {
    const dialog = this.#open.get(id)?.dialog;
    if (!dialog || dialog.type === 'question') {
      throw new StudioError('forbidden', 'Folders are listed only while a file dialog is open.');
    }
    return listFolder(resolveTyped(folder, dialog.folder), dialog);
  }

  /** An answer that does not fit is refused, and the dialog stays open. */
  answer({ id, answer }: CallRequest<'dialog.answer'>): void {
    const open = this.#open.get(id);
    if (!open) throw new StudioError('forbidden', 'That dialog is not open.');
    open.end(checked(answer, open.dialog));
    this.#open.delete(id);
  }

  /** For a page that may have missed the request. */
  requestAgain(): void {
    for (const [id, { dialog }] of this.#open) {
      this.#emit({ name: 'dialog.requested', data: { id, dialog } });
    }
  }

  dismissAll(): void {
    for (const id of this.#open.keys()) this.answer({ id, answer: null });
  }

  #show(dialog: FileDialog | Question): Promise<Answer> {
    const id = this.#nextId++;
    return new Promise((end) => {
      this.#open.set(id, { dialog, end });
      this.#emit({ name: 'dialog.requested', data: { id, dialog } });
    });
  }
}

function checked(answer: Answer, dialog: FileDialog | Question): Answer {
  if (answer === null) return null;
  if (dialog.type === 'question') {
    if (answer === true) return true;
  } else if (answer !== true && !answer.includes('')) {
    const takesMany = dialog.type === 'open' && dialog.multiple;
    if (answer.length === 1 || (answer.length > 1 && takesMany)) {
      return answer.map((typed) => resolveTyped(typed, dialog.folder));
    }
  }
  throw new StudioError('bad-request', `That answer does not fit "${dialog.title}".`);
}
