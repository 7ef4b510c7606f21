import { TriangleAlert, X } from 'lucide-react';
import { useMemo } from 'react';
import type { JobStatus } from '#shared/contract/api.ts';
import { sceneTotals } from '#shared/compile/totals.ts';
import { call } from '../host/client.ts';
import { isDirty, useEditor } from '../store/editor.ts';
import { attempt } from '../store/notices.ts';
import { useWorkbench } from '../store/workbench.ts';
import { IconButton } from '../ui/button.tsx';
import { formatBytes, formatCount } from '../ui/format.ts';
import { useReadout } from '../viewport/readout.ts';
import { showPanel } from './layout.ts';

export function StatusBar() {
  const { data, problems } = useEditor(({ compiled }) => compiled);
  const saving = useEditor((editor) =>
    isDirty(editor) ? 'Unsaved changes' : editor.info.file ? 'Saved' : 'Not saved yet',
  );
  const jobs = useWorkbench((workbench) => workbench.jobs);
  const totals = useMemo(() => sceneTotals(data), [data]);
  const severity = problems.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  return (
    <footer className="status-bar" aria-label="Status">
      <span>{saving}</span>
      <span>{formatCount(totals.triangles, 'triangle')}</span>
      <span>{formatCount(totals.draws, 'draw')}</span>
      {data.emitters.length > 0 && <Particles />}
      <span>{formatBytes(totals.bytes)} of assets</span>
      {problems.length > 0 && (
        <button type="button" data-severity={severity} onClick={() => showPanel('problems')}>
          <TriangleAlert />
          {formatCount(problems.length, 'problem')}
        </button>
      )}
      <span className="spacer" />
      {jobs.slice(0, 2).map((job) => (
        <Job key={job.id} {...job} />
      ))}
      {jobs.length > 2 && <span>and {jobs.length - 2} more</span>}
    </footer>
  );
}

function Particles() {
  const count = useReadout(({ particles }) => particles);
  return <span className="status-particles">{formatCount(count, 'particle')}</span>;
}

function Job({ id, label, progress }: JobStatus) {
  const percent = Math.round(progress * 100);
  return (
    <span className="job">
      <span className="truncated">{label}</span>
      <span className="job-progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
        <span style={{ width: `${percent}%` }} />
      </span>
      <IconButton
        icon={X}
        label={`Cancel: ${label}`}
        onClick={() => attempt(() => call('jobs.cancel', { id }))}
      />
    </span>
  );
}
