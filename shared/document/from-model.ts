import { createDocument, createNode, type AssetLink, type ProjectDocument } from './document.ts';

/** A project that places one model. Its ids are fixed, so the same model gives the same file. */
export function projectFromModel(link: AssetLink): ProjectDocument {
  return {
    ...createDocument(),
    assets: { source: link },
    nodes: { model: createNode('model', link.name, { asset: 'source' }) },
  };
}
