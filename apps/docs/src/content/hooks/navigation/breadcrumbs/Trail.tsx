import { useBreadcrumbs } from '@lamella/base/breadcrumbs';
import type { ReactElement } from 'react';
import './breadcrumbs.css';

const TRAIL = [
  { label: 'Lamella', href: '/' },
  { label: 'Install', href: '/guides/install/' },
  { label: 'Hooks', href: '/guides/hooks/' },
  { label: 'Tabs', href: '/hooks/tabs/' },
  { label: 'Breadcrumbs', href: '/hooks/breadcrumbs/' },
];

export default function Trail(): ReactElement {
  const { collapsed, getExpandProps, getListProps } = useBreadcrumbs({ count: TRAIL.length, maxItems: 3 });
  const items = TRAIL.map(({ label, href }, index) => (
    <li key={href}>
      <a href={href} aria-current={index === TRAIL.length - 1 ? 'page' : undefined}>
        {label}
      </a>
    </li>
  ));
  if (collapsed) {
    items.splice(
      collapsed.start,
      collapsed.count,
      <li key="more">
        <button type="button" {...getExpandProps({ 'aria-label': 'Show the whole trail' })}>
          …
        </button>
      </li>,
    );
  }
  return (
    <nav aria-label="Example trail">
      <ol {...getListProps({ className: 'breadcrumbs-list' })}>{items}</ol>
    </nav>
  );
}
