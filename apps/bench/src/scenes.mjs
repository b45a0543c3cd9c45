/**
 * Each scene in ./scenes. `floors` is the least speed-up in script time over the faster Material UI, `action` names an
 * update that is no re-render, and `mostRenders` is how many items that update may render.
 */
export const SCENES = {
  buttons: {
    title: '1,000 buttons of mixed variants, colours and sizes, some with icons',
    floors: { mount: 3, update: 4 },
  },
  boxes: { title: '1,000 boxes with inline, responsive and nested sx', floors: { mount: 2, update: 2.5 } },
  checkboxes: { title: '1,000 checkboxes, controlled and not', floors: { mount: 3, update: 4 } },
  chips: { title: '1,000 chips, some clickable and some deletable', floors: { mount: 3, update: 4 } },
  tooltips: { title: 'a table of 500 buttons with closed tooltips', floors: { mount: 3, update: 4 } },
  menu: { title: 'a menu of 500 items', action: 'Arrow key', floors: {}, mostRenders: 2 },
  form: { title: 'a form of 300 text fields, selects, toggles and sliders', floors: { mount: 2.5, update: 3 } },
  autocomplete: { title: 'an Autocomplete of 10,000 options', action: 'Open', floors: { update: 20 } },
};
