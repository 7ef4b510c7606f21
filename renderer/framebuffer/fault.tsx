import { useEffect, useRef } from 'react';
import type { TransferError, TransferErrorCode } from '#shared/formats/transfer/errors.ts';

/** What to try, where the fault itself does not say. */
const ADVICE: Readonly<Partial<Record<TransferErrorCode, string>>> = {
  'buffer-too-short': 'Try a smaller size or format.',
  'source-too-small': 'Clip to a smaller size.',
  'bad-format': 'Choose a format with no more bits.',
  'bad-24-bit-width': 'Choose another format, or change the width.',
};

export function explanationOf({ code, message }: TransferError): string {
  const clause = message.replace(/\brgba?\d+/g, (format) => format.toUpperCase());
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}. ${ADVICE[code] ?? ''}`;
}

/** Stands under the field that can cure it. */
export function Fault({ fault }: { fault: TransferError }) {
  const ref = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    ref.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <p ref={ref} className="file-error framebuffer-fault" role="alert">
      {explanationOf(fault)}
    </p>
  );
}
