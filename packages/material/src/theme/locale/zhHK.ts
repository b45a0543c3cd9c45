import { defineLocale, type Localization } from './defineLocale';

/** Chinese (Hong Kong). */
export const zhHK: Localization = defineLocale('zh-HK', {
  close: '關閉',
  clear: '清除',
  open: '開啟',
  loading: '載入中…',
  noOptions: '沒有選項',
  showPath: '顯示路徑',
  noRating: '未評分',
  stars: { other: '{n} 星' },
  pagination: '分頁導覽',
  page: '第 {page} 頁',
  goToPage: '前往第 {page} 頁',
  first: '前往第一頁',
  last: '前往最後一頁',
  next: '前往下一頁',
  previous: '前往上一頁',
  rowsPerPage: '每頁行數：',
  rows: '第 {from}–{to} 項，共 {count} 項',
  rowsOfMore: '第 {from}–{to} 項，共超過 {to} 項',
  increase: '增加',
  decrease: '減少',
  notANumber: '請輸入數字。',
});
