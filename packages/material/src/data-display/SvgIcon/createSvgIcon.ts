'use client';
import { forwardRef, memo, version, type ReactNode, type Ref } from 'react';
import { SvgIcon } from './SvgIcon';

type RenderIcon = (props: object, ref?: Ref<unknown>) => ReactNode;

/** Makes an icon component from its shapes. Outside production it has the test id `${displayName}Icon`. */
export function createSvgIcon(path: ReactNode, displayName: string): typeof SvgIcon {
  // Each icon runs SvgIcon's render function as its own, and so shares its cache without a second component.
  // Emotion wraps that function in forwardRef, except on a server.
  const renderSvgIcon = (SvgIcon as { render?: RenderIcon }).render ?? (SvgIcon as RenderIcon);
  const name = `${displayName}Icon`;
  const defaults = process.env.NODE_ENV === 'production' ? undefined : { 'data-testid': name };
  const render: RenderIcon = (props, ref) => renderSvgIcon({ ...defaults, ...props, children: path }, ref);

  // From React 19 the ref is a prop, and a memoised plain function is a single node of the tree.
  const Icon = version.startsWith('18.') ? forwardRef(render) : (props: object) => render(props);
  const names = { displayName: name, muiName: SvgIcon.muiName };
  return Object.assign(memo(Object.assign(Icon, names)), names) as never;
}
