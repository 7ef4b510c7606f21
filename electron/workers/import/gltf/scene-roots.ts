import { FormatError } from '#shared/formats/errors.ts';
import { quoted, type Warnings } from '../warnings.ts';
import type { GltfJson } from './json-schema.ts';

/**
 * The top-level nodes to import: the default scene's, else those of the first scene that has any,
 * else every node with no parent.
 *
 * @throws FormatError unless the nodes form trees.
 */
export function sceneRoots({ nodes, scenes, scene }: GltfJson, warnings: Warnings): number[] {
  const rootOf = findRoots(nodes);
  const filled = scenes.filter((each) => each.nodes.length > 0);
  const chosen = filled.find((each) => each === scenes[scene]) ?? filled[0];
  for (const other of filled.filter((each) => each !== chosen)) {
    const name = other.name ? quoted(other.name) : `scene ${scenes.indexOf(other)}`;
    warnings.add('Only one scene is imported, which leaves out', name);
  }
  // Some writers list every node in a scene, children included.
  return [...new Set(chosen ? chosen.nodes.map((node) => rootOf[node]!) : rootOf)];
}

function findRoots(nodes: GltfJson['nodes']): number[] {
  const label = (index: number) =>
    `node ${nodes[index]!.name ? quoted(nodes[index]!.name) : index}`;
  const parents = new Map<number, number>();
  let shared: number | undefined;
  nodes.forEach(({ children }, parent) => {
    for (const child of children) {
      if ((parents.get(child) ?? parent) !== parent) shared ??= child;
      parents.set(child, parent);
    }
  });

  const looped = nodeInCycle(nodes);
  if (looped !== undefined) {
    throw new FormatError(
      'corrupt',
      `its nodes form a cycle: ${label(looped)} is its own ancestor`,
    );
  }
  if (shared !== undefined) {
    throw new FormatError('corrupt', `its ${label(shared)} has more than one parent`);
  }

  const rootOf = nodes.map((_, index) => index);
  // A set's iterator also visits what is added on the way.
  const reached = new Set(rootOf.filter((index) => !parents.has(index)));
  for (const parent of reached) {
    for (const child of nodes[parent]!.children) {
      rootOf[child] = rootOf[parent]!;
      reached.add(child);
    }
  }
  return rootOf;
}

/** A depth-first search with its own stack, since a hierarchy may be deeper than the call stack. */
function nodeInCycle(nodes: GltfJson['nodes']): number | undefined {
  const states = new Map<number, 'open' | 'closed'>();
  const stack = [...nodes.keys()].reverse();
  for (let node = stack.at(-1); node !== undefined; node = stack.at(-1)) {
    if (states.has(node)) {
      states.set(node, 'closed');
      stack.pop();
      continue;
    }
    states.set(node, 'open');
    for (const child of nodes[node]!.children) {
      if (states.get(child) === 'open') return child;
      if (!states.has(child)) stack.push(child);
    }
  }
  return undefined;
}
