import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { renderToString } from 'react-dom/server';
import CardMedia, { cardMediaClasses as classes } from '.';

describeConformance(<CardMedia image="a.png" />, { name: 'MuiCardMedia', classes, tag: 'div' });

describe('CardMedia', () => {
  it('gives the image to a media element as its src', () => {
    render(<CardMedia component="img" image="a.png" alt="A" />);
    expect(screen.getByRole('img')).toHaveAttribute('src', 'a.png');
    expect(screen.getByRole('img')).toHaveClass(classes.media, classes.img);
  });

  it('shows it as a background otherwise', () => {
    render(<CardMedia image="a.png" />);
    expect(screen.getByRole('img').style.backgroundImage).toContain('a.png');
  });

  it('keeps an address with quotes in it as one address', () => {
    expect(renderToString(<CardMedia image={'a");color:red'} />)).toContain('url(&quot;a\\22 );color:red&quot;)');
  });
});
