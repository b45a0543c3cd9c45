import SpaIcon from '@lamella/icons/Spa';
import { Container, CssBaseline, Link } from '@lamella/material';
import { useEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { Article } from './Article';
import { FrontPage } from './FrontPage';
import { Newsletter } from './Newsletter';
import { SERIF } from './PostParts';
import { POSTS } from './posts';

function subscribeToHash(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export default function Blog(): ReactElement {
  // The address names the post, so links, Back and reloading work with no router.
  const hash = useSyncExternalStore(
    subscribeToHash,
    () => location.hash,
    () => '',
  );
  const post = POSTS.find(({ slug }) => `#${slug}` === hash);
  const main = useRef<HTMLElement>(null);
  const lastPost = useRef(post);

  useEffect(() => {
    const left = lastPost.current;
    if (left === post) return;
    lastPost.current = post;
    // A reader who returns to the front page carries on from the post that they left.
    const teaser = post ? null : main.current?.querySelector<HTMLElement>(`[href="#${left?.slug}"]`);
    if (!teaser) document.documentElement.scrollTop = 0;
    (teaser ?? main.current?.querySelector<HTMLElement>('h1'))?.focus();
  }, [post]);

  return (
    <>
      <CssBaseline enableColorScheme />
      <Container id="notes" component="header" sx={{ py: 3 }}>
        <Link
          href="#notes"
          color="inherit"
          underline="none"
          variant="h6"
          sx={{ ...SERIF, display: 'inline-flex', alignItems: 'center', gap: 1 }}
        >
          <SpaIcon color="success" /> Plot Nineteen
        </Link>
      </Container>
      <Container ref={main} component="main" sx={{ pt: { xs: 1, md: 3 } }}>
        {post ? <Article post={post} /> : <FrontPage />}
      </Container>
      <Container component="footer" sx={{ py: 8 }}>
        <Newsletter />
      </Container>
    </>
  );
}
