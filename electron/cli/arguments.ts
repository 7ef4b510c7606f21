import { InvalidArgumentError } from 'commander';
import { hasExtension } from '../services/paths.ts';

const LONGEST_SIDE = 8192;

export function wholeNumber(most: number, least = 0): (text: string) => number {
  return (text) => {
    const value = (least < 0 ? /^-?\d+$/ : /^\d+$/).test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function decimal(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`${text} is not a number from ${least} to ${most}.`);
  };
}

export function fileEndingIn(...extensions: string[]): (text: string) => string {
  return (text) => {
    if (extensions.some((extension) => hasExtension(text, extension))) return text;
    throw new InvalidArgumentError(`Its name must end in .${extensions.join(' or .')}.`);
  };
}

export function pictureSize(text: string): { width: number; height: number } {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= LONGEST_SIDE) {
    return { width, height };
  }
  throw new InvalidArgumentError(
    `It must be WIDTHxHEIGHT, such as 400x240, with sides from 1 to ${LONGEST_SIDE}.`,
  );
}
