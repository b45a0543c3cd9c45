import { render, screen } from '@testing-library/react';
import { createRef, StrictMode, useRef } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { Portal } from '.';

describe('Portal', () => {
  it('renders in the body, which its ref gets', () => {
    const ref = createRef();
    const { unmount } = render(
      <Portal ref={ref}>
        <p>Away</p>
      </Portal>,
      { wrapper: StrictMode },
    );
    expect(screen.getByText('Away').parentElement).toBe(document.body);
    expect(ref.current).toBe(document.body);
    unmount();
    expect(ref.current).toBeNull();
  });

  it('renders in place with disablePortal, and gives its ref the child', () => {
    const ref = createRef();
    const { container } = render(
      <Portal ref={ref} disablePortal>
        <p>Here</p>
      </Portal>,
    );
    expect(ref.current).toBe(container.firstChild);
  });

  it('follows a container that changes', () => {
    const { container: other } = render(<div />);
    const { rerender } = render(
      <Portal>
        <p>Away</p>
      </Portal>,
    );
    rerender(
      <Portal container={other}>
        <p>Away</p>
      </Portal>,
    );
    expect(screen.getByText('Away').parentElement).toBe(other);
  });

  it("finds a container through an ancestor's ref", () => {
    function App() {
      const ref = useRef(null);
      return (
        <main ref={ref}>
          <Portal container={() => ref.current}>
            <p>Away</p>
          </Portal>
        </main>
      );
    }
    render(<App />, { wrapper: StrictMode });
    expect(screen.getByText('Away').parentElement).toBe(screen.getByRole('main'));
  });

  it('falls back to the body when a function finds nothing', () => {
    render(
      <Portal container={() => null}>
        <p>Away</p>
      </Portal>,
    );
    expect(screen.getByText('Away').parentElement).toBe(document.body);
  });

  it('puts a nested portal after its parent', () => {
    render(
      <Portal>
        <div>
          Outer
          <Portal>
            <p>Inner</p>
          </Portal>
        </div>
      </Portal>,
    );
    expect(screen.getByText('Outer').nextElementSibling).toBe(screen.getByText('Inner'));
  });

  it('renders to a string only with disablePortal', () => {
    expect(renderToString(<Portal>Away</Portal>)).toBe('');
    expect(renderToString(<Portal disablePortal>Here</Portal>)).toBe('Here');
  });
});
