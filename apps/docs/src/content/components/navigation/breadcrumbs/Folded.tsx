import ChevronRightIcon from '@lamella/icons/ChevronRight';
import Breadcrumbs from '@lamella/material/Breadcrumbs';
import Link from '@lamella/material/Link';
import { useState, type ReactElement } from 'react';

const PATH = ['Archive', 'Maps', 'Europe', 'Baltic', 'Harbours', 'Riga'];

export default function Folded(): ReactElement {
  const [depth, setDepth] = useState(PATH.length - 1);

  return (
    <Breadcrumbs
      aria-label="Folders"
      maxItems={4}
      itemsAfterCollapse={2}
      separator={<ChevronRightIcon fontSize="small" />}
    >
      {PATH.slice(0, depth + 1).map((folder, index) => (
        <Link
          key={folder}
          component="button"
          variant="body1"
          underline="hover"
          color={index === depth ? 'textPrimary' : 'inherit'}
          aria-current={index === depth ? 'location' : undefined}
          onClick={() => setDepth(index)}
        >
          {folder}
        </Link>
      ))}
    </Breadcrumbs>
  );
}
