import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import { select, useEditor } from '../../store/editor.ts';
import { selectionOf } from '../../store/selection.ts';
import { FixButtons } from './fix-buttons.tsx';
import './problems.css';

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
          {fix && <FixButtons key={fix.id} fix={fix} />}
        </li>
      ))}
    </ul>
  );
}
