import { useMemo, useState } from 'react';
import type { DumpFile, DumpOutput } from '#shared/contract/framebuffer.ts';
import { convertDump, type ConvertedDump } from '#shared/formats/transfer/dump.ts';
import { TransferError } from '#shared/formats/transfer/errors.ts';
import { guessDump } from '#shared/formats/transfer/guess.ts';
import { openDump, saveDump } from '../actions/framebuffer.ts';
import { PhotoScreen } from '../photo/screen.tsx';
import { useWork } from '../photo/work.tsx';
import { Button } from '../ui/button.tsx';
import { formatCount, formatSize } from '../ui/format.ts';
import { Modal } from '../ui/modal.tsx';
import { DumpFields } from './dump-fields.tsx';
import { explanationOf } from './fault.tsx';
import './framebuffer.css';
import { settingsFor, type Settings } from './settings.ts';

const MOST_GUESSES = 20;

function outcomeOf(bytes: Uint8Array, settings: Settings) {
  try {
    return { converted: convertDump(bytes, settings) };
  } catch (error) {
    if (error instanceof TransferError) return { fault: error };
    throw error;
  }
}

function captionOf({ picture, linear, spareBytes }: ConvertedDump): string {
  const spare = spareBytes > 0 ? `; ${formatCount(spareBytes, 'byte')} of the file unread` : '';
  return `${formatSize(picture)}, ${formatCount(linear.length, 'byte')} linear${spare}`;
}

export function DumpDialog({ dump, onClose }: { dump: DumpFile; onClose: () => void }) {
  const { name, bytes } = dump;
  const guesses = useMemo(() => guessDump(bytes).slice(0, MOST_GUESSES), [bytes]);
  const [settings, setSettings] = useState(() => settingsFor(guesses[0]));
  const { converted, fault } = useMemo(() => outcomeOf(bytes, settings), [bytes, settings]);
  const pair = useMemo(
    () => converted && { left: converted.picture, right: converted.picture },
    [converted],
  );
  const work = useWork();
  const saveAs = (type: DumpOutput) => ({
    disabled: work.isBusy || !converted,
    onClick: () => work.run(() => saveDump({ dump: { name, bytes }, settings, type })),
  });

  return (
    <Modal title={`Framebuffer dump ${name}`} size="large" onClose={onClose}>
      <div className="photo-layout framebuffer">
        <PhotoScreen
          label="Framebuffer"
          pair={fault ? explanationOf(fault) : pair}
          isStereo={false}
          caption={converted ? captionOf(converted) : ''}
        />
        <DumpFields
          {...{ settings, guesses, fault }}
          size={converted?.size}
          onChange={setSettings}
        />
      </div>
      <div className="modal-actions">
        {work.alert || (
          <span className="soft spacer">{formatCount(bytes.length, 'byte')} in the file</span>
        )}
        <Button onClick={() => work.run(openDump)}>Open another…</Button>
        <Button {...saveAs('linear')}>Save linear buffer…</Button>
        <Button primary {...saveAs('png')}>
          Save PNG…
        </Button>
      </div>
    </Modal>
  );
}
