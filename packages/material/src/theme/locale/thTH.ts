import { defineLocale, type Localization } from './defineLocale';

/** Thai. */
export const thTH: Localization = defineLocale('th-TH', {
  close: 'ปิด',
  clear: 'ล้าง',
  open: 'เปิด',
  loading: 'กำลังโหลด…',
  noOptions: 'ไม่มีตัวเลือก',
  showPath: 'แสดงเส้นทาง',
  noRating: 'ไม่มีคะแนน',
  stars: { other: '{n} ดาว' },
  pagination: 'การนำทางหน้า',
  page: 'หน้า {page}',
  goToPage: 'ไปที่หน้า {page}',
  first: 'ไปที่หน้าแรก',
  last: 'ไปที่หน้าสุดท้าย',
  next: 'ไปที่หน้าถัดไป',
  previous: 'ไปที่หน้าก่อนหน้า',
  rowsPerPage: 'จำนวนแถวต่อหน้า:',
  rows: '{from}–{to} จาก {count}',
  rowsOfMore: '{from}–{to} จากมากกว่า {to}',
  increase: 'เพิ่ม',
  decrease: 'ลด',
  notANumber: 'โปรดป้อนตัวเลข',
});
