import { defineLocale, type Localization } from './defineLocale';

/** Chinese (simplified). */
export const zhCN: Localization = defineLocale('zh-CN', {
  close: '关闭',
  clear: '清除',
  open: '打开',
  loading: '加载中…',
  noOptions: '没有选项',
  showPath: '显示路径',
  noRating: '未评分',
  stars: { other: '{n} 星' },
  pagination: '分页导航',
  page: '第 {page} 页',
  goToPage: '前往第 {page} 页',
  first: '前往第一页',
  last: '前往最后一页',
  next: '前往下一页',
  previous: '前往上一页',
  rowsPerPage: '每页行数：',
  rows: '第 {from}–{to} 条，共 {count} 条',
  rowsOfMore: '第 {from}–{to} 条，共超过 {to} 条',
  increase: '增加',
  decrease: '减少',
  notANumber: '请输入数字。',
});
