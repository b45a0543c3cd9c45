import { createTheme, styled, ThemeProvider, type ThemeOptions } from '@lamella/material/styles';
import { act, render } from '@testing-library/react';
import {
  cloneElement,
  createRef,
  forwardRef,
  Fragment,
  StrictMode,
  type ElementType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';

type Props = Record<string, unknown>;

export interface ConformanceOptions {
  /** The theme key, such as `MuiButton`. */
  name: string;
  /** The class table. */
  classes: object;
  /** The root's tag. */
  tag: string;
  /** Class keys of inner parts that this element renders. Each must take `classes` and `styleOverrides`. */
  parts?: string[];
  /** Slots that this element renders. Each must take `slots` and `slotProps`. */
  slots?: string[];
  /** The tag to try as `component`, where `section` would be invalid; false if the component takes none. */
  component?: string | false;
  /** The surroundings that the element needs. */
  wrapper?: ElementType<{ children: ReactNode }>;
}

const MARK = '--conformance';
const markOf = (element: Element): string => getComputedStyle(element).getPropertyValue(MARK);

function find(className: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(`.${className}`);
  if (!element) throw new Error(`No element has the class ${className}.`);
  return element;
}

/** The contract that every component keeps, whatever it looks like. */
export function describeConformance(element: ReactElement<object>, options: ConformanceOptions): void {
  const { name, tag, parts = [], slots = [], component = 'section', wrapper: Wrapper = Fragment } = options;
  const classes = options.classes as Record<string, string>;
  const withProps = (props: Props): ReactElement => cloneElement(element as ReactElement<Props>, props);

  function mount(node: ReactElement, componentTheme?: Props): HTMLElement {
    const content = <Wrapper>{node}</Wrapper>;
    const theme = componentTheme && createTheme({ components: { [name]: componentTheme } } as ThemeOptions);
    render(theme ? <ThemeProvider theme={theme}>{content}</ThemeProvider> : content);
    return find(classes.root);
  }

  describe(`${name} conformance`, () => {
    it('gives its root to the ref', () => {
      const ref = createRef<Element>();
      const root = mount(withProps({ ref }));
      expect(ref.current).toBe(root);
      expect(root.localName).toBe(tag);
    });

    it('passes className, style and other props to its root', () => {
      const root = mount(withProps({ className: 'mine', style: { order: 3 }, 'data-mine': 'yes' }));
      expect(root.classList).toContain('mine');
      expect(root.style.order).toBe('3');
      expect(root.dataset.mine).toBe('yes');
    });

    it.each(['root', ...parts])('adds classes.%s', (key) => {
      mount(withProps({ classes: { [key]: 'mine' } }));
      expect([...document.querySelectorAll('.mine')]).toEqual([...document.querySelectorAll(`.${classes[key]}`)]);
      expect(find(classes[key]).hasAttribute('classes')).toBe(false);
    });

    it.each(['root', ...parts])('applies styleOverrides.%s', (key) => {
      mount(element, { styleOverrides: { [key]: { [MARK]: 'override' } } });
      expect(markOf(find(classes[key]))).toBe('override');
    });

    it('gives theme and ownerState to an override callback', () => {
      const root = ({ theme, ownerState }: { theme: { direction: string }; ownerState: Props }): Props => ({
        [MARK]: `${theme.direction}-${ownerState['data-mine']}`,
      });
      expect(markOf(mount(withProps({ 'data-mine': 'yes' }), { styleOverrides: { root } }))).toBe('ltr-yes');
    });

    it("takes the theme's default props", () => {
      expect(mount(element, { defaultProps: { 'data-mine': 'themed' } }).dataset.mine).toBe('themed');
    });

    it.each(['variant', 'styled', 'sx'])('lets the %s style beat those before it', (winner) => {
      const variants = ['yes', 'no'].map((value) => ({
        props: { 'data-mine': value },
        style: { [MARK]: value === 'yes' ? 'variant' : 'unmatched' },
      }));
      const Type =
        winner === 'variant' ? (element.type as ElementType) : styled(element.type as 'div')({ [MARK]: 'styled' });
      const node = <Type {...element.props} data-mine="yes" sx={winner === 'sx' ? { [MARK]: 'sx' } : undefined} />;
      expect(markOf(mount(node, { styleOverrides: { root: { [MARK]: 'override' } }, variants }))).toBe(winner);
    });

    it('applies sx over the theme', () => {
      const root = mount(withProps({ sx: { [MARK]: 'sx' } }), { styleOverrides: { root: { [MARK]: 'override' } } });
      expect(markOf(root)).toBe('sx');
      expect(root.hasAttribute('sx')).toBe(false);
    });

    if (component) {
      it('renders as another element', () => {
        expect(mount(withProps({ component })).localName).toBe(component);
      });

      it('renders as another component', () => {
        const Tag = component as ElementType;
        const Custom = forwardRef((props, ref) => <Tag ref={ref} {...props} data-custom="yes" />);
        expect(mount(withProps({ component: Custom })).dataset.custom).toBe('yes');
      });
    }

    describe.each(slots)('the %s slot', (slot) => {
      it('takes slotProps as an object', () => {
        const ref = createRef<HTMLElement>();
        mount(
          withProps({ slotProps: { [slot]: { ref, className: 'mine', 'data-mine': 'yes', sx: { [MARK]: 'sx' } } } }),
        );
        expect(find('mine').dataset.mine).toBe('yes');
        expect(markOf(find('mine'))).toBe('sx');
        expect(ref.current?.classList).toContain('mine');
      });

      it('takes slotProps as a function of the state', () => {
        mount(
          withProps({
            'data-mine': 'yes',
            slotProps: { [slot]: (state: Props) => ({ className: `mine-${state['data-mine']}` }) },
          }),
        );
        expect(document.querySelector('.mine-yes')).not.toBeNull();
      });

      it('takes a replacement, which gets the state and the slotProps', () => {
        const received = vi.fn();
        const Replacement = forwardRef<never, Props>((props, ref) => {
          received(props);
          return <i ref={ref} className={props.className as string} tabIndex={-1} />;
        });
        render(
          <Wrapper>
            {withProps({
              'data-mine': 'yes',
              slots: { [slot]: Replacement },
              slotProps: { [slot]: { title: 'mine' } },
            })}
          </Wrapper>,
        );
        expect(received).toHaveBeenCalledWith(
          expect.objectContaining({ title: 'mine', ownerState: expect.objectContaining({ 'data-mine': 'yes' }) }),
        );
      });
    });

    it('hydrates what it rendered to a string', async () => {
      const app = <Wrapper>{element}</Wrapper>;
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(app);
      const onRecoverableError = vi.fn();
      const root = await act(async () => hydrateRoot(container, app, { onRecoverableError }));
      const hydrated = document.querySelector(`.${classes.root}`);
      act(() => root.unmount());
      container.remove();
      expect(onRecoverableError).not.toHaveBeenCalled();
      expect(hydrated).not.toBeNull();
    });

    it('mounts in StrictMode', () => {
      const ref = createRef<Element>();
      render(<Wrapper>{withProps({ ref })}</Wrapper>, { wrapper: StrictMode });
      expect(ref.current).toBe(find(classes.root));
    });
  });
}
