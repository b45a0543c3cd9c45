import { styled } from '@lamella/material';
import type { ReactElement } from 'react';
import { DIVIDER } from '../theme';
import { CODE_SURFACE, CODE_TEXT, INNER_FOCUS_RING } from './codeStyles';
import { CopyButton } from './CopyButton';

export const Pre = styled('pre')({
  ...CODE_SURFACE,
  ...CODE_TEXT,
  overflow: 'auto',
  scrollbarWidth: 'thin',
  '&:focus-visible': INNER_FOCUS_RING,
});

const Surface = styled('div')({
  ...CODE_SURFACE,
  position: 'relative',
  margin: '16px 0',
  border: DIVIDER,
  borderRadius: 12,
  overflow: 'hidden',
});

export function CodeBlock({ html, text }: { html: string; text: string }): ReactElement {
  return (
    <Surface>
      <Pre tabIndex={0} sx={{ pr: 7 }}>
        <code dangerouslySetInnerHTML={{ __html: html }} />
      </Pre>
      <CopyButton
        text={text}
        label="Copy the code"
        sx={{ position: 'absolute', top: 10, right: 0, pr: 1, background: 'inherit' }}
      />
    </Surface>
  );
}
