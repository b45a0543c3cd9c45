import { shadows } from './elevation';
import { breakpoints, shape, spacing, zIndex } from './layout';
import { duration, easing } from './motion';
import * as ramps from './ramps';
import { fontFamily, fontWeights, letterSpacingOf, typeScale, type TypeStyle } from './typeScale';

function declarations(name: string, value: unknown, unit = ''): string[] {
  if (typeof value !== 'object' || value === null) return [`  --lamella-${name}: ${value}${unit};`];
  return Object.entries(value).flatMap(([key, inner]) => declarations(`${name}-${key}`, inner, unit));
}

function typeDeclarations([name, style]: [string, TypeStyle]): string[] {
  return declarations(`type-${name}`, {
    fontSize: `${style.size / 16}rem`,
    fontWeight: fontWeights[style.weight],
    lineHeight: style.lineHeight,
    letterSpacing: letterSpacingOf(style),
    textTransform: style.uppercase ? 'uppercase' : 'none',
  });
}

/** Every token as a `--lamella-*` variable on `:root`: the text of `@lamella/tokens/tokens.css`. */
export function tokensStylesheet(): string {
  return [
    ':root {',
    ...declarations('color', ramps),
    ...declarations('fontFamily', fontFamily),
    ...declarations('fontWeight', fontWeights),
    ...Object.entries(typeScale).flatMap(typeDeclarations),
    ...declarations('spacing', spacing, 'px'),
    ...declarations('shape', shape, 'px'),
    ...declarations('shadow', shadows),
    ...declarations('easing', easing),
    ...declarations('duration', duration, 'ms'),
    ...declarations('zIndex', zIndex),
    ...declarations('breakpoint', breakpoints, 'px'),
    '}\n',
  ].join('\n');
}
