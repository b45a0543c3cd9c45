import type { ReactNode } from 'react';
import { piecesOf } from './breaks';

/** A title whose long names wrap between their words. */
export function Breakable({ text }: { text: string }): ReactNode {
  return piecesOf(text).flatMap((piece, index) => (index > 0 ? [<wbr key={index} />, piece] : piece));
}
