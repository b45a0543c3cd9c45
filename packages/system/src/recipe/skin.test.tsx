import { render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { createTheme, defineComponent, defineRecipe, ThemeProvider } from '..';

const Tag = defineComponent(
  defineRecipe()('Tag', { props: { size: 1 }, slots: { root: { style: { top: 1, left: 1, right: 1 } } } }),
);

it("puts a theme's skin between the recipe and the overrides, and runs it once for each state", () => {
  const skin = vi.fn(
    (name, slot, _theme, { size }) => name === 'Tag' && slot === 'root' && { left: size, right: size },
  );
  const theme = createTheme(
    { components: { Tag: { styleOverrides: { root: { right: 9 } } } } },
    { unstable_skin: skin },
  );
  const tags = () => (
    <ThemeProvider theme={theme}>
      <Tag size={2}>first</Tag>
      <Tag size={2} />
      <Tag size={3}>last</Tag>
    </ThemeProvider>
  );
  render(tags()).rerender(tags());

  expect(screen.getByText('first')).toHaveStyle({ top: '1px', left: '2px', right: '9px' });
  expect(screen.getByText('last')).toHaveStyle({ left: '3px' });
  expect(skin).toHaveBeenCalledTimes(2);
});
