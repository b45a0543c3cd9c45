import { defineLocale, type Localization } from './defineLocale';

/** Korean. */
export const koKR: Localization = defineLocale('ko-KR', {
  close: '닫기',
  clear: '지우기',
  open: '열기',
  loading: '불러오는 중…',
  noOptions: '옵션 없음',
  showPath: '경로 표시',
  noRating: '평가 없음',
  stars: { other: '별 {n}개' },
  pagination: '페이지 탐색',
  page: '{page}페이지',
  goToPage: '{page}페이지로 이동',
  first: '첫 페이지로 이동',
  last: '마지막 페이지로 이동',
  next: '다음 페이지로 이동',
  previous: '이전 페이지로 이동',
  rowsPerPage: '페이지당 행 수:',
  rows: '{count}개 중 {from}–{to}',
  rowsOfMore: '{to}개 초과 중 {from}–{to}',
  increase: '늘리기',
  decrease: '줄이기',
  notANumber: '숫자를 입력하세요.',
});
