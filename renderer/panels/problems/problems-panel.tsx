import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import { fitParallax } from '#shared/compile/stereo-checks.ts';
import type { Id } from '#shared/document/document.ts';
import { discardEdits } from '#shared/document/edits/values.ts';
import type { Problem } from '#shared/document/problem.ts';
import { loadAsset } from '../../actions/asset-loading.ts';
import { relinkAsset } from '../../actions/assets.ts';
import { edit, select, useEditor } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { selectionOf } from '../../store/selection.ts';
import { Button } from '../../ui/button.tsx';
import './problems.css';

const FIXES: Record<
  NonNullable<Problem['fix']>['type'],
  { label: string; apply(id: Id): unknown }
> = {
  locate: { label: 'Locate…', apply: relinkAsset },
  allow: { label: 'Allow…', apply: (id) => loadAsset(id, { ask: true }) },
  discardEdits: { label: 'Discard edits', apply: (id) => edit('Discard edits', discardEdits(id)) },
  fitParallax: { label: 'Fit to limit', apply: (id) => edit('Change Strength', fitParallax(id)) },
};

export function ProblemsPanel() {
  const problems = useEditor(({ compiled }) => compiled.problems);
  if (problems.length === 0) {
    return (
      <div className="empty-state">
        <CircleCheck />
        No problems. Export &gt; Package ships what you see.
      </div>
    );
  }
  const errorsFirst = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  return (
    <ul className="scrolls problems">
      {errorsFirst.map(({ severity, message, subject, fix }, index) => (
        <li key={index} data-severity={severity}>
          <button
            type="button"
            disabled={!subject}
            onClick={() => subject && select(selectionOf(subject))}
          >
            {severity === 'error' ? (
              <CircleX aria-label="Error" />
            ) : (
              <TriangleAlert aria-label="Warning" />
            )}
            {message}
          </button>
          {fix && (
            <Button onClick={() => attempt(() => FIXES[fix.type].apply(fix.id))}>
              {FIXES[fix.type].label}
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}
