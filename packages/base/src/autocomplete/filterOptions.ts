export interface CreateFilterOptionsConfig<Option> {
  /** Lets `e` match `é`. The default is true. */
  ignoreAccents?: boolean | undefined;
  /** Lets `e` match `E`. The default is true. */
  ignoreCase?: boolean | undefined;
  /** The most options to return. */
  limit?: number | undefined;
  /** Where in an option's text a match may begin. The default is `any`. */
  matchFrom?: 'any' | 'start' | undefined;
  /** Gives the text to search. The default is the option's label. */
  stringify?: ((option: Option) => string) | undefined;
  /** Ignores spaces around the typed text. */
  trim?: boolean | undefined;
}

export interface FilterOptionsState<Option> {
  inputValue: string;
  getOptionLabel: (option: Option) => string;
}

const BEYOND_ASCII = /[\u0080-\uffff]/;
const ACCENTS = /[\u0300-\u036f]/g;

/** Makes a function for `filterOptions`. It reads each option once, and none after the limit. */
export function createFilterOptions<Option>(
  config: CreateFilterOptionsConfig<Option> = {},
): (options: Option[], state: FilterOptionsState<Option>) => Option[] {
  const { ignoreAccents = true, ignoreCase = true, matchFrom, stringify, trim } = config;
  const limit = typeof config.limit === 'number' ? config.limit : Infinity;

  function fold(text: string): string {
    const cased = ignoreCase ? text.toLowerCase() : text;
    // Normalising is the slow step, and most text has no need of it.
    return ignoreAccents && BEYOND_ASCII.test(cased) ? cased.normalize('NFD').replace(ACCENTS, '') : cased;
  }

  return (options, state) => {
    const query = fold(trim ? state.inputValue.trim() : state.inputValue);
    if (!query) return options.slice(0, limit);
    const textOf = stringify ?? state.getOptionLabel;
    const found: Option[] = [];
    for (let index = 0; index < options.length && found.length < limit; index += 1) {
      const text = fold(textOf(options[index]));
      if (matchFrom === 'start' ? text.startsWith(query) : text.includes(query)) found.push(options[index]);
    }
    return found;
  };
}

/** A run of options with the same group name. */
export interface AutocompleteGroup<Option> {
  key: number;
  /** The index of its first option in the whole list. */
  index: number;
  group: string;
  options: Option[];
}

export function groupOptions<Option>(
  options: readonly Option[],
  groupBy: (option: Option) => string,
): AutocompleteGroup<Option>[] {
  const groups: AutocompleteGroup<Option>[] = [];
  let current: AutocompleteGroup<Option> | undefined;
  options.forEach((option, index) => {
    const group = groupBy(option);
    if (!current || current.group !== group) groups.push((current = { key: index, index, group, options: [] }));
    current.options.push(option);
  });
  return groups;
}
