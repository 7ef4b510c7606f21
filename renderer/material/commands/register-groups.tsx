import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ALL_BYTES } from '#shared/formats/gpu/commands/command.ts';
import type {
  DescribedUpload,
  DescribedWrite,
  WriteGroup,
} from '#shared/formats/gpu/commands/describe.ts';
import { hex } from '#shared/formats/gpu/commands/registers/field.ts';
import { formatCount } from '../../ui/format.ts';

/** Keyed by title, so that a group stays open when an edit adds another before it. */
export function RegisterGroups({ groups }: { groups: readonly WriteGroup[] }) {
  return groups.map((group, at) => {
    const namesakes = groups.slice(0, at).filter(({ title }) => title === group.title);
    return <RegisterGroup key={`${group.title} ${namesakes.length}`} group={group} />;
  });
}

function RegisterGroup({ group: { title, writes } }: { group: WriteGroup }) {
  const count = writes.reduce((sum, each) => sum + ('table' in each ? each.words.length : 1), 0);
  return (
    <Fold title={title} detail={formatCount(count, 'write')}>
      {writes.map((write, at) =>
        'table' in write ? <Upload key={at} upload={write} /> : <Write key={at} write={write} />,
      )}
    </Fold>
  );
}

function Fold(props: { title: string; detail: string; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <div className="command-fold" role="group" aria-label={props.title}>
      <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight />
        {props.title}
        <span>{props.detail}</span>
      </button>
      {open && props.children}
    </div>
  );
}

/** A byte that the mask leaves alone shows as dots. */
const maskedText = ({ value, mask }: DescribedWrite) =>
  [3, 2, 1, 0]
    .map((byte) => ((mask >> byte) & 1 ? hex((value >>> (8 * byte)) & 0xff, 2) : '··'))
    .join('');

function Write({ write }: { write: DescribedWrite }) {
  const { register, name, mask, fields } = write;
  return (
    <div className="command-write" role="group" aria-label={name}>
      <p>
        <code>{hex(register, 3)}</code>
        <span>{name}</span>
        <code title={mask === ALL_BYTES ? undefined : 'Dotted bytes keep what they held'}>
          {maskedText(write)}
        </code>
      </p>
      <dl>
        {fields.map(({ label, text }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

function Upload({ upload: { name, words } }: { upload: DescribedUpload }) {
  return (
    <Fold title={name} detail={formatCount(words.length, 'entry', 'entries')}>
      <code className="command-words">{words.map((word) => hex(word, 6)).join(' ')}</code>
    </Fold>
  );
}
