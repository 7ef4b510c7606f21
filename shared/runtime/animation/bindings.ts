import type { Member, TargetData } from '../../formats/package/scene-data.ts';
import type { Contents } from '../contents.ts';
import type { SceneNode } from '../node.ts';
import type { Binding } from './channel.ts';

/** What tracks can reach. A spawned effect has only its own nodes, in their originals' places. */
export type Cast = Pick<Contents, 'data'> &
  Partial<Pick<Contents, 'materials' | 'cameras' | 'lights' | 'texts' | 'sounds' | 'settings'>> & {
    readonly nodes: readonly (SceneNode | undefined)[];
  };

/** Two tracks with the same key drive the same thing. */
export function keyOf(member: Member, { node, material }: TargetData): string {
  if (member.startsWith('scene.')) return member;
  return `${member} ${/^(material|texture|stage)/.test(member) ? material : node}`;
}

/** Nothing, if the target has no such member. */
export function bind(cast: Cast, member: Member, target: TargetData): Binding | undefined {
  const [group, field] = member.split('.') as [string, string];
  const { data, settings } = cast;
  const node = cast.nodes[target.node];
  const material = cast.materials?.[target.material];
  const from = (record: object | undefined, write: Binding['write'] | undefined) => {
    const rest = (record as Record<string, number | number[]> | undefined)?.[field];
    return rest === undefined || !write ? undefined : { rest: [rest].flat().map(Number), write };
  };
  const onNode = (record: { readonly node: number }) => record.node === target.node;

  switch (group) {
    case 'node': {
      if (!node) return undefined;
      const record = data.nodes[target.node]!;
      const morphWeights = node.morphWeights.map((_, at) => record.morphWeights[at] ?? 0);
      return from({ ...record, morphWeights }, nodeWriter(node, field));
    }
    case 'camera':
    case 'light':
    case 'text': {
      const records: readonly { readonly node: number }[] = data[`${group}s`];
      const at = records.findIndex(onNode);
      const handle = cast[`${group}s`]?.[at];
      return from(records[at], handle && ((value) => handle.animate(field, value)));
    }
    case 'material':
      return from(
        data.materials[target.material],
        material && ((value) => material.animate(field, value)),
      );
    case 'scene':
      return from(data.settings, settings && ((value) => settings.drive(field, value)));
    // An effect reads these for itself, at each step that it takes.
    case 'emitter':
      return from(data.emitters.find(onNode), () => undefined);
    case 'sound': {
      const at = data.soundNodes.findIndex(onNode);
      const values = cast.sounds?.[at];
      // There is no field for `playing`, whose keys the sound reads for itself.
      return from(data.soundNodes[at], values && ((value) => values.drive(field, value)));
    }
    case 'animator':
      return undefined;
    default: {
      const at = Number(group.at(-1));
      const record = data.materials[target.material];
      if (group.startsWith('texture')) {
        return from(
          record?.textures[at],
          material && ((value) => material.animateTexture(at, field, value)),
        );
      }
      const constant = record?.stages[at]?.constant;
      return from(
        constant && { color: constant.slice(0, 3), alpha: constant[3] / 255 },
        material && ((value) => material.animateStage(at, field, value)),
      );
    }
  }
}

function nodeWriter(node: SceneNode, field: string): Binding['write'] {
  if (field === 'visible') return (value) => (node.visible = value[0] === 1);
  if (field === 'morphWeights') return (value) => node.setMorphWeights(value);
  return (value) => node.animate(field, value);
}
