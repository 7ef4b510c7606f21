/** The name of a GLSL `vec4` that is in scope when the stages run. */
export type Source =
  | 'previous'
  | 'primary'
  | 'secondary'
  | 'vertexColor'
  | 'diffuseConstant'
  | 'emissionConstant'
  | `texel${number}`;

export type Operation =
  | readonly ['replace', Source]
  | readonly ['modulate' | 'add', Source, Source]
  | readonly ['multiplyAdd', Source, Source, Source];

/** One step of the device's colour pipeline. Colour and alpha are combined separately. */
export interface Stage {
  readonly color: Operation;
  readonly alpha: Operation;
}

function expression([name, ...sources]: Operation, channels: 'rgb' | 'a'): string {
  const [a, b, c] = sources.map((source) => `${source}.${channels}`);
  switch (name) {
    case 'replace':
      return `${a}`;
    case 'modulate':
      return `${a} * ${b}`;
    case 'add':
      return `${a} + ${b}`;
    case 'multiplyAdd':
      return `${a} * ${b} + ${c}`;
  }
}

/** Statements that run the stages in order and leave the result in `previous`. */
export function combinerStatements(stages: readonly Stage[]): string[] {
  return [
    'vec4 previous;',
    ...stages.map(
      ({ color, alpha }) =>
        `previous = to8Bits(vec4(${expression(color, 'rgb')}, ${expression(alpha, 'a')}));`,
    ),
  ];
}
