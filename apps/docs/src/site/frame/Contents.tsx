import { Box } from '@lamella/material';
import { useEffect, useState, type ReactElement } from 'react';
import type { Heading } from '../model';
import { HEADER_HEIGHT } from '../theme';
import { NavLink } from './NavLink';
import { GroupTitle, PlainList } from './SectionNavigation';

/** The id of the last heading that has reached the top of the window. */
function useHeadingInView(headings: Heading[]): string | undefined {
  const [id, setId] = useState<string>();
  useEffect(() => {
    const reached = (heading: Heading): boolean =>
      (document.getElementById(heading.id)?.getBoundingClientRect().top ?? Infinity) < HEADER_HEIGHT + 60;
    const update = (): void => setId(headings.findLast(reached)?.id);
    update();
    window.addEventListener('scroll', update, { passive: true });
    return () => window.removeEventListener('scroll', update);
  }, [headings]);
  return id;
}

export function Contents({ headings }: { headings: Heading[] }): ReactElement {
  const inView = useHeadingInView(headings);
  return (
    <Box
      component="nav"
      aria-label="On this page"
      sx={{ height: 1, overflowY: 'auto', scrollbarWidth: 'thin', pt: 5, pr: 2 }}
    >
      <GroupTitle>On this page</GroupTitle>
      <PlainList>
        {headings.map(({ id, text, depth }) => (
          <li key={id}>
            <NavLink
              href={`#${id}`}
              aria-current={id === inView ? 'location' : undefined}
              sx={{ py: 0.5, pl: depth > 2 ? 3 : 1.5, fontSize: '0.8125rem' }}
            >
              {text}
            </NavLink>
          </li>
        ))}
      </PlainList>
    </Box>
  );
}
