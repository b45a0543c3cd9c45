import { captureConsole } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { classesOf, createTheme, defineComponent, defineRecipe, ThemeProvider, unstable_ClassNameGenerator } from '..';
import DefaultPropsProvider from '../theme/DefaultPropsProvider';

const surfaceRecipe = defineRecipe()('Surface', {
  props: { raised: false, tone: 'plain' },
  slots: { root: { classes: ['raised'], style: { top: 1, left: 1 } } },
});

const tagRecipe = defineRecipe()('Tag', {
  extends: surfaceRecipe,
  props: { icon: undefined, size: 'small', square: undefined, disabled: undefined },
  values: { size: ['small', 'large'], tone: ['plain'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['{tone}Size{Size}', 'disabled', { rounded: (state) => !state.square }],
      style: { left: 2 },
      variants: { size: { large: { order: 2 } }, icon: { true: { right: 3 } } },
      descendants: { item: ['item{Size}'] },
    },
    icon: { tag: 'i', style: { order: 5 } },
  },
});

const Tag = defineComponent(
  tagRecipe,
  (props, render) =>
    render.root(null, props.icon && render.icon({ title: 'own', lang: 'en' }, props.icon), props.children),
  {
    deprecated: {
      IconProps: 'slotProps.icon',
      components: 'slots',
      dimension: 'size',
      iconLang: 'slotProps.icon.lang',
    },
  },
);

const root = () => screen.getByText('text');
const icon = () => screen.getByText('icon');
const themed = (components, node) => render(<ThemeProvider theme={createTheme({ components })}>{node}</ThemeProvider>);

describe('a recipe', () => {
  it('gives the class table', () => {
    expect(classesOf(tagRecipe)).toEqual({
      root: 'Tag-root',
      plainSizeSmall: 'Tag-plainSizeSmall',
      plainSizeLarge: 'Tag-plainSizeLarge',
      disabled: 'Mui-disabled',
      rounded: 'Tag-rounded',
      icon: 'Tag-icon',
    });
  });

  it('renames classes through ClassNameGenerator', () => {
    unstable_ClassNameGenerator.configure((name) => `my${name}`);
    const classes = classesOf(tagRecipe);
    unstable_ClassNameGenerator.reset();
    expect(classes).toMatchObject({ root: 'myTag-root', disabled: 'Mui-disabled' });
  });

  it('applies classes and variants by the props, after those of the recipe that it extends', () => {
    const { rerender } = render(<Tag raised>text</Tag>);
    expect(root().className).toMatch(
      /^Surface-root Surface-raised Tag-root Tag-plainSizeSmall Tag-rounded css-\w+-Surface-root-Tag-root$/,
    );
    expect(root()).toHaveStyle({ top: '1px', left: '2px' });
    rerender(
      <Tag size="large" tone="loud" square disabled icon="icon">
        text
      </Tag>,
    );
    expect(root().className).toMatch(
      /^Surface-root Tag-root Tag-loudSizeLarge Mui-disabled css-\w+-Surface-root-Tag-root$/,
    );
    expect(root()).toHaveStyle({ order: 2, right: '3px' });
    expect(root().getAttributeNames()).toEqual(['class']);
  });

  it('runs once for each theme and combination of the values that it reads', () => {
    const style = vi.fn((_theme, { inset }) => ({ top: inset.top }));
    const Inset = defineComponent(defineRecipe()('Inset', { props: { inset: undefined }, slots: { root: { style } } }));
    const app = (pass) =>
      [1, 2, 1].map((top, key) => (
        <Inset key={key} id={`${pass}-${key}`} inset={{ top }}>
          {top === 2 && 'text'}
        </Inset>
      ));
    render(app(0)).rerender(app(1));
    expect(style).toHaveBeenCalledTimes(2);
    expect(root()).toHaveStyle({ top: '2px' });
  });

  it('runs an override callback on every render', () => {
    let outside = 1;
    const theme = createTheme({ components: { Tag: { styleOverrides: { root: () => ({ order: outside }) } } } });
    const app = () => (
      <ThemeProvider theme={theme}>
        <Tag>text</Tag>
      </ThemeProvider>
    );
    const { rerender } = render(app());
    outside = 2;
    rerender(app());
    expect(root()).toHaveStyle({ order: 2 });
  });

  it('reaches descendants with their overrides', () => {
    themed(
      { Tag: { styleOverrides: { item: { top: 4 }, itemSmall: { left: 4 }, itemLarge: { top: 5 } } } },
      <Tag>
        <b className="Tag-item">text</b>
      </Tag>,
    );
    expect(root()).toHaveStyle({ top: '4px', left: '4px' });
  });

  it('says how to override a state', () => {
    const messages = captureConsole();
    themed({ Tag: { styleOverrides: { disabled: { top: 4 } } } }, <Tag disabled />);
    expect(messages).toEqual([expect.stringContaining("root: { '&.Mui-disabled'")]);
  });

  it("inserts an element's rule before those of the slots inside it", () => {
    render(<Tag icon="icon" sx={{ '& > *': { order: 6 } }} slotProps={{ icon: { sx: { order: 7 } } }} />);
    expect(icon()).toHaveStyle({ order: 7 });
  });
});

