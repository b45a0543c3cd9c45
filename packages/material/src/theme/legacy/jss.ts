// Version 7 of Material UI still exports these names, so an unused import of one must not break a build.

function removed(name: string): never {
  throw new Error(
    `Lamella: ${name} belongs to Material UI 4 and has no JSS to run on. ` +
      'Use styled(), sx or useTheme(), or take makeStyles and withStyles from tss-react/mui.',
  );
}

/** @deprecated Returns its argument. Pass the styles on without it. */
export const createStyles = <Styles>(styles: Styles): Styles => styles;

/** @deprecated Throws. Use `styled`, `sx` or `tss-react`. */
export const makeStyles = (_styles: unknown, _options?: object): never => removed('makeStyles');

/** @deprecated Throws. Use `styled`, `sx` or `tss-react`. */
export const withStyles = (_styles: unknown, _options?: object): never => removed('withStyles');

/** @deprecated Throws. Use `useTheme`. */
export const withTheme = (_component: unknown): never => removed('withTheme');
