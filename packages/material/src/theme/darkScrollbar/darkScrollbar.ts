interface ScrollbarColors {
  /** The colour behind the thumb. */
  track: string;
  /** The thumb at rest. */
  thumb: string;
  /** The thumb under the pointer, or in use. */
  active: string;
}

type Selector<Part extends string> = `&::-webkit-scrollbar${Part}, & *::-webkit-scrollbar${Part}`;
type FilledPart = '' | '-corner' | `-thumb${'' | ':focus' | ':active' | ':hover'}`;
type ScrollbarStyles = { scrollbarColor: string } & Record<Selector<FilledPart>, { backgroundColor: string }>;

const rule = (part: FilledPart, backgroundColor: string, more?: object): object => ({
  [`&::-webkit-scrollbar${part}, & *::-webkit-scrollbar${part}`]: { backgroundColor, ...more },
});

/** Styles for dark scrollbars on an element and all inside it. */
export function darkScrollbar(colors?: ScrollbarColors): ScrollbarStyles {
  const { track = '#2b2b2b', thumb = '#6b6b6b', active = '#959595' } = colors ?? {};
  return Object.assign(
    { scrollbarColor: `${thumb} ${track}` },
    rule('', track),
    rule('-thumb', thumb, { borderRadius: 8, minHeight: 24, border: `3px solid ${track}` }),
    ...(['focus', 'active', 'hover'] as const).map((state) => rule(`-thumb:${state}`, active)),
    rule('-corner', track),
  );
}
