import { unstable_capitalize as capitalize } from '@lamella/system';

/** The four roles of a colour. */
export interface Accent {
  main: string;
  on: string;
  container: string;
  onContainer: string;
}

export const roleNamesOf = (name: string): Accent => ({
  main: name,
  on: `on${capitalize(name)}`,
  container: `${name}Container`,
  onContainer: `on${capitalize(name)}Container`,
});

/** The colours that Material 3 draws from the seed. */
export const SEEDED_COLORS = ['primary', 'secondary', 'tertiary', 'error'];

/** The sources of the palette's colours that Material 3 has no roles for. */
export const STATUS_COLORS = { success: '#477a46', warning: '#c77700', info: '#0288d1' };
