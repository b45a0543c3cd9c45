import { mergeProps } from '@lamella/base/mergeProps';
import { createTheme, Stack, THEME_ID, type SxProps, type Theme } from '@lamella/material';
import { createDefineComponent, defineRecipe } from '@lamella/system';
import type { ReactElement, ReactNode } from 'react';

interface TagProps {
  children?: ReactNode;
  state?: 'open' | 'closed';
  sx?: SxProps<Theme>;
}

const defineComponent = createDefineComponent({ themeId: THEME_ID, defaultTheme: createTheme(), mergeProps });

const tagRecipe = defineRecipe<TagProps, Theme>()('AppTag', {
  props: { state: 'open' },
  values: { state: ['open', 'closed'] },
  slots: {
    root: {
      tag: 'span',
      classes: ['state{State}'],
      style: (theme) => ({ padding: theme.spacing(0.5, 1.5), border: '1px solid', borderRadius: 16 }),
    },
    dot: {
      tag: 'span',
      style: { display: 'inline-block', width: 10, height: 10, marginInlineEnd: 8, borderRadius: '50%' },
      variants: {
        state: {
          open: (theme) => ({ background: (theme.vars ?? theme).palette.success.main }),
          closed: (theme) => ({ background: (theme.vars ?? theme).palette.error.main }),
        },
      },
    },
  },
});

const Tag = defineComponent(tagRecipe, (props, render) => render.root(null, render.dot(), props.children));

export default function Tags(): ReactElement {
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 1 }}>
      <Tag>North lift open</Tag>
      <Tag state="closed" sx={{ borderStyle: 'dashed' }}>
        Summit closed
      </Tag>
    </Stack>
  );
}
