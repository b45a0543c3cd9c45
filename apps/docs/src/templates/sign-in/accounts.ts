export type Values = Record<string, string>;

/** A message for each field that is wrong, by the field's name. */
export type Errors = Record<string, string | undefined>;

export const SAMPLE_ACCOUNT = { email: 'team@example.com', password: 'contour-lines' };
export const MIN_PASSWORD_LENGTH = 10;

// Accounts last as long as the page. Replace the bodies below with calls to your server.
const passwords = new Map([[SAMPLE_ACCOUNT.email, SAMPLE_ACCOUNT.password]]);
const keyOf = (email: string): string => email.trim().toLowerCase();

const checkEmail = (email: string): string | undefined =>
  /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(keyOf(email)) ? undefined : 'Enter an address such as team@example.com.';

export async function signIn({ email, password }: Values): Promise<Errors> {
  const errors = { email: checkEmail(email), password: password ? undefined : 'Enter your password.' };
  if (errors.email || errors.password) return errors;
  return passwords.get(keyOf(email)) === password ? {} : { password: 'This password does not go with this address.' };
}

export async function signUp({ workspace, email, password }: Values): Promise<Errors> {
  const errors = {
    workspace: workspace.trim() ? undefined : 'Give your workspace a name.',
    email: passwords.has(keyOf(email)) ? 'This address has an account. Sign in instead.' : checkEmail(email),
    password: password.length >= MIN_PASSWORD_LENGTH ? undefined : `Use ${MIN_PASSWORD_LENGTH} characters or more.`,
  };
  if (!Object.values(errors).some(Boolean)) passwords.set(keyOf(email), password);
  return errors;
}

export async function requestReset({ email }: Values): Promise<Errors> {
  return { email: checkEmail(email) };
}
