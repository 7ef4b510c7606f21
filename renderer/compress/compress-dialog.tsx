import { FileArchive } from 'lucide-react';
import type { CompressSource } from '#shared/contract/compress.ts';
import { COMPRESSION_METHODS } from '#shared/formats/compression/methods.ts';
import type { CompressionTarget } from '#shared/formats/compression/targets.ts';
import {
  chooseLevel,
  measureMethods,
  openToCompress,
  releaseSource,
  saveCompressed,
  stopMeasuring,
} from '../actions/compress.ts';
import { useWork } from '../photo/work.tsx';
import { KeyField } from '../stereo/controls.tsx';
import { useCompressTool } from '../store/compress.ts';
import { attempt } from '../store/notices.ts';
import { Button } from '../ui/button.tsx';
import { formatCount } from '../ui/format.ts';
import { Modal } from '../ui/modal.tsx';
import { Note } from '../ui/note.tsx';
import './compress.css';
import { MethodTable } from './method-table.tsx';
import { smallestOf } from './smallest.ts';

const TARGETS: Readonly<Record<CompressionTarget, string>> = {
  libctru: '3DS (libctru)',
  bios: 'GBA and DS (BIOS)',
  any: 'Web (Diorama)',
};

export function CompressDialog({ onClose }: { onClose: () => void }) {
  const source = useCompressTool((tool) => tool.source);
  const work = useWork();
  const choose = () => work.run(() => openToCompress());
  const close = () => {
    onClose();
    attempt(releaseSource);
  };
  return (
    <Modal title="Compress" size="medium" onClose={close}>
      {source ? (
        <Comparison source={source} run={work.run} />
      ) : (
        <div className="empty-state compress-empty">
          <FileArchive />
          <p>Drop any file here to compare the ten methods, or a compressed one to unpack it.</p>
          <Button primary onClick={choose}>
            Choose a file…
          </Button>
        </div>
      )}
      <div className="modal-actions">
        {source && <Progress />}
        {work.alert || <span className="spacer" />}
        {source && <Button onClick={choose}>Choose another…</Button>}
        <Button onClick={close}>Done</Button>
      </div>
    </Modal>
  );
}

interface ComparisonProps {
  source: CompressSource;
  run: (work: () => Promise<unknown>) => void;
}

function Comparison({ source: { name, bytes, stream }, run }: ComparisonProps) {
  const { level, target, trials } = useCompressTool();
  const smallest = smallestOf(trials, target, bytes);
  return (
    <>
      <div className="compress-bar">
        <strong className="truncated">{name}</strong>
        <span className="soft spacer">{formatCount(bytes, 'byte')}</span>
        <span className="soft">Target</span>
        <KeyField
          label="Target"
          value={target}
          choices={TARGETS}
          onChange={(target) => useCompressTool.setState({ target })}
        />
        <span className="soft">Level</span>
        <KeyField
          label="Level"
          value={level}
          choices={{ best: 'Best', fast: 'Fast' }}
          onChange={(level) => run(() => chooseLevel(level))}
        />
      </div>
      {stream && (
        <div className="compress-stream">
          <Note>
            This is a compressed stream already ({stream.method}). It unpacks to{' '}
            {formatCount(stream.unpackedBytes, 'byte')}.
          </Note>
          <Button primary onClick={() => run(() => saveCompressed())}>
            Save unpacked…
          </Button>
        </div>
      )}
      <div className="compress-methods">
        <MethodTable
          size={bytes}
          smallest={smallest}
          onSave={(method) => run(() => saveCompressed(method))}
        />
      </div>
      {smallest === null && !stream && (
        <Note warns>Nothing that this target reads makes the file smaller, so store it raw.</Note>
      )}
    </>
  );
}

function Progress() {
  const { trials, run } = useCompressTool();
  const all = COMPRESSION_METHODS.length;
  const done = COMPRESSION_METHODS.filter((method) => trials[method]).length;
  if (done === all) return null;
  return (
    <>
      <span
        className="share-bar compress-progress"
        role="progressbar"
        aria-label="Methods measured"
        aria-valuenow={done}
        aria-valuemax={all}
      >
        <span style={{ width: `${(100 * done) / all}%` }} />
      </span>
      <span className="soft">
        {done} of {all}
      </span>
      <Button onClick={() => attempt(run ? stopMeasuring : measureMethods)}>
        {run ? 'Cancel' : 'Resume'}
      </Button>
    </>
  );
}
