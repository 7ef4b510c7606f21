import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseProject, serializeProject } from '#shared/document/file.ts';

describe('the sample project', () => {
  it('is byte for byte what saving it would write', () => {
    const bytes = readFileSync(new URL('Island.diorama', import.meta.url));
    expect(serializeProject(parseProject(bytes))).toBe(bytes.toString('utf8'));
  });
});
