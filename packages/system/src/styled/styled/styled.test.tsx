import createCache from '@emotion/cache';
import { CacheProvider, ClassNames } from '@emotion/react';
import emotionStyled from '@emotion/styled';
import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  Box,
  createStyled,
  createTheme,
  css,
  GlobalStyles,
  keyframes,
  styled,
  StyledEngineProvider,
  ThemeProvider,
  unstable_memoTheme,
} from '../..';

const text = () => screen.getByText('text');
const themed = (options, node) => render(<ThemeProvider theme={createTheme(options)}>{node}</ThemeProvider>);
const sheetText = (parent = document.head) =>
  [...parent.querySelectorAll('style')].map((style) => style.textContent).join('');

describe('styled', () => {
  it('reads props and the theme, in objects and templates', () => {
    const Text = styled('p')`
      order: ${({ level }) => level};
      ${({ theme }) => ({ top: theme.spacing(2) })}
      ${css({ left: 3 })}
    `;
    render(<Text level={2}>text</Text>);
    expect(text()).toHaveStyle({ order: 2, top: '16px', left: '3px' });
  });

  it('applies the variants that match props or ownerState', () => {
    const Text = styled('p')({
      top: 0,
      variants: [
        { props: { tone: 'loud' }, style: { top: 1 } },
        { props: ({ level }) => level > 1, style: ({ theme }) => ({ left: theme.spacing() }) },
      ],
    });
    const { rerender } = render(
      <Text tone="loud" ownerState={{ level: 2 }}>
        text
      </Text>,
    );
    expect(text()).toHaveStyle({ top: '1px', left: '8px' });
    rerender(<Text>text</Text>);
    expect(text()).toHaveStyle({ top: '0px' });
    expect(text()).not.toHaveStyle({ left: '8px' });
  });

  it('never serves a stale result of a callback', () => {
    let outside = 1;
    const Text = styled('p')(() => ({ order: outside, '& b': () => ({ top: outside }) }));
    const sx = { zIndex: () => outside };
    const app = () => (
      <Text sx={sx}>
        text<b>bold</b>
      </Text>
    );
    const { rerender } = render(app());
    outside = 2;
    rerender(app());
    expect(text()).toHaveStyle({ order: 2, zIndex: 2 });
    expect(screen.getByText('bold')).toHaveStyle({ top: '2px' });
  });

  it('sees an sx object that was changed in place', () => {
    const sx = { order: 1 };
    const { rerender } = render(<Box sx={sx}>text</Box>);
    sx.order = 2;
    rerender(<Box sx={sx}>text</Box>);
    expect(text()).toHaveStyle({ order: 2 });
  });

  it('gives an element only valid attributes, and its ref', () => {
    const Text = styled(styled('p')({}))({});
    const ref = createRef();
    render(
      <Text ref={ref} title="kept" isOpen ownerState={{}} sx={{}}>
        text
      </Text>,
    );
    expect(ref.current.getAttributeNames()).toEqual(['title']);
  });

  it('follows shouldForwardProp, but never puts sx on an element', () => {
    const Text = styled('p', { shouldForwardProp: (name) => name !== 'title' })({});
    render(
      <Text title="dropped" custom="kept" sx={{}}>
        text
      </Text>,
    );
    expect(text().getAttributeNames()).toEqual(['custom']);
  });

  it('extends a styled component, keeping its styles and ownerState under `as`', () => {
    const Inner = styled('p')(({ ownerState }) => ({ top: ownerState.top, left: 1 }));
    const Outer = styled(Inner)({ left: 2 });
    render(
      <Outer as="h1" ownerState={{ top: 3 }}>
        text
      </Outer>,
    );
    expect(screen.getByRole('heading')).toHaveStyle({ top: '3px', left: '2px' });
  });

  it('moves its styles to another element with withComponent', () => {
    const Heading = styled('p')({ top: 1 }).withComponent('h1');
    render(<Heading>text</Heading>);
    expect(screen.getByRole('heading')).toHaveStyle({ top: '1px' });
  });

  it('serves as a selector, also for what extends it', () => {
    const [Child, Twin] = [styled('b')({}), styled('b')({})];
    const Extended = styled(Child)({});
    const Parent = styled('p')`
      ${Child} {
        order: 4;
      }
      ${Twin} {
        order: 5;
      }
    `;
    render(
      <Parent>
        <Extended>text</Extended>
        <Twin>twin</Twin>
      </Parent>,
    );
    expect(text()).toHaveStyle({ order: 4 });
    expect(screen.getByText('twin')).toHaveStyle({ order: 5 });
  });

  describe('with a name', () => {
    const components = {
      Stat: {
        styleOverrides: {
          root: { top: 1, left: 1 },
          unit: ({ ownerState }) => ({ top: ownerState.top }),
          big: { right: 9 },
        },
        variants: [{ props: {}, style: { left: 2 } }],
      },
    };

    it.each([
      [{ slot: 'Root' }, { top: '1px', left: '2px', bottom: '5px' }],
      [{ slot: 'Unit' }, { top: '7px', left: '0px' }],
      [
        { slot: 'Root', skipVariantsResolver: true, skipSx: true },
        { left: '1px', bottom: '0px' },
      ],
      [
        {
          slot: 'Root',
          overridesResolver: (props, styles) => [props.ownerState.top && styles.big, { ...styles.unit }],
        },
        { top: '7px', right: '9px' },
      ],
    ])('takes from the theme what %j asks for', (options, expected) => {
      const Part = styled('p', { name: 'Stat', ...options })({ top: 0, left: 0, bottom: 0 });
      themed(
        { components },
        <Part ownerState={{ top: 7 }} sx={{ bottom: 5 }}>
          text
        </Part>,
      );
      expect(text()).toHaveStyle(expected);
    });
  });

  it('keeps the muiName by which parents recognise a component', () => {
    const Field = Object.assign(() => null, { muiName: 'Input' });
    expect(styled(styled(Field)({}))({}).muiName).toBe('Input');
  });

  it('puts a label in the class name', () => {
    const Text = styled('p', { label: 'Greeting' })({ top: 1 });
    render(<Text>text</Text>);
    expect(text().className).toMatch(/-Greeting$/);
  });

  it('finds a scoped theme, or its default one', () => {
    const Text = createStyled({ themeId: 'mine', defaultTheme: { order: 1 } })('p')(({ theme }) => ({
      order: theme.order,
    }));
    const { rerender } = render(<Text>text</Text>);
    expect(text()).toHaveStyle({ order: 1 });
    rerender(
      <ThemeProvider themeId="mine" theme={{ order: 2 }}>
        <Text>text</Text>
      </ThemeProvider>,
    );
    expect(text()).toHaveStyle({ order: 2 });
  });

  it('runs a memoTheme callback once for each theme', () => {
    const style = vi.fn(() => ({ variants: [{ props: { level: 2 }, style: { order: 2 } }] }));
    const Text = styled('p')(unstable_memoTheme(style));
    themed(
      {},
      <>
        <Text />
        <Text level={2}>text</Text>
      </>,
    );
    expect(text()).toHaveStyle({ order: 2 });
    expect(style).toHaveBeenCalledOnce();
  });

  it('names the likely cause when it is given undefined', () => {
    expect(() => styled(undefined)).toThrow(/got undefined.*import/);
  });
});

