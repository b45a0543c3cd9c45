// Holds no hook and no handler, so that a server component can render it.
const options = (kit) => [
  <kit.MenuItem key="a" value="a">
    Apple
  </kit.MenuItem>,
];
const inParents =
  (...parents) =>
  (kit, element) =>
    parents.reduce((children, name) => {
      const Parent = kit[name] ?? name;
      return <Parent {...propsOf(name, kit)}>{children}</Parent>;
    }, element);

const child = () => ({ children: <div>Content</div> });
const shown = () => ({ in: true, ...child() });
const closed = () => ({ open: false, ...child() });
const REQUIRED = {
  Accordion: (kit) => ({ children: [<kit.AccordionSummary key="a" />, <kit.AccordionDetails key="b" />] }),
  Autocomplete: (kit) => ({ options: [], renderInput: kit.renderInput }),
  Backdrop: closed,
  CardMedia: child,
  ClickAwayListener: (kit) => ({ onClickAway: kit.ignore, ...child() }),
  Collapse: shown,
  Dialog: closed,
  Fade: shown,
  FormControlLabel: (kit) => ({ control: <kit.Checkbox />, label: 'Agree' }),
  GlobalStyles: () => ({ styles: { hr: { margin: 0 } } }),
  Grow: shown,
  Menu: closed,
  MenuRadioItem: () => ({ value: 'a' }),
  MobileStepper: () => ({ steps: 3, position: 'static' }),
  Modal: closed,
  Popover: closed,
  Popper: closed,
  Select: (kit) => ({ defaultValue: 'a', children: options(kit) }),
  Slide: shown,
  SpeedDial: () => ({ ariaLabel: 'Actions' }),
  SpeedDialAction: () => ({ tooltipTitle: 'Copy' }),
  Submenu: (kit) => ({ label: 'More', children: options(kit) }),
  SwipeableDrawer: closed,
  TablePagination: (kit) => ({ component: 'div', count: 30, page: 0, rowsPerPage: 10, onPageChange: kit.ignore }),
  TablePaginationActions: (kit) => ({ count: 30, page: 0, rowsPerPage: 10, getItemAriaLabel: kit.ignore }),
  Tabs: (kit) => ({ value: 0, children: <kit.Tab label="One" /> }),
  ToggleButton: () => ({ value: 'a' }),
  Tooltip: (kit) => ({ title: 'Hint', children: <kit.Button>Hover</kit.Button> }),
  Unstable_TrapFocus: closed,
  Zoom: shown,
};
const SURROUNDINGS = {
  AppBar: (_, element) => <div style={{ contain: 'paint', height: 10 }}>{element}</div>,
  MenuCheckboxItem: inParents('MenuList'),
  MenuGroup: inParents('MenuList'),
  MenuRadioGroup: inParents('MenuList'),
  MenuRadioItem: inParents('MenuRadioGroup', 'MenuList'),
  Submenu: inParents('MenuList'),
  Tab: inParents('Tabs'),
  TableBody: inParents('table'),
  TableCell: inParents('tr', 'tbody', 'table'),
  TableFooter: inParents('table'),
  TableHead: inParents('table'),
  TableRow: inParents('tbody', 'table'),
};
const propsOf = (name, kit) => REQUIRED[name]?.(kit);

/** Each of the named components with the least that it needs. `kit` also holds `ignore` and `renderInput`. */
export function Gallery({ kit, names }) {
  return names.map((name) => {
    const Component = kit[name];
    const element = <Component {...propsOf(name, kit)} />;
    return (
      <section key={name} data-component={name}>
        {SURROUNDINGS[name]?.(kit, element) ?? element}
      </section>
    );
  });
}

/** The names of the components that have a path of their own, from the manifest's `exports`. */
export const componentNames = (exports, rootNames) =>
  Object.keys(exports)
    .map((subpath) => subpath.slice(2))
    .filter((name) => /^[A-Z]/.test(name) && rootNames.includes(name));
