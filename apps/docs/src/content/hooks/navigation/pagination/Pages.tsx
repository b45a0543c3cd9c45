import { usePagination } from '@lamella/base/pagination';
import type { ReactElement } from 'react';
import './pagination.css';

export default function Pages(): ReactElement {
  const { items, getItemProps } = usePagination({ count: 12, defaultPage: 6 });
  return (
    <nav aria-label="Example pages" className="pagination-list">
      {items.map((item) => {
        if (item.page === null)
          return (
            <span key={item.type} className="pagination-item">
              …
            </span>
          );
        const isNumber = item.type === 'page';
        const label = isNumber ? `Page ${item.page}` : `Go to the ${item.type} page`;
        return (
          <button
            key={isNumber ? item.page : item.type}
            type="button"
            {...getItemProps(item, { className: 'pagination-item', 'aria-label': label })}
          >
            {isNumber ? item.page : item.type === 'previous' ? '‹' : '›'}
          </button>
        );
      })}
    </nav>
  );
}
