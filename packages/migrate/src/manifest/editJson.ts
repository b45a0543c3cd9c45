// Edits of one member of a JSON object that leave the rest of the text as it is.
import { parseExpression } from '@babel/parser';
import { applyEdits } from '../edits';
import { nameOf, spanOf, type Node } from '../source/syntax';

const membersOf = (node: Node | undefined) =>
  node?.type === 'ObjectExpression' ? node.properties.filter((member) => member.type === 'ObjectProperty') : [];

export const parseJson = (text: string): Node => parseExpression(text, { errorRecovery: true });

export interface Member {
  value: string;
  /** These return the whole new text. Without `value`, the member's own is kept. */
  replace(key: string, value?: string): string;
  addBefore(key: string, value?: string): string;
  remove(): string;
}

/** The member `key` of the top-level object `section`. */
export function findMember(text: string, section: string, key: string): Member | undefined {
  const object = membersOf(parseJson(text)).findLast((member) => nameOf(member.key) === section)?.value;
  const members = membersOf(object);
  const index = members.findLastIndex((member) => nameOf(member.key) === key);
  if (index < 0) return undefined;

  const { start, end } = spanOf(members[index]);
  const colon = text.slice(spanOf(members[index].key).end, spanOf(members[index].value).start);
  const own = text.slice(spanOf(members[index].value).start, end);
  const indent = text.slice(text.slice(0, start).trimEnd().length, start);
  const write = (name: string, value?: string) => JSON.stringify(name) + colon + (value ? JSON.stringify(value) : own);
  const splice = (start: number, end: number, insert = '') => applyEdits(text, [{ start, end, text: insert }]);
  return {
    value: own,
    replace: (name, value) => splice(start, end, write(name, value)),
    addBefore: (name, value) => splice(start, start, `${write(name, value)},${indent}`),
    remove() {
      if (members[index + 1]) return splice(start, spanOf(members[index + 1]).start);
      return splice(index > 0 ? spanOf(members[index - 1]).end : start - indent.length, end);
    },
  };
}
