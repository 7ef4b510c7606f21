import { FormatError } from '#shared/formats/errors.ts';
import { percentDecoded } from '../uris.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { childOf, childrenOf, descendantsOf, fault, textOf, type Element } from './xml.ts';

/** A parsed file, and the ways in which its elements refer to one another. */
export class Document {
  readonly root: Element;
  readonly warnings: Warnings;
  /** The program that wrote it. */
  readonly tool: string;
  readonly #elements: readonly Element[];
  /** Ids should be unique, but exporters give a node, its mesh and its material the same one. */
  readonly #byId = new Map<string, Element[]>();

  constructor(root: Element, warnings: Warnings) {
    if (root.name !== 'COLLADA') {
      throw new FormatError('wrong-type', `it is XML that holds <${root.name}>, not <COLLADA>`);
    }
    const { version = '' } = root.attributes;
    if (/^1\.[0-3]\b/.test(version)) {
      throw new FormatError('unsupported', `it is COLLADA ${version}; export it as 1.4 or 1.5`);
    }
    this.root = root;
    this.warnings = warnings;
    const contributors = childrenOf(childOf(root, 'asset'), 'contributor');
    this.tool = contributors.map((each) => textOf(childOf(each, 'authoring_tool'))).join(' ');
    this.#elements = descendantsOf(root);
    for (const element of this.#elements) {
      const { id } = element.attributes;
      if (id === undefined) continue;
      if (!this.#byId.get(id)?.push(element)) this.#byId.set(id, [element]);
    }
  }

  all(name: string): Element[] {
    return this.#elements.filter((element) => element.name === name);
  }

  /** What an id or a `#id` may mean. */
  withId(url: string): readonly Element[] {
    const id = url.trim().replace(/^#/, '');
    return this.#byId.get(id) ?? this.#byId.get(percentDecoded(id)) ?? [];
  }

  find(url: string | undefined, ...names: string[]): Element | undefined {
    return this.withId(url ?? '').find(({ name }) => names.includes(name));
  }

  /** What an attribute points at. Of several with that id, the one in the nearest ancestor. */
  follow(from: Element, attribute: string, ...names: string[]): Element {
    const url = from.attributes[attribute] ?? '';
    const found = this.withId(url).filter(({ name }) => names.includes(name));
    for (let around = from.parent; around && found.length > 1; around = around.parent) {
      const near = around.children.find(
        (child) => child.attributes.id === found[0]!.attributes.id && names.includes(child.name),
      );
      if (near) return near;
    }
    if (found[0]) return found[0];
    throw fault(from, `refers to the <${names[0]}> ${quoted(url)}, which is missing`);
  }

  /** What an `<instance_…>` places, unless that is in another file. */
  instanced(instance: Element, name: string): Element | undefined {
    const { url = '' } = instance.attributes;
    if (url.startsWith('#') || !/#|\.dae$/i.test(url) || this.find(url, name)) {
      return this.follow(instance, 'url', name);
    }
    this.warnings.add('What it places from other files is dropped', quoted(url));
    return undefined;
  }

  /** The `<source>` of the input with a semantic. */
  input(owner: Element, semantic: string): Element | undefined {
    const input = inputOf(owner, semantic);
    return input && this.follow(input, 'source', 'source');
  }

  requiredInput(owner: Element, semantic: string): Element {
    const source = this.input(owner, semantic);
    if (!source) throw fault(owner, `has no ${semantic} input`);
    return source;
  }
}

export function inputOf(owner: Element, semantic: string): Element | undefined {
  return childrenOf(owner, 'input').find(({ attributes }) => attributes.semantic === semantic);
}
