import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createFilterOptions } from '.';
import { choose, leave, typeText } from './autocompleteState';
import { carryHighlight, moveHighlight, NO_HIGHLIGHT } from './highlight';
import { shownOptions } from './model';

function modelOf(settings, state = {}) {
  const model = {
    settings,
    items: [],
    valueText: '',
    inputValue: '',
    typed: false,
    open: true,
    focusedTag: -1,
    ...state,
  };
  return { ...model, options: shownOptions(model) };
}

const RUNS = { seed: 20261220, numRuns: 300 };
const word = fc.stringMatching(/^[abc]{1,3}$/);
const words = fc.uniqueArray(word, { maxLength: 14 });
const flags = fc.record(
  Object.fromEntries(
    ['autoHighlight', 'disableListWrap', 'filterSelectedOptions', 'includeInputInList', 'multiple'].map((name) => [
      name,
      fc.boolean(),
    ]),
  ),
);

describe('the highlight', () => {
  const step = fc.oneof(
    fc.record({ move: fc.constantFrom('next', 'previous', 'first', 'last', 'pageDown', 'pageUp') }),
    fc.record({
      state: fc.record({ inputValue: fc.stringMatching(/^[abc]?$/), typed: fc.boolean(), open: fc.boolean() }),
    }),
    fc.record({ state: fc.record({ items: fc.uniqueArray(word, { maxLength: 2 }) }) }),
    fc.record({ options: words }),
    fc.record({ disabled: words }),
  );

  it('is always on an enabled option or on none', () => {
    fc.assert(
      fc.property(
        flags,
        words,
        words,
        fc.array(step, { minLength: 10, maxLength: 30 }),
        (chosen, options, disabled, steps) => {
          let [model, state, highlight] = [undefined, {}, NO_HIGHLIGHT];
          for (const next of steps) {
            options = next.options ?? options;
            disabled = next.disabled ?? disabled;
            state = { ...state, ...next.state };
            const before = model;
            model = modelOf({ ...chosen, options, getOptionDisabled: (option) => disabled.includes(option) }, state);
            ({ highlight } = carryHighlight(before, model, highlight));
            if (next.move) highlight = { index: moveHighlight(model, highlight.index, next.move), reason: 'keyboard' };
            if (highlight.index === -1) continue;
            expect(options).toContain(model.options[highlight.index]);
            expect(disabled).not.toContain(model.options[highlight.index]);
          }
        },
      ),
      RUNS,
    );
  });

  it('visits every enabled option once on its way round', () => {
    fc.assert(
      fc.property(words, words, (options, disabled) => {
        const model = modelOf({ options, getOptionDisabled: (option) => disabled.includes(option) });
        const enabled = options.filter((option) => !disabled.includes(option));
        let index = -1;
        const twice = [...enabled, ...enabled];
        expect(twice.map(() => options[(index = moveHighlight(model, index, 'next'))])).toEqual(twice);
      }),
      RUNS,
    );
  });

  it('stays, without a scroll, as options are appended', () => {
    fc.assert(
      fc.property(flags, words, fc.nat(), fc.nat(), (chosen, options, cut, position) => {
        fc.pre(options.length > 0);
        const head = options.slice(0, (cut % options.length) + 1);
        const highlight = { index: (position % (head.length + 1)) - 1, reason: 'keyboard' };
        const [before, after] = [head, options].map((list) =>
          modelOf({ ...chosen, options: list.map((label) => ({ label })) }),
        );
        expect(carryHighlight(before, after, highlight)).toEqual({ highlight, scroll: false });
      }),
      RUNS,
    );
  });
});

describe('state changes', () => {
  const options = ['a', 'b'];

  it('report a choice as text, value, then closing', () => {
    expect(choose(modelOf({ options }), { option: 'b' }, 'selectOption')).toEqual([
      { type: 'text', text: 'b', reason: 'selectOption' },
      { type: 'value', value: 'b', reason: 'selectOption', details: { option: 'b' } },
      { type: 'close', reason: 'selectOption' },
    ]);
  });

  it('clear a single value with its text', () => {
    expect(typeText(modelOf({ options }, { items: ['a'], inputValue: 'a' }), '')).toEqual([
      { type: 'text', text: '', reason: 'input' },
      { type: 'value', value: null, reason: 'clear' },
    ]);
  });

  it('remove nothing on leaving with autoSelect', () => {
    const model = modelOf({ options, multiple: true, autoSelect: true }, { items: ['a'] });
    expect(leave(model, { index: 0, reason: 'auto' })).toEqual([{ type: 'close', reason: 'blur' }]);
  });
});

describe('createFilterOptions', () => {
  it.each([
    [{}, 'E', ['Éa', 'be', 'Ed']],
    [{}, 'é', ['Éa', 'be', 'Ed']],
    [{ ignoreAccents: false }, 'e', ['be', 'Ed']],
    [{ ignoreCase: false }, 'E', ['Éa', 'Ed']],
    [{ matchFrom: 'start' }, 'e', ['Éa', 'Ed']],
    [{ limit: 1 }, '', ['Éa']],
    [{ trim: true }, ' b ', ['be']],
    [{ stringify: (option) => option[1] }, 'e', ['be']],
  ])('with %o finds "%s"', (config, inputValue, found) => {
    expect(createFilterOptions(config)(['Éa', 'be', 'Ed'], { inputValue, getOptionLabel: String })).toEqual(found);
  });

  it.each([
    [undefined, 1000],
    [5, 5],
  ])('with the limit %s reads %i of 1,000 options', (limit, reads) => {
    const getOptionLabel = vi.fn(String);
    createFilterOptions({ limit })(Array(1000).fill('a'), { inputValue: 'a', getOptionLabel });
    expect(getOptionLabel).toHaveBeenCalledTimes(reads);
  });
});
