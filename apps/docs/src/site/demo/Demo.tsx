import { Box, styled } from '@lamella/material';
import type { ComponentType, ReactElement } from 'react';
import { Pre } from '../code/CodeBlock';
import { CopyButton } from '../code/CopyButton';
import type { DemoBlock, SourceFile } from '../model';
import { DIVIDER, tint } from '../theme';

const Card = styled('figure')({ margin: '20px 0 28px', border: DIVIDER, borderRadius: 12 });

interface DemoProps {
  demo: DemoBlock;
  Original: ComponentType;
  sheets: Array<SourceFile & { original: string }>;
  onSheetChange: (name: string, text: string) => void;
}

export function Demo({ demo, Original }: DemoProps): ReactElement {
  return (
    <Card aria-label={demo.title}>
      <Box data-demo sx={{ p: { xs: 2, sm: 3 }, overflowX: 'auto' }}>
        <Original />
      </Box>
      <Box sx={{ display: 'flex', alignItems: 'center', pl: 2, pr: 1, borderTop: DIVIDER, background: tint(0.04) }}>
        <Box sx={{ flex: 1, fontSize: '0.8125rem', color: 'text.secondary' }}>{demo.title}</Box>
        <CopyButton text={demo.source.text} label="Copy the code" />
      </Box>
      {demo.excerpt && <Pre tabIndex={0} dangerouslySetInnerHTML={{ __html: demo.excerpt }} />}
    </Card>
  );
}
