import { tableOf, type Json, type JsonObject } from './json';

export type Scheme = 'light' | 'dark';

/** A token as its file has it. */
export interface Token {
  file: string;
  /** The path for messages: with the set's name first, in a file that has sets. */
  path: string;
  /** The names from its set down to it. */
  keys: string[];
  /** The name by which aliases find it. */
  name: string;
  /** The type that it states itself. */
  type: string | undefined;
  /** The type that its groups state. */
  groupType: string | undefined;
  value: Json;
  extensions: JsonObject;
}

/** A token with its aliases, maths and colour modifier worked out. */
export interface ResolvedToken {
  token: Token;
  /** Its own type, that of its alias, or that of its groups. */
  type: string | undefined;
  value: Json;
  /** The tokens that its aliases name. */
  references: ResolvedToken[];
  /** The scheme of its set, or of a token that it refers to. */
  scheme: Scheme | undefined;
}

const kind = (name: string, types: string): Array<[string, string]> => types.split(' ').map((type) => [type, name]);

// The types of DTCG, then those of Tokens Studio and Figma.
const KINDS = tableOf(
  Object.fromEntries([
    ...kind('color', 'color colour'),
    ...kind('measure', 'dimension number spacing sizing size space borderradius borderwidth opacity float'),
    ...kind('measure', 'fontsize fontsizes lineheight lineheights letterspacing paragraphspacing'),
    ...kind('duration', 'duration time'),
    ...kind('fontFamily', 'fontfamily fontfamilies'),
    ...kind('fontWeight', 'fontweight fontweights'),
    ...kind('easing', 'cubicbezier'),
    ...kind('shadow', 'shadow boxshadow'),
    ...kind('typography', 'typography'),
    ...kind('composite', 'border transition gradient strokestyle composition'),
  ]),
);

/** Types of one kind can stand in for each other. One that says nothing of its value, such as `other`, has none. */
export const kindOf = (type: string | undefined): string | undefined => KINDS[type?.toLowerCase() ?? ''];

/** Whether a token of this type may give a value of that kind. A weight or a duration may be a bare number. */
export function fitsKind(type: string | undefined, wanted: string | undefined): boolean {
  const given = kindOf(type);
  if (!given || !wanted || given === wanted) return true;
  return given === 'measure' && (wanted === 'fontWeight' || wanted === 'duration');
}

/** The lower-case words of a name, however it joins them: `onPrimary`, `on-primary`, `On Primary`, `h1`. */
export const wordsOf = (name: string): string[] =>
  name
    .normalize()
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{L}{2})(\d)/gu, '$1 $2')
    .toLowerCase()
    .match(/\d+(?:[.,]\d+)?(?![\p{L}\d])|[\p{L}\p{M}\d]+/gu) ?? [];
