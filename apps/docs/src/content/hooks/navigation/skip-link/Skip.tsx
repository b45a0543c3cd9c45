import { useSkipLink } from '@lamella/base/skipLink';
import { useId, type ReactElement } from 'react';
import './skip-link.css';

export default function Skip(): ReactElement {
  const id = useId();
  const { getLinkProps } = useSkipLink({ href: `#${id}` });
  return (
    <div className="skip-link-page">
      <a {...getLinkProps({ className: 'skip-link-link' })}>Skip to the timetable</a>
      <div className="skip-link-row">
        <a href="/guides/install/">Install</a>
        <a href="/guides/theming/">Theming</a>
        <a href="/guides/accessibility/">Accessibility</a>
      </div>
      <div id={id} className="skip-link-content">
        Trams leave every ten minutes until midnight.
      </div>
    </div>
  );
}
