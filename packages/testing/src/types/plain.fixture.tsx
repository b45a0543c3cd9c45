import {
  Box,
  Button,
  buttonClasses,
  createTheme,
  styled,
  type ButtonProps,
  type SxProps,
  type Theme,
} from '@lamella/material';
import { createRef } from 'react';

const RouterLink = (props: { to: string }) => <a href={props.to} />;
const sx: SxProps<Theme> = [
  { p: [1, 2], '&:hover': { color: 'primary.main' } },
  false,
  (theme) => ({ zIndex: theme.zIndex.modal }),
];

const Loud = styled(Button)<ButtonProps & { volume: number }>(({ theme, volume }) => ({
  padding: theme.spacing(volume),
}));
const Text = styled('p')<{ tone?: 'calm' | 'loud' }>({
  variants: [{ props: { tone: 'loud' }, style: { fontWeight: 700 } }],
});
const Parent = styled('div')`
  ${Text} {
    color: ${({ theme }) => theme.palette.primary.main};
  }
`;

export const accepted = (
  <Parent sx={sx}>
    <Button href="/" target="_blank" />
    <Button component={RouterLink} to="/" />
    <Button
      ref={createRef<HTMLButtonElement>()}
      onClick={(event) => event.currentTarget.form}
      className={buttonClasses.textSizeSmall}
    />
    <Box component="img" alt="" mt={{ xs: 1 }} fontSize={12} gap={1} width={0.5} borderTopColor="divider" />
    <Loud volume={2} variant="contained" />
    <Text tone="calm" as="span" />
  </Parent>
);

export const refused = [
  // @ts-expect-error: no such colour
  <Button color="brand" />,
  // @ts-expect-error: `to` is required by the component
  <Button component={RouterLink} />,
  // @ts-expect-error: no such class key
  <Button classes={{ label: 'a' }} />,
  // @ts-expect-error: a div has no `alt`
  <Box alt="" />,
  // @ts-expect-error: `volume` is required
  <Loud />,
  // @ts-expect-error: no such class key
  createTheme({ components: { MuiButton: { styleOverrides: { label: {} } } } }),
  // @ts-expect-error: no such size
  createTheme({ components: { MuiButton: { defaultProps: { size: 'huge' } } } }),
  // @ts-expect-error: `vars` may be missing unless CssThemeVariables says otherwise
  createTheme().vars.palette,
];
