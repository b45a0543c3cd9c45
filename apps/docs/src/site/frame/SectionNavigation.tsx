import { Box, styled } from '@lamella/material';
import { useEffect, useRef, type ReactElement } from 'react';
import { navigation } from 'virtual:site';
import type { SectionName } from '../model';
import { NavLink } from './NavLink';

export const GroupTitle = styled('p')({ margin: '0 12px 6px', fontSize: '0.8125rem', fontWeight: 700 });

export const PlainList = styled('ul')({ margin: '0 0 24px', padding: 0, listStyle: 'none' });

/** The pages of one section, by group. It scrolls by itself, and keeps the current page in view. */
export function SectionNavigation({ section, url }: { section: SectionName; url: string }): ReactElement {
  const ref = useRef<HTMLElement>(null);
  useEffect(() => {
    const nav = ref.current!;
    const link = nav.querySelector<HTMLElement>('[aria-current]');
    const offset = (link?.offsetTop ?? 0) - nav.scrollTop;
    if (offset < 0 || offset > nav.clientHeight - 40) nav.scrollTop += offset - nav.clientHeight / 2;
  }, [url]);

  return (
    <Box
      ref={ref}
      component="nav"
      aria-label={`All ${section}`}
      sx={{
        position: 'relative',
        height: 1,
        minHeight: 0,
        overflowY: 'auto',
        scrollbarWidth: 'thin',
        scrollbarColor: 'var(--mui-palette-action-disabled) transparent',
        px: 1.5,
        pt: 3,
      }}
    >
      {navigation[section].map(({ title, pages }) => (
        <div key={title}>
          <GroupTitle>{title}</GroupTitle>
          <PlainList aria-label={title}>
            {pages.map((page) => (
              <li key={page.url}>
                <NavLink href={page.url} aria-current={page.url === url ? 'page' : undefined}>
                  {page.title}
                </NavLink>
              </li>
            ))}
          </PlainList>
        </div>
      ))}
    </Box>
  );
}
