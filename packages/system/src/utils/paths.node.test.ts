import { createTheme } from '@lamella/system';
import { private_safeAlpha, private_safeColorChannel } from '@lamella/system/colorManipulator';
import { getContainerQuery, sortContainerQueries } from '@lamella/system/cssContainerQueries';
import { prepareTypographyVars } from '@lamella/system/cssVars';
import { displayPrint, displayRaw } from '@lamella/system/display';
import getThemeValue, { propToStyleFunction } from '@lamella/system/getThemeValue';
import memoize from '@lamella/system/memoize';
import merge from '@lamella/system/merge';
import propsToClassKey from '@lamella/system/propsToClassKey';
import spacing from '@lamella/system/spacing';
import { captureConsole } from '@lamella/testing';
import { describe, expect, it, vi } from 'vitest';

const theme = createTheme();

describe('the helpers on paths of their own', () => {
  it('gives style functions by group and by key', () => {
    expect(spacing({ theme, mt: 2 })).toEqual(getThemeValue('mt', 2, theme));
    expect(propToStyleFunction.mt).toBe(spacing);
    expect(displayRaw({ display: 'flex' })).toEqual({ display: 'flex' });
    expect(displayPrint({ displayPrint: 'none' })).toEqual({ '@media print': { display: 'none' } });
  });

  it('computes once for each argument', () => {
    const double = vi.fn((value) => value * 2);
    expect([1, 2, 1].map(memoize(double))).toEqual([2, 4, 2]);
    expect(double).toHaveBeenCalledTimes(2);
  });

  it('merges into its first argument, and leaves prototypes alone', () => {
    const target = { a: { b: 1 } };
    expect(merge(target, JSON.parse('{ "a": { "c": 2 }, "__proto__": { "d": 3 } }'))).toBe(target);
    expect(merge(target, null)).toEqual({ a: { b: 1, c: 2 } });
    expect('d' in target).toBe(false);
  });

  it.each([
    [{ size: 'small', color: 'primary', variant: 'outlined' }, 'outlinedPrimarySizeSmall'],
    [{ size: 'small', disabled: true }, 'disabledTrueSizeSmall'],
    [{ color: 'primary' }, 'primary'],
  ])('names the variant %o', (props, key) => {
    expect(propsToClassKey(props)).toBe(key);
  });

  it('leaves a colour that it cannot read, with the warning given', () => {
    expect(private_safeAlpha('#000', 0.5, 'unheard')).toBe('rgba(0, 0, 0, 0.5)');
    expect(private_safeColorChannel('var(--ink)')).toBe('var(--ink)');
    const messages = captureConsole();
    expect(private_safeAlpha('var(--ink)', 0.5, 'No alpha')).toBe('var(--ink)');
    expect(messages).toEqual(['No alpha']);
  });

  it('spells and sorts container queries', () => {
    const [wide, narrow] = ['@md', '@500/card'].map((key) => getContainerQuery(theme, key));
    expect([wide, narrow]).toEqual(['@container (min-width:900px)', '@container card (min-width:500px)']);
    expect(getContainerQuery(theme, '@unheard')).toBeNull();
    const sorted = sortContainerQueries(theme, { [wide]: {}, top: 0, [narrow]: {} });
    expect(Object.keys(sorted)).toEqual(['top', narrow, wide]);
  });

  it('writes each typography variant as a font shorthand', () => {
    const body = { fontFamily: 'serif', fontSize: 14, fontWeight: 500, lineHeight: 1.5 };
    expect(prepareTypographyVars({ body, htmlFontSize: 16 })).toEqual({ body: '500 14px/1.5 serif' });
  });
});
