import { Tabs } from 'radix-ui';
import { create } from 'zustand';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { AdvancedView } from '../../material/advanced/advanced-view.tsx';
import { Sharing } from '../../material/sharing.tsx';
import { SimpleView } from '../../material/simple/simple-view.tsx';
import { formatCount } from '../../ui/format.ts';
import { MaterialThumbnail } from '../../ui/scene-thumbnail.tsx';
import { Header } from './header.tsx';

/** The tab stays as it is from one selection to the next. */
const useTab = create(() => ({ tab: 'simple' }));

interface Props {
  project: Project;
  ids: readonly Id[];
}

export function MaterialInspector({ project, ids }: Props) {
  const id = ids.at(-1) ?? '';
  const material = project.materials.get(id);
  const { tab } = useTab();
  if (!material) return null;
  const single = ids.length === 1;
  return (
    <div role="group" aria-label="Material settings">
      <Header
        picture={<MaterialThumbnail id={id} size={40} />}
        name={single ? material.name : formatCount(ids.length, 'material')}
        caption="Material"
        renames={single ? { id, label: 'Material name' } : undefined}
      />
      {single && <Sharing id={id} />}
      <Tabs.Root value={tab} onValueChange={(chosen) => useTab.setState({ tab: chosen })}>
        <Tabs.List className="field segmented material-tabs" aria-label="Material view">
          <Tabs.Trigger value="simple">Simple</Tabs.Trigger>
          <Tabs.Trigger value="advanced">Advanced</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content className="simple-view" value="simple" tabIndex={-1}>
          <SimpleView project={project} ids={ids} />
        </Tabs.Content>
        <Tabs.Content value="advanced" tabIndex={-1}>
          {!single && <p className="material-advice soft">This changes only “{material.name}”.</p>}
          <AdvancedView project={project} id={id} />
        </Tabs.Content>
      </Tabs.Root>
    </div>
  );
}
