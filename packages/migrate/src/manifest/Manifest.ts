export const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'] as const;

type Ranges = Record<string, unknown>;

export interface PackageJson extends Partial<Record<(typeof SECTIONS)[number], Ranges>> {
  name?: string;
  pnpm?: { overrides?: Ranges };
  resolutions?: Ranges;
}

export interface Manifest {
  file: string;
  json: PackageJson;
  /** The packages that its files import after the move. */
  imports: Set<string>;
}

export function parseManifest(text: string): PackageJson {
  const json: unknown = JSON.parse(text);
  if (!json || typeof json !== 'object' || Array.isArray(json)) throw new Error('It does not hold a JSON object.');
  return json;
}

export const declaredIn = (json: PackageJson): string[] => [
  ...new Set(SECTIONS.flatMap((section) => Object.keys(json[section] ?? {}))),
];
