import TerrainIcon from '@lamella/icons/Terrain';
import { Alert, Box, Button, CssBaseline, Link, Stack, Typography } from '@lamella/material';
import { useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { AccountForm, type Field } from './AccountForm';
import { MIN_PASSWORD_LENGTH, requestReset, SAMPLE_ACCOUNT, signIn, signUp } from './accounts';
import { Cover } from './Cover';

const WORKSPACE: Field = { name: 'workspace', label: 'Workspace name', type: 'text', autoComplete: 'organization' };
const EMAIL: Field = { name: 'email', label: 'Email', type: 'email', autoComplete: 'username' };
const PASSWORD: Field = { name: 'password', label: 'Password', type: 'password', autoComplete: 'current-password' };
const NEW_PASSWORD: Field = {
  ...PASSWORD,
  autoComplete: 'new-password',
  helperText: `At least ${MIN_PASSWORD_LENGTH} characters. A few words work well.`,
};

const SCREENS = {
  signIn: ['Sign in', 'Pick up where your team left off.'],
  signUp: ['Create an account', 'Your first three maps are free.'],
  reset: ['Reset your password', 'We will send you a link to choose a new one.'],
  resetSent: ['Check your email', 'If this address has an account, a link is on its way:'],
  signedIn: ['You are signed in', 'Your app takes over here, for this account:'],
};
type Screen = keyof typeof SCREENS;

export default function SignIn(): ReactElement {
  const [{ screen, email }, setPlace] = useState<{ screen: Screen; email?: string }>({ screen: 'signIn' });
  const heading = useRef<HTMLHeadingElement>(null);
  const [title, lead] = SCREENS[screen];

  function open(screen: Screen, email?: string): void {
    flushSync(() => setPlace({ screen, email }));
    heading.current?.focus();
  }

  const linkTo = (screen: Screen, text: string): ReactElement => (
    <Link component="button" type="button" variant="body2" onClick={() => open(screen)} sx={{ py: 0.5 }}>
      {text}
    </Link>
  );

  return (
    <Box sx={{ display: 'grid', gridTemplateColumns: { xs: 'minmax(0, 1fr)', md: '1fr 1fr' }, minHeight: '100dvh' }}>
      <CssBaseline enableColorScheme />
      <Stack component="main" spacing={3} sx={{ width: '100%', maxWidth: 440, m: 'auto', px: 3, py: 5 }}>
        <Typography variant="h6" component="p" sx={{ display: 'flex', alignItems: 'center', gap: 1 }}>
          <TerrainIcon color="primary" fontSize="large" /> Contour
        </Typography>
        <div>
          <Typography
            ref={heading}
            tabIndex={-1}
            variant="h4"
            component="h1"
            gutterBottom
            sx={{ fontWeight: 500, outline: 0 }}
          >
            {title}
          </Typography>
          <Typography color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
            {lead} {email && <strong>{email}</strong>}
          </Typography>
        </div>
        {screen === 'signIn' && (
          <>
            <AccountForm
              fields={[EMAIL, PASSWORD]}
              action="Sign in"
              submit={signIn}
              onDone={({ email }) => open('signedIn', email)}
            />
            <Stack direction="row" sx={{ justifyContent: 'space-between', flexWrap: 'wrap', columnGap: 2 }}>
              {linkTo('reset', 'Forgot your password?')}
              {linkTo('signUp', 'Create an account')}
            </Stack>
            <Alert severity="info" role="note">
              Try <strong>{SAMPLE_ACCOUNT.email}</strong> with <strong>{SAMPLE_ACCOUNT.password}</strong>. Nothing
              leaves this page.
            </Alert>
          </>
        )}
        {screen === 'signUp' && (
          <AccountForm
            fields={[WORKSPACE, EMAIL, NEW_PASSWORD]}
            action="Create the account"
            submit={signUp}
            onDone={({ email }) => open('signedIn', email)}
          />
        )}
        {screen === 'reset' && (
          <AccountForm
            fields={[EMAIL]}
            action="Send the link"
            submit={requestReset}
            onDone={({ email }) => open('resetSent', email)}
          />
        )}
        {screen === 'signedIn' ? (
          <Button variant="outlined" size="large" onClick={() => open('signIn')}>
            Sign out
          </Button>
        ) : (
          screen !== 'signIn' && <div>{linkTo('signIn', 'Back to sign in')}</div>
        )}
      </Stack>
      <Cover />
    </Box>
  );
}
