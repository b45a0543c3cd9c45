import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { describe, expect, it } from 'vitest';
import { createStyled } from '../styled/createStyled/createStyled';
import { createTheme } from '../theme/createTheme/createTheme';
import Box from './Box';
import Container, { createContainer } from './Container';
import createBox from './createBox';
import Stack, { createStack } from './Stack';

const defaultTheme = createTheme({ spacing: 5 });

describe('layout without Material', () => {
  it('works on the system theme', () => {
    render(
      <Container component="main">
        <Stack role="list" spacing={2} useFlexGap>
          <Box role="listitem" p={1} />
        </Stack>
      </Container>,
    );
    expect(screen.getByRole('main')).toHaveStyle({ paddingLeft: '16px' });
    expect(screen.getByRole('list')).toHaveStyle({ gap: '16px' });
    expect(screen.getByRole('listitem')).toHaveStyle({ padding: '8px' });
  });

  it("makes a Box with a design system's theme and class", () => {
    const Own = createBox({ defaultTheme, defaultClassName: 'Box', generateClassName: (name) => `Own${name}` });
    render(<Own role="note" p={2} />);
    expect(screen.getByRole('note')).toHaveClass('OwnBox');
    expect(screen.getByRole('note')).toHaveStyle({ padding: '10px' });
  });

  it("makes a Container with a design system's theme and name", () => {
    const Own = createContainer({ defaultTheme, componentName: 'OwnContainer' });
    render(<Own component="main" />);
    expect(screen.getByRole('main')).toHaveClass('OwnContainer-root', 'OwnContainer-maxWidthLg');
    expect(screen.getByRole('main')).toHaveStyle({ paddingLeft: '10px' });
  });

  it("makes a Stack from a design system's styled and default props", () => {
    const Own = createStack({
      createStyledComponent: createStyled({ defaultTheme })('div'),
      useThemeProps: (props) => ({ spacing: 2, useFlexGap: true, ...props }),
    });
    const ref = createRef();
    render(<Own ref={ref} component="ul" p={1} />);
    expect(ref.current).toBe(screen.getByRole('list'));
    expect(ref.current).toHaveStyle({ gap: '10px', padding: '5px' });
  });
});
