import { defineLocale, type Localization } from './defineLocale';

/** Vietnamese. */
export const viVN: Localization = defineLocale('vi-VN', {
  close: 'Đóng',
  clear: 'Xóa',
  open: 'Mở',
  loading: 'Đang tải…',
  noOptions: 'Không có lựa chọn',
  showPath: 'Hiện đường dẫn',
  noRating: 'Chưa đánh giá',
  stars: { other: '{n} sao' },
  pagination: 'Điều hướng trang',
  page: 'Trang {page}',
  goToPage: 'Đến trang {page}',
  first: 'Đến trang đầu',
  last: 'Đến trang cuối',
  next: 'Đến trang sau',
  previous: 'Đến trang trước',
  rowsPerPage: 'Số hàng mỗi trang:',
  rows: '{from}–{to} trong {count}',
  rowsOfMore: '{from}–{to} trong hơn {to}',
  increase: 'Tăng',
  decrease: 'Giảm',
  notANumber: 'Hãy nhập một số.',
});
