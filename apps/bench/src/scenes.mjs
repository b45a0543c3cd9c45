/** Each scene in ./scenes, with the least speed-up in script time that it must show over the faster Material UI. */
export const SCENES = {
  buttons: {
    title: '1,000 buttons of mixed variants, colours and sizes, some with icons',
    floors: { mount: 3, update: 4 },
  },
  boxes: { title: '1,000 boxes with inline, responsive and nested sx', floors: { mount: 2, update: 2.5 } },
  checkboxes: { title: '1,000 checkboxes, controlled and not', floors: { mount: 3, update: 4 } },
  chips: { title: '1,000 chips, some clickable and some deletable', floors: { mount: 3, update: 4 } },
  tooltips: { title: 'a table of 500 buttons with closed tooltips', floors: { mount: 3, update: 4 } },
};
