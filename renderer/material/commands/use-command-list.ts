import { useEffect, useState } from 'react';
import { commandListOf } from '#shared/compile/command-lists.ts';
import type { Id } from '#shared/document/document.ts';
import { describeList } from '#shared/formats/gpu/commands/describe-list.ts';
import { editor, useEditor } from '../../store/editor.ts';

const SETTLE_MS = 200;

export function recordNow(id: Id) {
  const { project, compiled } = editor();
  const bytes = commandListOf(project, compiled, id);
  return { bytes, list: describeList(bytes), isUsed: compiled.materialIds.includes(id) };
}

/** A material's list, recorded again once edits have paused, and never during a drag. */
export function useCommandList(id: Id) {
  const [recorded, setRecorded] = useState(() => recordNow(id));
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = useEditor.subscribe(({ compiled, pending }, before) => {
      if (compiled === before.compiled) return;
      clearTimeout(timer);
      if (!pending) timer = setTimeout(() => setRecorded(recordNow(id)), SETTLE_MS);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [id]);
  return recorded;
}
