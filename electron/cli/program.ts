import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { changedSettings } from '#shared/document/schema/import-settings.ts';
import { COMPRESSION_TARGETS, DEFAULT_TARGET } from '#shared/formats/compression/targets.ts';
import {
  conflictIn,
  DEFAULT_EXPORT,
  PACKAGE_COMPRESSIONS,
  type CompressionChoice,
} from '#shared/formats/package/compression-options.ts';
import { appVersion } from '../services/locations.ts';
import { fileEndingIn, wholeNumber } from './arguments.ts';
import { respell, type ClassicFlags } from './classic-flags.ts';
import { CLASSIC_COMPRESS_FLAGS } from './compress/flags.ts';
import { addCompressCommands } from './compress/options.ts';
import { addFontCommands } from './font/options.ts';
import { addFramebufferCommand } from './framebuffer-command.ts';
import { importOptions } from './import-options.ts';
import { addPhotoCommand, addRenderCommand } from './picture-commands.ts';
import { addSoundCommand } from './sound/options.ts';
import { printable } from './terminal.ts';
import { addTextureCommand } from './texture/options.ts';

const LAST_PORT = 65_535;
const PROGRAM_OPTIONS = ['-h', '--help', '-V', '--version'];
const CLASSIC_FLAGS = new Map<string, ClassicFlags>([['compress', CLASSIC_COMPRESS_FLAGS]]);

/** The commands and their options. Each imports its code only when it runs. */
export function createProgram(): Command {
  const program = new Command('diorama')
    .description('A scene studio for 3DS-class handhelds and the web.')
    .version(appVersion)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => {
        write(text.split('\n').map(printable).join('\n'));
      },
    });

  program
    .command('studio')
    .description('open the studio (the default command)')
    .argument('[file]', 'a project, package, model, picture or 3D photo')
    .option('--browser', 'use a browser window instead of Electron', false)
    .option('--no-open', 'start the browser host and print its address')
    .option('--port <number>', "the browser host's port", wholeNumber(LAST_PORT))
    .action(
      async (
        file: string | undefined,
        options: { browser: boolean; open: boolean; port?: number },
      ) => {
        const { runStudio } = await import('./commands/studio.ts');
        await runStudio({ file, ...options });
      },
    );

  const importing = program
    .command('import')
    .description('make a project from a model, copying its files beside the project')
    .argument('<model>', 'a glTF, GLB, FBX, COLLADA or OBJ file')
    .requiredOption('-o, --output <file>', 'the .diorama file to write', fileEndingIn('diorama'))
    .action(async (model: string, { output, ...flags }: { output: string }) => {
      const { runImport } = await import('./commands/import.ts');
      await runImport({ model, output, settings: changedSettings(flags) });
    });
  for (const option of importOptions()) importing.addOption(option);

  program
    .command('export')
    .description('write a project as a package')
    .argument('<project>', 'a .diorama file')
    .requiredOption('-o, --output <file>', 'the .dpak file to write', fileEndingIn('dpak'))
    .addOption(
      new Option('--compress <method>', 'how to store sections; auto takes the smallest for each')
        .choices(PACKAGE_COMPRESSIONS)
        .default(DEFAULT_EXPORT.compress),
    )
    .addOption(
      new Option(
        '--target <loader>',
        `what will unpack them; for auto, ${DEFAULT_TARGET} if not given`,
      ).choices(COMPRESSION_TARGETS),
    )
    .option('--command-lists', "carry each material's GPU commands, whatever the project says")
    .option('--no-command-lists', 'leave them out, whatever the project says')
    .action(
      async (
        project: string,
        options: { output: string } & CompressionChoice,
        command: Command,
      ) => {
        const conflict = conflictIn(options);
        if (conflict) command.error(`error: ${conflict}`);
        const { runExport } = await import('./commands/export.ts');
        await runExport({ project, ...options });
      },
    );

  program
    .command('inspect')
    .description('describe a file')
    .argument(
      '<file>',
      'a project, package, model, picture, sound, MIDI file, font, letter list, .t3x, .dcmd, 3D photo or compressed stream',
    )
    .option('--json', 'print JSON', false)
    .option('--sections', "add a package's sections to the JSON", false)
    .option('--commands', "decode the materials' command lists", false)
    .action(async (file: string, options: Record<'json' | 'sections' | 'commands', boolean>) => {
      const { runInspect } = await import('./commands/inspect.ts');
      await runInspect({ file, ...options });
    });

  addRenderCommand(program);
  addPhotoCommand(program);
  addFramebufferCommand(program);
  addCompressCommands(program);
  addTextureCommand(program);
  addFontCommands(program);
  addSoundCommand(program);

  return program;
}

/** Turns the flags that a command takes over from another tool into its own options. */
export function withOwnFlags(program: Command, args: readonly string[]): readonly string[] {
  const command = program.commands.find((each) => each.name() === args[0]);
  const flags = command && CLASSIC_FLAGS.get(command.name());
  return flags ? respell(command, flags, args) : args;
}

/** Reads the .t3s files of the `texture` command, and respells its flags as tex3ds understands them. */
export async function withIncludedFlags(
  program: Command,
  args: readonly string[],
): Promise<readonly string[]> {
  if (args[0] !== 'texture') return args;
  const command = program.commands.find((each) => each.name() === args[0])!;
  const { expandArguments } = await import('./texture/expand.ts');
  return [args[0], ...(await expandArguments(command, args.slice(1)))];
}

/** Supplies `studio` where it was left out. A bare word that names no file is a mistyped command. */
export function withCommand(program: Command, args: readonly string[]): readonly string[] {
  const [first] = args;
  if (first === undefined) return ['studio'];
  const known = [...PROGRAM_OPTIONS, 'help', ...program.commands.map((each) => each.name())];
  const isForStudio = /^-|[./\\]/.test(first) || existsSync(first);
  return isForStudio && !known.includes(first) ? ['studio', ...args] : args;
}
