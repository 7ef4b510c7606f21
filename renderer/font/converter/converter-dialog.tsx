import { ALargeSmall } from 'lucide-react';
import { useMemo } from 'react';
import { PREVIEW_JOB, recipeOf } from '#shared/contract/font-tool.ts';
import { releaseFontConverter, saveFont } from '../../actions/font-converter.ts';
import { useWork } from '../../photo/work.tsx';
import { useFontJob } from '../../store/font-converter.ts';
import { attempt } from '../../store/notices.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { Button } from '../../ui/button.tsx';
import { Modal } from '../../ui/modal.tsx';
import { SampleText } from '../sample-text.tsx';
import { SheetViewer } from '../sheet-viewer.tsx';
import { AdvancedSection } from './advanced-section.tsx';
import { CommandButton } from './command-button.tsx';
import './converter.css';
import { FilterSection } from './filter-section.tsx';
import { OutputSection } from './output-section.tsx';
import { Report } from './report.tsx';
import { SourceButtons, SourceSection } from './source-section.tsx';
import { sizeOf, useDescribed } from './sources.ts';
import { useFontPreview } from './use-preview.ts';

export function FontConverterDialog({ onClose }: { onClose: () => void }) {
  const hasFont = useFontJob(({ recipe }) => recipe.sources.length > 0);
  const close = () => {
    onClose();
    attempt(releaseFontConverter);
  };
  return (
    <Modal title="Font Converter" size="full" onClose={close}>
      {hasFont ? (
        <Conversion onClose={close} />
      ) : (
        <div className="empty-state font-empty">
          <ALargeSmall />
          <p>Drop a font here, or choose one.</p>
          <div className="font-bar">
            <SourceButtons />
          </div>
          <small>TTF, OTF, TTC, WOFF2, .bcfnt, .bcfna, or a grid image with its letter order</small>
        </div>
      )}
    </Modal>
  );
}

function Conversion({ onClose }: { onClose: () => void }) {
  const { recipe: chosen, output, grid, sample } = useFontJob();
  const { described, isCurrent: isDescribed } = useDescribed(chosen.sources);
  const outline = chosen.sources.map(described).find((facts) => facts?.kind === 'outline');
  const size = outline && (chosen.size ?? sizeOf(outline));
  const recipe = useMemo(
    () => ({ ...recipeOf({ recipe: chosen, output }), size }),
    [chosen, output, size],
  );
  const outcome = useFontPreview(isDescribed ? recipe : null);
  const { result, failure } = outcome;
  const isBusy = outcome.recipe !== recipe;
  const work = useWork();
  const job = { recipe, output, grid, sample };

  return (
    <>
      <div className="font-layout" aria-busy={isBusy} data-failed={failure !== undefined}>
        <div className="photo-side">
          <SourceSection described={described} />
          <FilterSection />
          <OutputSection layout={result?.tables.layout} />
          <AdvancedSection tables={result?.tables} />
        </div>
        <div className="font-views">
          {result ? (
            <>
              <SheetViewer font={result.font} />
              <SampleText
                font={result.font}
                text={sample}
                onChange={(sample) => useFontJob.setState({ sample })}
              />
            </>
          ) : (
            <div className="texture-stage" />
          )}
          {failure !== undefined && (
            <p className="font-failure file-error" role="alert">
              {failure}
            </p>
          )}
        </div>
        <div className="font-report">
          {result && <Report result={result} described={described} />}
        </div>
      </div>
      <div className="modal-actions">
        <Progress />
        {work.alert || (
          <span className="soft spacer" role="status">
            {isBusy && 'Converting…'}
          </span>
        )}
        <CommandButton job={job} />
        <Button onClick={onClose}>Done</Button>
        <Button primary disabled={work.isBusy} onClick={() => work.run(() => saveFont(job))}>
          Save…
        </Button>
      </div>
    </>
  );
}

function Progress() {
  const job = useWorkbench(({ jobs }) => jobs.findLast(({ label }) => label === PREVIEW_JOB));
  if (!job?.progress) return null;
  const percent = Math.round(job.progress * 100);
  return (
    <span
      className="share-bar font-progress"
      role="progressbar"
      aria-label={job.label}
      aria-valuenow={percent}
    >
      <span style={{ width: `${percent}%` }} />
    </span>
  );
}
