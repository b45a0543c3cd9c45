const NO_WORSE = { mount: 1, update: 1 };

/**
 * Each scene in ./scenes. `floors` is the least speed-up in script time over the faster Material UI, for each phase that
 * is reported. `action` names an update that is no re-render, and `mostRenders` is how many items it may render.
 * `also` lists the measures that the scene takes part in besides speed.
 */
export const SCENES = {
  buttons: { floors: { mount: 3, update: 4, server: 3 }, also: ['server', 'cold', 'memory', 'growth'] },
  boxes: { floors: { mount: 2, update: 2.5, server: 2 }, also: ['server', 'cold', 'memory', 'growth'] },
  form: { floors: { mount: 2.5, update: 3, server: 2.5 }, also: ['server', 'cold', 'memory', 'growth'] },
  table: { floors: { mount: 3, update: 4, server: 3 }, also: ['server', 'cold', 'memory', 'growth'] },
  themed: { floors: { mount: 2.5, update: 3, server: 2.5 }, also: ['server', 'cold', 'memory', 'growth'] },
  autocomplete: { action: 'open', floors: { update: 20 }, also: ['growth'] },
  dashboard: { floors: { mount: 2.5, update: 3, server: 2.5 }, also: ['server', 'cold', 'memory', 'growth'] },
  checkboxes: { floors: { mount: 3, update: 4 } },
  chips: { floors: { mount: 3, update: 4 } },
  textareas: { floors: { mount: 2.5, update: 3 } },
  tooltips: { floors: { mount: 3, update: 4 } },
  menu: { action: 'arrow key', floors: NO_WORSE, mostRenders: 2 },
  'unique-sx': { floors: NO_WORSE, also: ['memory'] },
  'new-theme': { floors: NO_WORSE, also: ['cold', 'memory'] },
  'switch-theme': { action: 'switch', floors: { update: 1 } },
  'switch-scheme': { action: 'switch', floors: NO_WORSE },
  'create-theme': { action: '100 calls', floors: { update: 1 } },
  'create-vars-theme': { action: '100 calls', floors: { update: 1 } },
};