describe('props', () => {
  it("come from the instance, then the theme, then the recipe, then the base recipe's theme", () => {
    themed(
      {
        Surface: { defaultProps: { tone: 'base', size: 'base', title: 'base' } },
        Tag: { defaultProps: { title: 'tag', lang: 'tag' } },
      },
      <Tag lang="en" size={undefined}>
        text
      </Tag>,
    );
    expect(root()).toHaveClass('Tag-baseSizeSmall');
    expect([root().title, root().lang]).toEqual(['tag', 'en']);
  });

  it('come from a DefaultPropsProvider', () => {
    render(
      <DefaultPropsProvider value={{ Tag: { size: 'large' } }}>
        <Tag>text</Tag>
      </DefaultPropsProvider>,
    );
    expect(root()).toHaveClass('Tag-plainSizeLarge');
  });

  it("merge the theme's slotProps with given ones, callbacks too", () => {
    themed(
      { Tag: { defaultProps: { slotProps: { icon: { id: 'themed', title: 'themed' } } } } },
      <Tag icon="icon" slotProps={{ icon: ({ size }) => ({ title: size }) }} />,
    );
    expect([icon().id, icon().title, icon().lang]).toEqual(['themed', 'small', 'en']);
  });

  it.each([
    [true, true],
    [false, false],
  ])('with mergeClassNameAndStyle at %s, keep the default class: %s', (mergeClassNameAndStyle, kept) => {
    themed(
      { mergeClassNameAndStyle, Tag: { defaultProps: { className: 'themed' } } },
      <Tag className="given">text</Tag>,
    );
    expect([root().classList.contains('themed'), root().classList.contains('given')]).toEqual([kept, true]);
  });

  it('are rewritten from deprecated ones, which yield to their successors', () => {
    render(
      <Tag
        dimension="large"
        iconLang="nb"
        icon="icon"
        components={{ Icon: 'em' }}
        IconProps={{ id: 'old', title: 'old' }}
        slotProps={{ icon: { title: 'new' } }}
      >
        text
      </Tag>,
    );
    expect(root()).toHaveClass('Tag-plainSizeLarge');
    expect([icon().localName, icon().id, icon().title, icon().lang]).toEqual(['em', 'old', 'new', 'nb']);
  });

  it('include system props on request', () => {
    const Spaced = defineComponent(surfaceRecipe, undefined, { systemProps: true });
    render(
      <Spaced mt={2} order={1} sx={{ order: 2 }}>
        text
      </Spaced>,
    );
    expect(root()).toHaveStyle({ marginTop: '16px', order: 2 });
    expect(root().getAttributeNames()).toEqual(['class']);
  });
});

describe('a slot', () => {
  it('keeps its styles under another `component`', () => {
    render(<Tag icon="icon" slotProps={{ icon: { component: 'em' } }} />);
    expect(icon().localName).toBe('em');
    expect(icon()).toHaveStyle({ order: 5 });
  });

  it('gives a replacement its public classes, sx and the state, and no styles', () => {
    const Custom = vi.fn(() => null);
    render(<Tag icon="icon" slots={{ icon: Custom }} slotProps={{ icon: { sx: { p: 1 } } }} />);
    expect(Custom.mock.calls[0][0]).toMatchObject({
      className: 'Tag-icon',
      sx: { p: 1 },
      ownerState: { size: 'small' },
    });
  });

  it('can be another component, whose styles it overrides', () => {
    const Card = defineComponent(defineRecipe()('Card', { slots: { root: { tag: Tag, style: { left: 8 } } } }));
    render(
      <Card component="p" size="large">
        text
      </Card>,
    );
    expect(screen.getByRole('paragraph')).toHaveClass('Card-root', 'Tag-plainSizeLarge');
    expect(root()).toHaveStyle({ top: '1px', left: '8px' });
  });

  it('repeats with its own state, also from a callback', () => {
    const Later = ({ children }) => children();
    const recipe = defineRecipe()('Row', {
      slots: { cell: { style: (_theme, { position }) => ({ order: position }) } },
    });
    const Row = defineComponent(recipe, (_props, render) => (
      <>
        {render.with({ position: 31 }).cell(null, 'icon')}
        <Later>{() => render.with({ position: 32 }).cell(null, 'text')}</Later>
      </>
    ));
    render(<Row />);
    expect(icon()).toHaveStyle({ order: 31 });
    expect(root()).toHaveStyle({ order: 32 });
  });
});
