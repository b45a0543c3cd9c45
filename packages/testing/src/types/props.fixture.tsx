// The types that are shaped for speed must accept and refuse what the plain ones would.
import {
  Autocomplete,
  Box,
  Button,
  Collapse,
  createTheme,
  Dialog,
  ListItemText,
  Menu,
  styled,
  TableCell,
  TextField,
  Typography,
  type ButtonProps,
  type CollapseProps,
  type Components,
  type CSSObject,
  type IconContainerProps,
  type InputBaseComponentProps,
  type InputBaseProps,
  type ListItemProps,
  type RatingProps,
  type SxProps,
  type TableCellBaseProps,
  type TableCellProps,
  type Theme,
} from '@lamella/material';
import type { TransitionProps } from '@lamella/material/transitions';
import { createRef, type ElementType, type HTMLAttributes } from 'react';

type Same<Ours, Reacts> = [NonNullable<Ours>, Reacts] extends [Reacts, NonNullable<Ours>] ? true : false;
export const elementTypes: [
  Same<CollapseProps['component'], ElementType<TransitionProps>>,
  Same<InputBaseProps['inputComponent'], ElementType<InputBaseComponentProps>>,
  Same<ListItemProps['ContainerComponent'], ElementType<HTMLAttributes<HTMLDivElement>>>,
  Same<RatingProps['IconContainerComponent'], ElementType<IconContainerProps>>,
  Same<TableCellProps['component'], ElementType<TableCellBaseProps>>,
] = [true, true, true, true, true];

const Route = (props: { to: string; color?: number }) => <a href={props.to} />;

function Wrapped<Root extends ElementType>(props: ButtonProps<Root, { component?: Root }>) {
  return <Button {...props} />;
}

declare const anyTheme: SxProps;
declare const ourTheme: SxProps<Theme>;
declare const otherTheme: SxProps<{ brand: string }>;
declare const forTheme: Components<Theme>;
declare const forAny: Components;

export const fallbacks: CSSObject = { position: ['-webkit-sticky', 'sticky'], '&:hover': { width: [1, '50%'] } };

const Either = Math.random() > 0.5 ? Typography : Box;

export const accepted = [
  <Either sx={{ p: 1 }} />,
  <Button component={(props) => <Route {...props} to="/" />} />,
  <Box component={(props) => <Route {...props} to="/" />} />,
  <Wrapped component={Route} to="/" />,
  <Button component={Route} to="/" color="primary" />,
  <Button href="/" onClick={(event) => event.currentTarget.href} />,
  <Typography component="label" htmlFor="a" onClick={(event) => event.currentTarget.control} />,
  <Box sx={anyTheme} />,
  <Box sx={ourTheme} />,
  <TableCell component="th" />,
  <Dialog open slotProps={{ paper: { component: 'form', name: 'a', ref: createRef<HTMLFormElement>() } }} />,
  <Menu open slotProps={{ list: { dense: true, ref: createRef<HTMLElement>() }, paper: () => ({ elevation: 0 }) }} />,
  <TextField slotProps={{ input: { readOnly: true }, inputLabel: { shrink: true }, select: { native: true } }} />,
  <Autocomplete options={[]} renderInput={(params) => <TextField {...params} />} slotProps={{ listbox: { sx: {} } }} />,
  createTheme({ components: forTheme }),
  createTheme({ components: forAny }),
  createTheme(createTheme(), {}),
  styled('p')(({ theme }) => ({ ...theme.typography.body1, ...theme.mixins.toolbar })),
];

export const refused = [
  // @ts-expect-error: `to` needs a component that takes it
  <Typography to="/" />,
  // @ts-expect-error: a label has no `href`
  <Typography component="label" href="/" />,
  // @ts-expect-error: the button's own `color` wins over the component's
  <Button component={Route} to="/" color={1} />,
  // @ts-expect-error: `target` needs an `href`
  <Button target="_blank" />,
  // @ts-expect-error: no such tag
  <Box component="nothing" />,
  // @ts-expect-error: a table cell's attributes do not fit an SVG element
  <TableCell component="circle" />,
  // @ts-expect-error: nor do a transition's
  <Collapse component="circle" />,
  // @ts-expect-error: these styles need another theme
  <Box sx={otherTheme} />,
  // @ts-expect-error: the theme has no such key
  <Box sx={{ color: (theme) => theme.palette.brand }} />,
  // @ts-expect-error: not a style
  <Box sx={{ padding: true }} />,
  // @ts-expect-error: no such prop on Paper
  <Dialog open slotProps={{ paper: { elevated: true } }} />,
  // @ts-expect-error: no such variant
  <ListItemText slotProps={{ primary: { variant: 'huge' } }} />,
  // @ts-expect-error: no such colour
  <TextField slotProps={{ input: { color: 'brand' } }} />,
  // @ts-expect-error: no such position
  { position: ['floating'] } satisfies CSSObject,
  // @ts-expect-error: a variant of the type scale takes no list
  createTheme({ typography: { h1: { fontSize: [1, 2] } } }),
  // @ts-expect-error: the theme has no such key
  createTheme({ components: { MuiButton: { styleOverrides: { root: ({ theme }) => ({ color: theme.brand }) } } } }),
  // @ts-expect-error: no such component
  createTheme({ components: { MuiNothing: {} } }),
];
