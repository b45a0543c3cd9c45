import { ownerWindow } from '../primitives/dom';

export interface AutosizeField {
  textarea: HTMLTextAreaElement;
  /** A hidden twin, in which text is measured without disturbing the caret or the scroll position. */
  shadow: HTMLTextAreaElement;
  minRows: number;
  maxRows: number;
  /** The text to make room for, where the textarea does not hold it yet. */
  text?: string;
}

const sum = (...lengths: string[]): number => lengths.reduce((total, length) => total + (parseFloat(length) || 0), 0);

function boxOf(textarea: HTMLTextAreaElement): { width: string; frame: number } {
  const style = ownerWindow(textarea).getComputedStyle(textarea);
  const frame = sum(style.paddingTop, style.paddingBottom, style.borderTopWidth, style.borderBottomWidth);
  return { width: style.width, frame: style.boxSizing === 'border-box' ? frame : 0 };
}

function heightsOf(fields: AutosizeField[], textOf: (field: AutosizeField) => string): number[] {
  for (const field of fields) field.shadow.value = textOf(field);
  return fields.map(({ shadow }) => shadow.scrollHeight);
}

// Some browsers give an empty last line no height.
const shownText = ({ textarea, text = textarea.value }: AutosizeField): string =>
  (text || textarea.placeholder || 'x').replace(/\n$/, '\n ');

/** Gives each textarea the height of its text. Reads and writes are grouped, so many cost no more layouts than one. */
export function fitToText(fields: AutosizeField[]): void {
  const boxes = fields.map(({ textarea }) => boxOf(textarea));
  fields.forEach(({ shadow }, index) => (shadow.style.width = boxes[index].width));
  const textHeights = heightsOf(fields, shownText);
  const rowHeights = heightsOf(fields, () => 'x');

  fields.forEach(({ textarea, minRows, maxRows }, index) => {
    const [row, needed, { width, frame }] = [rowHeights[index], textHeights[index], boxes[index]];
    // A hidden textarea is measured when it shows, since its width changes then.
    if (!row || width === '0px') return;
    const height = Math.max(row, Math.min(Math.max(needed, minRows * row), maxRows * row));
    textarea.style.height = `${height + frame}px`;
    textarea.style.overflow = needed > height + 1 ? '' : 'hidden';
  });
}
