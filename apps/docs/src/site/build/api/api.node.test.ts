import { expect, it } from 'vitest';
import { inSource } from '../paths';
import { createDescriber } from './describeExport';

const MODULES = ['@lamella/material/Dialog', '@lamella/base/menu'];
const describeExport = createDescriber(() => [{ document: { documents: MODULES.map((module) => ({ module })) } }]);
const apiOf = (module, name) => describeExport({ module, name }, inSource('page.md'));
const rowOf = (api, title, name) =>
  api.tables.find((table) => table.title === title).members.find((row) => row.name === name);

it("reads a component's types and recipe", { timeout: 120_000 }, () => {
  const api = apiOf(MODULES[0], 'Dialog');
  expect(rowOf(api, 'Props', 'open')).toMatchObject({ type: 'boolean', required: true });
  expect(rowOf(api, 'Props', 'maxWidth')).toMatchObject({
    type: "'xs' | 'sm' | 'md' | 'lg' | 'xl' | false",
    default: "'sm'",
  });
  expect(rowOf(api, 'Props', 'onClose').type).toMatch(/^\(event: .*'backdropClick'.*\) => void$/);
  expect(rowOf(api, 'Props', 'onPointerDown')).toBeUndefined();
  expect(rowOf(api, 'Deprecated props', 'PaperProps').description).toContain('slotProps.paper');
  expect(rowOf(api, 'Slots', 'paper').default).toBe('Paper');
  expect(api.classes).toContain('MuiDialog-paperFullScreen');
  expect(api.notes.join()).toContain('`MuiDialog`');
});

it("reads a hook's options, defaults and result", { timeout: 120_000 }, () => {
  const api = apiOf(MODULES[1], 'useSubmenu');
  expect(api.signature).toBe('function useSubmenu(options?: UseSubmenuOptions): UseSubmenuResult;');
  expect(rowOf(api, 'Options', 'openDelay')).toMatchObject({ type: 'number', default: '100' });
  expect(rowOf(api, 'Result', 'open').type).toBe('boolean');
});

it('names the page that documents something that does not exist', { timeout: 120_000 }, () => {
  expect(() => apiOf(MODULES[1], 'useMenus')).toThrow(
    'page.md documents useMenus, which @lamella/base/menu does not export',
  );
  expect(() => apiOf('@lamella/base/nope', 'useNope')).toThrow('there is no such module');
});
