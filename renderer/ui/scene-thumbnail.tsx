import { useEffect, useMemo, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Id } from '#shared/document/document.ts';
import { ownerOf } from '#shared/document/ids.ts';
import { SLOTS } from '#shared/document/schema/material/slots.ts';
import type { SceneData } from '#shared/formats/package/scene-data.ts';
import { useEditor } from '../store/editor.ts';
import { drawThumbnail, materialPreview, modelPreview } from '../viewport/thumbnails.ts';
import { useOnScreen } from './on-screen.ts';
import './thumbnail.css';

/** Drawn only once it scrolls into view: a model can bring hundreds of materials. */
function SceneThumbnail({ data, size }: { data: SceneData | null; size: number }) {
  const ref = useRef<HTMLCanvasElement>(null);
  const onScreen = useOnScreen(ref);
  useEffect(
    () => (ref.current && data && onScreen ? drawThumbnail(ref.current, data) : undefined),
    [data, onScreen],
  );
  return (
    <canvas ref={ref} className="thumbnail" style={{ width: size, height: size }} aria-hidden />
  );
}

export function MaterialThumbnail({ id, size }: { id: Id; size: number }) {
  const material = useEditor(({ committed }) => committed.materials.get(id));
  const textures = useEditor(
    useShallow(({ committed }) => {
      const used = material ? SLOTS.map((slot) => material[`${slot}.texture`]) : [];
      return new Map(
        used.flatMap((each) => {
          const texture = committed.textures.get(each ?? '');
          return each && texture ? [[each, texture] as const] : [];
        }),
      );
    }),
  );
  const data = useMemo(
    () => (material ? materialPreview(material, textures) : null),
    [material, textures],
  );
  return <SceneThumbnail data={data} size={size} />;
}

export function ModelThumbnail({ asset, size }: { asset: Id; size: number }) {
  const state = useEditor(({ committed }) => committed.assets.get(asset));
  const textures = useEditor(
    useShallow(({ committed }) =>
      [...committed.textures].flatMap(([id, texture]) => (ownerOf(id) === asset ? texture : [])),
    ),
  );
  const data = useMemo(
    () => (state?.status === 'loaded' ? modelPreview(state, textures) : null),
    [state, textures],
  );
  return <SceneThumbnail data={data} size={size} />;
}
