/**
 * False if the browser refused, as it does a few seconds after the last click.
 * Figma's frame is not allowed `navigator.clipboard`.
 */
export function copyText(text: string): boolean {
  let written = false;
  // Through the event, so that megabytes are not laid out and the focus stays.
  const onCopy = (event: ClipboardEvent): void => {
    if (!event.clipboardData) return;
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
    written = true;
  };
  // Safari copies only with a selection, unless this event is cancelled.
  const allow = (event: Event): void => event.preventDefault();
  document.addEventListener('beforecopy', allow);
  document.addEventListener('copy', onCopy);
  try {
    return document.execCommand('copy') && written;
  } finally {
    document.removeEventListener('beforecopy', allow);
    document.removeEventListener('copy', onCopy);
  }
}
