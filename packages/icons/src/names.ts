/** Each folder of the source, with the ending that it gives a name. */
export const STYLE_SUFFIXES = {
  filled: '',
  outlined: 'Outlined',
  round: 'Rounded',
  sharp: 'Sharp',
  'two-tone': 'TwoTone',
} as const;

export type Style = keyof typeof STYLE_SUFFIXES;

const BELOW_TWENTY = `Zero One Two Three Four Five Six Seven Eight Nine Ten
  Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen`.split(/\s+/);
const TENS = ['Twenty', 'Thirty', 'Forty', 'Fifty', 'Sixty', 'Seventy', 'Eighty', 'Ninety'];

/** Names in `@mui/icons-material` that no rule gives. */
const IRREGULAR = new Map([
  ['10k', 'OneKk'],
  ['123', 'OneTwoThree'],
  ['1x_mobiledata', 'TimesOneMobiledata'],
  ['20mp', 'TwentyZeroMp'],
  ['360', 'ThreeSixty'],
]);

function spell(number: number): string | undefined {
  if (number > 99) return undefined;
  return BELOW_TWENTY[number] ?? TENS[Math.floor(number / 10) - 2] + (number % 10 ? BELOW_TWENTY[number % 10] : '');
}

/** The component's name for a source file: `3d_rotation` in the `round` style is `ThreeDRotationRounded`. */
export function componentName(stem: string, style: Style): string {
  const words = stem.replace(/^\d+/, (digits) => `${spell(Number(digits)) ?? digits}_`).split('_');
  const name = IRREGULAR.get(stem) ?? words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  if (!/^[A-Z][A-Za-z\d]*$/.test(name)) {
    throw new Error(`"${stem}" gives no valid component name. Add one to IRREGULAR in names.ts.`);
  }
  return name + STYLE_SUFFIXES[style];
}
