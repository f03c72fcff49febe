// Docusaurus decodes the fragment on every navigation, and a stray `%` in it blanks the page. A
// damaged share link must get its message instead, so this escapes it before the router looks.

function mendFragment(): void {
  try {
    decodeURIComponent(location.hash);
  } catch {
    history.replaceState(history.state, '', location.hash.replaceAll('%', '%25'));
  }
}

if (typeof window !== 'undefined') {
  mendFragment();
  addEventListener('popstate', mendFragment);
}

export default {};
