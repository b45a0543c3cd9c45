/** A shorter word fits a phone in any title. */
const LONG_WORD = /[\w./]{15,}/g;
const JOINT = /(?<=[a-z])(?=[A-Z.])|(?<=[_/])/g;

/** Cuts a title at the joints of its long names, such as `use|Snackbar|Queue`, where a line may end. */
export const piecesOf = (text: string): string[] =>
  text.replace(LONG_WORD, (word) => word.replace(JOINT, '\0')).split('\0');

/** The same for a title in HTML. */
export const withBreaks = (html: string): string =>
  html.replace(/(?<=^|>)[^<]+/g, (text) => piecesOf(text).join('<wbr>'));
