import { useCallback, useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Id, Material } from '#shared/document/document.ts';
import { ownerOf } from '#shared/document/ids.ts';
import type { Project } from '#shared/document/resolve.ts';
import { SLOTS } from '#shared/document/schema/material/slots.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { useEditor } from '../store/editor.ts';
import { whenIdle } from '../viewport/idle.ts';
import { drawThumbnail, materialPreview, modelPreview, whenFree } from '../viewport/thumbnails.ts';
import { useOnScreen } from './on-screen.ts';
import './thumbnail.css';

interface Props {
  size: number;
  /** It waits for a pause in the artist's work. For those that come by the dozen, each with a shader. */
  patient?: boolean;
}

/** Compiled and drawn only once it scrolls into view: a model can bring hundreds of materials. */
export function SceneThumbnail({
  compile,
  size,
  patient,
}: Props & { compile: () => SceneData | undefined }) {
  const ref = useRef<HTMLCanvasElement>(null);
  const drawn = useRef<typeof compile>(null);
  const onScreen = useOnScreen(ref);
  useEffect(() => {
    if (!onScreen || drawn.current === compile) return;
    return (patient ? whenIdle : whenFree)(() => {
      const data = compile();
      if (ref.current && data) drawThumbnail(ref.current, data);
      drawn.current = compile;
    });
  }, [compile, onScreen, patient]);
  return (
    <canvas ref={ref} className="thumbnail" style={{ width: size, height: size }} aria-hidden />
  );
}

export function MaterialThumbnail({ id, size }: { id: Id; size: number }) {
  const material = useEditor(({ committed }) => committed.materials.get(id));
  return <MaterialBall material={material} size={size} />;
}

type BallProps = Props & {
  /** Drawn again whenever this is another object. */
  material: Material | undefined;
  /** Where its textures are, if not in the open project. */
  from?: Pick<Project, 'textures'>;
};

/** Any material, whether or not the project has it. */
export function MaterialBall({ material, from, ...props }: BallProps) {
  return <SceneThumbnail compile={useMaterialPreview(material, from)} {...props} />;
}

/** Compiles a ball in the material. It is another function whenever the picture would change. */
export function useMaterialPreview(material: BallProps['material'], from?: BallProps['from']) {
  const textures = useEditor(
    useShallow(({ committed }) => {
      const used = material ? SLOTS.map((slot) => material[`${slot}.texture`]) : [];
      return new Map(
        used.flatMap((each) => {
          const texture = (from ?? committed).textures.get(each ?? '');
          return each && texture ? [[each, texture] as const] : [];
        }),
      );
    }),
  );
  return useCallback(() => material && materialPreview(material, textures), [material, textures]);
}

export function ModelThumbnail({ asset, size }: { asset: Id; size: number }) {
  const state = useEditor(({ committed }) => committed.assets.get(asset));
  const textures = useEditor(
    useShallow(({ committed }) =>
      [...committed.textures].flatMap(([id, texture]) => (ownerOf(id) === asset ? texture : [])),
    ),
  );
  const compile = useCallback(
    () => (state?.status === 'loaded' ? modelPreview(state, textures) : undefined),
    [state, textures],
  );
  return <SceneThumbnail compile={compile} size={size} />;
}
