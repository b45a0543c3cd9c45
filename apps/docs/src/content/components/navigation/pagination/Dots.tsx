import CircleIcon from '@lamella/icons/Circle';
import CircleOutlinedIcon from '@lamella/icons/CircleOutlined';
import IconButton from '@lamella/material/IconButton';
import Stack from '@lamella/material/Stack';
import usePagination from '@lamella/material/usePagination';
import type { ReactElement } from 'react';

export default function Dots(): ReactElement {
  const { items } = usePagination({ count: 5, hidePrevButton: true, hideNextButton: true });

  return (
    <Stack component="nav" aria-label="Slides" direction="row">
      {items.map(({ page, selected, onClick }) => (
        <IconButton
          key={page}
          aria-label={`Slide ${page}`}
          aria-current={selected}
          color={selected ? 'primary' : 'default'}
          onClick={onClick}
        >
          {selected ? <CircleIcon fontSize="small" /> : <CircleOutlinedIcon fontSize="small" />}
        </IconButton>
      ))}
    </Stack>
  );
}
