import { isBuiltin } from 'node:module';
import path from 'node:path';

const within = (file, folder) => `${file}/`.startsWith(`${folder}/`);

/** What each folder may import of our own code. The first folder that holds a file decides. */
const MAY_IMPORT = {
  'shared/formats': ['shared/formats'],
  'shared/runtime': ['shared/runtime', 'shared/formats'],
  shared: ['shared'],
  renderer: ['renderer', 'shared'],
  electron: ['electron', 'shared'],
};

/** Platforms, and the one folder that may import each. */
const PLATFORMS = [
  { home: 'electron', matches: isBuiltin },
  { home: 'electron/shell', matches: (name) => within(name, 'electron') },
  { home: 'renderer', matches: (name) => /^(react|react-dom|zustand)($|\/)/.test(name) },
];

function ownFileOf(specifier, importer) {
  if (specifier.startsWith('#')) return path.posix.normalize(specifier.slice(1));
  if (specifier.startsWith('.')) return path.posix.join(path.posix.dirname(importer), specifier);
  return null;
}

function objectionTo(specifier, importer) {
  const target = ownFileOf(specifier, importer);
  if (target === null) {
    const home = PLATFORMS.find(({ matches }) => matches(specifier))?.home;
    return home && !within(importer, home) ? `Only ${home} may import '${specifier}'.` : null;
  }
  if (within(target, 'electron/shell') && !within(importer, 'electron/shell')) {
    return 'electron/shell loads Electron, so nothing else may import it.';
  }
  const [layer, allowed] = Object.entries(MAY_IMPORT).find(([each]) => within(importer, each));
  if ([...allowed, 'assets', 'wasm'].some((folder) => within(target, folder))) return null;
  return `${layer} may import only ${allowed.join(' and ')}, not ${target}.`;
}

/** Keeps imports pointing one way, however they are spelt: static, dynamic or in a type. */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = path.relative(context.cwd, context.filename).replaceAll(path.sep, '/');
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const message = objectionTo(source.value, importer);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

export default { meta: { name: 'diorama' }, rules: { layers } };
