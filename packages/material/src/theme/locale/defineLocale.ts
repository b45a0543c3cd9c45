import type { ComponentsPropsList } from '../components.types';

type Direction = 'first' | 'last' | 'next' | 'previous';

/** Everything that the components say, in one language. Names in braces stand for numbers. */
export interface Phrases extends Record<Direction, string> {
  close: string;
  clear: string;
  open: string;
  loading: string;
  noOptions: string;
  showPath: string;
  noRating: string;
  /** A rating of `{n}`, by plural category. A category that is left out takes `other`. */
  stars: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };
  /** The name of the navigation between pages. */
  pagination: string;
  /** The current `{page}`. */
  page: string;
  /** A link to `{page}`. */
  goToPage: string;
  rowsPerPage: string;
  /** The rows `{from}` to `{to}` of `{count}`. */
  rows: string;
  /** The rows `{from}` to `{to}`, when the count is unknown. */
  rowsOfMore: string;
  increase: string;
  decrease: string;
  notANumber: string;
}

type Labels<Name extends keyof ComponentsPropsList, Prop extends keyof ComponentsPropsList[Name]> =
  { defaultProps: Pick<ComponentsPropsList[Name], Prop> } | undefined;

/** A locale: default props to pass to `createTheme` as a further argument. */
export interface Localization {
  /** The labels, by component. */
  components?:
    | {
        MuiAlert?: Labels<'MuiAlert', 'closeText'>;
        MuiAutocomplete?: Labels<
          'MuiAutocomplete',
          'clearText' | 'closeText' | 'loadingText' | 'noOptionsText' | 'openText'
        >;
        MuiBreadcrumbs?: Labels<'MuiBreadcrumbs', 'expandText'>;
        MuiNumberField?: Labels<'MuiNumberField', 'decreaseText' | 'increaseText' | 'invalidText' | 'locale'>;
        MuiPagination?: Labels<'MuiPagination', 'aria-label' | 'getItemAriaLabel'>;
        MuiRating?: Labels<'MuiRating', 'emptyLabelText' | 'getLabelText'>;
        MuiTablePagination?: Labels<
          'MuiTablePagination',
          'getItemAriaLabel' | 'labelDisplayedRows' | 'labelRowsPerPage'
        >;
      }
    | undefined;
}

export function defineLocale(tag: string, phrases: Phrases): Localization {
  // Made on first use: an app that imports every locale needs one.
  let numbers: Intl.NumberFormat | undefined;
  let plurals: Intl.PluralRules | undefined;
  const fill = (phrase: string, values: Record<string, number>): string =>
    phrase.replace(/\{(\w+)\}/g, (_, name: string) => (numbers ??= new Intl.NumberFormat(tag)).format(values[name]));
  const stars = (n: number): string =>
    fill(phrases.stars[(plurals ??= new Intl.PluralRules(tag)).select(n)] ?? phrases.stars.other, { n });

  return {
    components: {
      MuiAlert: { defaultProps: { closeText: phrases.close } },
      MuiAutocomplete: {
        defaultProps: {
          clearText: phrases.clear,
          closeText: phrases.close,
          loadingText: phrases.loading,
          noOptionsText: phrases.noOptions,
          openText: phrases.open,
        },
      },
      MuiBreadcrumbs: { defaultProps: { expandText: phrases.showPath } },
      MuiNumberField: {
        defaultProps: {
          decreaseText: phrases.decrease,
          increaseText: phrases.increase,
          invalidText: phrases.notANumber,
          locale: tag,
        },
      },
      MuiPagination: {
        defaultProps: {
          'aria-label': phrases.pagination,
          getItemAriaLabel: (type, page, selected) =>
            type === 'page'
              ? fill(selected ? phrases.page : phrases.goToPage, { page: page ?? 0 })
              : phrases[type as Direction],
        },
      },
      MuiRating: { defaultProps: { emptyLabelText: phrases.noRating, getLabelText: stars } },
      MuiTablePagination: {
        defaultProps: {
          getItemAriaLabel: (type) => phrases[type],
          labelDisplayedRows: ({ from, to, count }) =>
            fill(count === -1 ? phrases.rowsOfMore : phrases.rows, { from, to, count }),
          labelRowsPerPage: phrases.rowsPerPage,
        },
      },
    },
  };
}
