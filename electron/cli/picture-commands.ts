import { Option, type Command } from 'commander';
import { MAX_SHRINK, PHOTO_TEXTURE_FORMATS, type PhotoConversion } from '#shared/contract/photo.ts';
import type { RenderJob } from '#shared/contract/wire.ts';
import type { Eye } from '#shared/formats/photo/description.ts';
import { hasExtension } from '../services/paths.ts';
import { decimal, fileEndingIn, pictureSize, wholeNumber } from './arguments.ts';
import {
  eyeOption,
  formatOf,
  photoOptionsOf,
  refuseFlags,
  withPhotoOptions,
} from './photo-options.ts';

const LAST_FRAME = 1_000_000;
const PICTURES = ['png', 'jpg', 'jpeg', 'mpo'];

type RenderFlags = Pick<RenderJob, 'camera' | 'frame' | 'size' | 'slider' | 'screen'> & {
  output: string;
  eye?: Eye;
};
type PhotoFlags = Omit<PhotoConversion, 'source'> & { output: string; fromThumbnail?: boolean };

export function addRenderCommand(program: Command): void {
  const command = program
    .command('render')
    .description('draw a picture or a 3D photo of a scene')
    .argument('<file>', 'a project, package or model')
    .requiredOption(
      '-o, --output <file>',
      'the .png, .jpg or .mpo to write',
      fileEndingIn(...PICTURES),
    )
    .option('--camera <name>', 'the camera to look through')
    .option('--frame <number>', 'the frame to draw, at 60 a second', wholeNumber(LAST_FRAME), 0)
    .option('--size <WxH>', "the picture's size in pixels", pictureSize)
    .addOption(
      new Option('--screen <name>', 'the screen whose texts to draw (default: top)').choices([
        'top',
        'bottom',
      ]),
    )
    .addOption(eyeOption('draw one eye of the stereo pair'))
    .option('--slider <0-1>', 'the 3D slider (default: 1)', decimal(0, 1));
  withPhotoOptions(command).action(async (file: string, flags: RenderFlags) => {
    const { output, camera, frame, size, slider, screen, eye } = flags;
    const format = formatOf(output);
    const options = photoOptionsOf(command, format);
    const eyes: Eye[] | undefined = format === 'mpo' ? ['left', 'right'] : eye && [eye];
    const { runRender } = await import('./commands/render.ts');
    const view = { camera, frame, size, slider, screen, eyes };
    await runRender({ file, output, format, options, view });
  });
}

export function addPhotoCommand(program: Command): void {
  const command = program
    .command('photo')
    .description('join two pictures as a 3D photo, or split, shrink or convert a photo')
    .argument('<file>', 'an MPO, a JPEG or any other picture; the left eye, when joining')
    .argument('[right]', 'the right eye, to join')
    .requiredOption(
      '-o, --output <file>',
      'the .mpo, .jpg or .png to write, or .bin for raw texels',
      fileEndingIn(...PICTURES, 'bin'),
    )
    .addOption(eyeOption('the eye to take').default('left'))
    .option('--shrink <1-4>', 'halve each side this many times', wholeNumber(MAX_SHRINK), 0)
    .option('--from-thumbnail', 'take the thumbnail instead of the main picture')
    .addOption(
      new Option('--format <format>', 'the texture format of a .png or .bin')
        .choices(PHOTO_TEXTURE_FORMATS)
        .default('rgba8'),
    )
    .option('--max-size <WxH>', 'refuse a result that is wider or taller', pictureSize);
  withPhotoOptions(command).action(
    async (file: string, right: string | undefined, flags: PhotoFlags) => {
      const { output, eye, shrink, format, maxSize, fromThumbnail } = flags;
      const type = hasExtension(output, 'bin') ? 'texels' : formatOf(output);
      if (right !== undefined && type !== 'mpo')
        command.error('error: two pictures need an .mpo output');
      if (type === 'jpeg' || type === 'mpo')
        refuseFlags(command, ['format'], 'needs a .png or .bin output');
      const options = photoOptionsOf(command, type);
      const source = fromThumbnail ? 'thumbnail' : 'main';
      const files = right === undefined ? [file] : [file, right];
      const { runPhoto } = await import('./commands/photo.ts');
      await runPhoto({
        files,
        output,
        type,
        options,
        conversion: { eye, source, shrink, format, maxSize },
      });
    },
  );
}
