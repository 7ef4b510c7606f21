import { useCallback, useMemo } from 'react';
import type { Material } from '#shared/document/document.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { SceneThumbnail, useMaterialPreview } from '../../ui/scene-thumbnail.tsx';
import type { Half } from './formula.ts';
import { cutAfter } from './stage-scene.ts';

export type Preview = () => SceneData | undefined;

/** Compiled when the first picture asks, and shared by the rest. */
export function usePreview(material: Material | undefined): Preview {
  const compile = useMaterialPreview(material);
  return useMemo(() => once(compile), [compile]);
}

function once(compile: Preview): Preview {
  let data: SceneData | undefined;
  return () => (data ??= compile());
}

interface Props {
  preview: Preview;
  at: number;
  half: Half;
  label: string;
  size: number;
}

export function StagePicture({ preview, at, half, label, size }: Props) {
  const compile = useCallback(() => {
    const whole = preview();
    return whole && cutAfter(whole, at, half);
  }, [preview, at, half]);
  return (
    <span className="stage-picture" role="img" aria-label={label} title={label}>
      <SceneThumbnail {...{ compile, size }} />
    </span>
  );
}