describe('beside Emotion', () => {
  it('lets an Emotion class or wrapper win, whichever was inserted first', () => {
    const Text = styled('p')({ order: 11 });
    const Wrapped = emotionStyled(Text)({ order: 13 });
    render(
      <>
        <ClassNames>{({ css }) => <Text className={`plain ${css({ order: 12 })}`}>text</Text>}</ClassNames>
        <Wrapped>wrapped</Wrapped>
      </>,
    );
    expect(text()).toHaveStyle({ order: 12 });
    expect(text()).toHaveClass('plain');
    expect(screen.getByText('wrapped')).toHaveStyle({ order: 13 });
  });

  it('inserts into each cache, with its key, nonce and plugins', () => {
    const shout = (element) =>
      void (element.type === 'decl' && (element.return = element.value.replace('red', 'blue')));
    const Text = styled('p')({ color: 'red', animation: `${keyframes({ to: { top: 1 } })} 1s` });
    const containers = ['one', 'two'].map((key) => {
      const container = document.createElement('div');
      render(
        <CacheProvider value={createCache({ key, container, nonce: 'abc', stylisPlugins: [shout] })}>
          <Text />
        </CacheProvider>,
      );
      return container;
    });
    expect(containers.map(sheetText)).toEqual([
      expect.stringMatching(/^\.one-.*color:blue.*@keyframes/),
      expect.stringMatching(/^\.two-/),
    ]);
    expect(containers[0].firstChild).toHaveAttribute('nonce', 'abc');
  });

  it('keeps global styles only while they are mounted', () => {
    const { unmount } = render(<GlobalStyles styles={(theme) => ({ body: { top: theme.spacing(3) } })} />);
    expect(document.body).toHaveStyle({ top: '24px' });
    unmount();
    expect(document.body).not.toHaveStyle({ top: '24px' });
  });

  it("puts its styles before the page's own with injectFirst", () => {
    render(<Box sx={{ order: 21 }} />);
    render(
      <StyledEngineProvider injectFirst>
        <Box sx={{ order: 22 }} />
      </StyledEngineProvider>,
    );
    expect(document.head.querySelector('style')).toHaveTextContent('order:22');
  });
});
