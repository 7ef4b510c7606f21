import { castDraft } from 'immer';
import type { AssetLink, Id, Material } from '../document.ts';
import { ownerOf } from '../ids.ts';
import { schemaOf, type ProjectObject } from '../resolve.ts';
import type { Values } from '../schema/property.ts';
import { removeWhere, type Edit } from './edit.ts';
import { setFontSettings } from './font-settings.ts';
import { removeTracks, withoutAutoKey } from './keys.ts';
import { storedMaterial } from './material-values.ts';
import { freeName, namesOf } from './names.ts';
import { deleteNodes } from './nodes.ts';
import { forgetSound } from './sound-settings.ts';
import { discardEdits, setValues } from './values.ts';

/** Links a file, or points an existing link at another file; edits made on top of it stay. */
export function linkAsset(id: Id, link: AssetLink): Edit {
  return (draft) => {
    draft.assets[id] = link;
  };
}

/** The file keeps its name. A game finds a sound by this one, so no two of a kind are given the same. */
export function renameAsset(id: Id, typed: string): Edit {
  return (draft) => {
    const link = draft.assets[id];
    if (!link || typed.trim() === '' || typed.trim() === link.name) return;
    const others = Object.values(draft.assets).filter(
      (each) => each !== link && each.kind === link.kind,
    );
    link.name = freeName(typed.trim(), namesOf(others));
  };
}

/** Unlinks a file, with the nodes that show it and the edits made to it. The file is untouched. */
export function removeAsset(asset: Id): Edit {
  return (draft, project) => {
    const users = [...project.nodes].filter(([id, node]) => {
      if (node.kind === 'model') return node.asset === asset;
      return (
        node.kind === 'mesh' && !project.originals.has(id) && ownerOf(node.mesh ?? '') === asset
      );
    });
    clearReferences((target) => ownerOf(target) === asset)(draft, project);
    if (ownerOf(draft.scene.skybox ?? '') === asset) draft.scene.skybox = null;
    deleteNodes(users.map(([id]) => id))(draft, project);
    discardEdits(asset)(draft, project);
    removeTracks(draft, (id) => ownerOf(id) === asset);
    removeWhere(draft.textures, (id) => ownerOf(id) === asset);
    removeWhere(draft.fonts, (id) => id === asset);
    for (const [id, { fallback }] of Object.entries(draft.fonts)) {
      if (fallback === asset) setFontSettings(id, { fallback: null })(draft, project);
    }
    forgetSound(draft, asset);
    removeWhere(draft.assets, (id) => id === asset);
  };
}

export function addMaterial(id: Id, material: Material): Edit {
  return (draft, project) => {
    const name = freeName(material.name, namesOf(project.materials.values()));
    draft.materials[id] = castDraft({ ...material, name });
  };
}

/** With its keys on the timeline. */
export function duplicateMaterial(material: Id, copy: Id): Edit {
  return (draft, project) => {
    const stored = storedMaterial(draft, project, material);
    if (!stored) return;
    addMaterial(copy, stored)(draft, project);
    for (const [id, { tracks }] of Object.entries(project.document.animations)) {
      if (!Object.hasOwn(tracks, material)) continue;
      draft.animations[id]!.tracks[copy] = castDraft(tracks[material]!);
    }
  };
}

export function removeMaterial(material: Id): Edit {
  return (draft, project) => {
    clearReferences((target) => target === material)(draft, project);
    removeTracks(draft, (id) => id === material);
    removeWhere(draft.materials, (id) => id === material);
  };
}

/** Sets each matching reference back to what its file says, or to none. */
function clearReferences(matches: (target: Id) => boolean): Edit {
  return (draft, project) => {
    const objects: [Id, ProjectObject & Values][] = [...project.nodes, ...project.materials];
    for (const [id, object] of objects) {
      const original: Values | undefined = project.originals.get(id);
      for (const [key, { type }] of Object.entries(schemaOf(object))) {
        const target = object[key];
        if (type !== 'reference' || typeof target !== 'string' || !matches(target)) continue;
        setValues(id, { [key]: original?.[key] ?? null })(draft, withoutAutoKey(project));
      }
    }
  };
}
