import { defineLocale, type Localization } from './defineLocale';

/** Japanese. */
export const jaJP: Localization = defineLocale('ja-JP', {
  close: '閉じる',
  clear: 'クリア',
  open: '開く',
  loading: '読み込み中…',
  noOptions: '選択肢がありません',
  showPath: 'パスを表示',
  noRating: '評価なし',
  stars: { other: '星{n}' },
  pagination: 'ページ送り',
  page: '{page}ページ目',
  goToPage: '{page}ページ目へ',
  first: '最初のページへ',
  last: '最後のページへ',
  next: '次のページへ',
  previous: '前のページへ',
  rowsPerPage: 'ページあたりの行数:',
  rows: '{count}件中 {from}～{to}件',
  rowsOfMore: '{to}件超のうち {from}～{to}件',
  increase: '増やす',
  decrease: '減らす',
  notANumber: '数値を入力してください。',
});
