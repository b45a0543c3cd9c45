import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import ImageList, { imageListClasses } from '.';
import ImageListItem, { imageListItemClasses } from '../ImageListItem';
import ImageListItemBar, { imageListItemBarClasses } from '../ImageListItemBar';

describeConformance(<ImageList />, { name: 'MuiImageList', classes: imageListClasses, tag: 'ul' });
describeConformance(
  <ImageListItem>
    <img alt="" />
  </ImageListItem>,
  { name: 'MuiImageListItem', classes: imageListItemClasses, tag: 'li', parts: ['img'] },
);
describeConformance(<ImageListItemBar title="a" subtitle="b" actionIcon="c" />, {
  name: 'MuiImageListItemBar',
  classes: imageListItemBarClasses,
  tag: 'div',
  parts: ['titleWrap', 'title', 'subtitle', 'actionIcon'],
});

describe('ImageList', () => {
  it('makes an item as high as its rows and the gaps between them', () => {
    render(
      <ImageList variant="quilted" cols={3} rowHeight={100} gap={8}>
        <ImageListItem rows={2} cols={2} />
      </ImageList>,
    );
    expect(screen.getByRole('list')).toHaveStyle({ gridTemplateColumns: 'repeat(3, 1fr)' });
    expect(screen.getByRole('listitem')).toHaveStyle({ height: '208px', gridColumnEnd: 'span 2' });
  });

  it('styles an image inside a fragment, and keeps its class and the text beside it', () => {
    render(
      <ImageListItem>
        <>
          <img alt="Fern" className="mine" />
          Caption
        </>
      </ImageListItem>,
    );
    expect(screen.getByRole('img')).toHaveClass('mine', imageListItemClasses.img);
    expect(screen.getByRole('listitem')).toHaveTextContent('Caption');
  });
});
