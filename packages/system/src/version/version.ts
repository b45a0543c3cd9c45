export const major: number = 7;
export const minor: number = 3;
export const patch: number = 11;
export const prerelease: string | undefined = undefined;

/** The version of Material UI whose API this is, not the package's own: libraries branch on it. */
export const version: string = `${major}.${minor}.${patch}`;
