import type { Id } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { changeValue } from '#shared/document/edits/values.ts';
import { editor } from '../store/editor.ts';

export const textsAmong = (ids: readonly Id[]): Id[] =>
  ids.filter((id) => editor().committed.nodes.get(id)?.kind === 'text');

export const withFont = (texts: readonly Id[], font: Id | undefined): Edit =>
  allOf(texts.map((id) => changeValue(id, 'font', font ?? null)));
