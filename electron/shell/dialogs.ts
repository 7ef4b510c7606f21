import { dialog, type BrowserWindow } from 'electron';
import path from 'node:path';
import type { FileDialog, Question } from '#shared/contract/api.ts';

export async function chooseFiles(
  window: BrowserWindow,
  { type, title, action, folder, name = '', filter, multiple }: FileDialog,
): Promise<string[] | null> {
  const options = {
    title,
    buttonLabel: action,
    defaultPath: path.join(folder, name),
    filters: [{ name: filter.label, extensions: filter.extensions }],
  };
  if (type === 'save') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? null : [filePath];
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
  });
  return canceled ? null : filePaths;
}

export async function ask(
  window: BrowserWindow,
  { title, message, action }: Omit<Question, 'type'>,
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'question',
    // macOS shows no title, so the heading is the message.
    message: title,
    detail: message,
    buttons: [action, 'Cancel'],
    // A stray Enter agrees to nothing.
    defaultId: 1,
    cancelId: 1,
    noLink: true,
  });
  return response === 0;
}
