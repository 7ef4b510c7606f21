import { execFile, spawnSync } from 'node:child_process';
import { availableParallelism, constants, getPriority, setPriority } from 'node:os';
import path from 'node:path';
import { commandScript, root } from './project.mjs';

/** Runs a program to its end, in view, and throws when it fails. Returns any piped output. */
export function run(program, args, options = {}) {
  const { status, signal, error, stdout } = spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    encoding: 'utf8',
    ...options,
  });
  if (status === 0) return stdout;
  const cause = error?.message ?? signal ?? `exit status ${status}`;
  throw new Error(`${[path.basename(program), ...args].join(' ')} failed: ${cause}`);
}

export const runNode = (args, options) => run(process.execPath, args, options);

export const runTool = (packageName, command, args, options) =>
  runNode([commandScript(packageName, command), ...args], options);

/** Starts Node out of view. `ended` resolves to whether it failed, and its whole output. */
function startJob(name, args) {
  let child;
  const ended = new Promise((resolve) => {
    const options = { cwd: root, maxBuffer: Infinity };
    child = execFile(process.execPath, args, options, (error, out, errors) => {
      const report = `-- ${name}: ${error ? 'failed' : 'done'}\n${out}${errors}`;
      resolve({ hasFailed: error !== null, report });
    });
  });
  return { pid: child.pid, ended };
}

/**
 * Starts Node at a low priority, to use the time that other work leaves idle. Returns the function
 * that waits for it, shows its output, and throws if it failed.
 */
export function startInBackground(name, args) {
  const { pid, ended } = startJob(name, args);
  if (pid !== undefined)
    setPriority(pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  return async () => {
    const { hasFailed, report } = await ended;
    process.stdout.write(report);
    if (hasFailed) throw new Error(`${name} failed.`);
  };
}

/**
 * Runs Node with each named list of arguments, one to a core, in the order given. Each one's output
 * is shown whole when it ends. Throws once all have ended, if any failed.
 */
export async function runSideBySide(jobs) {
  const waiting = Object.entries(jobs);
  const failed = [];
  const work = async () => {
    while (waiting.length > 0) {
      const [name, args] = waiting.shift();
      const { hasFailed, report } = await startJob(name, args).ended;
      process.stdout.write(report);
      if (hasFailed) failed.push(name);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failed.length > 0) throw new Error(`${failed.join(' and ')} failed.`);
}

/** On Windows `npm` is a batch file, so its script is preferred, which `npm run` names. */
export function runNpm(args, options) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? runNode([script, ...args], options)
    : run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** Runs a script's work, ending with a message instead of a stack trace when it fails. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** The keys of `table` that the command line names, or `fallback` when it names none. */
export function chosenFrom(table, fallback = Object.keys(table)) {
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !Object.hasOwn(table, name));
  if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(table).join(', ')}.`);
  return asked.length > 0 ? asked : fallback;
}
